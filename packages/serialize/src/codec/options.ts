/** Flags for `disabledFeatures`. Combine them with `|`. */
export const Feature = {
  /** An `AggregateError` becomes an `Error` with the same `name` and `errors`. */
  AggregateError: 1,
  /** No effect, since the output is never code. */
  ArrowFunction: 2,
  /** The stack traces of errors are left out. */
  ErrorPrototypeStack: 4,
  /** No effect, since the output is never code. */
  ObjectAssign: 8,
  /** `BigInt64Array` and `BigUint64Array` are refused. */
  BigIntTypedArray: 16,
  /** Regular expressions are refused. */
  RegExp: 32,
  /** BigInts are refused. */
  BigInt: 64,
} as const;

/** Options for reading. */
export interface DeserializeOptions {
  /** `Feature` flags. */
  disabledFeatures?: number;
  /** Longer text is refused. The default, and the most, is 268,435,456 characters. */
  maxLength?: number;
}

/** Options for writing. */
export interface SerializeOptions extends DeserializeOptions {
  /** Escapes all but ASCII, for a channel that may change the encoding. The output is JSON either way. */
  jsonSafe?: boolean;
}
