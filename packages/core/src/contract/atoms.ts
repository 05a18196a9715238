/** What the packages that build on atoms need to know of them. */
import { DerivedNode } from '../atoms/derived.ts';
import { asAtom } from '../atoms/node.ts';
import { firstWrite } from '../atoms/store.ts';
import type { Atom } from '../contexts/atom.ts';
import type { Ctx } from '../contexts/ctx.ts';
import { observer } from '../signals/graph.ts';
import { Flag } from '../signals/node.ts';

function add<T>(hooks: Set<T>, hook: T): () => void {
  hooks.add(hook);
  return () => void hooks.delete(hook);
}

/** Adds a hook that is called, under an owner, each time the atom mounts from now on. It may return a cleanup. */
export function addMountHook(atom: Atom<unknown>, hook: (ctx: Ctx) => unknown): () => void {
  return add((asAtom(atom).mountHooks ??= new Set()), hook);
}

/**
 * Adds a hook that is called, in any context, just before a stored atom is written or an observed derived atom
 * is worked out again. The transaction may yet roll back, so the hook must run no user code.
 */
export function addChangeHook(atom: Atom<unknown>, hook: (ctx: Ctx, previous: unknown) => void): () => void {
  return add((asAtom(atom).changeHooks ??= new Set()), hook);
}

/** Adds a hook that is called as an action returns, inside its transaction. */
export function addCallHook(
  atom: Atom<unknown>,
  hook: (ctx: Ctx, result: unknown, args: unknown[]) => void,
): () => void {
  return add((asAtom(atom).callHooks ??= new Set()), hook);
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
    name: node.storedAs,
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
