import { action, atom, createCtx, effect, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { z } from 'zod';
import {
  createMemoryHistory,
  is404,
  route,
  searchParamsAtom,
  setBasePath,
  startRouter,
  urlAtom,
} from './index.ts';

const home = route('');
const users = route('users');
const user = users.route({
  path: ':id',
  params: z.object({ id: z.string().regex(/^\d+$/).transform(Number) }),
  search: z.object({ tab: z.enum(['posts', 'likes']).optional() }),
});
const edit = user.route('edit');
const post = route('posts/:slug?');
const file = route('files/*path');
const dialog = route({ search: z.object({ dialog: z.enum(['login', 'help']).optional() }) });

function at(url) {
  const ctx = createCtx();
  const history = createMemoryHistory(url);
  const stop = startRouter({ ctx, history });
  return { ...ctx, ctx, history, stop, here: () => history.href.replace('http://localhost', '') };
}
const code = (code) => expect.objectContaining({ code });

afterEach(() => setBasePath('/'));

test('N1: a route matches a prefix, and exactly only the whole path', () => {
  const { get } = at('/users/7/edit/?tab=posts');
  expect([home, users, user, edit, post].map(get)).toEqual([
    {},
    {},
    { id: 7, tab: 'posts' },
    { id: 7 },
    null,
  ]);
  expect([home, users, user, edit].map(({ exact }) => get(exact))).toEqual([false, false, false, true]);
  expect(at('/usersx').get(users.match)).toBe(false);
  expect([home, user, edit].map(({ pattern }) => pattern)).toEqual(['/', '/users/:id', '/users/:id/edit']);
  expect(users.routes).toEqual({ 'users/:id': user });
});

test('optional and rest parameters', () => {
  expect([at('/posts').get(post), at('/posts/a').get(post)]).toEqual([{}, { slug: 'a' }]);
  expect([post.path(), post.path({ slug: 'a' })]).toEqual(['/posts', '/posts/a']);
  expect(at('/files/a/b%2Fc').get(file)).toEqual({ path: ['a', 'b/c'] });
  const about = route(':lang?/about');
  expect([at('/about').get(about), at('/fr/about').get(about)]).toEqual([{}, { lang: 'fr' }]);
  expect(() => post.route('comments').path()).toThrow(/"slug".*missing/);
  expect(() => route('range/:from?/:to?').path({ to: 'b' })).toThrow(/read back as "from"/);
});

test('N2: any text round-trips through a path and a search parameter', () => {
  const tag = route({
    path: 'étiquette/:name',
    search: z.object({ q: z.string(), all: z.array(z.string()) }),
  });
  const { get, set } = at('/');
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.constantFrom('a/b', '%2F', '100%', '?#&=+ \\', '日本'),
  );
  const segment = text.filter((each) => !/^\.{0,2}$/.test(each));
  fc.assert(
    fc.property(segment, text, fc.array(text, { minLength: 1 }), (name, q, all) => {
      set(tag.go, { name, q, all });
      expect([get(tag), get(tag.exact)]).toEqual([{ name, q, all }, true]);
    }),
    { seed: 7, numRuns: 300 },
  );
  for (const name of ['', '.', '..', '\ud800', undefined])
    expect(() => tag.path({ name })).toThrow(code('invalid-route-params'));
});

test('N2: a malformed escape or a refusing schema is a non-match', async () => {
  const json = route({ path: 'json/:text', params: z.object({ text: z.string().transform(JSON.parse) }) });
  const big = route({ path: 'big/:n', params: z.object({ n: z.string().transform((n) => BigInt(n)) }) });
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
  for (const url of [
    '/posts/%E0%A4%A',
    '/files/a/%',
    '/users/x/edit',
    '/users/1/edit?tab=no',
    '/json/{',
    '/big/x',
  ]) {
    const { get } = at(url);
    expect([post, file, user, edit, json, big].map(get), url).toEqual(Array(6).fill(null));
    expect(get(is404)).toBe(true);
  }
  for (const url of ['//', '//other.test/users', 'http://[', '/?%=%&__proto__=1', '*'])
    expect(at(url).get(users)).toBe(null);
  await new Promise((resolve) => setTimeout(resolve));
  expect(logged).not.toHaveBeenCalled();
  const late = route({ path: 'late/:a', params: z.object({ a: z.string().refine(async () => true) }) });
  expect(at('/late/1').get(late)).toBe(null);
  await vi.waitFor(() => expect(logged).toHaveBeenCalledWith(code('invalid-schema')));
  logged.mockRestore();
});

test('a bad definition or destination is refused', () => {
  for (const path of ['a/*b/c', ':a/:a', 'a?b', ':', '..', 5, null])
    expect(() => route(path), String(path)).toThrow(code('invalid-route'));
  expect(() => route({ path: 'a', search: {} })).toThrow(code('invalid-schema'));
  for (const to of ['https://other.test/', '//other.test', 'javascript:0', 'http://['])
    expect(() => at('/').set(urlAtom, to)).toThrow(code('invalid-argument'));
  expect(() => setBasePath('https://site.test/app')).toThrow(code('invalid-argument'));
});

test('go pushes or replaces, and the history moves the routes', () => {
  const { get, set, history, here } = at('/');
  expect(set(user.go, { id: '1', tab: 'likes' }).search).toBe('?tab=likes');
  set(user.go, { id: '1', tab: 'likes' });
  set(user.go, { id: 2 });
  set(edit.go, { id: 3 }, true);
  expect(here()).toBe('/users/3/edit');
  history.go(-1);
  expect(get(user)).toEqual({ id: 1, tab: 'likes' });
  history.go(-1);
  expect(get(home.exact)).toBe(true);
  history.go(2);
  expect(get(edit)).toEqual({ id: 3 });
});

test('an observer hears nothing of a navigation that leaves its route as it was', () => {
  const { set, sub } = at('/users/1');
  const heard = vi.fn();
  sub(user, heard);
  set(urlAtom, '/users/1/edit?other=1#x');
  expect(heard).not.toHaveBeenCalled();
  set(user.go, { id: 2 });
  expect(heard).toHaveBeenCalledTimes(1);
});

test('N3: navigation is outside the journal, and inside transactions', () => {
  const { get, set, network, history, here } = at('/');
  const undo = network.registerPlugin(undoRedo());
  const changes = vi.fn();
  network.subscribe(changes);
  set(users.go);
  expect([undo.canUndo(), changes.mock.calls]).toEqual([false, []]);

  const count = atom(0).pipe(withName('count'));
  const both = action((_get, set, fails) => {
    set(count, 1);
    set(user.go, { id: 1 });
    set(searchParamsAtom.set, 'tab', 'posts', true);
    if (fails) throw new Error('no');
  });
  expect(() => set(both, true)).toThrow('no');
  expect([here(), get(user)]).toEqual(['/users', null]);
  set(both, false);
  undo.undo();
  expect([get(count), here()]).toEqual([0, '/users/1?tab=posts']);
  history.go(-1);
  expect(here()).toBe('/users');
});

test('an effect can redirect, also on going back', () => {
  const { get, set, history, here } = at('/users');
  const stop = effect(() => void (get(post.match) && set(home.go, {}, true)));
  set(post.go);
  expect(here()).toBe('/');
  history.push('/posts');
  expect([here(), get(home.exact)]).toEqual(['/', true]);
  history.go(-2);
  expect(here()).toBe('/users');
  stop();
});

test('a search-only route keeps the path and the parameters of others', () => {
  const { get, set, here } = at('/users/1?tab=posts#top');
  set(dialog.go, { dialog: 'login' });
  expect([here(), get(dialog)]).toEqual(['/users/1?tab=posts&dialog=login#top', { dialog: 'login' }]);
  set(dialog.go);
  expect(here()).toBe('/users/1?tab=posts#top');
  expect(dialog.path({ dialog: 'help' })).toBe('?dialog=help');

  const sort = user.route({ search: z.object({ by: z.string().optional() }) });
  set(edit.go, { id: 1 });
  set(sort.go, { by: 'age' });
  expect(here()).toBe('/users/1/edit?by=age');
  set(sort.go, { id: 2, by: 'name' });
  expect(here()).toBe('/users/2?by=name');
});

test('N4: routes, paths and search parameters honour the base', () => {
  setBasePath('/app/');
  const { get, set, here } = at('/app');
  expect([get(home.exact), home.path(), user.path({ id: 1 })]).toEqual([true, '/app/', '/app/users/1']);
  set(user.go, { id: 1 });
  set(searchParamsAtom.lens('tab', { path: '/users/*' }), 'likes');
  set(dialog.go, { dialog: 'help' });
  expect([here(), get(user)]).toEqual(['/app/users/1?tab=likes&dialog=help', { id: 1, tab: 'likes' }]);
  for (const url of ['/users/1', '/application/users/1']) expect(at(url).get(is404)).toBe(true);
});

test('is404 ignores prefixes and search-only routes, and sees a route that is defined later', () => {
  expect(['/', '/users/1', '/users/1/more'].map((url) => at(url).get(is404))).toEqual([false, false, true]);
  const { get, sub } = at('/lazy');
  const heard = vi.fn();
  const stop = sub(is404, heard);
  route('lazy');
  expect([heard.mock.calls.length, get(is404)]).toEqual([1, false]);
  stop();
});

test('N5: each context has its own location, and a stopped one leaves its history alone', () => {
  const [first, second] = [at('/users/1'), at('/users/2')];
  first.set(post.go);
  expect([first.get(user), second.get(user), createCtx().get(home.exact)]).toEqual([null, { id: 2 }, true]);
  second.stop();
  second.history.push('/posts');
  expect(second.get(user)).toEqual({ id: 2 });
  second.set(home.go);
  expect(second.here()).toBe('/posts');
});

test('render composes outlets, and runs again only for what it read', () => {
  const shop = route({ path: 'shop', render: ({ outlet }) => `[${outlet().join()}]` });
  const items = shop.route('items');
  const item = items.route({ path: ':id', render: ({ params }) => `item ${params().id}` });
  const side = vi.fn(() => 'side');
  shop.route({ render: side });
  const { get, set } = at('/');
  expect(get(shop.render)).toBe(null);
  set(shop.go);
  expect(get(shop.render)).toBe('[side]');
  set(item.go, { id: 'a' });
  expect([get(shop.render), get(shop.outlet)]).toEqual(['[item a,side]', ['item a', 'side']]);
  expect(side).toHaveBeenCalledTimes(1);
});

test('a named route replaces its namesake, and unnamed ones with one pattern all stay', () => {
  const parent = route('parent');
  parent.route('a', 'page');
  const [b, c, d] = [parent.route('b', 'page'), parent.route('c'), parent.route('c')];
  expect(Object.entries(parent.routes)).toEqual([
    ['page', b],
    ['parent/c', c],
    ['parent/c#2', d],
  ]);
});
