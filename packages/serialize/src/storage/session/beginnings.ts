/** Tells the writes that begin a collection, which another tab may be beginning too, from those that assign a value. */
import { ABSENT, Containers, Edits, type LiveEdit, shapeOf, toRaw } from '@annette/core/internal';
import { childrenOf, type Identities, isContainer } from '../log/identities.ts';

/** Records nested deeper than this are values. */
const DEPTH = 4;

const sizeOf = (container: object): number =>
  Array.isArray(container) ? container.length : Containers.keys(container).length;

export class Beginnings {
  /** How many members each container that storage lacks has gained. */
  private readonly growth = new Map<object, number>();

  /** Call it with each edit to such a container. */
  grow(edit: Extract<LiveEdit, { kind: 'write' | 'splice' }>): void {
    const gain =
      edit.kind === 'splice'
        ? edit.inserted.length - edit.removed.length
        : Number(edit.before === ABSENT) - Number(edit.after === ABSENT);
    this.growth.set(edit.holder, (this.growth.get(edit.holder) ?? 0) + gain);
  }

  /**
   * The containers in `value` that may join another tab's, each with the size that it was made with. `first` is what
   * was first written in the place of `before`, and `value` is that or a later copy. `[...(old ?? []), item]` has one member.
   */
  openIn(before: unknown, first: unknown, value: object, identities: Identities): Map<object, number> {
    const open = new Map<object, number>();
    const visit = (raw: object, born: number, isBegun: boolean, depth: number): void => {
      const isRecord = shapeOf(raw) === 'object';
      if (identities.of(raw) || (born && (isRecord ? !isBegun : born > 1))) return;
      open.set(raw, born);
      for (const child of isRecord && depth < DEPTH ? childrenOf(raw).filter(isContainer) : [])
        visit(child, this.bornSize(child), isBegun, depth + 1);
    };
    if (!isContainer(first) || shapeOf(first) !== shapeOf(value)) return open;
    const [born, isBegun] = [this.bornSize(toRaw(first)), Edits.isBegun(first)];
    // A field that was null is most often given a whole value.
    if (before === ABSENT || isBegun) visit(value, born, isBegun, 0);
    return open;
  }

  private bornSize(container: object): number {
    return sizeOf(container) - (this.growth.get(container) ?? 0);
  }
}
