import { computed, onCleanup, read, signal, type Signal, type Source } from '@annette/core';
import { Owners, Tracker } from '@annette/core/internal';

interface Entry {
  readonly matches: Signal<boolean>;
  readers: number;
}

/**
 * Makes a test of whether a key is the selected one. A reader runs again only if its own answer changes, and
 * with the default `match` moving the selection costs the same however many effects ask.
 */
export function createSelector<T, Key = T>(
  source: Source<T>,
  match?: (key: Key, selected: T) => boolean,
): (key: Key) => boolean {
  const selected = computed(() => read(source));
  const test = match ?? ((key: unknown, value: unknown) => key === value);
  const entries = new Map<unknown, Entry>();
  // A signal, so that a rollback takes it back along with the entries.
  const applied = signal<[T] | undefined>(undefined);

  const catchUp = (value: T): void => {
    const last = applied.peek();
    if (last && Object.is(last[0], value)) return;
    applied.value = [value];
    for (const key of match || !last ? entries.keys() : [last[0], value]) {
      const entry = entries.get(key);
      if (entry) entry.matches.value = test(key as Key, value);
    }
  };
  const follow = (): void => catchUp(tracker.track(() => selected.value));
  const tracker = new Tracker(follow);

  return (key) => {
    // A computed can be read halfway through a batch, before the entries are up to date.
    if (!Owners.inEffect()) return computed(() => test(key, selected.value)).value;
    const value = selected.peek();
    if (entries.size) catchUp(value);
    else {
      follow();
      tracker.start();
    }
    const entry = entries.get(key) ?? { matches: signal(test(key, value)), readers: 0 };
    entries.set(key, entry);
    entry.readers++;
    onCleanup(() => {
      if (!--entry.readers) entries.delete(key);
      if (!entries.size) tracker.stop();
    });
    return entry.matches.value;
  };
}
