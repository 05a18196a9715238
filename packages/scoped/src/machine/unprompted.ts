/** What machines do of their own accord: a timer fires, or invoked work reports back. */
import type { Agent, ChangeRef } from '@annette/core';
import { Transactions } from '@annette/core/internal';
import { type Ids, idsFrom } from './ids.ts';

let current: { readonly seed: string; readonly ids: Map<Agent, Ids> } | undefined;

/**
 * Every such change is made here. Its origin is `local`, since it runs the application's actions, whose writes
 * schemas must check. The agents that it makes take their ids from `seed`, in whichever machines it reaches.
 */
export function unprompted(
  machine: Agent,
  name: string,
  seed: string,
  fn: () => unknown,
  cause?: ChangeRef,
): void {
  const seeded = (): unknown => {
    const outer = current;
    current = { seed, ids: new Map([[machine, idsFrom(seed)]]) };
    try {
      return fn();
    } finally {
      current = outer;
    }
  };
  Transactions.asNoStep(seeded, `${machine.name}.${name}`, cause);
}

/** Each machine counts by itself, so that one which differs between replicas does not shift another's ids. */
export function unpromptedIds(machine: Agent): Ids | undefined {
  if (!current) return undefined;
  const { seed, ids } = current;
  if (!ids.has(machine)) ids.set(machine, idsFrom(`${seed}/${machine._agentId}`));
  return ids.get(machine);
}
