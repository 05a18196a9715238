import { fail } from '../errors.ts';
import { type AgentNode, asAgent } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import type { Net } from '../net/net.ts';
import type { Network } from '../net/network.ts';
import type { PortRef } from '../net/port.ts';
import { State, Wire } from '../net/wire.ts';
import { addAgent, connect, removeAgent } from '../net/wiring.ts';
import { readRule, type Rule, type RuleNode, type RuleOptions } from './rule.ts';

/**
 * Return nothing to keep both agents. Return an array to keep or add the agents and connections in it, and to
 * remove whichever of the pair it leaves out.
 */
export type ActionHandler<A extends Agent = Agent, B extends Agent = Agent> = (
  agent1: A,
  agent2: B,
  network: Network,
) => void | readonly (Agent | Connection)[];

/** The two ways to call `ActionRule` and `TrackedAction`. */
export interface ActionRuleConstructor {
  <A extends Agent, B extends Agent>(
    left: PortRef<A>,
    right: PortRef<B>,
    handler: ActionHandler<A, B>,
    options?: string | RuleOptions<A, B>,
  ): Rule;
  <A extends Agent, B extends Agent>(
    connection: Connection<A, B>,
    handler: ActionHandler<A, B>,
    options?: string | RuleOptions<A, B>,
  ): Rule;
}

function keep(net: Net, kept: readonly unknown[], agent1: AgentNode, agent2: AgentNode): void {
  // Removal comes first, to free the ports that the returned connections may need.
  if (agent1.net === net && !kept.includes(agent1)) removeAgent(net, agent1);
  if (agent2.net === net && !kept.includes(agent2)) removeAgent(net, agent2);
  for (const item of kept) {
    if (!(item instanceof Wire)) addAgent(net, asAgent(item));
    else if (item.status === State.Detached) connect(net, item);
  }
}

export function actionRule(args: readonly unknown[]): RuleNode {
  const [fields, handler] = readRule<ActionHandler>('action', args);
  if (typeof handler !== 'function')
    fail('invalid-rule', `Rule "${fields.name}" needs a function after its ports.`);
  return {
    ...fields,
    apply(net, _wire, agent1, agent2) {
      const result: unknown = handler(agent1, agent2, net.network);
      if (Array.isArray(result)) keep(net, result, agent1, agent2);
      else if (result instanceof Promise)
        fail('invalid-rule', 'A handler cannot be async. Start async work from an effect.');
    },
  };
}

/** Makes a rule that runs a function on the pair, which it gets in the rule's order. */
export const ActionRule: ActionRuleConstructor = (...args: unknown[]) => actionRule(args);
