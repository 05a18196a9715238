import { AtomNode, readSelf } from '../atoms/node.ts';
import type { Getter, Setter, WritableAtom } from './atom.ts';

/** A write-only atom that runs as one transaction. */
export type Action<Args extends unknown[], Result> = WritableAtom<null, Args, Result>;

/**
 * Defines a write-only atom whose writes form one named change, and roll back if it throws.
 * Of an async function that covers the part before the first `await`.
 */
export function action<Args extends unknown[], Result>(
  write: (get: Getter, set: Setter, ...args: Args) => Result,
  name: string = write.name || 'action',
): Action<Args, Result> {
  const node = new AtomNode(readSelf, write as AtomNode['write'], true, null);
  node.atomic = true;
  node.debugLabel = name;
  return node as unknown as Action<Args, Result>;
}
