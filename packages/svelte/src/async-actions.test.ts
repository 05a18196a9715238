import { undoRedo } from '@annette/core/history';
import { expect, test } from 'vitest';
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
