/** Joins the two graphs: each source of ours that Svelte reads gets a twin in Svelte's, which changes with it. */
import { type Outsider, Outsiders, Tracker } from '@annette/core/internal';
import { untrack } from 'svelte';
import { createSubscriber, SvelteMap } from 'svelte/reactivity';

const POOL_SIZE = 64;

/** Without the compiler, the entries of a `SvelteMap` are the cheapest signals to be had. */
let pool: SvelteMap<number, number>;
let free = 0;
/** Whether a reaction has been seen in this tick. Wrongly true, it only makes a twin that nobody reads. */
let listening = false;
let probe: (() => void) | undefined;

/** Svelte starts a subscriber at once if a reaction is running, which is its only public way to tell. */
function ask(): boolean {
  probe ??= createSubscriber(() => {
    probe = undefined;
    listening = true;
    queueMicrotask(() => (listening = false));
    if (free) return;
    // Made here, in an effect of its own, because a reaction does not depend on state that it made itself.
    pool = new SvelteMap(Array.from({ length: POOL_SIZE }, (_, key) => [key, 0]));
    free = POOL_SIZE;
  });
  probe();
  return !probe;
}

abstract class Twin {
  protected readonly tracker = new Tracker(() => this.changed());

  constructor(private readonly read: () => void) {}

  /** Makes the running reaction depend on the source. */
  depend(): void {
    // Read halfway through a transaction. If that rolls back, the tracker must see a change.
    if (this.tracker.isStale()) this.changed();
    this.subscribe();
  }

  protected abstract subscribe(): void;
  protected abstract invalidate(): void;

  protected start(): void {
    this.tracker.track(this.read);
    this.tracker.start();
  }

  private changed(): void {
    this.tracker.track(this.read);
    untrack(() => this.invalidate());
  }
}

/** For a property or a query. It lets go only of a deleted key, and is otherwise collected with the cell. */
class CellTwin extends Twin {
  private readonly signals = pool;
  private readonly key = --free;
  private version = 0;

  constructor(
    private readonly cell: object,
    read: () => void,
  ) {
    super(read);
    this.start();
  }

  protected subscribe(): void {
    this.signals.get(this.key);
  }

  protected invalidate(): void {
    this.signals.set(this.key, ++this.version);
    if (Outsiders.isCell(this.cell)) return;
    // Its key has gone. Those who read it again get a twin that counts them.
    this.tracker.stop();
    twins.delete(this.cell);
  }
}

/** For a signal, a computed or an atom, which must learn when its last reader leaves. That costs an effect a read. */
class CountedTwin extends Twin {
  private update: (() => void) | undefined = undefined;

  protected readonly subscribe = createSubscriber((update) => {
    this.update = update;
    this.start();
    return () => {
      this.update = undefined;
      this.tracker.stop();
    };
  });

  protected invalidate(): void {
    this.update?.();
  }
}

const twins = /* @__PURE__ */ new WeakMap<object, Twin>();

let listeners: readonly ((source: object) => unknown)[] = [];
let hidden = false;

/** Tells `listener`, and no other if `alone`, of each read made outside Svelte's reactions and ours. Returns a stop. */
export function listenToReads(listener: (source: object) => unknown, alone = false): () => void {
  const others = listeners;
  listeners = alone ? [listener] : [...others, listener];
  return () => void (listeners = alone ? others : listeners.filter((each) => each !== listener));
}

const svelte: Outsider = {
  isListening: () => listening || listeners.length > 0 || ask(),
  hide(fn) {
    const outer = listening;
    const wasHidden = hidden;
    listening = false;
    hidden = true;
    try {
      return untrack(fn);
    } finally {
      listening = outer;
      hidden = wasHidden;
    }
  },
  offer(track, source) {
    if (listeners.length && !hidden && !ask()) for (const listener of listeners) listener(source);
    if (!listening && !ask()) return;
    let twin = twins.get(source);
    if (!twin) {
      if (!free && !ask()) return;
      const read = (): void => track(source);
      twins.set(
        source,
        (twin = Outsiders.isCell(source) ? new CellTwin(source, read) : new CountedTwin(read)),
      );
    }
    twin.depend();
  },
};

/**
 * From now on, templates, `$derived` and `$effect` depend on whatever they read of any agent, signal, store, context
 * or network. Making a store, a reactor or a context with this package calls it for you.
 */
export function trackSources(): void {
  Outsiders.setOutsider(svelte);
}
