import { type Ctx, isSource, read } from '@annette/core';
import { fail, isThenable } from '@annette/core/internal';
import { type Boundary, resultOf } from './awaiting.ts';
import { callBody } from './stray-reads.ts';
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
  readonly suspense?: Boundary;
  /** Whether the user can type here. */
  readonly editable?: boolean;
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
  return scope.server
    ? inScope(scope, component, props as never)
    : inScope(scope, callBody, component, props as never);
}

/** The present value of what may be a source, or a source of sources. With `awaits`, a promise stands for its result. */
export function resolve(value: unknown, scope: Scope, awaits = !!scope.suspense): unknown {
  while (isSource(value)) {
    const source = value;
    value = inScope(scope, read, source, scope.ctx);
    if (awaits && isThenable(value)) value = resultOf(value, source, scope.suspense);
  }
  return value;
}

export function itemsOf({ each }: ListProps, scope: Scope): unknown[] {
  const items = resolve(each, scope, true) as Iterable<unknown> | null | undefined | false;
  if (!items) return [];
  if (typeof items !== 'object' || !items[Symbol.iterator])
    fail('invalid-view', `<For> needs an array or another iterable as "each", not ${typeof items}.`);
  return [...items];
}
