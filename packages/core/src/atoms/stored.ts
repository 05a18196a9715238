/** Atoms seen from below their read and write functions, for tools that explain or restore a context. */
import { transact } from '../journal/transaction.ts';
import type { NetworkLike } from '../net/network.ts';
import { Observer, type Source } from '../signals/graph.ts';
import { untrack } from '../signals/owner.ts';
import { asAtom, type Atom } from './atom.ts';
import { AtomCell, writeCell } from './cell.ts';
import { storeOf } from './ctx.ts';

/** The value that an atom holds itself. */
export function storedValue(target: NetworkLike, atom: Atom<unknown>): unknown {
  return storeOf(target).cellOf(asAtom(atom)).current;
}

/** Stores a value, bypassing any write function. */
export function setStoredValue(target: NetworkLike, atom: Atom<unknown>, value: unknown): void {
  const store = storeOf(target);
  transact(() => writeCell(store.net.journal, store.cellOf(asAtom(atom)), value), 'set');
}

/** The atoms with a value of their own that `atom` reads, at any remove. It is first worked out only if `force`. */
export function storedSources(target: NetworkLike, atom: Atom<unknown>, force: boolean): Atom<unknown>[] {
  const store = storeOf(target);
  const top = store.nodeOf(atom);
  try {
    if (force || (top instanceof Observer && top.firstDep)) untrack(() => store.get(atom));
  } catch {
    // An atom that fails has sources too.
  }
  const nodes = new Set<Source>([top]);
  for (const node of nodes) {
    for (let dep = (node as Observer).firstDep; dep; dep = dep.nextDep) nodes.add(dep.source);
  }
  return [...nodes].flatMap((node) => (node instanceof AtomCell ? node.atom : []));
}
