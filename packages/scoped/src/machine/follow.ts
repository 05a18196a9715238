/** Tells machines when their agents come and go. It waits for the commit, so a rollback is never heard of. */
import type { Agent, Network, Origin } from '@annette/core';
import { afterCommit, currentChange, Transactions, Wiring } from '@annette/core/internal';

export interface Follower {
  /** Whether to pass over what this replica's own machines, and undo, do. */
  readonly outsideOnly: boolean;
  /** The agent came, went, or was restored in place. Look at the network to see which. */
  hear(agent: Agent, origin: Origin): void;
}

/** A kind has one watcher, and several charts may use one name. */
const followers = /* @__PURE__ */ new WeakMap<Network, Map<string, Set<Follower>>>();

function tell(all: Set<Follower>, follower: Follower, agent: Agent, origin: Origin): void {
  afterCommit(() => all.has(follower) && follower.hear(agent, origin));
}

export function followersOf(network: Network, name: string): Set<Follower> {
  const byName = followers.get(network) ?? new Map<string, Set<Follower>>();
  const known = byName.get(name);
  if (known) return known;
  const all = new Set<Follower>();
  followers.set(network, byName.set(name, all));
  Wiring.defineKind(network, name, {
    watch(agent) {
      if (!Transactions.isOpen()) return;
      const { origin } = currentChange()!;
      const isOwn = origin === 'local' || origin === 'history';
      for (const follower of all) if (!(isOwn && follower.outsideOnly)) tell(all, follower, agent, origin);
    },
  });
  return all;
}

/** For a follower: runs `task` only for the first agent of each change. */
export function oncePerChange(task: () => void): () => void {
  let last: number | undefined;
  return () => {
    const id = currentChange()?.id;
    if (id !== undefined && id === last) return;
    last = id;
    task();
  };
}
