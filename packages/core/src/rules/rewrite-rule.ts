import { fail } from '../errors.ts';
import { frame, verify } from '../journal/transaction.ts';
import type { AgentNode } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import type { Net } from '../net/net.ts';
import type { PortRef } from '../net/port.ts';
import { isQuiet, NO_SPARES } from '../net/reducer.ts';
import { State, type Wire } from '../net/wire.ts';
import { takeSnapshot } from '../values/snapshot.ts';
import { type Plan, toPlan } from './plan.ts';
import { planner } from './planner.ts';
import { replaceUnlogged } from './replace-unlogged.ts';
import { replace } from './replace.ts';
import type { Rewrite } from './rewrite.ts';
import { readRule, type Rule, type RuleNode, type RuleOptions } from './rule.ts';

type RewriteOf<A extends Agent, B extends Agent> = Rewrite<
  keyof A['ports'] & string,
  keyof B['ports'] & string
>;

/** A rewrite, or a function that works one out from the pair. */
export type RewriteBody<A extends Agent = Agent, B extends Agent = Agent> =
  RewriteOf<A, B> | ((agent1: A, agent2: B) => RewriteOf<A, B>);

/** Replaces the pair in the open transaction. The user's code has run, so if this is all of it, nothing can fail now. */
function finish(
  net: Net,
  plan: Plan,
  rewrite: Rewrite,
  wire: Wire,
  agent1: AgentNode,
  agent2: AgentNode,
): void {
  if (!frame!.parent && isQuiet(net) && wire.status !== State.Detached) {
    verify();
    if (replaceUnlogged(net, plan, rewrite, wire, agent1, agent2, NO_SPARES)) return;
  }
  replace(net, plan, rewrite, wire, agent1, agent2);
}

/** Makes a rule that replaces the pair with new agents and hands its outer wires on. A static rewrite is checked at once. */
export function RewriteRule<A extends Agent, B extends Agent>(
  left: PortRef<A>,
  right: PortRef<B>,
  rewrite: NoInfer<RewriteBody<A, B>>,
  options?: string | RuleOptions<A, B>,
): Rule;
export function RewriteRule<A extends Agent, B extends Agent>(
  connection: Connection<A, B>,
  rewrite: NoInfer<RewriteBody<A, B>>,
  options?: string | RuleOptions<A, B>,
): Rule;
export function RewriteRule(...args: unknown[]): RuleNode {
  const [fields, body] = readRule<Rewrite | ((agent1: Agent, agent2: Agent) => Rewrite)>('rewrite', args);
  if (typeof body === 'function') {
    const planOf = planner(fields.name);
    return {
      ...fields,
      apply(net, wire, agent1, agent2) {
        const rewrite = body(agent1, agent2);
        const plan = planOf(rewrite);
        if (wire.status === State.Detached) {
          fail(
            'invalid-rewrite',
            `Rewrite "${fields.name}" took its own pair apart. Leave that to the rewrite it returns.`,
          );
        }
        finish(net, plan, rewrite, wire, agent1, agent2);
      },
    };
  }
  // A snapshot is copied wherever it is stored, so no two new agents share an initial value.
  const rewrite = takeSnapshot(body);
  const plan = toPlan(rewrite, fields.name);
  const apply: RuleNode['apply'] = (net, wire, agent1, agent2) =>
    finish(net, plan, rewrite, wire, agent1, agent2);
  if (fields.guard) return { ...fields, apply };
  return {
    ...fields,
    rewrite,
    apply,
    applyUnlogged: (net, wire, agent1, agent2, spares) =>
      replaceUnlogged(net, plan, rewrite, wire, agent1, agent2, spares),
  };
}
