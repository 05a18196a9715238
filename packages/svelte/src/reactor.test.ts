import { effect, read } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { Capabilities } from '@annette/core/internal';
import { expect, onTestFinished, test, vi } from 'vitest';
import { arrayActions, createReactor } from './index.ts';

const names = (reactor) => reactor.getHistory().map(({ name }) => name);

test('update, set and batch are one step each', () => {
  const reactor = createReactor({ n: 0 }, { plugins: [undoRedo({ exclude: ['quiet'] })] });
  const { update, set, batch, undo, redo, canUndo, canRedo, clearHistory } = reactor;
  const seen = [];
  onTestFinished(effect(() => void seen.push(read(reactor).n)));
  update((state) => state.n++, 'increment');
  batch(() => (update((state) => state.n++), update((state) => state.n++)));
  set({ n: 10 });
  set({ n: 10 });
  update((state) => (state.extra = 1), 'quiet');
  expect(names(reactor)).toEqual(['increment', 'batch', 'set']);
  expect([undo(), undo(), redo(), canUndo(), canRedo()]).toEqual([true, true, true, true, true]);
  clearHistory();
  expect([seen, canUndo(), canRedo(), undo()]).toEqual([[0, 1, 3, 10, 3, 1, 3], false, false, false]);
});

test('it copies what it is given, frozen or not', () => {
  const initial = Object.freeze({ items: [1] });
  const [a, b] = [createReactor(initial), createReactor(initial)];
  a.state.items.push(2);
  b.set(a.inspect().state);
  b.state.items.push(3);
  expect([initial.items, a.state.items, b.state.items]).toEqual([[1], [1, 2], [1, 2, 3]]);
});

test('inspect, devtools and destroy', () => {
  const announced = [];
  onTestFinished(Capabilities.onAnnounce(({ name }) => announced.push(name)));
  const plugin = { id: 'mine', initialize() {}, shutdown: vi.fn() };
  createReactor({}, { name: 'quiet' });
  const options = {
    name: 'counter',
    devtools: true,
    plugins: [undoRedo(), plugin],
    middlewares: [{ name: 'm' }],
  };
  const reactor = createReactor({ n: 0 }, options);
  reactor.update((state) => state.n++);
  expect(reactor.inspect()).toEqual({
    name: 'counter',
    state: { n: 1 },
    history: { past: [{ name: 'update', timestamp: expect.any(Number) }], future: [] },
    plugins: ['undo-redo', 'mine'],
    middlewares: ['m'],
  });
  expect([announced, reactor.network.getAgent('state').value]).toEqual([['counter'], { n: 1 }]);
  reactor.destroy();
  reactor.destroy();
  expect([plugin.shutdown.mock.calls.length, reactor.state.n, reactor.canUndo()]).toEqual([1, 1, false]);
  expect(() => reactor.update(() => {})).toThrow('"counter" has been destroyed');
});

test('mistakes are named, and change nothing', () => {
  const reactor = createReactor({ n: 0 });
  expect(() => reactor.undo()).toThrow('Add undoRedo()');
  expect(() => reactor.update(async (state) => state.n++)).toThrow('Use asyncActions');
  expect(() => reactor.set(null)).toThrow('plain object');
  expect(() => arrayActions(reactor, 'n').add(1)).toThrow('"n" of reactor "reactor" is not an array');
  expect(reactor.state).toEqual({ n: 0 });
  const first = { initialize() {}, shutdown: vi.fn() };
  expect(() => createReactor({}, { plugins: [first, undoRedo] })).toThrow('neither initialize nor install');
  expect(first.shutdown).toHaveBeenCalled();
});

test('middleware sees every change, and can refuse a local one', () => {
  const log = [];
  const middleware = {
    onBeforeUpdate(previous, next, action) {
      log.push(`before ${action} ${previous.n} ${next.n}`);
      if (next.n < 0) throw new Error('negative');
    },
    onAfterUpdate: (previous, next, action) => log.push(`after ${action} ${previous.n} ${next.n}`),
    onError: (error) => log.push(error.message),
  };
  const reactor = createReactor(
    { n: 0 },
    { plugins: [undoRedo(), { install: () => ({ middlewares: [middleware] }) }] },
  );
  reactor.update((state) => state.n++, 'up');
  expect(() => reactor.batch(() => reactor.update((state) => (state.n = -1)), 'down')).toThrow('negative');
  reactor.state.n = 5;
  reactor.undo();
  expect(log).toEqual([
    'before up 0 1',
    'after up 0 1',
    'before down 1 -1',
    'negative',
    'before write 1 5',
    'after write 1 5',
    'after undo 5 1',
  ]);
});

test('arrayActions: each write is one named step, and undo walks back through them', () => {
  const item = (key, done = false) => ({ key, done });
  const reactor = createReactor({ items: [item(1)] }, { plugins: [undoRedo()] });
  const actions = arrayActions(reactor, 'items', { idKey: 'key' });
  const shown = () => reactor.state.items.map(({ key, done }) => key + (done ? '*' : '')).join(' ');
  const steps = [
    ['add', [item(2)], '1 2'],
    ['set', [[1, 2, 3, 4, 5, 6, 7].map((key) => item(key))], '1 2 3 4 5 6 7'],
    ['update', [1, { done: true }], '1* 2 3 4 5 6 7'],
    ['updateBy', [3, (found) => (found.done = true)], '1* 2 3* 4 5 6 7'],
    ['toggle', [4, 'done'], '1* 2 3* 4* 5 6 7'],
    ['removeWhere', [({ done }) => done], '2 5 6 7'],
    ['remove', [7], '2 5 6'],
    ['filter', [({ key }) => key > 2], '5 6'],
    ['clear', [], ''],
  ];
  for (const [name, args, expected] of steps) {
    actions[name](...args);
    expect(shown()).toBe(expected);
  }
  actions.remove(99);
  actions.toggle(99, 'done');
  expect(names(reactor)).toEqual(steps.map(([name]) => `items:${name}`));
  for (const [, , expected] of steps.toReversed()) {
    expect(shown()).toBe(expected);
    reactor.undo();
  }
  expect([actions.find(1), actions.find(2), actions.has(1), actions.has(2), actions.count()]).toEqual([
    item(1),
    undefined,
    true,
    false,
    1,
  ]);
});

test.each([
  ['a copy', { n: 1, m: 1 }, (state) => ({ ...state, n: 2 }), { n: 2, m: 1 }],
  ['a copy after a write', { n: 1 }, (state) => (state.n++, { ...state, m: 1 }), { n: 2, m: 1 }],
  ['a filtered list', [1], (list) => list.filter(() => false), []],
  ['a new Map', new Map(), (map) => new Map([...map, [1, 2]]), new Map([[1, 2]])],
  ['what it assigned', { user: null }, (state) => (state.user = { user: 1 }), { user: { user: 1 } }],
  ['what it spliced out', [1, 2, 1], (list) => list.splice(0, 1), [2, 1]],
  ['an empty splice', [1], (list) => list.splice(5, 1), [1]],
  ["another call's result", { n: 1 }, (state) => (state.n++, { ok: true }), { n: 2 }],
  [
    'an item put in its own place',
    [{ n: 1 }, { n: 2 }],
    (list) => list.splice(0, 1, Object.assign(list[0], { n: 3 })),
    [{ n: 3 }, { n: 2 }],
  ],
  ['a state made from nothing', { a: 1 }, () => ({ a: 2, b: 1 }), { a: 2, b: 1 }],
  ['a state with fewer keys', { a: 1, b: 1 }, ({ a }) => ({ a }), { a: 1 }],
  [
    'writes that change nothing',
    [{ on: true }],
    (list) => list.map((item) => (item.on = true)),
    [{ on: true }],
  ],
  [
    'a swap',
    [{ n: 1 }, { n: 2 }, { n: 3 }],
    (list) => list.splice(0, 2, list[1], list[0]),
    [{ n: 2 }, { n: 1 }, { n: 3 }],
  ],
  [
    'an item that it put back',
    [{ n: 1 }, { n: 2 }],
    (list) => list.splice(1, 1, list[1], { n: 3 }),
    [{ n: 1 }, { n: 2 }, { n: 3 }],
  ],
  ['a longer list after a write', [{ n: 1 }], (list) => (list[0].n++, [...list, {}]), [{ n: 2 }, {}]],
  ['another field after a write', { n: 1, m: 1 }, (state) => (state.n++, { ...state, m: 5 }), { n: 2, m: 5 }],
  ['the last entry, once deleted', { a: { n: 1 } }, (state) => (delete state.a, { n: 1 }), {}],
])('update takes a returned state, and nothing else for one: %s', (_, initial, updater, expected) => {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  const reactor = createReactor(initial);
  reactor.update(updater);
  expect([reactor.inspect().state, warn.mock.calls]).toEqual([expected, []]);
});

function finishAll(list) {
  const open = list.filter(({ done }) => !done);
  for (const item of open) item.done = true;
  return open;
}

function bump(state) {
  const old = { ...state };
  state.n++;
  return old;
}

const user = Object.freeze({ user: 'Ada' });
test.each([
  [
    'the items that it changed',
    [{ done: false }, { done: true }],
    finishAll,
    [{ done: true }, { done: true }],
  ],
  ['the state as it was', { n: 1 }, bump, { n: 2 }],
  ['a frozen value that it assigned', { user: null }, (state) => (state.user = user), { user }],
  ['the state less a key', { n: 1, m: 1 }, (state) => ({ n: ++state.n }), { n: 2, m: 1 }],
  ['a part of a sorted list', [2, 1], (list) => list.sort().slice(0, 1), [1, 2]],
  ['another Map', new Map(), (map) => (map.set(1, 2), new Map()), new Map([[1, 2]])],
])('update keeps its writes, and says what it left, given %s', (_, initial, updater, expected) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  const reactor = createReactor(initial);
  reactor.update(updater);
  expect([reactor.inspect().state, warn.mock.calls.length]).toEqual([expected, 1]);
});

const form = { items: [{ id: 1 }], total: 5, error: null };
test.each([
  ["a helper's refusal", { n: 1 }, (state) => ({ ok: state.n > 1 })],
  ['a report made without the argument', form, () => ({ ok: false })],
  ["a report with one of the state's keys", form, (state) => ({ error: `${state.total} is too much` })],
  ['a report that agrees with the state', { n: 1, error: null }, (state) => ({ error: state.error })],
  ['a report that holds a part of the state', form, (state) => ({ ok: false, items: state.items })],
  ['a summary', form, (state) => ({ total: state.total })],
  ['an empty report', form, (state) => (state.total ? {} : { total: 'missing' })],
  ['a list of messages', [{ id: 1 }], (list) => list.map(({ id }) => `${id} is late`)],
  ['an object with other keys', { a: 1 }, () => ({ b: 1 })],
  ['a list for an object', { a: 1 }, () => [1]],
  ['an earlier state inside it', { n: 1, last: { n: 0, last: null } }, (state) => state.last],
])('update keeps the state, and says so each time, given %s', (_, initial, updater) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const reactor = createReactor(initial, { name: 'cart' });
  reactor.update(updater, 'first');
  reactor.update(updater, 'second');
  expect([reactor.inspect().state, warn.mock.calls]).toEqual([
    initial,
    ['first', 'second'].map((action) => [
      expect.stringMatching(`"${action}".*"cart".*set\\(\\)`),
      updater(reactor.state),
    ]),
  ]);
  warn.mockRestore();
});

test('update can return a dictionary with more entries or fewer, and a state without an optional field', () => {
  const without = (key) => (state) =>
    Object.fromEntries(Object.entries(state).filter(([each]) => each !== key));
  const adding = (fields) => (state) => ({ ...state, ...fields });
  const play = (reactor, updaters) =>
    updaters.map((each) => (reactor.update(each), Object.keys(reactor.state).join('')));
  const both = adding({ a: true, b: true });
  expect(play(createReactor({}), [both, without('a'), without('b'), both, () => ({})])).toEqual([
    'ab',
    'b',
    '',
    'ab',
    '',
  ]);
  expect(play(createReactor({ n: 0 }), [both, without('a'), () => ({ n: 1 })])).toEqual(['nab', 'nb', 'n']);
});

test("updateBy stores a returned copy in the item, and never in the state's place", () => {
  const reactor = createReactor({ items: [{ id: 1, name: 'a', items: [] }, { id: 2 }] });
  const groups = arrayActions(reactor, 'items');
  groups.updateBy(1, (group) => ({ ...group, name: 'b' }));
  groups.updateBy(2, () => ({ items: ['a report'] }));
  expect(reactor.state).toEqual({ items: [{ id: 1, name: 'b', items: [] }, { id: 2 }] });
});
