/** What the graph is made of. graph.ts holds the algorithm. */

export const enum Flag {
  /** A source may have changed. It stays set on a node that gets no pushes. */
  Check = 1,
  /** Its observers know that already, or it is in the queue. */
  Notified = 2,
  /** Must run, whatever its sources say. */
  Dirty = 4,
  Running = 8,
  Watched = 16,
  /** `current` is a `Failure`. */
  Failed = 32,
  Effect = 64,
  Disposed = 128,
  Computed = 256,
  /** It has been given readers in this task. See leases.ts. */
  Lent = 512,
  /** A `LooseSource` that its writer does not know of. `Check` is set too. */
  Loose = 1024,
  /** An observer that mounts nothing, or a source that has had one. See glance.ts. */
  Passive = 2048,
}

export interface Link {
  source: Source;
  observer: Observer;
  seen: unknown;
  nextDep: Link | undefined;
  /** Its neighbours among the source's observers. An unwatched link uses these for its lease. */
  prevSub: Link | undefined;
  nextSub: Link | undefined;
}

export class Source<T = unknown> {
  current: T;
  flags = 0;
  firstSub: Link | undefined = undefined;
  lastSub: Link | undefined = undefined;
  /** The unwatched links that hold a lease on it. */
  firstReader: Link | undefined = undefined;
  /** The run that last read this, so that a repeated read makes no second link. */
  readIn = 0;
  /** Called on gaining the first observer and on losing the last, and maybe at other times. Must run no user code. */
  onWatch: (() => void) | undefined = undefined;

  constructor(current: T) {
    this.current = current;
  }
}

/** A source that can be cut off from its writer, so that the writer need not keep it. Readers then ask it. */
export interface LooseSource extends Source {
  /** Returns an up-to-date source to use in its place, which the writer knows of if it is to be `watched`. */
  catchUp(watched: boolean): Source;
}

/** An effect, a computed or a root: what is made while it runs ends when it does. */
export interface Owner {
  readonly parent: Owner | undefined;
}

/** A computed, an effect or a root. Each owns the effects and cleanups made while it ran. */
export abstract class Observer implements Source {
  // Repeated from `Source`, in its order: each level of inheritance makes creation measurably slower.
  current: unknown = undefined;
  flags = 0;
  firstSub: Link | undefined = undefined;
  lastSub: Link | undefined = undefined;
  firstReader: Link | undefined = undefined;
  readIn = 0;
  onWatch: (() => void) | undefined = undefined;

  firstDep: Link | undefined = undefined;
  lastDep: Link | undefined = undefined;
  checkedAt = -1;
  /** The way back up during a check, in place of a call stack. */
  via: Link | undefined = undefined;
  parent: Observer | undefined = undefined;
  owned: Set<Observer | (() => void)> | undefined = undefined;

  constructor(
    flags: number,
    readonly fn: () => unknown,
  ) {
    this.flags = flags;
  }

  /** Responds to a source that really changed. */
  abstract update(): void;

  /** What an error calls it. */
  describe(): string {
    return this.fn.name || String(this.fn).slice(0, 80);
  }
}

export interface Failure {
  error: unknown;
}
