import { batch } from './effect.ts';
import { changed, collect, runWithOwner } from './graph.ts';
import { watch } from './walks.ts';
import { Flag, Observer } from './node.ts';

/**
 * An observer for hosts that decide for themselves when to run again, such as a UI framework.
 * Until it is started no source points at it, so an abandoned render leaks nothing.
 */
export class Tracker extends Observer {
  /** `onChange` is called when a source changes. Only the first call after each `track` is promised. */
  constructor(onChange: () => void) {
    super(Flag.Effect, onChange);
  }

  /** Calls `fn`; what it reads replaces the sources. */
  track<T>(fn: () => T): T {
    return batch(() => collect(this, fn));
  }

  /** Whether a source is unlike what the last `track` saw. Ask after `start`, which does not look back. */
  isStale(): boolean {
    return batch(() => changed(this));
  }

  start(): void {
    this.setWatched(true);
  }

  /** Can be started again. */
  stop(): void {
    this.setWatched(false);
  }

  update(): void {
    if (this.flags & Flag.Watched) runWithOwner(undefined, this.fn);
  }

  private setWatched(on: boolean): void {
    if (on === !!(this.flags & Flag.Watched)) return;
    this.flags = on ? Flag.Effect | Flag.Watched : Flag.Effect;
    batch(() => {
      for (let dep = this.firstDep; dep; dep = dep.nextDep) watch(dep, on);
    });
  }
}
