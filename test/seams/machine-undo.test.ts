import * as annette from 'annette';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { exchange } from './exchange.ts';
import { newDoc, seedNames } from './seed.ts';

const { batch, createActor, createMachine, createManualClock, createNetwork, fromCallback, fromPromise } =
  annette;
const { createTopologyStateMachine, memoryStorage, persist, replicate, undoRedo } = annette;

beforeEach(() => seedNames(1));

const tick = () => new Promise((resolve) => setImmediate(resolve));
/** A history in which what machines do by themselves is no step. */
const usersOnly = () => undoRedo({ exclude: ({ name }) => /\.(after|invoke|xstate\..*)$/.test(name) });

/** Each state's parent, or for a root null. Every kind of chart below has this shape. */
const PARENTS = { idle: null, rest: null, work: null, both: null, w1: 'work', w2: 'work', w3: 'work' };
Object.assign(PARENTS, { left: 'both', right: 'both', l1: 'left', l2: 'left', r1: 'right', r2: 'right' });
const childrenOf = (parent) => Object.keys(PARENTS).filter((name) => PARENTS[name] === parent);
const EVENTS = [
  ['idle', 'a', 'work'],
  ['idle', 'b', 'both'],
  ['rest', 'a', 'both'],
  ['rest', 'b', 'rest'],
  ['w1', 'a', 'w3'],
  ['w2', 'a', 'w1'],
  ['work', 'b', 'idle'],
  ['l1', 'a', 'l2'],
  ['r2', 'a', 'r1'],
  ['both', 'b', 'w2'],
];
const DELAYS = [
  ['w1', 10, 'w2'],
  ['w2', 20, 'w3'],
  ['work', 55, 'rest'],
  ['rest', 30, 'idle'],
  ['l2', 10, 'l1'],
  ['r1', 15, 'r2'],
  ['both', 75, 'work'],
];

const kinds = {
  built(app, clock) {
    const chart = createTopologyStateMachine(app, { clock });
    const states = Object.fromEntries(Object.keys(PARENTS).map((name) => [name, chart.state(name)]));
    for (const name of ['work', 'both', 'left', 'right']) {
      const inside = childrenOf(name).map((child) => states[child]);
      chart.state(states[name], { [name === 'both' ? 'parallel' : 'states']: inside });
    }
    const events = { a: app.Agent.factory('a'), b: app.Agent.factory('b') };
    for (const [from, event, to] of EVENTS) chart.transition(states[from], events[event], states[to]);
    for (const [from, delay, to] of DELAYS) chart.after(states[from], delay, states[to]);
    const machine = chart.start(app.Agent('M', null, { aux: 'aux' }, { id: 'm' }), states.idle);
    return {
      send: (event) => chart.dispatch(machine, events[event]),
      active: () => chart.getStates(machine).map(({ name }) => name),
      overhead: 1,
    };
  },
  object({ network }, clock) {
    const arrows = (list, name) =>
      Object.fromEntries(
        list
          .filter(([from]) => from === name)
          .map(([, key, to]) => [key, { target: `#${to}`, reenter: true }]),
      );
    const inside = (name) => ({
      ...(name === 'both' ? { type: 'parallel' } : { initial: childrenOf(name)[0] }),
      states: Object.fromEntries(childrenOf(name).map((child) => [child, state(child)])),
    });
    const state = (id) => ({
      id,
      tags: id,
      on: arrows(EVENTS, id),
      after: arrows(DELAYS, id),
      ...inside(id),
    });
    const actor = createActor(createMachine({ id: 'M', ...inside(null) }), {
      network,
      id: 'm',
      clock,
    }).start();
    return { send: (type) => actor.send({ type }), active: () => [...actor.getSnapshot().tags], overhead: 2 };
  },
};

function expectLegal(active) {
  for (const parent of [null, ...Object.keys(PARENTS)]) {
    const { length } = childrenOf(parent);
    const wanted = parent && !active.includes(parent) ? 0 : parent === 'both' ? length : Math.min(length, 1);
    expect(
      active.filter((name) => PARENTS[name] === parent),
      `${parent} in ${active}`,
    ).toHaveLength(wanted);
  }
}

describe.each(Object.keys(kinds))('M10 undo after a timer, in a chart that is %s', (kind) => {
  function launch({
    clock = createManualClock(),
    storage,
    doc,
    history = usersOnly(),
    app = createNetwork('app'),
  } = {}) {
    const machine = kinds[kind](app, clock);
    const { network } = app;
    network.registerPlugin(history);
    const saved = storage && network.registerPlugin(persist({ key: 'k', storage, history: true }));
    if (doc) replicate(network, doc);
    const leaf = () => machine.active().at(-1);
    /** The agents that are neither the machine, an active state, nor the timer of one. */
    const strays = () => {
      const active = machine.active();
      const timers = DELAYS.filter(([from]) => active.includes(from));
      return network.getAllAgents().length - machine.overhead - active.length - timers.length;
    };
    return { ...machine, network, history, saved, clock, doc, leaf, strays };
  }

  test.each([
    ['an inner state', 10, 'w2'],
    ['the outermost state', 55, 'rest'],
  ])('returns to where the event found the machine, and redo to where %s had got', (_, time, later) => {
    const { send, clock, history, leaf, strays } = launch();
    const seen = [];
    send('a');
    clock.advance(time);
    for (const move of ['undo', 'redo', 'undo', 'redo']) {
      history[move]();
      seen.push([leaf(), strays()]);
    }
    expect(seen).toEqual(['idle', later, 'idle', later].map((name) => [name, 0]));
    expect([history.canUndo(), history.canRedo()]).toEqual([true, false]);
  });

  test.each([
    ['in a batch', usersOnly, batch],
    [
      'with a history of named changes only',
      () => undoRedo({ exclude: ({ name }) => name !== 'M.a' }),
      (fn) => fn(),
    ],
  ])('does so %s', (_, make, wrap) => {
    const { send, clock, history, leaf, strays } = launch({ history: make() });
    send('a');
    clock.advance(55);
    wrap(history.undo);
    expect([leaf(), strays(), history.canUndo()]).toEqual(['idle', 0, false]);
    wrap(history.redo);
    expect([leaf(), strays()]).toEqual(['rest', 0]);
  });

  test.each([10, 55])('cancelling a group takes the event back, %d ms later', (time) => {
    const { send, clock, history, leaf, strays } = launch({ history: undoRedo() });
    const group = history.group();
    send('a');
    clock.advance(time);
    group.cancel();
    expect([leaf(), strays(), history.canUndo()]).toEqual(['idle', 0, false]);
  });

  test('so does the refusal of an optimistic event', async () => {
    const ctx = annette.createCtx();
    const { send, clock, leaf, strays } = launch({ app: createNetwork(ctx.network) });
    const save = annette.asyncAction(() => Promise.reject(new Error('Refused')));
    ctx.set(save.pipe(annette.withOptimistic(() => send('a'))));
    clock.advance(55);
    await annette.settled(ctx);
    expect([leaf(), strays()]).toEqual(['idle', 0]);
  });

  test('undo of one step with a timer between its events returns to before the first', () => {
    const { send, clock, history, leaf, strays } = launch({ history: undoRedo() });
    const group = history.group();
    send('a');
    clock.advance(55);
    send('a');
    group.commit();
    const seen = ['undo', 'redo', 'undo'].map((move) => (history[move](), [leaf(), strays()]));
    expect(seen).toEqual(['idle', 'r1', 'idle'].map((name) => [name, 0]));
  });

  test("leaves the state that another replica's event has entered since", () => {
    const clock = createManualClock();
    const [ada, bob] = [0, 1].map(() => launch({ clock, doc: newDoc() }));
    for (const move of [() => ada.send('b'), () => bob.send('b'), ada.history.undo]) {
      move();
      exchange(ada.doc, bob.doc);
    }
    expect([ada.leaf(), bob.leaf()]).toEqual(['w2', 'w2']);
  });

  test.each([0, 1])('redoes an event that lost to one which has been undone too, on replica %i', (who) => {
    const both = [0, 1].map(() => launch({ doc: newDoc() }));
    for (const move of [({ send }) => send('a'), ({ history }) => history.undo()]) {
      both.forEach(move);
      exchange(both[0].doc, both[1].doc);
    }
    both[who].history.redo();
    expect(both[who].active()).toEqual(['work', 'w1']);
  });

  const runs = Number(process.env.RUNS ?? 60);
  const MOVES = ['a', 'a', 'b', 'undo', 'undo', 'undo', 'redo', 'redo', 12, 12, 30, 60];
  function play(tab, move) {
    if (typeof move === 'number') return tab.clock.advance(move);
    return move.endsWith('do') ? tab.history[move]() : void tab.send(move);
  }

  test('leaves one legal configuration with its timers and nothing else, after reloads and on a replica', async () => {
    let undone = 0;
    const moves = fc.array(fc.constantFrom(...MOVES, 'reload'), { minLength: 15, maxLength: 30 });
    const property = fc.asyncProperty(moves, fc.boolean(), async (moves, isShared) => {
      seedNames(moves.length);
      const [clock, storage] = [createManualClock(), memoryStorage()];
      const open = () => launch({ clock, storage, doc: isShared ? newDoc() : undefined });
      // Its clock stands still, so it only follows.
      const follower = isShared && launch({ doc: newDoc() });
      let tab = open();
      for (const move of moves) {
        const before = tab.active();
        if (move === 'reload') {
          await tab.saved.flush();
          tab.network.dispose();
          tab = open();
          expect(tab.active()).toEqual(before);
        } else undone += !!play(tab, move);
        expectLegal(tab.active());
        expect(tab.strays()).toBe(0);
        if (!follower) continue;
        exchange(tab.doc, follower.doc);
        expect([follower.active(), follower.strays()]).toEqual([tab.active(), 0]);
      }
      tab.network.dispose();
    });
    await fc.assert(property, { seed: 7, numRuns: runs });
    expect(undone).toBeGreaterThan(100);
  });

  test('leaves one legal configuration when two replicas both act', () => {
    const moves = fc.array(fc.tuple(fc.nat(1), fc.constantFrom(...MOVES, 'sync', 'sync', 'sync')), {
      minLength: 15,
      maxLength: 30,
    });
    const property = fc.property(moves, (moves) => {
      seedNames(moves.length);
      const clock = createManualClock();
      const both = [0, 1].map(() => launch({ clock, doc: newDoc() }));
      for (const [who, move] of [...moves, [0, 'sync']]) {
        if (move === 'sync') exchange(both[0].doc, both[1].doc);
        else play(both[who], move);
        for (const { active } of both) expectLegal(active());
      }
      expect(both[1].active()).toEqual(both[0].active());
    });
    fc.assert(property, { seed: 8, numRuns: runs });
  });
});

test('M10 undo passes a finished request and redo returns to its result, and neither runs it again', async () => {
  const save = vi.fn(async () => 'ok');
  const states = {
    idle: { on: { save: 'saving' } },
    saving: { invoke: { src: fromPromise(save), onDone: 'saved' } },
    saved: {},
  };
  const actor = createActor(createMachine({ initial: 'idle', states })).start();
  const history = actor.network.registerPlugin(usersOnly());
  const seen = [];
  actor.subscribe(({ value }) => seen.push(value));
  for (const move of [() => actor.send({ type: 'save' }), history.undo, history.redo]) {
    move();
    await tick();
  }
  expect([seen, save.mock.calls.length]).toEqual([['saving', 'saved', 'idle', 'saved'], 1]);
});

test('M10 a machine that undo takes back from its end resumes the work that the end cut short', () => {
  const [clock, log] = [createManualClock(), []];
  const machine = createMachine({
    invoke: { src: fromCallback(() => (log.push('open'), () => log.push('close'))) },
    initial: 'idle',
    states: { idle: { on: { go: 'busy' } }, busy: { after: { 5: 'end' } }, end: { type: 'final' } },
  });
  const actor = createActor(machine, { clock }).start();
  const history = actor.network.registerPlugin(usersOnly());
  actor.send({ type: 'go' });
  clock.advance(5);
  history.undo();
  expect([actor.getSnapshot().status, log]).toEqual(['active', ['open', 'close', 'open']]);
});

test('M3 what a timer writes is checked by schemas', () => {
  const [app, clock, onError] = [createNetwork('app'), createManualClock(), vi.fn()];
  const validate = (value) => (value < 0 ? { issues: [{ message: 'negative' }] } : { value });
  const stock = app.Agent.factory('Stock', { schema: { '~standard': { version: 1, validate } } })(0);
  const machine = createMachine({ after: { 5: { actions: () => stock.value-- } } });
  createActor(machine, { network: app, clock, onError }).start();
  clock.advance(5);
  expect([stock.value, onError.mock.calls[0][0].code]).toEqual([0, 'invalid-value']);
});

test.each(['a start', 'a chart that has grown'])(
  'M3 so is what an entry action writes on %s, which is no step',
  (when) => {
    const app = createNetwork('app');
    const validate = (value) => (value < 0 ? { issues: [{ message: 'negative' }] } : { value });
    const stock = app.Agent.factory('Stock', { schema: { '~standard': { version: 1, validate } } })(1);
    const history = app.network.registerPlugin(undoRedo());
    const launch = (id, chart) =>
      createActor(createMachine({ id: 'shop', ...chart }), { network: app, id }).start();
    const take = (id) => {
      if (when !== 'a start') launch(id, {}).stop();
      launch(id, { initial: 'open', states: { open: { entry: () => stock.value-- } } });
    };
    take('first');
    expect(() => take('second')).toThrow(expect.objectContaining({ code: 'invalid-value' }));
    expect([stock.value, history.canUndo()]).toEqual([0, false]);
  },
);

test('undo and redo leave alone the states that are wired by hand', () => {
  const app = createNetwork('app');
  const chart = createTopologyStateMachine(app);
  const [Idle, machine] = [chart.state('Idle'), app.Agent('M', null, { aux: 'aux' })];
  const history = app.network.registerPlugin(undoRedo());
  const state = Idle(null);
  app.network.connectPorts(machine.ports.aux, state.ports.aux);
  for (const move of ['undo', 'undo', 'redo', 'redo']) history[move]();
  expect(chart.getState(machine)).toBe(state);
});
