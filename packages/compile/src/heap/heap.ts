import { fail } from '@annette/core/internal';
import { plural } from '../error.ts';
import { FREE, INT, type Needs } from '../program.ts';
import {
  cellSize,
  freeList,
  isAuxiliary,
  isSmall,
  KIND_MASK,
  sharedCell,
  STACK,
  tablesAt,
  TOP,
  WIDE_VALUE,
} from './layout.ts';

export const PAGE = 0x10000;
const MIB = 2 ** 20;
const DEFAULT_LIMIT = 1024 * MIB;
/** Addresses stay positive as 32-bit integers. */
const MAX_LIMIT = 2047 * MIB;
const LARGEST_CELL = 256;
const FIRST_STACK = PAGE;
/** Room is kept for this many of the largest interactions, so that one large rule does not starve the rest of fuel. */
const LEAST_FUEL = 1024;

/** Gives memory of a larger size, with its contents kept. */
export type Grow = (bytes: number) => Int32Array;

export function growingArray(): Grow {
  let words = new Int32Array();
  return (bytes) => {
    const larger = new Int32Array(bytes / 4);
    larger.set(words);
    return (words = larger);
  };
}

export function checkHeapLimit(limit = DEFAULT_LIMIT): number {
  return limit >= MIB && limit <= MAX_LIMIT
    ? Math.floor(limit / PAGE) * PAGE
    : fail('invalid-argument', `The heap limit must be from 1 MiB to 2047 MiB. Got ${limit} bytes.`);
}

/**
 * Cells, and the stack of active pairs. What runs for each agent indexes `words` itself, since calls are most of its cost
 * until the engine has optimised it.
 */
export class Heap {
  words!: Int32Array;
  floats!: Float64Array;
  private stackBase: number;
  private stackEnd: number;

  /** `tables` is how many bytes to leave at `tablesAt`. */
  constructor(
    kinds: number,
    tables: number,
    private readonly grow: Grow,
    private readonly limit: number,
  ) {
    const base = (tablesAt(kinds) + tables + 63) & -64;
    this.resize((4 + Math.floor(base / PAGE)) * PAGE);
    for (let kind = 0; kind < kinds; kind++) this.set(sharedCell(kind), kind);
    this.stackBase = base;
    this.stackEnd = base + FIRST_STACK;
    this.set(TOP, this.stackEnd);
    this.set(STACK, base);
    // A pair with no rule lies at the bottom, so that the kernel need not test for an empty stack.
    this.push(sharedCell(FREE), sharedCell(FREE));
  }

  get busy(): boolean {
    return this.words[STACK >> 2]! > this.stackBase + 8;
  }

  get(address: number): number {
    return this.words[address >> 2]!;
  }

  set(address: number, word: number): void {
    this.words[address >> 2] = word;
  }

  kindOf(word: number): number {
    return word & 1 ? INT : this.words[word >> 2]! & KIND_MASK;
  }

  /** The integer that a word leads to, if it does. One of over 31 bits has a cell. */
  intOf(word: number): number | undefined {
    if (word & 1) return word >> 1;
    if (word & 2 || this.get(word) !== INT) return undefined;
    return this.floats[(word + WIDE_VALUE) >> 3];
  }

  makeInt(value: number): number {
    if (isSmall(value)) return (value << 1) | 1;
    const cell = this.allocate(16, INT);
    this.floats[(cell + WIDE_VALUE) >> 3] = value;
    return cell;
  }

  /** Call `reserve` first. */
  allocate(size: number, header: number): number {
    const { words } = this;
    const list = freeList(size) >> 2;
    let cell = words[list]!;
    if (cell) words[list] = words[cell >> 2]!;
    else words[TOP >> 2] = (cell = words[TOP >> 2]!) + size;
    words[cell >> 2] = header;
    return cell;
  }

  release(cell: number, size: number): void {
    this.set(cell, this.get(freeList(size)));
    this.set(freeList(size), cell);
  }

  /** Releases an agent's cell, if it has one of its own. */
  discard(word: number, arities: readonly number[]): void {
    const kind = this.kindOf(word);
    if (!(word & 1) && word !== sharedCell(kind)) this.release(word, cellSize(arities[kind]!));
  }

  /** Takes fresh bytes from the top. */
  claim(bytes: number): void {
    const end = this.get(TOP) + bytes;
    if (!this.reach(end)) this.refuse();
    this.set(TOP, end);
  }

  link(a: number, b: number): void {
    const waits = isAuxiliary(a);
    if (waits) this.words[(a + 2) >> 2] = b;
    if (isAuxiliary(b)) this.words[(b + 2) >> 2] = a;
    else if (!waits) this.push(a, b);
  }

  /** A quick test, which takes every cell to be of the largest size. */
  surelyFits(cells: number, pairs: number): boolean {
    const { words } = this;
    return (
      words[TOP >> 2]! + cells * LARGEST_CELL <= 4 * words.length &&
      words[STACK >> 2]! + 8 * pairs <= this.stackEnd
    );
  }

  /** Makes room for cells of these sizes and for more active pairs, or throws with nothing changed. */
  reserve(sizes: readonly number[], pairs: number): void {
    if (!this.growStack(8 * pairs)) this.refuse();
    let end = sizes.reduce((sum, size) => sum + size, this.get(TOP));
    // Asking for a little more lets `surelyFits` answer the next time.
    this.reach(Math.min(end + PAGE, this.limit));
    if (end <= this.words.byteLength) return;
    const spare = new Map<number, number>();
    for (const size of sizes) {
      const cell = spare.get(size) ?? this.get(freeList(size));
      if (!cell) continue;
      spare.set(size, this.get(cell));
      end -= size;
    }
    if (!this.reach(end)) this.refuse();
  }

  /** How much fuel is sure to fit. */
  room({ heapBytes, stackBytes }: Needs): number {
    this.growStack(Math.max((this.stackEnd - this.stackBase) >> 2, LEAST_FUEL * stackBytes));
    this.reach(Math.min(this.get(TOP) + Math.max(4 * PAGE, LEAST_FUEL * heapBytes), this.limit));
    const cells = (this.words.byteLength - this.get(TOP)) / heapBytes;
    return Math.floor(Math.min(cells, (this.stackEnd - this.get(STACK)) / stackBytes));
  }

  protected push(a: number, b: number): void {
    const top = this.get(STACK);
    this.set(top, a);
    this.set(top + 4, b);
    this.set(STACK, top + 8);
  }

  private resize(bytes: number): void {
    this.words = this.grow(bytes);
    this.floats = new Float64Array(this.words.buffer);
  }

  private reach(end: number): boolean {
    const size = this.words.byteLength;
    if (end <= size) return true;
    if (end > this.limit) return false;
    try {
      this.resize(Math.min(Math.max(2 * size, Math.ceil(end / PAGE) * PAGE), this.limit));
    } catch (cause) {
      fail('heap-limit', `The system would not give the heap more than ${Math.round(size / MIB)} MiB.`, {
        cause,
      });
    }
    return true;
  }

  private growStack(spare: number): boolean {
    const { stackBase, stackEnd } = this;
    const top = this.get(STACK);
    if (top + spare <= stackEnd) return true;
    const base = this.get(TOP);
    const size = (2 * (stackEnd - stackBase) + spare + 63) & -64;
    if (size < 0 || !this.reach(base + size)) return false;
    this.words.copyWithin(base >> 2, stackBase >> 2, top >> 2);
    this.stackBase = base;
    this.set(TOP, (this.stackEnd = base + size));
    this.set(STACK, base + top - stackBase);
    return true;
  }

  private refuse(): never {
    const waiting = plural((this.get(STACK) - this.stackBase) / 8 - 1, 'active pair');
    return fail(
      'heap-limit',
      `The net has outgrown its heap of ${+(this.limit / MIB).toFixed(2)} MiB, with ${waiting} left. ` +
        'Look for a rule that never stops, or raise the heap limit.',
    );
  }
}
