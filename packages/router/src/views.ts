/** What a route shows: its own view, its children's, or its view of an error. */
import { type Atom, atom, batch, type Ctx, type Getter, signal, untrack } from '@annette/core';
import { Owners } from '@annette/core/internal';
import type { RouteLoader } from './loader.ts';
import { partsAtom } from './location.ts';
import type { Values } from './pattern.ts';
import { entriesOf, type Entry } from './tree.ts';
import type { RouteChild } from './types.ts';

interface Views {
  outlet: Atom<RouteChild[]>;
  render: Atom<RouteChild | null>;
}

/** Also sets the entry's `shown` and `forget`. A failure of `code` or of `loader` is the route's. */
export function createViews(
  entry: Entry,
  match: Atom<boolean>,
  code: RouteLoader<unknown> | undefined,
  loader: RouteLoader<unknown> | undefined,
): Views {
  const { options, values, module } = entry;
  const loaders = [code, loader].filter((each) => !!each);
  const renderer = (): typeof options.render => module.value?.render ?? options.render;
  const paramsIn = (ctx: Ctx): (() => Values) => {
    // A view may read its parameters once more while it is being taken down.
    let last = untrack(() => ctx.get(values)!);
    return () => (last = ctx.get(values) ?? last);
  };
  const rescue = (error: unknown, ctx: Ctx): RouteChild =>
    untrack(() => ((ctx.get(thrown).value ??= [error]), ctx.get(render)));
  /** A renderer builds a view later, and so is the one who meets its errors. */
  const watched = (view: RouteChild): RouteChild => {
    if (!options.error) return view;
    for (const part of [view].flat(Infinity) as unknown[])
      if (Object(part) === part && !Owners.rescuers.has(part as object))
        Owners.rescuers.set(part as object, rescue);
    return view;
  };

  const outlet = atom((get, { previous }) => {
    const last = previous as RouteChild[] | undefined;
    const next = entriesOf(entry.children).flatMap((child) => get(child.shown));
    return last?.length === next.length && next.every((child, at) => child === last[at]) ? last : next;
  });

  const attempts = atom(() => signal(0));
  const own = atom((get, { ctx }) => {
    const render = renderer();
    if (!render || !get(match)) return null;
    void get(attempts).value;
    const inside = (): RouteChild[] => (bare ? watched(ctx.get(outlet)) : ctx.get(outlet));
    let bare = false;
    const view = render({ outlet: inside, params: paramsIn(ctx), get: ctx.get });
    // A function, such as the outlet itself, has no place of its own around its children.
    bare = typeof view === 'function';
    return watched(view);
  });

  // A new signal for each place that the route is at, which is how leaving clears it.
  const thrown = atom((get) => (get(partsAtom), get(values), signal<[unknown] | undefined>(undefined)));
  const failure = (get: Getter): [unknown] | undefined => {
    const failed = loaders.map(({ error }) => get(error)).find((error) => error !== undefined);
    if (failed !== undefined) return [failed];
    if (get(thrown).value) return get(thrown).value;
    try {
      get(renderer() ? own : outlet);
      return undefined;
    } catch (error) {
      return [error];
    }
  };
  const retry = (ctx: Ctx): void => {
    const again = (each: Entry): void => {
      for (const child of entriesOf(each.children)) again(child);
      each.forget(ctx);
    };
    batch(() => untrack(() => again(entry)));
  };
  entry.forget = (ctx) => {
    if (!ctx.get(values)) return;
    ctx.get(attempts).value++;
    ctx.get(thrown).value = undefined;
    for (const each of loaders) if (ctx.get(each.error) !== undefined) ctx.set(each.retry);
  };
  /** Boxed, since an error view may be nothing. */
  const errorView = atom((get, { ctx }): [RouteChild] | undefined => {
    if (!get(match)) return undefined;
    // With no view of its own, a page whose code did not come is the error of the route above.
    if (!options.error && code && get(code.error) !== undefined) throw get(code.error);
    const failed = options.error && failure(get);
    if (!failed) return undefined;
    const view = options.error!(failed[0], { retry: () => retry(ctx), params: paramsIn(ctx), get: ctx.get });
    return [view];
  });

  const render = atom((get) => (get(errorView) ?? [get(own)])[0]);
  // A route with no `render` hands its place to its children.
  entry.shown = atom((get) =>
    (get(errorView) ?? (renderer() ? [get(own)] : (watched(get(outlet)) as RouteChild[]))).filter(
      (child) => child != null && child !== false,
    ),
  );
  return { outlet, render };
}
