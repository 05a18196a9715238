/** Moves values into and out of the heap. Lists of integers have small loops of their own, which an engine optimises at once. */
import { RUN, type Run, type Tape } from '../lower/tape.ts';
import { CONS, INT, NIL } from '../program.ts';
import type { Heap } from './heap.ts';
import { cellSize, isSmall, sharedCell, TOP, WIDE_VALUE } from './layout.ts';

function bytesOfRun(run: Run): number {
  let cells = run.length;
  for (let index = 0; index < run.length; index++) if (!isSmall(run[index]!)) cells++;
  return 16 * cells;
}

/** Builds a list from `top` up, puts it in the word at the index `slot`, and returns the new top. */
function plantRun(words: Int32Array, floats: Float64Array, run: Run, slot: number, top: number): number {
  for (let index = 0; index < run.length; index++, top += 16) {
    const value = run[index]!;
    const cell = top >> 2;
    words[slot] = top;
    words[cell] = CONS;
    slot = cell + 2;
    if (isSmall(value)) words[cell + 1] = (value << 1) | 1;
    else {
      words[cell + 1] = top += 16;
      words[top >> 2] = INT;
      floats[(top + WIDE_VALUE) >> 3] = value;
    }
  }
  words[slot] = sharedCell(NIL);
  return top;
}

/** Builds the values on a tape in fresh cells, each at one of `ports`. */
export function plant(
  heap: Heap,
  { kinds, values, runs }: Tape,
  ports: readonly number[],
  arities: readonly number[],
): void {
  const sizeAt = (index: number): number => {
    const kind = kinds[index]!;
    if (kind === INT) return isSmall(values[index]!) ? 0 : 16;
    return kind === RUN ? bytesOfRun(runs[values[index]!]!) : arities[kind]! && cellSize(arities[kind]!);
  };
  let bytes = 0;
  for (let index = 0; index < kinds.length; index++) bytes += sizeAt(index);
  let top = heap.get(TOP);
  heap.claim(bytes);
  const { words, floats } = heap;
  const open = ports.toReversed();
  for (let index = 0; index < kinds.length; index++) {
    const kind = kinds[index]!;
    const value = values[index]!;
    const slot = open.pop()! >> 2;
    const size = kind === RUN ? 0 : sizeAt(index);
    if (kind === RUN) top = plantRun(words, floats, runs[value]!, slot, top);
    else if (!size) words[slot] = kind === INT ? (value << 1) | 1 : sharedCell(kind);
    else {
      words[slot] = top;
      words[top >> 2] = kind;
      if (kind === INT) floats[(top + WIDE_VALUE) >> 3] = value;
      for (let port = arities[kind]!; port; port--) open.push(top + 4 * port);
      top += size;
    }
  }
}

/** The length of the list that `word` leads to, if it ends in `[]` and holds only integers. */
export function countIntegers({ words }: Heap, word: number): number | undefined {
  let count = 0;
  for (; !(word & 3) && words[word >> 2] === CONS; word = words[(word >> 2) + 2]!, count++) {
    const head = words[(word >> 2) + 1]!;
    if (!(head & 1) && (head & 2 || words[head >> 2] !== INT)) return undefined;
  }
  return word === sharedCell(NIL) ? count : undefined;
}

/** Returns whether `into` could hold each integer as it is. */
export function copyIntegers({ words, floats }: Heap, word: number, into: Record<number, number>): boolean {
  for (let index = 0, end = sharedCell(NIL); word !== end; word = words[(word >> 2) + 2]!, index++) {
    const head = words[(word >> 2) + 1]!;
    const value = head & 1 ? head >> 1 : floats[(head + WIDE_VALUE) >> 3]!;
    into[index] = value;
    if (into[index] !== value) return false;
  }
  return true;
}
