import { type Action, action, type Ctx, type Getter, type Setter } from '@annette/core';
import { afterCommit, currentChange, fail, onRollback, Owners, transact } from '@annette/core/internal';
import { abortError, Call } from './call.ts';
import { asyncState, ctxAtom, readOptions } from './state.ts';
import { Task } from './task.ts';
import type { AsyncCall, AsyncOptions, AsyncState } from './types.ts';

/** An action that returns a promise, with atoms that say how its calls stand. */
export type AsyncAction<Args extends unknown[], Value, Initial = undefined> = Action<Args, Promise<Value>> &
  AsyncState<Args, Value, Initial>;

function setterOf({ ctx, signal, cause }: Call, name: string): Setter {
  return (target, ...args) => {
    signal.throwIfAborted();
    return transact(() => ctx.set(target, ...args), target.debugLabel ?? name, undefined, cause);
  };
}

/** Ends a call with whatever made it, such as a component. */
function abortWith(signal: AbortSignal, task: Task, call: Call): void {
  const abort = (): void => task.abort(call);
  const forget = (): void => signal.removeEventListener('abort', abort);
  signal.addEventListener('abort', abort);
  call.promise.then(forget, forget);
}

function dispatch(task: Task, ctx: Ctx, get: Getter, args: unknown[], forced: boolean): Promise<unknown> {
  const call = new Call(ctx, get, args, currentChange(), forced);
  const refused = (): boolean => task.strategy === 'first-in-win' && task.in(ctx).running.size > 0;
  if (refused()) call.reject(abortError(task.name));
  else {
    onRollback(() => call.reject(abortError(task.name)));
    task.optimistic?.(call);
    const signal = Owners.callerSignal();
    if (signal) abortWith(signal, task, call);
    // Asked again, since an earlier call in the same transaction has not begun until now.
    afterCommit(() => (refused() || signal?.aborted ? task.abort(call) : task.start(call)));
  }
  return call.promise;
}

/**
 * Defines an action that does async work: `await ctx.set(save, draft)`. The work starts once the transaction of
 * the call has committed. A failure goes to the `error` atom as well as the promise, so awaiting is optional.
 */
export function asyncAction<Args extends unknown[], Value, Initial = undefined>(
  fn: (call: AsyncCall, ...args: Args) => Value | PromiseLike<Value>,
  options?: string | AsyncOptions<Initial>,
): AsyncAction<Args, Value, Initial> {
  const { name, initial } = readOptions('asyncAction', fn, options);
  const task = new Task(name, initial, false, (call) => {
    const { get, signal, ctx } = call;
    return fn({ get, set: setterOf(call, name), signal, ctx }, ...(call.args as Args));
  });
  const again = (get: Getter): Promise<unknown> => {
    const ctx = get(ctxAtom);
    const last =
      task.in(ctx).last ?? fail('nothing-to-retry', `${name} has not been called yet. Call it first.`);
    return dispatch(task, ctx, get, last.args, true);
  };
  const face = action(
    (get, _set, ...args: unknown[]) => dispatch(task, get(ctxAtom), get, args, false),
    name,
  );
  return task.serve(Object.assign(face, asyncState(task, again))) as unknown as AsyncAction<
    Args,
    Value,
    Initial
  >;
}
