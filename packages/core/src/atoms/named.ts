/** Atom values by stable name, for storage and replication, which may meet a value before its atom. */
import { transact } from '../journal/transaction.ts';
import type { NetworkLike } from '../net/network.ts';
import { asAtom, type Atom } from './atom.ts';
import { UNWRITTEN, writeCell } from './cell.ts';
import { type Ctx, storeOf } from './ctx.ts';

/** The value of each named atom that has been written. */
export function namedValues(target: NetworkLike): Map<string, unknown> {
  const written = [...storeOf(target).named].filter(([, cell]) => cell.written);
  return new Map(written.map(([name, cell]) => [name, cell.current]));
}

/** Stores a value under a name, bypassing any write function. */
export function setNamedValue(target: NetworkLike, name: string, value: unknown): void {
  const store = storeOf(target);
  transact(() => writeCell(store.net.journal, store.cellNamed(name), value), name);
}

/** Returns a name to its atom's initial value. */
export function resetNamedValue(target: NetworkLike, name: string): void {
  setNamedValue(target, name, UNWRITTEN);
}

/** Says that `wrapper` keeps its value in `backing`, so that naming the one names the other. Returns `wrapper`. */
export function backedBy<A extends Atom<unknown>>(wrapper: A, backing: Atom<unknown>): A {
  asAtom(wrapper).backing = asAtom(backing);
  return wrapper;
}

/** Adds a hook that is called, under an owner, each time the atom mounts from now on. It may return a cleanup. */
export function addMountHook(atom: Atom<unknown>, hook: (ctx: Ctx) => unknown): () => void {
  const hooks = (asAtom(atom).mountHooks ??= new Set()).add(hook);
  return () => void hooks.delete(hook);
}
