/** Components defined by options. Each is an ordinary function component. */
import {
  type Atom,
  type Ctx,
  effect,
  isAtom,
  isSource,
  onCleanup,
  type Readable,
  signal,
  untrack,
} from '@annette/core';
import { fail } from '@annette/core/internal';
import { scopeFor, useCtx } from './context.ts';
import { afterMount } from './phase.ts';
import { resolve, type Scope } from './scope.ts';
import {
  Builtin,
  type Component,
  type GuardProps,
  jsx,
  type Props,
  type Renderable,
  type ScopeProps,
  View,
} from './view.ts';

/** The argument of `setup`. Its functions can be passed around on their own. */
export interface ComponentContext<P> {
  /** Reactive: a prop that was given as a signal, an agent or an atom reads as its present value. */
  readonly props: P;
  /** Calls the event's handler, if one was given: `emit('item-added', item)` calls `onItemAdded(item)`. */
  readonly emit: (event: string, ...args: unknown[]) => void;
  /** Starts an effect that ends with the component. It does not run on a server. */
  readonly onEffect: (fn: () => unknown) => void;
  readonly onCleanup: (cleanup: () => void) => void;
  readonly ctx: Ctx;
}

/** Of these, a server calls only `onError`. */
export interface ComponentHooks {
  /** Its nodes are in their container. */
  onMounted?: () => void;
  /** It rendered again, or a binding inside it ran. Called once for each change. */
  onUpdated?: () => void;
  onUnmounted?: () => void;
  /** Takes what `setup`, `render`, a binding or an effect throws, here or inside. Rethrow to pass it on. */
  onError?: (error: Error) => void;
}

/** Options of `createComponent` and `defineComponent`. */
export interface ComponentOptions<P, State, Declared = Partial<P>> {
  name?: string;
  props?: Declared;
  /** Runs once for each instance. */
  setup?: (context: ComponentContext<P>) => State;
  /** Runs again, making new nodes, when something that it read changes. Sources in its view change in place. */
  render?: (state: State, props: P) => Renderable;
  hooks?: ComponentHooks;
}

/** Props as a parent gives them. */
type Given<P> = { [K in keyof P]: P[K] | Readable<P[K]> | Atom<P[K]> };

/* eslint-disable @typescript-eslint/no-explicit-any -- `Function`, `Array` and `Object` say no more than this. */
type PropType<T> = T extends NumberConstructor
  ? number
  : T extends StringConstructor
    ? string
    : T extends BooleanConstructor
      ? boolean
      : T extends FunctionConstructor
        ? (...args: any[]) => unknown
        : T extends ArrayConstructor
          ? any[]
          : T extends ObjectConstructor
            ? Record<string, any>
            : T extends boolean
              ? boolean
              : T;
type Handlers = { [name: `on${string}`]: ((...args: any[]) => unknown) | undefined };
/* eslint-enable @typescript-eslint/no-explicit-any */

type DeclaredProps<D> = { [K in keyof D]: PropType<D[K]> } & { children?: Renderable };

function isOfType(value: unknown, type: unknown): boolean {
  if (type === Array) return Array.isArray(value);
  return typeof value === (type as () => void).name.toLowerCase();
}

function createProps(given: Props, declared: Props, name: string, scope: Scope): Props {
  const types: unknown[] = [Number, String, Boolean, Function, Array, Object];
  const props: Props = {};
  for (const key of Object.keys({ ...declared, ...given })) {
    const type = types.includes(declared[key]) ? declared[key] : undefined;
    const source = given[key];
    const follows = typeof source === 'object' && isSource(source) && !/^(on[A-Z]|children$)/.test(key);
    const get = (): unknown => {
      const value = follows ? resolve(source, scope, false) : source;
      if (value === undefined) return type || !Object.hasOwn(declared, key) ? undefined : declared[key];
      if (type && value !== null && !isAtom(value) && !isOfType(value, type))
        fail(
          'invalid-prop',
          `Prop "${key}" of ${name} must be a ${(type as () => void).name}, not ${typeof value}.`,
        );
      return value;
    };
    if (type) untrack(get);
    Object.defineProperty(props, key, { get, enumerable: true });
  }
  return props;
}

function instantiate(options: ComponentOptions<Props, unknown>, given: Props, name: string): Renderable {
  const { setup, render, hooks = {} } = options;
  const scope = scopeFor(name);
  const ctx = useCtx();
  const props = createProps(given, options.props ?? {}, name, scope);
  const emit = (event: string, ...args: unknown[]): void => {
    const handler = props[`on-${event}`.replace(/-(.)/g, (_dash, letter: string) => letter.toUpperCase())];
    if (typeof handler === 'function') untrack(() => handler(...args));
    else if (isAtom(handler)) ctx.set(handler as never, ...args);
  };
  const onEffect = (fn: () => unknown): void => void (scope.server || effect(fn));
  if (hooks.onUnmounted && !scope.server) onCleanup(hooks.onUnmounted);
  const state = setup?.({ props, emit, onEffect, onCleanup, ctx });

  const updates = signal(0);
  const { onMounted, onUpdated } = hooks;
  const extend = (outer: Scope): Scope =>
    onUpdated
      ? { ...outer, updated: () => ((updates.value = updates.peek() + 1), outer.updated?.()) }
      : outer;
  // Built after the content, so that its refs and its children's hooks come first.
  const Hooks = (): null => {
    if (onUpdated) onEffect(() => void (updates.value && untrack(onUpdated)));
    if (onMounted) afterMount(onMounted);
    return null;
  };
  const content =
    render && new View(Builtin.Scope, { extend, children: () => render(state, props) } satisfies ScopeProps);
  return onMounted || onUpdated ? [content, jsx(Hooks, {})] : content;
}

/** Defines a component from its types: `props` holds defaults. */
export function createComponent<P extends object = object, State = undefined>(
  options: ComponentOptions<P, State>,
): Component<Given<P>> {
  const { name = 'Component', hooks } = options;
  const Instance = (given: Props): Renderable =>
    instantiate(options as unknown as ComponentOptions<Props, unknown>, given, name);
  const onError = hooks?.onError;
  const rescue = (error: unknown): undefined =>
    void onError!(error instanceof Error ? error : new Error(String(error), { cause: error }));
  const Guarded = (given: Props): Renderable =>
    new View(Builtin.Guard, { children: jsx(Instance, given), recover: rescue, rescue } satisfies GuardProps);
  return Object.defineProperty(onError ? Guarded : Instance, 'name', { value: name });
}

/** Defines a component whose types come from `props`: each is a default, or `Number`, `String` and the like, which is checked. */
export function defineComponent<Declared extends object = object, State = undefined>(
  options: ComponentOptions<DeclaredProps<Declared>, State, Declared>,
): Component<Partial<Given<DeclaredProps<Declared>>> | (Partial<Given<DeclaredProps<Declared>>> & Handlers)> {
  return createComponent(options as ComponentOptions<object, State>);
}
