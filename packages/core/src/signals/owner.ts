import { batched, getOwner, observer, runWithOwner, trim } from './graph.ts';
import { type Failure, Flag, Observer } from './node.ts';
import { outsider } from './outsider.ts';

/** Calls `fn` without depending on what it reads. */
export function untrack<T>(fn: () => T): T {
  return observer || outsider ? runWithOwner(getOwner(), fn) : fn();
}

export function own(owner: Observer, item: Observer | (() => void)): void {
  (owner.owned ??= new Set()).add(item);
  if (owner.flags & Flag.Disposed) release(owner);
}

/** Calls `cleanup` before the current owner runs again, or when it ends. With no owner it is never called. */
export function onCleanup(cleanup: () => void): void {
  const owner = getOwner() as Observer | undefined;
  if (owner) own(owner, () => cleanup());
}

/** Ties a subscription to the current owner, if there is one, and returns a way to stop it sooner. */
export function owned(stop: () => void): () => void {
  const owner = getOwner() as Observer | undefined;
  if (!owner) return stop;
  own(owner, stop);
  return () => {
    owner.owned?.delete(stop);
    stop();
  };
}

function end(node: Observer): void {
  node.lastDep = undefined;
  trim(node);
  node.flags = Flag.Effect | Flag.Disposed;
}

/** Ends all that `owner` owns, newest first. A cleanup that throws does not stop the others. */
export function release(owner: Observer): void {
  let failure: Failure | undefined;
  const stack: (Observer | (() => void))[] = [owner];
  runWithOwner(undefined, () => {
    for (let item; (item = stack.pop());) {
      if (item instanceof Observer) {
        if (item !== owner) end(item);
        if (item.owned) for (const child of item.owned) stack.push(child);
        item.owned = undefined;
      } else {
        try {
          item();
        } catch (error) {
          failure ??= { error };
        }
      }
    }
  });
  if (failure) throw failure.error;
}

function finish(node: Observer): void {
  end(node);
  node.parent?.owned?.delete(node);
  if (node.owned) release(node);
}

export function dispose(node: Observer): void {
  batched(finish, node);
}
