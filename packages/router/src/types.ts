import type { Action, Atom, Getter } from '@annette/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { RouteLoader, RouteLoaderControls, RouteLoaderOptions } from './loader.ts';
import type { PathParams, Plain } from './pattern.ts';

/** Augment it with `child`, such as `ReactNode`, to type what routes render. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface RouteTypes {}

/** What a route renders. Until `RouteTypes` says otherwise, it fits any framework. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type RouteChild = RouteTypes extends { child: infer Child } ? Child : any;

/** The argument of a route's `render`, which runs again when anything that it reads changes. */
export interface RouteRenderOptions<Value> {
  /** What the matching child routes render. */
  readonly outlet: () => RouteChild[];
  readonly params: () => Value;
  readonly get: Getter;
}

/** The second argument of a route's `error`. */
export interface RouteErrorOptions<Value> {
  /** Loads again what failed, and renders the route again. */
  readonly retry: () => void;
  readonly params: () => Value;
  readonly get: Getter;
}

/** Options of `route`. */
export interface RouteOptions<Path, ParamsSchema, SearchSchema, Value, Data> {
  /** Without it the route is a layout or, given `search`, a search-only route. */
  path?: Path;
  /** Checks and converts the parameters of `path`. */
  params?: ParamsSchema;
  /** Checks and converts the search parameters. */
  search?: SearchSchema;
  loader?: (params: Value, options: RouteLoaderOptions) => Data | PromiseLike<Data>;
  render?: (options: RouteRenderOptions<Value>) => RouteChild;
  /** Shown in place of `render` when that throws, here or in a child, or when `loader` or `lazy` fails. */
  error?: (error: unknown, options: RouteErrorOptions<Value>) => RouteChild;
  /** Matches only where the URL ends at its parent. It takes no `path`. */
  index?: boolean;
  /** With `best`, the routes below compete, and only those that fit the whole URL best match. Inherited; at first `all`. */
  outlet?: 'all' | 'best';
  /** Loads code when the route first matches, such as a module that defines its children. Its export `render` is used. */
  lazy?: () => PromiseLike<unknown>;
}

type Schema = StandardSchemaV1<unknown, object> | undefined;
type Output<S, Otherwise> = S extends StandardSchemaV1 ? StandardSchemaV1.InferOutput<S> : Otherwise;
type Input<S, Otherwise> = S extends StandardSchemaV1 ? Printable<StandardSchemaV1.InferInput<S>> : Otherwise;

/** A number may stand for any text, since that is how it will be written. */
type Printable<T> = { [K in keyof T]: string extends T[K] ? T[K] | number : T[K] };

type Own<Path> = Path extends string ? PathParams<Path> : unknown;
type Trim<Path> = Path extends `/${infer Rest}`
  ? Trim<Rest>
  : Path extends `${infer Rest}/`
    ? Trim<Rest>
    : Path;
type Join<Parent extends string, Path> =
  Trim<Path> extends infer Tail extends string
    ? Tail extends ''
      ? Parent
      : `${Parent extends '/' ? '' : Parent}/${Tail}`
    : Parent;

/** A path below an optional parameter needs that parameter, and a search-only route can take all from the URL. */
type Inherited<ParamsInput, Path, SearchSchema> = Path extends string
  ? Trim<Path> extends ''
    ? ParamsInput
    : Required<ParamsInput>
  : SearchSchema extends StandardSchemaV1
    ? Partial<ParamsInput>
    : ParamsInput;

type Arguments<Params, Rest extends unknown[]> = object extends Params
  ? [params?: Params, ...Rest]
  : [params: Params, ...Rest];

/** Defines a route from a pattern or from options. `name` is its key in `routes`, and replaces a route of that name. */
export interface RouteFactory<Parent extends string, Params, ParamsInput> {
  <Path extends string>(
    path: Path,
    name?: string,
  ): RouteAtom<
    Join<Parent, Path>,
    Plain<Params & PathParams<Path>>,
    unknown,
    Plain<Params & PathParams<Path>>,
    Plain<Inherited<ParamsInput, Path, undefined> & Printable<PathParams<Path>>>,
    unknown
  >;
  <
    Path extends string | undefined = undefined,
    ParamsSchema extends Schema = undefined,
    SearchSchema extends Schema = undefined,
    Data = Plain<Params & Output<ParamsSchema, Own<Path>> & Output<SearchSchema, unknown>>,
  >(
    options: RouteOptions<
      Path,
      ParamsSchema,
      SearchSchema,
      Plain<Params & Output<ParamsSchema, Own<Path>> & Output<SearchSchema, unknown>>,
      Data
    >,
    name?: string,
  ): RouteAtom<
    Join<Parent, Path>,
    Plain<Params & Output<ParamsSchema, Own<Path>>>,
    Output<SearchSchema, unknown>,
    Data,
    Plain<Inherited<ParamsInput, Path, SearchSchema> & Input<ParamsSchema, Printable<Own<Path>>>>,
    Input<SearchSchema, unknown>
  >;
}

/** An atom of a route's parameters while the URL starts with its path, and otherwise of `null`. */
export interface RouteAtom<
  Pattern extends string = string,
  Params = Record<string, unknown>,
  Search = unknown,
  Data = unknown,
  ParamsInput = Record<string, unknown>,
  SearchInput = unknown,
> extends Atom<Plain<Params & Search> | null> {
  /** The whole pattern, with its parents' and without the base. */
  readonly pattern: Pattern;
  /** Whether the URL starts with this route's path. */
  readonly match: Atom<boolean>;
  /** Whether it also ends there. */
  readonly exact: Atom<boolean>;
  /** Navigates here. Pass `true` after the parameters to replace the history entry. */
  readonly go: Action<Arguments<Plain<ParamsInput & SearchInput>, [replace?: boolean]>, URL>;
  /** The `href` of a link here, with the base. */
  readonly path: (...params: Arguments<Plain<ParamsInput & SearchInput>, []>) => string;
  readonly loader: RouteLoader<Data> & RouteLoaderControls<Data, Plain<Params & Search>>;
  /** What the `render` option gives while the route matches, and otherwise `null`. */
  readonly render: Atom<RouteChild | null>;
  /** What the matching child routes render, in the order defined. */
  readonly outlet: Atom<RouteChild[]>;
  /** Defines a child route, which continues this one's path and inherits its path parameters. */
  readonly route: RouteFactory<Pattern, Params, ParamsInput>;
  /** The child routes by name. The default name is the pattern, without its first slash. */
  readonly routes: Readonly<Record<string, RouteAtom>>;
}
