import { collect, endBatch, Flag, Observer, startBatch } from './graph.ts';
import { dispose, getOwner, own, release, runWithOwner } from './owner.ts';

export class EffectNode extends Observer {
  constructor(fn: () => unknown) {
    super(Flag.Effect | Flag.Watched, fn);
  }

  update(): void {
    if (this.owned !== undefined) {
      try {
        release(this);
      } catch (error) {
        // It may still hold what it failed to let go of, so running again could pile up more.
        dispose(this);
        throw error;
      }
    }
    // A cleanup may have stopped it, or a computed while its sources were checked.
    if (this.flags & Flag.Disposed) return;
    const cleanup = collect(this, this.fn);
    if (typeof cleanup === 'function') own(this, cleanup as () => void);
  }
}

function stop(this: EffectNode): void {
  dispose(this);
}

/**
 * Calls `fn` now, and again whenever something that it read changes. `fn` may return a cleanup.
 * Returns a function that stops the effect. It also stops if its first run or a cleanup throws.
 */
export function effect(fn: () => unknown): () => void {
  const node = new EffectNode(fn);
  const parent = (node.parent = getOwner() as Observer | undefined);
  if (parent) own(parent, node);
  startBatch();
  try {
    node.update();
  } catch (error) {
    dispose(node);
    throw error;
  } finally {
    endBatch();
  }
  return stop.bind(node);
}

/** Calls `fn` under a new owner that lasts until `dispose` is called, or `fn` throws, whatever surrounds it. */
export function root<T>(fn: (dispose: () => void) => T): T {
  const node = new EffectNode(fn as () => unknown);
  node.parent = getOwner() as Observer | undefined;
  try {
    return runWithOwner(node, () => fn(() => dispose(node)));
  } catch (error) {
    dispose(node);
    throw error;
  }
}

/** Calls `fn`, and holds effects back until the outermost batch ends. Writes are visible at once. */
export function batch<T>(fn: () => T): T {
  startBatch();
  try {
    return fn();
  } finally {
    endBatch();
  }
}
