import { effect, Network, root } from '@annette/core';
import { expect, test, vi } from 'vitest';
import * as xstate from 'xstate';
import { collected } from '../../../../tooling/collect.ts';
import {
  and,
  assign,
  cancel,
  createActor,
  createMachine,
  createManualClock,
  enqueueActions,
  fromPromise,
  not,
  or,
  raise,
  setup,
  stateIn,
} from '../index.ts';

const run = (config, options) => createActor(createMachine(config), options).start();
const after = (actor, ...types) => (types.forEach((type) => actor.send({ type })), actor.getSnapshot().value);

const toggle = { initial: 'off', states: { off: { on: { flip: 'on' } }, on: { on: { flip: 'off' } } } };

test('names, parameters, input and provide', () => {
  const log = [];
  const machine = setup({
    actions: {
      say: (_, text) => log.push(text),
      add: assign({ count: ({ context }, by) => context.count + by }),
    },
    guards: { above: ({ context }, limit) => context.count > limit, never: () => false },
    delays: { soon: ({ context }) => context.count },
  }).createMachine({
    context: ({ input }) => ({ count: input }),
    initial: { target: 'a', actions: { type: 'say', params: 'initial' } },
    states: {
      a: {
        on: { add: { actions: { type: 'add', params: ({ event }) => event.by } } },
        always: { guard: and([or(['never', { type: 'above', params: 5 }]), not('never')]), target: 'b' },
      },
      b: { meta: 1, after: { soon: 'c' } },
      c: { entry: enqueueActions(({ enqueue }) => enqueue({ type: 'say', params: 'end' })) },
    },
  });
  const clock = createManualClock();
  const loud = machine.provide({ actions: { say: (_, text) => log.push(`${text}!`) } });
  const actor = createActor(loud, { input: 4, clock }).start();
  actor.send({ type: 'add', by: 3 });
  clock.advance(6);
  expect(actor.getSnapshot().getMeta()).toEqual({ '(machine).b': 1 });
  clock.advance(1);
  createActor(machine, { input: 0 }).start();
  expect(log).toEqual(['initial!', 'end!', 'initial']);
});

test('a snapshot never changes, answers for its own moment, and is kept while nothing changes', () => {
  const actor = run({
    context: { list: [] },
    initial: 'a',
    states: {
      a: {
        initial: 'x',
        states: { x: {} },
        on: {
          again: { target: 'a', reenter: true },
          go: { guard: and([stateIn('a.x'), ({ context }) => !context.list.length]), target: 'b' },
        },
      },
      b: { entry: ({ context }) => context.list.push(1) },
    },
  });
  const first = actor.getSnapshot();
  after(actor, 'again');
  expect(actor.getSnapshot()).toBe(first);
  after(actor, 'go');
  expect([first.context, first.can({ type: 'go' }), actor.getSnapshot().context]).toEqual([
    { list: [] },
    true,
    { list: [1] },
  ]);
  expect(['a', 'a.x', { a: 'x' }, 'b', { a: 'y' }].map(first.matches)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

test('actors of one chart share no context, in one network or two', () => {
  const machine = createMachine({
    context: { list: [] },
    on: { add: { actions: ({ context }) => context.list.push(1) } },
  });
  const network = Network('app');
  const all = [{ network }, { network }, {}].map((options) => createActor(machine, options).start());
  after(all[0], 'add');
  expect(all.map((actor) => actor.getSnapshot().context.list)).toEqual([[1], [], []]);
});

test('subscribers and effects hear once for each event, and of the end', () => {
  const log = [];
  const actor = createActor(
    createMachine({
      initial: 'a',
      output: ({ event }) => event.output * 2,
      states: {
        a: { on: { go: 'b' } },
        b: { always: 'c' },
        c: { on: { go: 'end' } },
        end: { type: 'final', output: 4 },
      },
    }),
  );
  actor.subscribe({ next: ({ value }) => log.push(value), complete: () => log.push('complete') });
  actor.subscribe(() => log.push('never')).unsubscribe();
  actor.send({ type: 'go' });
  actor.start();
  const seen = [];
  effect(() => void seen.push(actor.getSnapshot().output));
  after(actor, 'go', 'go');
  expect([log, seen]).toEqual([
    ['a', 'c', 'end', 'complete'],
    [undefined, 8],
  ]);
});

test('M4 a throw takes back the event and all that it sent', () => {
  const network = Network('app');
  const other = run(toggle, { network });
  const clock = createManualClock();
  const fail = () => JSON.parse('{');
  const actor = run(
    {
      initial: 'a',
      states: {
        a: { on: { go: 'b', ok: 'c' } },
        b: { entry: [() => other.send({ type: 'flip' }), raise({ type: 'x' }, { delay: 5 }), fail] },
        c: {},
      },
    },
    { network, clock },
  );
  expect(() => after(actor, 'go')).toThrow(SyntaxError);
  expect([after(actor), after(actor, 'ok'), after(other), clock.pending]).toEqual(['a', 'c', 'off', 0]);
});

test('an event sent from an action waits for the raised ones, and a loop of them is refused', () => {
  const log = [];
  const actor = run({
    on: {
      go: { actions: [({ self }) => self.send({ type: 'sent' }), raise({ type: 'raised' })] },
      loop: { actions: ({ self }) => self.send({ type: 'loop' }) },
      '*': { actions: ({ event }) => log.push(event.type) },
    },
  });
  expect(() => after(actor, 'loop')).toThrow(expect.objectContaining({ code: 'cycle' }));
  after(actor, 'go');
  expect(log).toEqual(['raised', 'sent']);
});

test('a delayed event outlives its state, carries its data, and can be cancelled', () => {
  const clock = createManualClock();
  const log = [];
  const actor = run(
    {
      ...toggle,
      on: {
        ask: { actions: raise(({ event }) => ({ type: 'ring', n: event.n }), { id: 'bell', delay: 10 }) },
        hush: { actions: cancel('bell') },
        ring: { actions: ({ event }) => log.push(event.n) },
      },
    },
    { clock },
  );
  for (const n of [1, 2]) actor.send({ type: 'ask', n });
  after(actor, 'flip');
  clock.advance(10);
  actor.send({ type: 'ask', n: 3 });
  after(actor, 'hush');
  expect([log, clock.pending]).toEqual([[1, 2], 0]);
});

test('history can be the initial state, and a target from inside its own parent', () => {
  const actor = run({
    initial: 'p',
    states: {
      p: {
        initial: 'h',
        on: { out: 'q' },
        states: {
          h: { type: 'history', target: 'a' },
          a: { on: { next: 'b' } },
          b: { on: { next: 'c' } },
          c: { on: { back: 'h' } },
        },
      },
      q: { on: { in: 'p' } },
    },
  });
  expect([after(actor), after(actor, 'next', 'out', 'in'), after(actor, 'next', 'back')]).toEqual([
    { p: 'a' },
    { p: 'b' },
    { p: 'b' },
  ]);
});

test('eventless transitions of several regions are taken together, in the order declared', () => {
  const log = [];
  const region = (name) => ({
    initial: 'a',
    states: {
      a: { always: 'b', exit: () => log.push(`-${name}`) },
      b: { entry: () => log.push(`+${name}`) },
    },
  });
  run({ type: 'parallel', states: { left: region('left'), right: region('right') } });
  expect(log).toEqual(['-right', '-left', '+left', '+right']);
});

test('stop keeps the state, start goes on, restart begins again and remove leaves nothing', async () => {
  const [clock, network] = [createManualClock(), Network('app')];
  const config = { initial: 'a', states: { a: { on: { go: 'b' } }, b: { after: { 10: 'c' } }, c: {} } };
  const actor = run(config, { clock, network });
  after(actor, 'go');
  actor.stop();
  expect([after(actor, 'go'), actor.getSnapshot().status, clock.pending]).toEqual(['b', 'stopped', 0]);
  actor.start();
  clock.advance(10);
  expect([after(actor), after(actor.restart(), 'go')]).toEqual(['c', 'b']);
  actor.remove();
  expect([network.getAllAgents(), clock.pending]).toEqual([[], 0]);
  expect(actor.getSnapshot().status).toBe('stopped');
  // In a function of its own, since an async one keeps its temporaries.
  const removed = (other) => (after(other, 'go'), other.remove(), new WeakRef(other));
  const ref = (() => removed(run(config, { clock, network })))();
  expect([await collected(ref), network.getAllAgents()]).toEqual([true, []]);
});

test('an actor stops with its owner and with its network', () => {
  const clock = createManualClock();
  const config = { after: { 10: { actions: vi.fn() } } };
  root((dispose) => (run(config, { clock }), dispose()));
  run(config, { clock }).network.dispose();
  expect(clock.pending).toBe(0);
});

const within = (a) => ({ initial: 'a', states: { a, b: {} } });

test.each([
  [{ ...toggle, predictableActionArguments: true }, '"predictableActionArguments", which is not supported'],
  [within({ on: { go: { target: 'b', cond: () => true } } }), 'Use guard'],
  [within({ invoke: { src: 'x', onSnapshot: {} } }), '"onSnapshot"'],
  [within({ invoke: { src: 'x', systemId: 'x' } }), '"systemId"'],
  [
    within({
      invoke: [
        { src: 'x', id: 'x' },
        { src: 'x', id: 'x' },
      ],
    }),
    'twice',
  ],
  [within({ invoke: { src: xstate.fromPromise(async () => 1) } }), "Annette's fromPromise()"],
  [within({ entry: xstate.assign({ a: 1 }) }), "XState's assign()"],
  [within({ always: { guard: xstate.not('x') } }), "XState's not()"],
  [within({ entry: 3 }), 'a function, a name'],
  [within({ on: { go: 'c' } }), 'State (machine).a has the target "c"'],
  [within({ on: [{ event: 'go' }] }), 'plain object'],
  [within({ on: { 'a*': 'b' } }), 'A wildcard'],
  [within({ on: { go: { target: ['a', 'b'] } } }), 'different regions'],
  [within({ after: { '-1': 'b' } }), 'delay of -1'],
  [within({ output: 1 }), '"output"'],
  [within({ onDone: 'b' }), '"onDone"'],
  [within({ type: 'finale' }), 'type "finale"'],
  [within({ type: 'history' }), 'needs a target'],
  [within({ id: '(machine).b' }), 'another state has too'],
  [within(null), 'plain object'],
  [{ ...toggle, on: { go: 'on' } }, 'write ".on"'],
  [{ states: { a: {} } }, 'needs an initial state'],
  [{ type: 'parallel', ...toggle }, '"initial"'],
  [{ initial: 'a.b', states: { 'a.b': {} } }, 'have a dot'],
  [undefined, 'plain object'],
])('a faulty chart is refused when it is made: %#', (config, message) => {
  expect(() => createMachine(config)).toThrow(message);
});

test('other mistakes name their cause', () => {
  const missing = [
    { entry: 'x' },
    { invoke: { src: 'x' } },
    { after: { x: 'b' } },
    { on: { go: { guard: not('x') } } },
  ];
  for (const state of missing) {
    const child = createMachine(within(state));
    for (const machine of [child, createMachine({ invoke: { src: child } })])
      expect(() => createActor(machine)).toThrow('has no "x"');
  }
  const machine = createMachine(toggle);
  expect(() => createActor(xstate.createMachine(toggle))).toThrow("Annette's createMachine()");
  expect(() => createActor(machine, { snapshot: {} })).toThrow('"snapshot"');
  expect(() => setup({ services: {} })).toThrow('Use actors');
  expect(() => setup({ actors: { x: async () => 1 } })).toThrow('fromPromise()');
  expect(() => fromPromise(Promise.resolve())).toThrow('needs a function');
  expect(() => run(toggle).send('flip')).toThrow("{ type: 'start' }");
  expect(() => run({ context: ({ spawn }) => ({ child: spawn(machine) }) })).toThrow('spawn');
  expect(() => run({ entry: assign(({ spawn }) => ({ child: spawn(machine) })) })).toThrow('uses spawn');
  expect(() => run(within({ always: { guard: stateIn('typo'), target: 'b' } }))).toThrow('names no state');
  const { network } = run(toggle, { id: 'x' });
  expect(() => createActor(machine, { network, id: 'x' })).toThrow(
    expect.objectContaining({ code: 'duplicate-id' }),
  );
});

test('a context that is assigned or sent keeps the values that it had, as in XState', () => {
  const results = [xstate, { assign, createActor, createMachine, raise }].map((library) => {
    const edit = [
      library.raise(({ context }) => ({ type: 'edited', before: context })),
      library.assign({ past: ({ context }) => [...context.past, context] }),
      library.assign(({ context }) => ({ last: { context }, n: context.n + 1 })),
    ];
    const edited = library.assign({ before: ({ event }) => event.before.n });
    const chart = {
      context: { n: 0, past: [] },
      on: { edit: { actions: edit }, edited: { actions: edited } },
    };
    const actor = library.createActor(library.createMachine(chart)).start();
    after(actor, 'edit', 'edit');
    return actor.getSnapshot().context;
  });
  expect(results[1].past.map(({ n }) => n)).toEqual([0, 1]);
  expect(results[1]).toEqual(results[0]);
});

test('events that wait for the start follow rollbacks, and outlive one that fails', () => {
  const fail = () => {
    throw new Error('no');
  };
  const note = ({ context, event }) => context.heard.push(event.type);
  const actor = createActor(
    createMachine({ context: { heard: [] }, on: { bad: { actions: fail }, '*': { actions: note } } }),
  );
  const rollBack = (work) => expect(() => actor.network.transaction(() => (work(), fail()))).toThrow('no');
  after(actor, 'first');
  rollBack(() => after(actor, 'withdrawn'));
  rollBack(actor.start);
  after(actor, 'bad', 'last');
  expect(actor.start).toThrow('no');
  expect(actor.getSnapshot().context.heard).toEqual(['first', 'last']);
});

test('a subscriber to a machine that has finished is told so', () => {
  const observer = { next: vi.fn(), complete: vi.fn() };
  run({ initial: 'end', states: { end: { type: 'final' } } }).subscribe(observer);
  expect([observer.next.mock.calls.length, observer.complete.mock.calls.length]).toEqual([0, 1]);
});

test('of two actors made for one machine, either can start while the other is not running', () => {
  const [network, machine] = [Network('app'), createMachine(toggle)];
  const [kept, spare] = [0, 1].map(() => createActor(machine, { network, id: 'switch' }));
  expect(after(kept.start(), 'flip')).toBe('on');
  expect(spare.start).toThrow('has another actor');
  kept.stop();
  expect(after(spare.start(), 'flip')).toBe('off');
});

test("an item of a snapshot comes back in an event as the context's own", () => {
  const without = (key) =>
    assign({ [key]: ({ context, event }) => context[key].filter((each) => !event.items.includes(each)) });
  const machine = createMachine({
    context: {
      todos: [{ text: 'a' }, { text: 'a' }, { text: 'b' }],
      groups: new Map([['x', new Set([{}])]]),
    },
    on: {
      remove: { actions: without('todos') },
      rename: { actions: ({ event }) => (event.todo.text = event.text) },
      leave: { actions: ({ context, event }) => context.groups.get('x').delete(event.who) },
    },
  });
  const { send, getSnapshot } = createActor(machine).start();
  const { todos, groups } = getSnapshot().context;
  const event = { type: 'remove', items: [todos[0], Object.freeze({ text: 'a' })] };
  send(event);
  send({ type: 'remove', items: [todos[2]] });
  send({ type: 'rename', todo: todos[1], text: 'c' });
  send({ type: 'leave', who: [...groups.get('x')][0] });
  expect(getSnapshot().context).toEqual({ todos: [{ text: 'c' }], groups: new Map([['x', new Set()]]) });
  expect([event.items[0] === todos[0], todos[1].text]).toEqual([true, 'a']);
});
