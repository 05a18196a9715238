/**
 * The running loads of one context, and how `settled` waits for them. A load may itself wait for `settled`, by way of
 * any promise or callback. No engine can always tell, so every wait has a limit.
 */
import { AnnetteError, type Network, runWithOwner } from '@annette/core';

const PATIENCE_MS = 5000;
/** For a caller that may well be a loader, which the wait only delays. */
const PATIENCE_IN_DOUBT_MS = 1000;
/** For work that the waiting loader began itself, which is far more often slow than waiting for that load. */
const PATIENCE_WITH_OWN_WORK_MS = 60_000;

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

/** The loads as one call of `settled` sees them. */
interface Watch {
  start(): boolean;
  ended(): Promise<void>;
  /** Waits for other work, and says whether that ended. `starters` gives the `caller` of each piece that is running. */
  outlast(work: Promise<void>, starters: () => unknown[]): Promise<boolean>;
  /** The load that made the call, if that is known. */
  readonly caller: unknown;
}

function warnOfWait(what: string, loads: Iterable<Running>, waited: number): void {
  const names = [...loads].map(({ pattern }) => `"${pattern}"`).join(', ');
  console.warn(
    new AnnetteError(
      'slow-loader',
      `settled() stopped waiting for ${what} ${names} after ${waited} ms. If that load waits for ` +
        'settled(), let it await the work itself. If it is only slow, give startRouter more patience.',
    ),
  );
}

/** A longer timer would fire at once. */
function after(ms: number, task: () => void): ReturnType<typeof setTimeout> | undefined {
  return ms < 2 ** 31 ? setTimeout(task, ms) : undefined;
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

  watch(): Watch {
    const callers = [...this.calling, asyncContext?.getStore()].filter((load) => !!load);
    // Asked each time: a load that redirects wakes observers, and has ended by the time that they would wait.
    const isLoader = (): boolean => callers.some((load) => this.running.has(load));
    const doubted = asyncContext ? [] : [...this.running].filter(({ fresh }) => !fresh);
    const patience = this.patience ?? (doubted.length ? PATIENCE_IN_DOUBT_MS : PATIENCE_MS);
    let [gaveUp, spent] = [false, 0];
    return {
      caller: callers.at(-1),
      start: () =>
        !gaveUp && !isLoader() && (runWithOwner(undefined, () => this.startAll?.()), this.running.size > 0),
      ended: async () => {
        // All the waits share one limit, or a loop of redirects or retries would have none.
        const since = Date.now();
        gaveUp = !(await this.endWithin(patience, spent));
        spent += Math.max(Date.now() - since, 0);
      },
      outlast: (work, starters) => this.outlast(work, [...new Set([...callers, ...doubted])], starters),
    };
  }

  /** The work may be waiting for one of `suspects`, which may be waiting for us. So while one runs, there is a limit. */
  private outlast(work: Promise<void>, suspects: Running[], starters: () => unknown[]): Promise<boolean> {
    return new Promise((resolve, reject) => {
      let timer: ReturnType<typeof after>;
      const check = (waited: number): void => {
        const running = suspects.filter((load) => this.running.has(load));
        if (!running.length) return;
        if (waited < PATIENCE_WITH_OWN_WORK_MS && running.some((load) => starters().includes(load)))
          return void (timer = after(PATIENCE_IN_DOUBT_MS, () => check(waited + PATIENCE_IN_DOUBT_MS)));
        resolve(false);
        warnOfWait('work that may be waiting for the load of', running, waited);
      };
      const { patience = PATIENCE_MS } = this;
      if (suspects.length) timer = after(patience, () => check(patience));
      work.finally(() => clearTimeout(timer)).then(() => resolve(true), reject);
    });
  }

  private endWithin(patience: number, spent: number): Promise<boolean> {
    return new Promise((resolve) => {
      const giveUp = (): void => {
        resolve(false);
        warnOfWait('the load of', this.running, patience);
      };
      if (spent > patience && this.running.size) return giveUp();
      const timer = after(patience - spent, giveUp);
      void Promise.all([...this.running].map(({ ended }) => ended)).then(() => {
        clearTimeout(timer);
        resolve(true);
      });
    });
  }
}
