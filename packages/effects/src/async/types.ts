import type { Action, Atom, Ctx, Getter, PrimitiveAtom, Setter } from '@annette/core';

/** What the function of an async action gets before its arguments. */
export interface AsyncCall {
  readonly get: Getter;
  /** Records this call as the cause of the change. It throws once the call has been aborted. */
  readonly set: Setter;
  readonly signal: AbortSignal;
  readonly ctx: Ctx;
}

/** Options of `asyncAction` and `resource`. A string in their place is the name. */
export interface AsyncOptions<Initial> {
  /** What the journal calls it. */
  name?: string;
  /** The value of `data` before the first result. */
  initial?: Initial;
}

/** The state of an async action or a resource, separate in each context. */
export interface AsyncState<Args extends unknown[], Value, Initial = undefined> {
  /** The result of the newest call that succeeded. */
  readonly data: PrimitiveAtom<Value | Initial>;
  /** Why the newest call failed. The next call clears it, and an abort never sets it. */
  readonly error: Atom<unknown>;
  /** How many calls are running. */
  readonly pending: Atom<number>;
  /** Whether none is. */
  readonly ready: Atom<boolean>;
  /** How many times the newest running call has been tried again. */
  readonly retries: Atom<number>;
  /** Aborts every running call. */
  readonly abort: Action<[], void>;
  /** Makes the last call again, past any cache. */
  readonly retry: Action<[], Promise<Value>>;
  /** Aborts, and puts `data` and `error` back as they began. */
  readonly reset: Action<[], void>;
  /** Each of these returns a function that removes the hook. An aborted call reaches none of them. */
  readonly onFulfill: (hook: (ctx: Ctx, value: Value, args: Args) => void) => () => void;
  readonly onReject: (hook: (ctx: Ctx, error: unknown, args: Args) => void) => () => void;
  readonly onSettle: (hook: (ctx: Ctx, args: Args) => void) => () => void;
}

/** Any async action or resource, as an operator takes it. */
export interface AnyAsync {
  readonly pending: Atom<number>;
  readonly abort: Action<[], void>;
}
