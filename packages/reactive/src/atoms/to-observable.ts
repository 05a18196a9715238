import {
  computed,
  type Ctx,
  effect,
  isSource,
  read,
  root,
  runWithOwner,
  snapshot,
  type Source,
} from '@annette/core';
import { fail, isTracked } from '@annette/core/internal';
import { interopKey, type ValueObserver } from './observable.ts';

/** An observable that RxJS's `from` accepts. */
export interface SourceObservable<T> {
  subscribe(observer: Partial<ValueObserver<T>> | ((value: T) => void)): { unsubscribe(): void };
  [Symbol.observable](): SourceObservable<T>;
}

/**
 * Makes an observable that sends a source's value on subscribing and after each change, and ends if the source
 * throws. A tracked value is sent as a snapshot. An atom is read in `ctx`, or else in the default context.
 */
export function toObservable<T>(source: Source<T>, ctx?: Ctx): SourceObservable<T> {
  if (!isSource(source))
    fail('invalid-argument', 'toObservable needs a signal, a computed, an agent, an atom or a function.');
  const current = computed(() => {
    const value = read(source, ctx);
    return isTracked(value) ? snapshot(value) : value;
  });
  const subscribe: SourceObservable<T>['subscribe'] = (target) => {
    const observer = typeof target === 'function' ? { next: target } : target;
    return root((unsubscribe) => {
      effect(() => {
        let value: T;
        try {
          value = current.value;
        } catch (error) {
          unsubscribe();
          if (!observer.error) throw error;
          return void runWithOwner(undefined, () => observer.error!(error));
        }
        runWithOwner(undefined, () => observer.next?.(value));
      });
      return { unsubscribe };
    });
  };
  const observable = { subscribe, [interopKey()]: () => observable } as unknown as SourceObservable<T>;
  return observable;
}
