/** Work that is written once, and runs at once on a synchronous storage and waits on any other. */
import { isThenable } from '@annette/core/internal';
import type { MaybeAsync } from './backend.ts';

export type Steps<T = void> = Generator<unknown, T, unknown>;

/** `await`, for steps. */
export function* wait<T>(value: MaybeAsync<T>): Steps<T> {
  return (isThenable(value) ? yield value : value) as T;
}

export function run<T>(steps: Steps<T>): MaybeAsync<T> {
  const go = (next: IteratorResult<unknown, T>): MaybeAsync<T> =>
    next.done
      ? next.value
      : (next.value as PromiseLike<unknown>).then(
          (value) => go(steps.next(value)),
          (error: unknown) => go(steps.throw(error)),
        );
  return go(steps.next());
}

/** For work that is only tidying, or only a second copy. Returns whether it succeeded. */
export function* attempt(steps: Steps<unknown>): Steps<boolean> {
  try {
    yield* steps;
    return true;
  } catch {
    return false;
  }
}

/** Calls `task` later, without keeping a process alive for it. */
export function later(task: () => void, delay: number): () => void {
  const timer = setTimeout(task, delay);
  (timer as { unref?(): void }).unref?.();
  return () => clearTimeout(timer);
}

export function* all<T>(values: MaybeAsync<T>[]): Steps<T[]> {
  return values.some(isThenable) ? yield* wait(Promise.all(values)) : (values as T[]);
}

/** As a routine, so that `attempt` also catches what a synchronous storage throws. */
export function* put(
  target: { put(key: string, text: string | null): MaybeAsync<unknown> },
  key: string,
  text: string | null,
): Steps {
  yield* wait(target.put(key, text));
}
