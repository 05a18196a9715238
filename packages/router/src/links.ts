import { withoutBase } from './base.ts';

/** The URL of a plain click on a link into this application; nothing for any click that the browser should handle. */
function destination(event: MouseEvent, here: URL): URL | undefined {
  const modified = event.button || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (event.defaultPrevented || modified) return undefined;
  const link = (event.composedPath() as Element[]).find((node) => node.matches?.('a[href], area[href]'));
  if (!link || link.hasAttribute('download') || link.matches('[rel~=external]')) return undefined;
  const target =
    link.getAttribute('target') ?? document.querySelector('base[target]')?.getAttribute('target');
  const href = link.getAttribute('href')!;
  if ((target && target !== '_self') || !URL.canParse(href, document.baseURI)) return undefined;
  const url = new URL(href, document.baseURI);
  if (url.origin !== here.origin || url.protocol !== here.protocol || !withoutBase(url.pathname))
    return undefined;
  const jumpsWithinPage = href.includes('#') && url.pathname === here.pathname && url.search === here.search;
  return jumpsWithinPage ? undefined : url;
}

/** Scrolls as loading the page would have. It waits a frame, since a framework may render later. */
function scrollFor({ hash }: URL): void {
  window.scrollTo(0, 0);
  if (!hash) return;
  requestAnimationFrame(() => {
    const [id] = new URLSearchParams(`id=${hash.slice(1).replace(/[&+]/g, encodeURIComponent)}`).values();
    document.getElementById(id!)?.scrollIntoView();
  });
}

/** Turns clicks on links into calls of `navigate`. Returns a function that stops it. */
export function interceptLinks(current: () => URL, navigate: (url: URL) => void): () => void {
  const onClick = (event: MouseEvent): void => {
    const here = current();
    const url = destination(event, here);
    if (!url) return;
    event.preventDefault();
    navigate(url);
    if (url.pathname !== here.pathname) scrollFor(url);
  };
  // On the window, so that the handlers that frameworks delegate to the document can cancel a click first.
  window.addEventListener('click', onClick);
  return () => window.removeEventListener('click', onClick);
}
