import { signal, type Signal } from '@annette/core';
import { fail } from '@annette/core/internal';
import { type Parts, splitPath } from './pattern.ts';

// Not part of a context: where an application is served is as fixed as its routes, and `path()` needs no context.
const base = /* @__PURE__ */ setting<readonly string[]>([]);

/** How many routers keep their location after the `#`. A page has one address bar, so this is no part of a context either. */
export const hashRouters = /* @__PURE__ */ setting(0);

/** `fixed` tells a renderer that reading it only once is no mistake. */
function setting<T>(initial: T): Signal<T> {
  return Object.assign(signal(initial), { fixed: true });
}

/** A location as the `href` of a link. */
export function linkTo(href: string): string {
  return hashRouters.value && href.startsWith('/') ? `#${href}` : href;
}

/** Says that the application is served under `path`, such as `/app/`. Every route and link honours it. */
export function setBasePath(path: string): void {
  const parts =
    typeof path === 'string' && !/[?#]|^\w+:|^\.|^\/\//.test(path) ? splitPath(path) : [undefined];
  if (parts.includes(undefined))
    fail('invalid-argument', `setBasePath needs a path such as "/app/", not "${path}".`);
  base.value = parts as string[];
}

/** The segments of `pathname` after the base, or nothing if it lies outside. */
export function withoutBase(pathname: string): Parts | undefined {
  const parts = splitPath(pathname);
  return base.value.every((part, at) => part === parts[at]) ? parts.slice(base.value.length) : undefined;
}

export function withBase(path: string): string {
  return `/${[...base.value.map(encodeURIComponent), path].join('/')}`;
}
