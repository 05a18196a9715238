/** The atoms, actions and hooks that async actions and resources share. */
import { action, type Atom, atom, type Ctx, type Getter, type PrimitiveAtom } from '@annette/core';
import { afterCommit, Atoms, fail } from '@annette/core/internal';
import type { Outcome } from '../activity.ts';
import type { Call } from './call.ts';
import type { Calls, Task } from './task.ts';
import type { AsyncOptions, AsyncState } from './types.ts';

/** Lets a write function find its context. */
export const ctxAtom: Atom<Ctx> = /* @__PURE__ */ atom((_get, { ctx }) => ctx);

export function readOptions(
  maker: string,
  fn: unknown,
  options: string | AsyncOptions<unknown> = {},
): { name: string; initial: unknown } {
  if (typeof fn !== 'function') fail('invalid-argument', `${maker} needs a function, not ${typeof fn}.`);
  const { name, initial }: AsyncOptions<unknown> = typeof options === 'string' ? { name: options } : options;
  return { name: name ?? (fn.name || maker), initial };
}

/** `driver` is read before any of the atoms, and so is observed whenever one of them is. */
export function asyncState(
  task: Task,
  again: (get: Getter) => Promise<unknown>,
  driver?: Atom<unknown>,
): AsyncState<unknown[], unknown, unknown> {
  const { name } = task;
  const view = <T>(label: string, pick: (calls: Calls) => T): Atom<T> => {
    const derived = atom((get, { ctx }) => {
      if (driver) get(driver);
      return pick(task.in(ctx).watch());
    });
    return Object.assign(derived, { debugLabel: `${name}.${label}` });
  };
  const driven = (source: Atom<unknown>): PrimitiveAtom<unknown> =>
    atom(
      (get) => (get(source), get(task.data)),
      (_get, set, update) => set(task.data, update),
    );
  const abortAll = (ctx: Ctx): void => [...task.in(ctx).running].forEach((call) => task.abort(call));
  const on = (hook: unknown, run: (call: Call, outcome: Outcome) => void): (() => void) => {
    if (typeof hook !== 'function') fail('invalid-argument', `A hook of ${name} must be a function.`);
    task.hooks.add(run);
    return () => void task.hooks.delete(run);
  };

  return {
    data: driver ? Atoms.backedBy(driven(driver), task.data) : task.data,
    error: view('error', (calls) => calls.error),
    pending: view('pending', (calls) => calls.running.size),
    ready: view('ready', (calls) => !calls.running.size),
    retries: view('retries', ({ last }) => (last && !last.over ? last.retries : 0)),
    abort: action((get) => afterCommit(() => abortAll(get(ctxAtom))), `${name}.abort`),
    retry: action(again, `${name}.retry`),
    reset: action((get, set) => {
      const ctx = get(ctxAtom);
      set(task.data, () => task.initial);
      afterCommit(() => {
        abortAll(ctx);
        task.in(ctx).error = undefined;
        task.in(ctx).changed();
      });
    }, `${name}.reset`),
    onFulfill: (hook) =>
      on(hook, ({ ctx, args }, outcome) => 'value' in outcome && hook(ctx, outcome.value, args)),
    onReject: (hook) =>
      on(hook, ({ ctx, args }, outcome) => 'error' in outcome && hook(ctx, outcome.error, args)),
    onSettle: (hook) => on(hook, ({ ctx, args }) => hook(ctx, args)),
  };
}
