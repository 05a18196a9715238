import { type Action, action, type Atom, atom, type Ctx, onCleanup, signal, untrack } from '@annette/core';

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
  /** Whether the route matches and its load has ended, well or badly. */
  readonly ready: Atom<boolean>;
  /** Loads again. */
  readonly retry: Action<[], void>;
}

interface Outcome<Data> {
  readonly ready: boolean;
  readonly data?: Data;
  readonly error?: unknown;
}

interface Load<Params, Data> {
  readonly params: Params;
  readonly promise: Promise<Data>;
  readonly outcome: { value: Outcome<Data>; peek(): Outcome<Data> };
}

export function createLoader<Params, Data>(
  paramsAtom: Atom<Params | null>,
  load: (params: Params, options: RouteLoaderOptions) => Data | PromiseLike<Data>,
): RouteLoader<Data> {
  // Signals, here and in a load, since loading is no more a step of undo than navigating is.
  const attempts = atom(() => signal(0));
  const current = atom((get, { ctx, previous }): Load<Params, Data> | undefined => {
    const params = get(paramsAtom);
    if (!params) return undefined;
    void get(attempts).value;
    const last = previous as Load<Params, Data> | undefined;
    const data = last?.params === params ? last.outcome.peek().data : undefined;
    const outcome = signal<Outcome<Data>>({ ready: false, data });
    const controller = new AbortController();
    let pending = true;
    const cancel = (): void => {
      stop();
      if (pending) controller.abort();
    };
    // An atom that nothing observes would not notice that the route was left.
    const stop = ctx.sub(paramsAtom, cancel);
    onCleanup(cancel);
    const settle = (result: Outcome<Data>): void => {
      pending = false;
      stop();
      if (!controller.signal.aborted) outcome.value = result;
    };
    const promise = untrack(async () => load(params, { signal: controller.signal, ctx })) as Promise<Data>;
    promise.then(
      (data) => settle({ ready: true, data }),
      (error: unknown) => settle({ ready: true, data, error }),
    );
    return { params, promise, outcome };
  });
  return Object.assign(
    atom((get) => get(current)?.promise ?? Promise.resolve(undefined)),
    {
      data: atom((get) => get(current)?.outcome.value.data),
      error: atom((get) => get(current)?.outcome.value.error),
      ready: atom((get) => get(current)?.outcome.value.ready ?? false),
      retry: action((get) => {
        get(attempts).value++;
        get(current);
      }, 'retry'),
    },
  );
}
