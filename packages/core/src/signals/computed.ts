import {
  collect,
  cycleError,
  type Failure,
  Flag,
  link,
  Observer,
  observer,
  recorder,
  refresh,
  track,
} from './graph.ts';
import { release, untrack } from './owner.ts';
import type { Readable, SignalOptions } from './signal.ts';

export class ComputedNode<T> extends Observer implements Readable<T> {
  constructor(
    fn: () => T,
    private readonly equals?: SignalOptions<T>['equals'],
  ) {
    super(Flag.Computed | Flag.Check | Flag.Dirty, fn);
  }

  get value(): T {
    if (this.flags & (Flag.Check | Flag.Running)) {
      if (this.flags & Flag.Running) {
        // The reader must try again once the loop is gone, so it links to a value that nothing equals.
        if (observer && observer !== this) link(this, observer, {});
        throw cycleError(this);
      }
      refresh(this);
    }
    track(this);
    if (this.flags & Flag.Failed) throw (this.current as Failure).error;
    return this.current as T;
  }

  peek(): T {
    return untrack(() => this.value);
  }

  update(): void {
    if (recorder !== undefined) recorder(this);
    try {
      if (this.owned !== undefined) release(this);
      const next = collect(this, this.fn) as T;
      const { equals } = this;
      if (
        equals === undefined ||
        this.flags & (Flag.Dirty | Flag.Failed) ||
        !equals(this.current as T, next)
      ) {
        this.current = next;
      }
      this.flags &= ~(Flag.Dirty | Flag.Failed);
    } catch (error) {
      this.current = { error };
      this.flags = (this.flags & ~Flag.Dirty) | Flag.Failed;
    }
  }
}

/** Makes a value derived from others. It is worked out when read, and kept until one of them changes. */
export function computed<T>(fn: () => T, options?: SignalOptions<T>): Readable<T> {
  return new ComputedNode(fn, options?.equals);
}
