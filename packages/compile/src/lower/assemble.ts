/** Puts a program together: written rules first, then built-in ones, then wildcards. */
import type { Rule } from '@annette/core';
import { failAt } from '../error.ts';
import { refuse, type Token } from '../notation/lexer.ts';
import type { RuleSyntax, StatementSyntax } from '../notation/syntax.ts';
import {
  activePairsOf,
  FREE,
  INT,
  leavesOf,
  pairKey,
  type PairRule,
  type ProgramData,
  VERSION,
} from '../program.ts';
import { Rulebook } from '../run/rulebook.ts';
import { annihilate, commute, DATA } from './builtins.ts';
import { Copiers } from './copiers.ts';
import { hasCycle } from './cycles.ts';
import { declareAgents } from './declare.ts';
import { Kinds, placeOf } from './kinds.ts';
import { type DraftRule, lowerRule, wildcardOwner } from './rule.ts';
import { lowerStatements } from './statements.ts';
import { declareStatic, type Layout, lowerStatic } from './static-rules.ts';
import { withWaits } from './waits.ts';

/** A wildcard makes a rule for every kind, so a short text could ask for a great many. */
const MAX_RULES = 20_000;
const MAX_WIRES = 2_000_000;

class RuleSet {
  readonly rules = new Map<number, DraftRule>();
  private readonly origins = new Map<number, Token | string>();
  private count = 0;
  private wires = 0;

  constructor(private readonly kinds: Kinds) {}

  /** Adds a rule that the user wrote. */
  define(rule: DraftRule, origin: Token | string): void {
    const key = pairKey(rule.left, rule.right);
    const first = this.origins.get(key);
    if (first !== undefined) {
      const pair = [rule.left, rule.right].map((kind) => this.kinds.all[kind]!.name).join(' >< ');
      const place = typeof first === 'string' ? first : placeOf(first, origin);
      failAt(rule.at, 'duplicate-rule', `${pair} has two rules. The other is ${place}.`);
    }
    this.origins.set(key, origin);
    this.kinds.matched.add(rule.left).add(rule.right);
    this.offer(rule);
  }

  isWritten(a: number, b: number): boolean {
    return this.origins.has(pairKey(a, b));
  }

  /** Adds a rule unless its pair has one. */
  offer(rule: DraftRule): void {
    const key = pairKey(rule.left, rule.right);
    if (this.rules.has(key)) return;
    this.rules.set(key, rule);
    if (rule.right === this.kinds.scalar) return;
    this.count += 1 + rule.ints.length;
    for (const { wires } of leavesOf(rule.body)) this.wires += 1 + wires.length / 2;
    if (this.count > MAX_RULES || this.wires > MAX_WIRES) {
      const reason =
        'With its wildcards written out, the program has over 20,000 rules, or 2,000,000 wires in them.';
      failAt(rule.at, 'program-too-large', reason);
    }
  }
}

function checkActivePairs(program: ProgramData): void {
  const book = new Rulebook(program);
  for (const statement of program.statements) {
    if (statement.type !== 'net') continue;
    for (const [a, b] of activePairsOf(statement.net)) if (!book.find(a, b)) book.refuse(a, b, statement.at);
  }
}

export interface Assembly {
  readonly program: ProgramData;
  readonly kinds: Kinds;
  /** The names of the built-in agents in use. */
  readonly builtins: ReadonlySet<string>;
  /** The keys of the pairs of two agents that only a wildcard matches. */
  readonly standIns: ReadonlySet<number>;
}

export function assemble(
  syntax: readonly StatementSyntax[],
  staticRules: readonly Rule[],
  layouts: readonly Layout[],
): Assembly {
  const kinds = new Kinds();
  declareStatic(staticRules, layouts, kinds);
  const builtins = declareAgents(syntax, kinds);
  const set = new RuleSet(kinds);
  for (const rule of new Set(staticRules))
    set.define(lowerStatic(rule, kinds), `"${rule.name}", in TypeScript`);

  const wildcards = new Map<number, RuleSyntax>();
  for (const rule of syntax) {
    if (rule.type !== 'rule') continue;
    const lowered = lowerRule(rule, kinds);
    const owner = wildcardOwner(rule, kinds);
    const first = owner !== undefined && wildcards.get(owner);
    if (first) {
      const { name } = kinds.all[owner]!;
      refuse(
        rule.at,
        'duplicate-rule',
        `${name} has two wildcard rules. The other is ${placeOf(first.at, rule.at)}.`,
      );
    }
    if (owner === undefined) set.define(lowered, rule.at);
    else {
      wildcards.set(owner, rule);
      kinds.matched.add(owner);
    }
  }
  const statements = lowerStatements(syntax, kinds);

  const every = [...kinds.all.keys()].filter((kind) => kind !== FREE);
  for (const rule of builtins.rules) set.offer({ ...lowerRule(rule, kinds), at: undefined });
  for (const name of DATA) set.offer(annihilate(kinds.find(name)!, kinds));
  const passers = ['Eraser', 'Dup'].flatMap((name) => (builtins.names.has(name) ? kinds.find(name)! : []));
  for (const own of passers) {
    for (const kind of every) set.offer(kind === own ? annihilate(own, kinds) : commute(own, kind, kinds));
  }
  const standIns = new Set<number>();
  for (const [owner, rule] of wildcards) {
    for (const kind of every) {
      if (kind !== INT && !set.rules.has(pairKey(owner, kind))) standIns.add(pairKey(owner, kind));
      set.offer(lowerRule(rule, kinds, kind));
    }
  }

  const drafts = [...set.rules.values()];
  const written = drafts.filter(({ at, left, right }) => at ?? set.isWritten(left, right));
  const dup = builtins.names.has('Dup') ? kinds.find('Dup') : undefined;
  // A program with its own rule for two Dups has said what they do.
  const copiers =
    dup !== undefined && !set.isWritten(dup, dup) && hasCycle(written, statements)
      ? new Copiers(dup, kinds, drafts)
      : undefined;
  const complete = (some: readonly DraftRule[]): PairRule[] =>
    some.flatMap((rule) => copiers?.label(rule) ?? rule).flatMap((rule) => withWaits(rule, kinds));
  const main = complete(drafts);
  const waiting = [...kinds.all.keys()].filter((kind) => kinds.all[kind]!.awaits);
  const rules = [
    ...main,
    ...complete(waiting.flatMap((kind) => passers.map((own) => commute(own, kind, kinds)))),
  ];
  const unknown = copiers?.unknown;
  if (unknown !== undefined) {
    const spread = [...kinds.all.keys()].filter((kind) => kind !== FREE);
    for (const kind of spread) rules.push(...withWaits(commute(unknown, kind, kinds), kinds));
  }
  const program: ProgramData = {
    format: 'annette-inet',
    version: VERSION,
    kinds: kinds.all,
    rules,
    statements: statements.map((each) =>
      copiers && each.type === 'net' ? { ...each, net: copiers.pairUp(each.net, 0) } : each,
    ),
    scalars: kinds.scalars,
  };
  checkActivePairs(program);
  return { program, kinds, builtins: builtins.names, standIns };
}
