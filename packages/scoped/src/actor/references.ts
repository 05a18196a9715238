/** Turns the ways of writing an action or a guard into one function. */
import { checkFunction, checkKeys, refuse } from './checks.ts';
import type { Implementations, LooseArgs } from './config.ts';
import type { MachineActor } from './actor.ts';

export type Bound = (args: LooseArgs) => unknown;

/** The names that a chart uses, so that a missing one is found before the machine starts. */
export type Names = [kind: keyof Implementations, name: string][];

/** The names that each `and`, `or` and `not` has inside it. */
export const innerNames = /* @__PURE__ */ new WeakMap<object, Names>();

export function actorIn({ self }: { readonly self: unknown }): MachineActor {
  return self as MachineActor;
}

export function evaluate(value: unknown, args: unknown, params?: unknown): unknown {
  return typeof value === 'function' ? (value as (...args: unknown[]) => unknown)(args, params) : value;
}

export function bind(
  kind: 'actions' | 'guards',
  reference: unknown,
  where: string,
  names: Names = [],
): Bound {
  if (typeof reference === 'function') {
    checkFunction(reference, where);
    names.push(...(innerNames.get(reference) ?? []));
    return reference as Bound;
  }
  const named = typeof reference === 'string' ? { type: reference } : reference;
  const { type, params } = (named ?? {}) as { type?: unknown; params?: unknown };
  if (typeof type !== 'string') return refuse(where, 'must be a function, a name or { type, params }.');
  checkKeys(named, ['type', 'params'], where);
  names.push([kind, type]);
  return (args) => actorIn(args).logic.find(kind, type)(args, evaluate(params, args));
}
