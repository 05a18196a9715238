/** The two directions of one route: from the URL to parameters, and from parameters to a URL. */
import { type Atom, atom, type Getter } from '@annette/core';
import { fail, isEqual } from '@annette/core/internal';
import { withBase } from './base.ts';
import { partsAtom, searchAtom, urlAtom } from './location.ts';
import { fillPattern, matchPattern, parsePattern, type Segment, toText, type Values } from './pattern.ts';
import { type Schema, validateParams, validateSearch } from './validate.ts';

export interface Match {
  /** The path parameters, with the parents', as they stand in the URL. */
  readonly raw: Values;
  readonly params: Values;
  readonly search: Values;
  /** How many segments of the URL it covers. */
  readonly end: number;
}

const ROOT: Match = { raw: {}, params: {}, search: {}, end: 0 };

export class Matcher {
  readonly pattern: string;
  readonly searchOnly: boolean;
  readonly found: Atom<Match | undefined>;
  private readonly segments: readonly Segment[];

  constructor(
    private readonly parent: Matcher | undefined,
    path: string | undefined,
    params: Schema | undefined,
    search: Schema | undefined,
    index = false,
  ) {
    const inherited = parent?.segments ?? [];
    const own = parsePattern(path ?? '', inherited);
    const pattern = `/${`${parent?.pattern ?? ''}/${path ?? ''}`.split('/').filter(Boolean).join('/')}`;
    for (const schema of [params, search]) {
      if (schema !== undefined && !schema?.['~standard'])
        fail(
          'invalid-schema',
          `Route "${pattern}" needs Standard Schemas, such as zod's, for params and search.`,
        );
    }
    // A parent takes the segments that it can, so a longer path must fill its optional parameters.
    const filled = (segment: Segment): Segment =>
      own.length && segment.kind === 'optional' ? { ...segment, kind: 'required' } : segment;
    this.segments = [...inherited.map(filled), ...own];
    this.pattern = pattern;
    this.searchOnly = path === undefined && !!search;
    this.found = atom((get) => {
      const parts = get(partsAtom);
      const above = parent ? get(parent.found) : ROOT;
      const here = parts && above && matchPattern(own, parts, above.end);
      if (!here || (index && here.end < parts.length)) return undefined;
      const checked = params ? validateParams(params, here.params, pattern) : here.params;
      const query = checked && (search ? validateSearch(search, get(searchAtom), pattern) : {});
      return (
        query && {
          raw: { ...above.raw, ...here.params },
          params: { ...above.params, ...checked },
          search: query,
          end: here.end,
        }
      );
    });
  }

  /** Ranks a match segment by segment, as text that sorts: a literal is above a parameter, and that above the rest. */
  fit({ raw }: Match, whole: boolean, index: boolean): string {
    const ranks = this.segments.map(({ kind, text }) => {
      if (kind === 'literal') return '4';
      return kind === 'rest' ? '1' : Object.hasOwn(raw, text) ? '3' : '';
    });
    const skips = ranks.includes('');
    // What may yet come under a lazy route ranks as a rest does.
    return ranks.join('') + (!whole ? '1' : index ? '23' : skips ? '21' : '22');
  }

  /** The `href` of a link. A search-only route that is given no path parameters leaves the path out. */
  href(input: Values): string {
    const query = this.query(new URLSearchParams(), input);
    if (this.searchOnly && !this.names().some((name) => name in input)) return query || '?';
    return withBase(fillPattern(this.segments, input, this.pattern)) + query;
  }

  /** Where `go` leads. A search-only route changes its own search parameters, and no more unless it must. */
  destination(get: Getter, input: Values): string {
    if (!this.searchOnly) return this.href(input);
    const above = this.parent ? get(this.parent.found) : ROOT;
    const path = (params: Values): string => withBase(fillPattern(this.segments, params, this.pattern));
    const wanted = path({ ...above?.raw, ...input });
    if (!above || wanted !== path(above.raw)) return wanted + this.query(new URLSearchParams(), input);
    const url = new URL(get(urlAtom));
    // A schema does not list its keys, but its output shows those that are set.
    for (const key of Object.keys(get(this.found)?.search ?? {})) url.searchParams.delete(key);
    url.search = this.query(url.searchParams, input);
    return url.href;
  }

  private names(): string[] {
    return this.segments.filter(({ kind }) => kind !== 'literal').map(({ text }) => text);
  }

  private query(query: URLSearchParams, input: Values): string {
    const names = this.names();
    for (const [key, value] of Object.entries(input)) {
      if (names.includes(key)) continue;
      query.delete(key);
      for (const item of [value].flat()) if (item != null) query.append(key, toText(item));
    }
    return String(query) && `?${query}`;
  }
}

/** An atom that keeps its last value while the new one is equal, so that nothing reloads or renders for it. */
export function stableAtom<T>(read: (get: Getter) => T): Atom<T> {
  return atom((get, { previous }) => {
    const next = read(get);
    return isEqual(previous, next) ? (previous as T) : next;
  });
}
