/**
 * Each run of an application makes its defaults anew, perhaps with random ids and timestamps. Two values that differ
 * in nothing else are twins, and only the first counts.
 */
import { LIST, MAP, OBJECT, setField } from '../shape.ts';
import { EMPTY, type Json, shapeOfJson } from './encoding.ts';
import { childrenOf } from './segments.ts';

type Fields = Record<string, Json>;

const ID_FIELD = /^(?:_?id|key|uu?id)$/;
/** One word with a digit in it, or the 21 characters of a Nano ID. */
const GENERATED = /^(?=.*\d)[\w:.+-]{6,}$|^[\w-]{21}$/;

/** Whether a plain value looks like something that a program made up. */
export function isGenerated(json: Json): boolean {
  if (typeof json === 'number') return !Number.isInteger(json) || json > 1e8;
  return typeof json === 'string' && json.length <= 100 && GENERATED.test(json);
}

/** The same for twins. `found` is told of each part that it leaves out. */
export function outlineOf(json: Json, found?: (part: Json) => void): string {
  const hide = (part: Json): string => (found?.(part), '*');
  if (typeof json !== 'object' || !json) return isGenerated(json) ? hide(json) : JSON.stringify(json);
  if (Array.isArray(json))
    return json[0] === 'date' ? hide(json) : `[${json.map((part) => outlineOf(part, found))}]`;
  const fields = Object.entries(json).map(([key, part]) => {
    const isId = ID_FIELD.test(key) && typeof part !== 'object';
    return `${isGenerated(key) ? hide(key) : JSON.stringify(key)}:${isId ? hide(part) : outlineOf(part, found)}`;
  });
  return `{${fields.sort()}}`;
}

/** The parts of a container as its encoding lists them. */
function partsOf(json: Json): Json[] {
  return Array.isArray(json) ? json.slice(1) : Object.entries(json as Fields);
}

/** `later` without the items, keys and members that have a twin in `earlier`. */
export function withoutTwins(
  earlier: Json,
  later: Json,
  reduce?: (earlier: Json, later: Json) => Json,
): Json {
  const shape = shapeOfJson(later);
  if (!shape || shape !== shapeOfJson(earlier)) return later;
  const [olds, news] = [childrenOf(earlier), childrenOf(later)];
  const [known, wanted] = [new Map(olds), new Map(news)];
  const unmatched = new Map<string, number>();
  partsOf(earlier).forEach((part, at) => {
    if (!wanted.has(olds[at]![0])) unmatched.set(outlineOf(part), (unmatched.get(outlineOf(part)) ?? 0) + 1);
  });
  const kept = partsOf(later).flatMap((part, at): Json[] => {
    const [segment, child] = news[at]!;
    const old = known.get(segment);
    if (old === undefined) {
      const twins = unmatched.get(outlineOf(part)) ?? 0;
      unmatched.set(outlineOf(part), Math.max(twins - 1, 0));
      return twins ? [] : [part];
    }
    if (shape === OBJECT || shape === MAP)
      return [[(part as Json[])[0]!, (reduce ?? withoutTwins)(old, child)]];
    return [shape === LIST ? withoutTwins(old, child) : part];
  });
  return shape === OBJECT ? Object.fromEntries(kept as [string, Json][]) : [(later as Json[])[0]!, ...kept];
}

/** As `withoutTwins`, and a list that `earlier` has gains no items. */
export function withoutItems(earlier: Json, later: Json): Json {
  if (shapeOfJson(later) === LIST && shapeOfJson(earlier) === LIST) return EMPTY[LIST];
  return withoutTwins(earlier, later, withoutItems);
}

/** Only the fields of `later` that `earlier` lacks, such as a newer release adds. */
export function newFields(earlier: Json, later: Json): Json {
  if (shapeOfJson(earlier) !== OBJECT || shapeOfJson(later) !== OBJECT) return null;
  const fields = {};
  for (const [key, value] of Object.entries(withoutTwins(earlier, later) as Fields)) {
    const isKnown = Object.hasOwn(earlier as Fields, key);
    const added = isKnown ? newFields((earlier as Fields)[key]!, value) : value;
    if (!isKnown || added) setField(fields, key, added);
  }
  return fields;
}
