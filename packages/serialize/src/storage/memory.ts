import type { SyncStringStorage } from './backend.ts';

/** A storage in memory. Those who share one stay in step, as tabs do. */
export function memoryStorage(initial: Record<string, string> = {}): Required<SyncStringStorage> {
  const items = new Map(Object.entries(initial));
  const listeners = new Set<(key: string) => void>();
  // Later, as between tabs, so that a listener never runs inside a writer.
  const changed = (key: string): void => queueMicrotask(() => listeners.forEach((listener) => listener(key)));
  return {
    getItem: (key) => items.get(key) ?? null,
    setItem(key, value) {
      items.set(key, value);
      changed(key);
    },
    removeItem(key) {
      if (items.delete(key)) changed(key);
    },
    subscribe(key, callback) {
      const listener = (other: string): unknown => other === key && callback(items.get(key) ?? null);
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}
