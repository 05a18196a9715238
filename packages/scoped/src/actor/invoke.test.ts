import { undoRedo } from '@annette/core/history';
import { expect, test, vi } from 'vitest';
import {
  assign,
  createActor,
  createMachine,
  createManualClock,
  fromCallback,
  fromPromise,
  sendParent,
  sendTo,
} from '../index.ts';

const tick = () => new Promise((resolve) => setTimeout(resolve));

function host(invoke, more = {}, options = {}) {
  const keep = (key) => assign({ result: ({ event }) => event[key] });
  const machine = createMachine({
    context: { result: null },
    initial: 'idle',
    states: {
      idle: { on: { go: 'busy' } },
      busy: {
        invoke: {
          id: 'job',
          input: ({ event }) => event.input,
          onDone: { target: 'done', actions: keep('output') },
          onError: { target: 'failed', actions: keep('error') },
          ...invoke,
        },
        ...more,
        on: { cancel: 'idle', again: { target: 'busy', reenter: true }, ...more.on },
      },
      done: {},
      failed: {},
    },
  });
  const actor = createActor(machine, options).start();
  const look = () => [actor.getSnapshot().value, actor.getSnapshot().context.result];
  return { actor, look, network: actor.network, send: (type, input) => actor.send({ type, input }) };
}

function requests() {
  const calls = [];
  const src = fromPromise(
    (args) => new Promise((resolve, reject) => calls.push({ ...args, resolve, reject })),
  );
  return { calls, src, aborted: () => calls.map(({ signal }) => signal.aborted) };
}

test('M8 a promise starts after the commit, restarts on re-entry, and only the latest counts', async () => {
  const { calls, src, aborted } = requests();
  const { send, look, network } = host({ src });
  expect(() => network.transaction(() => [send('go'), JSON.parse('{')])).toThrow(SyntaxError);
  network.transaction(() => [send('go'), send('cancel'), send('go', 1), expect(calls).toEqual([])]);
  expect(() => network.transaction(() => [send('cancel'), JSON.parse('{')])).toThrow(SyntaxError);
  expect(aborted()).toEqual([false]);
  send('again', 2);
  calls[0].reject(new Error('late'));
  calls[1].resolve('two');
  await tick();
  expect([calls.map(({ input }) => input), aborted(), look()]).toEqual([
    [1, 2],
    [true, false],
    ['done', 'two'],
  ]);
  expect(network.getAllAgents()).toHaveLength(3);
});

test.each([
  ['a rejection', fromPromise(() => Promise.reject('bad'))],
  [
    'a throw from a promise’s function',
    fromPromise(() => {
      throw 'bad';
    }),
  ],
  [
    'a throw from a callback',
    fromCallback(() => {
      throw 'bad';
    }),
  ],
  ['a rejection from a callback', fromCallback(() => Promise.reject('bad'))],
  ['a failure in a child', createMachine({ invoke: { src: fromPromise(() => Promise.reject('bad')) } })],
])('%s takes onError, or else is reported once', async (_, src) => {
  const onError = vi.fn();
  const [caught, uncaught] = [
    host({ src }, {}, { onError }),
    host({ src, onError: undefined }, {}, { onError }),
  ];
  for (const { send } of [caught, uncaught]) send('go');
  await tick();
  expect([caught.look(), uncaught.look(), onError.mock.calls]).toEqual([
    ['failed', 'bad'],
    ['busy', null],
    [['bad']],
  ]);
  uncaught.send('cancel');
  expect(uncaught.network.getAllAgents()).toHaveLength(3);
});

test('a done transition that throws is rolled back and reported', async () => {
  const onError = vi.fn();
  const { send, look } = host(
    { src: fromPromise(async () => 1), onDone: { target: 'done', actions: () => JSON.parse('{') } },
    {},
    { onError },
  );
  send('go');
  await tick();
  expect([look()[0], onError.mock.calls]).toEqual(['busy', [[expect.any(SyntaxError)]]]);
});

test('a callback hears from entry to exit, sends back, and is cleaned up before the next starts', () => {
  const log = [];
  let back;
  const src = fromCallback(({ receive, sendBack }) => {
    log.push('open');
    receive(({ type }) => log.push(type));
    back = sendBack;
    return () => log.push('close');
  });
  const { send, look } = host(
    { src },
    {
      entry: sendTo('job', { type: 'hello' }),
      exit: sendTo('job', { type: 'bye' }),
      on: { poke: { actions: sendTo('job', { type: 'poke' }) } },
    },
  );
  for (const type of ['go', 'poke', 'again']) send(type);
  back({ type: 'cancel' });
  back({ type: 'go' });
  expect([log.join(' '), look()[0]]).toEqual(['open hello poke bye close open hello bye close', 'idle']);
});

test('a callback that ends its own state at once is still cleaned up', () => {
  const cleanup = vi.fn();
  const { send, look } = host({
    src: fromCallback(({ sendBack }) => (sendBack({ type: 'cancel' }), cleanup)),
  });
  send('go');
  expect([look()[0], cleanup.mock.calls.length]).toEqual(['idle', 1]);
});

test('a state may retry a failing promise many times over', async () => {
  let tries = 0;
  const src = fromPromise(() => (++tries < 500 ? JSON.parse('{') : Promise.resolve(tries)));
  const { send, look } = host({ src, onError: { target: 'busy', reenter: true } });
  send('go');
  await tick();
  expect(look()).toEqual(['done', 500]);
});

test('M8 undo aborts the work, redo starts it afresh, and its result is no step', async () => {
  const { calls, src, aborted } = requests();
  const { send, look, network } = host({ src });
  const history = network.registerPlugin(undoRedo());
  send('go', 'a');
  history.undo();
  expect([look()[0], aborted()]).toEqual(['idle', [true]]);
  history.redo();
  calls[1].resolve(1);
  await tick();
  expect(look()).toEqual(['done', 1]);
  history.undo();
  expect([look()[0], aborted(), history.canUndo()]).toEqual(['idle', [true, false], false]);
});

test('stop aborts the work, and start runs it again', () => {
  const { src, aborted } = requests();
  const { send, actor } = host({ src: createMachine({ invoke: { src } }) });
  send('go');
  actor.stop();
  expect(aborted()).toEqual([true]);
  actor.start().network.dispose();
  expect(aborted()).toEqual([true, true]);
});

const counter = createMachine({
  id: 'counter',
  context: ({ input }) => ({ count: input }),
  output: ({ context }) => ({ total: context.count }),
  initial: 'counting',
  states: {
    counting: {
      on: {
        add: {
          actions: [assign({ count: ({ context }) => context.count + 1 }), sendParent({ type: 'added' })],
        },
        fail: { actions: [assign({ count: 0 }), () => JSON.parse('{')] },
      },
      after: { 100: 'over' },
      always: { guard: ({ context }) => context.count > 2, target: 'over' },
    },
    over: { type: 'final' },
  },
});

function withCounter(invoke) {
  const clock = createManualClock();
  const added = vi.fn();
  const on = {
    add: { actions: sendTo('job', ({ event }) => event) },
    later: { actions: sendTo('job', { type: 'add' }, { delay: 5 }) },
    added: { actions: added },
  };
  const parts = host({ src: counter, ...invoke }, { on }, { clock });
  return { ...parts, clock, added, child: () => parts.actor.getSnapshot().children.job };
}

test('a child machine talks with its parent and finishes in one change, which undo takes back whole', () => {
  const { send, look, network, child, added, clock } = withCounter();
  const history = network.registerPlugin(undoRedo());
  send('go', 0);
  send('later');
  clock.advance(5);
  child().send({ type: 'add' });
  send('add');
  expect([look(), added.mock.calls.length, child(), clock.pending]).toEqual([
    ['done', { total: 3 }],
    3,
    undefined,
    0,
  ]);
  expect(network.getAllAgents()).toHaveLength(3);
  history.undo();
  expect([look()[0], child().getSnapshot().context]).toEqual(['busy', { count: 2 }]);
  clock.advance(95);
  expect(look()).toEqual(['done', { total: 2 }]);
});

test('a child may finish as it starts, and leaves with the state', () => {
  const quick = withCounter();
  quick.send('go', 9);
  expect(quick.look()).toEqual(['done', { total: 9 }]);
  const { send, child, network, clock } = withCounter();
  send('go', 0);
  const left = child();
  expect(() => left.stop()).toThrow('the state that invokes it');
  send('cancel');
  left.send({ type: 'add' });
  expect([left.getSnapshot().status, network.getAllAgents().length, clock.pending]).toEqual([
    'stopped',
    3,
    0,
  ]);
});

test('what a child throws takes onError, or else reaches the sender', () => {
  const [caught, uncaught] = [withCounter(), withCounter({ onError: undefined })];
  for (const { send } of [caught, uncaught]) send('go', 1);
  caught.child().send({ type: 'fail' });
  expect(caught.look()).toEqual(['failed', expect.any(SyntaxError)]);
  expect(() => uncaught.child().send({ type: 'fail' })).toThrow(SyntaxError);
  expect(uncaught.child().getSnapshot().context).toEqual({ count: 1 });
});

test('an event for nobody is an error', () => {
  for (const entry of [sendTo('typo', { type: 'x' }), sendParent({ type: 'x' })])
    expect(() => createActor(createMachine({ entry })).start()).toThrow(
      expect.objectContaining({ code: 'unknown-actor' }),
    );
});

test('an event for an invocation that has finished is dropped, and the transition stands', async () => {
  const poke = { actions: [sendTo('job', { type: 'poke' }), assign({ result: 'poked' })] };
  const { send, look } = host({ src: fromPromise(async () => 1), onDone: undefined }, { on: { poke } });
  send('go');
  await tick();
  send('poke');
  expect(look()).toEqual(['busy', 'poked']);
});

test.each([
  ['request', { invoke: { src: fromPromise(() => Promise.reject(new Error('no'))) } }],
  ['delay', { after: { 1: { actions: () => JSON.parse('') } } }],
])('undo passes a %s that failed, and does not run it again', async (_, busy) => {
  const [clock, onError] = [createManualClock(), vi.fn()];
  const machine = createMachine({ initial: 'idle', states: { idle: { on: { go: 'busy' } }, busy } });
  const actor = createActor(machine, { clock, onError }).start();
  const history = actor.network.registerPlugin(undoRedo());
  for (const step of [() => actor.send({ type: 'go' }), () => history.undo()]) {
    step();
    clock.advance(1);
    await tick();
  }
  expect([actor.getSnapshot().value, onError.mock.calls.length]).toEqual(['idle', 1]);
});

test.each([
  ['request', { invoke: { src: fromPromise(async () => 1), onDone: 'b' } }],
  ['delay', { after: { 1: 'b' } }],
])("a subscriber that throws after a child's %s does not fail the child", async (_, a) => {
  const [clock, onError, error] = [createManualClock(), vi.fn(), new Error('subscriber')];
  const src = createMachine({ id: 'child', initial: 'a', states: { a, b: {} } });
  const { actor, send, look } = host({ src }, {}, { clock, onError });
  send('go');
  const child = actor.getSnapshot().children.job;
  child.subscribe(() => {
    throw error;
  });
  clock.advance(1);
  await tick();
  expect([look()[0], child.getSnapshot().value, onError.mock.calls]).toEqual(['busy', 'b', [[error]]]);
});

test('a snapshot with a child machine can be written as JSON', () => {
  const { actor, send } = host({ src: createMachine({ id: 'child' }) });
  send('go');
  const { agent } = actor.getSnapshot().children.job;
  expect(JSON.parse(JSON.stringify(actor.getSnapshot()))).toMatchObject({
    value: 'busy',
    children: { job: { id: agent._agentId } },
  });
});

test('subscribers hear of each state that a callback passes through as it starts', () => {
  const src = fromCallback(({ sendBack }) =>
    ['step', 'step', 'cancel'].forEach((type) => sendBack({ type })),
  );
  const states = { one: { on: { step: 'two' } }, two: { on: { step: 'one' } } };
  const { actor, send } = host({ src }, { initial: 'one', states });
  const seen = [];
  actor.subscribe(({ value }) => seen.push(value.busy ?? value));
  send('go');
  expect(seen).toEqual(['one', 'two', 'one', 'idle']);
});

test('every subscriber hears of a state that an earlier one leaves at once', () => {
  const { actor, send } = host({ src: fromCallback(() => {}) });
  const seen = [];
  actor.subscribe(({ value }) => value === 'busy' && send('cancel'));
  actor.subscribe(({ value }) => seen.push(value));
  send('go');
  expect(seen).toEqual(['busy', 'idle']);
});

test.each(['self', 'system', 'emit'])('work that reads %s fails with an error that names it', async (key) => {
  for (const from of [fromPromise, fromCallback]) {
    const { send, look } = host({ src: from((args) => args[key]) });
    send('go');
    await tick();
    expect(look()[1]).toMatchObject({ code: 'invalid-machine', message: expect.stringContaining(key) });
  }
});
