import {
  type Action,
  action,
  type Atom,
  atom,
  batch,
  type Ctx,
  onCleanup,
  signal,
  untrack,
} from '@annette/core';
import { afterCommit, Atoms, fail } from '@annette/core/internal';
import { placeAtom } from './location.ts';

/** The second argument of a route's `loader`. */
export interface RouteLoaderOptions {
  /** Aborted when the route is left, its parameters change or it is retried, if the load is still pending. */
  readonly signal: AbortSignal;
  readonly ctx: Ctx;
}

/** The load of a route, as a promise for `await` or Suspense. It gives `undefined` while the route does not match. */
export interface RouteLoader<Data> extends Atom<Promise<Data | undefined>> {
  /** The result for the present parameters. It stays during a retry. */
  readonly data: Atom<Data | undefined>;
  /** Why the latest load failed. An abort is no failure. */
  readonly error: Atom<unknown>;
  /** Whether the route matches and its load has ended, well or badly, or was aborted. */
  readonly ready: Atom<boolean>;
  /** Loads again. */
  readonly retry: Action<[], void>;
}

/**
 * Members that a stub may leave out, and that are read with no check. TypeScript adds `undefined` to a mapped member that
 * inherits its `?` only if its type has no `void` in it.
 */
type Stubbable<T> = { [K in keyof Partial<T>]: T[K] | (T[K] & void) };

/** What a route's own `loader` has besides. A stub of it needs only the members of `RouteLoader`. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RouteLoaderControls<Data, Params = unknown> extends Stubbable<Controls<Data, Params>> {}

interface Controls<Data, Params> {
  /** How many loads are running: 0 or 1. */
  readonly pending: Atom<number>;
  /** Aborts the running load, and keeps the data. */
  readonly abort: Action<[], void>;
  // `Params` is only a default, so that loaders of the same data stay one type, whatever their routes' paths.
  /** Each of these returns a function that removes the hook. An aborted load reaches none of them. */
  onFulfill<P = Params>(hook: (ctx: Ctx, data: Data, args: [params: P]) => void): () => void;
  onReject<P = Params>(hook: (ctx: Ctx, error: unknown, args: [params: P]) => void): () => void;
  onSettle<P = Params>(hook: (ctx: Ctx, args: [params: P]) => void): () => void;
}

interface Outcome<Data> {
  readonly ready: boolean;
  readonly data?: Data;
  readonly error?: unknown;
  readonly aborted?: boolean;
}

interface Load<Params, Data> {
  readonly params: Params;
  readonly promise: Promise<Data>;
  readonly outcome: { value: Outcome<Data>; peek(): Outcome<Data> };
  abort(): void;
}

type Result<Data> = { value: Data } | { error: unknown };
type Hook<Params, Data> = (ctx: Ctx, result: Result<Data>, args: [Params]) => void;

/** `above` are the loads of the ancestors, which start first. */
export function createLoader<Params, Data>(
  pattern: string,
  paramsAtom: Atom<Params | null>,
  load: (params: Params, options: RouteLoaderOptions) => Data | PromiseLike<Data>,
  above: readonly Atom<unknown>[],
): RouteLoader<Data> & RouteLoaderControls<Data, Params> {
  const hooks = new Set<Hook<Params, Data>>();
  // Signals, here and in a load, since loading is no more a step of undo than navigating is.
  const attempts = atom(() => signal(0));
  const current = atom((get, { ctx, previous }): Load<Params, Data> | undefined => {
    // Before the parameters are read, so that a redirect from above spares this load.
    untrack(() => ctx.get(paramsAtom) && above.forEach((each) => ctx.get(each)));
    const params = get(paramsAtom);
    if (!params) return undefined;
    void get(attempts).value;
    const last = previous as Load<Params, Data> | undefined;
    const data = last?.params === params ? last.outcome.peek().data : undefined;
    const outcome = signal<Outcome<Data>>({ ready: false, data });
    const controller = new AbortController();
    const ticket = get(placeAtom).loads.begin(pattern, () => abort());
    /** Returns whether it was running. */
    const end = (): boolean => (stop(), ticket.end());
    const cancel = (): void => void (end() && controller.abort());
    // An atom that nothing observes would not notice that the route was left.
    const stop = ctx.sub(paramsAtom, cancel);
    onCleanup(cancel);
    const settle = (result: Result<Data>): void => {
      Atoms.outcomes.set(promise, result);
      if (!end()) return;
      batch(() => {
        outcome.value =
          'value' in result ? { ready: true, data: result.value } : { ready: true, data, ...result };
        for (const hook of [...hooks]) hook(ctx, result, [params]);
      });
    };
    const work = untrack(() => ticket.call(() => load(params, { signal: controller.signal, ctx })));
    let reject!: (reason: unknown) => void;
    // A promise of our own, which `abort` can end though the loader ignores its signal.
    const promise = new Promise<Data>((resolve, refuse) => work.then(resolve, (reject = refuse)));
    promise.catch(() => undefined);
    work.then(
      (value) => settle({ value }),
      // An `error` of `undefined` would pass for success.
      (error: unknown = new Error(`The load of "${pattern}" failed, and gave no reason.`)) =>
        settle({ error }),
    );
    const abort = (): void => {
      if (!end()) return;
      controller.abort();
      reject(controller.signal.reason);
      outcome.value = { ready: true, data, aborted: true };
    };
    return { params, promise, outcome, abort };
  });
  const on = (hook: unknown, run: Hook<Params, Data>): (() => void) => {
    if (typeof hook !== 'function') fail('invalid-argument', 'A hook of a loader must be a function.');
    hooks.add(run);
    return () => void hooks.delete(run);
  };
  const members: Omit<RouteLoader<Data>, keyof Atom<unknown>> & Controls<Data, Params> = {
    data: atom((get) => get(current)?.outcome.value.data),
    error: atom((get) => get(current)?.outcome.value.error),
    ready: atom((get) => get(current)?.outcome.value.ready ?? false),
    pending: atom((get) => +(get(current)?.outcome.value.ready === false)),
    retry: action((get) => {
      get(attempts).value++;
      get(current);
    }, 'retry'),
    abort: action((get) => {
      const running = get(current);
      afterCommit(() => running?.abort());
    }, 'abort'),
    onFulfill: (hook) =>
      on(hook, (ctx, result, args) => 'value' in result && hook(ctx, result.value, args as never)),
    onReject: (hook) =>
      on(hook, (ctx, result, args) => 'error' in result && hook(ctx, result.error, args as never)),
    onSettle: (hook) => on(hook, (ctx, _result, args) => hook(ctx, args as never)),
  };
  const aborted = atom((get) => !!get(current)?.outcome.value.aborted);
  const result = atom((get) => {
    const running = get(current);
    // An abort is no failure, so a view that waits for the load goes on with the data that were kept.
    return running && !get(aborted) ? running.promise : Promise.resolve(running?.outcome.peek().data);
  });
  return Object.assign(result, members);
}
