import { fail } from '../errors.ts';
import { batch, EffectNode } from './effect.ts';
import { runWithOwner, schedule } from './graph.ts';
import { type Failure, Flag, Observer, Source } from './node.ts';
import type { Readable } from './signal.ts';

type Start = () => unknown;

/** Runs `start` while a source has observers. It acts at the end of the batch, so a brief gap goes unnoticed. */
export class Lifecycle {
  private running = false;
  private cleanup: unknown;
  removed = false;

  constructor(
    private readonly source: Source,
    private readonly start: Start,
  ) {}

  get wanted(): boolean {
    let edge = this.source.firstSub;
    while (edge && edge.observer.flags & Flag.Passive) edge = edge.nextSub;
    return !this.removed && !!edge;
  }

  queue(): void {
    due.push(this);
    schedule((settler ??= new EffectNode(settleAll)));
  }

  settle(): void {
    if (this.running === this.wanted) return;
    const { cleanup } = this;
    this.cleanup = undefined;
    this.running = !this.running;
    if (this.running) this.cleanup = this.start();
    else if (typeof cleanup === 'function') cleanup();
  }
}

let due: Lifecycle[] = [];
let settler: EffectNode | undefined;

function settleAll(): void {
  const all = due;
  due = [];
  // The graph reports dependents before their sources, which is the order to stop in and the reverse to start in.
  const ordered = [...all.filter((hook) => !hook.wanted), ...all.filter((hook) => hook.wanted).reverse()];
  let failure: Failure | undefined;
  for (const hook of ordered) {
    try {
      runWithOwner(undefined, () => hook.settle());
    } catch (error) {
      failure ??= { error };
    }
  }
  if (failure) throw failure.error;
}

const hooks = /* @__PURE__ */ new WeakMap<Source, Set<Lifecycle>>();

/**
 * Calls `start` when a signal or computed gains its first observer, and the function that `start` returns when
 * it loses its last. Returns a function that removes the hook, and cleans up if it is running.
 */
export function onObserved(readable: Readable<unknown>, start: Start): () => void {
  const source =
    readable instanceof Source || readable instanceof Observer
      ? readable
      : fail('invalid-argument', 'onObserved needs a signal or a computed.');
  const all = hooks.get(source) ?? new Set<Lifecycle>();
  const hook = new Lifecycle(source, start);
  hooks.set(source, all.add(hook));
  source.onWatch = () => [...all].reverse().forEach((each) => each.queue());
  batch(() => hook.queue());
  return () => {
    hook.removed = true;
    all.delete(hook);
    batch(() => hook.queue());
  };
}
