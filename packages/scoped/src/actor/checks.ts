/** A chart is refused when it is made, and never half understood. */
import { fail, isPlainObject } from '@annette/core/internal';
import type { AnyMachineEvent, Implementations, Many } from './config.ts';
import { isLogic } from './logic.ts';

/** XState 4's names, which people still write. */
const RENAMED: Record<string, string> = {
  cond: 'guard',
  internal: 'reenter',
  data: 'input or output',
  services: 'actors',
  schema: 'types',
  activities: 'invoke',
  onEntry: 'entry',
  onExit: 'exit',
};

export function refuse(where: string, reason: string): never {
  return fail('invalid-machine', `${where} ${reason}`);
}

export function checkKeys(
  object: unknown,
  allowed: readonly string[],
  where: string,
  code = 'invalid-machine',
): void {
  if (!isPlainObject(object)) fail(code, `${where} must be a plain object.`);
  for (const [key, value] of Object.entries(object as object)) {
    if (value === undefined || allowed.includes(key)) continue;
    const advice = Object.hasOwn(RENAMED, key)
      ? `Use ${RENAMED[key]}.`
      : `It can have: ${allowed.join(', ')}.`;
    fail(code, `${where} has "${key}", which is not supported there. ${advice}`);
  }
}

export function listOf<T>(value: Many<T> | undefined): readonly T[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value as T];
}

/** XState's own actions and guards are functions that do nothing when called. */
export function checkFunction(value: unknown, where: string): void {
  if (typeof value !== 'function') refuse(where, 'must be a function.');
  if ('resolve' in value || 'check' in value)
    refuse(where, `is XState's ${value.name}(). Import it from @annette/scoped.`);
}

export function checkLogic(value: unknown, where: string): void {
  if (!isLogic(value))
    refuse(where, "must come from Annette's fromPromise(), fromCallback() or createMachine().");
}

export function checkEvent(event: unknown, user: string): AnyMachineEvent {
  const type = (event as AnyMachineEvent | undefined)?.type;
  return typeof type === 'string' && type !== '*'
    ? (event as AnyMachineEvent)
    : fail('invalid-argument', `${user} needs an event such as { type: 'start' }, whose type is not "*".`);
}

export function checkImplementations(implementations: Implementations): void {
  checkKeys(implementations, ['actions', 'guards', 'actors', 'delays'], 'The setup of a machine');
  const { actions = {}, guards = {}, actors = {} } = implementations;
  for (const [name, action] of Object.entries(actions)) checkFunction(action, `The action "${name}"`);
  for (const [name, guard] of Object.entries(guards)) checkFunction(guard, `The guard "${name}"`);
  for (const [name, logic] of Object.entries(actors)) checkLogic(logic, `The actor "${name}"`);
}
