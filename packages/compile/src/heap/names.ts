/** The free names of a net in the heap. Each is a cell, and its port is the address of that cell's second word. */
import { FREE, INT, type Statement } from '../program.ts';
import type { Heap } from './heap.ts';
import { isAuxiliary, isSmall, sharedCell, TOP } from './layout.ts';

/** After its port, a name's cell holds its number and its place among the free ones. */
const [NUMBER, PLACE] = [4, 8];

/** For a net that only gives a name something with no cell, such as `x ~ 5` or `x ~ Z`, the word for that. Else 0. */
function definedBy(statement: Statement): number {
  if (statement.type !== 'net' || statement.names.length !== 1 || statement.inner.length) return 0;
  const { lets, agents, values, wires } = statement.net;
  if (lets.length || agents.length !== 1 || wires.length !== 2) return 0;
  const value = values[0];
  if (agents[0] !== INT) return sharedCell(agents[0]!);
  return typeof value === 'number' && isSmall(value) ? (value << 1) | 1 : 0;
}

/** A program's names, numbered once in the order that results list them, so that a run need not hash or sort them. */
export interface NameTable {
  readonly names: readonly string[];
  readonly numbers: Readonly<Record<string, number>>;
  readonly opening: Opening;
}

/** What the first statements leave, while each only defines a new name. It is the same in every run, which copies it. */
interface Opening {
  readonly cells: Int32Array;
  readonly offsets: Int32Array;
  readonly live: Int32Array;
}

function openingOf(statements: readonly Statement[], numbers: NameTable['numbers'], count: number): Opening {
  const offsets = new Int32Array(count);
  const cells: number[] = [];
  const live: number[] = [];
  statements.every((statement) => {
    const word = definedBy(statement);
    const number = numbers[statement.names[0]!]!;
    if (!word || offsets[number]) return false;
    offsets[number] = 4 * cells.length + 4;
    cells.push(FREE, word, number, live.length);
    return live.push(number);
  });
  return { cells: Int32Array.from(cells), offsets, live: Int32Array.from(live) };
}

export function nameTableOf(statements: readonly Statement[]): NameTable {
  const numbers: Record<string, number> = Object.create(null);
  const note = (name: string): number => (numbers[name] = 0);
  statements.forEach(({ names }) => names.forEach(note));
  const names = Object.keys(numbers).sort();
  names.forEach((name, number) => (numbers[name] = number));
  return { names, numbers, opening: openingOf(statements, numbers, names.length) };
}

export class Names {
  /** Where the heap's cells begin. */
  readonly base: number;
  /** For each name by its number, how far past `base` its port is, or 0. */
  readonly offsets: Int32Array;
  /** The numbers of the names that are free, in no order. */
  private readonly live: Int32Array;
  count = 0;
  /** The loose ends that `free` cut, which have no name. */
  private readonly cut = new Set<number>();

  constructor(
    private readonly heap: Heap,
    private readonly arities: readonly number[],
    readonly table: NameTable,
  ) {
    this.base = heap.get(TOP);
    this.offsets = new Int32Array(table.names.length);
    this.live = new Int32Array(table.names.length);
  }

  /** The numbers of the free names, in order. */
  numbers(): Int32Array {
    return this.live.slice(0, this.count).sort();
  }

  portOf(name: string): number | undefined {
    const number = this.table.numbers[name];
    const offset = number !== undefined && this.offsets[number];
    return offset ? this.base + offset : undefined;
  }

  /** Takes any auxiliary port. */
  nameAt(port: number): string | undefined {
    const number = this.heap.get(port + NUMBER);
    return this.offsets[number] === port - this.base ? this.table.names[number] : undefined;
  }

  /** Reserve 16 bytes first. */
  make(name: string | undefined): number {
    const { heap } = this;
    const port = heap.allocate(16, FREE) + 4;
    if (name === undefined) return (this.cut.add(port), port);
    const number = this.table.numbers[name]!;
    heap.set(port + NUMBER, number);
    heap.set(port + PLACE, this.count);
    this.live[this.count++] = number;
    this.offsets[number] = port - this.base;
    return port;
  }

  /** Call it before the first statement. Returns how many it has run, which is none if there are inputs. */
  open(): number {
    const { heap, base } = this;
    const { cells, offsets, live } = this.table.opening;
    if (heap.get(TOP) !== base) return 0;
    heap.claim(cells.byteLength);
    heap.words.set(cells, base >> 2);
    this.offsets.set(offsets);
    this.live.set(live);
    return (this.count = live.length);
  }

  drop(port: number): void {
    const { heap, live, offsets } = this;
    if (!this.cut.delete(port)) {
      const place = heap.get(port + PLACE);
      live[place] = live[--this.count]!;
      heap.set(this.base + offsets[live[place]]! + PLACE, place);
      offsets[heap.get(port + NUMBER)] = 0;
    }
    heap.release(port - 4, 16);
  }

  /** Removes a loose end, the tree of agents that it holds and the names in that. */
  free(root: number): void {
    const { heap } = this;
    // Each port in the tree that leads to an auxiliary port.
    const leaves = new Set<number>();
    this.walk(root, (port, word) => isAuxiliary(word) && leaves.add(port));
    const outside = [...leaves].map((port) => heap.get(port) + 2).filter((port) => !leaves.has(port));
    heap.reserve(
      outside.map(() => 16),
      0,
    );
    for (const port of outside) {
      if (this.cut.has(port) || this.nameAt(port) !== undefined) this.drop(port);
      else heap.link(port - 2, this.make(undefined) - 2);
    }
    this.walk(root, (_, word) => isAuxiliary(word) || heap.discard(word, this.arities));
    this.drop(root);
  }

  /** `visit` may release the agent, since that changes only its first word. */
  private walk(root: number, visit: (port: number, word: number) => unknown): void {
    const { heap } = this;
    const work = [root];
    for (let port; (port = work.pop());) {
      const word = heap.get(port);
      if (!isAuxiliary(word))
        for (let each = this.arities[heap.kindOf(word)]!; each; each--) work.push(word + 4 * each);
      visit(port, word);
    }
  }
}
