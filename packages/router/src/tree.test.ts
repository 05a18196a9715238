import { createCtx } from '@annette/core';
import { settled } from '@annette/effects';
import { expect, test, vi } from 'vitest';
import { z } from 'zod';
import { createMemoryHistory, is404, route, startRouter, urlAtom } from './index.ts';

const tick = () => new Promise((resolve) => setTimeout(resolve));
const page = (path, more?) => ({ path, render: () => path, ...more });
const layout = (path, more?) => route({ path, render: ({ outlet }) => outlet().join(), ...more });

function at(url, root) {
  const ctx = createCtx();
  startRouter({ ctx, history: createMemoryHistory(url) });
  const shown = () => ctx.get(root.render);
  return { ...ctx, shown, go: (to) => (ctx.set(urlAtom, to), shown()) };
}

test('an index route matches only where the URL ends at its parent', () => {
  const shop = layout('shop');
  const front = shop.route({ index: true, render: () => 'front' });
  shop.route(page('cart'));
  expect([...['/shop/', '/shop/cart', '/shop/x'].map(at('/', shop).go), front.path()]).toEqual([
    'front',
    'cart',
    '',
    '/shop',
  ]);
  expect(() => route({ index: true, path: 'a' })).toThrow(/index route/);
  expect(() => route({ outlet: 'first' })).toThrow(/"all" or "best"/);
});

test('N1: under a best outlet one page matches, in whatever order they were defined, and only it loads', () => {
  const site = layout('site', { outlet: 'best' });
  const loader = vi.fn();
  site.route(page('*rest'));
  site.route(page(''));
  const users = site.route('users');
  users.route(page(':id', { loader }));
  users.route(page(':id/:tab?'));
  users.route({}).route(page('new'));
  users.route({ index: true, render: () => 'list' });
  site.route(page('users/me'));
  site.route({ search: z.object({ help: z.string() }), render: () => 'help' });
  const { go, sub } = at('/', site);
  sub(site.render, () => {});
  const paths = [
    '',
    '/users',
    '/users/new',
    '/users/me',
    '/users/7',
    '/users/new/x',
    '/users/7/a/b',
    '/users/new?help',
  ];
  expect(paths.map((path) => go(`/site${path}`))).toEqual([
    '',
    'list',
    'new',
    'users/me',
    ':id',
    ':id/:tab?',
    '*rest',
    'new,help',
  ]);
  expect(loader.mock.calls.map(([{ id }]) => id)).toEqual(['7']);
});

test('N8: an error view shows a failed load until it is retried or left', async () => {
  const root = layout('errors');
  let [fails, retry] = [true, undefined];
  root.route(
    page(':id', {
      loader: async () => fails && Promise.reject('down'),
      error: (error, options) => ((retry = options.retry), `${options.params().id} ${error}`),
    }),
  );
  const { go, shown, sub } = at('/errors/a', root);
  sub(root.render, () => {});
  await tick();
  expect([shown(), go('/errors/b')]).toEqual(['a down', ':id']);
  await tick();
  fails = false;
  retry();
  await tick();
  expect(shown()).toBe(':id');
});

test('a lazy route is no 404 while its code comes, and loads that once, or again after a failure', async () => {
  const root = layout('lazy', { outlet: 'best' });
  root.route(page('*rest'));
  const lazy = vi.fn(async () => {
    await tick();
    if (lazy.mock.calls.length === 1) throw 'offline';
    admin.route(page('users'));
    return { render: ({ outlet }) => `admin(${outlet()})` };
  });
  const admin = root.route({ path: 'admin', lazy, render: () => 'loading', error: String });
  const app = at('/lazy', root);
  const seen = [];
  app.sub(root.render, () => seen.push(app.shown()));
  app.sub(is404, () => seen.push('404'));
  expect(lazy).not.toHaveBeenCalled();
  for (const to of [
    '/lazy/admin/users',
    '/lazy/x',
    '/lazy/admin/users',
    '/lazy/admin/x',
    '/lazy/admin/users',
  ]) {
    app.go(to);
    await settled(app);
  }
  expect(seen).toEqual(['loading', 'offline', '*rest', 'loading', 'admin(users)', '*rest', 'admin(users)']);
  expect(lazy).toHaveBeenCalledTimes(2);
});

test('settled starts and awaits the loads of a request, through redirects and lazy code', async () => {
  const root = layout('server');
  root.route({
    path: 'old',
    loader: (_params, { ctx }) => tick().then(() => ctx.set(urlAtom, '/server/new/a', true)),
  });
  const fresh = root.route({
    path: 'new',
    lazy: async () => {
      const item = fresh.route({
        path: ':id',
        loader: ({ id }) => tick().then(() => id + id),
        render: ({ get }) => get(item.loader.data),
      });
    },
  });
  const request = at('/server/old', root);
  await settled(request);
  expect(request.shown()).toBe('aa');
});

test('settled does not wait for a load that was left', async () => {
  const stuck = route({ path: 'stuck', loader: () => new Promise(() => {}) });
  const app = at('/stuck', stuck);
  const done = settled(app);
  app.go('/');
  await expect(done).resolves.toBeUndefined();
});
