/** Tells machines when their agents come and go. It waits for the commit, so a rollback is never heard of. */
import type { Agent, ChangeRef, Network, Origin } from '@annette/core';
import { afterCommit, currentChange, Transactions, Wiring } from '@annette/core/internal';

export interface Follower {
  /** Whether to pass over what this replica's own machines, and undo, do. */
  readonly outsideOnly: boolean;
  /** The agent came, went, or was restored in place. Look at the network to see which. */
  hear(agent: Agent, origin: Origin): void;
  /** Called at once, in the middle of an undo or a redo that moves the agent, or of a merge that removes it. */
  readonly rewinding?: () => void;
  /** Called at once for an agent that a local change adds. */
  readonly adding?: (agent: Agent) => void;
}

/**
 * Undo, redo, the cancelling of a group, or the refusal of an optimistic update. Time travel is left out: it takes
 * back every change in between, so it finds machines as they were.
 */
export function isRewind({ origin, name }: ChangeRef): boolean {
  return origin === 'history' && /^(undo|redo|cancel)$|\.rollback$/.test(name);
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
    watch(agent, isPresent) {
      if (!Transactions.isOpen()) return;
      const change = currentChange()!;
      const { origin } = change;
      const isOwn = origin === 'local' || origin === 'history';
      for (const follower of all) {
        if (origin === 'local' && isPresent) follower.adding?.(agent);
        else if (isRewind(change) || (origin === 'remote' && !isPresent)) follower.rewinding?.();
        if (!(isOwn && follower.outsideOnly)) tell(all, follower, agent, origin);
      }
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
