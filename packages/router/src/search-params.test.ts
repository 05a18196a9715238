import { atom, createCtx } from '@annette/core';
import { expect, test } from 'vitest';
import { createMemoryHistory, searchParamsAtom, startRouter, urlAtom, withSearchParams } from './index.ts';

function at(url) {
  const ctx = createCtx();
  const history = createMemoryHistory(url);
  startRouter({ ctx, history });
  return { ...ctx, history, here: () => history.href.replace('http://localhost', '') };
}

test('searchParamsAtom reads, sets and deletes', () => {
  const { get, set, history, here } = at('/x?a=1&a=2&__proto__=p#end');
  expect(Object.entries(get(searchParamsAtom))).toEqual([
    ['a', '1'],
    ['__proto__', 'p'],
  ]);
  set(searchParamsAtom.del, '__proto__');
  set(searchParamsAtom.set, 'a', 'é &', true);
  expect([here(), get(searchParamsAtom)]).toEqual(['/x?a=%C3%A9+%26#end', { a: 'é &' }]);
  history.go(-1);
  expect(get(searchParamsAtom).a).toBe('1');
});

test('a lens parses, takes updaters, and leaves its default out of the URL', () => {
  const page = searchParamsAtom.lens('page', (text = '1') => Number(text));
  const query = searchParamsAtom.lens('q', { replace: true });
  const { get, set, history, here } = at('/');
  expect([get(page), get(query)]).toEqual([1, '']);
  set(page, (last) => last + 1);
  set(query, 'a');
  expect(here()).toBe('/?page=2&q=a');
  set(page, 2);
  set(page, 1);
  expect(here()).toBe('/?q=a');
  history.go(-2);
  expect(here()).toBe('/');
});

test('withSearchParams keeps the atom and its write function, and survives text that it cannot parse', () => {
  const tags = atom([], (get, set, tag) => set(tags, [...get(tags), tag]));
  expect(tags.pipe(withSearchParams('tags', { parse: JSON.parse, serialize: JSON.stringify }))).toBe(tags);
  const { get, set, history } = at('/?tags=[');
  expect(get(tags)).toEqual([]);
  set(tags, 'a');
  set(tags, 'b');
  expect(get(searchParamsAtom).tags).toBe('["a","b"]');
  history.go(-1);
  expect(get(tags)).toEqual(['a']);
  expect(() => atom(() => 1).pipe(withSearchParams('n'))).toThrow(/value of its own/);
});

test('off its path an atom keeps its value to itself', () => {
  const sort = atom('name').pipe(withSearchParams('sort', { path: '/list' }));
  const { get, set, here } = at('/list/deeper?sort=age');
  expect(get(sort)).toBe('name');
  set(sort, 'size');
  expect([get(sort), here()]).toEqual(['size', '/list/deeper?sort=age']);
  set(urlAtom, '/list?sort=age');
  expect(get(sort)).toBe('age');
});
