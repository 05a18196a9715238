import { type Atom, type Ctx, isAtom, onCleanup, root, type WritableAtom } from '@annette/core';
import { Atoms } from '@annette/core/internal';
import { checkAtom, checkFunction } from '../atoms/support.ts';

/** A context, for as long as one atom has observers in it. */
export interface ConnectedCtx extends Ctx {
  /** Aborted when the last observer leaves. */
  readonly signal: AbortSignal;
  readonly controller: AbortController;
  readonly isConnected: () => boolean;
}

type Trigger = WritableAtom<unknown, [], unknown> & { abort?: WritableAtom<unknown, [], unknown> };

function triggering(trigger: Trigger): (ctx: Ctx) => () => void {
  return (ctx) => {
    ctx.set(trigger);
    return () => trigger.abort && ctx.set(trigger.abort);
  };
}

/**
 * Calls `hook` each time an atom gains its first observer in a context. It may return a cleanup, or be async. Given
 * an action, it calls that, and aborts it at the end. Returns a function that removes the hook and ends its work.
 */
export function onConnect(
  target: Atom<unknown>,
  hook: ((ctx: ConnectedCtx) => unknown) | Trigger,
): () => void {
  checkAtom(target, 'onConnect');
  const start = isAtom(hook) ? triggering(hook as Trigger) : hook;
  checkFunction(start, 'onConnect');
  const open = new Set<() => void>();
  const remove = Atoms.addMountHook(target, (ctx) =>
    root((end) => {
      const controller = new AbortController();
      let connected = true;
      const result = start({ ...ctx, controller, signal: controller.signal, isConnected: () => connected });
      if (typeof result === 'function') onCleanup(result as () => void);
      else if (result instanceof Promise) {
        result.catch((error: Error | undefined) => {
          if (!controller.signal.aborted || error?.name !== 'AbortError') throw error;
        });
      }
      open.add(end);
      onCleanup(() => {
        open.delete(end);
        connected = false;
        controller.abort();
      });
      return end;
    }),
  );
  return () => {
    remove();
    for (const end of open) end();
  };
}

/** Calls `hook` each time an atom loses its last observer in a context. Returns a function that removes it. */
export function onDisconnect(target: Atom<unknown>, hook: (ctx: Ctx) => void): () => void {
  checkAtom(target, 'onDisconnect');
  checkFunction(hook, 'onDisconnect');
  let removed = false;
  const remove = Atoms.addMountHook(target, (ctx) => () => removed || hook(ctx));
  return () => {
    removed = true;
    remove();
  };
}
