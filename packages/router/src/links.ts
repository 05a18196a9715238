import { createCtx } from '@annette/core';
import { withoutBase } from './base.ts';
import { createMemoryHistory } from './history.ts';
import { placeAtom } from './location.ts';
import { isClaimed } from './tree.ts';

/** Whether a route would show `url`. It is tried in a context that nothing observes, so no loader runs. */
function isRouted(url: URL): boolean {
  const ctx = createCtx();
  ctx.get(placeAtom).follow(createMemoryHistory(url));
  return isClaimed(ctx.get);
}

/** The `href` of a plain click on a link; nothing for any click that means something else. */
function clickedHref(event: MouseEvent): string | undefined {
  const modified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (event.defaultPrevented || modified) return undefined;
  const link = (event.composedPath() as Element[]).find((node) => node.matches?.('a[href], area[href]'));
  if (!link || link.hasAttribute('download') || link.matches('[rel~=external]')) return undefined;
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  return target && target !== '_self' ? undefined : link.getAttribute('href')!;
}

/** Where a link leads, if that is into this application. */
function destination(href: string, here: URL, inHash: boolean): URL | undefined {
  const base = inHash ? here : document.baseURI;
  if (inHash && href.startsWith('#/')) return new URL(here.origin + href.slice(1));
  if (!URL.canParse(href, base)) return undefined;
  const url = new URL(href, base);
  if (url.origin !== here.origin || url.protocol !== here.protocol || !withoutBase(url.pathname))
    return undefined;
  // The host has pages of its own beside this one, and the browser would take a fragment for a location.
  if (inHash) return /^[?#]/.test(href) || (!href.includes('#/') && isRouted(url)) ? url : undefined;
  const samePath = url.pathname === here.pathname;
  if (samePath && url.search === here.search && href.includes('#')) return undefined;
  const isFile = !samePath && /\.[a-z\d]+$/i.test(url.pathname) && !isRouted(url);
  return isFile ? undefined : url;
}

/** Turns clicks on links into calls of `navigate`. Returns a function that stops it. */
export function interceptLinks(
  current: () => URL,
  navigate: (url: URL) => void,
  inHash: boolean,
): () => void {
  const onClick = (event: MouseEvent): void => {
    const href = clickedHref(event);
    const url = href !== undefined && destination(href, current(), inHash);
    if (!url) return;
    event.preventDefault();
    navigate(url);
  };
  // On the window, so that the handlers that frameworks delegate to the document can cancel a click first.
  window.addEventListener('click', onClick);
  return () => window.removeEventListener('click', onClick);
}
