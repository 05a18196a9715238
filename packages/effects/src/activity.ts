/** The async work under way in each network, which `settled` waits for. */
import { type Network, type NetworkLike, networkOf, onCleanup } from '@annette/core';
import { Capabilities } from '@annette/core/internal';

export type Outcome = { value: unknown } | { error: unknown };

interface Waiter {
  resolve(): void;
  reject(error: unknown): void;
}

/** A router's loads, as one call sees them. Work may wait for a load that waits for `settled`, so the router limits that. */
interface Loads {
  start(): boolean;
  ended(): Promise<void>;
  /** Waits for `work`, and says whether that ended. `starters` gives the `caller` of each piece that is running. */
  outlast?(work: Promise<void>, starters: () => unknown[]): Promise<boolean>;
  /** The load that made the call, if that is known. */
  readonly caller?: unknown;
}

function loadsOf(network: Network): Loads | undefined {
  return Capabilities.routers.all(network)[0]?.watchLoads();
}

const QUIET_TURNS = 20;

/** Those who wait for a router's loads, and so want the errors of work that starts meanwhile. */
const listeners = /* @__PURE__ */ new WeakMap<Network, Set<Waiter['reject']>>();

class Activity {
  waiters: Waiter[] = [];
  /** How to abort each piece of work, and the load that began it. */
  readonly aborts = new Map<() => void, unknown>();

  constructor(private readonly network: Network) {
    network.registerPlugin({
      initialize: () => onCleanup(() => [...this.aborts.keys()].forEach((abort) => abort())),
    });
  }

  /** Counts a piece of work until the returned function is called. Disposing of the network calls `abort`. */
  begin(abort: () => void): () => void {
    this.aborts.set(abort, loadsOf(this.network)?.caller);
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
    const others = listeners.get(this.network);
    const rejects = [...this.waiters.splice(0).map(({ reject }) => reject), ...(others ?? [])];
    others?.clear();
    if (!rejects.length) void Promise.reject(error);
    for (const reject of rejects) reject(error);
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

/** Waits until no work is running, or gives false once the router has run out of patience. */
async function finishes(network: Network, loads: Loads): Promise<boolean> {
  const activity = activities.get(network);
  const work = quiet(network);
  if (!activity || !loads.outlast) return work.then(() => true);
  const waiter = activity.waiters.at(-1);
  if (await loads.outlast(work, () => [...activity.aborts.values()])) return true;
  // It would swallow an error that nobody now waits for.
  activity.waiters = activity.waiters.filter((each) => each !== waiter);
  return false;
}

/**
 * Resolves once no effect, async action, resource or route loader is running in a network or a context, counting those that
 * their results start. Rejects if a rule, a hook or an observer throws on a result meanwhile.
 */
export function settled(target: NetworkLike): Promise<void> {
  const network = networkOf(target);
  const loads = loadsOf(network);
  if (!loads) return quiet(network);
  const all = listeners.get(network) ?? new Set();
  listeners.set(network, all);
  const rounds = async (reject: Waiter['reject']): Promise<void> => {
    // A loader may start other work, and other work may navigate.
    while (all.has(reject)) {
      const loading = loads.start();
      if (!(await finishes(network, loads))) return;
      if (!loading && !loads.start()) return;
      await loads.ended();
    }
  };
  return new Promise((resolve, reject) => {
    all.add(reject);
    void rounds(reject)
      .finally(() => all.delete(reject))
      .then(resolve, reject);
  });
}
