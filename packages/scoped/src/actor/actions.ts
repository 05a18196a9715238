/** The actions that come with charts. Each is a plain function of an action's arguments. */
import { fail } from '@annette/core/internal';
import { checkEvent, checkKeys, refuse } from './checks.ts';
import type {
  ActionArgs,
  AnyMachineEvent,
  LooseArgs,
  MachineAction,
  MachineEvent,
  MachineGuard,
} from './config.ts';
import { Args as BaseArgs, withoutLive } from './context.ts';
import { schedule } from './delayed.ts';
import { sendToInvocation } from './invoke.ts';
import { TIMER } from './parts.ts';
import { actorIn, bind, evaluate } from './references.ts';
import type { ActorRef } from './types.ts';

type From<Args, Params, Value> = Value | ((args: Args, params: Params) => Value);

type Assignment<Context, Args, Params> =
  | ((args: Args, params: Params) => Partial<Context>)
  | { readonly [Key in keyof Context]?: From<Args, Params, Context[Key]> };

interface SendOptions<Args, Params> {
  /** For `cancel`. */
  readonly id?: string;
  /** Milliseconds, or the name of a delay. */
  readonly delay?: string | From<Args, Params, number>;
}

type Loose = MachineAction<Record<string, unknown>, AnyMachineEvent>;
type LooseOptions = SendOptions<LooseArgs, unknown>;

function workOut(given: unknown, args: LooseArgs, params: unknown): unknown {
  return withoutLive(evaluate(given, args, params), args.context);
}

/** Writes fields of the context. Each is worked out before any is written. */
export function assign<Context, Event, Sent = Event, Params = unknown>(
  assignment: NoInfer<Assignment<Context, ActionArgs<Context, Event, Sent>, Params>>,
): MachineAction<Context, Event, Sent, Params>;
export function assign(assignment: object): Loose {
  if (Object(assignment) !== assignment) fail('invalid-argument', 'assign() needs an object or a function.');
  if (typeof assignment === 'function')
    return (args, params) => void Object.assign(args.context, workOut(assignment, args, params));
  const fields = Object.entries(assignment);
  if (fields.length === 1) {
    const [key, value] = fields[0]!;
    return (args, params) => void (args.context[key] = workOut(value, args, params));
  }
  return (args, params) => {
    const values = fields.map(([, value]) => workOut(value, args, params));
    fields.forEach(([key], at) => (args.context[key] = values[at]));
  };
}

/** `to` is the id of an invocation, null for the parent, or undefined for the machine itself. */
function sender(
  user: string,
  given: unknown,
  options: LooseOptions,
  route: (
    args: LooseArgs,
    params: unknown,
  ) => { to?: string | null; now: (event: AnyMachineEvent) => void } | ActorRef,
): Loose {
  if (typeof given !== 'function') checkEvent(given, user);
  checkKeys(options, ['id', 'delay'], `The last argument of ${user}`, 'invalid-argument');
  const { id } = options;
  return (args, params) => {
    const actor = actorIn(args);
    const event = checkEvent(workOut(given, args, params), user);
    const delay = evaluate(options.delay, args, params);
    const way = route(args, params);
    if (delay === undefined) return 'now' in way ? way.now(event) : way.send(event);
    if (!('now' in way))
      refuse(user, 'can delay an event only for the machine itself, its parent or what it invokes.');
    const what = { event, ...(id !== undefined && { id }), ...(way.to !== undefined && { to: way.to }) };
    schedule(args, actor.agent, what, delay);
  };
}

/** Sends the machine an event, which it handles before any from outside. With a `delay` it is saved until then. */
export function raise<Context, Event, Sent = Event, Params = unknown>(
  event: NoInfer<From<ActionArgs<Context, Event, Sent>, Params, Sent>>,
  options?: NoInfer<SendOptions<ActionArgs<Context, Event, Sent>, Params>>,
): MachineAction<Context, Event, Sent, Params>;
export function raise(event: unknown, options: LooseOptions = {}): Loose {
  return sender('raise()', event, options, (args) => ({
    now: (event) => actorIn(args).currentRun('raise()').raise(event.type, event),
  }));
}

/** Sends an event to what the machine invokes under an id, or to an actor, once the transition is complete. */
export function sendTo<Context, Event, Sent = Event, Params = unknown>(
  target: NoInfer<From<ActionArgs<Context, Event, Sent>, Params, string | ActorRef<never>>>,
  event: NoInfer<From<ActionArgs<Context, Event, Sent>, Params, AnyMachineEvent | MachineEvent>>,
  options?: NoInfer<SendOptions<ActionArgs<Context, Event, Sent>, Params>>,
): MachineAction<Context, Event, Sent, Params>;
export function sendTo(target: unknown, event: unknown, options: LooseOptions = {}): Loose {
  return sender('sendTo()', event, options, (args, params) => {
    const actor = actorIn(args);
    const to = evaluate(target, args, params);
    if (typeof to === 'string') return { to, now: (event) => sendToInvocation(actor, to, event) };
    if (to === actor) return { now: actor.send };
    if (to && to === actor.parent) return { to: null, now: actor.parent.send };
    return typeof (to as ActorRef | undefined)?.send === 'function'
      ? { send: (event) => (to as ActorRef).send(event) }
      : fail('unknown-actor', 'sendTo() needs the id of an invocation, or an actor.');
  });
}

/** Sends an event to the machine that invoked this one. */
export function sendParent<Context, Event, Sent = Event, Params = unknown>(
  event: NoInfer<From<ActionArgs<Context, Event, Sent>, Params, AnyMachineEvent | MachineEvent>>,
  options?: NoInfer<SendOptions<ActionArgs<Context, Event, Sent>, Params>>,
): MachineAction<Context, Event, Sent, Params>;
export function sendParent(event: unknown, options: LooseOptions = {}): Loose {
  return sender('sendParent()', event, options, (args) => {
    const { parent, agent } = actorIn(args);
    if (!parent) fail('unknown-actor', `${agent.name} uses sendParent(), but no machine has invoked it.`);
    return { to: null, now: parent.send };
  });
}

/** Drops the delayed events that were given this id. */
export function cancel<Context, Event, Sent = Event, Params = unknown>(
  id: NoInfer<From<ActionArgs<Context, Event, Sent>, Params, string>>,
): MachineAction<Context, Event, Sent, Params>;
export function cancel(id: unknown): Loose {
  if (typeof id !== 'string' && typeof id !== 'function') fail('invalid-argument', 'cancel() needs an id.');
  return (args, params) => {
    const actor = actorIn(args);
    const wanted = evaluate(id, args, params);
    for (const timer of actor.parts(TIMER))
      if (wanted !== undefined && timer.value.id === wanted) actor.network.removeAgent(timer);
  };
}

type Reference<Fn> = Fn | string | { readonly type: string; readonly params?: unknown };
type Queueing<Creator extends (...args: never[]) => unknown> = (...args: Parameters<Creator>) => void;

interface Enqueue<Context, Event, Sent> {
  (action: Reference<MachineAction<Context, Event, Sent>>): void;
  assign: Queueing<typeof assign<Context, Event, Sent>>;
  raise: Queueing<typeof raise<Context, Event, Sent>>;
  sendTo: Queueing<typeof sendTo<Context, Event, Sent>>;
  sendParent: Queueing<typeof sendParent<Context, Event, Sent>>;
  cancel: Queueing<typeof cancel<Context, Event, Sent>>;
}

interface EnqueueArgs<Context, Event, Sent> extends ActionArgs<Context, Event, Sent> {
  readonly enqueue: Enqueue<Context, Event, Sent>;
  readonly check: (guard: Reference<MachineGuard<Context, Event, Sent>>) => boolean;
}

/** Chooses actions with ordinary code. They run in order once `collect` has returned. */
export function enqueueActions<Context, Event, Sent = Event, Params = unknown>(
  collect: (args: NoInfer<EnqueueArgs<Context, Event, Sent>>, params: Params) => void,
): MachineAction<Context, Event, Sent, Params>;
export function enqueueActions(collect: (args: never, params: unknown) => void): Loose {
  if (typeof collect !== 'function') fail('invalid-argument', 'enqueueActions() needs a function.');
  return (args, params) => {
    const queue: ((args: LooseArgs) => unknown)[] = [];
    const add = (action: unknown): void => void queue.push(bind('actions', action, 'What is enqueued'));
    const creators = Object.entries({ assign, raise, sendTo, sendParent, cancel }).map(([name, create]) => [
      name,
      (...given: never[]) => add((create as (...given: never[]) => unknown)(...given)),
    ]);
    const enqueue = Object.assign((action: unknown) => add(action), Object.fromEntries(creators));
    const check = (guard: unknown): boolean => !!bind('guards', guard, 'What is checked')(args);
    collect(Object.assign(new BaseArgs(), args, { enqueue, check }) as never, params);
    for (const action of queue) action(args);
  };
}
