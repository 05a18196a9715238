import { atom, createCtx, effect, signal, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { AtomValues } from '@annette/core/internal';
import { firstValueFrom, from, Subject, take, toArray } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import * as utils from '../index.ts';

const { RESET } = utils;

test('atomWithToggle flips, unless given a boolean', () => {
  const on = utils.atomWithToggle();
  const ctx = createCtx();
  const after = (...args) => (ctx.set(on, ...args), ctx.get(on));
  expect([after(), after(true), after(false), after(new Event('click'))]).toEqual([true, true, false, true]);
});

test('atomWithCompare ignores an equal value', () => {
  const point = utils.atomWithCompare({ x: 1 }, (a, b) => a.x === b.x);
  const ctx = createCtx();
  const listener = vi.fn();
  ctx.sub(point, listener);
  ctx.set(point, { x: 1 });
  ctx.set(point, ({ x }) => ({ x: x + 1 }));
  expect([listener.mock.calls.length, ctx.get(point)]).toEqual([1, { x: 2 }]);
});

test.each([
  ['atomWithReset', () => utils.atomWithReset(1)],
  ['atomWithDefault', () => utils.atomWithDefault(() => 1)],
  ['atomWithLazy', () => utils.atomWithLazy(() => 1)],
  ['atomWithReducer', () => utils.atomWithReducer(1, (_, next) => next)],
  ['atomWithCompare', () => utils.atomWithCompare(1, Object.is)],
  ['freezeAtom', () => utils.freezeAtom(atom(1))],
])('A3: a named %s can be stored, loaded and undone', (_, make) => {
  const value = make().pipe(withName('value'));
  const ctx = createCtx();
  const history = ctx.network.registerPlugin(undoRedo());
  ctx.set(value, 2);
  expect([...AtomValues.namedValues(ctx)]).toEqual([['value', 2]]);
  history.undo();
  expect([ctx.get(value), AtomValues.namedValues(ctx).size]).toEqual([1, 0]);
  const other = createCtx();
  AtomValues.setNamedValue(other, 'value', 3);
  expect(other.get(value)).toBe(3);
});

test.each([utils.atomWithReset(1), utils.atomWithDefault(() => 1)])(
  'RESET leaves nothing to store',
  (value) => {
    const ctx = createCtx();
    ctx.set(value.pipe(withName('value')), 2);
    ctx.set(value, RESET);
    expect([ctx.get(value), AtomValues.namedValues(ctx).size]).toEqual([1, 0]);
  },
);

test('a named lazy atom is made once in a context', () => {
  const make = vi.fn(() => ({}));
  createCtx().get(utils.atomWithLazy(make).pipe(withName('lazy')));
  expect(make).toHaveBeenCalledOnce();
});

test('refreshing, loading and observing put nothing in the journal', async () => {
  const ctx = createCtx();
  const changes = vi.fn();
  ctx.network.subscribe(changes);
  const subject = new Subject();
  const fresh = utils.atomWithRefresh(async () => 'done');
  const latest = utils.atomWithObservable(() => subject, { initialValue: 0 });
  const all = utils.combine([utils.loadable(fresh), utils.unwrap(fresh), latest]);
  ctx.sub(all, () => {});
  ctx.set(fresh);
  subject.next(1);
  await ctx.get(fresh);
  expect(ctx.get(all)).toEqual([{ state: 'hasData', data: 'done' }, 'done', 1]);
  expect(changes).not.toHaveBeenCalled();
});

test.each([undefined, (item) => item.id])('no item is evaluated after its array shrinks', (keyOf) => {
  const list = atom([{ id: 1 }, { id: 2 }, { id: 3 }]);
  const ctx = createCtx();
  const evaluated = [];
  for (const item of ctx.get(utils.splitAtom(list, keyOf))) {
    ctx.sub(
      atom((get) => evaluated.push(get(item).id)),
      () => {},
    );
    ctx.set(item, (value) => ({ ...value, edited: true }));
  }
  evaluated.length = 0;
  ctx.set(list, (items) => items.slice(0, 1));
  expect(evaluated).toEqual([]);
});

test('items that share a key each have an atom', () => {
  const list = atom(['a1', 'a2']);
  const ctx = createCtx();
  const [, second] = ctx.get(utils.splitAtom(list, (item) => item[0]));
  ctx.set(second, 'a3');
  expect(ctx.get(list)).toEqual(['a1', 'a3']);
});

test('freezeAtom leaves the atoms, signals and bytes inside a value working', () => {
  const inner = atom(1);
  const value = { inner, count: signal(1), bytes: new Uint8Array(1) };
  value.cycle = value;
  const ctx = createCtx();
  ctx.get(utils.freezeAtom(atom(value))).count.value = 2;
  expect([Object.isFrozen(value), Object.isFrozen(inner), value.count.value]).toEqual([true, false, 2]);
});

test('a family with a policy frees members whose keys never come back', async () => {
  const family = utils.atomFamily((id) => atom(id));
  const ctx = createCtx();
  let now = 0;
  family.setShouldRemove((_, id) => id < now - 10);
  const first = new WeakRef(family(0));
  for (; now < 5000; now++) ctx.get(family(now));
  expect([...family.getParams()].length).toBeLessThan(100);
  expect(await collected(first)).toBe(true);
});

test('a tree keeps no branch that has no atom', () => {
  const tree = utils.atomTree(() => atom(0));
  tree(['a', 'b', 'c']);
  tree.remove(['a', 'b', 'c']);
  tree.remove(['never', 'there']);
  expect([tree.getSubTree(), tree.getSubTree(['a'])]).toEqual([{}, undefined]);
});

test('RxJS takes an observable of an atom, a signal or a store', async () => {
  const count = atom(0);
  const ctx = createCtx();
  const unmounted = vi.fn();
  count.onMount = () => unmounted;
  const [state] = utils.createStore({ list: [] });
  const counts = firstValueFrom(from(utils.toObservable(count, ctx)).pipe(take(2), toArray()));
  const lists = firstValueFrom(from(utils.toObservable(() => state.list)).pipe(take(2), toArray()));
  ctx.set(count, 1);
  state.list.push('x');
  expect([await counts, await lists]).toEqual([
    [0, 1],
    [[], ['x']],
  ]);
  expect(unmounted).toHaveBeenCalledOnce();
});

test('an observable ends with the error of its source, and outlives the effect that subscribed', () => {
  const text = signal('1');
  const seen = [];
  const observable = utils.toObservable(() => JSON.parse(text.value));
  effect(
    () => void observable.subscribe({ next: (n) => seen.push(n), error: (error) => seen.push(error.name) }),
  )();
  for (const next of ['2', '{', '3']) text.value = next;
  expect(seen).toEqual([1, 2, 'SyntaxError']);
});

test.each([
  [() => utils.selectAtom({}, String), 'invalid-atom'],
  [() => utils.loadable(undefined), 'invalid-atom'],
  [() => utils.unwrap(atom(1), []), 'invalid-argument'],
  [() => utils.atomWithObservable(() => new Subject(), 5), 'invalid-argument'],
  [() => createCtx().get(utils.atomWithObservable(() => 5)), 'invalid-argument'],
  [() => createCtx().get(utils.splitAtom(atom(5))), 'invalid-argument'],
  [() => createCtx().set(utils.splitAtom(atom([])), { type: 'add' }), 'invalid-argument'],
  [() => utils.atomTree(atom)('a/b'), 'invalid-path'],
  [() => utils.combine([1]), 'invalid-atom'],
  [() => utils.debounce(-1), 'invalid-argument'],
])('E1: %s is refused', (misuse, code) => {
  expect(misuse).toThrow(expect.objectContaining({ code }));
});
