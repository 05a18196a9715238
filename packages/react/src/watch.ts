import { batch, type Readable } from '@annette/core';
import { Tracker } from '@annette/core/internal';

let rendering = false;

/** React lets no render update another component, so those that `fn` disturbs hear just afterwards. */
export function duringRender<T>(fn: () => T): T {
  const outer = rendering;
  rendering = true;
  try {
    return fn();
  } finally {
    rendering = outer;
  }
}

export function tell(notify: () => void): void {
  if (rendering) queueMicrotask(notify);
  else notify();
}

/**
 * The subscription of one hook. It outlives the value that it follows, so an atom that two renders both read
 * stays mounted between them, and a render that React abandons changes nothing.
 */
export class Watch {
  private followed: Readable<unknown> | undefined = undefined;
  private notify: (() => void) | undefined = undefined;
  private delay: number | undefined = undefined;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  private readonly tracker = new Tracker(() => {
    this.look();
    if (this.delay === undefined) return tell(this.notify!);
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.notify!();
    }, this.delay);
  });

  readonly subscribe = (notify: () => void): (() => void) => {
    this.notify = notify;
    batch(() => {
      this.look();
      this.tracker.start();
    });
    return () => {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.tracker.stop();
    };
  };

  follow(value: Readable<unknown> | undefined, delay: number | undefined): void {
    this.followed = value;
    this.delay = delay;
    this.look();
  }

  private look(): void {
    this.tracker.track(() => {
      try {
        return this.followed?.value;
      } catch {
        // The render gets the error, unless a parent removes the component first.
      }
    });
  }
}
