import { batch, untrack } from '@annette/core';
import { transact } from '@annette/core/internal';
import { runQueuedCalls } from './calls.ts';
import type { Home } from './home.ts';

/** Each calls `fn` as one change, and returns its result. They differ in when method calls and rules run. */
export interface CallScopes {
  /** Calls queue. Then one step runs, and the rest stay waiting. */
  step<T>(fn: () => T): T;
  /** Calls run at once. Then everything that waits is reduced. */
  reduce<T>(fn: () => T): T;
  /** Calls queue, and nothing runs. */
  manual<T>(fn: () => T): T;
}

export function bindScopes(home: Home): CallScopes {
  const { network } = home;

  function run<T>(name: string, queueing: boolean, fn: () => T, finish: () => void): T {
    const finishNow = (): void => home.with('queueing', false, finish);
    // Older work keeps changes of its own. Rolled back with this one, a wire that fails would wait for ever.
    const isBusy = untrack(() => network.pending) > 0;
    return batch(() => {
      if (!queueing) runQueuedCalls(home);
      const result = transact(() => {
        const result = home.with('queueing', queueing, fn);
        if (!isBusy) finishNow();
        return result;
      }, name);
      if (isBusy) finishNow();
      return result;
    });
  }

  return {
    step: (fn) => run('scope.step', true, fn, () => network.step({ repeat: false })),
    reduce: (fn) => run('scope.reduce', false, fn, () => network.reduce()),
    manual: (fn) => run('scope.manual', true, fn, () => {}),
  };
}
