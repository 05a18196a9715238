import { createCtx } from '@annette/core';
import { asyncAction, settled } from '@annette/effects';
import { setTimeout as tick } from 'node:timers/promises';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createMemoryHistory, route, startRouter, urlAtom } from './index.ts';

const realTimeout = setTimeout;
afterEach(() => void (vi.useRealTimers(), vi.restoreAllMocks()));

const deep = async (levels, ctx) =>
  void (await (levels ? deep(levels - 1, ctx) : tick().then(() => settled(ctx))));
const ways = Object.entries({
  await: async (ctx) => (await tick(), await settled(ctx)),
  then: (ctx) => tick().then(() => settled(ctx)),
  deep: (ctx) => Promise.all([tick(), deep(30, ctx)]),
  timer: (ctx) => new Promise((resolve) => realTimeout(() => settled(ctx).then(resolve))),
  network: (ctx) => new Promise((resolve) => realTimeout(() => settled(ctx.network).then(resolve))),
});

/** Starts a load. The router's clock moves only when a test moves it. */
function start(loader, options) {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const warnings = [];
  vi.spyOn(console, 'warn').mockImplementation(({ message }) => warnings.push(message));
  const page = route({ path: 'page', loader: (_params, { ctx }) => loader(ctx) }, 'page');
  const ctx = createCtx();
  startRouter({ ctx, history: createMemoryHistory('/page'), ...options });
  const data = () => ctx.get(page.loader.data);
  return { ctx, page, data, warnings };
}

/** Moves the clock once `settled` has begun to wait. */
async function pass(ms) {
  while (!vi.getTimerCount()) await tick();
  await vi.advanceTimersByTimeAsync(ms);
}

/** An action that waits for a load, which waits for `settled`. */
function testCycle(open) {
  test.each([['at once', settled], ...ways])(
    'N11: an action that awaits a loader that calls settled (%s) ends, with a warning',
    async (_way, wait) => {
      const { ctx, page, warnings } = open((ctx) => wait(ctx).then(() => 'data'));
      const opening = ctx.set(asyncAction(() => ctx.get(page.loader)));
      const outside = settled(ctx);
      await pass(5000);
      expect([await opening, await outside]).toEqual(['data', undefined]);
      expect(warnings).toEqual([expect.stringContaining('"/page" after 5000 ms')]);
    },
  );

  test('a loader waits for slow work of its own', async () => {
    const work = asyncAction(() => new Promise((done) => setTimeout(done, 50_000, 'data')));
    const { ctx, page, warnings } = open(
      (ctx) => (ctx.set(work), settled(ctx).then(() => ctx.get(work.data))),
    );
    const loading = ctx.get(page.loader);
    await pass(50_000);
    expect([await loading, warnings, vi.getTimerCount()]).toEqual(['data', [], 0]);
  });

  test('N11: but not for ever, since that too may await the load', async () => {
    const work = asyncAction(() => tick().then(() => ctx.get(page.loader)));
    const { ctx, page, warnings } = open((ctx) => (ctx.set(work), settled(ctx).then(() => 'data')));
    const loading = ctx.get(page.loader);
    await pass(60_000);
    expect([await loading, warnings]).toEqual(['data', [expect.stringContaining('60000 ms')]]);
  });
}

// First, since a process keeps the async context once it has found one.
describe('with no async context, as in a browser', () => {
  const open = (...given) => (
    vi.spyOn(process, 'getBuiltinModule').mockReturnValue(undefined),
    start(...given)
  );

  testCycle(open);

  test('work that outlasts the load is waited for to its end', async () => {
    const work = asyncAction(() => new Promise((done) => setTimeout(done, 50_000, 'data')));
    const { ctx, data, warnings } = open(() => new Promise((done) => setTimeout(done, 100)));
    data();
    await tick();
    void ctx.set(work);
    const seen = settled(ctx).then(() => ctx.get(work.data));
    await pass(50_000);
    expect([await seen, warnings]).toEqual(['data', []]);
  });

  test('a loader that calls settled at once is not delayed', async () => {
    const { ctx, data, warnings } = open((ctx) => settled(ctx).then(() => 'data'));
    await settled(ctx);
    expect([data(), warnings]).toEqual(['data', []]);
  });

  test.each(ways)(
    'N11: one that calls it later (%s) ends after a second, with a warning',
    async (_way, wait) => {
      const { ctx, page, warnings } = open((ctx) => wait(ctx).then(() => 'data'));
      const loading = ctx.get(page.loader);
      await pass(1000);
      expect([await loading, warnings]).toEqual(['data', [expect.stringContaining('"/page" after 1000 ms')]]);
    },
  );

  test('a call that comes with the load waits longer', async () => {
    const { ctx, data, warnings } = open(() => new Promise((done) => setTimeout(done, 4000, 'data')));
    data();
    const seen = settled(ctx).then(data);
    await pass(4000);
    expect([await seen, warnings]).toEqual(['data', []]);
  });
});

describe('with an async context', () => {
  testCycle(start);

  test.each(ways)(
    'N11: a loader that calls settled (%s) is not delayed, and others wait for it',
    async (_way, wait) => {
      const { ctx, data, warnings } = start((ctx) => wait(ctx).then(() => tick(0, 'data')));
      data();
      await tick();
      await settled(ctx);
      expect([data(), warnings, vi.getTimerCount()]).toEqual(['data', [], 0]);
    },
  );

  test("N11: a loader that waits for another's call of settled ends after five seconds", async () => {
    const shared = {};
    const { ctx, page, warnings } = start(() => tick().then(() => shared.quiet.then(() => 'data')));
    shared.quiet = settled(ctx);
    await pass(5000);
    expect([await ctx.get(page.loader), warnings]).toEqual(['data', [expect.stringContaining('5000 ms')]]);
  });

  test.each([60_000, Infinity])('a patience of %d waits for a slow load', async (patience) => {
    const slow = () => new Promise((done) => setTimeout(done, 50_000, 'data'));
    const { ctx, data, warnings } = start(slow, { patience });
    const seen = settled(ctx).then(data);
    await pass(50_000);
    expect([await seen, warnings]).toEqual(['data', []]);
  });

  test('time spent on other work costs no patience', async () => {
    const work = asyncAction(() => new Promise((done) => setTimeout(done, 50_000, 'data')));
    const { ctx, data, warnings } = start((ctx) => ctx.set(work));
    const seen = settled(ctx).then(data);
    await pass(50_000);
    expect([await seen, warnings]).toEqual(['data', []]);
  });

  test('settled rejects if a hook throws on the result of work that a loader starts late', async () => {
    const work = asyncAction(async () => 1);
    work.onFulfill(() => JSON.parse('{'));
    const { ctx } = start((ctx) => tick().then(() => ctx.set(work).then(() => tick())));
    await expect(settled(ctx)).rejects.toThrow(SyntaxError);
  });

  test('N11: a loop of retries uses patience up', async () => {
    const { ctx, page, warnings } = start(() => new Promise((_, fail) => setTimeout(fail, 300)));
    vi.useRealTimers();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] });
    page.loader.onReject(() => ctx.set(page.loader.retry));
    const done = vi.fn();
    void settled(ctx).then(done);
    await pass(4900);
    expect(done).not.toHaveBeenCalled();
    await pass(100);
    expect([done.mock.calls.length, warnings]).toEqual([1, [expect.stringContaining('5000 ms')]]);
  });

  test('an observer that a redirect wakes waits for the new page', async () => {
    const next = route({ path: 'next', loader: () => tick(5, 'data') });
    const { ctx, data } = start((ctx) => tick().then(() => ctx.set(next.go)));
    const seen = new Promise((resolve) =>
      ctx.sub(urlAtom, () => resolve(settled(ctx).then(() => ctx.get(next.loader.data)))),
    );
    data();
    expect(await seen).toBe('data');
  });

  test('disposing of the context aborts its loads, and ends the wait', async () => {
    const signals = [];
    route({ path: 'endless', loader: (_params, { signal }) => new Promise(() => signals.push(signal)) });
    const ctx = createCtx();
    startRouter({ ctx, history: createMemoryHistory('/endless'), patience: Infinity });
    const waiting = settled(ctx);
    ctx.network.dispose();
    await waiting;
    expect(signals.map(({ aborted }) => aborted)).toEqual([true]);
  });

  test('a disposed context can still read its location', () => {
    const ctx = createCtx();
    ctx.network.dispose();
    expect(ctx.get(urlAtom).pathname).toBe('/');
  });

  test.each([-1, NaN, '5'])('a patience of %s is refused', (patience) => {
    expect(() => start(String, { patience })).toThrow(/number of milliseconds/);
  });
});
