/** Arithmetic on 31 bits. Whatever does not fit, or is an error, leaves the pair to the interpreter. */
import { isSmall } from '../heap/layout.ts';
import type { Expression } from '../program.ts';
import { type Code, jump, type Local, type Operand, set, when } from './code.ts';
import { type Frame, LEAVE, leaveIf } from './frame.ts';

export interface Scope {
  readonly frame: Frame;
  /** The tagged word of each variable. */
  readonly variables: readonly Operand[];
  /** Holds the seed until the rule is sure to fire, if the rule uses `rand`. */
  readonly seed: Local | undefined;
}

const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

/** Appends what must run first to `code`, and returns the value. */
export function compute(expression: Expression, scope: Scope, code: Code[]): Operand {
  if (typeof expression === 'number') {
    if (isSmall(expression)) return expression;
    code.push(jump(LEAVE));
    return 0;
  }
  if (expression[0] === 'variable') return ['>>', scope.variables[expression[1]]!, 1];
  const result = scope.frame.temporary();
  if (expression[0] === 'rand') {
    const bound = compute(expression[1], scope, code);
    const seed = scope.seed!;
    code.push(
      leaveIf(['<', bound, 1]),
      set(seed, ['^', seed, ['<<', seed, 13]]),
      set(seed, ['^', seed, ['>>>', seed, 17]]),
      set(seed, ['^', seed, ['<<', seed, 5]]),
      set(result, ['%', ['>>>', seed, 1], bound]),
    );
    return result;
  }
  const [operator, first, second] = expression;
  if (operator === '&&' || operator === '||') {
    const a = compute(first, scope, code);
    const rest: Code[] = [];
    rest.push(set(result, ['!=', compute(second, scope, rest), 0]));
    code.push(operator === '&&' ? when(a, rest, [set(result, 0)]) : when(a, [set(result, 1)], rest));
    return result;
  }
  // Tagging keeps the order of integers, so they compare as they are.
  if (COMPARISONS.includes(operator) && isPlain(first) && isPlain(second))
    return [operator, computeWord(first, scope, code), computeWord(second, scope, code)];
  const a = compute(first, scope, code);
  const b = compute(second, scope, code);
  if (COMPARISONS.includes(operator)) return [operator, a, b];
  if (operator === '*') code.push(leaveIf(['overflows', a, b]));
  if (operator === '/' || operator === '%') code.push(leaveIf(['==', b, 0]));
  code.push(set(result, [operator, a, b]));
  if (operator !== '*' && operator !== '%') code.push(leaveIf(['<', ['+', result, 2 ** 30], 0]));
  return result;
}

const isPlain = (expression: Expression): boolean =>
  typeof expression === 'number' || expression[0] === 'variable';

/** As `compute`, but tagged for the heap. */
export function computeWord(expression: Expression, scope: Scope, code: Code[]): Operand {
  if (typeof expression !== 'number' && expression[0] === 'variable') return scope.variables[expression[1]]!;
  const value = compute(expression, scope, code);
  if (typeof value === 'number') return (value << 1) | 1;
  const word = scope.frame.temporary();
  code.push(set(word, ['|', ['<<', value, 1], 1]));
  return word;
}
