/** A program's rules as core's `RewriteRule`s. An integer is an agent named `int`, with the number as its value. */
import {
  Agent,
  type AgentFactory,
  type AnyAgent,
  type InternalConnection,
  type Network,
  type PortTarget,
  type Rewrite,
  RewriteRule,
  type Rule,
} from '@annette/core';
import { placed } from '../error.ts';
import { agentAt, arityOf, FREE, INT, type PairRule, portAt, type ProgramData } from '../program.ts';
import type { Doubts } from '../run/doubts.ts';
import { drawing } from '../run/execution.ts';
import { currentNet, type Cursor } from '../run/machine.ts';
import { isMeeting } from '../run/meetings.ts';
import { decide, type Replacement, type Rulebook } from '../run/rulebook.ts';
import { type Referee, verdictOn } from './referee.ts';
import { beyond } from './wires.ts';

export type Factory = AgentFactory<string, unknown, string>;

export function factoriesOf({ kinds }: ProgramData): Factory[] {
  return kinds.map(({ name, ports }, kind) => {
    const types = ports.map((port, index) => [port, index ? 'aux' : 'main'] as const);
    return Agent.factory<unknown>(name, {
      ports: Object.fromEntries(kind === FREE ? types.slice(1) : types),
    });
  });
}

/** The side and the name of each outer wire. */
function outerPorts({ kinds }: ProgramData, rule: PairRule): (index: number) => [1 | 2, string] {
  const [left, right] = [kinds[rule.left]!, kinds[rule.right]!];
  return (index) =>
    index < arityOf(left) ? [1, left.ports[index + 1]!] : [2, right.ports[index - arityOf(left) + 1]!];
}

function toRewrite(
  program: ProgramData,
  factories: readonly Factory[],
  rule: PairRule,
  { net, values }: Replacement,
): Rewrite {
  const outer = outerPorts(program, rule);
  const id = (end: number): string => String(agentAt(end));
  const port = (end: number): string => program.kinds[net.agents[agentAt(end)]!]!.ports[portAt(end)]!;
  const maps = { 1: new Map<string, PortTarget>(), 2: new Map<string, PortTarget>() };
  const internalConnections: InternalConnection[] = [];
  for (let index = 0; index < net.wires.length; index += 2) {
    const [a, b] = net.wires.slice(index, index + 2).sort((x, y) => x - y) as [number, number];
    if (a >= 0) {
      internalConnections.push({
        agent1TemplateId: id(a),
        port1Name: port(a),
        agent2TemplateId: id(b),
        port2Name: port(b),
      });
      continue;
    }
    const [side, name] = outer(~a);
    maps[side].set(
      name,
      b < 0
        ? { joinAgent: outer(~b)[0], joinPortName: outer(~b)[1] }
        : { newAgentTemplateId: id(b), newPortName: port(b) },
    );
  }
  const newAgents = net.agents.map((kind, index) => ({
    _templateId: String(index),
    name: factories[kind]!.agentName,
    ports: factories[kind]!.ports,
    initialValue: kind === INT ? values[index] : undefined,
  }));
  return {
    newAgents,
    internalConnections,
    portMapAgent1: Object.fromEntries(maps[1]),
    portMapAgent2: Object.fromEntries(maps[2]),
  };
}

export function rulesOf(
  book: Rulebook,
  factories: readonly Factory[],
  network: Network,
  cursor: () => Cursor,
  referee: Referee,
  doubts: Doubts,
): Rule[] {
  const { program } = book;
  const rules = program.rules.map((rule) => {
    const [left, right] = [rule.left, rule.right].map(
      (kind) => factories[kind]!.ports[program.kinds[kind]!.ports[0]!]!,
    );
    const name = `${left!.agentName} >< ${right!.agentName}`;
    const { body, ints } = rule;
    if (!ints.length && 'agents' in body && !body.lets.length) {
      const values = body.values.filter((value) => typeof value === 'number');
      if (values.length === body.values.length)
        return RewriteRule(
          left!,
          right!,
          toRewrite(program, factories, rule, { net: body, values, waiting: false }),
          name,
        );
    }
    const outer = outerPorts(program, rule);
    const meets = isMeeting(rule, program.kinds);
    const rewrite = (agent1: AnyAgent, agent2: AnyAgent): Rewrite => {
      const used: AnyAgent[] = [];
      const intAt = (index: number): number | undefined => {
        const [side, port] = outer(index);
        const far = beyond(network, (side === 1 ? agent1 : agent2).ports[port]!)?.agent;
        return far?.name === 'int' ? (used.push(far), far.value as number) : undefined;
      };
      const value = rule.right === INT ? (agent2.value as number) : undefined;
      let replacement: Replacement;
      try {
        replacement = decide(
          rule,
          value,
          intAt,
          drawing(cursor, doubts, meets ? verdictOn(agent1, agent2) : undefined),
        );
      } catch (error) {
        throw placed(error, () =>
          book.blame({ kind: rule.left }, { kind: rule.right }, currentNet(program, cursor())),
        );
      }
      if (!replacement.waiting) for (const agent of used) network.removeAgent(agent);
      return toRewrite(program, factories, rule, replacement);
    };
    return RewriteRule(
      left!,
      right!,
      rewrite,
      meets ? { name, guard: (a, b) => referee.admits(a, b) } : name,
    );
  });
  return program.kinds.some(({ role }) => role === 'copier') ? [...rules, referee.rule()] : rules;
}
