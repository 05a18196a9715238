/** A framework with a graph of its own, such as Svelte, which wants to depend on what its code reads of ours. */
export interface Outsider {
  /** Whether a read made now may matter to it, and so needs a cell. */
  isListening(): boolean;
  /** Told of every source that is read. Calling `track(source)` under a tracker depends on it. */
  offer<S extends object>(track: (source: S) => void, source: S): void;
  /** Told of each write, which may leave the source as it was or be rolled back. */
  rewrote?(source: object): void;
  /** Calls `fn` without listening. It does listen to its own computeds, should `fn` evaluate any. */
  hide<T>(fn: () => T): T;
}

export let outsider: Outsider | undefined;

/** Sets the one outsider of this process. */
export function setOutsider(next: Outsider | undefined): void {
  outsider = next;
}
