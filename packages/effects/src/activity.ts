/** The async work under way in each network, which `settled` waits for. */
import { type Network, type NetworkLike, networkOf, onCleanup } from '@annette/core';
import { Capabilities } from '@annette/core/internal';

export type Outcome = { value: unknown } | { error: unknown };

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

const QUIET_TURNS = 20;

class Activity {
  readonly waiters: Waiter[] = [];
  private readonly aborts = new Set<() => void>();

  constructor(network: Network) {
    network.registerPlugin({
      initialize: () => onCleanup(() => [...this.aborts].forEach((abort) => abort())),
    });
  }

  /** Counts a piece of work until the returned function is called. Disposing of the network calls `abort`. */
  begin(abort: () => void): () => void {
    this.aborts.add(abort);
    return () => {
      this.aborts.delete(abort);
      void this.wake();
    };
  }

  /** Gives the code that awaited the last result some turns to start more work. A timer would hang under a fake clock. */
  async wake(): Promise<void> {
    for (let turn = 0; turn < QUIET_TURNS; turn++) {
      if (this.aborts.size || !this.waiters.length) return;
      await undefined;
    }
    if (this.aborts.size) return;
    for (const waiter of this.waiters.splice(0)) waiter.resolve();
  }

  /** Reports an error that has no caller: to whoever waits, or else as an unhandled rejection. */
  report(error: unknown): void {
    if (!this.waiters.length) void Promise.reject(error);
    for (const waiter of this.waiters.splice(0)) waiter.reject(error);
  }
}

const activities = /* @__PURE__ */ new WeakMap<Network, Activity>();

export function activityOf(network: Network): Activity {
  if (!activities.has(network)) activities.set(network, new Activity(network));
  return activities.get(network)!;
}

function quiet(network: Network): Promise<void> {
  const activity = activities.get(network);
  if (!activity) return Promise.resolve();
  return new Promise((resolve, reject) => {
    activity.waiters.push({ resolve, reject });
    void activity.wake();
  });
}

/**
 * Resolves once no effect, async action, resource or route loader is running in a network or a context, counting those that
 * their results start. Rejects if a rule, a hook or an observer throws on a result meanwhile.
 */
export function settled(target: NetworkLike): Promise<void> {
  const network = networkOf(target);
  const [router] = Capabilities.routers.all(network);
  if (!router || router.inLoader()) return quiet(network);
  // A loader may start other work, and other work may navigate.
  const round = (): Promise<void> => {
    const loading = router.load();
    return Promise.all([loading, quiet(network)]).then(() => (loading ?? router.load()) && round());
  };
  return round();
}
