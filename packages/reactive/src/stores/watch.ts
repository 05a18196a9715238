import { runWithOwner, snapshot } from '@annette/core';
import { isTracked } from '@annette/core/internal';

/** Hears of a change. Objects arrive as snapshots, so the old one really is old. */
export type ValueListener<T> = (value: T, previous: T) => void;

/** The body of an effect that calls `listener` when what `look` returns, or anything inside it, changes. */
export function watcher<T>(look: () => T, listener: ValueListener<T>): () => void {
  let last: [T] | undefined;
  return () => {
    const found = look();
    const value = isTracked(found) ? snapshot(found) : found;
    const previous = last;
    last = [value];
    if (previous && !Object.is(previous[0], value))
      runWithOwner(undefined, () => listener(value, previous[0]));
  };
}
