/** The kernel's locals and labels, and the heap's operations as code. */
import { INT } from '../program.ts';
import { at, type Code, jump, type Local, type Operand, set, when } from './code.ts';

/** The active pair. */
export const left: Local = { local: 0 };
export const right: Local = { local: 1 };
/** The kind of `left`, and then that of `right`. */
export const kind: Local = { local: 2 };
export const fuel: Local = { local: 3 };
export const stack: Local = { local: 4 };
/** The free list of the smallest cells. The others stay in memory, to spare the processor's registers. */
export const spare: Local = { local: 5 };
const FIRST_TEMPORARY = 6;

/** Puts the pair back and returns. */
export const LEAVE = 0;
/** Takes the next pair from the stack. */
export const POP = 1;
/** Goes to the rules of `kind`. */
export const DISPATCH = 2;
/** Goes to the rules of the same kind again. */
export const AGAIN = 3;

export class Frame {
  locals = FIRST_TEMPORARY;
  private next = FIRST_TEMPORARY;

  temporary(): Local {
    this.locals = Math.max(this.locals, this.next + 1);
    return { local: this.next++ };
  }

  /** Temporaries made inside are used again afterwards. */
  scoped<T>(generate: () => T): T {
    const { next } = this;
    const result = generate();
    this.next = next;
    return result;
  }
}

export const leaveIf = (test: Operand): Code => when(test, [jump(LEAVE)]);
export const isAuxiliary = (word: Operand): Operand => ['==', ['&', word, 3], 2];
export const readKind = (word: Local): Code => when(['&', word, 1], [set(kind, INT)], [set(kind, at(word))]);

export const push = (a: Operand, b: Operand): Code[] => [
  set(at(stack), a),
  set(at(stack, 4), b),
  set(stack, ['+', stack, 8]),
];
