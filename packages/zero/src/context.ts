import { getOwner, type Owner } from '@annette/core';
import { fail } from '@annette/core/internal';

/** A value that a scope passes down to the scopes and agents made inside it. */
export interface Context<T> {
  readonly defaultValue: T;
}

const provided = /* @__PURE__ */ new WeakMap<Owner, Map<Context<unknown>, unknown>>();

export function createContext<T>(defaultValue: T): Context<T> {
  return { defaultValue };
}

export function provide<T>(context: Context<T>, value: T): void {
  const owner =
    getOwner() ?? fail('no-scope', 'provide() needs a scope. Call it inside run() or the setup of an agent.');
  provided.set(owner, (provided.get(owner) ?? new Map()).set(context, value));
}

export function useContext<T>(context: Context<T>): T {
  for (let owner = getOwner(); owner; owner = owner.parent) {
    const values = provided.get(owner);
    if (values?.has(context)) return values.get(context) as T;
  }
  return context.defaultValue;
}
