import { effect, runWithOwner, snapshot, untrack } from '@annette/core';

/** Svelte's store contract: calls `run` now, and after any change to the value or inside it. */
export function subscribeTo<T>(read: () => T, run: (value: T) => void): () => void {
  // Svelte decides when a subscription ends, whichever of our effects happens to be running.
  return runWithOwner(undefined, () =>
    effect(() => {
      const value = read();
      snapshot(value);
      untrack(() => run(value));
    }),
  );
}
