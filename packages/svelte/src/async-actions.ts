import { batch, untrack } from '@annette/core';
import { Transactions } from '@annette/core/internal';
import { loadingField } from './loading.ts';
import { isDestroyed, type Reactor } from './reactor.ts';
import { Results } from './results.ts';

/** Options of `asyncActions`. */
export interface AsyncActionsOptions<T> {
  /** The field that is true while any call is pending. It is never stored. The default is `loading`. */
  loadingKey?: keyof T;
  /** The field that holds the latest failure, or null. The default is `error`. */
  errorKey?: keyof T;
  /** Changes are named `prefix:action:start`, `success` and `end`. The default is `async`. */
  actionPrefix?: string;
  /** The default is true. */
  resetErrorOnStart?: boolean;
}

/** Each action resolves to fields to store, to an updater as `update` takes, or to nothing. */
export type AsyncActions<T> = Record<
  string,
  (...args: never[]) => Promise<Partial<T> | ((state: T) => void) | void>
>;

type Fields = Record<PropertyKey, unknown>;

const isAbort = (error: unknown): boolean => (error as Error | undefined)?.name === 'AbortError';

/**
 * Wraps async functions so that their results are stored, and `loading` and `error` follow them. When calls of one
 * action overlap, an older one overwrites a newer one's field only with a value made from it. Only the
 * result is an undo step.
 */
export function asyncActions<T extends object, Actions extends AsyncActions<T>>(
  reactor: Reactor<T>,
  actions: Actions,
  options: AsyncActionsOptions<T> = {},
): Actions {
  const {
    loadingKey = 'loading',
    errorKey = 'error',
    actionPrefix = 'async',
    resetErrorOnStart = true,
  } = options;
  const state = (): Fields => reactor.peek() as Fields;
  const pending = loadingField(reactor, loadingKey);

  function report(name: string, started: number, error: Fields): void {
    const busy = (pending.count += started) > 0;
    if (isDestroyed(reactor)) return;
    Transactions.outsideUndo(
      () => Object.assign(state(), { [loadingKey]: busy }, error),
      `${actionPrefix}:${name}`,
    );
  }

  function wrap(name: string, action: (...args: never[]) => Promise<unknown>): typeof action {
    const results = new Results();
    let calls = 0;
    /** The newest call that has succeeded or failed. */
    let settled = 0;
    /** Boxed, to tell this action's failure from another's. */
    let failure: { error: unknown } | undefined;

    async function call(args: never[]): Promise<unknown> {
      const id = ++calls;
      results.begin(id);
      let ended = false;
      const end = (error: Fields): void => {
        if (ended) return;
        ended = true;
        report(`${name}:end`, -1, error);
      };
      try {
        report(`${name}:start`, 1, resetErrorOnStart ? { [errorKey]: null } : {});
        const result = await action(...args);
        if (isDestroyed(reactor)) return result;
        const success = `${actionPrefix}:${name}:success`;
        // A function is an updater like any other, and so may return the next state.
        const update = (given: Fields): void =>
          reactor.update((_state) => (result as (state: Fields) => unknown)(given), success);
        const change = results.changeFor(id, typeof result === 'function' ? update : result, state);
        batch(() => {
          reactor.batch(change, success);
          const mended = id > settled && failure && failure.error === state()[errorKey];
          settled = Math.max(settled, id);
          end(mended ? { [errorKey]: null } : {});
        });
        return result;
      } catch (error) {
        if (id > settled && !isAbort(error)) {
          settled = id;
          failure = { error: error instanceof Error ? error : new Error(String(error), { cause: error }) };
          end({ [errorKey]: failure.error });
        } else end({});
        throw error;
      } finally {
        results.end(id);
      }
    }

    return (...args) => {
      const promise = untrack(() => call(args));
      // The state reports the failure, so a caller who does not wait gets no unhandled rejection.
      promise.catch(() => {});
      return promise;
    };
  }

  return Object.fromEntries(
    Object.entries(actions).map(([name, action]) => [name, wrap(name, action)]),
  ) as Actions;
}
