import { fail } from '@annette/core/internal';
import type { Invoke } from './activities.ts';
import { checkImplementations } from './checks.ts';
import { compile, type Definition } from './compile.ts';
import type {
  AnyMachineEvent,
  ContextConfig,
  Dynamic,
  ActionArgs,
  Implementations,
  LooseSchema,
  MachineAction,
  MachineConfig,
  MachineEvent,
  MachineGuard,
  RootConfig,
  Schema,
} from './config.ts';
import type { ActorLogic } from './logic.ts';

/** A chart, with what its names stand for. It belongs to no network, and holds no state. */
export interface StateMachine<S extends Schema = LooseSchema> extends ActorLogic<S['input'], S['output']> {
  readonly kind: 'machine';
  readonly id: string;
  /** The same chart with more or other implementations. */
  provide(implementations: Implementations<S>): StateMachine<S>;
}

export class MachineLogic implements StateMachine {
  readonly kind = 'machine';
  readonly id: string;

  constructor(
    readonly definition: Definition,
    readonly implementations: Implementations,
  ) {
    this.id = definition.id;
  }

  provide(more: Implementations): MachineLogic {
    checkImplementations(more);
    const { actions, guards, actors, delays } = this.implementations;
    return new MachineLogic(this.definition, {
      actions: { ...actions, ...more.actions },
      guards: { ...guards, ...more.guards },
      actors: { ...actors, ...more.actors },
      delays: { ...delays, ...more.delays },
    });
  }

  find<Kind extends keyof Implementations>(
    kind: Kind,
    name: string,
  ): NonNullable<NonNullable<Implementations[Kind]>[string]> {
    const all: Implementations[Kind] = this.implementations[kind];
    return (
      (all && Object.hasOwn(all, name) ? (all[name] as never) : undefined) ??
      fail(
        'invalid-machine',
        `Machine ${this.id} has no "${name}" among its ${kind}. Add it with setup() or provide().`,
      )
    );
  }

  sourceOf({ src }: Invoke): ActorLogic {
    return typeof src === 'string' ? this.find('actors', src) : src;
  }

  /** Throws if this chart, or one that it invokes, uses a name that stands for nothing. */
  checkNames(checked = new Set<MachineLogic>()): void {
    if (checked.has(this)) return;
    checked.add(this);
    const { names, invokes } = this.definition;
    for (const [kind, name] of names) this.find(kind, name);
    for (const invoke of invokes) {
      const logic = this.sourceOf(invoke);
      if (logic instanceof MachineLogic) logic.checkNames(checked);
    }
  }
}

/** Write `{} as { context: …; events: … }`. Only the compiler reads it. */
interface Types<Context, Event, Input, Output> {
  readonly context?: Context;
  readonly events?: Event;
  readonly input?: Input;
  readonly output?: Output;
}

/** Makes a machine from a chart in the shape of XState 5's. */
export function createMachine<
  Context extends object = Record<string, unknown>,
  Event extends MachineEvent = AnyMachineEvent,
  Input = unknown,
  Output = unknown,
>(
  config: {
    readonly types?: Types<Context, Event, Input, Output>;
    readonly context?: ContextConfig<Context, NoInfer<Input>>;
  } & NoInfer<RootConfig<LooseSchema<Context, Event, Input, Output>>>,
  implementations?: NoInfer<Implementations<LooseSchema<Context, Event, Input, Output>>>,
): StateMachine<LooseSchema<Context, Event, Input, Output>>;
export function createMachine(config: object, implementations: object = {}): unknown {
  return new MachineLogic(compile(config), {}).provide(implementations);
}

/** What `setup` returns. */
export type MachineSetup<S extends Schema> = {
  createMachine(config: MachineConfig<S>): StateMachine<S>;
};

/** Declares a chart's types and what its names stand for, so that the compiler can check the chart against them. */
export function setup<
  Context extends object = Record<string, unknown>,
  Event extends MachineEvent = AnyMachineEvent,
  Input = unknown,
  Output = unknown,
  Tag extends string = string,
  Actions extends object = Record<never, never>,
  Guards extends object = Record<never, never>,
  Actors extends Record<keyof Actors, ActorLogic> = Record<never, never>,
  Delay extends string = never,
>(options: {
  readonly types?: Types<Context, Event, Input, Output> & { readonly tags?: Tag };
  readonly actions?: {
    readonly [Name in keyof Actions]: MachineAction<
      NoInfer<Context>,
      NoInfer<Event>,
      NoInfer<Event>,
      Actions[Name]
    >;
  };
  readonly guards?: {
    readonly [Name in keyof Guards]: MachineGuard<
      NoInfer<Context>,
      NoInfer<Event>,
      NoInfer<Event>,
      Guards[Name]
    >;
  };
  readonly actors?: Actors;
  readonly delays?: {
    readonly [Name in Delay]: Dynamic<ActionArgs<NoInfer<Context>, NoInfer<Event>>, number>;
  };
}): MachineSetup<{
  context: Context;
  events: Event;
  input: Input;
  output: Output;
  tags: Tag;
  actions: Actions;
  guards: Guards;
  actors: Actors;
  delays: Delay;
}>;
export function setup(options: object): unknown {
  const implementations = Object.fromEntries(
    Object.entries(options ?? {}).filter(([key]) => key !== 'types'),
  );
  checkImplementations(implementations);
  return {
    createMachine: (config: object) => new MachineLogic(compile(config), {}).provide(implementations),
  };
}
