import { computed, type Signal, signal, type SignalOptions } from '@annette/core';

/** Reads a reactive value, and depends on it. */
export type Accessor<T> = () => T;

/** Sets a value, or applies an updater to it, and returns the new value. Wrap a function to store it. */
export type SignalSetter<T> = (next: T | ((previous: T) => T)) => T;

/** Reads a value when called with nothing, and sets it when called with a value or an updater. */
export interface Reactive<T> {
  (next: T | ((previous: T) => T)): T;
  (): T;
}

/** Options of `createSignal`, `createReactive` and `createMemo`. */
export interface AccessorOptions<T> {
  /** Says when a new value is no change. The default is `Object.is`; `false` means never. */
  equals?: false | SignalOptions<T>['equals'];
}

/** Makes a value, held by reference, as a reader and a setter. */
export function createSignal<T>(): [Accessor<T | undefined>, SignalSetter<T | undefined>];
export function createSignal<T>(initial: T, options?: AccessorOptions<T>): [Accessor<T>, SignalSetter<T>];
export function createSignal<T>(initial?: T, options?: AccessorOptions<T>): [Accessor<T>, SignalSetter<T>] {
  const node = signal(initial as T, optionsOf(options));
  return [() => node.value, (next) => update(node, next)];
}

/** Makes a value as one function: `count()` reads it and `count(1)` sets it. */
export function createReactive<T>(initial: T, options?: AccessorOptions<T>): Reactive<T> {
  const node = signal(initial, optionsOf(options));
  return (...args: [] | [T | ((previous: T) => T)]) => (args.length ? update(node, args[0]) : node.value);
}

/** Makes a derived value, worked out when read. `fn` gets its last result, which starts as `initial`. */
export function createMemo<T>(fn: (previous: T) => T, initial: T, options?: AccessorOptions<T>): Accessor<T>;
export function createMemo<T>(
  fn: (previous: NoInfer<T> | undefined) => T,
  initial?: undefined,
  options?: AccessorOptions<T>,
): Accessor<T>;
export function createMemo<T>(
  fn: (previous: T) => T,
  initial?: T,
  options?: AccessorOptions<T>,
): Accessor<T> {
  let last = initial as T;
  // With `equals`, the last result is the one that was kept.
  const node = computed(options?.equals ? () => fn(last) : () => (last = fn(last)), optionsOf(options));
  return () => (last = node.value);
}

/** Makes a derived value that is read by calling it. */
export function createComputed<T>(fn: () => T, options?: AccessorOptions<T>): Accessor<T> {
  const node = computed(fn, optionsOf(options));
  return () => node.value;
}

function update<T>(node: Signal<T>, next: T | ((previous: T) => T)): T {
  node.value = typeof next === 'function' ? (next as (previous: T) => T)(node.peek()) : next;
  return node.peek();
}

function optionsOf<T>({ equals }: AccessorOptions<T> = {}): SignalOptions<T> {
  return { equals: equals === false ? () => false : equals };
}
