/** Lowers static `RewriteRule`s. They must describe a pure net: one principal port an agent, and no loose ends. */
import type { AgentFactory, PortDefinitions, Rewrite, Rule } from '@annette/core';
import { fail } from '@annette/core/internal';
import { FREE } from '../program.ts';
import { NetBuilder } from './builder.ts';
import type { Kinds } from './kinds.ts';
import type { DraftRule } from './rule.ts';

export type Layout = Pick<AgentFactory, 'agentName' | 'ports'>;

/** A port of agent 1 or 2 of the pair, or of a template. */
type End = readonly [owner: 1 | 2 | string, port: string];

const refuse = (rule: Rule, problem: string): never =>
  fail('not-compilable', `Rule "${rule?.name}" cannot be compiled: ${problem}.`);

function wiresOf({ internalConnections = [], portMapAgent1, portMapAgent2 }: Rewrite): [End, End][] {
  const wires = internalConnections.map((wire): [End, End] => [
    [wire.agent1TemplateId, wire.port1Name],
    [wire.agent2TemplateId, wire.port2Name],
  ]);
  for (const [side, map] of [[1, portMapAgent1] as const, [2, portMapAgent2] as const]) {
    for (const [port, to] of Object.entries(map ?? {})) {
      if (!to) continue;
      const far: End =
        'joinAgent' in to ? [to.joinAgent, to.joinPortName] : [to.newAgentTemplateId, to.newPortName];
      wires.push([[side, port], far]);
    }
  }
  return wires;
}

function nameOf(rule: Rule, [owner]: End): string {
  if (typeof owner === 'number') return (owner === 1 ? rule.left : rule.right).agentName;
  return rule.rewrite!.newAgents!.find(({ _templateId }) => _templateId === owner)!.name;
}

/** Works out each agent's ports from all that the rules say of it. */
export function declareStatic(rules: readonly Rule[], layouts: readonly Layout[], kinds: Kinds): void {
  const found = new Map<string, { main?: string; declared?: PortDefinitions; used: Set<string> }>();
  const about = (name: string): NonNullable<ReturnType<typeof found.get>> =>
    found.get(name) ?? found.set(name, { used: new Set() }).get(name)!;
  for (const { agentName, ports } of layouts) about(agentName).declared = ports;
  for (const rule of rules) {
    const rewrite = rule?.rewrite ?? refuse(rule, 'it is not a static RewriteRule without a guard');
    for (const { agentName, name } of [rule.left, rule.right]) {
      const main = (about(agentName).main ??= name);
      if (main !== name) refuse(rule, `${agentName} interacts on both "${main}" and "${name}"`);
    }
    for (const { name, ports, initialValue } of rewrite.newAgents ?? []) {
      if (initialValue != null) refuse(rule, `it gives ${name} a value, and compiled agents have only ports`);
      about(name).declared ??= ports;
    }
    for (const end of wiresOf(rewrite).flat()) about(nameOf(rule, end)).used.add(end[1]);
  }
  for (const [name, { main: matched, declared, used }] of found) {
    const typed = Object.entries(declared ?? {}).find(
      ([, port]) => (typeof port === 'string' ? port : port.type) === 'main',
    );
    const main = matched ?? typed?.[0] ?? 'main';
    const others = (declared ? Object.keys(declared) : [...used]).filter((port) => port !== main);
    if (!declared && others.length > 1)
      fail(
        'not-compilable',
        `Nothing gives the order of the ports of ${name}. Pass its factory in "agents".`,
      );
    if ((kinds.find(name) ?? Infinity) <= FREE)
      fail('not-compilable', `"${name}" is a reserved word, and cannot name a compiled agent.`);
    kinds.all[kinds.declare(name, others.length, 'in the TypeScript rules')] = {
      name,
      ports: [main, ...others],
    };
  }
}

export function lowerStatic(rule: Rule, kinds: Kinds): DraftRule {
  const net = new NetBuilder();
  const left = kinds.find(rule.left.agentName)!;
  const right = kinds.find(rule.right.agentName)!;
  const loose = new Map<number, string>();
  const ends = new Map<End[0], Map<string, number>>();
  const offer = (owner: End[0], kind: number, first: number, endOf: (port: number) => number): void => {
    const { name, ports } = kinds.all[kind]!;
    const own = new Map(ports.slice(first).map((port, index) => [port, endOf(index)]));
    for (const [port, end] of own) loose.set(end, `${name}.${port}`);
    ends.set(owner, own);
  };
  offer(1, left, 1, (port) => ~port);
  offer(2, right, 1, (port) => ~(kinds.arity(left) + port));
  for (const { name, _templateId } of rule.rewrite!.newAgents ?? []) {
    const main = net.agent(kinds.find(name)!);
    offer(_templateId, kinds.find(name)!, 0, (port) => main + port);
  }
  const joined = new Map<number, number>();
  for (const wire of wiresOf(rule.rewrite!)) {
    const [a, b] = wire.map(
      (end) =>
        ends.get(end[0])!.get(end[1]) ??
        refuse(rule, `it wires "${end[1]}", which is not an auxiliary port of ${nameOf(rule, end)}`),
    ) as [number, number];
    // A join of two outer wires may be stated from both sides.
    if (joined.get(b) === a) continue;
    if (!loose.delete(a) || !loose.delete(b)) refuse(rule, 'it puts two wires on one port');
    joined.set(a, b);
    net.wire(a, b);
  }
  for (const port of loose.values()) refuse(rule, `it leaves ${port} unwired`);
  return { left, right, ints: [], body: net.finish() };
}
