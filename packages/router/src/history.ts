/** Where a router keeps its location. */
export interface RouterHistory {
  /** The present entry, as an absolute URL. */
  readonly href: string;
  push(href: string): void;
  replace(href: string): void;
  /** Moves back or forward by `delta` entries. A browser does so later. */
  go(delta: number): void;
  /** Calls `listener` after each change of entry. Returns a function that stops it. */
  listen(listener: () => void): () => void;
}

/** `pushState` fires no event, and other contexts on the page must hear of it. */
const NAVIGATED = 'annette:navigate';

/** The address bar and the back and forward buttons. */
export function createBrowserHistory(): RouterHistory {
  const { history, location } = window;
  const announce = (): void => void window.dispatchEvent(new Event(NAVIGATED));
  return {
    get href() {
      return location.href;
    },
    push: (href) => (history.pushState(null, '', href), announce()),
    replace: (href) => (history.replaceState(history.state, '', href), announce()),
    go: (delta) => history.go(delta),
    listen(listener) {
      const types = ['popstate', NAVIGATED];
      const call = (): void => listener();
      for (const type of types) window.addEventListener(type, call);
      return () => types.forEach((type) => window.removeEventListener(type, call));
    },
  };
}

/** A history in memory, for servers and tests. `initial` is an absolute URL, or a path such as a request's. */
export function createMemoryHistory(initial: string | URL = '/'): RouterHistory {
  const text = String(initial);
  // Joined and not resolved, so that a request for `//host/x` stays a path.
  const absolute = /^https?:/i.test(text) && URL.canParse(text);
  const entries = [new URL(absolute ? text : `http://localhost/${text.replace(/^\//, '')}`).href];
  const listeners = new Set<() => void>();
  let index = 0;
  const moveTo = (next: number): void => {
    index = next;
    for (const listener of [...listeners]) listener();
  };
  const resolve = (href: string): string => new URL(href, entries[index]).href;
  return {
    get href() {
      return entries[index]!;
    },
    push(href) {
      entries.splice(index + 1, Infinity, resolve(href));
      moveTo(index + 1);
    },
    replace(href) {
      entries[index] = resolve(href);
      moveTo(index);
    },
    go(delta) {
      if (entries[index + delta]) moveTo(index + delta);
    },
    listen(listener) {
      const call = (): void => listener();
      listeners.add(call);
      return () => void listeners.delete(call);
    },
  };
}
