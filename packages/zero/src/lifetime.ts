import { onCleanup, root } from '@annette/core';
import { fail, owned } from '@annette/core/internal';

/** What one zero network has made. Each thing ends with its owner or with the network, whichever ends first. */
export class Lifetime {
  private readonly stops = new Set<() => void>();
  private ended = false;

  constructor(private readonly name: string) {}

  check(): void {
    if (this.ended) fail('disposed', `Zero network "${this.name}" has been disposed. Make a new one.`);
  }

  /** Sees that `end` is called exactly once, and returns a way to call it sooner. */
  hold(end: () => void): () => void {
    let disown: (() => void) | undefined = undefined;
    const stop = (): void => {
      if (!this.stops.delete(stop)) return;
      disown?.();
      end();
    };
    this.stops.add(stop);
    disown = owned(stop);
    return stop;
  }

  /** Calls `fn` under a new owner inside the current one. If it throws, what it made ends. */
  scope<T>(fn: (dispose: () => void) => T): T {
    this.check();
    let end: (() => void) | undefined;
    const stop = this.hold(() => end?.());
    return root((dispose) => {
      end = dispose;
      onCleanup(stop);
      // Its parent had ended already.
      if (!this.stops.has(stop)) dispose();
      return fn(stop);
    });
  }

  /** An owner already ends things newest first, and goes on past one that throws. */
  end(): void {
    this.ended = true;
    root((dispose) => {
      for (const stop of this.stops) onCleanup(stop);
      dispose();
    });
  }
}
