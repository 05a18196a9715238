import { action, atom, createCtx, effect, signal, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { AtomValues } from '@annette/core/internal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { startServer, until } from '../../test/server.ts';
import { resource, settled, withCache, withOptimistic, withRetry } from '../index.ts';

const nothing = () => {};

async function setUp() {
  const server = await startServer();
  const id = atom(1);
  const user = resource((get, { signal }) => server.get(get(id), signal), 'user');
  return { server, id, user, ctx: createCtx() };
}

test('F7: it loads when observed and when an input changes, and never shows a new input as ready', async () => {
  const { server, id, user, ctx } = await setUp();
  const seen = [];
  effect(() => void seen.push([id, user.ready, user.data].map(ctx.get)));
  (await server.arrival(1)).answer('one');
  await settled(ctx);
  ctx.set(id, 2);
  const slow = await server.arrival(2);
  ctx.set(id, 3);
  (await server.arrival(3)).answer('three');
  expect(await ctx.get(user)).toBe('three');
  await until(() => expect(slow.dropped).toBe(true));
  expect(seen).toEqual([
    [1, false, undefined],
    [1, true, 'one'],
    [2, false, 'one'],
    [3, false, 'one'],
    [3, true, 'three'],
  ]);
  expect(ctx.get(user.error)).toBeUndefined();
});

test('F7: the last observer to leave aborts it, and the next loads again', async () => {
  const { server, id, user, ctx } = await setUp();
  const stops = [user.data, user.error].map((each) => ctx.sub(each, nothing));
  const first = await server.arrival(1);
  stops[0]();
  expect(ctx.get(user.pending)).toBe(1);
  stops[1]();
  await until(() => expect(first.dropped).toBe(true));
  const stop = ctx.sub(user.data, nothing);
  (await server.arrival(1, 1)).answer('one');
  await settled(ctx);
  stop();
  ctx.sub(user.data, nothing)();
  ctx.set(id, 2);
  await settled(ctx);
  expect(server.requests.map((request) => request.path)).toEqual(['1', '1']);
});

test('a failure keeps the old data, and setting it loads again', async () => {
  const { server, user, ctx } = await setUp();
  const first = ctx.get(user);
  (await server.arrival(1)).answer('one');
  await first;
  const second = ctx.set(user);
  (await server.arrival(1, 1)).answer(null, 500);
  await expect(second).rejects.toThrow('HTTP 500');
  expect([ctx.get(user.data), ctx.get(user.error).message, ctx.get(user.ready)]).toEqual([
    'one',
    'HTTP 500',
    true,
  ]);
  ctx.set(user.retry);
  expect(ctx.get(user.error)).toBeUndefined();
  ctx.set(user.abort);
  expect([user.ready, user.error].map(ctx.get)).toEqual([true, undefined]);
});

test('a reload with an equal result is a new promise, so whoever suspended wakes', async () => {
  const same = resource(async () => 'same');
  const ctx = createCtx();
  const listener = vi.fn();
  ctx.sub(same, listener);
  const first = ctx.get(same);
  await first;
  const second = ctx.set(same);
  expect([second === first, await second, listener.mock.calls.length]).toEqual([false, 'same', 1]);
});

test('inputs may be signals, atoms read after an await, and other resources', async () => {
  const [scale, offset, id] = [signal(1), atom(0), atom(1)];
  const base = resource(async (get) => get(id) * scale.value);
  const total = resource(async (get) => (await get(base)) + get(offset));
  const ctx = createCtx();
  const seen = [];
  ctx.sub(total.data, () => seen.push(ctx.get(total.data)));
  const failed = vi.fn();
  total.onReject(failed);
  for (const change of [
    nothing,
    () => scale.value++,
    () => ctx.set(offset, 10),
    () => [2, 3].map((n) => ctx.set(id, n)),
  ]) {
    change();
    await settled(ctx);
  }
  expect([seen, failed.mock.calls]).toEqual([[1, 2, 12, 16], []]);
});

test('F4: its data records the change of input as the cause, is no undo step, and can be named', async () => {
  const id = atom(1);
  const double = resource(async (get) => get(id) * 2, 'double');
  double.data.pipe(withName('double'));
  const ctx = createCtx();
  const history = ctx.network.registerPlugin(undoRedo());
  ctx.sub(double.data, nothing);
  await settled(ctx);
  const causes = [];
  ctx.network.subscribe((change) => causes.push(change.cause?.name));
  ctx.set(action((_, set) => set(id, 2), 'pick'));
  await settled(ctx);
  history.undo();
  await settled(ctx);
  expect([causes, [...AtomValues.namedValues(ctx)], history.canRedo()]).toEqual([
    [undefined, 'pick', undefined, 'undo'],
    [['double', 2]],
    true,
  ]);
});

test('a read inside a transaction that rolls back leaves it on the real input', async () => {
  const id = atom(1);
  const copy = resource(async (get) => get(id));
  const ctx = createCtx();
  const seen = [];
  effect(() => void seen.push([copy.data, copy.pending].map(ctx.get)));
  expect(() => ctx.set(action((get, set) => (set(id, 2), get(copy.pending), JSON.parse('{'))))).toThrow(
    SyntaxError,
  );
  await settled(ctx);
  expect([seen.at(-1), seen.some(([data]) => data === 2)]).toEqual([[1, 0], false]);
});

test('with retry and a cache, going back to an input asks nothing until it is stale', async () => {
  const { server, id, user, ctx } = await setUp();
  user.pipe(withCache({ key: (get) => get(id), staleTime: 600_000 }), withRetry({ delay: 1 }));
  const stop = ctx.sub(user.data, nothing);
  (await server.arrival(1)).hangUp();
  (await server.arrival(1, 1)).answer('one');
  await settled(ctx);
  ctx.set(id, 2);
  (await server.arrival(2)).answer('two');
  await settled(ctx);
  ctx.set(id, 1);
  await settled(ctx);
  expect([ctx.get(user.data), server.requests.length]).toEqual(['one', 3]);
  stop();
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 600_000 });
  onTestFinished(() => void vi.useRealTimers());
  ctx.sub(user.data, nothing);
  (await server.arrival(1, 2)).answer('fresh');
  await settled(ctx);
  expect(ctx.get(user.data)).toBe('fresh');
});

test('E1: a cache with no key, and an optimistic update, are refused', () => {
  expect(() => resource(nothing).pipe(withCache())).toThrow(/needs a key/);
  expect(() => resource(nothing).pipe(withOptimistic(nothing))).toThrow(/is a resource/);
});
