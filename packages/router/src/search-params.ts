import {
  type Action,
  action,
  type Atom,
  atom,
  type Getter,
  isAtom,
  type PrimitiveAtom,
  type Setter,
  type WritableAtom,
} from '@annette/core';
import { fail, isEqual, Transactions } from '@annette/core/internal';
import { partsAtom, searchAtom, urlAtom } from './location.ts';
import { matchPattern, parsePattern, toText } from './pattern.ts';

/** Options of `lens` and `withSearchParams`. */
export interface SearchParamOptions<T, Text = string> {
  /** From the parameter to the value. If it throws, the parameter counts as absent. */
  parse?: (text: Text) => T;
  /** From the value to the parameter. `undefined` removes it. */
  serialize?: (value: T) => string | undefined;
  /** Whether a write replaces the history entry. The default is false. */
  replace?: boolean;
  /** A pattern. On any other path the URL is neither read nor written. End it with `/*` to take in the paths below. */
  path?: string;
  /** The atom's debug label. */
  name?: string;
}

type Unset = null | undefined;

type Parsing<T, Text> = ((text: Text) => T) | (SearchParamOptions<T, Text> & { parse: (text: Text) => T });

/** The search parameters as a record. Of a repeated one it has the first. */
export interface SearchParamsAtom extends Atom<Readonly<Record<string, string>>> {
  readonly set: Action<[key: string, value: string, replace?: boolean], void>;
  readonly del: Action<[key: string, replace?: boolean], void>;
  /** An atom of one parameter. `parse` gets `undefined` when it is absent; with no `parse` that reads as `''`. */
  lens<T>(key: string, parse: Parsing<T, string | undefined>): PrimitiveAtom<T>;
  lens(key: string, options?: SearchParamOptions<string, string | undefined>): PrimitiveAtom<string>;
}

function writeParam(
  get: Getter,
  set: Setter,
  key: string,
  text: string | undefined,
  replace?: boolean,
): void {
  const url = new URL(get(urlAtom));
  if (url.searchParams.get(key) === (text ?? null)) return;
  if (text === undefined) url.searchParams.delete(key);
  else url.searchParams.set(key, text);
  set(urlAtom, url, replace);
}

/** Makes `target` read and write a parameter. Where the URL says nothing, its own value stands. */
function attach(
  target: WritableAtom<unknown, unknown[], unknown>,
  key: string,
  options: SearchParamOptions<unknown>,
): void {
  const { parse, serialize, replace, path, name } = options;
  const scope = path === undefined ? undefined : parsePattern(path.replace(/\*$/, '*rest'), []);
  const applies = atom((get) => {
    const parts = get(partsAtom);
    return !!parts && (!scope || matchPattern(scope, parts, 0)?.end === parts.length);
  });
  const text = atom((get) => (get(applies) ? new URLSearchParams(get(searchAtom)).get(key) : null));
  const { read, write } = target;
  if (name) target.debugLabel = name;
  target.read = (get, readOptions) => {
    const found = get(text);
    try {
      if (found !== null) return parse ? parse(found) : found;
    } catch {
      // Anyone can type a URL.
    }
    return read.call(target, get, readOptions);
  };
  target.write = (get, set, ...args) => {
    const divert = (other: WritableAtom<unknown, unknown[], unknown>, ...values: unknown[]): unknown => {
      if (other !== target || !get(applies)) return set(other, ...values);
      const [value] = values;
      // The value that an absent parameter stands for needs no parameter.
      const unsaid = Transactions.rehearse(() => (writeParam(get, set, key, undefined, true), get(target)));
      const next = serialize ? serialize(value) : value == null ? undefined : toText(value);
      return writeParam(get, set, key, isEqual(unsaid, value) ? undefined : next, replace);
    };
    return write.call(target, get, divert as Setter, ...args);
  };
}

function optionsOf<T, Text>(
  given: Parsing<T, Text> | SearchParamOptions<T, Text> = {},
): SearchParamOptions<T, Text> {
  return typeof given === 'function' ? { parse: given } : given;
}

/**
 * Keeps an atom's value in a search parameter: `atom(1).pipe(withSearchParams('page', Number))`. Its own value
 * stands while the parameter is absent. Apply it where the atom is defined.
 */
export function withSearchParams<T>(
  key: string,
  parse: Parsing<T, string>,
): <A extends Atom<T | Unset>>(atom: A) => A;
export function withSearchParams(
  key: string,
  options?: SearchParamOptions<string>,
): <A extends Atom<string | Unset>>(atom: A) => A;
export function withSearchParams(key: string, given?: unknown): unknown {
  return (target: unknown) => {
    if (!isAtom(target) || !(target as { stores?: boolean }).stores)
      fail(
        'invalid-atom',
        `withSearchParams("${key}") needs an atom with a value of its own, such as atom(1).`,
      );
    attach(target as PrimitiveAtom<unknown> as never, key, optionsOf(given as SearchParamOptions<unknown>));
    return target;
  };
}

function lens(key: string, given?: SearchParamOptions<unknown, string | undefined>): PrimitiveAtom<unknown> {
  const options = optionsOf(given);
  const target = atom<unknown>(undefined) as PrimitiveAtom<unknown> & { init: unknown };
  // Set afterwards, since `atom` would take a function for a read.
  target.init = options.parse ? options.parse(undefined) : '';
  attach(target as never, key, options);
  return target;
}

function createSearchParamsAtom(): SearchParamsAtom {
  const record = atom((get) => {
    const first = new Map<string, string>();
    for (const [key, value] of new URLSearchParams(get(searchAtom)))
      if (!first.has(key)) first.set(key, value);
    return Object.fromEntries(first);
  });
  return Object.assign(record, {
    set: action<[string, string, boolean?], void>(writeParam, 'searchParams.set'),
    del: action(
      (get, set, key: string, replace?: boolean) => writeParam(get, set, key, undefined, replace),
      'searchParams.del',
    ),
    lens: lens as SearchParamsAtom['lens'],
  });
}

/** The search parameters of the current URL. */
export const searchParamsAtom: SearchParamsAtom = /* @__PURE__ */ createSearchParamsAtom();
