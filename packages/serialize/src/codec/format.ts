/**
 * A message is one flat list of tokens, so neither side recurses. docs/formats.md specifies it.
 * These numbers are stored in users' data: never change one.
 */
export const FORMAT_VERSION = 1;

/** Any other number in the list stands for itself. */
export const enum Op {
  Negative = -1,
  Array = -2,
  Seen = -3,
  Text = -4,
  Date = -5,
  Undefined = -6,
  Map = -7,
  Set = -8,
  Number = -9,
  BigInt = -10,
  Symbol = -11,
  RegExp = -12,
  Sparse = -13,
  Bare = -14,
  Boxed = -15,
  Buffer = -16,
  View = -17,
  Error = -18,
  URL = -19,
  SearchParams = -20,
  Reference = -21,
  Instance = -22,
  Custom = -23,
  Agent = -24,
  Member = -25,
  Known = -26,
  /** An object with the first list of keys in the message. The next lower number has the second, and so on. */
  Shape = -32,
}

/** The most characters in one message. */
export const MAX_LENGTH = 268_435_456;

/** The most empty array positions in one message. They cost no input, but whoever walks the array pays for them. */
export const MAX_HOLES = 16_777_216;

/** A date is its day and its time of day: engines print and parse two small integers faster than one large. */
export const DAY = 86_400_000;

export const VIEWS: readonly string[] = [
  'Int8Array',
  'Uint8Array',
  'Uint8ClampedArray',
  'Int16Array',
  'Uint16Array',
  'Int32Array',
  'Uint32Array',
  'Float16Array',
  'Float32Array',
  'Float64Array',
  'BigInt64Array',
  'BigUint64Array',
  'DataView',
];

/** Subclasses come before `Error`. */
export const ERRORS: readonly string[] = [
  'EvalError',
  'RangeError',
  'ReferenceError',
  'SyntaxError',
  'TypeError',
  'URIError',
  'AggregateError',
  'DOMException',
  'Error',
];

/** An empty array that the engine already lays out for any value, so that filling it never changes its layout. */
export function anyList<T>(): T[] {
  const list: unknown[] = [null];
  list.pop();
  return list as T[];
}

export function isIndex(key: string): boolean {
  return key === `${+key >>> 0}` && key !== '4294967295';
}

/** A built-in class by name, if this platform has it. */
export function builtIn<T>(name: string): T | undefined {
  return (globalThis as Record<string, unknown>)[name] as T | undefined;
}
