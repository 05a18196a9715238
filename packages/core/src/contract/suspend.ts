/** Suspense, for every entry that has React hooks. */
import { type Outcome, outcomes } from '../common/outcomes.ts';
import { isThenable } from '../common/thenable.ts';
import { ComputedNode } from '../signals/computed.ts';
import { Glance } from '../signals/glance.ts';
import { refresh } from '../signals/graph.ts';

/** What React itself has noted on a promise. */
function outcomeByReact(promise: {
  status?: string;
  value?: unknown;
  reason?: unknown;
}): Outcome | undefined {
  if (promise.status === 'fulfilled') return { value: promise.value };
  return promise.status === 'rejected' ? { error: promise.reason } : undefined;
}

/** One wait for each source in each context, however many renders suspend on it. */
const waits = /* @__PURE__ */ new WeakMap<
  object,
  WeakMap<object, { promise: object; over: Promise<void> }>
>();

/**
 * Resolves when the promise settles or `current` gives another. A component that suspends before its first commit is
 * never cleaned up, so this only glances at the source, which mounts nothing.
 */
function wait(promise: PromiseLike<unknown>, current: () => unknown): Promise<void> {
  return new Promise((resolve) => {
    const latest = new ComputedNode(current);
    const glance = new Glance(() => {
      if (!outcomes.has(promise)) {
        refresh(latest);
        if (latest.current === promise) return latest;
      }
      resolve();
    });
    const settle = (outcome: Outcome): void => {
      outcomes.set(promise, outcome);
      glance.wake();
    };
    promise.then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    );
    glance.wake();
  });
}

/**
 * Gives `value`, or its result if it is a promise. Throws to Suspense until there is one, and its error to a boundary.
 * `current` reads again what `source` gives in `ctx`.
 */
export function suspend(value: unknown, ctx: object, source: object, current: () => unknown): unknown {
  if (!isThenable(value)) return value;
  const outcome = outcomes.get(value) ?? outcomeByReact(value as object);
  if (outcome && 'error' in outcome) throw outcome.error;
  if (outcome) return outcome.value;
  const pending = waits.get(ctx) ?? new WeakMap();
  waits.set(ctx, pending);
  if (pending.get(source)?.promise !== value) {
    const over = wait(value, current);
    pending.set(source, { promise: value, over });
    void over.then(() => pending.get(source)?.over === over && pending.delete(source));
  }
  // Not `use`, which React 18 lacks, and which would hold on to a promise that the source has replaced.
  throw pending.get(source)!.over;
}
