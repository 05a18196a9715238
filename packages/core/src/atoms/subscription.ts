import { batch } from '../signals/effect.ts';
import { changed, preview } from '../signals/graph.ts';
import type { Observer } from '../signals/node.ts';
import { Tracker } from '../signals/tracker.ts';

class Subscription extends Tracker {
  constructor(
    private readonly atom: object,
    onChange: () => void,
  ) {
    super(onChange);
  }

  override describe(): string {
    return `A listener of ${this.atom}`;
  }
}

function pull(node: Observer): void {
  if (node instanceof Subscription) changed(node);
}

/** Calls `listener` after each change to what `read` gives, once every atom with a listener has been worked out. */
export function subscribe(atom: object, read: () => unknown, listener: () => void): () => void {
  const look = (): void => {
    try {
      subscription.track(read);
    } catch {
      // A failing atom is a state like any other; whoever reads it gets the error.
    }
  };
  const subscription = new Subscription(atom, () => {
    look();
    preview(pull);
    listener();
  });
  batch(() => {
    look();
    subscription.start();
  });
  return () => subscription.stop();
}
