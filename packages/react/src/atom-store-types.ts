import type { Atom, Ctx, ExtractAtomValue, NetworkLike, WritableAtom } from '@annette/core';
import type { ComponentType, ReactElement, ReactNode } from 'react';

/** As with `useState`, a function is taken for an updater, so one that is the value must be wrapped. */
type Next<Value> = Exclude<Value, (...args: never) => unknown> | ((previous: Value) => Value);

export type AtomsOf<State> = {
  [K in keyof State]-?: [State[K]] extends [Atom<unknown>]
    ? State[K]
    : WritableAtom<State[K], [Next<State[K]>], void>;
};

type ValueOf<A> = Awaited<ExtractAtomValue<A>>;
type SetterOf<A> =
  A extends WritableAtom<unknown, infer Args, infer Result> ? (...args: Args) => Result : never;
type WritableKey<Atoms> = {
  [K in keyof Atoms]: Atoms[K] extends { write: unknown } ? K : never;
}[keyof Atoms];
type Values<Atoms> = { [K in WritableKey<Atoms>]?: ExtractAtomValue<Atoms[K]> };

/** Which provider a hook reads: a scope's name, or options. */
export type Where = string | { scope?: string; store?: NetworkLike; delay?: number };

/** Options of `createAtomStore`. */
export interface AtomStoreOptions<State, Name extends string, Extra> {
  /** Names the provider and the hook, and the atoms (`name.key`) for storage and devtools. */
  name?: Name;
  /** Milliseconds to wait before rendering a change. */
  delay?: number;
  /** Rendered inside each provider. */
  effect?: ComponentType;
  /** Adds atoms that are derived from the others. */
  extend?: (atoms: AtomsOf<State>) => Extra;
}

/** Props of a store's provider. A prop named after a key is written to that atom whenever it changes. */
export type AtomStoreProviderProps<Atoms> = Values<Atoms> & {
  /** Written once, before the children render. */
  initialValues?: Values<Atoms>;
  /** Lets hooks reach this provider past nearer ones. */
  scope?: string;
  /** The context to use, in place of a new one. */
  store?: NetworkLike;
  children?: ReactNode;
};

/** What `use<Name>Store` returns. Each function in `get`, `set` and `use` is a hook. */
export interface AtomStoreHooks<Atoms> {
  get: { [K in keyof Atoms]: (where?: Where) => ValueOf<Atoms[K]> } & {
    atom: <A extends Atom<unknown>>(atom: A, where?: Where) => ValueOf<A>;
  };
  set: { [K in WritableKey<Atoms>]: (where?: Where) => SetterOf<Atoms[K]> } & {
    atom: <A extends Atom<unknown>>(atom: A, where?: Where) => SetterOf<A>;
  };
  use: { [K in WritableKey<Atoms>]: (where?: Where) => [ValueOf<Atoms[K]>, SetterOf<Atoms[K]>] } & {
    atom: <A extends Atom<unknown>>(atom: A, where?: Where) => [ValueOf<A>, SetterOf<A>];
  };
  store: (where?: Where) => Ctx;
}

type Key<Atoms> = keyof Atoms | Atom<unknown> | null | undefined | '';
type AtomAt<Atoms, K> = K extends keyof Atoms ? Atoms[K] : K extends Atom<unknown> ? K : Atom<undefined>;

/** What `createAtomStore` returns. */
export type AtomStoreApi<Atoms, Name extends string> = {
  [K in `${Capitalize<Name>}Provider`]: (props: AtomStoreProviderProps<Atoms>) => ReactElement;
} & {
  [K in `use${Capitalize<Name>}Store`]: (where?: Where) => AtomStoreHooks<Atoms>;
} & {
  [K in Name extends '' ? 'store' : `${Name}Store`]: { atom: Atoms; name: Name };
} & {
  name: Name;
  /** The atom of a key. An empty key gives an atom that is always undefined. */
  getAtom: <K extends Key<Atoms> = undefined>(key?: K) => AtomAt<Atoms, K>;
  /** A new atom that holds part of a key's value. */
  selectAtom: <K extends Key<Atoms>, T>(
    key: K,
    selector: (value: ExtractAtomValue<AtomAt<Atoms, K>>) => T,
  ) => Atom<T>;
  useAtomValue: <K extends Key<Atoms> = undefined>(key?: K, where?: Where) => ValueOf<AtomAt<Atoms, K>>;
  useSetAtom: <K extends Key<Atoms>>(key: K, where?: Where) => SetterOf<AtomAt<Atoms, K>>;
  useAtom: <K extends Key<Atoms>>(
    key: K,
    where?: Where,
  ) => [ValueOf<AtomAt<Atoms, K>>, SetterOf<AtomAt<Atoms, K>>];
};
