/**
 * The heap is 32-bit words, addressed in bytes. An agent is a cell: its kind, then a word for each auxiliary port that
 * says what is at the far end of the wire.
 *
 *   …1   an integer of 31 bits
 *   …00  the principal port of the cell at this address
 *   …10  the auxiliary port whose word is at this address plus 2, and which points back
 *
 * The upper half of a cell's first word is its origin: 1 more than the index of the written rule that made it, or 0.
 * A larger integer is a cell with a 64-bit float at `WIDE_VALUE`.
 *
 * Wires are direct, so a name costs nothing. Emitted modules have these numbers built in: a change needs a new format version.
 */

/** Registers. */
export const FUEL = 4;
export const STACK = 8;
export const TOP = 12;
export const SEED = 16;
/** How much of the fuel went on waiting for integers, which is no interaction. */
export const WAITED = 40;
/** The last label that a copier took, as a float. */
export const LABEL = 48;
/** Holds a wire while two ports swap theirs. */
export const SCRATCH = 60;
/** The head of the free list of each size of cell. */
export const freeList = (size: number): number => 20 + 4 * (27 - Math.clz32(size));

/** An agent with no auxiliary port needs no cell of its own: all share one that holds just the kind. */
export const sharedCell = (kind: number): number => 64 + 4 * kind;

/** Where the routes lie, and after them the count for each rule. */
export const tablesAt = (kinds: number): number => (sharedCell(kinds) + 63) & -64;

export const WIDE_VALUE = 8;
export const KIND_MASK = 0xffff;
/** The origin that the rule at `index` gives to its cells, in place. */
export const stampOf = (index: number): number => (index < KIND_MASK ? (index + 1) << 16 : 0);

/** 16 bytes up to three ports, then 32 and so on. Few sizes mean that a rule can usually reuse the pair's cells. */
export const cellSize = (arity: number): number => (arity < 4 ? 16 : 4 << (32 - Math.clz32(arity)));

export const isSmall = (value: number): boolean => value >= -(2 ** 30) && value < 2 ** 30;
export const isAuxiliary = (word: number): boolean => (word & 3) === 2;
