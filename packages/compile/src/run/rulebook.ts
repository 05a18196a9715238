/** What a pair does. Both back ends ask here, so they cannot disagree. */
import { failAt } from '../error.ts';
import {
  FIRST_OWN_KIND,
  type Kind,
  type Net,
  type PairRule,
  type ProgramData,
  type SourceLocation,
} from '../program.ts';
import { evaluate } from './arithmetic.ts';

export const pairKey = (a: number, b: number): number => (a < b ? a * 0x8000 + b : b * 0x8000 + a);

/** A net with its arithmetic done. */
export interface Replacement {
  readonly net: Net;
  /** For each agent, its value if it is an integer. */
  readonly values: readonly number[];
  /** Whether the pair only waits for an integer, and so uses up none. */
  readonly waiting: boolean;
}

export function instantiate(
  net: Net,
  variables: number[],
  at: SourceLocation | undefined,
  draw: () => number,
  waiting = false,
): Replacement {
  for (const expression of net.lets) variables.push(evaluate(expression, variables, at, draw));
  return { net, values: net.values.map((value) => evaluate(value, variables, at, draw)), waiting };
}

/** `right` is the value of the right agent if it is an integer, and `intAt` gives that of an outer wire. */
export function decide(
  rule: PairRule,
  right: number | undefined,
  intAt: (port: number) => number | undefined,
  at: SourceLocation | undefined,
  draw: () => number,
): Replacement {
  const variables = right === undefined ? [] : [right];
  for (let index = 0; index < rule.ints.length; index++) {
    const value = intAt(rule.ints[index]!);
    if (value === undefined) return instantiate(rule.waits[index]!, variables, at, draw, true);
    variables.push(value);
  }
  let { body } = rule;
  while ('test' in body) body = evaluate(body.test, variables, at, draw) ? body.yes : body.no;
  return instantiate(body, variables, at, draw);
}

export class Rulebook {
  readonly kinds: readonly Kind[];
  private readonly byPair: ReadonlyMap<number, PairRule>;

  constructor(readonly program: ProgramData) {
    this.kinds = program.kinds;
    this.byPair = new Map(program.rules.map((rule) => [pairKey(rule.left, rule.right), rule]));
  }

  find(a: number, b: number): PairRule | undefined {
    return this.byPair.get(pairKey(a, b));
  }

  /** Throws the error for an active pair that has no rule. */
  refuse(a: number, b: number, at: SourceLocation | undefined): never {
    const { kinds } = this;
    for (const [own, other] of [[a, b] as const, [b, a] as const]) {
      const { awaits } = kinds[own]!;
      if (awaits)
        failAt(
          awaits.at ?? at,
          'not-an-integer',
          `${awaits.port} must hold an integer, but holds ${kinds[other]!.name}.`,
        );
    }
    const partners = (kind: number): string[] =>
      this.program.rules.flatMap(({ left, right }) => (left === kind ? kinds[right]!.name : []));
    const rank = (kind: number): number => (kind < FIRST_OWN_KIND ? -1 : partners(kind).length);
    const [left, right] = rank(b) > rank(a) || (rank(b) === rank(a) && b > a) ? [b, a] : [a, b];
    const { name } = kinds[left]!;
    const others = rank(left) > 0 ? ` ${name} has rules for ${partners(left).slice(0, 8).join(', ')}.` : '';
    return failAt(at, 'no-rule', `The active pair ${name} >< ${kinds[right]!.name} has no rule.${others}`);
  }
}
