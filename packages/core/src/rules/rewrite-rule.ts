import { fail } from '../errors.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import type { PortRef } from '../net/port.ts';
import { State } from '../net/wire.ts';
import { takeSnapshot } from '../values/snapshot.ts';
import { toPlan } from './plan.ts';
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
    return {
      ...fields,
      apply(net, wire, agent1, agent2) {
        const plan = toPlan(body(agent1, agent2), fields.name);
        if (wire.status === State.Detached) {
          fail(
            'invalid-rewrite',
            `Rewrite "${fields.name}" took its own pair apart. Leave that to the rewrite it returns.`,
          );
        }
        replace(net, plan, wire, agent1, agent2);
      },
    };
  }
  // A snapshot is copied wherever it is stored, so no two new agents share an initial value.
  const rewrite = takeSnapshot(body);
  const plan = toPlan(rewrite, fields.name);
  const apply: RuleNode['apply'] = (net, wire, agent1, agent2) => replace(net, plan, wire, agent1, agent2);
  if (fields.guard) return { ...fields, apply };
  return {
    ...fields,
    rewrite,
    apply,
    applyUnlogged: (net, wire, agent1, agent2, spares) =>
      replaceUnlogged(net, plan, wire, agent1, agent2, spares),
  };
}
