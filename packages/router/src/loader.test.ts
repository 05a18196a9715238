import { createCtx } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { expect, test } from 'vitest';
import { route, urlAtom } from './index.ts';

const tick = () => new Promise((resolve) => setTimeout(resolve));

function setUp() {
  const calls = [];
  const page = route({
    path: 'page/:id',
    loader: ({ id }, { signal }) =>
      new Promise((resolve, reject) => void calls.push({ id, signal, resolve, reject })),
  });
  const ctx = createCtx();
  const { data, error, ready } = page.loader;
  return { ...ctx, calls, page, state: () => [ready, data, error].map(ctx.get) };
}

test('N6: an observed route loads when it matches, and the latest parameters win', async () => {
  const { set, sub, calls, page, state } = setUp();
  sub(page.match, () => {});
  expect(calls).toEqual([]);
  for (const id of 'abc') set(page.go, { id });
  set(urlAtom, '?other=1');
  expect(calls.map(({ id, signal }) => id + signal.aborted)).toEqual(['atrue', 'btrue', 'cfalse']);
  calls[2].resolve('C');
  calls[1].resolve('B');
  calls[0].reject(calls[0].signal.reason);
  await tick();
  expect(state()).toEqual([true, 'C', undefined]);
  set(page.go, { id: 'd' });
  expect([state(), calls[2].signal.aborted]).toEqual([[false, undefined, undefined], false]);
});

test('N6: leaving aborts a load that nothing observes, and coming back starts another', async () => {
  const { get, set, calls, page, state } = setUp();
  set(page.go, { id: 'a' });
  get(page.loader);
  set(urlAtom, '/');
  expect(calls[0].signal.aborted).toBe(true);
  set(page.go, { id: 'a' });
  const promise = get(page.loader);
  calls[1].resolve('A');
  expect(await promise).toBe('A');
  expect(state()).toEqual([true, 'A', undefined]);
  set(urlAtom, '/');
  expect([state(), await get(page.loader)]).toEqual([[false, undefined, undefined], undefined]);
});

test('a failure is kept until a retry, which keeps the data and is no step of undo', async () => {
  const { set, network, calls, page, state } = setUp();
  const undo = network.registerPlugin(undoRedo());
  set(page.go, { id: 'a' });
  state();
  calls[0].reject('down');
  await tick();
  expect(state()).toEqual([true, undefined, 'down']);
  set(page.loader.retry);
  expect(state()).toEqual([false, undefined, undefined]);
  calls[1].resolve('A');
  await tick();
  set(page.loader.retry);
  set(page.loader.retry);
  expect([state(), calls[2].signal.aborted, undo.canUndo()]).toEqual([[false, 'A', undefined], true, false]);
});

test('a route that is no longer observed stops loading on navigation', () => {
  const { set, sub, calls, page } = setUp();
  const stop = sub(page, () => {});
  set(page.go, { id: 'a' });
  stop();
  set(page.go, { id: 'b' });
  expect(calls.map(({ id, signal }) => id + signal.aborted)).toEqual(['atrue']);
});

test('a loader may throw at once, or redirect', async () => {
  const broken = route({ path: 'broken', loader: () => JSON.parse('{') });
  const guarded = route({ path: 'guarded', loader: (_params, { ctx }) => ctx.set(broken.go, {}, true) });
  const ctx = createCtx();
  ctx.sub(guarded, () => {});
  ctx.sub(broken, () => {});
  ctx.set(guarded.go);
  await tick();
  expect([ctx.get(guarded), ctx.get(guarded.loader.ready)]).toEqual([null, false]);
  expect(ctx.get(broken.loader.error)).toBeInstanceOf(SyntaxError);
});

test('N6: the loaders of matching ancestors run first, rendered or not, and a redirect spares the child', () => {
  const calls = [];
  const shell = route({ path: 'shell', render: ({ outlet }) => outlet().join() });
  const login = shell.route({ path: 'login', render: () => 'sign in' });
  const admin = shell.route({
    path: 'admin/:who',
    loader: ({ who }, { ctx }) => (calls.push(who), who === 'guest' && ctx.set(login.go, {}, true)),
  });
  const users = admin.route({ path: 'users', loader: () => calls.push('users'), render: () => 'users' });
  const [shown, read] = [createCtx(), createCtx()];
  shown.sub(shell.render, () => {});
  for (const who of ['ada', 'guest']) shown.set(users.go, { who });
  expect([calls.splice(0), shown.get(shell.render)]).toEqual([['ada', 'users', 'guest'], 'sign in']);
  shown.set(admin.go, { who: 'alone' });
  read.set(users.go, { who: 'bo' });
  read.get(users.loader.data);
  expect(calls).toEqual(['alone', 'bo', 'users']);
});

test('pending, abort and the hooks', async () => {
  const { get, set, sub, calls, page, state } = setUp();
  const heard = [];
  page.loader.onFulfill((_ctx, data, [{ id }]) => heard.push(`${id} gave ${data}`));
  page.loader.onReject((_ctx, error) => heard.push(error));
  const stop = page.loader.onSettle((_ctx, [{ id }]) => heard.push(`${id} settled`));
  sub(page, () => {});
  set(page.go, { id: 'a' });
  calls[0].resolve('A');
  await tick();
  set(page.loader.retry);
  expect(get(page.loader.pending)).toBe(1);
  set(page.loader.abort);
  calls[1].resolve('late');
  await tick();
  expect([calls[1].signal.aborted, get(page.loader.pending), state()]).toEqual([
    true,
    0,
    [true, 'A', undefined],
  ]);
  stop();
  set(page.loader.retry);
  calls[2].reject('down');
  await tick();
  expect(heard).toEqual(['a gave A', 'a settled', 'down']);
  expect(() => page.loader.onSettle()).toThrow(/must be a function/);
});

test('abort ends the wait for a loader that ignores its signal, and the loader then gives the kept data', async () => {
  const { get, set, calls, page } = setUp();
  set(page.go, { id: 'a' });
  const first = get(page.loader);
  calls[0].resolve('A');
  await first;
  expect(get(page.loader)).toBe(first);
  set(page.loader.retry);
  const second = get(page.loader);
  set(page.loader.abort);
  await expect(second).rejects.toMatchObject({ name: 'AbortError' });
  expect(await get(page.loader)).toBe('A');
});

test('a load that fails with no reason has an error all the same', async () => {
  const { get, set, calls, page } = setUp();
  set(page.go, { id: 'a' });
  get(page.loader.ready);
  calls[0].reject();
  await tick();
  expect(get(page.loader.error).message).toContain('"/page/:id" failed');
});
