import type { StandardSchemaV1 } from '@standard-schema/spec';

type Merge<Value> = Value extends number ? 'counter' : Value extends string ? 'text' | 'richText' : never;

type Under<Step, Rest> = Rest extends [infer Path extends string, infer Kind]
  ? [Path extends '' ? `${Step & string}` : `${Step & string}.${Path}`, Kind]
  : never;

/** Each dotted path to a number or a string, with the ways in which that can merge. It stops six steps down. */
type Leaves<Value, Depth extends unknown[] = []> = Value extends number | string
  ? ['', Merge<Value>]
  : Depth['length'] extends 6
    ? never
    : Value extends readonly (infer Item)[] | ReadonlyMap<unknown, infer Item>
      ? Under<'*', Leaves<Item, [...Depth, 0]>>
      : Value extends ReadonlySet<unknown> | Date | ((...args: never) => unknown)
        ? never
        : Value extends object
          ? {
              [Key in keyof Value]-?: Under<
                string extends Key ? '*' : number extends Key ? '*' : Key,
                Leaves<Value[Key], [...Depth, 0]>
              >;
            }[keyof Value]
          : never;

/** Which numbers are counters, and which strings are texts, by dotted path. `*` stands for any item or key. */
export type StateFields<Value> = [Value] extends [number | string]
  ? Merge<Value>
  : { readonly [Leaf in Leaves<Value> as Leaf[0]]?: Leaf[1] };

/** Options of `network.state`. */
export interface StateOptions<Value> {
  /** How edits that two users make at once are merged, where one should not simply win. */
  fields?: StateFields<Value>;
  /** A Standard Schema, such as one from zod. A write that breaks it throws, and is taken back. */
  schema?: StandardSchemaV1;
}
