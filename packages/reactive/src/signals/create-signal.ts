import { computed, signal, type SignalOptions } from '@annette/core';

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
export function createSignal<T>(
  initial?: T,
  { equals }: AccessorOptions<T> = {},
): [Accessor<T>, SignalSetter<T>] {
  // The graph compares values, so an object that changed in place needs a new box to count as new.
  if (equals !== undefined) {
    const box = signal<[T]>([initial as T], { equals: boxed(equals) });
    return [
      () => box.value[0],
      (next) => {
        box.value = [apply(next, box.peek()[0])];
        return box.peek()[0];
      },
    ];
  }
  const node = signal(initial as T);
  return [() => node.value, (next) => (node.value = apply(next, node.peek()))];
}

/** Makes a value as one function: `count()` reads it and `count(1)` sets it. */
export function createReactive<T>(initial: T, options?: AccessorOptions<T>): Reactive<T> {
  const [get, set] = createSignal(initial, options);
  return (...args: [] | [T | ((previous: T) => T)]) => (args.length ? set(args[0]) : get());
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
  { equals }: AccessorOptions<T> = {},
): Accessor<T> {
  let last = initial as T;
  if (equals !== undefined) {
    const box = computed((): [T] => [fn(last)], { equals: boxed(equals) });
    return () => (last = box.value[0]);
  }
  const node = computed(() => (last = fn(last)));
  return () => node.value;
}

/** Makes a derived value that is read by calling it. */
export function createComputed<T>(fn: () => T, options?: AccessorOptions<T>): Accessor<T> {
  return createMemo(() => fn(), undefined, options);
}

function apply<T>(next: T | ((previous: T) => T), previous: T): T {
  return typeof next === 'function' ? (next as (previous: T) => T)(previous) : next;
}

function boxed<T>(equals: NonNullable<AccessorOptions<T>['equals']>): (a: [T], b: [T]) => boolean {
  return (a, b) => equals && equals(a[0], b[0]);
}
