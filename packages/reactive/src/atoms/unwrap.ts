import { type Atom, atom, type Readable, type WritableAtom } from '@annette/core';
import { type Loadable, statusOf } from './loadable.ts';
import { type AnyWritable, checkAtom, checkFunction, type Memo, memo } from './support.ts';

/** A value of the source, and the last that was ready before it. */
interface Turn {
  readonly value: unknown;
  readonly status: Readable<Loadable<unknown>> | undefined;
  readonly earlier: unknown;
}

const cache: Memo = /* @__PURE__ */ new WeakMap();
const nothing = (): undefined => undefined;

function latestIn({ value, status, earlier }: Turn): unknown {
  const now = status?.peek();
  return !now ? value : now.state === 'hasData' ? now.data : earlier;
}

/** Derives the result of an async atom. While that is pending it gives what `fallback` makes of the last result. */
export function unwrap<Value, Args extends unknown[], Result>(
  source: WritableAtom<Value, Args, Result>,
): WritableAtom<Awaited<Value> | undefined, Args, Result>;
export function unwrap<Value, Args extends unknown[], Result, Pending>(
  source: WritableAtom<Value, Args, Result>,
  fallback: (previous?: Awaited<Value>) => Pending,
): WritableAtom<Awaited<Value> | Pending, Args, Result>;
export function unwrap<Value>(source: Atom<Value>): Atom<Awaited<Value> | undefined>;
export function unwrap<Value, Pending>(
  source: Atom<Value>,
  fallback: (previous?: Awaited<Value>) => Pending,
): Atom<Awaited<Value> | Pending>;
export function unwrap(
  source: Atom<unknown>,
  fallback: (previous?: unknown) => unknown = nothing,
): Atom<unknown> {
  checkAtom(source, 'unwrap');
  checkFunction(fallback, "unwrap's fallback");
  return memo(cache, [source, fallback], () => {
    const turn = atom((get, { previous }): Turn => {
      const value = get(source);
      return { value, status: statusOf(value), earlier: previous && latestIn(previous as Turn) };
    });
    return atom(
      (get) => {
        const { value, status, earlier } = get(turn);
        const now = status?.value;
        if (now?.state === 'hasError') throw now.error;
        return !now ? value : now.state === 'hasData' ? now.data : fallback(earlier);
      },
      (_get, set, ...args: unknown[]) => set(source as AnyWritable, ...args),
    );
  });
}
