import type { Atom, Ctx, ExtractAtomArgs, Network, WritableAtom } from '@annette/core';
import { type StoreOptions, useStores } from './provider.ts';
import { duringRender } from './watch.ts';

interface HydrateOptions extends StoreOptions {
  /** Writes on every render, not once for each atom. */
  dangerouslyForceHydrate?: boolean;
}

type Entry = readonly [Atom<unknown>, ...unknown[]];

type Checked<Entries> = {
  [K in keyof Entries]: Entries[K] extends readonly [infer A, ...unknown[]]
    ? readonly [A, ...ExtractAtomArgs<A>]
    : never;
};

const hydrated = /* @__PURE__ */ new WeakMap<Network, WeakSet<object>>();

function hydrate(ctx: Ctx, entries: Entry[], force: boolean | undefined): void {
  const done = hydrated.get(ctx.network) ?? new WeakSet();
  hydrated.set(ctx.network, done);
  const due = entries.filter(([target]) => force || !done.has(target));
  if (!due.length) return;
  const write = (): void => {
    for (const [target, ...args] of due)
      ctx.set(target as WritableAtom<unknown, unknown[], unknown>, ...args);
  };
  duringRender(() => ctx.network.transaction(write, { name: 'hydrate', origin: 'storage' }));
  for (const [target] of due) done.add(target);
}

/** Writes starting values during render, once for each atom in a context. That is no undo step. */
export function useHydrateAtoms<const Entries extends readonly Entry[]>(
  values: Entries & NoInfer<Checked<Entries>>,
  options?: HydrateOptions,
): void;
export function useHydrateAtoms(values: Iterable<Entry> & { length?: never }, options?: HydrateOptions): void;
export function useHydrateAtoms(values: Iterable<Entry>, options?: HydrateOptions): void {
  const { ctx, serverCtx } = useStores(options);
  const entries = [...values];
  if (serverCtx) hydrate(serverCtx, entries, options?.dangerouslyForceHydrate);
  hydrate(ctx, entries, options?.dangerouslyForceHydrate);
}
