import {
  type Atom,
  atom,
  type Ctx,
  type ExtractAtomArgs,
  type ExtractAtomResult,
  type ExtractAtomValue,
  type Getter,
  isAtom,
  isSource,
  type PrimitiveAtom,
  type RESET,
  type SetStateAction,
  type WritableAtom,
} from '@annette/core';
import { fail } from '@annette/core/internal';
import { type DependencyList, useCallback, useMemo } from 'react';
import { hooks, type StoreOptions, useStores } from './provider.ts';
import { useSource, type ValueOptions } from './use-value.ts';

/** A mapped type, since `this` in `pipe` keeps a generic look-up of atoms from extending `Atom` itself. */
type AnyAtom = Omit<Atom<unknown>, 'name'>;
type AnyWritable = WritableAtom<unknown, unknown[], unknown>;

/** Reads an atom, and renders again when it changes. A promise suspends. */
export function useAtomValue<Value>(target: Atom<Value>, options?: ValueOptions<Value>): Awaited<Value>;
export function useAtomValue<A extends AnyAtom>(
  target: A,
  options?: ValueOptions<ExtractAtomValue<A>>,
): Awaited<ExtractAtomValue<A>>;
export function useAtomValue(target: Atom<unknown>, options?: ValueOptions<unknown>): unknown {
  return useSource(useStores(options), target, undefined, options);
}

/** A stable function that writes an atom. The component does not subscribe. */
export function useSetAtom<Args extends unknown[], Result>(
  target: WritableAtom<unknown, Args, Result>,
  options?: StoreOptions,
): (...args: Args) => Result {
  return hooks.useSetAtom(target, options);
}

function define(from: unknown): Atom<unknown> {
  if (isAtom(from)) return from;
  if (typeof from === 'object' && isSource(from))
    fail('invalid-argument', 'useAtom was given a signal or an agent. Read that with useValue.');
  if (typeof from === 'function' && from.constructor.name === 'AsyncFunction') {
    fail(
      'invalid-argument',
      'An inline atom cannot be async: React forgets it on suspending, and it would start over for ever. Define it outside the component.',
    );
  }
  return atom(from);
}

/**
 * Returns `[value, set, atom, ctx]`. Given a read function or a plain value in place of an atom, it defines an atom
 * for this component, and a new one when `deps` change. With `subscribe` false, changes render nothing.
 */
export function useAtom<Value, Args extends unknown[], Result>(
  target: WritableAtom<Value, Args, Result>,
  options?: ValueOptions<Value> | DependencyList,
  subscribe?: boolean,
): [Awaited<Value>, (...args: Args) => Result, WritableAtom<Value, Args, Result>, Ctx];
export function useAtom<Value>(
  target: Atom<Value> | ((get: Getter) => Value),
  options?: ValueOptions<Value> | DependencyList,
  subscribe?: boolean,
): [Awaited<Value>, never, Atom<Value>, Ctx];
export function useAtom<A extends AnyAtom & { write: (...args: never) => unknown }>(
  target: A,
  options?: ValueOptions<ExtractAtomValue<A>> | DependencyList,
  subscribe?: boolean,
): [Awaited<ExtractAtomValue<A>>, (...args: ExtractAtomArgs<A>) => ExtractAtomResult<A>, A, Ctx];
export function useAtom<A extends AnyAtom>(
  target: A,
  options?: ValueOptions<ExtractAtomValue<A>> | DependencyList,
  subscribe?: boolean,
): [Awaited<ExtractAtomValue<A>>, never, A, Ctx];
export function useAtom<Value>(
  initial: Value,
  options?: ValueOptions<Value> | DependencyList,
  subscribe?: boolean,
): [Value, (next: SetStateAction<Value>) => void, PrimitiveAtom<Value>, Ctx];
export function useAtom(
  from: unknown,
  second?: ValueOptions<unknown> | DependencyList,
  subscribe = true,
): [unknown, unknown, Atom<unknown>, Ctx] {
  const deps = Array.isArray(second) ? (second as DependencyList) : undefined;
  const options = deps ? undefined : (second as ValueOptions<unknown> | undefined);
  const stores = useStores(options);
  const { ctx } = stores;
  // With no list, a function is followed from render to render, so that it never sees old props.
  const identity = isAtom(from) || (!deps && typeof from === 'function') ? from : undefined;
  const [target, set] = useMemo(() => {
    const target = define(from);
    return [target, (...args: unknown[]) => ctx.set(target as AnyWritable, ...args)] as const;
  }, [ctx, identity, ...(deps ?? [])]);
  return [useSource(stores, target, undefined, options, subscribe), set, target, ctx];
}

/** A stable function that writes `RESET` to an atom. */
export function useResetAtom<Result>(
  target: WritableAtom<unknown, [typeof RESET], Result>,
  options?: StoreOptions,
): () => Result {
  return hooks.useResetAtom(target, options);
}

/** `useReducer` over an atom. */
export function useReducerAtom<Value, Action>(
  target: PrimitiveAtom<Value>,
  reducer: (value: Value, action: Action) => Value,
  options?: StoreOptions,
): [Awaited<Value>, (action: Action) => void] {
  const [value, set] = useAtom(target, options);
  return [value, useCallback((action) => set((previous) => reducer(previous, action)), [set, reducer])];
}
