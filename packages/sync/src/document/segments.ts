/** The steps of a path in the document. The first character says what kind of step it is. */
import { LIST, MAP, OBJECT, SET, type Shape } from '../shape.ts';
import { decode, encode, type Json, shapeOfJson } from './encoding.ts';
import { digest } from './hash.ts';

export const AGENT = '@';
export const ATOM = '$';

/** Yjs sends keys as UTF-8, which has no lone surrogates. */
const UNSAFE = /[%/\p{Cs}]/gu;
const MAYBE_UNSAFE = /[%/\ud800-\udfff]/;

export function escape(name: string): string {
  if (!MAYBE_UNSAFE.test(name)) return name;
  return name.replace(UNSAFE, (char) => `%${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function unescape(text: string): string {
  return text.replace(/%([0-9a-f]{4})/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
}

/** The segment of a field, a Map key or a Set member. */
export function segmentOf(shape: Shape, key: unknown): string {
  return shape + escape(shape === OBJECT ? (key as string) : JSON.stringify(encode(key)));
}

/** The reverse of `segmentOf`. For a root it is the agent's id or the atom's name. */
export function keyOf(segment: string): unknown {
  const text = unescape(segment.slice(1));
  return segment[0] === MAP || segment[0] === SET ? decode(JSON.parse(text) as Json, 0, false) : text;
}

/** Throws unless this is the one spelling of a step, since two would make a key depend on their order. */
export function checkSegment(segment: string, root: boolean): void {
  const kind = segment[0] ?? '/';
  if (!(root ? [AGENT, ATOM, LIST] : [OBJECT, LIST, MAP, SET]).includes(kind) || (root && segment.length < 2))
    throw new Error(`"${segment}" is no step of a path`);
  const key = keyOf(segment);
  if (segment !== (kind === MAP || kind === SET ? segmentOf(kind, key) : kind + escape(key as string)))
    throw new Error(`"${segment}" is misspelt`);
}

/** Whether this is the segment of an item that came with its list, and not by an insertion. */
export function isInitial(segment: string): boolean {
  return segment[1] === '=';
}

/** The children of an encoded container. Items are named by content, so equal initial lists are one list. */
export function childrenOf(json: Json): [segment: string, child: Json][] {
  const shape = shapeOfJson(json);
  if (!shape) return [];
  if (shape === OBJECT)
    return Object.entries(json as object).map(([key, child]) => [shape + escape(key), child]);
  const items = (json as Json[]).slice(1);
  if (shape === SET) return items.map((member) => [segmentOf(shape, decode(member)), true]);
  if (shape === MAP)
    return (items as Json[][]).map(([key, child]) => [segmentOf(shape, decode(key)), child!]);
  const counts = new Map<string, number>();
  return items.map((item) => {
    const id = shapeOfJson(item) === OBJECT ? (item as { id?: Json }).id : undefined;
    const name = digest(JSON.stringify(id === undefined ? item : { id }));
    const count = counts.get(name) ?? 0;
    counts.set(name, count + 1);
    return [`${LIST}=${name}${count ? `~${count}` : ''}`, item];
  });
}
