import { action, type Atom, atom, signal } from '@annette/core';
import { Atoms, fail } from '@annette/core/internal';
import { linkTo } from './base.ts';
import { createLoader, type RouteLoader } from './loader.ts';
import { partsAtom, urlAtom } from './location.ts';
import { Matcher, stableAtom } from './matcher.ts';
import type { Values } from './pattern.ts';
import { bestOf, competes, type Entry, type Options, register, type Registry, roots } from './tree.ts';
import type { RouteAtom, RouteFactory } from './types.ts';
import { createViews } from './views.ts';

function checkOptions(from: unknown): Options {
  const options = (typeof from === 'string' ? { path: from } : from) as Options;
  if (typeof options !== 'object' || !options || typeof (options.path ?? '') !== 'string')
    fail('invalid-route', 'route() needs a pattern such as "users/:id", or options with one as their path.');
  const refuse = (reason: string): never => fail('invalid-route', `Route "${options.path ?? ''}" ${reason}`);
  if (options.index && options.path) refuse("is an index route, which has its parent's path. Drop its own.");
  if (![undefined, 'all', 'best'].includes(options.outlet)) refuse('needs "all" or "best" as its outlet.');
  for (const key of ['lazy', 'error'] as const)
    if (typeof (options[key] ?? refuse) !== 'function') refuse(`needs a function as its ${key} option.`);
  return options;
}

/** Loads the code of a lazy route: once for the process, unless that fails. */
function createCodeLoader(
  { matcher, values, module, options }: Entry,
  above: Entry['loads'],
): RouteLoader<unknown> {
  let loading: Promise<void> | undefined;
  const load = async (): Promise<void> => {
    const loaded = (await options.lazy!()) as Pick<Options, 'render'> | undefined;
    module.value = { render: loaded?.render };
  };
  // Once it has come, no navigation counts as a load.
  const wanted = atom((get) => (get(values) && !module.value ? true : null));
  return createLoader(
    matcher.pattern,
    wanted,
    () => (loading ??= load().finally(() => (loading = undefined))),
    above,
  );
}

function define(registry: Registry, parent: Entry | undefined, from: unknown, name?: string): RouteAtom {
  const options = checkOptions(from);
  const matcher = new Matcher(
    parent?.matcher,
    options.index ? '' : options.path,
    options.params,
    options.search,
    options.index,
  );
  const { pattern } = matcher;
  const children: Registry = signal(new Map());
  const values: Atom<Values | null> = stableAtom((get) => {
    const found = get(matcher.found);
    if (!found || (parent && !get(parent.values))) return null;
    if (parent?.exclusive && competes(entry) && get(parent.best) !== entry) return null;
    return { ...found.search, ...found.params };
  });
  const above = parent?.loads ?? [];
  const loads = [...above];
  const entry = {
    parent,
    options,
    matcher,
    children,
    values,
    loads,
    exclusive: options.outlet ? options.outlet === 'best' : !!parent?.exclusive,
    best: atom((get) => bestOf(get, children)),
    module: signal(undefined),
  } as Partial<Entry> as Entry;

  // Apart from `values`, which the loader reads: a route that mounted its own reader could never unmount.
  const self = atom((get) => get(values));
  const match = atom((get) => get(self) !== null);
  const exact = atom(
    (get) =>
      get(match) && ((matcher.searchOnly && !parent) || get(matcher.found)!.end === get(partsAtom)!.length),
  );
  const loader = createLoader(pattern, values, options.loader ?? ((params) => params), above);
  const code = options.lazy && createCodeLoader(entry, above);
  if (options.loader) loads.push(loader);
  if (code) loads.push(code);
  for (const load of loads) Atoms.addMountHook(self, (ctx) => ctx.sub(load, () => undefined));

  const route = Object.assign(self, createViews(entry, match, code, options.loader && loader), {
    debugLabel: name ?? pattern,
    pattern,
    match,
    exact,
    loader,
    path: (params?: Values) => linkTo(matcher.href(params ?? {})),
    go: action(
      (get, set, params?: Values, replace?: boolean) =>
        set(urlAtom, matcher.destination(get, params ?? {}), replace),
      `go ${pattern}`,
    ),
    route: (child: unknown, childName?: string) => define(children, entry, child, childName),
  }) as unknown as RouteAtom;
  Object.defineProperty(route, 'routes', {
    get: () => Object.fromEntries([...children.value].map(([key, entry]) => [key, entry.route])),
  });
  entry.route = route;
  register(registry, entry, name);
  return route;
}

/** Defines a route: an atom of its parameters while the URL matches, and otherwise of `null`. */
export const route = ((from: unknown, name?: string) => define(roots, undefined, from, name)) as RouteFactory<
  '/',
  unknown,
  unknown
>;
