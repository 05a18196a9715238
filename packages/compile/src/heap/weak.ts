/**
 * Weak reduction fires a pair only when a free name is waiting for it. It finds that pair by following principal ports from
 * the name, which the cells do not record, so two tables beside the heap do.
 */
import { FREE } from '../program.ts';
import { type Grow, Heap } from './heap.ts';
import { isAuxiliary, TOP } from './layout.ts';

export class WeakHeap extends Heap {
  /** By 16 bytes of heap: the cell that they are part of, and the word that faces that cell's principal port. */
  private cells = new Int32Array();
  private facing = new Int32Array();
  /** The agents between the port being served and its pair. Kept, so that each step need not walk it again. */
  private readonly path: number[] = [];
  /** The loose end at which the last demand stopped, if it did at one. */
  blocker: number | undefined;
  private readonly firstCell = this.get(TOP);

  /** `isUrgent` picks the pairs that fire though no name waits for them. */
  constructor(
    kinds: number,
    tables: number,
    grow: Grow,
    limit: number,
    private readonly isUrgent: (a: number, b: number) => boolean,
  ) {
    super(kinds, tables, grow, limit);
  }

  override allocate(size: number, header: number): number {
    const cell = super.allocate(size, header);
    this.cover();
    for (let part = cell >> 4; part < (cell + size) >> 4; part++) this.cells[part] = cell;
    return cell;
  }

  override release(cell: number, size: number): void {
    if (this.path.at(-1) === cell) this.path.pop();
    super.release(cell, size);
  }

  override link(a: number, b: number): void {
    this.cover();
    if (!(a & 3) && a >= this.firstCell) this.facing[a >> 4] = b;
    if (!(b & 3) && b >= this.firstCell) this.facing[b >> 4] = a;
    if (isAuxiliary(a) || isAuxiliary(b) || this.isUrgent(this.kindOf(a), this.kindOf(b))) super.link(a, b);
  }

  /** Stacks the pair that must fire next for an agent to reach `port`. Returns whether there is one. */
  demand(port: number): boolean {
    const { path, cells, facing } = this;
    this.blocker = undefined;
    // A path with more agents than the heap has goes round in a circle.
    while (path.length <= this.get(TOP) >> 4) {
      const last = path.at(-1);
      const word = last ? facing[last >> 4]! : this.get(port);
      if (!isAuxiliary(word)) {
        if (!last) return false;
        this.push(last, word);
        return true;
      }
      const cell = cells[(word + 2) >> 4]!;
      if (this.kindOf(cell) === FREE) {
        this.blocker = word + 2;
        break;
      }
      path.push(cell);
    }
    path.length = 0;
    return false;
  }

  private cover(): void {
    const { cells, facing } = this;
    const length = this.words.length >> 2;
    if (length === cells.length) return;
    (this.cells = new Int32Array(length)).set(cells);
    (this.facing = new Int32Array(length)).set(facing);
  }
}
