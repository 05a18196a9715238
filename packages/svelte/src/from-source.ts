import {
  type Atom,
  type Ctx,
  type Getter,
  isAgent,
  isAtom,
  isSource,
  type NetworkLike,
  read,
  type Readable,
  type Setter,
  type Signal,
  type Source,
  untrack,
  type WritableAtom,
} from '@annette/core';
import { fail, isTracked, Outsiders, shapeOf } from '@annette/core/internal';
import { deepClone, detach } from './clone.ts';
import { getCtx } from './context.ts';
import { applyChanges, applyPatch, diff } from './diff.ts';
import { subscribeTo } from './store.ts';
import { trackSources } from './track.ts';

/** A source as a rune-like object and as a Svelte store. */
export interface ReadableSource<T> {
  /** Reactive in templates, `$derived` and `$effect`; a tracked value is so property by property. */
  readonly current: T;
  readonly subscribe: (run: (value: T) => void) => () => void;
}

/** A source that can be assigned and bound. */
export interface WritableSource<T> extends ReadableSource<T> {
  current: T;
  readonly set: (value: T) => void;
  readonly update: (updater: (value: T) => T) => void;
}

function writerOf(source: object, ctx: Ctx | undefined): ((value: unknown) => void) | undefined {
  if (isTracked(source)) {
    return (value) => {
      if (value !== source)
        fail('invalid-argument', 'A tracked store cannot be replaced. Assign to its properties.');
    };
  }
  if (isAtom(source)) {
    const target = source as WritableAtom<unknown, [unknown], unknown>;
    return typeof target.write === 'function' ? (value) => ctx!.set(target, value) : undefined;
  }
  for (let owner: object | null = source; owner; owner = Object.getPrototypeOf(owner) as object | null) {
    if (!Object.getOwnPropertyDescriptor(owner, 'value')?.set) continue;
    return (value) => ((source as Signal<unknown>).value = isAgent(source) ? detach(value) : value);
  }
  return undefined;
}

/**
 * Wraps a signal, a computed, an agent, an atom, a route, a tracked store or a function that reads any.
 * An atom is read in the context of `target`, or else in `getCtx()`.
 */
export function fromSource<T>(
  source: Atom<T> & { write: (get: Getter, set: Setter, value: NoInfer<T>) => unknown },
  target?: NetworkLike,
): WritableSource<T>;
export function fromSource<T>(source: Atom<T> | (() => T), target?: NetworkLike): ReadableSource<T>;
export function fromSource<S extends Readable<unknown>>(
  source: S,
): IsWritable<S> extends true ? WritableSource<S['value']> : ReadableSource<S['value']>;
export function fromSource<T extends object>(store: T): WritableSource<T>;
export function fromSource(source: object, target?: NetworkLike): ReadableSource<unknown> {
  trackSources();
  const isStore = isTracked(source);
  if (!isStore && !isSource(source))
    fail(
      'invalid-argument',
      'fromSource needs a signal, a computed, an agent, an atom, a tracked store or a function.',
    );
  const ctx = isAtom(source) ? (target ? Outsiders.ctxOf(target) : getCtx()) : undefined;
  const get = (): unknown => (isStore ? source : read(source as Source<unknown>, ctx));
  const write = writerOf(source, ctx);
  /** The plain value that subscribers last got, and a copy of it as it was then. */
  let lent: { value: unknown; copy: unknown } | undefined;

  function lend(value: unknown): void {
    if (write && lent?.value !== value)
      lent = shapeOf(value) && !isTracked(value) ? { value, copy: deepClone(value) } : undefined;
  }

  // `bind:value={$user.name}` changes the object in place and sets it again, but history holds that object.
  function giveBack(value: unknown): unknown {
    if (!lent || lent.value !== value) return value;
    const made = diff(lent.copy, value);
    applyChanges(value, deepClone(diff(value, lent.copy).changes), (container) => container);
    return applyPatch(value, made);
  }

  const set = (value: unknown): void =>
    write
      ? untrack(() => write(giveBack(value)))
      : fail('invalid-argument', 'This source is read-only. Write to what it is derived from.');
  const update = (updater: (value: unknown) => unknown): void =>
    untrack(() => {
      const value = get();
      lend(value);
      set(updater(value));
    });

  return {
    get current() {
      return get();
    },
    set current(value) {
      set(value);
    },
    subscribe: (run) => subscribeTo(get, (value) => (lend(value), run(value))),
    ...(write && { set, update }),
  };
}

/** Assignability ignores `readonly`, so this compares the two types for identity. */
type IsWritable<S> = { [K in keyof S]: Same<{ [Q in K]: S[K] }, { -readonly [Q in K]: S[K] }> }['value' &
  keyof S];
type Same<A, B> = (<X>() => X extends A ? 1 : 2) extends <X>() => X extends B ? 1 : 2 ? true : false;
