import { AtomNode, isAtomNode, readSelf, writeSelf } from '../atoms/node.ts';
import type { Ctx } from './ctx.ts';

/** Reads an atom. In a read function this makes a dependency, even once that function has returned. */
export type Getter = <Value>(atom: Atom<Value>) => Value;

/** Writes an atom. */
export type Setter = <Args extends unknown[], Result>(
  atom: WritableAtom<unknown, Args, Result>,
  ...args: Args
) => Result;

/** The second argument of a read function. */
export interface ReadOptions<SetSelf = never> {
  /** Aborted if the atom is worked out again while the promise of this run is pending. */
  readonly signal: AbortSignal;
  /** Writes this atom. For use after the read has returned. */
  readonly setSelf: SetSelf;
  /** The result of the last run that did not throw. */
  readonly previous: unknown;
  readonly ctx: Ctx;
}

/** A new value, or a function from the old value to the new. */
export type SetStateAction<Value> = Value | ((previous: Value) => Value);

type Operator<From, To> = (from: From) => To;

/** The definition of a value. The value itself lives in a context. */
export interface Atom<Value> {
  read(get: Getter, options: ReadOptions): Value;
  /** The stable name that `withName` gave it. */
  readonly name?: string;
  debugLabel?: string;
  /** A key that is unique in this process. */
  toString(): string;
  /** Passes the atom through each operator in turn. */
  pipe<A>(a: Operator<this, A>): A;
  pipe<A, B>(a: Operator<this, A>, b: Operator<A, B>): B;
  pipe<A, B, C>(a: Operator<this, A>, b: Operator<A, B>, c: Operator<B, C>): C;
  pipe<A, B, C, D>(a: Operator<this, A>, b: Operator<A, B>, c: Operator<B, C>, d: Operator<C, D>): D;
  pipe<A, B, C, D, E>(
    a: Operator<this, A>,
    b: Operator<A, B>,
    c: Operator<B, C>,
    d: Operator<C, D>,
    e: Operator<D, E>,
  ): E;
}

/** An atom that can be written with `Args`. */
export interface WritableAtom<Value, Args extends unknown[], Result> extends Atom<Value> {
  write: (get: Getter, set: Setter, ...args: Args) => Result;
  /** Called when the atom gains its first observer in a context. What it returns is called on losing the last. */
  // Generic, or an atom that takes more kinds of argument could not stand in for one that takes fewer.
  onMount?: <SetSelf extends (...args: Args) => Result>(setSelf: SetSelf) => (() => void) | void;
}

/** An atom that holds a value and is set directly. */
export type PrimitiveAtom<Value> = WritableAtom<Value, [SetStateAction<Value>], void>;

/** The value type of an atom. */
export type ExtractAtomValue<A> = A extends Atom<infer Value> ? Value : never;

/** The arguments that write an atom. */
export type ExtractAtomArgs<A> = A extends {
  write: (get: Getter, set: Setter, ...args: infer Args) => unknown;
}
  ? Args
  : never;

/** What writing an atom returns. */
export type ExtractAtomResult<A> = A extends { write: (...args: never) => infer Result } ? Result : never;

type Read<Value, SetSelf = never> = (get: Getter, options: ReadOptions<SetSelf>) => Value;
type Write<Args extends unknown[], Result> = (get: Getter, set: Setter, ...args: Args) => Result;

/** Whether `value` is an atom. */
export function isAtom(value: unknown): value is Atom<unknown> {
  return isAtomNode(value);
}

/** Defines a value: stored, given an initial value, or derived, given a read function. `write` says what setting it does. */
export function atom<Value, Args extends unknown[], Result>(
  read: Read<Value, (...args: Args) => Result>,
  write: Write<Args, Result>,
): WritableAtom<Value, Args, Result>;
export function atom<Value>(read: Read<Value>): Atom<Value>;
export function atom<Value, Args extends unknown[], Result>(
  initial: Value,
  write: Write<Args, Result>,
): WritableAtom<Value, Args, Result> & { init: Value };
export function atom<Value>(): PrimitiveAtom<Value | undefined> & { init: Value | undefined };
export function atom<Value>(initial: Value): PrimitiveAtom<Value> & { init: Value };
export function atom(first?: unknown, write?: Write<unknown[], unknown>): unknown {
  const put = write as AtomNode['write'];
  return typeof first === 'function'
    ? new AtomNode(first as AtomNode['read'], put, false, undefined)
    : new AtomNode(readSelf, put ?? writeSelf, true, first);
}

/** Pass it to an atom that supports resetting, in place of a value. */
export const RESET: unique symbol = /* @__PURE__ */ Symbol.for('annette.reset');
