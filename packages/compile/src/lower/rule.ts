/** Checks a written rule, and lowers it. */
import { locate, refuse } from '../notation/lexer.ts';
import type { BodySyntax, RuleSyntax, Syntax } from '../notation/syntax.ts';
import { type Body, CONS, INT, type PairRule } from '../program.ts';
import { outer } from './builder.ts';
import { lowerExpression } from './expression.ts';
import type { Kinds } from './kinds.ts';
import { NetLowering } from './net.ts';

type Binder = Extract<Syntax, { type: 'name' | 'int' | 'closure' }>;

export interface DraftRule extends Omit<PairRule, 'waits'> {
  /** Whether its integers are always there, so that it never waits. */
  readonly sure?: boolean;
}

interface Pattern {
  readonly kind: number;
  readonly ports: Binder[];
  /** The name of the whole agent: an integer's variable, or a wildcard. */
  readonly whole?: Binder;
}

function binder(node: Syntax): Binder {
  if (node.type === 'name' || node.type === 'int') return node;
  const advice =
    node.type === 'number' ? 'Match "int n", and test it in a guard.' : 'Match it in a second rule.';
  return refuse(
    node.at,
    'unsupported',
    `A rule matches two agents, with only names on their ports. ${advice}`,
  );
}

function pattern(node: Syntax, kinds: Kinds, wildcard: number): Pattern {
  if (node.type === 'agent') return { kind: kinds.find(node.name)!, ports: node.args.map(binder) };
  if (node.type === 'list')
    return { kind: CONS, ports: [node.items[0]!, node.items.length > 1 ? node : node.tail].map(binder) };
  return { kind: node.type === 'int' ? INT : wildcard, ports: [], whole: binder(node) };
}

/** `wildcard` is the kind that a bare name in the pair stands for. */
export function lowerRule(rule: RuleSyntax, kinds: Kinds, wildcard = INT): DraftRule {
  const sides = [pattern(rule.left, kinds, wildcard), pattern(rule.right, kinds, wildcard)];
  const [left, right] = (sides[0]!.whole ? sides.reverse() : sides) as [Pattern, Pattern];
  if (left.whole)
    refuse(rule.at, 'unsupported', 'One side of a rule must be a named agent, a list or a tuple.');
  const { whole } = right;
  const ports = [...left.ports, ...right.ports];

  const variables = new Map<string, number>();
  const seen = new Set<string>();
  for (const { name, at } of whole ? [...ports, whole] : ports) {
    if (seen.has(name))
      refuse(at, 'name-misuse', `The name "${name}" is used twice on the left of the rule.`);
    seen.add(name);
  }
  let count = right.kind === INT ? 1 : 0;
  if (whole?.type === 'int') variables.set(whole.name, 0);
  const ints = ports.flatMap(({ type, name }, index) =>
    type === 'int' ? (variables.set(name, count++), index) : [],
  );

  const lower = (body: BodySyntax): Body => {
    if ('test' in body)
      return { test: lowerExpression(body.test, variables), yes: lower(body.yes), no: lower(body.no) };
    const net = new NetLowering(kinds, variables, count);
    const { builder } = net;
    ports.forEach(({ type, name, at }, index) => type === 'name' && builder.wire(~index, net.use(name, at)));
    if (whole?.type === 'name') {
      const copy =
        right.kind === INT
          ? builder.int(['variable', 0])
          : builder.agent(right.kind, outer(ports.length, kinds.arity(right.kind)));
      builder.wire(copy, net.use(whole.name, whole.at));
    }
    // The equations go first, so that wires keep the order in which they were written.
    const bound = builder.wires.splice(0);
    net.add(body);
    builder.wires.push(...bound);
    for (const [name, { at, uses }] of net.names) {
      if (uses.length === 2) continue;
      const branch = body === rule.body ? '' : ` in the branch on line ${locate(body.at).line}`;
      refuse(
        at,
        'name-misuse',
        `The name "${name}" is used only once${branch}. A name is a wire, with two ends: drop one with Eraser.`,
      );
    }
    return net.finish();
  };
  return { left: left.kind, right: right.kind, ints, body: lower(rule.body), at: locate(rule.at) };
}

/** The agent that a wildcard rule is for. */
export function wildcardOwner({ left, right }: RuleSyntax, kinds: Kinds): number | undefined {
  if (left.type !== 'name' && right.type !== 'name') return undefined;
  return pattern(left.type === 'name' ? right : left, kinds, INT).kind;
}
