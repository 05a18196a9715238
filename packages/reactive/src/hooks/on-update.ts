import { type Action, type Atom, type Ctx, isAtom, type WritableAtom } from '@annette/core';
import { checkAtom, checkFunction } from '../atoms/support.ts';
import { listen } from './updates.ts';

type UpdateHook<Value> = ((ctx: Ctx, value: Value) => void) | WritableAtom<unknown, [Value], unknown>;

/**
 * Calls `hook`, or sets it if it is an atom, after each change to `target` in any context. An action reports the
 * result of each call. A derived atom reports only while observed, unless `map`, `combine` or `debounce` made it.
 * Returns a function that removes the hook.
 */
export function onUpdate<Args extends unknown[], Result>(
  target: Action<Args, Result>,
  hook: UpdateHook<NoInfer<Result>>,
): () => void;
export function onUpdate<Value>(target: Atom<Value>, hook: UpdateHook<NoInfer<Value>>): () => void;
export function onUpdate(target: Atom<unknown>, hook: UpdateHook<unknown>): () => void {
  checkAtom(target, 'onUpdate');
  if (!isAtom(hook)) checkFunction(hook, 'onUpdate');
  return listen(target, (ctx, value) =>
    typeof hook === 'function' ? hook(ctx, value) : ctx.set(hook, value),
  );
}
