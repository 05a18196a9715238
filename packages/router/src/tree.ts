/** The tree of routes, and the questions that take more than one route to answer. */
import { type Atom, atom, type Ctx, type Getter, signal, type Signal } from '@annette/core';
import { partsAtom } from './location.ts';
import type { Matcher } from './matcher.ts';
import type { Values } from './pattern.ts';
import type { RouteAtom, RouteChild, RouteOptions } from './types.ts';
import type { Schema } from './validate.ts';

export type Options = RouteOptions<string, Schema, Schema, Values, unknown>;

/** A signal, since routes may arrive with code that is loaded later. */
export type Registry = Signal<ReadonlyMap<string, Entry>>;

export interface Entry {
  readonly parent: Entry | undefined;
  readonly options: Options;
  readonly matcher: Matcher;
  readonly children: Registry;
  /** Whether its children compete, by its own option or an ancestor's. */
  readonly exclusive: boolean;
  /** The child that fits the URL best. */
  readonly best: Atom<Entry | undefined>;
  /** Its lazy module, once that has come. */
  readonly module: Signal<Pick<Options, 'render'> | undefined>;
  /** Its parameters. Reading them starts no load. */
  readonly values: Atom<Values | null>;
  /** Reading these starts its loads and its ancestors', outermost first. */
  readonly loads: readonly Atom<unknown>[];
  route: RouteAtom;
  /** What it adds to its parent's outlet. */
  shown: Atom<RouteChild[]>;
  /** Drops its error, and tries again what failed. */
  forget: (ctx: Ctx) => void;
}

export const roots: Registry = /* @__PURE__ */ signal(/* @__PURE__ */ new Map());

export function register(registry: Registry, entry: Entry, name: string | undefined): void {
  const entries = new Map(registry.peek());
  const stem = entry.matcher.pattern.slice(1);
  let key = name ?? stem;
  for (let count = 2; name === undefined && entries.has(key); count++) key = `${stem}#${count}`;
  registry.value = entries.set(key, entry);
}

export function entriesOf(registry: Registry): Entry[] {
  return [...registry.value.values()];
}

function isPage({ options }: Entry): boolean {
  return options.path !== undefined || !!options.index;
}

/** Routes that have yet to arrive may match anything below it. */
function isAwaited({ options, module }: Entry): boolean {
  return !!options.lazy && !module.value;
}

/** A search-only route, or a layout with no pages in it, shows beside whichever page wins. */
export function competes(entry: Entry): boolean {
  return isPage(entry) || isAwaited(entry) || entriesOf(entry.children).some(competes);
}

/** How well the best page at or below `entry` fits the whole URL. A later text is a better fit, and an empty one is none. */
function fitOf(get: Getter, entry: Entry): string {
  const { matcher, options } = entry;
  const found = get(matcher.found);
  if (!found) return '';
  const whole = isPage(entry) && found.end === get(partsAtom)!.length;
  const own = whole || isAwaited(entry) ? matcher.fit(found, whole, !!options.index) : '';
  return entriesOf(entry.children)
    .map((child) => fitOf(get, child))
    .reduce((best, fit) => (fit > best ? fit : best), own);
}

/** Of equals, the first that was defined. */
export function bestOf(get: Getter, registry: Registry): Entry | undefined {
  const entries = entriesOf(registry);
  const fits = entries.map((entry) => fitOf(get, entry));
  const best = fits.reduce((best, fit) => (fit > best ? fit : best), '');
  return best ? entries[fits.indexOf(best)] : undefined;
}

function covered(get: Getter, registry: Registry, counts: (entry: Entry) => boolean): boolean {
  return entriesOf(registry).some(
    (entry) =>
      get(entry.route.match) &&
      ((counts(entry) && (isAwaited(entry) || (isPage(entry) && get(entry.route.exact)))) ||
        covered(get, entry.children, counts)),
  );
}

/** Whether no route with a path matches the whole URL, and none that might is still to be loaded. */
export const is404: Atom<boolean> = /* @__PURE__ */ atom((get) => !covered(get, roots, () => true));

/** Whether a route other than a catch-all matches the whole URL. */
export function isClaimed(get: Getter): boolean {
  return covered(get, roots, ({ matcher }) => !/^\/(\*|$)/.test(matcher.pattern) || !get(partsAtom)!.length);
}

/** Starts the loads of every route that matches. */
export function loadMatching(get: Getter, registry: Registry = roots): void {
  for (const entry of entriesOf(registry)) {
    if (!get(entry.values)) continue;
    entry.loads.forEach((load) => get(load));
    loadMatching(get, entry.children);
  }
}
