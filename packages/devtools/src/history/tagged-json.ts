/**
 * Values as JSON that a person can read in a monitor. What JSON lacks becomes an object with a `$` tag.
 * Unlike a codec it can stand in for a value that it cannot save, so that one DOM node does not blank a whole state.
 */
import { fail, isPlainObject, toRaw } from '@annette/core/internal';
import { show, showPath } from '../text/show.ts';

/** Well within what the engines' own JSON functions can nest. */
const MAX_DEPTH = 500;

/** Called for a value that cannot be saved, with what it is and where. If it returns, a label takes the value's place. */
type OnOpaque = (text: string, path: string) => void;

export function toTagged(root: unknown, onOpaque?: OnOpaque): unknown {
  const seen = new Map<object, number>();
  const path: unknown[] = [];
  const opaque = (text: string): unknown => (
    onOpaque?.(text, showPath('state', path)),
    { $: 'opaque', value: text }
  );
  const child = (key: unknown, value: unknown): unknown => {
    path.push(key);
    const json = write(toRaw(value));
    path.pop();
    return json;
  };
  const pairs = (entries: [unknown, unknown][]): unknown[] =>
    entries.map(([key, item]) => [child(key, key), child(key, item)]);
  const write = (value: unknown): unknown => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value === undefined) return { $: 'undefined' };
    if (typeof value === 'bigint') return { $: 'BigInt', value: String(value) };
    if (typeof value === 'number')
      return Number.isFinite(value) && !Object.is(value, -0) ? value : { $: 'Number', value: show(value) };
    if (value instanceof Date) return { $: 'Date', value: value.toJSON() };
    if (value instanceof Uint8Array) return { $: 'Uint8Array', value: [...value] };
    const proto: unknown = Object.getPrototypeOf(value);
    if (!(Array.isArray(value) || isPlainObject(value) || proto === Map.prototype || proto === Set.prototype))
      return opaque(show(value));
    if (seen.has(value)) return { $: 'ref', value: seen.get(value) };
    if (path.length > MAX_DEPTH) return opaque(`a value nested more than ${MAX_DEPTH} deep`);
    seen.set(value, seen.size);
    if (Array.isArray(value)) return Array.from(value, (item, at) => child(at, item));
    if (value instanceof Set) return { $: 'Set', value: [...value].map((item, at) => child(at, item)) };
    if (value instanceof Map) return { $: 'Map', value: pairs([...value]) };
    const entries = Object.entries(value);
    // The extension has `$` tags of its own, and assigns keys where it should define them.
    if (entries.some(([key]) => key.startsWith('$') || key === '__proto__'))
      return { $: 'Object', value: pairs(entries) };
    return Object.fromEntries(entries.map(([key, item]) => [key, child(key, item)]));
  };
  return write(root);
}

function damaged(problem: string): never {
  return fail('invalid-state', `The state cannot be read: it holds ${problem}.`);
}

function define(object: object, key: unknown, value: unknown): void {
  Object.defineProperty(object, String(key), { value, enumerable: true, writable: true, configurable: true });
}

export function fromTagged(root: unknown): unknown {
  const seen: object[] = [];
  const keep = <T extends object>(container: T): T => (seen.push(container), container);
  const list = (json: unknown): unknown[] =>
    Array.isArray(json) ? json : damaged(`${show(json)} for a list`);
  const read = (json: unknown, depth: number): unknown => {
    if (typeof json !== 'object' || json === null) return json;
    if (depth > MAX_DEPTH + 1) damaged(`a value nested more than ${MAX_DEPTH} deep`);
    const child = (item: unknown): unknown => read(item, depth + 1);
    const fill = <T extends object>(into: T, items: unknown, add: (into: T, item: unknown) => unknown): T => {
      keep(into);
      for (const item of list(items)) add(into, item);
      return into;
    };
    if (Array.isArray(json)) return fill<unknown[]>([], json, (array, item) => array.push(child(item)));
    const { $: tag, value } = json as { $?: unknown; value?: unknown };
    if (tag === undefined || tag === 'Object') {
      return fill({}, tag ? value : Object.entries(json), (object, pair) => {
        const [key, item] = list(pair);
        define(object, typeof key === 'string' ? key : damaged(`${show(key)} for a key`), child(item));
      });
    }
    if (tag === 'Map')
      return fill(new Map(), value, (map, pair) => map.set(child(list(pair)[0]), child(list(pair)[1])));
    if (tag === 'Set') return fill(new Set(), value, (set, item) => set.add(child(item)));
    if (tag === 'undefined') return undefined;
    if (tag === 'Uint8Array') return Uint8Array.from(list(value) as number[]);
    if (tag === 'ref' && typeof value === 'number' && seen[value]) return seen[value];
    if (tag === 'Date' && value === null) return new Date(NaN);
    if (typeof value === 'string') {
      if (tag === 'Date') return new Date(value);
      if (tag === 'Number') return Number(value);
      if (tag === 'BigInt' && /^-?\d+$/.test(value)) return BigInt(value);
      if (tag === 'opaque') damaged(`only a label for ${value}`);
    }
    return damaged(`the unknown form ${show(json)}`);
  };
  return read(root, 0);
}
