import * as annette from 'annette';
import { beforeEach, describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { exchange } from './exchange.ts';
import { newDoc, seedNames } from './seed.ts';

const { Agent, createActor, createMachine, createManualClock, createTopologyStateMachine } = annette;
const { fromCallback, memoryStorage, Network, persist, raise, replicate, undoRedo } = annette;

beforeEach(() => seedNames(1));

const tick = () => new Promise((resolve) => setImmediate(resolve));

const tour = createMachine({
  id: 'tour',
  initial: 'one',
  states: { one: { after: { 100: 'end' } }, end: { type: 'final' } },
});

/** Of two rivals, the one declared first wins. Each event is named after its target. */
function editor(network, clock) {
  const running = new Set();
  const work = fromCallback(({ signal }) => (running.add(signal), () => running.delete(signal)));
  const names = ['open', 'timed', 'touring', 'working', 'late'];
  const on = Object.fromEntries(names.map((name) => [name, `.${name}`]));
  const machine = createMachine({
    id: 'editor',
    context: { side: 'left' },
    initial: 'on',
    states: {
      off: {},
      on: {
        initial: 'idle',
        on: { ...on, off: 'off', fork: '.fork' },
        states: {
          open: {},
          timed: { after: { 100: 'done' } },
          touring: { invoke: { src: tour, onDone: 'done' } },
          working: { invoke: { src: work } },
          late: { after: { 300: 'done' } },
          fork: {
            after: { 10: [{ guard: ({ context }) => context.side === 'left', target: 'timed' }, 'late'] },
          },
          idle: {},
          done: {},
        },
      },
    },
  });
  const actor = createActor(machine, { network, clock, id: 'editor', takeoverDelay: 50 }).start();
  return {
    actor,
    running,
    history: network.registerPlugin(undoRedo()),
    send: (type) => actor.send({ type }),
    state: () => actor.getSnapshot().value.on,
  };
}

function light(network, clock, historyOptions) {
  const chart = createTopologyStateMachine(network, { clock });
  const [Off, On, Dim] = ['Off', 'On', 'Dim'].map((name) => chart.state(name));
  const Press = Agent.factory('Press');
  for (const from of [Off, On, Dim]) chart.transition(from, Press, On);
  chart.after(On, 100, Dim);
  const machine = chart.start(Agent('Light', null, { aux: 'aux' }, { id: 'light' }), Off);
  return {
    history: network.registerPlugin(undoRedo(historyOptions)),
    press: () => chart.dispatch(machine, Press),
    stop: () => chart.stop(machine),
    state: () => chart.getState(machine)?.name,
  };
}

function tabs(open, clock) {
  const storage = memoryStorage();
  const all = [Network('app'), Network('app')].map((network) => ({
    ...open(network, clock),
    saved: network.registerPlugin(persist({ key: 'k', storage })),
  }));
  const sync = async (...some) => {
    for (const { saved } of some.length ? some : all) await saved.flush().then(tick);
  };
  return [sync, ...all];
}

function replicas(open, count = 2) {
  const all = Array.from({ length: count }, () => {
    const [network, clock, doc] = [Network('app'), createManualClock(), newDoc()];
    const peer = { ...open(network, clock), network, clock, doc };
    replicate(network, doc);
    return peer;
  });
  const sync = (...some) => exchange(...(some.length ? some : all).map(({ doc }) => doc));
  sync();
  return [sync, ...all];
}

describe.each(['timed', 'touring'])('M6 the state %s, having lost until after its deadline,', (loser) => {
  test('goes on when undo takes the winner away', () => {
    const [sync, ann, bob] = replicas(editor);
    ann.send('open');
    bob.send(loser);
    sync();
    for (const { clock } of [ann, bob]) clock.advance(200);
    sync();
    expect([ann.state(), ann.clock.pending]).toEqual(['open', 0]);
    ann.history.undo();
    sync();
    bob.clock.advance(0);
    sync();
    expect([ann.state(), bob.state()]).toEqual(['done', 'done']);
  });

  test('goes on when a replica that never saw it moves the winner to a state that loses', () => {
    const [sync, ann, bob] = replicas(editor);
    ann.send('open');
    bob.send(loser);
    const [, cy] = replicas(editor, 1);
    sync(ann, cy);
    sync(cy, bob);
    bob.clock.advance(200);
    ann.send('working');
    sync();
    expect(bob.state()).toBe(loser);
    bob.clock.advance(0);
    expect(bob.state()).toBe('done');
  });

  test('goes on when a tab leaves both and undoes that', async () => {
    const clock = createManualClock();
    const [sync, ann, bob] = tabs(editor, clock);
    ann.send('open');
    bob.send(loser);
    await sync();
    clock.advance(200);
    await sync();
    ann.send('late');
    ann.history.undo();
    ann.history.undo();
    await sync();
    clock.advance(0);
    await sync();
    expect([ann.state(), bob.state()]).toEqual(['done', 'done']);
  });
});

test.each([
  ['timed', 'done', 0],
  ['working', 'working', 1],
])('M8 %s goes on when undo brings back its parent, though its replica has gone', (state, end, running) => {
  const [sync, ann, bob] = replicas(editor);
  ann.send('off');
  bob.send(state);
  sync();
  ann.clock.advance(200);
  ann.history.undo();
  ann.clock.advance(200);
  expect([ann.state(), ann.running.size]).toEqual([end, running]);
});

test('M6 replicas that go different ways from one timer give each state a timer of its own', () => {
  const [sync, ann, bob] = replicas(editor);
  ann.send('fork');
  sync();
  bob.actor.agent.value.side = 'right';
  for (const { clock } of [ann, bob]) clock.advance(10);
  sync();
  expect(ann.network.findAgents({ name: 'annette/timer' })).toHaveLength(2);
  ann.clock.advance(100);
  expect(ann.state()).toBe('done');
});

describe('M10 a built machine whose redo lost to a state that is undone at the same moment', () => {
  function contest() {
    const [sync, ann, bob] = replicas(light);
    for (const { press } of [ann, bob]) press();
    for (const { history } of [ann, bob]) history.undo();
    ann.history.redo();
    sync();
    bob.history.redo();
    return [sync, ann, bob];
  }

  test('is in one of the states that they returned to, and goes on', () => {
    const [sync, ann, bob] = contest();
    ann.history.undo();
    sync();
    expect([ann.state(), bob.state()]).toEqual(['Off', 'Off']);
    ann.press();
    ann.clock.advance(100);
    sync();
    expect([ann.state(), bob.state()]).toEqual(['Dim', 'Dim']);
  });

  test('can still be stopped', () => {
    const [sync, ann, bob] = contest();
    sync();
    ann.stop();
    sync();
    expect([ann.state(), bob.state()]).toEqual([undefined, undefined]);
  });
});

describe('M10 a built machine has a state, and that state its timer,', () => {
  function expectToDim(sync, ...all) {
    sync();
    expect(all.map(({ state }) => state())).toEqual(all.map(() => 'On'));
    all[0].clock.advance(100);
    sync();
    expect(all.map(({ state }) => state())).toEqual(all.map(() => 'Dim'));
  }

  function rivals() {
    const [sync, ann, bob] = replicas(light);
    ann.press();
    sync();
    for (const { press } of [ann, bob]) press();
    sync();
    return [sync, ann, bob];
  }

  test('when the winner and the loser both undo', () => {
    const [sync, ann, bob] = rivals();
    for (const { history } of [ann, bob]) history.undo();
    expectToDim(sync, ann, bob);
  });

  test.each([0, 1])('when replica %i undoes and redoes around the undo of the other', (at) => {
    const [sync, ...both] = rivals();
    const [one, other] = [both[at], both[1 - at]];
    other.history.undo();
    for (const move of ['undo', 'redo', 'undo']) one.history[move]();
    Y.applyUpdate(one.doc, Y.encodeStateAsUpdate(other.doc));
    one.history.redo();
    expect(one.state()).toBe('On');
    expectToDim(sync, one, other);
  });

  test.each([1, 2, 3, 4])('when undo returns to a state that a silent replica has left too: %i', (seed) => {
    seedNames(seed);
    const [sync, ann, bob, cy] = replicas(light, 3);
    ann.press();
    sync();
    for (const { clock } of [ann, bob, cy]) clock.advance(100);
    ann.press();
    sync(ann, bob);
    sync(bob, cy);
    for (const { clock } of [ann, bob, cy]) clock.advance(100);
    ann.history.undo();
    sync();
    expect([ann, bob, cy].map(({ state }) => state())).toEqual(['Dim', 'Dim', 'Dim']);
  });

  test.each([1, 2, 3, 4])('when undo and redo pass a state that both replicas timed into: %i', (seed) => {
    seedNames(seed);
    const exclude = seed % 2 ? ['mend'] : [];
    const [sync, ann, bob] = replicas((network, clock) => light(network, clock, { exclude }));
    ann.press();
    sync();
    for (const { clock } of [ann, bob]) clock.advance(100);
    bob.press();
    bob.clock.advance(100);
    sync();
    for (const move of [bob.history.undo, bob.history.redo]) {
      move();
      expect(bob.state()).toBe('Dim');
    }
  });

  test('when undo returns to a loser that another replica is clearing away', () => {
    const [sync, ann, bob] = replicas(light);
    for (const { press } of [ann, ann, bob]) press();
    ann.history.undo();
    bob.history.undo();
    sync();
    // As a reload does, with a first state that has no wire.
    bob.network.removeAgent(bob.network.getAgent('Off@light'));
    ann.history.undo();
    sync();
    expect([ann.state(), bob.state()]).toEqual(['Off', 'Off']);
    bob.press();
    expectToDim(sync, ann, bob);
  });

  test('when undo returns to a state that another tab has brought back', async () => {
    const clock = createManualClock();
    const [sync, ann, bob] = tabs(light, clock);
    ann.press();
    await sync();
    for (const { press } of [bob, ann]) press();
    bob.history.undo();
    bob.press();
    await sync(bob);
    bob.history.undo();
    await sync(bob, ann);
    ann.history.undo();
    expect(ann.state()).toBe('On');
    clock.advance(100);
    expect(ann.state()).toBe('Dim');
  });
});

describe('a machine that one replica finishes', () => {
  const review = createMachine({
    id: 'review',
    context: {},
    initial: 'open',
    on: { remind: { actions: raise({ type: 'reopen' }, { delay: 10 }) }, reopen: '.open' },
    states: {
      open: { on: { accept: 'accepted', reject: 'rejected' } },
      accepted: { type: 'final', output: 'yes' },
      rejected: { type: 'final', output: 'no' },
    },
    output: ({ event }) => event.output,
  });
  const open = (network, clock) => ({ actor: createActor(review, { network, clock, id: 'r' }).start() });
  const ending = ({ actor }) => [actor.getSnapshot().value, actor.getSnapshot().output];

  test.each([
    ['accept', 'reject'],
    ['reject', 'accept'],
  ])('has the output of the state that won, after %s and %s', (first, second) => {
    const [sync, ann, bob] = replicas(open);
    ann.actor.send({ type: first });
    bob.actor.send({ type: second });
    sync();
    for (const each of [ann, bob]) expect(ending(each)).toEqual(['accepted', 'yes']);
  });

  test('is not moved by a timer that another has set meanwhile', () => {
    const [sync, ann, bob] = replicas(open);
    ann.actor.send({ type: 'accept' });
    bob.actor.send({ type: 'remind' });
    sync();
    bob.clock.advance(10);
    expect(ending(bob)).toEqual(['accepted', 'yes']);
  });
});
