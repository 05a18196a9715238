import { type Ctx, isSource, read } from '@annette/core';
import { fail } from '@annette/core/internal';
import type { Component, ListProps, Renderable } from './view.ts';

/** What a view inherits from the place where it is shown. */
export interface Scope {
  /** Unset for the default context, which is then made only if an atom is shown. */
  readonly ctx?: Ctx;
  /** Unset for HTML. */
  readonly namespace?: string;
  readonly contexts?: ReadonlyMap<object, unknown>;
  /** Tells those around it who care, such as a component with an `onUpdated` hook, that a binding ran again. */
  readonly updated?: () => void;
  readonly server?: boolean;
}

/** The scope of the component or the binding that is running. */
export let current: Scope | undefined;

export function inScope<A, B, R>(scope: Scope, fn: (a: A, b: B) => R, a?: A, b?: B): R {
  const outer = current;
  current = scope;
  try {
    return fn(a as A, b as B);
  } finally {
    current = outer;
  }
}

export function callComponent(scope: Scope, component: Component<never>, props: object): Renderable {
  return inScope(scope, component, props as never);
}

/** The present value of what may be a source, or a source of sources. */
export function resolve(value: unknown, scope: Scope): unknown {
  while (isSource(value)) value = inScope(scope, read, value, scope.ctx);
  return value;
}

export function itemsOf({ each }: ListProps, scope: Scope): unknown[] {
  const items = resolve(each, scope) as Iterable<unknown> | null | undefined | false;
  if (!items) return [];
  if (typeof items !== 'object' || !items[Symbol.iterator])
    fail('invalid-view', `<For> needs an array or another iterable as "each", not ${typeof items}.`);
  return [...items];
}
