/** Arithmetic is exact on integers under 2^53, and an error beyond. Division rounds toward zero. */
import { failAt } from '../error.ts';
import type { BinaryOperator, Expression, SourceLocation } from '../program.ts';
import { marked, parted } from './labels.ts';

/** Marsaglia's xorshift, which the generated code repeats. */
export function nextSeed(seed: number): number {
  seed ^= seed << 13;
  seed ^= seed >>> 17;
  return seed ^ (seed << 5);
}

function apply(operator: Exclude<BinaryOperator, '&&' | '||'>, a: number, b: number): number {
  switch (operator) {
    case '+':
      return a + b;
    case '-':
      return a - b;
    case '*':
      return a * b;
    case '/':
      return (a - (a % b)) / b;
    case '%':
      return a % b;
    case '==':
      return +(a === b);
    case '!=':
      return +(a !== b);
    case '<':
      return +(a < b);
    case '<=':
      return +(a <= b);
    case '>':
      return +(a > b);
    case '>=':
      return +(a >= b);
  }
}

/** Advances the seed or the last label and returns it, or gives the verdict on the pair, or 1 if a `doubt` is refused. */
export type Draw = (what: 'rand' | 'label' | 'verdict' | 'doubt') => number;

export function evaluate(
  expression: Expression,
  variables: readonly number[],
  at: SourceLocation | undefined,
  draw: Draw,
): number {
  if (typeof expression === 'number') return expression;
  if (expression[0] === 'variable') return variables[expression[1]]!;
  if (expression[0] === 'label' || expression[0] === 'verdict') return draw(expression[0]);
  if (expression[0] === 'parted') return parted(variables[0]!, variables[1]!) ? draw('doubt') : 0;
  const a = evaluate(expression[1], variables, at, draw);
  if (expression[0] === 'rand') {
    if (a < 1 || a > 2 ** 31) failAt(at, 'invalid-argument', `rand(${a}) needs a bound from 1 to 2^31.`);
    return (draw('rand') >>> 1) % a;
  }
  if (expression[0] === 'marked') return marked(a, evaluate(expression[2], variables, at, draw));
  const operator = expression[0];
  if (operator === '&&' || operator === '||')
    return !a === (operator === '&&') ? +!!a : +!!evaluate(expression[2], variables, at, draw);
  const b = evaluate(expression[2], variables, at, draw);
  // Adding zero turns -0 into 0.
  const result = apply(operator, a, b) + 0;
  if (Number.isSafeInteger(result)) return result;
  return b === 0
    ? failAt(at, 'division-by-zero', `${a} ${operator} 0 divides by zero.`)
    : failAt(at, 'integer-overflow', `${a} ${operator} ${b} is too large. An integer must be under 2^53.`);
}
