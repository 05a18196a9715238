let gestures = 0;

/** The number of the gesture under way, or 0. */
export let gesture = 0;

/**
 * Calls `fn` as one gesture of the user's, such as a click, whose changes a history keeps as one step. It is no
 * transaction: each change commits, is checked and is heard of by itself, under its own name.
 */
export function asGesture<T>(fn: () => T): T {
  const outer = gesture;
  gesture ||= ++gestures;
  try {
    return fn();
  } finally {
    gesture = outer;
  }
}
