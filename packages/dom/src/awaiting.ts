/** Promises in bindings. */
import { getOwner, onCleanup, type Owner, signal, type Signal } from '@annette/core';
import { Atoms, isThenable } from '@annette/core/internal';
import type { Task } from './phase.ts';

/** What the views inside a `Suspense` share. */
export interface Boundary {
  readonly outer: Boundary | undefined;
  /** How many of them wait for a promise. */
  readonly pending: Signal<number>;
  /** While they are out of the page: the refs and hooks that wait for it. */
  held: Task[] | undefined;
}

const bells = /* @__PURE__ */ new WeakMap<PromiseLike<unknown>, Signal<boolean>>();
/** For each binding, the last result of each of its sources. */
const results = /* @__PURE__ */ new WeakMap<Owner, WeakMap<object, unknown>>();

function bellOf(promise: PromiseLike<unknown>): Signal<boolean> {
  const known = bells.get(promise);
  if (known) return known;
  const bell = signal(false);
  const ring = (outcome: { value: unknown } | { error: unknown }): void => {
    Atoms.outcomes.set(promise, outcome);
    bell.value = true;
  };
  bells.set(promise, bell);
  promise.then(
    (value) => ring({ value }),
    (error: unknown) => ring({ error }),
  );
  return bell;
}

export function isPending(value: unknown): boolean {
  return isThenable(value) && !Atoms.outcomes.has(value);
}

/** The result of the promise that `source` gave. Until there is one, the binding keeps its last and holds the boundary. */
export function resultOf(
  promise: PromiseLike<unknown>,
  source: object,
  boundary: Boundary | undefined,
): unknown {
  const binding = getOwner() ?? { parent: undefined };
  const last = results.get(binding) ?? new WeakMap<object, unknown>();
  results.set(binding, last);
  const outcome = Atoms.outcomes.get(promise);
  if (outcome) {
    if ('error' in outcome) throw outcome.error;
    last.set(source, outcome.value);
  } else {
    void bellOf(promise).value;
    if (boundary) {
      const { pending } = boundary;
      pending.value = pending.peek() + 1;
      onCleanup(() => (pending.value = pending.peek() - 1));
    }
  }
  return last.get(source);
}
