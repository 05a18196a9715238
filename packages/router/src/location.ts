import { type Atom, atom, signal, type Signal, type WritableAtom } from '@annette/core';
import { afterCommit, fail, onRollback } from '@annette/core/internal';
import { withoutBase } from './base.ts';
import { createBrowserHistory, createMemoryHistory, type RouterHistory } from './history.ts';
import type { Parts } from './pattern.ts';

/**
 * The location of one context. It is a signal and not a stored atom, which keeps it out of the journal:
 * navigation is not undone, saved or replicated, yet it rolls back with a transaction that fails.
 */
export class Place {
  readonly href: Signal<string>;
  history!: RouterHistory;
  private stop: (() => void) | undefined;
  /** Whether a navigation of the open transaction wants an entry of its own. */
  private pushing = false;

  constructor() {
    const inPage = typeof window !== 'undefined' && window.history && window.location;
    const history = inPage ? createBrowserHistory() : createMemoryHistory();
    this.href = signal(history.href);
    this.follow(history);
  }

  follow(history: RouterHistory): void {
    this.stop?.();
    this.history = history;
    this.stop = listenWeakly(history, new WeakRef(this));
    if (this.href.peek() !== history.href) this.href.value = history.href;
  }

  navigate(to: string | URL, replace = false): URL {
    const from = new URL(this.href.peek());
    const url = URL.canParse(to, from) ? new URL(to, from) : undefined;
    if (url?.origin !== from.origin || url.protocol !== from.protocol)
      fail(
        'invalid-argument',
        `Cannot navigate to "${to}" from ${from.origin}. Use a link to leave the site.`,
      );
    if (!replace && !this.pushing) {
      this.pushing = true;
      onRollback(() => (this.pushing = false));
    }
    this.href.value = url.href;
    afterCommit(() => this.save());
    return url;
  }

  /** However often a transaction navigates, it makes one entry. */
  private save(): void {
    const { history, pushing } = this;
    const href = this.href.peek();
    this.pushing = false;
    if (href !== history.href) history[pushing ? 'push' : 'replace'](href);
  }
}

/** A context need not be started or stopped, so the window must not keep it alive. */
function listenWeakly(history: RouterHistory, ref: WeakRef<Place>): () => void {
  const stop = history.listen(() => {
    const place = ref.deref();
    if (place) place.href.value = history.href;
    else stop();
  });
  return stop;
}

export const placeAtom: Atom<Place> = /* @__PURE__ */ atom(() => new Place());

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
