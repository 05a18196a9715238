/**
 * A `Dup` that passes through an agent becomes several, which must cancel each other and no other `Dup`: one that they
 * meet inside a function is part of what they copy. So they become copiers, which share a label. The label turns negative
 * once they pass an agent that may be a function. Until then they join any `Dup` that they meet.
 */
import {
  type Body,
  CONS,
  type Expression,
  FIRST_OWN_KIND,
  INT,
  leavesOf,
  type Net,
  portOf,
} from '../program.ts';
import { NetBuilder, outer } from './builder.ts';
import { type Kinds, numberedPorts } from './kinds.ts';
import type { DraftRule } from './rule.ts';

const isNegative = (label: Expression): Expression => ['<', label, 0];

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
  /** Kinds with a rule for two of their own, as the interaction combinators have. The program means its Dups to meet. */
  private readonly combinators: Set<number>;

  constructor(
    private readonly dup: number,
    private readonly kinds: Kinds,
    rules: readonly DraftRule[],
  ) {
    this.copier = kinds.hidden({ name: 'Dup#', ports: numberedPorts(3), role: 'copier' });
    this.combinators = new Set(
      rules.flatMap(({ left, right }) => (left === right && left >= FIRST_OWN_KIND ? left : [])),
    );
  }

  /** For a rule of `Dup`, that rule with its labels and the same for a copier. Any other stays as it is. */
  label(rule: DraftRule): DraftRule[] {
    const { dup, copier, kinds } = this;
    const { left, right } = rule;
    if (left === dup && right === dup) return [rule, ...this.meetings()];
    if (left !== dup && right !== dup) return [rule];
    const other = left + right - dup;
    const binds = other !== CONS && kinds.arity(other) > 1 && !this.combinators.has(other);
    const count = rule.ints.length + +(right === INT);

    const fresh: Expression = binds ? ['-', 0, ['label']] : ['label'];
    const splits = leavesOf(rule.body).some(({ agents }) => agents.filter((kind) => kind === dup).length > 1);
    const started = mapLeaves(rule.body, (net) =>
      this.withLabel({ ...net, lets: [...net.lets, fresh] }, ['variable', count + net.lets.length]),
    );

    const port = left === dup ? 2 : kinds.arity(left) + 2;
    const own: Expression = ['variable', count];
    const passed: Expression = binds ? ['*', own, ['-', 1, ['*', 2, ['>', own, 0]]]] : own;
    const continued = mapLeaves(rule.body, ({ lets, agents, values, wires }) => {
      const net = {
        lets: lets.map((value) => shifted(value, count)),
        agents,
        values: values.map((value) => shifted(value, count)),
        wires: wires.map((end) => (~end >= port ? end - 1 : end)),
      };
      return this.withLabel({ ...net, lets: [...net.lets, passed] }, ['variable', count + 1 + lets.length]);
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

  private withLabel(net: Net, label: Expression): Net {
    const [agents, values, wires] = [[...net.agents], [...net.values], [...net.wires]];
    net.agents.forEach((kind, agent) => {
      if (kind !== this.dup) return;
      agents[agent] = this.copier;
      wires.push(portOf(agent, 3), portOf(agents.push(INT) - 1));
      values.push(label);
    });
    return { lets: net.lets, agents, values, wires };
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
    // No label can tell apart the copies of a copier, so copying one is refused.
    const crossed: Expression = [
      '&&',
      ['&&', ['!=', a, b], ['!=', a, ['-', 0, b]]],
      ['||', isNegative(a), isNegative(b)],
    ];
    return [
      {
        left: copier,
        right: dup,
        ints: [2],
        sure: true,
        body: { test: isNegative(a), yes: copy.finish(), no: join },
      },
      {
        left: copier,
        right: copier,
        ints: [2, 5],
        sure: true,
        body: { test: crossed, yes: { ...join, lets: [['crossing']] }, no: join },
      },
    ];
  }
}
