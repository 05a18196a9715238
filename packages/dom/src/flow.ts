import { computed, effect, isAtom, type Readable, signal, type Source } from '@annette/core';
import { Capabilities, fail, isThenable } from '@annette/core/internal';
import { scopeFor, useCtx } from './context.ts';
import { resolve } from './scope.ts';
import { Builtin, type GuardProps, jsx, type Renderable, View } from './view.ts';

type Falsy = false | null | undefined | 0 | '';
type Items<T> =
  | Source<Iterable<T> | PromiseLike<Iterable<T> | null | undefined> | null | undefined>
  | Iterable<T>
  | null
  | undefined;

/**
 * A keyed list: each item's nodes are made once, and move with it. An item is its own key. Given `by`, that
 * names the key, and the row gets a readable that follows whichever item has it.
 */
export function For<T>(props: {
  each: Items<T>;
  by?: undefined;
  fallback?: Renderable;
  children: (item: T, index: Readable<number>) => Renderable;
}): Renderable;
export function For<T>(props: {
  each: Items<T>;
  by: (item: T) => unknown;
  fallback?: Renderable;
  children: (item: Readable<T>, index: Readable<number>) => Renderable;
}): Renderable;
export function For(props: { children: unknown }): Renderable {
  if (typeof props.children !== 'function')
    fail('invalid-view', '<For> needs one child: a function from an item to its view.');
  return new View(Builtin.List, props);
}

/**
 * Shows its children while `when` is truthy, and builds them again only after it was not. A child that is a
 * function with a parameter gets a readable of the value.
 */
export function Show<T>(props: {
  when: Source<PromiseLike<T>>;
  fallback?: Renderable;
  children: (value: Readable<Exclude<T, Falsy>>) => Renderable;
}): Renderable;
export function Show<T>(props: {
  when: Source<T> | T;
  fallback?: Renderable;
  children?: Renderable | ((value: Readable<Exclude<T, Falsy>>) => Renderable);
}): Renderable;
export function Show<T>(props: {
  when: Source<T> | T;
  fallback?: Renderable;
  children?: Renderable | ((value: Readable<Exclude<T, Falsy>>) => Renderable);
}): Renderable {
  const { when, fallback, children } = props;
  const scope = scopeFor('Show');
  const given = computed(() => resolve(when, scope, false));
  const value = scope.suspense
    ? computed(() => resolve(given, { ...scope, suspense: undefined }, true))
    : given;
  // A computed is never disposed of, so it could not let go of the boundary.
  if (scope.suspense) effect(() => void (isThenable(given.value) && resolve(given, scope)));
  const shown = computed(() => !!value.value);
  let last: unknown;
  const truthy = computed(() => {
    // The types promise the result, and cannot know where the view is shown.
    if (!last && isAtom(when) && isThenable(value.value))
      console.warn(
        '<Show> passes on the promise of an async atom. For its result, put <Suspense> around it.',
      );
    return (last = value.value || last);
  }) as Readable<Exclude<T, Falsy>>;
  const takesValue = typeof children === 'function' && children.length > 0;
  // In arrays, so that a source among them is followed apart from the condition.
  const content = [takesValue ? jsx(() => children(truthy), {}) : (children as Renderable)];
  const otherwise = fallback == null ? null : [fallback];
  return () => (shown.value ? content : otherwise);
}

/**
 * Shows `fallback` in place of its children if building them throws, or later one of their bindings, refs or
 * effects does. `reset` builds them again, and so does a navigation of the router.
 */
export function ErrorBoundary(props: {
  fallback: Exclude<Renderable, () => Renderable> | ((error: unknown, reset: () => void) => Renderable);
  children?: Renderable;
}): Renderable {
  const { fallback, children } = props;
  const state = signal<{ failure?: [unknown] }>({});
  const reset = (): void => void (state.value = {});
  const recover = (error: unknown): Renderable => {
    for (const { href } of Capabilities.routers.all(useCtx())) {
      const failedAt = href.peek();
      effect(() => void (href.value !== failedAt && reset()));
    }
    return typeof fallback === 'function' ? fallback(error, reset) : fallback;
  };
  const rescue = (error: unknown): void => {
    if (!state.peek().failure) state.value = { failure: [error] };
  };
  return () => {
    const { failure } = state.value;
    return failure
      ? jsx(() => recover(failure[0]), {})
      : new View(Builtin.Guard, { children, recover, rescue } satisfies GuardProps);
  };
}
