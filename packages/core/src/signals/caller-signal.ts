/** Lets a component abort the async work that it starts, with neither package importing the other. */
let current: AbortSignal | undefined;

/** The signal of whoever is starting work now, if it gave one. */
export function callerSignal(): AbortSignal | undefined {
  return current;
}

/** Calls `fn`. Async actions that it starts are aborted when `signal` is. */
export function withCallerSignal<T>(signal: AbortSignal, fn: () => T): T {
  const outer = current;
  current = signal;
  try {
    return fn();
  } finally {
    current = outer;
  }
}
