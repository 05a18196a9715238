import { batched, collect, getOwner, runWithOwner } from './graph.ts';
import { Flag, Observer } from './node.ts';
import { dispose, own, release } from './owner.ts';

function orDispose<T>(action: (node: Observer) => T, node: Observer): T {
  try {
    return action(node);
  } catch (error) {
    dispose(node);
    throw error;
  }
}

export class EffectNode extends Observer {
  constructor(fn: () => unknown) {
    super(Flag.Effect | Flag.Watched, fn);
  }

  update(): void {
    // It may still hold what it failed to let go of, so running again could pile up more.
    if (this.owned !== undefined) orDispose(release, this);
    // A cleanup may have stopped it, or a computed while its sources were checked.
    if (this.flags & Flag.Disposed) return;
    const cleanup = collect(this, this.fn);
    if (typeof cleanup === 'function') own(this, cleanup as () => void);
  }
}

function firstRun(node: Observer): void {
  try {
    node.update();
  } catch (error) {
    // Before the batch ends, or it might run again.
    dispose(node);
    throw error;
  }
}

function stop(this: EffectNode): void {
  dispose(this);
}

/**
 * Calls `fn` now, and again whenever something that it read changes. `fn` may return a cleanup.
 * Returns a function that stops the effect. It also stops if this call or a cleanup throws.
 */
export function effect(fn: () => unknown): () => void {
  const node = new EffectNode(fn);
  const parent = (node.parent = getOwner() as Observer | undefined);
  if (parent) own(parent, node);
  try {
    batched(firstRun, node);
  } catch (error) {
    // Even if it is another effect that threw, the caller gets no way to stop this one.
    dispose(node);
    throw error;
  }
  return stop.bind(node);
}

/** Calls `fn` under a new owner that lasts until `dispose` is called, or `fn` throws, whatever surrounds it. */
export function root<T>(fn: (dispose: () => void) => T): T {
  const node = new EffectNode(fn as () => unknown);
  node.parent = getOwner() as Observer | undefined;
  return orDispose(() => runWithOwner(node, () => fn(() => dispose(node))), node);
}

/** Calls `fn`, and holds effects back until the outermost batch ends. Writes are visible at once. */
export function batch<T>(fn: () => T): T {
  return batched((run) => run(), fn);
}
