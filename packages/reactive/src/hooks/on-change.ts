import type { Action, Atom, Ctx } from '@annette/core';
import { afterCommit, Atoms, fail } from '@annette/core/internal';
import { checkAtom, checkFunction } from '../atoms/support.ts';
import { listen } from './updates.ts';

export function checkAction(target: Atom<unknown>, user: string): void {
  checkAtom(target, user);
  if (!Atoms.describe(target).isAction)
    fail('invalid-argument', `${user} needs an action, and ${target} is none. Make one with action().`);
}

/**
 * Calls `hook` with the new value and the old after each change to `target`, in any context. A derived atom reports
 * as it does to `onUpdate`. Returns a function that removes the hook.
 */
export function onChange<Value>(
  target: Atom<Value>,
  hook: (ctx: Ctx, value: Value, previous: Value | undefined) => void,
): () => void {
  checkAtom(target, 'onChange');
  checkFunction(hook, 'onChange');
  if (Atoms.describe(target).isAction)
    fail('invalid-argument', `${target} is an action, which has no value. Use onCall.`);
  return listen(target, (ctx, value, previous) =>
    hook(ctx, value as Value, previous?.[0] as Value | undefined),
  );
}

/** Calls `hook` with the result and the arguments of each call that commits, in any context. Returns a function that removes it. */
export function onCall<Args extends unknown[], Result>(
  target: Action<Args, Result>,
  hook: (ctx: Ctx, result: Result, args: Args) => void,
): () => void {
  checkAction(target, 'onCall');
  checkFunction(hook, 'onCall');
  return Atoms.addCallHook(target, (ctx, result, args) =>
    afterCommit(() => hook(ctx, result as Result, args as Args)),
  );
}
