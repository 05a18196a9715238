import { atom, type Ctx, type Getter, onCleanup, signal, type WritableAtom } from '@annette/core';
import { Atoms, currentChange } from '@annette/core/internal';
import { Call } from './call.ts';
import { asyncState, readOptions } from './state.ts';
import { Task } from './task.ts';
import type { AsyncOptions, AsyncState } from './types.ts';

/** An atom of the promise of the latest load, with atoms that say how that stands. Setting it loads again. */
export type Resource<Value, Initial = undefined> = WritableAtom<Promise<Value>, [], Promise<Value>> &
  AsyncState<[], Value, Initial>;

/** What one context knows of a resource, besides its calls. */
class Loads {
  /** Replaced to make the next read load again. */
  readonly turn = signal({});
  /** The turn of the last load. A load in the same turn has other inputs, and so another subject. */
  lastTurn: object | undefined;
  subject = Symbol();
  forced = false;
  observedBefore = false;
}

/**
 * Defines a value that is loaded when it, or one of its atoms, is first read, and again when something that `load`
 * read changes. A load is aborted when a newer one begins, and when the last observer leaves.
 */
export function resource<Value, Initial = undefined>(
  load: (
    get: Getter,
    options: { readonly signal: AbortSignal; readonly ctx: Ctx },
  ) => Value | PromiseLike<Value>,
  options?: string | AsyncOptions<Initial>,
): Resource<Value, Initial> {
  const { name, initial } = readOptions('resource', load, options);
  const task = new Task(name, initial, true, ({ get, signal, ctx }) => load(get, { signal, ctx }));
  const loadsAtom = atom(() => new Loads());

  const again = (get: Getter): Promise<unknown> => {
    const loads = get(loadsAtom);
    loads.forced = true;
    loads.turn.value = {};
    return get(face);
  };

  // An async atom, so that core tracks the inputs, after an `await` too, and no reader sees new inputs beside old status.
  const face: WritableAtom<Promise<unknown>, [], Promise<unknown>> = atom((get, { ctx }) => {
    const loads = get(loadsAtom);
    const turn = loads.turn.value;
    if (turn === loads.lastTurn) loads.subject = Symbol();
    loads.lastTurn = turn;
    const call = new Call(ctx, get, [], currentChange(), loads.forced);
    call.subject = loads.subject;
    loads.forced = false;
    onCleanup(() => task.abort(call));
    task.start(call);
    return call.promise;
  }, again);
  face.debugLabel = name;
  task.outdate = (ctx) => void (ctx.get(loadsAtom).turn.value = {});

  Atoms.addMountHook(face, (ctx) => {
    const loads = ctx.get(loadsAtom);
    const calls = task.in(ctx);
    // Not the first time: a component that suspended mounts just after its load.
    const isDue = calls.last?.over && (calls.error !== undefined || task.isStale?.(calls.last));
    if (loads.observedBefore && isDue) loads.turn.value = {};
    loads.observedBefore = true;
    return () => {
      if (!calls.running.size) return;
      for (const call of [...calls.running]) task.abort(call);
      loads.turn.value = {};
    };
  });
  return task.serve(Object.assign(face, asyncState(task, again, face))) as unknown as Resource<
    Value,
    Initial
  >;
}
