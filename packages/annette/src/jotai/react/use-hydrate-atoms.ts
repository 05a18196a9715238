import type { WritableAtom } from '@annette/core';
import { transact } from '@annette/core/internal';
import { useStore } from '../react.ts';
import type { StoreOptions } from './provider.ts';

interface HydrateOptions extends StoreOptions {
  /** Writes on every render, not once for each atom. */
  dangerouslyForceHydrate?: boolean;
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- No narrower type admits every writable atom.
type AnyWritable = WritableAtom<any, any[], any>;
type Entry = readonly [AnyWritable, ...unknown[]];

type Fitting<Pair> = Pair extends readonly [WritableAtom<unknown, infer Args, unknown>, ...infer Given]
  ? Given extends Args
    ? Readonly<Pair>
    : never
  : Pair;
type Checked<Entries> = { [K in keyof Entries]: Fitting<Entries[K]> };

const hydrated = /* @__PURE__ */ new WeakMap<object, WeakSet<object>>();

/** Writes starting values during render, once for each atom in a store. That is no undo step. */
export function useHydrateAtoms<Entries extends Entry[]>(
  values: Checked<Entries>,
  options?: HydrateOptions,
): void;
export function useHydrateAtoms<Entries extends Map<AnyWritable, unknown>>(
  values: Entries,
  options?: HydrateOptions,
): void;
export function useHydrateAtoms<Entries extends Iterable<Entry>>(
  values: Checked<Entries>,
  options?: HydrateOptions,
): void;
export function useHydrateAtoms(values: unknown, options?: HydrateOptions): void {
  const store = useStore(options);
  const done = hydrated.get(store) ?? new WeakSet();
  hydrated.set(store, done);
  for (const [target, ...args] of values as Iterable<Entry>) {
    if (done.has(target) && !options?.dangerouslyForceHydrate) continue;
    done.add(target);
    transact(() => store.set(target, ...args), 'hydrate', 'storage');
  }
}
