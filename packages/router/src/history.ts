/** Where a router keeps its location. */
export interface RouterHistory {
  /** The present entry, as an absolute URL. */
  readonly href: string;
  /** The place of the present entry among the others, with which a guard takes back a move. */
  readonly index?: number;
  push(href: string): void;
  replace(href: string): void;
  /** Moves back or forward by `delta` entries. A browser does so later. */
  go(delta: number): void;
  /** Calls `listener` after each change of entry. Returns a function that stops it. */
  listen(listener: () => void): () => void;
}

/** The histories that live in the address bar, and in which part of it. */
export const inAddressBar = /* @__PURE__ */ new WeakMap<RouterHistory, 'path' | 'hash'>();

/** `pushState` fires no event, and other contexts on the page must hear of it. */
const NAVIGATED = 'annette:navigate';

interface Stamp {
  readonly index: number;
  readonly key: string;
}

let lastIndex = -1;

/** What tells the browser's present entry from the others. It is kept in `history.state`, beside whatever else is there. */
export function stampOfEntry(): Stamp {
  const { history } = window;
  const state = history.state as { annette?: Stamp } | null;
  // An entry with none is new, and so comes after the last one seen.
  const stamp = state?.annette ?? { index: lastIndex + 1, key: Math.random().toString(36).slice(2) };
  if (!state?.annette && (state == null || state.constructor === Object))
    history.replaceState({ ...state, annette: stamp }, '');
  lastIndex = stamp.index;
  return stamp;
}

function createPageHistory(
  part: 'path' | 'hash',
  read: () => string,
  write: (href: string) => string,
): RouterHistory {
  const { history } = window;
  const announce = (): void => void window.dispatchEvent(new Event(NAVIGATED));
  const made: RouterHistory = {
    get href() {
      return read();
    },
    get index() {
      return stampOfEntry().index;
    },
    push: (href) => (history.pushState(null, '', write(href)), announce()),
    replace: (href) => (history.replaceState(history.state, '', write(href)), announce()),
    go: (delta) => history.go(delta),
    listen(listener) {
      const types = ['popstate', NAVIGATED];
      const call = (): void => listener();
      for (const type of types) window.addEventListener(type, call);
      return () => types.forEach((type) => window.removeEventListener(type, call));
    },
  };
  inAddressBar.set(made, part);
  return made;
}

/** The address bar and the back and forward buttons. */
export function createBrowserHistory(): RouterHistory {
  const { location } = window;
  return createPageHistory(
    'path',
    () => location.href,
    (href) => href,
  );
}

/** Keeps the location after the `#` of the address, for a host that serves the page at one path only. */
export function createHashHistory(): RouterHistory {
  const { location } = window;
  // A page that was opened from a file has no origin.
  const origin = /^https?:$/.test(location.protocol) ? location.origin : 'http://localhost';
  const read = (): string => new URL(`${origin}/${location.hash.replace(/^#\/?/, '')}`).href;
  return createPageHistory('hash', read, (href) => {
    const { pathname, search, hash } = new URL(href, read());
    return `${location.href.split('#')[0]}#${pathname}${search}${hash}`;
  });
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
    get index() {
      return index;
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
