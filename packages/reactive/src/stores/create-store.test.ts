import { Agent, createCtx, Network, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { States } from '@annette/core/internal';
import { describe, expect, test, vi } from 'vitest';
import { createEffect, createStore, produce } from '../index.ts';

const rows = (count) => Array.from({ length: count }, (_, id) => ({ id, label: `row ${id}`, done: false }));
const code = (code) => expect.objectContaining({ code });

describe('the setter', () => {
  test('takes a path, and a value or an updater', () => {
    const [state, set] = createStore({ user: { theme: 'light', age: 30 }, posts: [1] });
    const themes = [];
    createEffect(() => void themes.push(state.user.theme));
    set('user', 'theme', 'dark');
    set('user', 'age', (age) => age + 1);
    set('posts', (posts) => [...posts, 2]);
    expect(snapshot(state)).toEqual({ user: { theme: 'dark', age: 31 }, posts: [1, 2] });
    expect(themes).toEqual(['light', 'dark']);
  });

  test('merges some fields in place, and deletes a field set to undefined', () => {
    const [state, set] = createStore({ user: { name: 'a', age: 1, note: 'x' }, n: 0 });
    const { user } = state;
    set('user', { age: 2, note: undefined });
    set({ n: 1 });
    expect(state.user).toBe(user);
    expect(snapshot(state)).toStrictEqual({ user: { name: 'a', age: 2 }, n: 1 });
  });

  test('takes lists of keys, filters and ranges', () => {
    const [state, set] = createStore(rows(6));
    set([0, 1], 'done', true);
    set((row, index) => row.done && index > 0, 'label', 'second');
    set({ from: 3, to: 99, by: 2 }, 'label', (label) => label.toUpperCase());
    expect(state.map((row) => row.label)).toEqual(['row 0', 'second', 'row 2', 'ROW 3', 'row 4', 'ROW 5']);
    expect(() => set({ by: 0 }, 'done', true)).toThrow(code('invalid-path'));
  });

  test('replaces the items of an array at the root, however many', () => {
    const [state, set] = createStore([1, 2, 3]);
    set((items) => items.filter((n) => n !== 2));
    expect([...state]).toEqual([1, 3]);
    const many = Array.from({ length: 200_000 }, (_, n) => n);
    set(many);
    expect(snapshot(state).join()).toBe(many.join());
  });

  test('is atomic, and names the step of a path that is missing', () => {
    const [state, set] = createStore({ rows: [{ at: { x: 1 } }, { at: null }] });
    expect(() => set('rows', {}, 'at', 'x', 2)).toThrow(/"rows\.\*\.at"/);
    expect(() => set(produce((draft) => (draft.rows.pop(), draft.missing.x)))).toThrow(TypeError);
    expect(snapshot(state)).toEqual({ rows: [{ at: { x: 1 } }, { at: null }] });
  });

  test('reaches no prototype', () => {
    const [state, set] = createStore({});
    expect(() => set('__proto__', 'polluted', 1)).toThrow(code('invalid-path'));
    expect(() => set('constructor', 'prototype', 'polluted', 1)).toThrow(code('invalid-path'));
    set(JSON.parse('{ "__proto__": { "polluted": 1 } }'));
    expect([{}.polluted, state.polluted, Object.keys(state)]).toEqual([undefined, undefined, ['__proto__']]);
  });

  test('depends on nothing', () => {
    const [state, set] = createStore({ n: 0 });
    createEffect(() => set('n', (n) => n + 1));
    set('n', 10);
    expect(state.n).toBe(10);
  });
});

describe('pointing a field at one item and then another leaves the items alone', () => {
  const make = () => [{ name: 'a', note: 'only here' }, { name: 'b' }];

  test('when they are in the store', () => {
    const [state, set] = createStore({ items: make(), current: null });
    set('current', state.items[0]);
    set('current', state.items[1]);
    expect(state.current).toBe(state.items[1]);
    state.current = state.items[0];
    expect(snapshot(state.items)).toEqual(make());
  });

  test.each([
    [[{ name: 'a' }, { name: 'b' }]],
    [
      [
        { id: 1, name: 'a', note: 'only here' },
        { id: 2, name: 'b' },
      ],
    ],
  ])('when they are outside it: %j', (items) => {
    const before = structuredClone(items);
    const [state, set] = createStore({ current: items[0] });
    set('current', items[1]);
    expect([items, snapshot(state.current)]).toEqual([before, before[1]]);
  });
});

test('changing one row of 10,000 runs one effect', () => {
  const [state, set] = createStore({ rows: rows(10_000) });
  const run = vi.fn();
  createEffect(() => void run(state.rows.map((row) => row.id).length));
  for (let at = 0; at < 10_000; at++) createEffect(() => void run(state.rows[at].label));
  run.mockClear();
  set('rows', 500, 'label', 'changed');
  set('rows', 501, { label: 'merged' });
  state.rows[502].label = 'assigned';
  expect(run.mock.calls).toEqual([['changed'], ['merged'], ['assigned']]);
});

test.each([
  ['push', 4, 5],
  ['unshift', 4, 5],
  ['pop'],
  ['shift'],
  ['splice', 0, 2, 7],
  ['sort'],
  ['reverse'],
  ['fill', 0],
  ['copyWithin', 0, 1],
])('%s notifies once', (method, ...args) => {
  const [state] = createStore([3, 1, 2]);
  const plain = [3, 1, 2];
  const seen = [];
  createEffect(() => void seen.push(state.join()));
  state[method](...args);
  plain[method](...args);
  expect(seen).toEqual(['3,1,2', plain.join()]);
});

test('a Map, a Set and a Date work inside a store', () => {
  const [state, set] = createStore({ users: new Map([[1, { age: 1 }]]), tags: new Set(), at: new Date(5) });
  const seen = [];
  createEffect(() => void seen.push([state.users.get(1).age, state.tags.size, state.at.getTime()].join()));
  set('users', 1, 'age', 2);
  state.tags.add('x');
  set('at', new Date(6));
  expect(seen).toEqual(['1,0,5', '2,0,5', '2,1,5', '2,1,6']);
});

test.each([1, null, new Date(), Object.freeze({})])('%j cannot be a store', (value) => {
  expect(() => createStore(value)).toThrow(code('invalid-store'));
});

describe('in a network', () => {
  test('each call of the setter is one undo step, and making the store is none', () => {
    const ctx = createCtx();
    const history = ctx.network.registerPlugin(undoRedo());
    const [state, set] = createStore({ rows: rows(2) }, { network: ctx, id: 'table' });
    expect(history.canUndo()).toBe(false);
    set('rows', {}, 'done', true);
    state.rows.pop();
    expect(history.getHistory().past.map((step) => step.name)).toEqual(['table', 'write']);
    history.undo();
    history.undo();
    expect(snapshot(state.rows)).toEqual(rows(2));
  });

  test.each(['before', 'after'])('a saved value that arrives %s it is made shows in the store', (when) => {
    const first = Network('first');
    createStore({ rows: rows(3) }, { network: first, id: 'table' });
    const network = Network('second');
    if (when === 'before') States.restoreNetwork(network, States.captureNetwork(first));
    const [state, set] = createStore({ rows: rows(1), old: true }, { network, id: 'table' });
    const [row] = state.rows;
    if (when === 'after') States.restoreNetwork(network, States.captureNetwork(first));
    expect(snapshot(state)).toEqual({ rows: rows(3) });
    expect(state.rows[0]).toBe(row);
    set('rows', 0, 'done', true);
    expect(network.getAgent('table').value.rows[0].done).toBe(true);
  });

  test("another agent's id, and a value of another kind, are refused", () => {
    const network = Network('n', [Agent('Other', {}, {}, { id: 'taken' })]);
    expect(() => createStore({}, { network, id: 'taken' })).toThrow(code('duplicate-id'));
    createStore({}, { network, id: 'mine' });
    expect(() => (network.getAgent('mine').value = [])).toThrow(code('invalid-store'));
  });
});
