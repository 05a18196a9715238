/** The types of a chart given as one object. */
import type { Actor, ActorRef } from './types.ts';
import type { ActorLogic, InputOf, OutputOf } from './logic.ts';

/** Anything with a `type`. */
export interface MachineEvent {
  readonly type: string;
}

/** An event of a chart that declares none. */
export type AnyMachineEvent = MachineEvent & { readonly [key: string]: unknown };

/** Which states are active: a name, or for each parent what is active inside it. */
export type StateValue = string | { readonly [key: string]: StateValue };

/** What actions, guards and the other functions of a chart get. `Sent` is every event that the machine takes. */
export interface ActionArgs<Context, Event, Sent = Event> {
  /** The machine's value. An action may write to it. */
  readonly context: Context;
  readonly event: Event;
  readonly self: Actor<Context, Sent>;
}

export type MachineAction<Context, Event, Sent = Event, Params = unknown> = (
  args: ActionArgs<Context, Event, Sent>,
  params: Params,
) => void;

export type MachineGuard<Context, Event, Sent = Event, Params = unknown> = (
  args: ActionArgs<Context, Event, Sent>,
  params: Params,
) => boolean;

/** What `setup` knows. Actions and guards are given by the type of their parameters. */
export interface Schema {
  context: object;
  events: MachineEvent;
  input: unknown;
  output: unknown;
  tags: string;
  actions: object;
  guards: object;
  actors: object;
  delays: string;
}

type Data = string | number | boolean | bigint | null | undefined | object;
/** A value, or a function that works it out. */
export type Dynamic<Args, Value> = ((args: Args) => Value) | (unknown extends Value ? Data : Value);
export type Many<T> = T | readonly T[];
type Args<S extends Schema, Event> = ActionArgs<S['context'], Event, S['events']>;

/** The name of an action or a guard, with its parameters if it has any. */
export type Named<Params, Args> = {
  [Name in keyof Params & string]: undefined extends Params[Name]
    ? Name | { readonly type: Name; readonly params?: Dynamic<Args, Params[Name]> }
    : { readonly type: Name; readonly params: Dynamic<Args, Params[Name]> };
}[keyof Params & string];

type Actions<S extends Schema, Event> = Many<
  MachineAction<S['context'], Event, S['events']> | Named<S['actions'], Args<S, Event>>
>;

interface Notes {
  readonly description?: string;
  readonly meta?: unknown;
}

export interface TransitionConfig<S extends Schema, Event> extends Notes {
  readonly target?: Many<string>;
  readonly guard?: MachineGuard<S['context'], Event, S['events']> | Named<S['guards'], Args<S, Event>>;
  readonly actions?: Actions<S, Event>;
  readonly reenter?: boolean;
}

type Transitions<S extends Schema, Event> = Many<string | undefined | TransitionConfig<S, Event>>;

type Prefixes<Type> = Type extends `${infer Head}.${infer Rest}` ? Head | `${Head}.${Prefixes<Rest>}` : Type;
type Descriptor<Event extends MachineEvent> = Event['type'] | '*' | `${Prefixes<Event['type']> & string}.*`;
type Matching<Event extends MachineEvent, Key> = string extends Event['type']
  ? Event
  : Key extends '*'
    ? Event
    : Event extends unknown
      ? (Key extends `${infer Start}.*` ? Start | `${Start}.${string}` : Key) & Event['type'] extends never
        ? never
        : Event
      : never;

interface Done<Output> extends MachineEvent {
  readonly output: Output;
}

interface InvokeOf<S extends Schema, Source, Logic> {
  readonly id?: string;
  readonly src: Source;
  readonly input?: Dynamic<Args<S, S['events']>, InputOf<Logic>>;
  readonly onDone?: Transitions<S, Done<OutputOf<Logic>>>;
  readonly onError?: Transitions<S, MachineEvent & { readonly error: unknown }>;
}

type WithInput<Logic> = undefined extends InputOf<Logic> ? unknown : { readonly input: unknown };

export type InvokeConfig<S extends Schema> = [keyof S['actors']] extends [never]
  ? InvokeOf<S, ActorLogic, ActorLogic<unknown>>
  : string extends keyof S['actors']
    ? InvokeOf<S, string | ActorLogic, ActorLogic<unknown>>
    : {
        [Name in keyof S['actors']]: InvokeOf<S, Name, S['actors'][Name]> & WithInput<S['actors'][Name]>;
      }[keyof S['actors']];

/** One state of a chart. */
export interface StateConfig<S extends Schema = LooseSchema> extends Notes {
  readonly id?: string;
  readonly type?: 'atomic' | 'compound' | 'parallel' | 'final' | 'history';
  readonly initial?:
    string | ({ readonly target: string; readonly actions?: Actions<S, S['events']> } & Notes);
  readonly states?: { readonly [key: string]: StateConfig<S> };
  readonly on?: { readonly [Key in Descriptor<S['events']>]?: Transitions<S, Matching<S['events'], Key>> };
  readonly after?: { readonly [Key in number | S['delays']]?: Transitions<S, MachineEvent> };
  readonly always?: Transitions<S, S['events']>;
  readonly onDone?: Transitions<S, Done<unknown>>;
  readonly entry?: Actions<S, S['events']>;
  readonly exit?: Actions<S, S['events']>;
  readonly invoke?: Many<InvokeConfig<S>>;
  readonly tags?: Many<S['tags']>;
  /** Of a final state. */
  readonly output?: Dynamic<Args<S, S['events']>, unknown>;
  /** Of a history state. */
  readonly history?: 'shallow' | 'deep' | boolean;
  /** Of a history state: where it leads before there is any history. */
  readonly target?: Many<string>;
}

/** The outermost state, and what belongs to the machine as a whole. */
export interface RootConfig<S extends Schema> extends Omit<
  StateConfig<S>,
  'output' | 'onDone' | 'history' | 'target'
> {
  readonly version?: string;
  readonly output?: Dynamic<Args<S, Done<unknown>>, S['output']>;
}

export type ContextConfig<Context, Input> = Context | ((args: { input: Input; self: ActorRef }) => Context);

/** A whole chart. */
export type MachineConfig<S extends Schema = LooseSchema> = RootConfig<S> &
  (Record<never, never> extends S['context']
    ? { readonly context?: ContextConfig<S['context'], S['input']> }
    : { readonly context: ContextConfig<S['context'], S['input']> });

/** The schema of a chart that has no `setup`: any name passes the compiler, and is checked when it runs. */
export type LooseSchema<
  Context extends object = Record<string, unknown>,
  Event extends MachineEvent = AnyMachineEvent,
  Input = unknown,
  Output = unknown,
> = {
  context: Context;
  events: Event;
  input: Input;
  output: Output;
  tags: string;
  actions: Record<string, unknown>;
  guards: Record<string, unknown>;
  actors: Record<string, ActorLogic>;
  delays: string;
};

/** What the names in a chart stand for. */
export interface Implementations<S extends Schema = LooseSchema> {
  readonly actions?: {
    readonly [Name in keyof S['actions']]?: MachineAction<
      S['context'],
      S['events'],
      S['events'],
      S['actions'][Name]
    >;
  };
  readonly guards?: {
    readonly [Name in keyof S['guards']]?: MachineGuard<
      S['context'],
      S['events'],
      S['events'],
      S['guards'][Name]
    >;
  };
  readonly actors?: { readonly [Name in keyof S['actors']]?: S['actors'][Name] };
  readonly delays?: { readonly [Name in S['delays']]?: Dynamic<Args<S, S['events']>, number> };
}

/** How the library itself sees a chart's functions. */
export type LooseArgs = ActionArgs<Record<string, unknown>, AnyMachineEvent>;
