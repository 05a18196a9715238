import { type Ctx, getDefaultCtx } from '@annette/core';
import { owned } from '@annette/core/internal';
import { createBrowserHistory, createMemoryHistory, type RouterHistory } from './history.ts';
import { interceptLinks } from './links.ts';
import { placeAtom, urlAtom } from './location.ts';

/** Options of `startRouter`. */
export interface RouterOptions {
  /** The default context, unless given. */
  ctx?: Ctx;
  /** The browser's in a page, and elsewhere one in memory at `/`. */
  history?: RouterHistory;
  /** Whether clicks on links navigate without loading a page. The default is true in a page, unless `history` is given. */
  links?: boolean;
}

/**
 * Ties a context to a history, and takes over clicks on links. It stops with the current owner, or when the
 * returned function is called; the context then keeps its location to itself.
 */
export function startRouter(options: RouterOptions = {}): () => void {
  const inPage = typeof document !== 'undefined';
  const { ctx = getDefaultCtx(), links = !options.history } = options;
  const history = options.history ?? (inPage ? createBrowserHistory() : createMemoryHistory());
  const place = ctx.get(placeAtom);
  place.follow(history);
  const stopLinks =
    links && inPage
      ? interceptLinks(
          () => ctx.get(urlAtom),
          (url) => ctx.set(urlAtom, url),
        )
      : undefined;
  return owned(() => {
    stopLinks?.();
    if (place.history === history) place.follow(createMemoryHistory(history.href));
  });
}
