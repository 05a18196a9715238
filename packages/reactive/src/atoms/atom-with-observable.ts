import {
  type Atom,
  atom,
  type Getter,
  onCleanup,
  onObserved,
  runWithOwner,
  signal,
  type Signal,
  type WritableAtom,
} from '@annette/core';
import { fail } from '@annette/core/internal';
import { type ObservableLike, type Subscribable, subscribableOf } from './observable.ts';
import { checkFunction } from './support.ts';

type SubjectLike<T> = ObservableLike<T> & { next(value: T): void };

/** Options of `atomWithObservable`. */
export interface ObservableAtomOptions<Data> {
  /** The value until the first arrives, or a function that makes it. With none, the atom is a promise until then. */
  initialValue?: Data | (() => Data);
  /** Unsubscribes after this many milliseconds if the atom was read but never observed. */
  unstable_timeout?: number;
}

type WithInitial<Data> = ObservableAtomOptions<Data> & { initialValue: Data | (() => Data) };
type Outcome = { value: unknown } | { error: unknown };

/** One observable, as one context sees it. */
class Feed {
  readonly outcome: Signal<Outcome>;
  private first: { resolve(value: unknown): void; reject(error: unknown): void } | undefined;
  private subscription: { unsubscribe(): void } | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private observed = false;

  constructor(
    readonly source: Subscribable<unknown> & Partial<SubjectLike<unknown>>,
    private readonly options: ObservableAtomOptions<unknown>,
  ) {
    const { initialValue } = options;
    let value: unknown = typeof initialValue === 'function' ? initialValue() : initialValue;
    if (!('initialValue' in options)) {
      const promise = new Promise((resolve, reject) => (this.first = { resolve, reject }));
      // Readers get the error from the atom too.
      promise.catch(() => {});
      value = promise;
    }
    this.outcome = signal({ value });
    onObserved(this.outcome, () => {
      this.observed = true;
      this.start();
      return () => this.stop();
    });
    // Not left to mounting: a component that suspends on the first value has not mounted.
    this.start();
  }

  start(): void {
    clearTimeout(this.timer);
    this.subscription ??= this.source.subscribe({
      next: (value) => this.receive({ value }),
      error: (error) => this.receive({ error }),
      complete() {},
    });
    const { unstable_timeout: timeout } = this.options;
    if (timeout && !this.observed) this.timer = setTimeout(() => this.stop(), timeout);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.observed = false;
    this.subscription?.unsubscribe();
    this.subscription = undefined;
  }

  private receive(outcome: Outcome): void {
    if ('error' in outcome) this.first?.reject(outcome.error);
    else this.first?.resolve(outcome.value);
    this.first = undefined;
    this.outcome.value = outcome;
  }
}

/** Makes an atom that follows an observable. If that is a subject, setting the atom calls its `next`. */
export function atomWithObservable<Data>(
  getObservable: (get: Getter) => SubjectLike<Data>,
  options: WithInitial<Data>,
): WritableAtom<Data, [Data], void>;
export function atomWithObservable<Data>(
  getObservable: (get: Getter) => SubjectLike<Data>,
  options?: ObservableAtomOptions<Data>,
): WritableAtom<Data | Promise<Data>, [Data], void>;
export function atomWithObservable<Data>(
  getObservable: (get: Getter) => ObservableLike<Data>,
  options: WithInitial<Data>,
): Atom<Data>;
export function atomWithObservable<Data>(
  getObservable: (get: Getter) => ObservableLike<Data>,
  options?: ObservableAtomOptions<Data>,
): Atom<Data | Promise<Data>>;
export function atomWithObservable(
  getObservable: (get: Getter) => ObservableLike<unknown>,
  options: ObservableAtomOptions<unknown> = {},
): Atom<unknown> {
  checkFunction(getObservable, 'atomWithObservable');
  if (typeof options !== 'object' || options === null)
    fail('invalid-argument', 'atomWithObservable takes options second. Pass { initialValue }.');
  const current = atom((get) => {
    const source = subscribableOf(getObservable(get));
    const feed = runWithOwner(undefined, () => new Feed(source, options));
    onCleanup(() => feed.stop());
    return feed;
  });
  return atom(
    (get) => {
      const outcome = get(current).outcome.value;
      if ('error' in outcome) throw outcome.error;
      return outcome.value;
    },
    (get, _set, value: unknown) => {
      const feed = get(current);
      if (!feed.source.next)
        fail('read-only-atom', 'This atom follows an observable that has no next(). Give it a subject.');
      feed.start();
      feed.source.next(value);
    },
  );
}
