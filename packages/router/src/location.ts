import { type Atom, atom, batch, signal, type Signal, type WritableAtom } from '@annette/core';
import { afterCommit, Capabilities, fail, isThenable, onRollback } from '@annette/core/internal';
import { withoutBase } from './base.ts';
import { createBrowserHistory, createMemoryHistory, inAddressBar, type RouterHistory } from './history.ts';
import { Loads } from './loads.ts';
import type { Parts } from './pattern.ts';

/** Says whether a navigation may go ahead. */
export type Guard = (to: URL, from: URL) => boolean | PromiseLike<boolean>;

/** Asks each guard in turn, until one refuses. */
function ask([guard, ...rest]: Guard[], to: URL, from: URL): boolean | Promise<boolean> {
  if (!guard) return true;
  const answer = guard(to, from);
  const next = (allowed: boolean): boolean | Promise<boolean> => !!allowed && ask(rest, to, from);
  return isThenable(answer) ? Promise.resolve(answer).then(next) : next(answer);
}

/**
 * The location of one context. It is a signal and not a stored atom, which keeps it out of the journal:
 * navigation is not undone, saved or replicated, yet it rolls back with a transaction that fails.
 */
export class Place {
  readonly href: Signal<string>;
  readonly guards = new Set<Guard>();
  readonly loads = new Loads();
  history!: RouterHistory;
  /** Told of each move once the history has made it, and before any view hears. */
  onMove: ((to: URL, from: URL, ours: boolean) => void) | undefined;
  private stop: (() => void) | undefined;
  /** Whether a navigation of the open transaction wants an entry of its own. */
  private pushing = false;
  /** The entry that was last accepted. */
  private entry!: { href: string; index: number | undefined };
  /** Counts attempts to move, so that a guard's late answer to an earlier one is dropped. */
  private attempts = 0;

  constructor() {
    const inPage = typeof window !== 'undefined' && window.history && window.location;
    const history = inPage ? createBrowserHistory() : createMemoryHistory();
    this.href = signal(history.href);
    this.follow(history);
  }

  follow(history: RouterHistory): void {
    this.stop?.();
    this.history = history;
    this.entry = { href: history.href, index: history.index };
    this.stop = listenWeakly(history, new WeakRef(this));
    if (this.href.peek() !== history.href) this.href.value = history.href;
  }

  /** Returns the new URL, or the old one if a guard has refused or has yet to answer. */
  navigate(to: string | URL, replace = false): URL {
    const from = new URL(this.href.peek());
    if (inAddressBar.get(this.history) === 'hash' && String(to).startsWith('#/')) to = String(to).slice(1);
    const url = URL.canParse(to, from) ? new URL(to, from) : undefined;
    if (url?.origin !== from.origin || url.protocol !== from.protocol)
      fail(
        'invalid-argument',
        `Cannot navigate to "${to}" from ${from.origin}. Use a link to leave the site.`,
      );
    let now = from;
    this.decide(url, from, (allowed) => {
      if (!allowed) return;
      if (!replace && !this.pushing) {
        this.pushing = true;
        onRollback(() => (this.pushing = false));
      }
      this.href.value = (now = url).href;
      afterCommit(() => this.save());
    });
    return now;
  }

  /** The history has moved. That cannot be prevented, so a refusal moves it back. */
  hear(): void {
    const { history, entry } = this;
    const { href, index } = history;
    if (href === this.href.peek() && index === entry.index) return void this.attempts++;
    const [to, from] = [new URL(href), new URL(entry.href)];
    const ours = href === this.href.peek() && href !== entry.href;
    const decided = (allowed: boolean): void => {
      const steps = index === undefined ? 0 : entry.index! - index;
      if (allowed) {
        this.entry = { href, index };
        this.onMove?.(to, from, ours);
        this.href.value = href;
      } else if (steps) history.go(steps);
      else history[index === undefined ? 'push' : 'replace'](entry.href);
    };
    if (ours) decided(true);
    else this.decide(to, from, decided);
  }

  private decide(to: URL, from: URL, decided: (allowed: boolean) => void): void {
    const attempt = ++this.attempts;
    const answer = ask([...this.guards], to, from);
    if (typeof answer === 'boolean') return decided(answer);
    const late = (allowed: boolean): void =>
      void (attempt === this.attempts && batch(() => decided(allowed)));
    void answer.then(late, (error: unknown) => {
      late(false);
      throw error;
    });
  }

  /** However often a transaction navigates, it makes one entry. */
  private save(): void {
    const { history, pushing, entry } = this;
    const href = this.href.peek();
    this.pushing = false;
    if (href !== history.href) history[pushing ? 'push' : 'replace'](href);
    // A replacement leaves the index as it was, and a link to the fragment on show still scrolls to it.
    if (this.entry !== entry || (href === entry.href && !pushing)) return;
    this.entry = { href, index: history.index };
    this.onMove?.(new URL(href), new URL(entry.href), true);
  }
}

/** A context need not be started or stopped, so the window must not keep it alive. */
function listenWeakly(history: RouterHistory, ref: WeakRef<Place>): () => void {
  const stop = history.listen(() => {
    const place = ref.deref();
    if (place) place.hear();
    else stop();
  });
  return stop;
}

export const placeAtom: Atom<Place> = /* @__PURE__ */ atom((_get, { ctx }) => {
  const place = new Place();
  Capabilities.routers.offer(ctx, { href: place.href, watchLoads: () => place.loads.watch() });
  place.loads.endWith(ctx.network);
  return place;
});

/**
 * The whole current URL. Set it to navigate: to anything that a link's `href` could be, and with `true` as the
 * second argument to replace the history entry.
 */
export const urlAtom: WritableAtom<URL, [to: string | URL, replace?: boolean], URL> = /* @__PURE__ */ atom(
  (get) => new URL(get(placeAtom).href.value),
  (get, _set, to: string | URL, replace?: boolean) => get(placeAtom).navigate(to, replace),
);

const pathnameAtom = /* @__PURE__ */ atom((get) => get(urlAtom).pathname);

export const searchAtom: Atom<string> = /* @__PURE__ */ atom((get) => get(urlAtom).search);

export const partsAtom: Atom<Parts | undefined> = /* @__PURE__ */ atom((get) =>
  withoutBase(get(pathnameAtom)),
);
