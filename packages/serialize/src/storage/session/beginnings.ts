/** Tells the writes that begin a collection, which another tab may be beginning too, from those that assign a value. */
import { ABSENT, Containers, type LiveEdit, shapeOf, toRaw } from '@annette/core/internal';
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
    const visit = (raw: object, born: number, depth: number): boolean => {
      if (identities.of(raw)) return false;
      const isRecord = shapeOf(raw) === 'object';
      const inside = depth < DEPTH && !Array.isArray(raw) ? childrenOf(raw).filter(isContainer) : [];
      const opened =
        born <= 1 || isRecord ? inside.filter((each) => visit(each, this.bornSize(each), depth + 1)) : [];
      if (born <= 1 || opened.length) open.set(raw, born);
      return open.has(raw);
    };
    const born =
      isContainer(first) && shapeOf(first) === shapeOf(value) ? this.bornSize(toRaw(first)) : Infinity;
    // A field that was null is most often given a whole value.
    if (before === ABSENT || !born) visit(value, born, 0);
    return open;
  }

  private bornSize(container: object): number {
    return sizeOf(container) - (this.growth.get(container) ?? 0);
  }
}
