/** A checkpoint of the state at one moment, made a little at a time while the state goes on changing. */
import { Containers, type LiveEdit, toRaw } from '@annette/core/internal';
import { isContainer, type Known } from '../log/identities.ts';

type Frozen = [Pick<Known, 'id' | 'slots'> | undefined, object];

function undo(copy: object, edit: Extract<LiveEdit, { holder: unknown }>): object {
  if (edit.kind === 'splice') {
    const items = copy as unknown[];
    return items.slice(0, edit.index).concat(edit.removed, items.slice(edit.index + edit.inserted.length));
  }
  Containers.put(copy, edit.key, edit.before);
  return copy;
}

/** With its named keys, if it is an array. */
function copyOf(container: object): object {
  const raw = toRaw(container);
  const isList = Array.isArray(raw) && Object.values(raw).length === raw.length && !raw.includes(undefined);
  return Array.isArray(raw) && !isList ? Object.assign(raw.slice(), raw) : Containers.copy(raw);
}

export class Draft {
  cancelled = false;
  /** The containers that have been edited since that moment, as they were. */
  private readonly frozen = new Map<object, Frozen>();

  constructor(
    private readonly identify: (container: object) => Known | undefined,
    private readonly ended: () => void,
  ) {}

  cancel(): void {
    this.cancelled = true;
    this.ended();
  }

  /** Call it at each commit, before the slots follow it. */
  hear(edits: LiveEdit[]): void {
    const fresh = new Set<object>();
    for (const edit of edits.toReversed()) {
      if (!('holder' in edit) || !isContainer(edit.holder)) continue;
      const { holder } = edit;
      if (!this.frozen.has(holder)) {
        this.frozen.set(holder, this.view(holder));
        fresh.add(holder);
      }
      if (!fresh.has(holder)) continue;
      const frozen = this.frozen.get(holder)!;
      frozen[1] = undo(frozen[1], edit);
    }
  }

  /** Call it before an identity passes to another container. */
  keep(known: Known): void {
    if (!this.frozen.has(known.raw)) this.frozen.set(known.raw, this.view(known.raw));
  }

  /** A container's identity and its content, as they were. */
  view(container: object): Frozen {
    const known = this.identify(container);
    return (
      this.frozen.get(container) ?? [
        known && { id: known.id, slots: known.slots?.slice() },
        copyOf(container),
      ]
    );
  }
}
