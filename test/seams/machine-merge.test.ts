import * as annette from 'annette';
import { beforeEach, describe, expect, test } from 'vitest';
import { exchange } from './exchange.ts';
import { newDoc, seedNames } from './seed.ts';

const { Agent, createActor, createMachine, createManualClock, createTopologyStateMachine } = annette;
const { fromCallback, memoryStorage, Network, persist, replicate, undoRedo } = annette;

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
    const [storage, clock] = [memoryStorage(), createManualClock()];
    const [ann, bob] = [Network('app'), Network('app')].map((network) => ({
      ...editor(network, clock),
      saved: network.registerPlugin(persist({ key: 'k', storage })),
    }));
    const sync = async () => {
      for (const { saved } of [ann, bob]) await saved.flush().then(tick);
    };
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
  function light(network, clock) {
    const chart = createTopologyStateMachine(network, { clock });
    const [Off, On, Dim] = ['Off', 'On', 'Dim'].map((name) => chart.state(name));
    const Press = Agent.factory('Press');
    chart.transition(Off, Press, On);
    chart.after(On, 100, Dim);
    const machine = chart.start(Agent('Light', null, { aux: 'aux' }, { id: 'light' }), Off);
    return {
      history: network.registerPlugin(undoRedo()),
      press: () => chart.dispatch(machine, Press),
      stop: () => chart.stop(machine),
      state: () => chart.getState(machine)?.name,
    };
  }

  function contest() {
    const [sync, ann, bob] = replicas(light);
    for (const { press, history } of [ann, bob]) [press(), history.undo()];
    ann.history.redo();
    sync();
    bob.history.redo();
    return [sync, ann, bob];
  }

  test('is in the state that had lost, with its timer', () => {
    const [sync, ann, bob] = contest();
    ann.history.undo();
    sync();
    expect([ann.state(), bob.state()]).toEqual(['On', 'On']);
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
