let gestures = 0;

/** The number of the gesture under way, or 0. */
export let gesture = 0;

/** Hears of a history group that the gesture's own code opens. It may return a function to call when that closes. */
export let watchGroup: ((commit: () => void) => (() => void) | undefined) | undefined;

/**
 * Calls `fn` as one gesture of the user's, such as a click, whose changes a history keeps as one step. It is no
 * transaction: each change commits, is checked and is heard of by itself, under its own name.
 */
export function asGesture<T>(fn: () => T, watcher?: typeof watchGroup): T {
  const outer = gesture;
  const outerWatcher = watchGroup;
  watchGroup = watcher;
  gesture ||= ++gestures;
  try {
    return fn();
  } finally {
    gesture = outer;
    watchGroup = outerWatcher;
  }
}
