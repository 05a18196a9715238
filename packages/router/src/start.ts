import { type Ctx, getDefaultCtx, untrack } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import { hashRouters } from './base.ts';
import { createBrowserHistory, createMemoryHistory, inAddressBar, type RouterHistory } from './history.ts';
import { interceptLinks } from './links.ts';
import { placeAtom, urlAtom } from './location.ts';
import { jump, manageScroll } from './scroll.ts';
import { loadMatching } from './tree.ts';

/** Options of `startRouter`. */
export interface RouterOptions {
  /** The default context, unless given. */
  ctx?: Ctx;
  /** The browser's in a page, and elsewhere one in memory at `/`. */
  history?: RouterHistory;
  /** Whether clicks on links navigate without loading a page. The default is true in a page, unless a `history` other than a hash history is given. */
  links?: boolean;
  /** Whether the window scrolls as it would on a plain site. The default is true when `links` is. */
  scroll?: boolean;
  /** How many milliseconds `settled` waits for a load before it warns and goes on. It may be `Infinity`. */
  patience?: number;
}

/**
 * Ties a context to a history, and takes over clicks on links and scrolling. It stops with the current owner, or when the
 * returned function is called; the context then keeps its location to itself.
 */
export function startRouter(options: RouterOptions = {}): () => void {
  const { patience } = options;
  if (patience !== undefined && !(typeof patience === 'number' && patience >= 0))
    fail('invalid-argument', `The patience of a router is a number of milliseconds, not ${patience}.`);
  const inPage = typeof document !== 'undefined';
  const history = options.history ?? (inPage ? createBrowserHistory() : createMemoryHistory());
  const part = inAddressBar.get(history);
  const inHash = part === 'hash';
  const { ctx = getDefaultCtx(), links = !options.history || inHash, scroll = links } = options;
  const place = untrack(() => ctx.get(placeAtom));
  place.follow(history);
  place.loads.startAll = () => loadMatching(ctx.get);
  place.loads.patience = patience;
  if (inHash) hashRouters.value = hashRouters.peek() + 1;
  // jsdom has no frames, and nothing to scroll.
  const scrolls = scroll && inPage && typeof requestAnimationFrame === 'function';
  const stopScroll = scrolls ? manageScroll(place, !!part) : undefined;
  let stopped = false;
  const followLink = (url: URL): void => {
    // A plain site loads the page again, as for a click on its logo.
    if (scrolls && url.href === place.href.peek() && !url.search && !url.hash) jump([0, 0]);
    ctx.set(urlAtom, url);
  };
  const stopLinks = links && inPage ? interceptLinks(() => ctx.get(urlAtom), followLink, inHash) : undefined;
  return owned(() => {
    if (stopped) return;
    stopped = true;
    stopLinks?.();
    stopScroll?.();
    if (inHash) hashRouters.value = hashRouters.peek() - 1;
    if (place.history === history) place.follow(createMemoryHistory(history.href));
  });
}
