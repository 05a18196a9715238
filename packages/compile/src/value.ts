/** An agent with what is on its auxiliary ports. */
export interface Term<Extra = never> {
  readonly agent: string;
  readonly args: readonly Value<Extra>[];
}

/** A tuple of 0, 2, 3, 4 or 5 values. */
export interface Tuple<Extra = never> {
  readonly tuple: readonly Value<Extra>[];
}

/** In a result, a wire that leads to a free name, or to an auxiliary port (`<a1>`, `<b1>` and so on). */
export interface OpenWire {
  readonly name: string;
}

/** What goes into a net and comes out. An array is a list. `Value<Scalar>` may hold strings and booleans too. */
export type Value<Extra = never> =
  number | Extra | readonly Value<Extra>[] | Tuple<Extra> | Term<Extra> | OpenWire;

/** A net moves, copies and erases these, but computes only with integers. */
export type Scalar = number | boolean | string;

/** A typed array, which goes in as a list. */
export type NumberArray = ArrayBufferView & ArrayLike<number>;

/** Anything that may go into a net. */
export type Input = Value<Scalar | NumberArray>;

export type Output = Value<Scalar>;

/** The strings and booleans that may come out of a run whose inputs are of the type `Given`. */
export type ExtraOf<Given> = unknown extends Given
  ? never
  : [Given] extends [Value<NumberArray>]
    ? never
    : Scalar;

/** Makes a tuple. */
export function tuple(...items: Value[]): Tuple;
export function tuple(...items: Input[]): Tuple<Scalar | NumberArray>;
export function tuple(...items: Input[]): Tuple<Scalar | NumberArray> {
  return { tuple: items };
}

/** Makes an agent: `term('S', term('Z'))` is `S(Z)`. */
export function term(agent: string, ...args: Value[]): Term;
export function term(agent: string, ...args: Input[]): Term<Scalar | NumberArray>;
export function term(agent: string, ...args: Input[]): Term<Scalar | NumberArray> {
  return { agent, args };
}

export const isList = <Extra>(value: Value<Extra>): value is readonly Value<Extra>[] => Array.isArray(value);

export const isNumberArray = (value: unknown): value is NumberArray =>
  ArrayBuffer.isView(value) && 'length' in value;
