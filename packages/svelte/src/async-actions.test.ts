import { undoRedo } from '@annette/core/history';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { expect, onTestFinished, test } from 'vitest';
import { asyncActions, createReactor } from './index.ts';

/** Starts calls of one action, to be finished in any order. */
function start(count, action = (reply) => reply, options = undefined) {
  const reactor = createReactor({ items: [], loading: false, error: null }, { plugins: [undoRedo()] });
  const api = asyncActions(reactor, { load: async (reply) => action(await reply, reactor) }, options);
  const calls = Array.from({ length: count }, () => {
    const call = {};
    const promise = api.load(new Promise((resolve, reject) => Object.assign(call, { resolve, reject })));
    const settle = (how) => (value) => (call[how](value), new Promise((resolve) => setTimeout(resolve)));
    return { promise, succeed: settle('resolve'), fail: settle('reject') };
  });
  return { reactor, state: reactor.state, calls, api };
}

test('a call stores its result, and only that is an undo step', async () => {
  const { reactor, state, calls } = start(1);
  expect(state.loading).toBe(true);
  await calls[0].succeed({ items: [1] });
  expect([await calls[0].promise, state]).toEqual([
    { items: [1] },
    { items: [1], loading: false, error: null },
  ]);
  expect(reactor.getHistory().map(({ name }) => name)).toEqual(['async:load:success']);
  reactor.undo();
  expect(state).toEqual({ items: [], loading: false, error: null });
});

test('a failure is stored and rethrown, and the next call clears it', async () => {
  const { state, calls, api } = start(1);
  await calls[0].fail('offline');
  await expect(calls[0].promise).rejects.toBe('offline');
  expect([state.loading, state.error.message]).toEqual([false, 'offline']);
  api.load(new Promise(() => {}));
  expect(state.error).toBe(null);
});

test('three calls, none awaited: the latest wins, and loading lasts until all are over', async () => {
  const { state, calls } = start(3);
  await calls[2].succeed({ items: ['third'] });
  await calls[0].succeed({ items: ['third', 'first'] });
  expect(state.loading).toBe(true);
  await calls[1].fail(new Error('late'));
  expect(state).toEqual({ items: ['third'], loading: false, error: null });
});

test("a newer success clears an older call's failure, and an abort is no failure", async () => {
  const { state, calls } = start(3);
  await calls[0].fail(new Error('old'));
  expect(state.error.message).toBe('old');
  await calls[1].succeed({ items: [1] });
  await calls[2].fail(AbortSignal.abort().reason);
  expect(state).toEqual({ items: [1], loading: false, error: null });
});

test.each([
  ['spread the present list', (name, reactor) => ({ items: [...reactor.state.items, { name }] })],
  ['return an updater', (name) => (state) => state.items.push({ name })],
])('calls that %s lose nothing when they finish out of order', async (_, action) => {
  const { state, calls } = start(2, action);
  await calls[1].succeed('b');
  await calls[0].succeed('a');
  expect(state.items).toEqual([{ name: 'b' }, { name: 'a' }]);
});

test('keys and prefix can be chosen, and sets of actions share a loading field', async () => {
  const options = { loadingKey: 'busy', errorKey: 'last', actionPrefix: 'api', resetErrorOnStart: false };
  const { reactor, state, calls } = start(1, undefined, options);
  await calls[0].fail(new Error('kept'));
  const [slow, quick] = [() => new Promise(() => {}), async () => ({ items: [1] })].map(
    (run) => asyncActions(reactor, { run }, options).run,
  );
  slow();
  await quick();
  expect([state.busy, state.last.message, reactor.getHistory()[0].name]).toEqual([
    true,
    'kept',
    'api:run:success',
  ]);
});

test('a result that comes after destroy is returned but not stored', async () => {
  const { reactor, state, calls } = start(1);
  reactor.destroy();
  await calls[0].succeed({ items: [1] });
  expect([await calls[0].promise, state.items]).toEqual([{ items: [1] }, []]);
});

test.each([
  ['objects', [{ id: 1 }, { id: 2 }, { id: 3 }], [{ id: 3 }]],
  ['numbers', [1, 2, 3], [3]],
  ['all there is', [1, 2], []],
])('overlapping calls that each filter the present list both count: %s', async (_, items, left) => {
  const remove = (id, { state }) => ({ items: state.items.filter((item) => (item.id ?? item) !== id) });
  const { state, calls } = start(2, remove);
  state.items = items;
  await calls[1].succeed(2);
  await calls[0].succeed(1);
  expect(state.items).toEqual(left);
});

test('so do calls that count, and calls that go through a helper', async () => {
  const counting = start(2, (by, { state }) => ({ total: (state.total ?? 0) + by }));
  const helped = start(2, async (id, { state }) => ({ items: state.items.filter((item) => item.id !== id) }));
  helped.state.items = [{ id: 1 }, { id: 2 }, { id: 3 }];
  for (const { calls } of [counting, helped]) for (const at of [1, 0]) await calls[at].succeed(at + 1);
  expect([counting.state.total, helped.state.items]).toEqual([3, [{ id: 3 }]]);
});

test('an older call stores the fields that no newer one has, even after a newer one failed', async () => {
  const { state, calls } = start(3);
  await calls[2].fail(new Error('newest'));
  await calls[1].succeed({ items: ['second'] });
  await calls[0].succeed({ items: ['first'], owner: 'Ada' });
  expect([state.items, state.owner, state.error.message]).toEqual([['second'], 'Ada', 'newest']);
});

test("other code's read of a field does not let a stale result in", async () => {
  const { state, calls } = start(2);
  await calls[1].succeed({ items: ['new'] });
  expect(state.items).toEqual(['new']);
  await calls[0].succeed({ items: ['old'] });
  expect(state.items).toEqual(['new']);
});

test.each(['loading', 'busy'])('%s reaches neither a reload nor another tab', async (loadingKey) => {
  const storage = memoryStorage();
  function open() {
    const kept = persist({ key: 'app', storage });
    const reactor = createReactor({ [loadingKey]: false, n: 0 }, { plugins: [kept] });
    onTestFinished(reactor.destroy);
    return { reactor, kept };
  }
  const reaches = (reactor, count) =>
    new Promise((resolve) => onTestFinished(reactor.subscribe(({ n }) => n === count && resolve())));
  const [first, other] = [open(), open()];
  asyncActions(first.reactor, { load: () => new Promise(() => {}) }, { loadingKey }).load();
  first.reactor.state.n++;
  await first.kept.flush();
  await reaches(other.reactor, 1);
  other.reactor.state.n++;
  await reaches(first.reactor, 2);
  const flags = [first, other, open()].map(({ reactor }) => reactor.state[loadingKey]);
  first.reactor.update((state) => ({ ...state, n: 3 }));
  await first.kept.flush();
  expect([...flags, open().reactor.state]).toEqual([
    true,
    false,
    false,
    { [loadingKey]: false, n: 3, error: null },
  ]);
});

test('a loading that was stored before is cleared', async () => {
  const storage = memoryStorage();
  const open = () => createReactor({ loading: false }, { plugins: [persist({ key: 'app', storage })] });
  const first = open();
  first.state.loading = true;
  first.destroy();
  const second = open();
  expect(second.state.loading).toBe(true);
  asyncActions(second, {});
  expect(second.state.loading).toBe(false);
});

test("a newer call's function holds back only the fields that it wrote", async () => {
  const { state, calls } = start(2);
  Object.assign(state, { picked: null, tags: ['kept'] });
  await calls[1].succeed((draft) => (draft.items.push('new'), (draft.picked = null)));
  await calls[0].succeed({ items: ['old'], picked: 'old', tags: ['late'], owner: 'Ada' });
  expect(state).toMatchObject({ items: ['new'], picked: null, tags: ['late'], owner: 'Ada' });
});

test('loading follows the calls through set, and through its undo and redo', async () => {
  const { reactor, calls } = start(1);
  const seen = [];
  const see = () => seen.push(`${reactor.state.items} ${reactor.state.loading}`);
  reactor.set({ items: ['a'], loading: false, error: null });
  see();
  reactor.undo();
  see();
  reactor.redo();
  see();
  await calls[0].succeed({});
  reactor.undo();
  see();
  reactor.redo();
  see();
  expect(seen).toEqual(['a true', ' true', 'a true', ' false', 'a false']);
});

test('a stored history does not bring loading back', async () => {
  const storage = memoryStorage();
  function open() {
    const kept = persist({ key: 'app', storage, history: true });
    const reactor = createReactor({ n: 0, loading: false, error: null }, { plugins: [undoRedo(), kept] });
    onTestFinished(reactor.destroy);
    return { reactor, kept, api: asyncActions(reactor, { load: () => new Promise(() => {}) }) };
  }
  const first = open();
  first.api.load();
  first.reactor.update((state) => ({ ...state, n: 1 }));
  await first.kept.flush();
  const { reactor } = open();
  reactor.undo();
  expect(reactor.state).toEqual({ n: 0, loading: false, error: null });
});

test('a function that returns the next state is stored, and holds back an older call', async () => {
  const { reactor, calls } = start(3);
  const adding = (item) => (state) => ({ ...state, items: [...state.items, item] });
  await calls[2].succeed(adding('new'));
  await calls[1].succeed({ items: ['stale'], owner: 'Ada' });
  await calls[0].succeed(adding('old'));
  expect(reactor.state).toEqual({ items: ['new', 'old'], owner: 'Ada', loading: false, error: null });
  while (reactor.undo());
  expect(reactor.state).toEqual({ items: [], loading: false, error: null });
});
