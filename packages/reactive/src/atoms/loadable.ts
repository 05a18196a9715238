import { type Atom, atom, type Readable, signal } from '@annette/core';
import { checkAtom, type Memo, memo } from './support.ts';

/** Where a value that may be a promise stands. */
export type Loadable<Value> =
  { state: 'loading' } | { state: 'hasError'; error: unknown } | { state: 'hasData'; data: Awaited<Value> };

const LOADING = { state: 'loading' } as const;
const cache: Memo = /* @__PURE__ */ new WeakMap();
const statuses = /* @__PURE__ */ new WeakMap<object, Readable<Loadable<unknown>>>();

/** The state of a promise, as a signal. Nothing for any other value. */
export function statusOf(value: unknown): Readable<Loadable<unknown>> | undefined {
  const promise = value as PromiseLike<unknown>;
  if (typeof promise?.then !== 'function') return undefined;
  if (!statuses.has(promise)) {
    const status = signal<Loadable<unknown>>(LOADING);
    statuses.set(promise, status);
    promise.then(
      (data) => void (status.value = { state: 'hasData', data }),
      (error: unknown) => void (status.value = { state: 'hasError', error }),
    );
  }
  return statuses.get(promise);
}

/** Derives the state of an async atom, so that reading it neither waits nor throws. */
export function loadable<Value>(source: Atom<Value>): Atom<Loadable<Value>> {
  checkAtom(source, 'loadable');
  return memo(cache, [source], () =>
    atom((get) => {
      try {
        const data = get(source);
        return statusOf(data)?.value ?? { state: 'hasData', data };
      } catch (error) {
        return { state: 'hasError', error };
      }
    }),
  ) as Atom<Loadable<Value>>;
}
