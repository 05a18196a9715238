import { type Ctx, getDefaultCtx, isSource, read, type Source, untrack } from '@annette/core';
import { fail, owned } from '@annette/core/internal';
import { type Guard, placeAtom } from './location.ts';

/** Options of `guardNavigation`. */
export interface NavigationGuardOptions {
  /** The default context, unless given. */
  ctx?: Ctx;
  /** Says whether to leave all the same, at once or later. The default is the browser's `confirm`, and elsewhere no. */
  confirm?: (to: URL, from: URL) => boolean | PromiseLike<boolean>;
  /** Which navigations count as leaving. The default is those that change the path. */
  leaves?: (to: URL, from: URL) => boolean;
}

/**
 * While `unsaved` is true, asks before a link, `go`, Back or Forward leaves the page, and has the browser ask before
 * it unloads. It stops with the current owner, or when the returned function is called.
 */
export function guardNavigation(unsaved: Source<unknown>, options: NavigationGuardOptions = {}): () => void {
  if (!isSource(unsaved))
    fail(
      'invalid-argument',
      'guardNavigation needs a signal, an atom or a function that says whether there are unsaved changes.',
    );
  const page = typeof window === 'undefined' ? undefined : window;
  const {
    ctx = getDefaultCtx(),
    confirm = () => !!page?.confirm?.('Leave this page? Your changes have not been saved.'),
    leaves = (to, from) => to.pathname !== from.pathname,
  } = options;
  const { guards } = untrack(() => ctx.get(placeAtom));
  const guard: Guard = (to, from) =>
    untrack(() => !leaves(to, from) || !read(unsaved, ctx) || confirm(to, from));
  const beforeUnload = (event: Event): void => void (read(unsaved, ctx) && event.preventDefault());
  guards.add(guard);
  page?.addEventListener('beforeunload', beforeUnload);
  return owned(() => {
    guards.delete(guard);
    page?.removeEventListener('beforeunload', beforeUnload);
  });
}
