import * as annette from 'annette';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { exchange } from './exchange.ts';

const {
  Agent,
  atom,
  atomWithReset,
  createCtx,
  createStore,
  memoryStorage,
  Network,
  persist,
  replicate,
  RESET,
  snapshot,
  undoRedo,
  withName,
} = annette;

describe.each([
  ['undo, persist, sync', [0, 1, 2]],
  ['sync, persist, undo', [2, 1, 0]],
])('plugins added as %s', (_name, order) => {
  const title = atom('untitled').pipe(withName('title'));
  const tags = atomWithReset(new Set()).pipe(withName('tags'));

  function open(storage = memoryStorage(), doc = new Y.Doc()) {
    const list = Agent('List', { items: ['a'], likes: 0 }, undefined, { id: 'list' });
    const ctx = createCtx(Network('app', [list]));
    const [history, saved] = [undoRedo(), persist({ key: 'app', storage })];
    const steps = [
      () => ctx.network.registerPlugin(history),
      () => ctx.network.registerPlugin(saved),
      () => replicate(ctx, doc, { fields: { List: { likes: 'counter' } } }),
    ];
    for (const at of order) steps[at]();
    const view = () => ({ title: ctx.get(title), tags: [...ctx.get(tags)], ...snapshot(list.value) });
    return { ...ctx, list, history, saved, storage, doc, view };
  }

  test('atoms: an undo is local, replicates and is saved; a remote write is saved and not undone', async () => {
    const [ada, bob] = [open(), open()];
    ada.set(title, 'Plan');
    bob.set(tags, new Set(['urgent']));
    exchange(ada.doc, bob.doc);
    expect([ada.history.undo(), ada.history.undo()]).toEqual([true, false]);
    exchange(ada.doc, bob.doc);
    await bob.saved.flush();
    const expected = { title: 'untitled', tags: ['urgent'], items: ['a'], likes: 0 };
    expect([ada.view(), bob.view(), open(bob.storage).view()]).toEqual([expected, expected, expected]);
    bob.set(tags, RESET);
    ada.history.redo();
    exchange(ada.doc, bob.doc);
    expect([ada.view(), bob.view()]).toEqual(Array(2).fill({ ...expected, title: 'Plan', tags: [] }));
  });

  test.each(['kept', 'lost'])('a reload whose document was %s repeats no edit', async (fate) => {
    const [ada, bob] = [open(), open()];
    ada.list.value.items.push('b');
    ada.list.value.likes++;
    exchange(ada.doc, bob.doc);
    await ada.saved.flush();
    const doc = new Y.Doc();
    if (fate === 'kept') Y.applyUpdate(doc, Y.encodeStateAsUpdate(ada.doc));
    ada.network.dispose();
    const again = open(ada.storage, doc);
    exchange(again.doc, bob.doc);
    expect(again.view()).toEqual(bob.view());
    expect(bob.view()).toMatchObject({ items: ['a', 'b'], likes: 1 });
  });

  test('random edits, undos and exchanges end equal everywhere, in storage too', async () => {
    const moves = [
      (peer, n) => peer.set(title, `t${n}`),
      (peer, n) => peer.list.value.items.splice(n % 3, n % 2, `i${n}`),
      (peer) => peer.list.value.likes++,
      (peer) => peer.history.undo(),
      (peer) => peer.history.redo(),
      (peer, _n, other) => exchange(peer.doc, other.doc),
    ];
    const script = fc.array(fc.tuple(fc.nat(1), fc.nat(moves.length - 1), fc.nat(99)), {
      minLength: 10,
      maxLength: 30,
    });
    await fc.assert(
      fc.asyncProperty(script, async (script) => {
        const peers = [open(), open()];
        for (const [who, move, n] of script) moves[move](peers[who], n, peers[1 - who]);
        exchange(peers[0].doc, peers[1].doc);
        await peers[0].saved.flush();
        expect(peers[1].view()).toEqual(peers[0].view());
        expect(open(peers[0].storage).view()).toEqual(peers[0].view());
      }),
      { seed: 11, numRuns: 60 },
    );
  });
});

test('a store is undone, saved and replicated', async () => {
  const open = (storage) => {
    const network = Network('app');
    const [state, setState] = createStore({ todos: [] }, { network, id: 'todos' });
    const [history, saved] = [undoRedo(), persist({ key: 'todos', storage })].map((each) =>
      network.registerPlugin(each),
    );
    return { state, setState, history, saved, doc: replicate(network, new Y.Doc()).doc };
  };
  const storage = memoryStorage();
  const [ada, bob] = [open(memoryStorage()), open(storage)];
  ada.setState('todos', 0, { text: 'tea', done: false });
  ada.setState('todos', 0, 'done', true);
  ada.history.undo();
  exchange(ada.doc, bob.doc);
  await bob.saved.flush();
  expect(open(storage).state).toEqual({ todos: [{ text: 'tea', done: false }] });
});

test('a store made after persist returns to its default when storage is cleared', async () => {
  const network = Network('app');
  const saved = network.registerPlugin(persist({ key: 'late', storage: memoryStorage() }));
  const [state, setState] = createStore({ count: 0 }, { network, id: 'late' });
  setState('count', 5);
  await saved.flush();
  await saved.clear();
  expect([state.count, network.getAgent('late')?.value]).toEqual([0, state]);
});

test('a machine is saved during a delay, restored, and replicated', () => {
  const {
    createManualClock,
    createNetwork,
    createTopologyStateMachine,
    deserializeNetwork,
    serializeNetwork,
  } = annette;
  function open(now) {
    const app = createNetwork('door');
    const clock = createManualClock(now);
    const chart = createTopologyStateMachine(app, { clock, remoteDelay: 1000 });
    const Shut = chart.state('Shut', { entry: (_state, door) => door.value.shut++ });
    const Open = chart.state('Open');
    const Push = app.Agent.factory('Push');
    chart.transition(Shut, Push, Open);
    chart.after(Open, 100, Shut);
    const door = () => app.network.getAgent('door');
    const view = () => [chart.getState(door())?.name, door().value.shut, app.network.getAllAgents().length];
    return { app, clock, chart, Shut, Push, door, view };
  }
  const first = open(0);
  first.chart.start(first.app.Agent('Door', { shut: 0 }, { aux: 'aux' }, { id: 'door' }), first.Shut);
  first.chart.dispatch(first.door(), first.Push);

  const [restored, replica] = [open(60), open(60)];
  deserializeNetwork(serializeNetwork(first.app), { into: restored.app });
  const docs = [restored, replica].map(({ app }) => replicate(app, new Y.Doc()).doc);
  exchange(...docs);
  restored.clock.advance(39);
  expect([restored.view(), replica.view()]).toEqual(Array(2).fill(['Open', 1, 3]));
  restored.clock.advance(1);
  exchange(...docs);
  replica.clock.advance(5000);
  expect([restored.view(), replica.view()]).toEqual(Array(2).fill(['Shut', 2, 2]));
  expect(replica.chart.dispatch(replica.door(), replica.Push)).toBe(true);
  exchange(...docs);
  expect(restored.view()).toEqual(['Open', 2, 3]);
});

describe('an effect in flight', () => {
  const { ActionRule, Constructor, EffectAgent, HandlerAgent, ResultAgent, settled, StdLib } = annette;
  function open() {
    const network = StdLib.createEnhancedNetwork('app');
    const calls = [];
    const handler = HandlerAgent({
      load: (_effect, { signal }) => new Promise((resolve) => calls.push({ signal, resolve })),
    });
    const page = Constructor({ text: '' });
    network.addRule(
      ActionRule(
        page.ports.wait,
        ResultAgent.ports.main,
        (page, result) => ((page.value.text = result.value.result), [page]),
      ),
    );
    const request = () => {
      const effect = EffectAgent({ type: 'load' });
      network.connectPorts(page.ports.wait, effect.ports.wait);
      network.connectPorts(effect.ports.hold, handler.ports.hold);
      network.reduce();
    };
    return { network, calls, page, request };
  }

  test('is aborted by a rollback, and its late result is dropped', async () => {
    const { network, calls, page, request } = open();
    network.addAgent(page);
    const before = network.takeSnapshot();
    request();
    await expect.poll(() => calls.length).toBe(1);
    network.rollbackTo(before.id);
    calls[0].resolve('late');
    await settled(network);
    expect([calls[0].signal.aborted, page.value.text, network.getAllAgents()]).toEqual([true, '', [page]]);
    request();
    await expect.poll(() => calls.length).toBe(2);
    calls[1].resolve('fresh');
    await settled(network);
    expect(page.value.text).toBe('fresh');
  });

  test('never starts if its transaction fails', async () => {
    const { network, calls, request } = open();
    expect(() => network.transaction(() => (request(), JSON.parse('{')))).toThrow(SyntaxError);
    await settled(network);
    expect([calls, network.getAllAgents()]).toEqual([[], []]);
  });
});

test('the layers make networks', () => {
  const { Core, createSharedCounter, CounterUpdater, StdLib, zero } = annette;
  const network = StdLib.createEnhancedNetwork('app');
  const counter = createSharedCounter(0);
  network.connectPorts(CounterUpdater({ type: 'increment', value: 2 }).ports.main, counter.ports.main);
  network.reduce();
  expect([counter.value, network.stepBack(), counter.value]).toEqual([2, true, 0]);
  expect([Core.createNetwork('plain').getAllRules(), typeof zero.createNetwork().run]).toEqual([
    [],
    'function',
  ]);
});
