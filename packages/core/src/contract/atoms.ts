/** What the packages that build on atoms need to know of them. */
import { DerivedNode } from '../atoms/derived.ts';
import { asAtom, assignedName, type Hook } from '../atoms/node.ts';
import { firstWrite } from '../atoms/store.ts';
import type { Atom } from '../contexts/atom.ts';
import type { Ctx } from '../contexts/ctx.ts';
import { observer } from '../signals/graph.ts';
import { Flag } from '../signals/node.ts';

/** A copy of an atom shares its lists, so each is replaced and never changed. */
function add(
  atom: Atom<unknown>,
  kind: `${'mount' | 'change' | 'call'}Hooks`,
  hook: Hook<never[]>,
): () => void {
  const node: Partial<Record<typeof kind, readonly Hook<never[]>[]>> = asAtom(atom);
  let removed = false;
  const entry: Hook<never[]> = (...args) => removed || hook(...args);
  node[kind] = [...(node[kind] ?? []), entry];
  return () => {
    removed = true;
    node[kind] = node[kind]!.filter((each) => each !== entry);
  };
}

/** Adds a hook that is called, under an owner, each time the atom mounts from now on. It may return a cleanup. */
export function addMountHook(atom: Atom<unknown>, hook: (ctx: Ctx) => unknown): () => void {
  return add(atom, 'mountHooks', hook);
}

/**
 * Adds a hook that is called, in any context, just before a stored atom is written or an observed derived atom
 * is worked out again. The transaction may yet roll back, so the hook must run no user code.
 */
export function addChangeHook(atom: Atom<unknown>, hook: (ctx: Ctx, previous: unknown) => void): () => void {
  return add(atom, 'changeHooks', hook);
}

/** Adds a hook that is called as an action returns, inside its transaction. */
export function addCallHook(
  atom: Atom<unknown>,
  hook: (ctx: Ctx, result: unknown, args: unknown[]) => void,
): () => void {
  return add(atom, 'callHooks', hook);
}

export interface AtomInfo {
  /** The atom that stores this one's value: itself, or what backs it. Nothing for a derived atom. */
  holder: Atom<unknown> | undefined;
  /** The name and the initial value of that one. */
  name: string | undefined;
  initial: unknown;
  /** Whether `action` made it. */
  isAction: boolean;
}

export function describe(atom: Atom<unknown>): AtomInfo {
  let node = asAtom(atom);
  const isAction = !!node.atomic;
  while (node.backing) node = node.backing;
  return {
    holder: node.stores ? (node as Atom<unknown>) : undefined,
    name: (!node.displaced && assignedName(node)) || node.storedAs,
    initial: node.init,
    isAction,
  };
}

/** Says that `wrapper` keeps its value in `backing`, so that naming the one names the other. Returns `wrapper`. */
export function backedBy<A extends Atom<unknown>>(wrapper: A, backing: Atom<unknown>): A {
  asAtom(wrapper).backing = asAtom(backing);
  return wrapper;
}

/** Whether the running read or write function runs for the first time in its context. Nothing outside one. */
export function isFirstRun(): boolean | undefined {
  return observer instanceof DerivedNode ? !!(observer.flags & Flag.Dirty) : firstWrite;
}
