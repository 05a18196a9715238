/** Path patterns. They work on decoded segments, so an encoded slash is never taken for a separator. */
import { fail } from '@annette/core/internal';

export type Plain<T> = { [K in keyof T]: T[K] } & {};

type SegmentParams<Text> = Text extends `:${infer Name}?`
  ? { [K in Name]?: string }
  : Text extends `:${infer Name}`
    ? { [K in Name]: string }
    : Text extends `*${infer Name}`
      ? { [K in Name]: string[] }
      : unknown;

type AllParams<Path> = Path extends `${infer Head}/${infer Rest}`
  ? SegmentParams<Head> & AllParams<Rest>
  : SegmentParams<Path>;

/** The parameters of a pattern: `:name`, the optional `:name?`, and `*name` for all the rest. */
export type PathParams<Path extends string> = Plain<AllParams<Path>>;

export interface Segment {
  readonly kind: 'literal' | 'required' | 'optional' | 'rest';
  /** The literal text, or the parameter's name. */
  readonly text: string;
}

/** A segment with a malformed escape is `undefined`, which matches nothing. */
export type Parts = readonly (string | undefined)[];

export type Values = Record<string, unknown>;

function decode(part: string): string | undefined {
  try {
    return decodeURIComponent(part);
  } catch {
    return undefined;
  }
}

export function splitPath(pathname: string): Parts {
  return pathname.split('/').filter(Boolean).map(decode);
}

/** Parses `path`, which continues the pattern `before`. */
export function parsePattern(path: string, before: readonly Segment[]): Segment[] {
  const all = [...before];
  const refuse = (reason: string): never => fail('invalid-route', `Route "${path}" ${reason}`);
  for (const part of path.split('/').filter(Boolean)) {
    const [, sign, name, optional] = /^([:*])([^:*?#.]+)(\??)$/.exec(part) ?? [];
    if (all.at(-1)?.kind === 'rest') refuse('goes on after a *rest parameter, which must come last.');
    if (name ? sign === '*' && optional : /^[:*]|[?#]|^\.\.?$/.test(part))
      refuse(`cannot have the segment "${part}". Use text, :name, :name? or *name.`);
    if (all.some(({ kind, text }) => kind !== 'literal' && text === name))
      refuse(`has two parameters named "${name}". Rename one.`);
    all.push(
      name
        ? { kind: sign === '*' ? 'rest' : optional ? 'optional' : 'required', text: name }
        : { kind: 'literal', text: decode(part) ?? part },
    );
  }
  return all.slice(before.length);
}

/** Matches `segments` against `parts` from `start` on. An optional parameter takes a part if the rest still fits. */
export function matchPattern(
  segments: readonly Segment[],
  parts: Parts,
  start: number,
): { params: Values; end: number } | undefined {
  if (!segments.length) return { params: {}, end: start };
  const { kind, text } = segments[0]!;
  if (kind === 'rest') {
    const rest = parts.slice(start);
    return rest.includes(undefined) ? undefined : { params: { [text]: rest }, end: parts.length };
  }
  const part = parts[start];
  if (part === undefined && start < parts.length) return undefined;
  const later = segments.slice(1);
  if (kind === 'literal') return part === text ? matchPattern(later, parts, start + 1) : undefined;
  const found = part === undefined ? undefined : matchPattern(later, parts, start + 1);
  if (found) return { params: { [text]: part, ...found.params }, end: found.end };
  return kind === 'optional' ? matchPattern(later, parts, start) : undefined;
}

/** A value as it is written in a URL. */
export function toText(value: unknown): string {
  return value instanceof Date ? value.toJSON() : String(value);
}

/** The path that `segments` would match with these parameters, without a leading slash. */
export function fillPattern(segments: readonly Segment[], params: Values, pattern: string): string {
  const parts: string[] = [];
  let skipped: string | undefined;
  for (const { kind, text } of segments) {
    const refuse = (reason: string): never =>
      fail('invalid-route-params', `Parameter "${text}" of route "${pattern}" ${reason}`);
    const value = kind === 'literal' ? text : Object.hasOwn(params, text) ? params[text] : undefined;
    if (value == null) {
      if (kind === 'required') refuse('is missing.');
      skipped = text;
      continue;
    }
    if (skipped && kind === 'optional') refuse(`would be read back as "${skipped}". Give both.`);
    skipped = undefined;
    for (const part of (kind === 'rest' ? [value].flat() : [value]).map(toText)) {
      // URL parsers drop these segments however they are escaped, and half a surrogate pair has no escape.
      if (/^\.{0,2}$|\p{Surrogate}/u.test(part))
        refuse(`is ${JSON.stringify(part)}, which a path cannot hold.`);
      parts.push(encodeURIComponent(part));
    }
  }
  return parts.join('/');
}
