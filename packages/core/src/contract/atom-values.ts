/** Atoms seen from below their read and write functions, for what stores, sends, explains or restores a context. */
import { ABSENT } from '../absent.ts';
import { AtomCell, writeCell } from '../atoms/cell.ts';
import { asAtom } from '../atoms/node.ts';
import type { Atom } from '../contexts/atom.ts';
import { storeOf } from '../contexts/ctx.ts';
import { transact } from '../journal/transaction.ts';
import type { NetworkLike } from '../net/network.ts';
import { Observer, type Source } from '../signals/node.ts';
import { untrack } from '../signals/owner.ts';

/** The value of each named atom that has been written. */
export function namedValues(target: NetworkLike): Map<string, unknown> {
  const written = [...storeOf(target).named].filter(([, cell]) => cell.written);
  return new Map(written.map(([name, cell]) => [name, cell.current]));
}

/** The value of each named atom that has been used, written or not. */
export function declaredValues(target: NetworkLike): Map<string, unknown> {
  return new Map([...storeOf(target).named].map(([name, cell]) => [name, cell.current]));
}

/** The value under a name, or `ABSENT` while it has not been written. */
export function namedValue(target: NetworkLike, name: string): unknown {
  const cell = storeOf(target).named.get(name);
  return cell ? cell.state : ABSENT;
}

/** Stores a value under a name, even before there is an atom. `ABSENT` returns it to its atom's initial value. */
export function setNamedValue(target: NetworkLike, name: string, value: unknown): void {
  transact(() => writeCell(storeOf(target).cellNamed(name), value), name);
}

/** The value that an atom holds itself. */
export function storedValue(target: NetworkLike, atom: Atom<unknown>): unknown {
  return storeOf(target).cellOf(asAtom(atom)).current;
}

export function setStoredValue(target: NetworkLike, atom: Atom<unknown>, value: unknown): void {
  transact(() => writeCell(storeOf(target).cellOf(asAtom(atom)), value), 'set');
}

/** Sets what an atom starts as in one context. It is no change, so it must come before anything reads the value. */
export function seed(target: NetworkLike, atom: Atom<unknown>, value: unknown): void {
  storeOf(target).cellOf(asAtom(atom)).seed(value);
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
  return [...nodes].flatMap((node) => (node instanceof AtomCell ? (node.atom as Atom<unknown>) : []));
}
