/**
 * A `Dup` that passes through an agent becomes one for each port. These are partners, which must join each other and copy
 * any `Dup` that lies between them. So they become copiers, which share a label. `run/meetings.ts` has the rule for two Dups
 * that are not partners, and `run/labels.ts` says what a label holds.
 */
import {
  agentAt,
  type Body,
  type Expression,
  FIRST_OWN_KIND,
  INT,
  leavesOf,
  type Net,
  portAt,
  portOf,
} from '../program.ts';
import { FAMILIES } from '../run/labels.ts';
import { COPY, JOIN } from '../run/meetings.ts';
import { NetBuilder, outer } from './builder.ts';
import { type Kinds, numberedPorts } from './kinds.ts';
import type { DraftRule } from './rule.ts';

const FRESH: Expression = ['label'];

const familyOf = (label: Expression): Expression => ['%', label, FAMILIES];
/** The label of the copy of a copier that leaves by `side` of the copier labelled `other`. */
const crossedLabel = (label: Expression, other: Expression, side: number): Expression => [
  'marked',
  label,
  ['+', ['*', 2, familyOf(other)], side],
];

/** Makes room for one more variable at `index`. */
function shifted(expression: Expression, index: number): Expression {
  if (typeof expression === 'number' || expression.length === 1) return expression;
  if (expression[0] === 'variable') return ['variable', expression[1] + +(expression[1] >= index)];
  if (expression[0] === 'rand') return ['rand', shifted(expression[1], index)];
  return [expression[0], shifted(expression[1], index), shifted(expression[2], index)];
}

const mapLeaves = (body: Body, change: (net: Net) => Net): Body =>
  'test' in body
    ? { test: body.test, yes: mapLeaves(body.yes, change), no: mapLeaves(body.no, change) }
    : change(body);

export class Copiers {
  private readonly copier: number;
  /** It spreads as an eraser does, so the error comes only if a result depends on it. */
  readonly unknown: number;
  /** Kinds with a rule for two of their own, as the interaction combinators have. The program means its Dups to meet. */
  private readonly combinators: Set<number>;

  constructor(
    private readonly dup: number,
    private readonly kinds: Kinds,
    rules: readonly DraftRule[],
  ) {
    this.copier = kinds.hidden({
      name: 'Dup#',
      ports: numberedPorts(3),
      role: 'copier',
      labelAt: 3,
      shown: 'Dup',
    });
    this.unknown = kinds.hidden({ name: 'inet.unknown', ports: numberedPorts(0), role: 'unknown' });
    this.combinators = new Set(
      rules.flatMap(({ left, right }) => (left === right && left >= FIRST_OWN_KIND ? left : [])),
    );
  }

  /** For a rule of `Dup`, that rule with its labels and the same for a copier. Any other stays as it is. */
  label(rule: DraftRule): DraftRule[] {
    const { dup, copier, kinds } = this;
    const { left, right } = rule;
    if (left === dup && right === dup) return [rule, ...this.meetings()];
    const count = rule.ints.length + +(right === INT);
    // To copy a copier that waits for an integer would copy its label with no mark.
    if (left === dup && kinds.all[right]!.labelAt)
      return [dup, copier].map((own) => ({
        left: own,
        right,
        ints: [],
        body: this.doubt(outer(0, kinds.arity(own) + kinds.arity(right))),
      }));
    if (left !== dup && right !== dup)
      return [rule.at ? { ...rule, body: mapLeaves(rule.body, (net) => this.pairUp(net, count)) } : rule];
    const splits =
      !this.combinators.has(left + right - dup) &&
      leavesOf(rule.body).some(({ agents }) => agents.filter((kind) => kind === dup).length > 1);
    const started = mapLeaves(rule.body, (net) => this.withLabel(net, count, FRESH));

    const port = left === dup ? 2 : kinds.arity(left) + 2;
    const continued = mapLeaves(rule.body, ({ lets, agents, values, wires }) => {
      const net = {
        lets: lets.map((value) => shifted(value, count)),
        agents,
        values: values.map((value) => shifted(value, count)),
        wires: wires.map((end) => (~end >= port ? end - 1 : end)),
      };
      return this.withLabel(net, count + 1, ['variable', count]);
    });
    return [
      splits ? { ...rule, body: started } : rule,
      {
        ...rule,
        left: left === dup ? copier : left,
        right: right === dup ? copier : right,
        ints: [...rule.ints.map((each) => each + +(each >= port)), port],
        sure: rule.sure ?? !rule.ints.length,
        body: continued,
      },
    ];
  }

  /**
   * Finds copies begun by hand: two agents of one kind, with a `Dup` between each pair of their ports. Those Dups are
   * labelled as if one had passed through. `count` is how many variables the net is given.
   */
  pairUp(net: Net, count: number): Net {
    const { agents, wires } = net;
    if (agents.filter((kind) => kind === this.dup).length < 2) return net;
    const across = new Map(wires.map((end, index) => [end, wires[index ^ 1]!]));
    const groups = new Map<string, number[]>();
    agents.forEach((kind, agent) => {
      if (kind !== this.dup) return;
      const [a, b] = [across.get(portOf(agent, 1))!, across.get(portOf(agent, 2))!];
      if (
        a < 0 ||
        b < 0 ||
        !portAt(a) ||
        portAt(a) !== portAt(b) ||
        agents[agentAt(a)] !== agents[agentAt(b)]
      )
        return;
      const key = `${agentAt(a)} ${agentAt(b)}`;
      groups.set(key, [...(groups.get(key) ?? []), agent]);
    });
    for (const [key, dups] of groups) {
      const kind = agents[parseInt(key)]!;
      if (dups.length > 1 && !this.combinators.has(kind)) net = this.withLabel(net, count, FRESH, dups);
    }
    return net;
  }

  /** Turns a net's Dups, or `only` some, into copiers. */
  private withLabel(net: Net, count: number, label: Expression, only?: readonly number[]): Net {
    const [agents, values, wires] = [[...net.agents], [...net.values], [...net.wires]];
    for (const agent of only ?? net.agents.keys()) {
      if (agents[agent] !== this.dup) continue;
      agents[agent] = this.copier;
      wires.push(portOf(agent, 3), portOf(agents.push(INT) - 1));
      values.push(['variable', count + net.lets.length]);
    }
    return values.length > net.values.length ? { lets: [...net.lets, label], agents, values, wires } : net;
  }

  private doubt(ends: readonly number[]): Net {
    const net = new NetBuilder();
    for (const end of ends) net.wire(end, net.agent(this.unknown));
    return net.finish();
  }

  private meetings(): DraftRule[] {
    const { dup, copier } = this;
    const [a, b] = [['variable', 0] as const, ['variable', 1] as const];
    const join: Net = { lets: [], agents: [], values: [], wires: [~0, ~3, ~1, ~4] };
    const copy = new NetBuilder();
    const copies = outer(0, 2).map((end) => {
      const main = copy.agent(dup);
      copy.wire(end, main);
      return main;
    });
    outer(3, 2).forEach((end, index) =>
      copy.wire(copy.agent(copier, [...copies.map((main) => main + index + 1), copy.int(a)]), end),
    );
    const cross = new NetBuilder();
    const others = outer(0, 2).map((end, side) => {
      const main = cross.agent(copier);
      cross.wire(end, main);
      cross.wire(main + 3, cross.int(crossedLabel(b, a, side)));
      return main;
    });
    outer(3, 2).forEach((end, side) => {
      const ports = [...others.map((main) => main + side + 1), cross.int(crossedLabel(a, b, side))];
      cross.wire(cross.agent(copier, ports), end);
    });
    const doubt = this.doubt([...outer(0, 2), ...outer(3, 2)]);
    const judged = (yes: Net): Body => ({
      test: ['==', ['verdict'], JOIN],
      yes: join,
      no: { test: ['==', ['verdict'], COPY], yes, no: doubt },
    });
    // Partners with no marks are the usual meeting. These tests keep it in the kernel, and on 31 bits if they can.
    const unmarked: Expression = ['||', ['<', a, 2 ** 29], ['<', a, FAMILIES]];
    const relatives: Body = { test: ['parted'], yes: doubt, no: join };
    const body: Body = {
      test: ['&&', ['==', a, b], unmarked],
      yes: join,
      no: { test: ['==', familyOf(a), familyOf(b)], yes: relatives, no: judged(cross.finish()) },
    };
    return [
      { left: copier, right: dup, ints: [2], sure: true, body: judged(copy.finish()) },
      { left: copier, right: copier, ints: [2, 5], sure: true, body },
    ];
  }
}
