/** The observable protocol, as RxJS and its kin speak it. */
import { fail } from '@annette/core/internal';

declare global {
  interface SymbolConstructor {
    /** Declared as RxJS declares it. It exists only where something has polyfilled it. */
    readonly observable: symbol;
  }
}

/** Receives what an observable sends. */
export interface ValueObserver<T> {
  next(value: T): void;
  error(error: unknown): void;
  complete(): void;
}

/** Anything with an observable's `subscribe`. */
export type Subscribable<T> =
  | { subscribe(observer: ValueObserver<T>): { unsubscribe(): void } }
  // Inference reads overloads from the last, and RxJS 7 ends with one that takes functions.
  | {
      subscribe(observer: ValueObserver<T>): { unsubscribe(): void };
      subscribe(next: (value: T) => void): { unsubscribe(): void };
    };

/** An observable, or an object that gives one under `Symbol.observable`. */
export type ObservableLike<T> = Subscribable<T> | { [Symbol.observable](): Subscribable<T> };

export function interopKey(): symbol | string {
  return Symbol.observable ?? '@@observable';
}

export function subscribableOf<T>(source: ObservableLike<T>): Subscribable<T> {
  const own = source as Subscribable<T> & Record<string | symbol, (() => Subscribable<T>) | undefined>;
  const found = own?.[interopKey()]?.() ?? own;
  return typeof found?.subscribe === 'function'
    ? found
    : fail('invalid-argument', 'atomWithObservable needs a function that returns an observable.');
}
