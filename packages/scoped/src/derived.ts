import { computed, createCtx, isAtom, type Network, read, type Readable, type Source } from '@annette/core';

type ValuesOf<S> = { [K in keyof S]: S[K] extends Source<infer T> ? T : never };

/** Makes a lazy, cached value. Sources are agents, signals, functions, or atoms, which are read in this network. */
export interface Derive {
  <T>(compute: () => T): Readable<T>;
  <const S extends readonly Source<unknown>[], T>(
    sources: S,
    compute: (...values: ValuesOf<S>) => T,
  ): Readable<T>;
  <V, T>(source: Source<V>, compute: (value: V) => T): Readable<T>;
}

export function bindDerived(network: Network): Derive {
  const get = (source: Source<unknown>): unknown =>
    read(source, isAtom(source) ? createCtx(network) : undefined);
  return ((sources: Source<unknown> | Source<unknown>[], compute = (value?: unknown) => value) => {
    const list = Array.isArray(sources) ? sources : [sources];
    return computed(() => compute(...list.map(get)));
  }) as Derive;
}
