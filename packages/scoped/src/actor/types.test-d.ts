import { expectTypeOf, test } from 'vitest';
import {
  and,
  assign,
  cancel,
  createActor,
  createMachine,
  enqueueActions,
  fromCallback,
  fromPromise,
  not,
  raise,
  sendTo,
  setup,
  stateIn,
} from '../index.ts';

type Context = { user: string | null; tries: number };
type Event =
  | { type: 'load'; id: number }
  | { type: 'key.up'; key: string }
  | { type: 'key.down'; key: string }
  | { type: 'retry' };

const app = setup({
  types: {} as { context: Context; events: Event; input: { tries: number }; output: string },
  actions: {
    count: assign({ tries: ({ context }) => context.tries + 1 }),
    say: ({ context }, params: { text: string }) => void [context.tries, params.text],
    plain: () => {},
  },
  guards: {
    below: ({ context }, limit: number) => context.tries < limit,
    known: ({ context }) => !!context.user,
  },
  actors: {
    fetchUser: fromPromise(async ({ input }: { input: { id: number } }) => `user ${input.id}`),
    keys: fromCallback(({ sendBack }) => sendBack({ type: 'key.up', key: 'a' })),
  },
  delays: { backoff: ({ context }) => context.tries * 100, fixed: 5 },
});
const context = { user: null, tries: 0 };

test('a chart knows its context, events, names and results', () => {
  const machine = app.createMachine({
    context: ({ input }) => ({ user: null, tries: input.tries }),
    output: ({ context }) => context.user ?? '',
    entry: ['count', 'plain', { type: 'say', params: ({ context }) => ({ text: `${context.tries}` }) }],
    on: {
      load: {
        guard: and(['known', not(({ event }) => event.id > 0), stateIn('a')]),
        actions: [
          assign({ tries: ({ event }) => event.id }),
          assign(({ context }) => ({ tries: context.tries })),
          raise({ type: 'retry' }, { delay: 'backoff', id: 'x' }),
          cancel('x'),
          sendTo('keys', { type: 'anything', more: 1 }),
          enqueueActions(({ enqueue, event }) => enqueue.assign({ tries: event.id })),
        ],
      },
      'key.*': { actions: ({ event }) => expectTypeOf(event.key).toEqualTypeOf<string>() },
      retry: { guard: { type: 'below', params: 3 } },
    },
    after: { backoff: '.a', 100: '.a' },
    invoke: [
      { src: 'keys' },
      {
        src: 'fetchUser',
        input: ({ context }) => ({ id: context.tries }),
        onDone: { actions: assign({ user: ({ event }) => event.output }) },
      },
    ],
  });
  const actor = createActor(machine, { input: { tries: 1 } }).start();
  expectTypeOf(actor.getSnapshot().context).toEqualTypeOf<Context>();
  expectTypeOf(actor.getSnapshot().output).toEqualTypeOf<string | undefined>();
  actor.send({ type: 'load', id: 1 });
  // @ts-expect-error The event needs an id.
  actor.send({ type: 'load' });
  // @ts-expect-error It needs an input.
  createActor(machine);
  machine.provide({
    actors: { fetchUser: fromPromise(async () => 'test') },
    actions: { count: assign({ tries: 0 }) },
  });
  setup({ actors: { machine } }).createMachine({
    invoke: {
      src: 'machine',
      input: { tries: 1 },
      onDone: { actions: ({ event }) => expectTypeOf(event.output).toEqualTypeOf<string>() },
    },
  });
});

test('wrong charts do not compile', () => {
  // @ts-expect-error No such action.
  app.createMachine({ context, entry: 'typo' });
  // @ts-expect-error It needs parameters.
  app.createMachine({ context, entry: 'say' });
  // @ts-expect-error No such event.
  app.createMachine({ context, on: { typo: {} } });
  // @ts-expect-error The wrong type of field.
  app.createMachine({ context, entry: assign({ tries: 'one' }) });
  // @ts-expect-error No such event.
  app.createMachine({ context, entry: raise({ type: 'typo' }) });
  // @ts-expect-error The wrong input.
  app.createMachine({ context, invoke: { src: 'fetchUser', input: { id: 'one' } } });
  // @ts-expect-error No such delay.
  app.createMachine({ context, after: { typo: {} } });
  // @ts-expect-error XState 4's name.
  app.createMachine({ context, always: { cond: 'known' } });
  // @ts-expect-error It needs a context.
  app.createMachine({});
});

test('with no setup, the context is inferred', () => {
  const machine = createMachine({
    context: { count: 0 },
    initial: 'a',
    states: {
      a: {
        entry: 'named',
        invoke: { src: fromPromise(async () => 1), onDone: 'a' },
        on: {
          add: {
            guard: ({ context }) => context.count < 3,
            actions: assign({ count: ({ context }) => context.count + 1 }),
          },
        },
      },
    },
  });
  const actor = createActor(machine);
  actor.send({ type: 'add', by: 1 });
  expectTypeOf(actor.getSnapshot().context).toEqualTypeOf<{ count: number }>();
  createMachine({
    types: {} as { context: Context; events: Event },
    context,
    on: { load: { actions: assign({ user: ({ event }) => `${event.id}` }) } },
    invoke: {
      src: fromPromise(async ({ input }: { input: number }) => input),
      input: ({ context }) => context.tries,
    },
  });
});
