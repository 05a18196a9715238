import { type Ctx, runWithOwner } from '@annette/core';

/** The fields that React itself puts on a promise. */
interface Outcome {
  status?: string;
  value?: unknown;
  reason?: unknown;
}

const outcomes = /* @__PURE__ */ new WeakMap<object, Outcome>();
/** One wait for each source in each context, however many renders suspend on it. */
const waits = /* @__PURE__ */ new WeakMap<Ctx, WeakMap<object, { promise: object; over: Promise<void> }>>();

/**
 * Resolves when the promise settles or the source moves on to another. A component that suspends before its first
 * commit is never cleaned up, so this listens to the journal and leaves the source unobserved.
 */
function wait(promise: PromiseLike<unknown>, ctx: Ctx, current: () => unknown): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      stop();
      resolve();
    };
    const check = (): void => {
      try {
        if (current() === promise) return;
      } catch {
        // The next render meets this error.
      }
      end();
    };
    const stop = runWithOwner(undefined, () => ctx.network.subscribe(check));
    const settle = (outcome: Outcome): void => {
      outcomes.set(promise, outcome);
      end();
    };
    promise.then(
      (value) => settle({ status: 'fulfilled', value }),
      (reason: unknown) => settle({ status: 'rejected', reason }),
    );
  });
}

/** The result of a promise that `source` gave. Throws to Suspense until there is one, and its error to a boundary. */
export function suspend(
  promise: PromiseLike<unknown>,
  ctx: Ctx,
  source: object,
  current: () => unknown,
): unknown {
  const outcome = outcomes.get(promise) ?? (promise as Outcome);
  if (outcome.status === 'fulfilled') return outcome.value;
  if (outcome.status === 'rejected') throw outcome.reason;
  if (!waits.has(ctx)) waits.set(ctx, new WeakMap());
  const pending = waits.get(ctx)!;
  if (pending.get(source)?.promise !== promise) {
    const over = wait(promise, ctx, current);
    pending.set(source, { promise, over });
    void over.then(() => pending.get(source)?.over === over && pending.delete(source));
  }
  // Not `use`, which React 18 lacks, and which would hold on to a promise that the source has replaced.
  throw pending.get(source)!.over;
}
