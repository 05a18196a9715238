/** What several atom utilities share. */
import {
  type Atom,
  atom,
  type Ctx,
  type Getter,
  isAtom,
  type ReadOptions,
  runWithOwner,
  type WritableAtom,
} from '@annette/core';
import { fail } from '@annette/core/internal';

export type Read<Value, SetSelf = never> = (get: Getter, options: ReadOptions<SetSelf>) => Value;
export type AnyWritable = WritableAtom<unknown, unknown[], unknown>;

/** Lets a write function find its context. */
export const ctxAtom: Atom<Ctx> = /* @__PURE__ */ atom((_get, { ctx }) => ctx);

/** An atom whose value is made once in each context. State kept there is in no journal, so undo passes it by. */
export function perCtx<T>(create: (ctx: Ctx) => T): Atom<T> {
  return atom((_get, { ctx }) => runWithOwner(undefined, () => create(ctx)));
}

export function checkAtom(value: unknown, user: string): void {
  if (!isAtom(value)) fail('invalid-atom', `${user} needs an atom. Make one with atom().`);
}

export function checkFunction(value: unknown, user: string): void {
  if (typeof value !== 'function') fail('invalid-argument', `${user} needs a function, not ${typeof value}.`);
}

export function isWritable(target: Atom<unknown>): target is AnyWritable {
  return !!(target as AnyWritable).write;
}

/** The atom that a write function was called on: a copy of `original`, which has a value of its own, or else that. */
export function ownerOf<A extends Atom<unknown>>(receiver: unknown, original: A): A {
  return isAtom(receiver) && 'init' in receiver ? (receiver as Atom<unknown> as A) : original;
}

export function resolve<T, Next>(update: Next | ((previous: T) => Next), previous: () => T): Next {
  return typeof update === 'function' ? (update as (previous: T) => Next)(previous()) : update;
}

/** A cache with a level for each key. An entry goes when any of its keys does. */
export type Memo = WeakMap<object, unknown>;

/** Returns the same atom for the same arguments, so that a utility can be called while rendering. */
export function memo<T>(cache: Memo, keys: readonly object[], create: () => T): T {
  let found: unknown = cache;
  keys.forEach((key, at) => {
    const level = found as Memo;
    if (!level.has(key)) level.set(key, at === keys.length - 1 ? create() : new WeakMap());
    found = level.get(key);
  });
  return found as T;
}
