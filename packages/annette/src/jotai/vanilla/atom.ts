import * as core from '@annette/core';

type Read<Value, SetSelf = never> = (get: core.Getter, options: core.ReadOptions<SetSelf>) => Value;
type Write<Args extends unknown[], Result> = (get: core.Getter, set: core.Setter, ...args: Args) => Result;

/** The definition of a value. The value itself lives in a store. */
export interface Atom<Value> extends core.Atom<Value> {
  /** Accepted for libraries that set it. It has no effect. */
  debugPrivate?: boolean;
}

/** An atom that can be written with `Args`. */
export interface WritableAtom<Value, Args extends unknown[], Result> extends core.WritableAtom<
  Value,
  Args,
  Result
> {
  read(get: core.Getter, options: core.ReadOptions<(...args: Args) => unknown>): Value;
  debugPrivate?: boolean;
}

/** An atom that holds a value and is set directly. */
export type PrimitiveAtom<Value> = WritableAtom<Value, [core.SetStateAction<Value>], void>;

/** Defines a value: stored, given an initial value, or derived, given a read function. */
export const atom: {
  <Value, Args extends unknown[], Result>(
    read: Read<Value, (...args: Args) => unknown>,
    write: Write<Args, Result>,
  ): WritableAtom<Value, Args, Result>;
  <Value>(read: Read<Value>): Atom<Value>;
  <Value, Args extends unknown[], Result>(
    initial: Value,
    write: Write<Args, Result>,
  ): WritableAtom<Value, Args, Result> & { init: Value };
  <Value>(): PrimitiveAtom<Value | undefined> & { init: Value | undefined };
  <Value>(initial: Value): PrimitiveAtom<Value> & { init: Value };
} = core.atom;
