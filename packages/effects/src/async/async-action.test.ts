import { action, atom, createCtx, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { combine, createStore, onConnect, onUpdate } from '@annette/reactive';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { startServer, until } from '../../test/server.ts';
import { asyncAction, isAbort, settled, withAbort, withCache, withOptimistic, withRetry } from '../index.ts';

async function setUp(...operators) {
  const server = await startServer();
  const load = asyncAction(({ signal }, path) => server.get(path, signal), { name: 'load', initial: 'none' });
  load.pipe(...operators);
  const ctx = createCtx();
  const { data, error, pending, ready } = load;
  const status = combine({ data, error, pending, ready });
  const hooks = [];
  load.onFulfill((_ctx, value, args) => hooks.push(['fulfill', value, ...args]));
  load.onReject((_ctx, error) => hooks.push(['reject', error.message]));
  load.onSettle(() => hooks.push('settle'));
  return { server, load, ctx, hooks, status };
}

function fakeTime(toFake) {
  vi.useFakeTimers({ toFake });
  onTestFinished(() => void vi.useRealTimers());
}

test('the atoms follow a failure and a success, one notice a step, in their own context', async () => {
  const { server, load, ctx, hooks, status } = await setUp();
  const seen = [];
  ctx.sub(status, () => seen.push(Object.values(ctx.get(status)).map((value) => value?.message ?? value)));
  const failing = ctx.set(load, 'a');
  expect(createCtx().get(load.pending)).toBe(0);
  (await server.arrival('a')).answer(null, 500);
  await expect(failing).rejects.toThrow('HTTP 500');
  const again = ctx.set(load.retry);
  (await server.arrival('a', 1)).answer('A');
  expect(await again).toBe('A');
  ctx.set(load.reset);
  expect(seen).toEqual([
    ['none', undefined, 1, false],
    ['none', 'HTTP 500', 0, true],
    ['none', undefined, 1, false],
    ['A', undefined, 0, true],
    ['none', undefined, 0, true],
  ]);
  expect(hooks).toEqual([['reject', 'HTTP 500'], 'settle', ['fulfill', 'A', 'a'], 'settle']);
});

test('F5: a slow answer or failure does not overwrite a newer one', async () => {
  const { server, load, ctx, status } = await setUp();
  const calls = ['a', 'b', 'c'].map((path) => ctx.set(load, path));
  (await server.arrival('c')).answer('C');
  await calls[2];
  expect(ctx.get(load.pending)).toBe(2);
  (await server.arrival('a')).answer('A');
  (await server.arrival('b')).hangUp();
  await settled(ctx);
  expect([await calls[0], ctx.get(status)]).toEqual([
    'A',
    { data: 'C', error: undefined, pending: 0, ready: true },
  ]);
});

test('F1: work starts after the commit, and not after a rollback', async () => {
  const work = vi.fn();
  const run = asyncAction(work);
  const ctx = createCtx();
  let call;
  expect(() => ctx.set(action((_, set) => ((call = set(run)), JSON.parse('{'))))).toThrow(SyntaxError);
  expect([isAbort(await call.catch((error) => error)), ctx.get(run.pending), work.mock.calls]).toEqual([
    true,
    0,
    [],
  ]);
});

test('F4: each change records its own call as the cause, and only writes are undo steps', async () => {
  const note = atom('');
  const gates = {};
  const run = asyncAction(async ({ set }, key) => {
    await new Promise((resolve) => (gates[key] = resolve));
    set(note, key);
    return key;
  }, 'run');
  const ctx = createCtx();
  const history = ctx.network.registerPlugin(undoRedo());
  const changes = [];
  ctx.network.subscribe(({ patches, cause }) => changes.push([patches[0].value, cause.name, cause.id]));
  ctx.set(run, 'a');
  ctx.set(run, 'b');
  gates.a();
  await until(() => expect(changes).toHaveLength(2));
  gates.b();
  await settled(ctx);
  const [a, b] = [changes[0][2], changes[2][2]];
  expect(changes).toEqual([
    ['a', 'run', a],
    ['a', 'run', a],
    ['b', 'run', b],
    ['b', 'run', b],
  ]);
  expect([a < b, history.getHistory().past.length]).toEqual([true, 2]);
});

test('settled waits for a call made on the result of another, and rejects if a hook throws', async () => {
  const first = asyncAction(async () => 1);
  const second = asyncAction((_, n) => new Promise((resolve) => setTimeout(resolve, 5, n + 1)));
  const ctx = createCtx();
  ctx.set(first).then((n) => ctx.set(second, n));
  await settled(ctx);
  expect(ctx.get(second.data)).toBe(2);
  first.onFulfill(() => JSON.parse('{'));
  const call = ctx.set(first);
  await expect(settled(ctx)).rejects.toThrow(SyntaxError);
  expect(await call).toBe(1);
});

describe('aborting', () => {
  test('F5: of three calls that nobody awaits the last wins, and no abort is a failure', async () => {
    const { server, load, ctx, hooks, status } = await setUp(withAbort());
    for (const path of ['a', 'b', 'c']) {
      ctx.set(load, path);
      await server.arrival(path);
    }
    server.requests[2].answer('C');
    await settled(ctx);
    await until(() => expect(server.requests.map((request) => request.dropped)).toEqual([true, true, false]));
    expect(ctx.get(status)).toEqual({ data: 'C', error: undefined, pending: 0, ready: true });
    expect(hooks).toEqual([['fulfill', 'C', 'c'], 'settle']);
  });

  test('with first-in-win later calls are refused, within one transaction too', async () => {
    const { server, load, ctx } = await setUp(withAbort({ strategy: 'first-in-win' }));
    const calls = [...ctx.set(action((_, set) => [set(load, 'a'), set(load, 'b')])), ctx.set(load, 'c')];
    (await server.arrival('a')).answer('A');
    const results = await Promise.allSettled(calls);
    expect(results.map(({ value, reason }) => value ?? isAbort(reason))).toEqual(['A', true, true]);
    expect(server.requests).toHaveLength(1);
  });

  test.each([
    ['its abort action', (ctx, run) => ctx.set(run.abort)],
    ['disposing of the network', (ctx) => ctx.network.dispose()],
  ])('after %s, work that ignores its signal can write nothing', async (_, stop) => {
    const note = atom('untouched');
    const run = asyncAction(async ({ set }) => (await null, set(note, 'late'), 'late'));
    const ctx = createCtx();
    ctx.set(run);
    stop(ctx, run);
    await new Promise((resolve) => setTimeout(resolve));
    expect([note, run.data, run.error, run.pending].map(ctx.get)).toEqual([
      'untouched',
      undefined,
      undefined,
      0,
    ]);
  });

  test('onConnect calls and aborts an action, and onUpdate calls it', async () => {
    const { server, load, ctx } = await setUp();
    const query = atom('');
    onConnect(load.data, load);
    onUpdate(query, load);
    const stop = ctx.sub(load.data, () => {});
    const request = await server.arrival(undefined);
    stop();
    await until(() => expect(request.dropped).toBe(true));
    ctx.set(query, 'q');
    (await server.arrival('q')).answer('Q');
    await settled(ctx);
    expect(ctx.get(load.data)).toBe('Q');
  });
});

describe('withRetry', () => {
  test('stays pending through a server error and a lost connection', async () => {
    const { server, load, ctx, hooks } = await setUp(withRetry({ delay: 1 }));
    const call = ctx.set(load, 'a');
    (await server.arrival('a')).answer(null, 503);
    (await server.arrival('a', 1)).hangUp();
    const third = await server.arrival('a', 2);
    expect([load.retries, load.pending, load.error].map(ctx.get)).toEqual([2, 1, undefined]);
    third.answer('A');
    expect([await call, ctx.get(load.retries), hooks.length]).toEqual(['A', 0, 2]);
  });

  test.each([
    [{}, 4],
    [{ limit: 1 }, 2],
    [{ when: (error) => error !== 'fatal' }, 1],
    [{ delay: (retries) => (retries < 2 ? 10 : -1) }, 3],
  ])('with %o it makes %i attempts', async (options, attempts) => {
    fakeTime(['setTimeout', 'clearTimeout']);
    const work = vi.fn(() => Promise.reject('fatal'));
    const run = asyncAction(work).pipe(withRetry(options));
    const ctx = createCtx();
    ctx.set(run);
    await vi.runAllTimersAsync();
    expect([work.mock.calls.length, ctx.get(run.error)]).toEqual([attempts, 'fatal']);
  });

  test('the wait doubles, and an abort ends it', async () => {
    fakeTime(['setTimeout', 'clearTimeout', 'Date']);
    const times = [];
    const run = asyncAction(() => Promise.reject(times.push(Date.now()))).pipe(
      withRetry({ limit: Infinity }),
    );
    const ctx = createCtx();
    ctx.set(run);
    await vi.advanceTimersByTimeAsync(4000);
    ctx.set(run.abort);
    const shares = times.slice(1, 5).map((time, at) => (time - times[at]) / (250 * 2 ** at));
    expect(shares.map((share) => share > 0.49 && share <= 1)).toEqual([true, true, true, true]);
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('withCache', () => {
  test('answers until the stale time, then shows the old answer while it asks again', async () => {
    const { server, load, ctx } = await setUp(withCache({ staleTime: 600_000 }));
    fakeTime(['Date']);
    for (const path of ['a', 'b']) {
      ctx.set(load, path);
      (await server.arrival(path)).answer(`old ${path}`);
      await settled(ctx);
    }
    expect([await ctx.set(load, 'b'), server.requests.length]).toEqual(['old b', 2]);
    vi.setSystemTime(Date.now() + 600_000);
    const call = ctx.set(load, 'a');
    const request = await server.arrival('a', 1);
    expect([load.data, load.pending].map(ctx.get)).toEqual(['old a', 1]);
    request.answer('new a');
    expect([await call, await ctx.set(load, 'a')]).toEqual(['new a', 'new a']);
  });

  test('compares by content, drops the least recently used, and keeps no failure and nothing across contexts', async () => {
    const asked = [];
    const run = asyncAction(async (_, { id }) => (asked.push(id), id || JSON.parse('{'))).pipe(
      withCache({ length: 2 }),
    );
    const ctx = createCtx();
    const query = {};
    for (query.id of [1, 2, 1, 3, 1, 2, 0, 0]) await ctx.set(run, query).catch(() => {});
    await createCtx().set(run, { id: 1 });
    expect(asked).toEqual([1, 2, 3, 2, 0, 0, 1]);
  });

  test('retry and invalidate go past it, and an answer from before invalidate is not kept', async () => {
    let count = 0;
    const run = asyncAction(async () => ++count).pipe(withCache());
    const { set } = createCtx();
    const first = set(run);
    set(run.invalidate);
    expect([await first, await set(run), await set(run), await set(run.retry), await set(run)]).toEqual([
      1, 2, 2, 3, 3,
    ]);
  });
});

describe('withOptimistic', () => {
  const orders = ['abc', 'acb', 'bac', 'bca', 'cab', 'cba'];

  test.each(orders)('F6: answered in the order %s, only the guesses that succeeded remain', async (order) => {
    const server = await startServer();
    for (const failing of ['a', 'b', 'ac', 'abc']) {
      const ctx = createCtx();
      const list = atom([]);
      const [state] = createStore({ items: [] }, { network: ctx });
      const make = () =>
        asyncAction((_, item) => server.get(failing + item)).pipe(
          withOptimistic((get, set, item) => (set(list, [...get(list), item]), state.items.push(item))),
        );
      const calls = Object.fromEntries([...'abc'].map((item) => [item, ctx.set(make(), item)]));
      let expected = [...'abc'];
      for (const item of order) {
        expect([ctx.get(list), snapshot(state.items)]).toEqual([expected, expected]);
        (await server.arrival(failing + item)).answer(null, failing.includes(item) ? 500 : 200);
        await calls[item].catch(() => (expected = expected.filter((each) => each !== item)));
      }
      expect([ctx.get(list), snapshot(state.items)]).toEqual([expected, expected]);
    }
  });

  test('F6: a later write stands, an abort rolls back, and undo does not bring a failed guess back', async () => {
    const [title, saving] = [atom('old'), atom(false)];
    const rename = asyncAction(() => new Promise(() => {})).pipe(
      withOptimistic((_get, set, next) => (set(title, next), set(saving, true))),
    );
    const ctx = createCtx();
    const history = ctx.network.registerPlugin(undoRedo());
    ctx.set(rename, 'guess');
    ctx.set(rename.abort);
    history.undo();
    expect([title, saving].map(ctx.get)).toEqual(['old', false]);
    ctx.set(rename, 'guess');
    ctx.set(title, 'typed since');
    ctx.set(rename.abort);
    expect([title, saving].map(ctx.get)).toEqual(['typed since', false]);
  });
});

test.each([
  [() => asyncAction('load'), 'invalid-argument'],
  [() => atom(0).pipe(withRetry()), 'invalid-argument'],
  [() => withAbort({ strategy: 'last' }), 'invalid-argument'],
  [() => withCache({ staleTime: NaN }), 'invalid-argument'],
  [() => createCtx().set(asyncAction(() => {}).retry), 'nothing-to-retry'],
])('E1: %s is refused', (misuse, code) => {
  expect(misuse).toThrow(expect.objectContaining({ code }));
});
