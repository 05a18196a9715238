import { fail } from '../errors.ts';
import type { AgentNode } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import type { Net } from '../net/net.ts';
import type { PortRef } from '../net/port.ts';
import { installStructure } from '../net/structure.ts';
import { Wire } from '../net/wire.ts';
import type { Spares } from './replace-unlogged.ts';
import type { Rewrite } from './rewrite.ts';

/** What happens when two ports meet. A rule holds no agent, and may serve many networks. */
export interface Rule {
  readonly kind: 'action' | 'rewrite';
  readonly name: string;
  readonly left: PortRef;
  readonly right: PortRef;
  /** The replacement, if this is a static rewrite with no guard. */
  readonly rewrite?: Rewrite;
}

/** Options of a rule. A string in their place is the name. */
export interface RuleOptions<A extends Agent, B extends Agent> {
  /** A rule with this name replaces an earlier one that was given the same. */
  name?: string;
  /** The rule is skipped when this returns false. */
  guard?: (agent1: A, agent2: B) => boolean;
}

export interface RuleNode extends Rule {
  /** Whether the user chose the name. */
  readonly named: boolean;
  readonly guard: ((agent1: Agent, agent2: Agent) => boolean) | undefined;
  apply(net: Net, wire: Wire, agent1: AgentNode, agent2: AgentNode): void;
  /** Applies the rule only if that cannot throw, and says whether it did. */
  applyUnlogged?(net: Net, wire: Wire, agent1: AgentNode, agent2: AgentNode, spares: Spares): boolean;
}

function reference(port: PortRef | undefined): PortRef {
  return typeof port?.agentName === 'string'
    ? { agentName: port.agentName, name: port.name, type: port.type }
    : fail(
        'invalid-port',
        'A rule needs two of agent.ports or factory.ports. Declare the port that is missing.',
      );
}

/** Reads either form of arguments into the fields that all rules share, and the body. */
export function readRule<Body>(
  kind: Rule['kind'],
  args: readonly unknown[],
): [Omit<RuleNode, 'apply'>, Body] {
  installStructure();
  const [first, ...rest] = args;
  const [from, to, body, options] = (
    first instanceof Wire ? [first.sourcePort, first.destinationPort, ...rest] : args
  ) as [PortRef, PortRef, Body, (string | RuleOptions<Agent, Agent>)?];
  const left = reference(from);
  const right = reference(to);
  const { name, guard } = typeof options === 'string' ? { name: options } : (options ?? {});
  const generated = `${kind === 'rewrite' ? 'rewrite-' : ''}${left.agentName}.${left.name}-to-${right.agentName}.${right.name}`;
  return [{ kind, name: name ?? generated, named: name !== undefined, left, right, guard }, body];
}
