import { type Atom, isAtom } from './atom.ts';
import { type Ctx, getDefaultCtx } from './ctx.ts';
import { fail } from '../errors.ts';
import type { Readable } from '../signals/signal.ts';

/** Anything that gives a reactive value: a signal, a computed, an agent, an atom, or a function that reads some. */
export type Source<T> = Readable<T> | Atom<T> | (() => T);

/** Whether `value` is a source. Any object with `value` and `peek` counts as a `Readable`. */
export function isSource(value: unknown): value is Source<unknown> {
  if (typeof value !== 'object' || value === null) return typeof value === 'function';
  return isAtom(value) || (typeof (value as Readable<unknown>).peek === 'function' && 'value' in value);
}

/** Reads a source, and depends on it. An atom is read in `ctx`, or else in the default context. */
export function read<T>(source: Source<T>, ctx?: Ctx): T {
  if (typeof source === 'function') return source();
  if (isAtom(source)) return (ctx ?? getDefaultCtx()).get(source as Atom<T>);
  return isSource(source)
    ? source.value
    : fail('invalid-argument', 'Expected a signal, a computed, an agent, an atom or a function.');
}
