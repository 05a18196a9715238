/** What a pair does. Both back ends ask here, so they cannot disagree. */
import { failAt } from '../error.ts';
import {
  activePairsOf,
  FIRST_OWN_KIND,
  type Kind,
  leavesOf,
  nameOf,
  type Net,
  ownerOf,
  pairKey,
  type PairRule,
  type ProgramData,
  type SourceLocation,
} from '../program.ts';
import { type Draw, evaluate } from './arithmetic.ts';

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
  draw: Draw,
  waiting = false,
): Replacement {
  const { lets } = net;
  for (let index = 0; index < lets.length; index++)
    variables.push(evaluate(lets[index]!, variables, at, draw));
  const values: number[] = [];
  for (let index = 0; index < net.values.length; index++) {
    const value = net.values[index]!;
    values.push(typeof value === 'number' ? value : evaluate(value, variables, at, draw));
  }
  return { net, values, waiting };
}

/** `right` is the value of the right agent if it is an integer, and `intAt` gives that of an outer wire. */
export function decide(
  rule: PairRule,
  right: number | undefined,
  intAt: (port: number) => number | undefined,
  draw: Draw,
): Replacement {
  const { at } = rule;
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

/** One agent of a pair. `origin` is as in a cell, if it is known. */
export interface Suspect {
  readonly kind: number;
  readonly origin?: number | undefined;
}

export class Rulebook {
  readonly kinds: readonly Kind[];
  private readonly indexes: ReadonlyMap<number, number>;

  constructor(readonly program: ProgramData) {
    this.kinds = program.kinds;
    this.indexes = new Map(program.rules.map((rule, index) => [pairKey(rule.left, rule.right), index]));
  }

  find(a: number, b: number): PairRule | undefined {
    const index = this.indexes.get(pairKey(a, b));
    return index === undefined ? undefined : this.program.rules[index];
  }

  indexOf({ left, right }: PairRule): number {
    return this.indexes.get(pairKey(left, right))!;
  }

  /** The code and the reason of the error for an active pair that has no rule. */
  problem(a: number, b: number): [code: string, reason: string] {
    const { kinds } = this;
    const [left, right] = this.driver(a, b) === a ? [a, b] : [b, a];
    const { awaits } = kinds[left]!;
    const [name, other] = [left, right].map((kind) => nameOf(kinds[kind]!));
    if (awaits) return ['not-an-integer', `${awaits.port} must hold an integer, but holds ${other}.`];
    const partners = left < FIRST_OWN_KIND ? [] : this.partners(left);
    const others = partners.length ? ` ${name} has rules for ${partners.slice(0, 8).join(', ')}.` : '';
    return ['no-rule', `The active pair ${name} >< ${other} has no rule.${others}`];
  }

  refuse(a: number, b: number, at: SourceLocation | undefined): never {
    return failAt(at, ...this.problem(a, b));
  }

  /** The written rule behind a pair: its own, or else the one that made it. Failing that, `net`. */
  blame(a: Suspect, b: Suspect, net: SourceLocation | undefined): SourceLocation | undefined {
    const { kinds, rules } = this.program;
    const rule = this.find(a.kind, b.kind);
    const [first, second] =
      (rule ? ownerOf(rule, kinds) : this.driver(a.kind, b.kind)) === a.kind ? [a, b] : [b, a];
    const maker = ({ origin }: Suspect): SourceLocation | undefined =>
      origin ? rules[origin - 1]!.at : undefined;
    const known = rule?.at ?? kinds[first.kind]!.awaits?.at ?? maker(first) ?? maker(second);
    const untraced = first.origin === undefined || first.kind < FIRST_OWN_KIND;
    return known ?? (untraced ? this.guess(first.kind, second.kind) : undefined) ?? net;
  }

  /** The first written rule that makes the pair, or else that makes `kind`, by itself or through built-in agents. */
  private guess(kind: number, other: number): SourceLocation | undefined {
    const { kinds, rules, statements } = this.program;
    const key = pairKey(kind, other);
    const direct = rules.find(
      ({ at, body }) =>
        at && leavesOf(body).some((net) => activePairsOf(net).some((pair) => pairKey(...pair) === key)),
    );
    if (direct || kind < FIRST_OWN_KIND) return direct?.at;
    const makes = ({ body }: PairRule, made: number): boolean =>
      leavesOf(body).some(({ agents }) => agents.includes(made));
    const callers = new Set([kind]);
    for (const each of callers) {
      for (const rule of rules) {
        const owner = ownerOf(rule, kinds);
        // Dup makes copies of everything, and is the cause of none but its own.
        const copies = nameOf(kinds[owner]!) === 'Dup' && !kinds[each]!.role;
        if (!rule.at && !copies && makes(rule, each)) callers.add(owner);
      }
    }
    if (statements.some((each) => each.type === 'net' && each.net.agents.some((made) => callers.has(made))))
      return;
    return rules.find((rule) => rule.at && [...callers].some((each) => makes(rule, each)))?.at;
  }

  private partners(kind: number): string[] {
    return this.program.rules.flatMap(({ left, right }) =>
      left === kind && !this.kinds[right]!.role ? this.kinds[right]!.name : [],
    );
  }

  /** Which agent of a pair with no rule is the function. */
  private driver(a: number, b: number): number {
    const rank = (kind: number): number => {
      const { awaits, role } = this.kinds[kind]!;
      return awaits ? Infinity : kind < FIRST_OWN_KIND || role ? -1 : this.partners(kind).length;
    };
    return rank(b) > rank(a) || (rank(b) === rank(a) && b > a) ? b : a;
  }
}
