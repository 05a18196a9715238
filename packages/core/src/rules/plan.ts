/** Checks a rewrite and turns its shape into a plan: agents to make, and pairs of ends to join. */
import { fail } from '../errors.ts';
import { layOut, PortSpec, slotOf } from '../net/layout.ts';
import type { Rewrite } from './rewrite.ts';

/** A port of a new agent, or the far end of the wire on a port of the pair. */
export interface End {
  /** 1 or 2 for an agent of the pair, 0 for a new agent. */
  readonly side: number;
  readonly port: string;
  /** Of a new agent: its index, and the port's slot. */
  readonly index: number;
  readonly slot: number;
}

export interface Plan {
  readonly agents: readonly { name: string; specs: PortSpec[] }[];
  /** A new agent's end comes first. */
  readonly joins: readonly (readonly [End, End])[];
  /** Whether no port of a new agent gets two wires. */
  readonly simple: boolean;
}

export function isRewrite(value: unknown): boolean {
  return typeof value === 'object' && !!value && !('then' in value) && !Array.isArray(value);
}

export function toPlan(rewrite: Rewrite, ruleName: string): Plan {
  const refuse = (problem: string): never => fail('invalid-rewrite', `Rewrite "${ruleName}" ${problem}.`);
  if (!isRewrite(rewrite)) refuse('must be an object with newAgents, internalConnections and port maps');
  const templates = rewrite.newAgents ?? [];
  const indexes = new Map<string, number>();
  const agents = templates.map(({ name, ports, _templateId }, index) => {
    if (typeof name !== 'string' || !name) refuse(`gives template "${_templateId}" no name`);
    if (indexes.has(_templateId)) refuse(`has two templates with the id "${_templateId}"`);
    indexes.set(_templateId, index);
    return { name, specs: layOut(name, ports) };
  });

  const inner = (id: string, port: string): End => {
    const index = indexes.get(id) ?? refuse(`refers to template "${id}", which is not in newAgents`);
    const { name, specs } = agents[index]!;
    if (typeof port !== 'string') refuse(`names no port of template "${id}"`);
    let slot = slotOf(specs, port);
    if (slot < 0 && templates[index]!.ports)
      refuse(`uses port "${port}", which template "${id}" does not declare`);
    if (slot < 0) slot = specs.push(new PortSpec(name, port, 'aux')) - 1;
    return { side: 0, port, index, slot };
  };
  const outer = (side: number, port: string): End =>
    side === 1 || side === 2 ? { side, port, index: 0, slot: 0 } : refuse(`joins agent ${side}; use 1 or 2`);

  const joins: [End, End][] = [];
  let simple = true;
  // For each side and then each template, what its ports are joined to.
  const partners: Map<string, End>[] = [];
  const portsOf = (end: End): Map<string, End> =>
    (partners[end.side ? end.side - 1 : end.index + 2] ??= new Map());
  const use = (end: End, other: End): void => {
    if (portsOf(end).has(end.port)) {
      const holder = end.side ? `agent ${end.side}` : `template "${templates[end.index]!._templateId}"`;
      if (end.side || !agents[end.index]!.specs[end.slot]!.many)
        refuse(`wires port "${end.port}" of ${holder} twice`);
      simple = false;
    }
    portsOf(end).set(end.port, other);
  };
  const join = (from: End, to: End): void => {
    // A join of two outer wires may be stated from both sides.
    const stated = from.side ? portsOf(from).get(from.port) : undefined;
    if (stated?.side === to.side && stated.port === to.port) return;
    use(from, to);
    use(to, from);
    joins.push([from, to]);
  };

  for (const wire of rewrite.internalConnections ?? []) {
    join(inner(wire.agent1TemplateId, wire.port1Name), inner(wire.agent2TemplateId, wire.port2Name));
  }
  [rewrite.portMapAgent1, rewrite.portMapAgent2].forEach((map, at) => {
    for (const [port, target] of Object.entries(map ?? {})) {
      if (!target) continue;
      const end =
        'joinAgent' in target
          ? outer(target.joinAgent, target.joinPortName)
          : inner(target.newAgentTemplateId, target.newPortName);
      join(end, outer(at + 1, port));
    }
  });
  return { agents, joins, simple };
}
