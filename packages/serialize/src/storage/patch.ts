import type { Agent } from '@annette/core';
import { reconcile } from '@annette/core/internal';

/** Gives agents stored values, in place. One that is shared, within an agent or between agents, ends up shared. */
export function patchAgents(values: Map<Agent, unknown>): void {
  const results = reconcile(
    [...values].map(([agent, wanted]) => [agent.peek(), wanted]),
    { key: 'id', restoring: true },
  );
  [...values.keys()].forEach((agent, at) => {
    if (!Object.is(agent.peek(), results[at])) agent.value = results[at];
  });
}
