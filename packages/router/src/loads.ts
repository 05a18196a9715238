/**
 * The running loads of one context, and how `settled` waits for them. A load may itself wait for `settled`, by way of
 * any promise or callback. No engine can always tell, so every wait has a limit.
 */
import { AnnetteError, type Network, runWithOwner } from '@annette/core';

const PATIENCE_MS = 5000;
/** For a caller that may well be a loader, which the wait only delays. */
const PATIENCE_IN_DOUBT_MS = 1000;

interface Running {
  readonly pattern: string;
  readonly ended: Promise<void>;
  readonly abort: () => void;
  /** Whether it began so lately that none of its callbacks can have run. */
  fresh: boolean;
}

interface AsyncContext {
  run<T>(load: Running, fn: () => T): T;
  getStore(): Running | undefined;
}

interface Host {
  getBuiltinModule?(name: string): { AsyncLocalStorage: new () => AsyncContext } | undefined;
}

/** It follows a loader through promises and timers. Asked for at run time, so that no bundler looks for the module. */
function findAsyncContext(): AsyncContext | undefined {
  const hooks = (Reflect.get(globalThis, 'process') as Host | undefined)?.getBuiltinModule?.('async_hooks');
  return hooks && new hooks.AsyncLocalStorage();
}

let asyncContext: AsyncContext | undefined;

export interface Ticket {
  /** Calls the loader. */
  call<T>(loader: () => T | PromiseLike<T>): Promise<T>;
  /** Returns whether the load was running. */
  end(): boolean;
}

export class Loads {
  readonly running = new Set<Running>();
  /** Starts the loads of all that matches. Set once a router is started. */
  startAll: (() => void) | undefined;
  patience: number | undefined;
  /** The loads whose loaders are on the stack. */
  private readonly calling: Running[] = [];

  begin(pattern: string, abort: () => void): Ticket {
    let resolve!: () => void;
    const load: Running = { pattern, abort, ended: new Promise((done) => (resolve = done)), fresh: true };
    this.running.add(load);
    queueMicrotask(() => (load.fresh = false));
    return {
      call: async (loader) => {
        asyncContext ??= findAsyncContext();
        this.calling.push(load);
        try {
          return asyncContext ? asyncContext.run(load, loader) : loader();
        } finally {
          this.calling.pop();
        }
      },
      end: () => (resolve(), this.running.delete(load)),
    };
  }

  /** Has the disposal of a network abort the loads, as it does async actions. */
  endWith(network: Network): void {
    const shutdown = (): void => [...this.running].forEach(({ abort }) => abort());
    try {
      runWithOwner(undefined, () => network.registerPlugin({ initialize() {}, shutdown }));
    } catch (error) {
      // A context that has been disposed can still be read.
      if (!(error instanceof AnnetteError && error.code === 'disposed')) throw error;
    }
  }

  /** The loads as one call of `settled` sees them. */
  watch(): { start(): boolean; ended(): Promise<void> } {
    const callers = [...this.calling, asyncContext?.getStore()];
    // Asked each time: a load that redirects wakes observers, and has ended by the time that they would wait.
    const isLoader = (): boolean => callers.some((load) => load && this.running.has(load));
    const inDoubt = !asyncContext && [...this.running].some(({ fresh }) => !fresh);
    const patience = this.patience ?? (inDoubt ? PATIENCE_IN_DOUBT_MS : PATIENCE_MS);
    let [gaveUp, spent] = [false, 0];
    return {
      start: () =>
        !gaveUp && !isLoader() && (runWithOwner(undefined, () => this.startAll?.()), this.running.size > 0),
      ended: async () => {
        // All the waits share one limit, or a loop of redirects or retries would have none.
        const since = Date.now();
        gaveUp = !(await this.endWithin(patience, spent));
        spent += Math.max(Date.now() - since, 0);
      },
    };
  }

  private endWithin(patience: number, spent: number): Promise<boolean> {
    return new Promise((resolve) => {
      const giveUp = (): void => {
        const names = [...this.running].map(({ pattern }) => `"${pattern}"`).join(', ');
        resolve(false);
        console.warn(
          new AnnetteError(
            'slow-loader',
            `settled() stopped waiting for the load of ${names} after ${patience} ms. If that load waits for ` +
              'settled(), let it await the work itself. If it is only slow, give startRouter more patience.',
          ),
        );
      };
      if (spent > patience && this.running.size) return giveUp();
      // A longer timer would fire at once.
      const timer = patience < 2 ** 31 ? setTimeout(giveUp, patience - spent) : undefined;
      void Promise.all([...this.running].map(({ ended }) => ended)).then(() => {
        clearTimeout(timer);
        resolve(true);
      });
    });
  }
}
