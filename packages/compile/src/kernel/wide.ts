/** Arithmetic up to 2^53, on floats, which hold such integers exactly. An error leaves the pair to the interpreter. */
import { WIDE_VALUE } from '../heap/layout.ts';
import { type Expression, INT, isInterpreted } from '../program.ts';
import { advance, COMPARISONS, lastLabel, type Scope, takeLabel } from './arithmetic.ts';
import {
  at,
  type Code,
  floatAt,
  type FloatOperator,
  jump,
  type Local,
  type Operand,
  set,
  when,
} from './code.ts';
import { allocate, LEAVE, leaveIf } from './frame.ts';

export const isTrue = (value: Operand): Operand => ['f!=', value, { real: 0 }];

/** Exact, since no quotient of integers under 2^53 rounds up to a whole number. */
const quotient = (a: Operand, b: Operand): Operand => ['trunc', ['f/', a, b]];
const remainder = (a: Operand, b: Operand): Operand => ['f-', a, ['f*', quotient(a, b), b]];

/**
 * Multiplies by the reciprocal, which is ready before `a` is, where a division would have to wait. A quotient that is off
 * gives a result of the wrong sign or size, and then it divides after all.
 */
function quickRemainder(a: Operand, b: Operand, result: Local): Code[] {
  const inverse: Operand = ['f/', { real: 1 }, b];
  const off: Operand = ['|', ['f<', ['f*', result, a], { real: 0 }], ['f>=', ['abs', result], ['abs', b]]];
  return [
    set(result, ['f-', a, ['f*', ['trunc', ['f*', a, inverse]], b]]),
    when(off, [set(result, remainder(a, b))]),
  ];
}

/** Appends what must run first to `code`, and returns the value as a float. */
export function computeWide(expression: Expression, scope: Scope, code: Code[]): Operand {
  if (typeof expression === 'number') return { real: expression };
  if (expression[0] === 'variable') return scope.variables[expression[1]]!;
  const result = scope.frame.float();
  if (isInterpreted(expression)) code.push(jump(LEAVE));
  else if (expression[0] === 'label') code.push(takeLabel, set(result, lastLabel));
  else if (expression[0] === 'rand') {
    const bound = computeWide(expression[1], scope, code);
    code.push(
      leaveIf(['|', ['f<', bound, { real: 1 }], ['f>', bound, { real: 2 ** 31 }]]),
      ...advance(scope.seed!),
      set(result, remainder(['toFloat', ['>>>', scope.seed!, 1]], bound)),
    );
  } else if (expression[0] === '&&' || expression[0] === '||') {
    const a = isTrue(computeWide(expression[1], scope, code));
    const rest: Code[] = [];
    rest.push(set(result, ['toFloat', isTrue(computeWide(expression[2], scope, rest))]));
    const [no, yes] = [[set(result, { real: 0 })], [set(result, { real: 1 })]];
    code.push(expression[0] === '&&' ? when(a, rest, no) : when(a, yes, rest));
  } else {
    const [operator] = expression;
    const a = computeWide(expression[1], scope, code);
    const b = computeWide(expression[2], scope, code);
    if (operator === '/' || operator === '%')
      code.push(
        leaveIf(['f==', b, { real: 0 }]),
        ...(operator === '/' ? [set(result, quotient(a, b))] : quickRemainder(a, b, result)),
      );
    else {
      const value: Operand = [`f${operator}` as FloatOperator, a, b];
      if (COMPARISONS.includes(operator)) return ['toFloat', value];
      code.push(set(result, value), leaveIf(['f>=', ['abs', result], { real: 2 ** 53 }]));
    }
  }
  return result;
}

export const unbox = (word: Operand, value: Local): Code =>
  when(['&', word, 1], [set(value, ['toFloat', ['>>', word, 1]])], [set(value, floatAt(word, WIDE_VALUE))]);

/**
 * Makes the word of an integer, with a cell if it needs one. A remainder gets a cell whenever its `modulus` is large:
 * a hash is small or not at random, and a branch on that costs more than the arithmetic.
 */
export function box(value: Operand, word: Local, modulus?: Operand): Code {
  const size: Operand = modulus === undefined ? ['f+', value, { real: 0.5 }] : modulus;
  return when(
    ['f<=', ['abs', size], { real: 2 ** 30 }],
    [set(word, ['|', ['<<', ['toInt', value], 1], 1])],
    [...allocate(word, 16), set(at(word), INT), set(floatAt(word, WIDE_VALUE), value)],
  );
}

/** The divisor of a remainder, if it takes no code to compute. */
export function modulusOf(expression: Expression, scope: Scope): Operand | undefined {
  if (typeof expression === 'number' || expression[0] !== '%') return undefined;
  const divisor = expression[2];
  return typeof divisor === 'number' || divisor[0] === 'variable'
    ? computeWide(divisor, scope, [])
    : undefined;
}
