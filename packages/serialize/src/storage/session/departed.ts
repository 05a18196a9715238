/** The containers that have left the stored state. Undo may bring one back after a checkpoint has dropped its id. */
import { containersIn, type Identities, type Known, slotsOf } from '../log/identities.ts';

/** So many can come back as the objects that they were, when another tab brings them. */
const MEMORY = 10_000;

export class Departed {
  private readonly byId = new Map<number, WeakRef<object>>();
  private readonly identities = new WeakMap<object, Known>();
  /** Those with edits that are in no entry. */
  private readonly strayed = new WeakSet<object>();
  /** Those that were edited after their ids were dropped, so that their slots have not kept up. */
  private readonly untracked = new WeakSet<object>();

  add(known: Known): void {
    known.loose = true;
    this.identities.set(known.raw, known);
    if (this.byId.set(known.id, new WeakRef(known.raw)).size > MEMORY)
      this.byId.delete(this.byId.keys().next().value!);
  }

  /** Those whose ids this tab has dropped, and a stored image has, each with what it has become there. */
  returned(live: Identities, stored: Identities): [live: object, wanted: object][] {
    return [...this.byId].flatMap(([id, ref]): [object, object][] => {
      const [raw, wanted] = [ref.deref(), stored.byId.get(id)?.raw];
      return raw && wanted && !live.byId.has(id) && !live.of(raw) ? [[raw, wanted]] : [];
    });
  }

  /** Notes an edit to a container that storage does not have. */
  edit(container: object, isTracked = true): void {
    if (!this.identities.has(container)) return;
    this.strayed.add(container);
    if (!isTracked) this.untracked.add(container);
  }

  /** For a list that lives on elsewhere, so that what it was in is no longer as storage has it. */
  stray(list: object): void {
    this.strayed.add(list);
  }

  /** Whether anything in a container has such edits. */
  hasStrayed(container: object): boolean {
    return [...containersIn(container)].some((each) => this.strayed.has(each));
  }

  /** For a container that is being stored whole. Returns its identity, which is its old one unless another has that. */
  recall(raw: object, identities: Identities, mint: () => number): Known | undefined {
    const old = this.identities.get(raw);
    const isUntracked = this.untracked.delete(raw);
    this.strayed.delete(raw);
    this.identities.delete(raw);
    const known = identities.of(raw);
    if (known || old?.raw !== raw || identities.byId.get(old.id)?.loose === false) return known;
    if (!Array.isArray(raw)) return identities.bind(old.id, raw);
    const fits = !isUntracked && slotsOf(old).length === raw.length;
    return Object.assign(identities.bind(old.id, raw), {
      slots: fits ? slotsOf(old).slice() : Array.from(raw, () => mint()),
    });
  }
}
