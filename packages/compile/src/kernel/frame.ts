/** The kernel's locals and labels, and the heap's operations as code. */
import { freeList, TOP } from '../heap/layout.ts';
import { INT } from '../program.ts';
import { type Address, at, type Code, jump, type Local, type Operand, set, when } from './code.ts';

/** The active pair. */
export const left: Local = { local: 0 };
export const right: Local = { local: 1 };
/** The kind of `left`, and then that of `right`. */
export const kind: Local = { local: 2 };
export const fuel: Local = { local: 3 };
export const stack: Local = { local: 4 };
/** The free list of the smallest cells. The others stay in memory, to spare the processor's registers. */
export const spare: Local = { local: 5 };
/** Holds one of the pair while they swap. */
export const held: Local = { local: 6 };
const FIRST_TEMPORARY = 7;

/** Puts the pair back and returns. */
export const LEAVE = 0;
/** Takes the next pair from the stack. */
export const POP = 1;
/** Goes to the rules of `kind`. */
export const DISPATCH = 2;
/** Goes to the rules of the same kind again. */
export const AGAIN = 3;
/** Starts a rule again, with arithmetic of any size. */
export const WIDEN = 4;
/** Goes to where a rule's first branch replaces the pair. The other branches follow. */
export const FIRST_BRANCH = 5;

export class Frame {
  locals = FIRST_TEMPORARY;
  floats = 0;
  private next = FIRST_TEMPORARY;
  private nextFloat = 0;

  temporary(): Local {
    this.locals = Math.max(this.locals, this.next + 1);
    return { local: this.next++ };
  }

  float(): Local {
    this.floats = Math.max(this.floats, this.nextFloat + 1);
    return { local: this.nextFloat++, float: true };
  }

  /** Temporaries made inside are used again afterwards. */
  scoped<T>(generate: () => T): T {
    const { next, nextFloat } = this;
    const result = generate();
    this.next = next;
    this.nextFloat = nextFloat;
    return result;
  }
}

export const leaveIf = (test: Operand): Code => when(test, [jump(LEAVE)]);
export const isAuxiliary = (word: Operand): Operand => ['==', ['&', word, 3], 2];
export const kindIn = (cell: Operand): Operand => ({ base: cell, offset: 0, as: 'half' });
export const readKind = (word: Operand, target = kind): Code =>
  when(['&', word, 1], [set(target, INT)], [set(target, kindIn(word))]);

const listOf = (size: number): Local | Address => (size === 16 ? spare : at(0, freeList(size)));

export function allocate(cell: Local, size: number): Code[] {
  const fresh = [set(cell, at(0, TOP)), set(at(0, TOP), ['+', cell, size])];
  return [set(cell, listOf(size)), when(cell, [set(listOf(size), at(cell))], fresh)];
}

export const release = (cell: Operand, size: number): Code[] => [
  set(at(cell), listOf(size)),
  set(listOf(size), cell),
];

export const push = (a: Operand, b: Operand): Code[] => [
  set(at(stack), a),
  set(at(stack, 4), b),
  set(stack, ['+', stack, 8]),
];
