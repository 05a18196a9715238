/**
 * The heap is 32-bit words, addressed in bytes. An agent is a cell: its kind, then a word for each auxiliary port that
 * says what is at the far end of the wire.
 *
 *   …1   an integer of 31 bits
 *   …00  the principal port of the cell at this address
 *   …10  the auxiliary port whose word is at this address plus 2, and which points back
 *
 * Wires are direct, so a name costs nothing. Emitted modules have these numbers built in: a change needs a new format version.
 */

/** Registers. */
export const FUEL = 4;
export const STACK = 8;
export const TOP = 12;
export const SEED = 16;
/** Holds a wire while two ports swap theirs. */
export const SCRATCH = 60;
/** The head of the free list of each size of cell. */
export const freeList = (size: number): number => 20 + 4 * (27 - Math.clz32(size));

/** An agent with no auxiliary port needs no cell of its own: all share one that holds just the kind. */
export const sharedCell = (kind: number): number => 64 + 4 * kind;

/** 16 bytes up to three ports, then 32 and so on. Few sizes mean that a rule can usually reuse the pair's cells. */
export const cellSize = (arity: number): number => (arity < 4 ? 16 : 4 << (32 - Math.clz32(arity)));

export const isSmall = (value: number): boolean => value >= -(2 ** 30) && value < 2 ** 30;
export const isAuxiliary = (word: number): boolean => (word & 3) === 2;
