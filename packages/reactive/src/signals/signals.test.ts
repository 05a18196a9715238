import * as core from '@annette/core';
import { expect, test, vi } from 'vitest';
import {
  batch,
  computed,
  createComputed,
  createEffect,
  createMemo,
  createReactive,
  createRoot,
  createSelector,
  createSignal,
  createStore,
  onCleanup,
  untrack,
} from '../index.ts';

test("the shared functions are core's own", () => {
  expect([batch, untrack, onCleanup, computed]).toEqual([
    core.batch,
    core.untrack,
    core.onCleanup,
    core.computed,
  ]);
});

test('an effect follows reactive values through a computed', () => {
  const count = createReactive(0);
  const factor = createReactive(2);
  const product = createComputed(() => count() * factor());
  const seen = [];
  const stop = createEffect(() => void seen.push([count(), product()]));
  count(1);
  factor(3);
  expect(count((n) => n + 1)).toBe(2);
  stop();
  count(9);
  expect(seen).toEqual([
    [0, 0],
    [1, 2],
    [1, 3],
    [2, 6],
  ]);
});

test('undefined can be set, and a setter depends on nothing', () => {
  const name = createReactive('a');
  const [count, setCount] = createSignal(0);
  createEffect(() => setCount((n) => n + 1));
  setCount(5);
  name(undefined);
  expect([name(), count()]).toEqual([undefined, 5]);
});

test('equals: false reports an object that changed in place, through a memo too', () => {
  const [list, setList] = createSignal([], { equals: false });
  const same = createMemo(() => list(), undefined, { equals: false });
  const lengths = [];
  createEffect(() => void lengths.push(same().length));
  setList((items) => (items.push(1), items));
  expect(lengths).toEqual([0, 1]);
});

test('a custom equality keeps the old value, and a memo gets its last result', () => {
  const [point, setPoint] = createSignal({ x: 1, tag: 'old' }, { equals: (a, b) => a.x === b.x });
  const total = createMemo((sum) => sum + point().x, 100);
  expect(setPoint({ x: 1, tag: 'new' }).tag).toBe('old');
  expect(total()).toBe(101);
  setPoint({ x: 5 });
  expect(total()).toBe(106);
});

test('a root ends its effects, with their cleanups', () => {
  const [count, setCount] = createSignal(0);
  const log = [];
  const dispose = createRoot((dispose) => {
    createEffect(() => {
      const n = count();
      onCleanup(() => log.push(`registered ${n}`));
      return () => log.push(`returned ${n}`);
    });
    return dispose;
  });
  setCount(1);
  dispose();
  setCount(2);
  expect(log).toEqual(['returned 0', 'registered 0', 'returned 1', 'registered 1']);
});

test('S1: one effect mixes a signal, a store, an atom and an agent, and runs once for a batch', () => {
  const [a, setA] = createSignal(1);
  const [state, setState] = createStore({ b: 1 });
  const c = core.atom(1);
  const d = core.Agent('D', 1);
  const ctx = core.createCtx();
  const sums = [];
  createEffect(() => void sums.push(a() + state.b + ctx.get(c) + d.value));
  batch(() => {
    setA(2);
    setState('b', 2);
    ctx.set(c, 2);
    d.value = 2;
  });
  expect(sums).toEqual([4, 8]);
});

test('moving a selection runs two effects of a thousand', () => {
  const [selected, select] = createSignal(3);
  const isSelected = createSelector(selected);
  const runs = [];
  for (let id = 0; id < 1000; id++) createEffect(() => void runs.push([id, isSelected(id)]));
  runs.length = 0;
  select(7);
  expect(runs).toEqual([
    [3, false],
    [7, true],
  ]);
});

test('a selector never disagrees with its source', () => {
  const [selected, select] = createSignal(0);
  const isSelected = createSelector(selected);
  const viaMemo = createMemo(() => isSelected(1));
  const seen = [];
  createEffect(() => void seen.push([selected(), isSelected(1), viaMemo()]));
  batch(() => {
    select(1);
    expect([isSelected(1), viaMemo()]).toEqual([true, true]);
  });
  expect(() =>
    core.Network('n').transaction(() => {
      select(2);
      createEffect(() => isSelected(2))();
      throw new Error('no');
    }),
  ).toThrow('no');
  select(2);
  expect(seen).toEqual([
    [0, false, false],
    [1, true, true],
    [2, false, false],
  ]);
});

test('a selector takes its own test, and lets go of its source with its last reader', () => {
  const limit = core.signal(2);
  const left = vi.fn();
  core.onObserved(limit, () => left);
  const isBelow = createSelector(limit, (key, value) => key < value);
  const shown = [];
  const stops = [1, 2, 3].map((key) => createEffect(() => void (shown[key] = isBelow(key))));
  limit.value = 3;
  expect(shown.slice(1)).toEqual([true, true, false]);
  expect(left).not.toHaveBeenCalled();
  stops.forEach((stop) => stop());
  expect(left).toHaveBeenCalledOnce();
});
