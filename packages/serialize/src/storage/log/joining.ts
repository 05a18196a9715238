/**
 * `(byDay[day] ??= []).push(item)` in two tabs at once makes two lists that are meant to be one. The later joins the
 * earlier, and what its writer goes on to do to it finds that one.
 */
import { ABSENT, Containers, isEqual, shapeOf, toRaw, wrap } from '@annette/core/internal';
import { disagree, keyIn } from '../merge.ts';
import type { Op } from './entry.ts';
import { type Identities, type Known, slotsOf } from './identities.ts';
import type { Image } from './image.ts';
import { type Given, giveBack } from './returning.ts';

export class Joining {
  /** `open` has the containers that may join another, each with the number of items that it was made with. */
  constructor(
    private readonly image: Image,
    private readonly given: Given,
    private readonly open: Map<unknown, number>,
  ) {}

  /** Puts the content of a new container in the one that is in its place. Returns false if it is to replace that. */
  join(made: unknown, present: unknown): boolean {
    const fits = this.open.has(made)
      ? shapeOf(made) === shapeOf(present) && (!disagree(made, present) || this.collects(made as object))
      : isEqual(made, present);
    return fits && this.absorb(made, toRaw(present));
  }

  private absorb(made: unknown, present: unknown): boolean {
    const { identities, joined } = this.image;
    const own = identities.of(made);
    // A container that comes back may never have left, and has then had its id taken by its copy.
    const original = this.given.get(made as object);
    const other = original?.raw === present ? original : identities.of(present);
    if (!own || !other || own === other || !this.given.has(own.raw)) return false;
    if (Array.isArray(made)) this.append(own, other);
    else this.addKeys(own.raw, other.raw);
    if (other === original) giveBack(identities, own.raw, other);
    else {
      identities.drop(own);
      joined.set(own.id, other.id);
    }
    return true;
  }

  /** Whether a record was made for the sake of a collection in it. */
  private collects(record: object): boolean {
    return Containers.keys(record).some((key) => this.open.get(Containers.get(record, key)) === 0);
  }

  /** Had its writer seen the other record, it would not have made this one. So its blanks and its name overwrite nothing. */
  private addKeys(made: object, present: object): void {
    const isRecord = shapeOf(made) === 'object' && !!this.open.get(made);
    const yields = isRecord && disagree(made, present);
    for (const key of Containers.keys(made)) {
      const [value, place] = [Containers.get(made, key), keyIn(present, key)];
      const other = Containers.get(present, place);
      if (
        other !== ABSENT &&
        (made instanceof Set || this.join(value, other) || yields || (isRecord && !value))
      )
        continue;
      Containers.put(wrap(present) as object, place, wrap(value));
    }
  }

  /** An item that both lists were made with is one item. */
  private append(own: Known, other: Known): void {
    const [made, items, slots] = [own.raw as unknown[], other.raw as unknown[], slotsOf(other)];
    const places = new Map(slots.map((slot, at) => [slot, at]));
    const twins = Containers.matchItems(items, made.slice(0, this.open.get(made)), (a, b) =>
      Containers.idOf(a) === undefined ? isEqual(a, b) : !disagree(a, b),
    );
    slotsOf(own).forEach((slot, at) => {
      const twin = places.get(slot) ?? twins[at] ?? -1;
      if (twin < 0) {
        slots.push(slot);
        (wrap(items) as unknown[]).push(wrap(made[at]));
        return;
      }
      if (slots[twin] !== slot) this.image.joined.set(slot, slots[twin]!);
      this.absorb(made[at], toRaw(items[twin]));
    });
  }
}

/** An op, with the ids and slots that its own have joined. */
export function redirect(op: Op, joined: Image['joined']): Op {
  const to = (id: number): number => joined.get(id) ?? id;
  switch (op[0]) {
    case 'cut':
      return ['cut', to(op[1]), op[2].map(to)];
    case 'put':
      return ['put', to(op[1]), to(op[2]), op[3]];
    case 'insert':
      return [
        'insert',
        to(op[1]),
        to(op[2]),
        to(op[3]),
        op[4],
        op[5].map(([slot, ...rest]) => [to(slot), ...rest]),
      ];
    default:
      return typeof op[1] === 'number' ? ([op[0], to(op[1]), ...op.slice(2)] as Op) : op;
  }
}

/** Gives a tab's containers the ids and slots of those that they have joined, so that they stay the same objects. */
export function takeJoinedIds(identities: Identities, joined: Image['joined']): void {
  for (const [id, heir] of joined) {
    const own = identities.byId.get(id);
    if (!own || identities.byId.get(heir)?.loose === false) continue;
    const slots = Array.isArray(own.raw) ? slotsOf(own).map((slot) => joined.get(slot) ?? slot) : undefined;
    identities.drop(own);
    Object.assign(identities.bind(heir, own.raw), { slots, loose: own.loose });
  }
}
