/**
 * The running loads of one context, and how `settled` waits for them. A load may itself wait for `settled`, by way of
 * any promise or callback. No engine can always tell, so every wait has a limit.
 */
import { AnnetteError, runWithOwner } from '@annette/core';

const PATIENCE_MS = 5000;
/** For a caller that may well be a loader, which the wait only delays. */
const PATIENCE_IN_DOUBT_MS = 1000;

interface Running {
  readonly pattern: string;
  readonly ended: Promise<void>;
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
  /** How many loaders are on the stack. */
  private depth = 0;

  begin(pattern: string): Ticket {
    let resolve!: () => void;
    const load: Running = { pattern, ended: new Promise((done) => (resolve = done)), fresh: true };
    this.running.add(load);
    queueMicrotask(() => (load.fresh = false));
    return {
      call: async (loader) => {
        asyncContext ??= findAsyncContext();
        this.depth++;
        try {
          return asyncContext ? asyncContext.run(load, loader) : loader();
        } finally {
          this.depth--;
        }
      },
      end: () => (resolve(), this.running.delete(load)),
    };
  }

  /** The loads as one call of `settled` sees them, or nothing if a loader is known to have made it. */
  watch(): { start(): boolean; ended(): Promise<void> } | undefined {
    const caller = asyncContext?.getStore();
    if (this.depth || (caller && this.running.has(caller))) return undefined;
    const inDoubt = !asyncContext && [...this.running].some(({ fresh }) => !fresh);
    const patience = this.patience ?? (inDoubt ? PATIENCE_IN_DOUBT_MS : PATIENCE_MS);
    let gaveUp = false;
    return {
      start: () => !gaveUp && (runWithOwner(undefined, () => this.startAll?.()), this.running.size > 0),
      ended: async () => void (gaveUp = !(await this.endWithin(patience))),
    };
  }

  private endWithin(patience: number): Promise<boolean> {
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
      // A longer timer would fire at once.
      const timer = patience < 2 ** 31 ? setTimeout(giveUp, patience) : undefined;
      void Promise.all([...this.running].map(({ ended }) => ended)).then(() => {
        clearTimeout(timer);
        resolve(true);
      });
    });
  }
}
