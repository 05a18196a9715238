import { action, type Atom, atom, type Getter, signal, type Signal, untrack } from '@annette/core';
import { Atoms, fail } from '@annette/core/internal';
import { createLoader } from './loader.ts';
import { partsAtom, urlAtom } from './location.ts';
import { Matcher, stableAtom } from './matcher.ts';
import type { Values } from './pattern.ts';
import type { RouteAtom, RouteChild, RouteFactory, RouteOptions } from './types.ts';
import type { Schema } from './validate.ts';

type Options = RouteOptions<string, Schema, Schema, Values, unknown>;

/** A signal, since routes may arrive with code that is loaded later. */
type Registry = Signal<ReadonlyMap<string, Entry>>;

interface Entry {
  readonly route: RouteAtom;
  readonly options: Options;
  readonly children: Registry;
}

const roots: Registry = /* @__PURE__ */ signal(/* @__PURE__ */ new Map());

function register(registry: Registry, entry: Entry, name: string | undefined): void {
  const entries = new Map(registry.peek());
  const stem = entry.route.pattern.slice(1);
  let key = name ?? stem;
  for (let count = 2; name === undefined && entries.has(key); count++) key = `${stem}#${count}`;
  registry.value = entries.set(key, entry);
}

/** A route with no `render` hands its place to its children. */
function rendered(get: Getter, registry: Registry): RouteChild[] {
  return [...registry.value.values()]
    .flatMap(({ route, options }) => (options.render ? [get(route.render)] : get(route.outlet)))
    .filter((child) => child != null && child !== false);
}

function define(registry: Registry, parent: Matcher | undefined, from: unknown, name?: string): RouteAtom {
  const options = (typeof from === 'string' ? { path: from } : from) as Options;
  if (typeof options !== 'object' || !options || typeof (options.path ?? '') !== 'string')
    fail('invalid-route', 'route() needs a pattern such as "users/:id", or options with one as their path.');
  const matcher = new Matcher(parent, options.path, options.params, options.search);
  const { pattern } = matcher;
  const children: Registry = signal(new Map());

  const values = stableAtom((get) => {
    const found = get(matcher.found);
    return found ? { ...found.search, ...found.params } : null;
  });
  // Apart from `values`, which the loader reads: a route that mounted its own reader could never unmount.
  const self = atom((get) => get(values));
  const match = atom((get) => get(self) !== null);
  const exact = atom(
    (get) =>
      get(match) && ((matcher.searchOnly && !parent) || get(matcher.found)!.end === get(partsAtom)!.length),
  );
  const loader = createLoader(values, options.loader ?? ((params) => params));
  if (options.loader) Atoms.addMountHook(self, (ctx) => ctx.sub(loader, () => undefined));

  const outlet = atom((get, { previous }) => {
    const last = previous as RouteChild[] | undefined;
    const next = rendered(get, children);
    return last?.length === next.length && next.every((child, at) => child === last[at]) ? last : next;
  });
  const render = atom((get, { ctx }) => {
    if (!options.render || !get(match)) return null;
    // A view may read its parameters once more while it is being taken down.
    let last = untrack(() => ctx.get(values)!);
    const params = (): Values => (last = ctx.get(values) ?? last);
    return options.render({ outlet: () => ctx.get(outlet), params, get: ctx.get });
  });

  const route = Object.assign(self, {
    debugLabel: name ?? pattern,
    pattern,
    match,
    exact,
    loader,
    outlet,
    render,
    path: (params?: Values) => matcher.href(params ?? {}),
    go: action(
      (get, set, params?: Values, replace?: boolean) =>
        set(urlAtom, matcher.destination(get, params ?? {}), replace),
      `go ${pattern}`,
    ),
    route: (child: unknown, childName?: string) => define(children, matcher, child, childName),
  }) as unknown as RouteAtom;
  Object.defineProperty(route, 'routes', {
    get: () => Object.fromEntries([...children.value].map(([key, entry]) => [key, entry.route])),
  });
  register(registry, { route, options, children }, name);
  return route;
}

/** Defines a route: an atom of its parameters while the URL matches, and otherwise of `null`. */
export const route = ((from: unknown, name?: string) => define(roots, undefined, from, name)) as RouteFactory<
  '/',
  unknown,
  unknown
>;

function covered(get: Getter, registry: Registry): boolean {
  return [...registry.value.values()].some(
    ({ route, options, children }) =>
      get(route.match) && ((options.path !== undefined && get(route.exact)) || covered(get, children)),
  );
}

/** Whether no route with a path matches the whole URL. */
export const is404: Atom<boolean> = /* @__PURE__ */ atom((get) => !covered(get, roots));
