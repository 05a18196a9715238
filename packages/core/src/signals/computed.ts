import { collect, cycleError, link, observer, recorder, refresh, track } from './graph.ts';
import { type Failure, Flag, Observer } from './node.ts';
import { release, untrack } from './owner.ts';
import { box, type Readable, type SignalOptions, unbox } from './signal.ts';
import { isOverflow } from './stack.ts';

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
    return this.equals === undefined ? (this.current as T) : unbox(this.current);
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
      if (equals === undefined || this.flags & (Flag.Dirty | Flag.Failed)) this.current = next;
      else if (!equals(unbox(this.current), next)) this.current = box(next, equals);
      this.flags &= ~(Flag.Dirty | Flag.Failed);
    } catch (error) {
      this.current = { error };
      this.flags |= Flag.Failed | Flag.Dirty;
      // The next reader may have more stack to spare.
      if (isOverflow(error)) {
        this.flags |= Flag.Check;
        this.checkedAt = -1;
      } else this.flags &= ~Flag.Dirty;
    }
  }
}

/** Makes a value derived from others. It is worked out when read, and kept until one of them changes. */
export function computed<T>(fn: () => T, options?: SignalOptions<T>): Readable<T> {
  return new ComputedNode(fn, options?.equals);
}
