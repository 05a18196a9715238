/** Error boundaries. Apart from the graph, so that a program with none does not carry them. */
import { getOwner, runWithOwner, setRescue } from './graph.ts';
import { type Failure, Flag, type Observer, type Owner } from './node.ts';

const handlers = /* @__PURE__ */ new WeakMap<Owner, (error: unknown) => void>();

function offer(from: Owner | undefined, error: unknown): Failure | undefined {
  for (let owner = from; owner; owner = owner.parent) {
    const handler = handlers.get(owner);
    try {
      if (handler) return void runWithOwner(undefined, () => handler(error));
    } catch (next) {
      error = next;
    }
  }
  return { error };
}

/**
 * Gives `handler` what effects under the current owner throw when they run again. A first run throws to its
 * caller, as ever. What the handler throws goes to the next one up.
 */
export function catchErrors(handler: (error: unknown) => void): void {
  const owner = getOwner();
  if (owner) handlers.set(owner, handler);
  setRescue(offer);
}

/** Gives `error` to the nearest handler at or above `owner`, and throws it if there is none. */
export function raise(owner: Owner | undefined, error: unknown): void {
  const failure = offer(owner, error);
  if (failure) throw failure.error;
}

/** Whether `owner` has ended. */
export function hasEnded(owner: Owner | undefined): boolean {
  return !!owner && !!((owner as Observer).flags & Flag.Disposed);
}
