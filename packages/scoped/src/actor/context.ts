/** What a chart's own functions are given. */
import { Agent, untrack } from '@annette/core';
import { clone, isPlainObject, isTracked, shapeOf } from '@annette/core/internal';
import { CHILDREN } from '../machine/chart.ts';
import { refuse } from './checks.ts';
import type { AnyMachineEvent } from './config.ts';
import type { MachineLogic } from './machine.ts';
import { PARTS, UP } from './parts.ts';
import { evaluate } from './references.ts';
import type { ActorRef } from './types.ts';

/** Refuses what XState's arguments have and ours lack, which would otherwise be `undefined`. */
export class Args {
  get spawn(): never {
    return refuse(
      'A chart',
      'uses spawn, which is not supported. Use invoke, or createActor() in the same network.',
    );
  }

  get system(): never {
    return refuse(
      'A chart',
      'uses system, which is not supported. Give sendTo() an actor or the id of an invocation.',
    );
  }
}

export class CallArgs<Self> extends Args {
  constructor(
    readonly context: Record<string, unknown>,
    readonly event: AnyMachineEvent,
    readonly self: Self,
  ) {
    super();
  }
}

/** Whether an object was made for the occasion, and so may have been made of the context. */
function isFresh(part: unknown): part is object {
  const shape = typeof part === 'object' && shapeOf(part);
  return (shape === 'object' || shape === 'array') && !isTracked(part) && !Object.isFrozen(part);
}

/** XState's `assign` replaces the context and ours writes to it, so a value that keeps the context gets a copy. */
export function withoutLive<T>(value: T, context: object): T {
  if (typeof value !== 'object') return value;
  const parts = new Set<unknown>([value]);
  for (const part of parts) {
    if (part === context) {
      const copy = { ...context };
      return clone(value, (each) => (each === context ? copy : isFresh(each) ? undefined : each));
    }
    if (isFresh(part))
      for (const inner of Object.values(part)) if (typeof inner === 'object') parts.add(inner);
  }
  return value;
}

/** The agent of a new machine. Its actor is made afterwards. */
export function makeMachine(logic: MachineLogic, input: unknown, actor: () => ActorRef, id?: string): Agent {
  const { context: given = {} } = logic.definition.config;
  const self: ActorRef = { send: (event) => actor().send(event) };
  const context = untrack(() => evaluate(given, Object.assign(new Args(), { input, self })));
  if (!isPlainObject(context)) refuse(`Machine ${logic.id}`, 'needs a context that is a plain object.');
  return Agent(logic.id, context, { [UP]: 'aux', [CHILDREN]: 'aux', [PARTS]: 'hold' }, { id, copy: true });
}
