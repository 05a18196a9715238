/** The types of a store's setter. */

/** Array indexes from `from` to `to` inclusive, in steps of `by`. */
export interface StoreRange {
  from?: number;
  to?: number;
  by?: number;
}

type Whole = readonly unknown[] | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown> | Date;
type Next<T> = T | (T extends Whole ? never : T extends object ? Partial<T> : never);

/** A new value, some fields of an object, or a function from the present value to either. */
export type StoreUpdate<T> = Next<T> | ((current: T) => Next<T>);

type Key<T> = T extends readonly unknown[] ? number : T extends ReadonlyMap<infer K, unknown> ? K : keyof T;

type At<T, K> = T extends readonly (infer Item)[]
  ? Item
  : T extends ReadonlyMap<unknown, infer Value>
    ? Value
    : T[K & keyof T];

type Part<T, K> =
  | K
  | readonly K[]
  | ((item: At<T, Key<T>>, key: Key<T>) => boolean)
  | (T extends readonly unknown[] ? StoreRange : never);

type In<T, K> = NonNullable<At<T, K>>;

/** Takes a path and then an update, and makes one change. Paths of up to six steps are checked. */
export interface StoreSetter<T> {
  (update: StoreUpdate<T>): void;
  <A extends Key<T>>(a: Part<T, A>, update: StoreUpdate<At<T, A>>): void;
  <A extends Key<T>, B extends Key<In<T, A>>>(
    a: Part<T, A>,
    b: Part<In<T, A>, B>,
    update: StoreUpdate<At<In<T, A>, B>>,
  ): void;
  <A extends Key<T>, B extends Key<In<T, A>>, C extends Key<In<In<T, A>, B>>>(
    a: Part<T, A>,
    b: Part<In<T, A>, B>,
    c: Part<In<In<T, A>, B>, C>,
    update: StoreUpdate<At<In<In<T, A>, B>, C>>,
  ): void;
  <
    A extends Key<T>,
    B extends Key<In<T, A>>,
    C extends Key<In<In<T, A>, B>>,
    D extends Key<In<In<In<T, A>, B>, C>>,
  >(
    a: Part<T, A>,
    b: Part<In<T, A>, B>,
    c: Part<In<In<T, A>, B>, C>,
    d: Part<In<In<In<T, A>, B>, C>, D>,
    update: StoreUpdate<At<In<In<In<T, A>, B>, C>, D>>,
  ): void;
  <
    A extends Key<T>,
    B extends Key<In<T, A>>,
    C extends Key<In<In<T, A>, B>>,
    D extends Key<In<In<In<T, A>, B>, C>>,
    E extends Key<In<In<In<In<T, A>, B>, C>, D>>,
  >(
    a: Part<T, A>,
    b: Part<In<T, A>, B>,
    c: Part<In<In<T, A>, B>, C>,
    d: Part<In<In<In<T, A>, B>, C>, D>,
    e: Part<In<In<In<In<T, A>, B>, C>, D>, E>,
    update: StoreUpdate<At<In<In<In<In<T, A>, B>, C>, D>, E>>,
  ): void;
  <
    A extends Key<T>,
    B extends Key<In<T, A>>,
    C extends Key<In<In<T, A>, B>>,
    D extends Key<In<In<In<T, A>, B>, C>>,
    E extends Key<In<In<In<In<T, A>, B>, C>, D>>,
    F extends Key<In<In<In<In<In<T, A>, B>, C>, D>, E>>,
  >(
    a: Part<T, A>,
    b: Part<In<T, A>, B>,
    c: Part<In<In<T, A>, B>, C>,
    d: Part<In<In<In<T, A>, B>, C>, D>,
    e: Part<In<In<In<In<T, A>, B>, C>, D>, E>,
    f: Part<In<In<In<In<In<T, A>, B>, C>, D>, E>, F>,
    update: StoreUpdate<At<In<In<In<In<In<T, A>, B>, C>, D>, E>, F>>,
  ): void;
  (...path: [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown, ...unknown[]]): void;
}
