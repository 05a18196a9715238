/** Values as JSON. An object stands for itself, and an array starts with a tag that says what it is. */
import { ABSENT, Formats, toRaw } from '@annette/core/internal';
import { type Fields, LIST, MAP, OBJECT, SET, setField, type Shape, shapeOf } from '../shape.ts';
import { keysIn } from './containers.ts';

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** How deep a replicated value may nest. */
export const DEPTH_LIMIT = 100;

export const EMPTY: Record<Shape, Json> = { '.': {}, '#': ['list'], ':': ['map'], '+': ['set'] };

const VIEWS = /^(?:(?:Uint|Int)(?:8|16|32)|Uint8Clamped|Float(?:32|64)|Big(?:Uint|Int)64)Array$|^DataView$/;

export function shapeOfJson(json: Json | undefined): Shape | undefined {
  if (typeof json !== 'object' || json === null) return undefined;
  if (!Array.isArray(json)) return OBJECT;
  return json[0] === 'list' ? LIST : json[0] === 'map' ? MAP : json[0] === 'set' ? SET : undefined;
}

export function isAbsent(json: Json | undefined): boolean {
  return json === undefined || (Array.isArray(json) && json[0] === 'absent');
}

/** A collection that undo has taken away is there again as soon as another replica has put anything in it. */
export function withdrawn(shape: Shape): Json[] {
  return ['absent', shape];
}

/** The same for a record, and anything put in its collections. `dictionaries` are the steps to those that are objects. */
export function withdrawnRecord(dictionaries: string[]): Json[] {
  return ['absent', '*', ...dictionaries];
}

export function dictionariesOf(json: Json | undefined): unknown[] | undefined {
  return Array.isArray(json) && json[0] === 'absent' && json[1] === '*' ? json.slice(2) : undefined;
}

export function withdrawnShapeOf(json: Json | undefined): Shape | undefined {
  const shape = Array.isArray(json) && json[0] === 'absent' ? json[1] : undefined;
  return shape === LIST || shape === MAP || shape === SET || shape === OBJECT ? shape : undefined;
}

export function isSameJson(a: Json | undefined, b: Json | undefined): boolean {
  return (
    a === b || (typeof a === 'object' && typeof b === 'object' && JSON.stringify(a) === JSON.stringify(b))
  );
}

/** Why a value that `encode` would send as `undefined` cannot be sent. `above` are the containers around it. */
export function objectionTo(value: unknown, above: readonly unknown[] = []): string | undefined {
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'symbol') return value === ABSENT ? undefined : 'a symbol';
  if (typeof value !== 'object' || value === null) return undefined;
  if (shapeOf(value)) {
    if (above.includes(value)) return 'a reference to an object that contains it';
    return above.length >= DEPTH_LIMIT ? `nested more than ${DEPTH_LIMIT} deep` : undefined;
  }
  if (value instanceof Date || value instanceof ArrayBuffer) return undefined;
  if (ArrayBuffer.isView(value) && VIEWS.test(viewName(value))) return undefined;
  return `an instance of ${value.constructor?.name || 'a class'}`;
}

function viewName(view: ArrayBufferView): string {
  return (view as Uint8Array)[Symbol.toStringTag];
}

export interface EncodeOptions {
  readonly onObjection?: (objection: string) => void;
  /** Whether a list's item is left out. */
  readonly omits?: (item: unknown) => boolean;
}

export function encode(input: unknown, above: unknown[] = [], options?: EncodeOptions): Json {
  if (typeof input === 'string' || typeof input === 'boolean' || input === null) return input;
  if (typeof input === 'number') {
    if (Object.is(input, -0)) return ['number', '-0'];
    return Number.isFinite(input) ? input : ['number', String(input)];
  }
  if (typeof input === 'bigint') return ['bigint', String(input)];
  if (input === ABSENT) return ['absent'];
  const value = toRaw(input) as object;
  const objection = objectionTo(value, above);
  if (objection) options?.onObjection?.(objection);
  if (objection || input === undefined) return ['undefined'];
  if (value instanceof Date) return ['date', Number.isNaN(value.getTime()) ? null : value.getTime()];
  if (value instanceof ArrayBuffer) return ['bytes', 'ArrayBuffer', Formats.toBase64(new Uint8Array(value))];
  if (ArrayBuffer.isView(value))
    return [
      'bytes',
      viewName(value),
      Formats.toBase64(new Uint8Array(value.buffer, value.byteOffset, value.byteLength)),
    ];
  const shape = shapeOf(value)!;
  const inner = (child: unknown): Json => encode(child, above, options);
  let json: Json;
  above.push(value);
  if (shape === OBJECT) {
    json = {};
    for (const key of keysIn(value, shape) as string[]) setField(json, key, inner((value as Fields)[key]));
  } else if (shape === MAP)
    json = ['map', ...Array.from(value as Map<unknown, unknown>, (pair) => pair.map(inner))];
  else if (shape === SET) json = ['set', ...Array.from(value as Set<unknown>, inner)];
  else
    json = [
      'list',
      ...Array.from(value as unknown[])
        .filter((item) => !options?.omits?.(item))
        .map(inner),
    ];
  above.pop();
  return json;
}

function decodeBytes(type: unknown, base64: unknown): unknown {
  const { buffer } = Formats.fromBase64(base64 as string);
  if (type === 'ArrayBuffer') return buffer;
  if (!VIEWS.test(type as string)) throw new Error('it names an unknown kind of bytes');
  return new globalThis[type as 'Uint8Array'](buffer);
}

/** Throws as `decode` would, but makes no copy of an object. */
export function checkJson(json: Json | undefined, depth: number, outermost = true): void {
  if (depth >= DEPTH_LIMIT || shapeOfJson(json) !== OBJECT) return void decode(json, depth, outermost);
  for (const child of Object.values(json as object) as Json[])
    if (typeof child === 'object') checkJson(child, depth + 1, false);
}

/** Throws if `json` is not what `encode` makes. Only the outermost value may be absent. */
export function decode(json: Json | undefined, depth = 0, outermost = true): unknown {
  if (json === undefined) throw new Error('a value is missing');
  if (typeof json !== 'object' || json === null) return json;
  if (depth >= DEPTH_LIMIT && shapeOfJson(json)) throw new Error(`it nests more than ${DEPTH_LIMIT} deep`);
  const inner = (child: Json | undefined): unknown => decode(child, depth + 1, false);
  if (!Array.isArray(json)) {
    const object = {};
    for (const key of Object.keys(json)) setField(object, key, inner(json[key]));
    return object;
  }
  const [tag, ...rest] = json;
  if (tag === 'list') return rest.map(inner);
  if (tag === 'set') return new Set(rest.map(inner));
  if (tag === 'map' && rest.every(Array.isArray))
    return new Map(rest.map(([key, value]) => [inner(key), inner(value)]));
  if (tag === 'undefined') return undefined;
  if (tag === 'absent' && outermost) return ABSENT;
  if (tag === 'number' && typeof rest[0] === 'string') return Number(rest[0]);
  if (tag === 'bigint' && typeof rest[0] === 'string') return BigInt(rest[0]);
  if (tag === 'date') return new Date(typeof rest[0] === 'number' ? rest[0] : NaN);
  if (tag === 'bytes') return decodeBytes(rest[0], rest[1]);
  throw new Error('it holds a value of an unknown kind');
}
