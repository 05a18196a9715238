import * as annette from 'annette';
import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { exchange } from './exchange.ts';
import { newDoc, seedNames } from './seed.ts';

const {
  assign,
  createActor,
  createMachine,
  createManualClock,
  createNetwork,
  createTopologyStateMachine,
  deserializeNetwork,
  fromCallback,
  fromPromise,
  memoryStorage,
  Network,
  persist,
  raise,
  replicate,
  sendTo,
  serializeNetwork,
  undoRedo,
} = annette;

beforeEach(() => seedNames(1));

const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url), 'utf8');
const FIRST_STATES = { Green: fixture('light-green-v1.txt'), Red: fixture('light-red-v1.txt') };
const tick = () => new Promise((resolve) => setTimeout(resolve));

/** An editor with history, a delayed event, a request, a subscription and a child machine. */
function editor({ clock = createManualClock(), network = Network('app'), starts = true, ...options } = {}) {
  const [calls, heard] = [[], []];
  const request = fromPromise((args) => new Promise((resolve) => calls.push({ ...args, resolve })));
  const child = createMachine({
    id: 'child',
    initial: 'one',
    states: { one: { on: { step: 'two' } }, two: { after: { 50: 'end' } }, end: { type: 'final' } },
  });
  const machine = createMachine({
    id: 'editor',
    context: { saved: null, rings: 0 },
    initial: 'open',
    on: {
      remind: { actions: raise({ type: 'ring' }, { delay: 100 }) },
      ring: { actions: assign({ rings: ({ context }) => context.rings + 1 }) },
    },
    states: {
      open: {
        initial: 'text',
        on: { save: 'saving', wizard: 'wizard', listen: 'listening' },
        states: {
          text: { on: { step: 'image' } },
          image: { on: { step: 'text' } },
          last: { type: 'history' },
        },
      },
      saving: {
        on: { back: 'open.last' },
        invoke: {
          src: request,
          input: { name: 'a' },
          onDone: { target: 'open.last', actions: assign({ saved: ({ event }) => event.output }) },
        },
      },
      wizard: {
        invoke: { id: 'wizard', src: child, onDone: 'open.last' },
        on: { back: 'open.last', step: { actions: sendTo('wizard', { type: 'step' }) } },
      },
      listening: {
        invoke: { id: 'line', src: fromCallback(({ receive }) => receive(({ type }) => heard.push(type))) },
        on: { back: 'open.last', step: { actions: sendTo('line', { type: 'ping' }) } },
      },
    },
  });
  const actor = createActor(machine, { network, id: 'editor', clock, ...options });
  if (starts) actor.start();
  return {
    actor,
    network,
    clock,
    calls,
    heard,
    send: (...types) => types.forEach((type) => actor.send({ type })),
    value: () => actor.getSnapshot().value,
    context: () => actor.getSnapshot().context,
    running: () => calls.filter(({ signal, isOver }) => !signal.aborted && !isOver),
  };
}

async function stored(network, change) {
  const storage = memoryStorage();
  const saved = network.registerPlugin(persist({ key: 'k', storage }));
  change();
  await saved.flush();
  return (later) => later.registerPlugin(persist({ key: 'k', storage }));
}

/** Each makes a change, saves it, and returns a function that restores it into a later launch's network. */
const ways = {
  persist: async (network, change) => {
    const restore = await stored(network, change);
    network.dispose();
    return restore;
  },
  serializeNetwork(network, change) {
    change();
    const text = serializeNetwork(network);
    return (later) => deserializeNetwork(text, { into: later });
  },
};

describe.each(Object.keys(ways))('saved with %s', (way) => {
  describe.each(['before', 'after'])('and restored %s the actor is made', (when) => {
    async function relaunch(...events) {
      const first = editor();
      const restore = await ways[way](first.network, () => first.send(...events));
      const network = Network('app');
      if (when === 'before') restore(network);
      const next = editor({ network, clock: createManualClock(30) });
      if (when === 'after') restore(network);
      return next;
    }

    test('M8 a request runs again at once, and history and delayed events hold', async () => {
      const { calls, value, context, clock, network } = await relaunch('step', 'remind', 'save');
      expect([value(), calls.map(({ input }) => input)]).toEqual(['saving', [{ name: 'a' }]]);
      calls[0].resolve('ok');
      await tick();
      clock.advance(69);
      expect([value(), context()]).toEqual([{ open: 'image' }, { saved: 'ok', rings: 0 }]);
      clock.advance(1);
      expect([context().rings, network.getAllAgents().length]).toEqual([1, 5]);
    });

    test('a child machine goes on where it was', async () => {
      const { actor, value, clock } = await relaunch('wizard', 'step');
      clock.advance(19);
      expect(actor.getSnapshot().children.wizard.getSnapshot().value).toBe('two');
      clock.advance(1);
      expect(value()).toEqual({ open: 'text' });
    });
  });

  test("M8 a first state's request gives way to the saved one, if their inputs differ", async () => {
    const calls = [];
    const machine = createMachine({
      context: ({ input }) => ({ user: input, name: null }),
      invoke: {
        src: fromPromise((args) => new Promise((resolve) => calls.push({ ...args, resolve }))),
        input: ({ context }) => ({ user: context.user }),
        onDone: { actions: assign({ name: ({ event }) => event.output }) },
      },
    });
    const launch = (input) => createActor(machine, { id: 'm', input }).start();
    const old = launch(1);
    const restore = await ways[way](old.network, () => (old.agent.value.name = ''));
    old.stop();
    const actor = launch(2);
    restore(actor.network);
    for (const { input, resolve } of calls) resolve(`User ${input.user}`);
    await tick();
    expect(actor.getSnapshot().context).toEqual({ user: 1, name: 'User 1' });
    expect(calls.map(({ signal }) => signal.aborted)).toEqual([true, true, false]);
  });

  describe('M9 and restored into a changed chart', () => {
    async function upgrade(before, after, events, options = { id: 'm' }) {
      const [clock, onError] = [createManualClock(), vi.fn()];
      const launch = (config) => createActor(createMachine(config), { ...options, clock, onError }).start();
      const old = launch(before);
      const restore = await ways[way](old.network, () => events.forEach((type) => old.send({ type })));
      const actor = launch(after);
      restore(actor.network);
      return { actor, clock, onError, value: () => actor.getSnapshot().value };
    }
    const chart = (b, initial = 'a') => ({
      initial,
      on: { home: '.a' },
      states: { a: { on: { go: Object.keys(b)[0] } }, ...b },
    });

    test('an actor enters new regions and inner states, and starts new delays and invocations', async () => {
      const [entry, src] = [vi.fn(), vi.fn()];
      const { value, clock, onError } = await upgrade(
        chart({ b: { type: 'parallel', states: { x: {} } } }),
        chart({
          b: {
            type: 'parallel',
            invoke: { src: fromCallback(src) },
            after: { 10: 'a' },
            states: { y: { entry }, x: { initial: 'z', states: { z: {} } } },
          },
        }),
        ['go'],
      );
      expect([value(), entry.mock.calls.length, src.mock.calls.length]).toEqual([
        { b: { x: 'z', y: {} } },
        1,
        1,
      ]);
      clock.advance(10);
      expect([value(), onError.mock.calls]).toEqual(['a', []]);
    });

    test.each(way === 'persist' ? ['m', undefined] : ['m'])(
      'a new initial state does not displace the saved one, with the id %s',
      async (id) => {
        const { value, actor } = await upgrade(
          chart({ b: {}, c: {} }),
          chart({ c: {}, b: {} }, 'c'),
          ['go'],
          { id },
        );
        expect([value(), actor.network.getAllAgents().length]).toEqual(['b', 3]);
      },
    );

    test.each([(actor) => actor.restart(), (actor) => actor.send({ type: 'home' })])(
      'a state that is gone is reported, and can be left: %#',
      async (recover) => {
        const { actor, onError, value } = await upgrade(
          chart({ old: { after: { 5: 'a' } } }),
          chart({ b: {} }),
          ['go'],
        );
        expect([actor.getSnapshot().status, onError.mock.calls]).toEqual([
          'error',
          [[expect.objectContaining({ code: 'unknown-state' })]],
        ]);
        recover(actor);
        expect([value(), actor.getSnapshot().status, actor.network.getAllAgents().length]).toEqual([
          'a',
          'active',
          3,
        ]);
      },
    );

    test('inner states that are gone are reported, and leave with their parent', async () => {
      const { actor, onError, value } = await upgrade(
        chart({ b: { initial: 'x', states: { x: {} } } }),
        chart({ b: {} }),
        ['go'],
      );
      expect([value(), actor.getSnapshot().status, onError.mock.calls.length]).toEqual(['b', 'active', 1]);
      actor.send({ type: 'home' });
      expect(actor.network.getAllAgents()).toHaveLength(3);
    });

    async function rebuild(before, after, options) {
      const clock = createManualClock();
      function launch(define) {
        const app = createNetwork('app');
        const chart = createTopologyStateMachine(app, { clock, ...options });
        const [Go, Next] = ['Go', 'Next'].map((name) => app.Agent.factory(name));
        const Idle = chart.state('Idle');
        chart.transition(Idle, Go, define(chart, Idle, Next));
        const machine = chart.start(app.Agent('M', null, { aux: 'aux' }, { id: 'm' }), Idle);
        const names = () =>
          chart
            .getStates(machine)
            .map(({ name }) => name)
            .join(' ');
        return { ...app, chart, machine, Idle, Go, Next, names, clock };
      }
      const old = launch(before);
      const restore = await ways[way](old.network, () => old.chart.dispatch(old.machine, old.Go));
      old.chart.dispose();
      const next = launch(after);
      restore(next.network);
      return next;
    }

    test('a built chart gains regions, inner states, parents and delays, and keeps its values', async () => {
      const { chart, machine, names, clock, network } = await rebuild(
        (chart) => chart.state('P', { parallel: [chart.state('A', { value: () => 7 })] }),
        (chart, Idle) => {
          const A = chart.state('A', { states: [chart.state('Inner')] });
          const P = chart.state('P', {
            parallel: [chart.state('Between', { states: [chart.state('Other'), A] }), chart.state('B')],
          });
          chart.after(P, 10, Idle);
          return chart.state('Outer', { states: [P] });
        },
      );
      expect([names(), chart.getStates(machine)[3].value]).toEqual(['Outer P Between A Inner B', 7]);
      clock.advance(10);
      expect([names(), network.getAllAgents().length]).toEqual(['Idle', 2]);
    });

    test('a built chart reports a state that is gone on the restore, and throws for each event', async () => {
      const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
      const { chart, machine, Go, Idle, names } = await rebuild(
        (chart) => chart.state('Old'),
        (chart) => chart.state('New'),
      );
      expect(logged.mock.calls).toEqual([[expect.objectContaining({ code: 'unknown-state' })]]);
      logged.mockRestore();
      expect(() => chart.dispatch(machine, Go)).toThrow('M is in the state Old');
      expect(() => chart.start(machine, Idle)).toThrow('M is in the state Old');
      chart.stop(machine);
      chart.dispatch(chart.start(machine, Idle), Go);
      expect(names()).toBe('New');
    });

    test('a region that is gone is reported once, and the rest goes on', async () => {
      const onError = vi.fn();
      const regions =
        (...names) =>
        (chart, Idle, Next) => {
          const P = chart.state('P', { parallel: names.map((name) => chart.state(name)) });
          return (chart.transition(P, Next, Idle), P);
        };
      const { chart, machine, Go, Next, network } = await rebuild(regions('A', 'B'), regions('A'), {
        onError,
      });
      expect([chart.dispatch(machine, Go), chart.dispatch(machine, Next)]).toEqual([false, true]);
      expect([onError.mock.calls.length, network.getAllAgents().length]).toEqual([1, 2]);
    });
  });
});

/** A built chart with history, a request and a scheduled event. */
function built({ app = createNetwork('app'), clock = createManualClock(), id = 'm' } = {}) {
  const chart = createTopologyStateMachine(app, { clock });
  const [Text, Image, Saving] = ['Text', 'Image', 'Saving'].map((name) => chart.state(name));
  const Open = chart.state('Open', { states: [Text, Image] });
  const [Step, Save, Saved] = ['Step', 'Save', 'Saved'].map((name) => app.Agent.factory(name));
  const calls = [];
  chart.invoke(Saving, (_, __, { signal }) => new Promise((resolve) => calls.push({ signal, resolve })), {
    done: Saved,
  });
  chart.transition(Text, Step, Image, { mapValue: () => 'cat.png' });
  chart.transition(Image, Step, Text);
  chart.transition(Open, Save, Saving);
  chart.transition(Saving, Saved, chart.history(Open));
  const made =
    (id && app.network.getAgent(id)) || app.Agent('M', null, { aux: 'aux' }, { id: id || undefined });
  const machine = chart.start(made, Open);
  return {
    ...app,
    clock,
    calls,
    leaf: () =>
      chart
        .getStates(machine)
        .map(({ name, value }) => value ?? name)
        .at(-1),
    work() {
      for (const event of [Step, Save]) chart.dispatch(machine, event);
      chart.schedule(machine, Step(null), { delay: 100 });
    },
  };
}

test.each([
  ['persist', 'before'],
  ['persist', 'after'],
  ['serializeNetwork', 'before'],
  ['serializeNetwork', 'after'],
])('M8 a built machine saved with %s and restored %s its chart is made goes on', async (way, when) => {
  const first = built();
  const restore = await ways[way](first.network, first.work);
  const app = createNetwork('app');
  if (when === 'before') restore(app.network);
  const { calls, leaf, clock } = built({ app, clock: createManualClock(30) });
  if (when === 'after') restore(app.network);
  expect([leaf(), calls.length]).toEqual(['Saving', 1]);
  calls[0].resolve(null);
  await tick();
  clock.advance(69);
  expect([leaf(), calls.length]).toEqual(['cat.png', 1]);
  clock.advance(1);
  expect(leaf()).toBe('Text');
});

test('the frozen built machine opens, and is stored in the same shape', async () => {
  const frozen = fixture('built-v1.txt');
  const shapeOf = (network) =>
    network
      .getAllAgents()
      .map(({ name, value, ports }) => [name, Object.keys(value ?? {}), Object.keys(ports)]);
  const today = built();
  today.work();
  expect(shapeOf(deserializeNetwork(frozen))).toEqual(shapeOf(today.network));
  const { network, calls, leaf, clock } = built();
  deserializeNetwork(frozen, { into: network });
  calls[0].resolve(null);
  await tick();
  expect([leaf(), (clock.advance(100), leaf())]).toEqual(['cat.png', 'Text']);
});

test('a stored machine with no id is refused the history that it would lose', () => {
  const { network, work } = built({ id: null });
  network.registerPlugin(persist({ key: 'k', storage: memoryStorage() }));
  expect(work).toThrow('M is stored and has history, so it needs an id');
});

test("M8 a built machine's work runs on one replica, and another takes over when that falls silent", async () => {
  const clock = createManualClock();
  const [ada, bob] = [built({ clock }), built({ clock })];
  const docs = [ada, bob].map(({ network }) => replicate(network, newDoc()).doc);
  ada.work();
  for (let second = 0; second < 20; second++) {
    exchange(...docs);
    clock.advance(1000);
  }
  expect([ada.calls.length, bob.calls.length]).toEqual([1, 0]);
  clock.advance(10_000);
  bob.calls[0].resolve(null);
  await tick();
  exchange(...docs);
  expect([ada.leaf(), bob.leaf(), ada.calls[0].signal.aborted]).toEqual(['cat.png', 'cat.png', true]);
});

test('of two tabs on one storage, only the one that entered the state runs its work', async () => {
  const [storage, clock] = [memoryStorage(), createManualClock()];
  const [one, two] = [0, 1].map(() => {
    const tab = editor({ clock });
    return { ...tab, saved: tab.network.registerPlugin(persist({ key: 'k', storage })) };
  });
  clock.advance(1);
  one.send('save');
  for (let second = 0; second < 20; second++) {
    for (const { saved } of [one, two]) await saved.flush().then(tick);
    clock.advance(1000);
  }
  expect([two.value(), one.calls.length, one.running().length, two.calls.length]).toEqual([
    'saving',
    1,
    1,
    0,
  ]);
});

test.each(Object.entries(FIRST_STATES))(
  'a machine whose first states were stored without ids opens in %s',
  (name, text) => {
    const app = createNetwork('app');
    const clock = createManualClock(400);
    const chart = createTopologyStateMachine(app, { clock });
    const [Green, Red] = [chart.state('Green'), chart.state('Red')];
    chart.after(Green, 1000, Red);
    const On = chart.state('On', { states: [Green, Red] });
    const light = chart.start(app.Agent('Light', null, { aux: 'aux' }, { id: 'light' }), On);
    app.network.registerPlugin(persist({ key: 'k', storage: memoryStorage({ k: text }) }));
    expect(chart.getStates(light).at(-1).name).toBe(name);
    clock.advance(600);
    expect(
      app.network
        .getAllAgents()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['Light', 'On', 'Red']);
  },
);

test('a region that was entered again, and stored without first ids, opens once', () => {
  const app = createNetwork('app');
  const chart = createTopologyStateMachine(app);
  const exit = vi.fn();
  const Both = chart.state('Both', { parallel: [chart.state('Left', { exit }), chart.state('Right')] });
  const machine = chart.start(app.Agent('Panes', null, { aux: 'aux' }, { id: 'panes' }), Both);
  app.network.registerPlugin(persist({ key: 'k', storage: memoryStorage({ k: fixture('panes-v1.txt') }) }));
  expect(app.network.getAllAgents()).toHaveLength(4);
  chart.stop(machine);
  expect(exit).toHaveBeenCalledTimes(1);
});

test('the frozen actor opens, and is stored in the same shape', () => {
  const frozen = fixture('actor-v1.txt');
  const { network, value, clock, context, send, actor } = editor();
  send('step', 'remind', 'wizard', 'step');
  const shape = ({ name, value, ports }) => [name, value, Object.keys(ports)];
  const shapes = network.getAllAgents().map(shape);
  expect(deserializeNetwork(frozen).getAllAgents().map(shape)).toEqual(shapes);
  actor.restart();
  deserializeNetwork(frozen, { into: network });
  clock.advance(100);
  expect([value(), context().rings]).toEqual([{ open: 'image' }, 1]);
});

describe('replicated', () => {
  function peers(count = 2, options = {}) {
    const clock = createManualClock();
    const all = Array.from({ length: count }, () => {
      const peer = { ...editor({ clock, ...options }), doc: newDoc() };
      replicate(peer.network, peer.doc);
      return { ...peer, history: peer.network.registerPlugin(undoRedo()) };
    });
    const sync = (some = all) => exchange(...some.map(({ doc }) => doc));
    const wait = (seconds, some) => {
      for (let second = 0; second < seconds; second++) {
        clock.advance(1000);
        sync(some);
      }
    };
    sync();
    return { all, sync, wait, clock };
  }

  test('M8 work runs on the replica that entered the state, however long it takes', async () => {
    const {
      all: [ada, bob],
      sync,
      wait,
    } = peers();
    ada.send('step', 'save');
    wait(60);
    expect([bob.value(), ada.calls.length, ada.running().length, bob.calls.length]).toEqual([
      'saving',
      1,
      1,
      0,
    ]);
    ada.calls[0].resolve('ok');
    await tick();
    sync();
    expect([bob.value(), bob.context().saved, bob.clock.pending]).toEqual([{ open: 'image' }, 'ok', 0]);
  });

  test('M8 one replica takes over from one that falls silent, which gives way on its return', () => {
    const { all, sync, wait } = peers(3);
    const [ada, ...rest] = all;
    const running = () => all.map((peer) => peer.running().length);
    ada.send('save');
    sync();
    wait(9, rest);
    expect(running()).toEqual([1, 0, 0]);
    wait(2, rest);
    expect(running().slice(1).sort()).toEqual([0, 1]);
    wait(30);
    expect(running().sort()).toEqual([0, 0, 1]);
  });

  test('a peer that leaves the state aborts the work, and its undo starts it again in one place', () => {
    const {
      all: [ada, bob],
      sync,
    } = peers();
    ada.send('save');
    sync();
    bob.send('back');
    sync();
    expect(ada.running()).toEqual([]);
    bob.history.undo();
    sync();
    expect([ada.value(), ada.running().length + bob.running().length]).toEqual(['saving', 1]);
  });

  test('an event for a callback reaches the replica that runs it, once', () => {
    const {
      all: [ada, bob],
      sync,
    } = peers();
    ada.send('listen');
    sync();
    bob.send('step', 'step');
    sync();
    sync();
    expect([ada.heard, bob.heard]).toEqual([['ping', 'ping'], []]);
  });

  test.each(['made first', 'loaded first', 'replicated first'])(
    'joining changes nothing and takes no work: %s',
    (order) => {
      const {
        all: [ada],
        clock,
      } = peers(1);
      ada.send('save');
      clock.advance(10);
      const count = ada.network.getAllAgents().length;
      const [network, doc] = [Network('app'), newDoc()];
      if (order !== 'made first') exchange(ada.doc, doc);
      if (order === 'replicated first') replicate(network, doc);
      const bob = editor({ network, clock });
      if (order !== 'replicated first') replicate(network, doc);
      exchange(ada.doc, doc);
      expect([ada.value(), bob.value(), ada.running().length, bob.calls.length]).toEqual([
        'saving',
        'saving',
        1,
        0,
      ]);
      expect([ada.network.getAllAgents().length, network.getAllAgents().length]).toEqual([count, count]);
    },
  );

  test('a built machine is neither reset nor littered by those who join', () => {
    function open(doc) {
      const app = createNetwork('app');
      const chart = createTopologyStateMachine(app);
      const [Draft, Finish] = [chart.state('Draft'), app.Agent.factory('Finish')];
      chart.transition(Draft, Finish, chart.state('Done'));
      const job = chart.start(app.Agent('Job', null, { aux: 'aux' }, { id: 'job' }), Draft);
      replicate(app, doc);
      return {
        doc,
        finish: () => chart.dispatch(job, Finish),
        names: () => app.network.getAllAgents().map(({ name }) => name),
      };
    }
    const ada = open(newDoc());
    ada.finish();
    const loaded = newDoc();
    exchange(ada.doc, loaded);
    const all = [ada, open(loaded), open(newDoc())];
    exchange(...all.map(({ doc }) => doc));
    expect(all.map(({ names }) => names())).toEqual(Array(3).fill(['Job', 'Done']));
  });

  test('regions finished on different replicas complete their state, and a merged context passes its guard', () => {
    const task = (event) => ({
      initial: 'busy',
      states: { busy: { on: { [event]: 'done' } }, done: { type: 'final' } },
    });
    const vote = { actions: ({ context, event }) => (context.votes[event.who] = true) };
    const machine = createMachine({
      context: { votes: {} },
      output: 'passed',
      initial: 'working',
      states: {
        working: {
          type: 'parallel',
          states: { upload: task('upload'), scan: task('scan') },
          onDone: 'voting',
        },
        voting: {
          on: { vote },
          always: { guard: ({ context }) => Object.keys(context.votes).length > 1, target: 'end' },
        },
        end: { type: 'final' },
      },
    });
    const actors = [0, 1].map(() => createActor(machine, { id: 'job' }).start());
    const docs = actors.map((actor) => replicate(actor, newDoc()).doc);
    const together = (...events) => {
      exchange(...docs);
      events.forEach((event, at) => actors[at].send(event));
      exchange(...docs);
      return actors.map(({ getSnapshot, network }) => [
        getSnapshot().value,
        getSnapshot().output,
        network.getAllAgents().length,
      ]);
    };
    expect(together({ type: 'upload' }, { type: 'scan' })).toEqual(Array(2).fill(['voting', undefined, 3]));
    expect(together({ type: 'vote', who: 'a' }, { type: 'vote', who: 'b' })).toEqual(
      Array(2).fill(['end', 'passed', 4]),
    );
  });

  test('a built chart completes regions that were finished on different replicas', () => {
    const both = [0, 1].map(() => {
      const app = createNetwork('app');
      const chart = createTopologyStateMachine(app);
      const events = ['A', 'B'].map((name) => app.Agent.factory(name));
      const parallel = events.map((Event, at) => {
        const states = [chart.state(`Busy${at}`), chart.state(`Done${at}`, { final: true })];
        chart.transition(states[0], Event, states[1]);
        return chart.state(`Task${at}`, { states });
      });
      const Working = chart.state('Working', { parallel });
      chart.done(Working, chart.state('Published'));
      const job = chart.start(app.Agent('Job', null, { aux: 'aux' }, { id: 'job' }), Working);
      return { chart, job, events, doc: replicate(app, newDoc()).doc };
    });
    exchange(...both.map(({ doc }) => doc));
    both.forEach(({ chart, job, events }, at) => chart.dispatch(job, events[at]));
    exchange(...both.map(({ doc }) => doc));
    expect(both.map(({ chart, job }) => chart.getState(job).name)).toEqual(['Published', 'Published']);
  });

  test('any events, undos, delays and exchanges end in one working state, with its work running once', () => {
    const events = ['step', 'step', 'save', 'wizard', 'listen', 'back', 'back', 'remind'];
    const moves = fc.array(
      fc.tuple(fc.nat(1), fc.constantFrom(...events, 'undo', 'undo', 'redo', 'wait', 'sync', 'sync')),
      { minLength: 15, maxLength: 30 },
    );
    const ends = new Set();
    const property = fc.property(moves, (moves) => {
      const { all, sync, wait, clock } = peers();
      for (const [who, move] of moves) {
        if (move === 'sync') sync();
        else if (move === 'wait') clock.advance(40);
        else if (move.endsWith('do')) all[who].history[move]();
        else all[who].send(move);
      }
      wait(12);
      const [ada, bob] = all;
      expect([bob.value(), bob.context()]).toEqual([ada.value(), ada.context()]);
      expect(ada.running().length + bob.running().length).toBe(+(ada.value() === 'saving'));
      ends.add(JSON.stringify(ada.value()));
      ada.send('back', 'wizard', 'step');
      wait(1);
      expect(['text', 'image']).toContain(bob.value().open);
    });
    fc.assert(property, { seed: 5, numRuns: Number(process.env.RUNS ?? 80) });
    expect(ends.size).toBe(5);
  });
});

test('a program pays only for the kind of chart that it uses', () => {
  const sources = (names) => {
    const stdin = { contents: `export { ${names} } from '@annette/scoped'`, resolveDir: import.meta.dirname };
    const options = { stdin, bundle: true, format: 'esm', write: false, external: ['@annette/core'] };
    const [{ text }] = buildSync(options).outputFiles;
    return ['unknown-state', 'xstate.init'].map((mark) => text.includes(mark));
  };
  expect(['createNetwork', 'createTopologyStateMachine', 'createActor'].map(sources)).toEqual([
    [false, false],
    [true, false],
    [true, true],
  ]);
});

test.each(['before', 'after'])(
  'clearing the storage starts afresh an actor that started %s the load',
  async (when) => {
    const [storage, clock] = [memoryStorage(), createManualClock()];
    function launch(open) {
      const states = { shut: { on: { push: 'open' } }, open };
      const actor = createActor(createMachine({ id: 'door', initial: 'shut', states }), { id: 'd', clock });
      if (when === 'before') actor.start();
      const saved = actor.network.registerPlugin(persist({ key: 'k', storage }));
      return { actor: actor.start(), saved };
    }
    const old = launch({});
    old.actor.send({ type: 'push' });
    await old.saved.flush();
    old.actor.network.dispose();

    const { actor, saved } = launch({
      initial: 'ajar',
      states: { ajar: { after: { 9: 'wide' } }, wide: {} },
    });
    await saved.clear();
    expect(
      actor.network
        .getAllAgents()
        .map(({ name }) => name)
        .sort(),
    ).toEqual(['door', 'door/', 'door/shut']);
    actor.send({ type: 'push' });
    expect(actor.getSnapshot().value).toEqual({ open: 'ajar' });
  },
);
