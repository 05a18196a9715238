/** Arithmetic on 31 bits. Whatever does not fit, or is an error, starts the rule again with wide arithmetic. */
import { isSmall, LABEL } from '../heap/layout.ts';
import { type Expression, isInterpreted } from '../program.ts';
import { type Code, floatAt, jump, type Local, type Operand, set, when } from './code.ts';
import { type Frame, WIDEN } from './frame.ts';

export interface Scope {
  readonly frame: Frame;
  /** The tagged word of each variable, or in wide arithmetic its float. */
  readonly variables: readonly Operand[];
  /** Holds the seed until the rule is sure to fire, if the rule uses `rand`. */
  readonly seed: Local | undefined;
}

export const COMPARISONS = ['==', '!=', '<', '<=', '>', '>='];

const widenIf = (test: Operand): Code => when(test, [jump(WIDEN)]);

export const advance = (seed: Local): Code[] => [
  set(seed, ['^', seed, ['<<', seed, 13]]),
  set(seed, ['^', seed, ['>>>', seed, 17]]),
  set(seed, ['^', seed, ['<<', seed, 5]]),
];

export const lastLabel = floatAt(0, LABEL);
/** A label that goes unused does no harm, so this need not be taken back. */
export const takeLabel = set(lastLabel, ['f+', lastLabel, { real: 1 }]);

/** Appends what must run first to `code`, and returns the value. */
export function compute(expression: Expression, scope: Scope, code: Code[]): Operand {
  if (typeof expression === 'number' && isSmall(expression)) return expression;
  if (typeof expression === 'number' || isInterpreted(expression)) {
    code.push(jump(WIDEN));
    return 0;
  }
  if (expression[0] === 'variable') return ['>>', scope.variables[expression[1]]!, 1];
  const result = scope.frame.temporary();
  if (expression[0] === 'label') {
    code.push(takeLabel, widenIf(['f>=', lastLabel, { real: 2 ** 30 }]), set(result, ['toInt', lastLabel]));
    return result;
  }
  if (expression[0] === 'rand') {
    const bound = compute(expression[1], scope, code);
    const seed = scope.seed!;
    code.push(widenIf(['<', bound, 1]), ...advance(seed), set(result, ['%', ['>>>', seed, 1], bound]));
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
  if (operator === '*') code.push(widenIf(['overflows', a, b]));
  if (operator === '/' || operator === '%') code.push(widenIf(['==', b, 0]));
  code.push(set(result, [operator, a, b]));
  if (operator !== '*' && operator !== '%') code.push(widenIf(['<', ['+', result, 2 ** 30], 0]));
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
