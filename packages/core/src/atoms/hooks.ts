/** What the packages that build on atoms need to know of them. */
import { Flag, observer } from '../signals/graph.ts';
import { asAtom, type Atom } from './atom.ts';
import type { Ctx } from './ctx.ts';
import { DerivedNode } from './derived.ts';
import { firstWrite } from './store.ts';

/**
 * Adds a hook that is called, in any context, just before a stored atom is written or an observed derived atom
 * is worked out again. The transaction may yet roll back, so the hook must run no user code.
 */
export function addChangeHook(atom: Atom<unknown>, hook: (ctx: Ctx, previous: unknown) => void): () => void {
  const hooks = (asAtom(atom).changeHooks ??= new Set()).add(hook);
  return () => void hooks.delete(hook);
}

/** Adds a hook that is called with the result of an action, once the call has committed. */
export function addCallHook(atom: Atom<unknown>, hook: (ctx: Ctx, result: unknown) => void): () => void {
  const hooks = (asAtom(atom).callHooks ??= new Set()).add(hook);
  return () => void hooks.delete(hook);
}

/** Whether `action` made this atom. */
export function isAction(atom: Atom<unknown>): boolean {
  return !!asAtom(atom).atomic;
}

/** The atom that stores this one's value: itself, or what backs it. Nothing for a derived atom. */
export function holderOf(atom: Atom<unknown>): Atom<unknown> | undefined {
  let node = asAtom(atom);
  while (node.backing) node = node.backing;
  return node.stores ? node : undefined;
}

/** Whether the running read or write function runs for the first time in its context. Nothing outside one. */
export function isFirstRun(): boolean | undefined {
  return observer instanceof DerivedNode ? !!(observer.flags & Flag.Dirty) : firstWrite;
}
