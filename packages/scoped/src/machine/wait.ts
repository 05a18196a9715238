import { effect, runWithOwner, untrack } from '@annette/core';

/** Calls `then` once, as soon as the reactive `isDue` holds. It has no owner, and returns a function that gives up. */
export function waitUntil(isDue: () => boolean, then: () => void): () => void {
  let isOver = false;
  let stop: (() => void) | undefined = undefined;
  const check = (): void => {
    if (!isDue()) return;
    isOver = true;
    stop?.();
    runWithOwner(undefined, () => untrack(then));
  };
  stop = runWithOwner(undefined, () => effect(check));
  if (isOver) stop();
  return stop;
}
