import { type Ctx, getDefaultCtx } from '@annette/core';
import { fail } from '@annette/core/internal';
import { current, type Scope } from './scope.ts';
import { Builtin, type Component, type Renderable, type ScopeProps, View } from './view.ts';

/** A value that views inherit. */
export interface ViewContext<T> {
  /** Gives `value` to its children as it is. To let it change, give a signal. */
  readonly Provider: Component<{ value: T; children?: Renderable }>;
  readonly defaultValue: T;
}

export function scopeFor(caller: string): Scope {
  return current ?? fail('outside-view', `Call ${caller}() in the body of a component, before any await.`);
}

/** Makes a value that a view can give to all the views inside it. */
export function createContext<T>(defaultValue: T): ViewContext<T>;
export function createContext<T>(): ViewContext<T | undefined>;
export function createContext(defaultValue?: unknown): ViewContext<unknown> {
  const context: ViewContext<unknown> = {
    defaultValue,
    Provider: ({ value, children }) =>
      new View(Builtin.Scope, {
        extend: (scope) => ({ ...scope, contexts: new Map(scope.contexts).set(context, value) }),
        children,
      } satisfies ScopeProps),
  };
  return context;
}

/** The value of the nearest provider, or else the default. */
export function useContext<T>(context: ViewContext<T>): T {
  const { contexts } = scopeFor('useContext');
  return contexts?.has(context) ? (contexts.get(context) as T) : context.defaultValue;
}

/** The context in which this view reads atoms. */
export function useCtx(): Ctx {
  return scopeFor('useCtx').ctx ?? getDefaultCtx();
}
