import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { undoRedo } from '../history/index.ts';
import { Agent, computed, effect, markRaw, Network, signal, snapshot } from '../index.ts';
import { clone, isEqual, reconcile } from '../internal.ts';
import { nodeOf } from './node.ts';

function setUp(value) {
  const agent = Agent('Doc', value);
  const net = Network('values', [agent]);
  const history = net.registerPlugin(undoRedo());
  const patches = [];
  const listen = () => net.subscribe((change) => patches.push(...change.patches));
  const failing = (fn) => expect(() => net.transaction(() => (fn(), JSON.parse('{')))).toThrow(SyntaxError);
  return { agent, net, history, state: agent.value, patches, listen, failing };
}

function watch(fn) {
  const seen = [];
  effect(() => void seen.push(fn()));
  return seen;
}

const range = (length) => Array.from({ length }, (_, at) => at);

describe.each([3, 200])('a loop over %i keys', (size) => {
  test('visits each once while changes to it roll back, or are undone', () => {
    const { state, history, failing } = setUp({
      map: new Map(range(size).entries()),
      set: new Set(range(size)),
    });
    for (const collection of [state.map, state.set]) {
      const visited = [];
      for (const key of collection.keys()) {
        if (visited.push(key) > size) break;
        failing(() => [key, key + 1, 0].forEach((each) => collection.delete(each)));
        collection.delete(key);
        history.undo();
      }
      expect([visited, [...collection.keys()]]).toEqual([range(size), range(size)]);
    }
  });

  test('visits each once while its holder is moved', () => {
    const { state } = setUp([{ tags: new Set(range(size)) }, {}]);
    const [item] = state;
    let visits = 0;
    for (const tag of item.tags)
      if (++visits <= size) state.splice(tag % 2, 0, ...state.splice(state.indexOf(item), 1));
    expect(visits).toBe(size);
  });
});

test('J4, J5: undoing a deletion in a large Map touches one key, and its order is right when looked at', () => {
  const map = new Map(range(1000).entries());
  const { state, history } = setUp(map);
  state.delete(5);
  const set = vi.spyOn(Map.prototype, 'set');
  history.undo();
  const calls = set.mock.contexts.filter((each) => each === map).length;
  set.mockRestore();
  expect([calls, [...snapshot(state).keys()]]).toEqual([1, range(1000)]);
});

test('J4: a write among siblings that point to their parent, or to one object, visits none of them', () => {
  const parent = { children: [], owner: { n: 0 } };
  for (const n of range(100)) parent.children.push({ parent, owner: parent.owner, n });
  const { state, patches, listen } = setUp(parent);
  const [child, sibling] = [state.children[0], nodeOf(state.children[50])];
  const looks = vi.fn(() => ({}));
  Object.defineProperty(sibling, 'edges', { get: looks });
  state.owner.n++;
  listen();
  child.n++;
  expect([looks.mock.calls.length, patches.map(({ path }) => path)]).toEqual([0, [['children', 0, 'n']]]);
});

test('J4: a key that was asked about and is not there is kept only while it is watched', async () => {
  const { state } = setUp(new Set());
  const key = signal({});
  const refs = [new WeakRef(key.value)];
  const has = computed(() => state.has(key.value));
  const seen = watch(() => has.value);
  key.value = {};
  refs.push(new WeakRef(key.value));
  key.value = 1;
  refs.push(((asked) => (computed(() => state.has(asked)).peek(), new WeakRef(asked)))({}));
  expect(await collected(...refs)).toBe(true);
  state.add(1);
  expect(seen).toEqual([false, true]);
});

test('S1: an unwatched reader of an absent key runs again for that key alone', () => {
  const { state } = setUp({});
  const read = vi.fn(() => state.a);
  const a = computed(read);
  const values = [
    () => (state.b = 1),
    () => (state.a = 1),
    () => (state.a = 2),
    () => delete state.a,
    () => (state.a = 3),
  ].map((write) => (write(), a.value));
  expect([values, read.mock.calls.length]).toEqual([[undefined, 1, 2, undefined, 3], 5]);
});

test('J3: an object gets a patch for each place, and where those are too many its agent gets one', () => {
  const owner = { name: 'old' };
  const rows = setUp(range(500).map(() => ({ owner })));
  rows.listen();
  rows.state[0].owner.name = 'new';
  expect(rows.patches.map(({ path }) => path[0]).sort((a, b) => a - b)).toEqual(range(500));

  const bottom = (value) => range(60).reduce((level) => level.b, value);
  const tower = setUp(range(60).reduce((below) => ({ a: below, b: below }), { n: 0 }));
  tower.listen();
  bottom(tower.state).n = 1;
  expect(
    tower.patches.map(({ path, previous, value }) => [path, bottom(previous).n, bottom(value).n]),
  ).toEqual([[[], 0, 1]]);
});

test('J5: writes to a removed item are undone, though it holds a cycle or a transaction failed to put it back', () => {
  const parent = { children: [], text: 'a' };
  parent.children.push({ parent });
  const { state, history, failing } = setUp([parent]);
  const item = state.pop();
  failing(() => state.push(item));
  item.text = 'b';
  while (history.undo());
  expect(state[0].text).toBe('a');
});

describe('a snapshot', () => {
  test('follows a getter that reads other state, and is the same object until that changes', () => {
    const other = signal(1);
    const { state } = setUp({
      view: {
        get list() {
          return [other.value];
        },
      },
    });
    const seen = watch(() => snapshot(state));
    expect(snapshot(state)).toBe(seen[0]);
    other.value = 2;
    expect(seen.map(({ view }) => view.list)).toEqual([[1], [2]]);
  });

  test('keeps nothing live under a frozen object, a symbol, a Date or a name on an array', () => {
    const key = Symbol();
    const { state } = setUp({ items: [{ n: 1 }], [key]: { n: 1 }, date: new Date(1) });
    state.picked = Object.freeze([state.items[0]]);
    state.items.extra = { n: 1 };
    const show = (value) => [value.picked[0].n, value[key].n, +value.date, value.items.extra.n];
    const before = snapshot(state);
    state.items[0].n = state[key].n = state.items.extra.n = 2;
    expect(snapshot(state).date).toBe(before.date);
    state.date.setTime(2);
    expect([show(before), show(snapshot(state))]).toEqual([
      [1, 1, 1, 1],
      [2, 2, 2, 2],
    ]);
    const held = markRaw(new Date());
    expect(snapshot([held])[0]).toBe(held);
  });

  test('of a long list shares each item that has not changed', () => {
    const { state } = setUp(range(300).map((n) => ({ n })));
    const before = snapshot(state);
    const [moved] = state.splice(10, 1);
    moved.n = -1;
    state.splice(10, 0, moved);
    state[200].n = -2;
    state.unshift({ n: -3 });
    const after = snapshot(state);
    expect(after.filter((item) => !before.includes(item))).toEqual([{ n: -3 }, { n: -1 }, { n: -2 }]);
    expect(after).toEqual([...state]);
  });

  test('keeps the error of a getter for whoever reads it', () => {
    const { state } = setUp({
      broken: true,
      get n() {
        return this.broken ? JSON.parse('{') : 1;
      },
    });
    const broken = snapshot(state);
    expect(() => broken.n).toThrow(SyntaxError);
    state.broken = false;
    expect(snapshot(state).n).toBe(1);
  });
});

test("a Map's key that is in the value too is found in every kind of copy, and any other stays itself", () => {
  const outside = {};
  const make = (score) => {
    const user = { id: 1 };
    return {
      scores: new Map([
        [user, score],
        [outside, 0],
      ]),
      users: [user],
      picked: new Set([user]),
    };
  };
  const { state } = setUp(make(5));
  const look = (value) => [
    value.scores.get(value.users[0]),
    value.scores.get(outside),
    value.picked.has(value.users[0]),
  ];
  snapshot(state);
  state.users[0].name = 'changed';
  const copies = [snapshot(state), clone(state), Agent('Thawed', snapshot(state)).value];
  expect(copies.map(look)).toEqual(Array(3).fill([5, 0, true]));
  expect(copies.map((copy) => isEqual(copy, state))).toEqual([true, true, true]);
  const [user] = state.users;
  reconcile([[state, make(6)]], { key: 'id' });
  expect([look(state), state.users[0] === user]).toEqual([[6, 0, true], true]);
});

test('read-only, hidden and computed properties behave as on plain data, and come back as they were', () => {
  const row = Object.defineProperties(
    {
      n: 1,
      get twice() {
        return this.n * 2;
      },
    },
    { meta: { value: { k: 1 } }, hidden: { value: 1, writable: true, configurable: true } },
  );
  const fields = Object.getOwnPropertyDescriptors(row);
  const { state, history } = setUp(row);
  expect(state.meta.k).toBe(1);
  for (const write of [() => (state.meta = 1), () => delete state.meta, () => (state.twice = 1)])
    expect(write).toThrow(TypeError);
  expect(history.canUndo()).toBe(false);
  delete state.twice;
  delete state.hidden;
  while (history.undo());
  expect(Object.getOwnPropertyDescriptors(state)).toEqual(fields);
  const copy = Object.assign(clone(state), { n: 4 });
  reconcile([[state, { n: 3, twice: 0 }]], { key: null });
  expect([copy.twice, state.twice]).toEqual([8, 6]);
});

test.each([
  ['splice', [0, 1], 'b,c'],
  ['splice', [1, 1, 'x', 'y'], 'a,x,y,c'],
  ['splice', [2, 1], 'a,b'],
  ['shift', [], 'b,c'],
  ['unshift', ['x', 'y'], 'x,y,a,b,c'],
  ['push', ['x', 'y'], 'a,b,c,x,y'],
  ['pop', [], 'a,b'],
  ['reverse', [], 'c,b,a'],
  ['sort', [(a, b) => b.localeCompare(a)], 'c,b,a'],
])('Array.prototype.%s.call is one change', (name, args, wanted) => {
  const { state, history } = setUp(['a', 'b', 'c']);
  const seen = watch(() => state.join());
  Array.prototype[name].apply(state, args);
  expect([seen, history.getHistory().past.length]).toEqual([['a,b,c', wanted], 1]);
});

test('Array.prototype.sort.call moves holes to the end, while an effect reads the list', () => {
  const { state } = setUp(Object.assign([1, 2], { 3: {} }));
  const seen = watch(() => [2 in state, state.length]);
  Array.prototype.sort.call(state, () => 0);
  expect([Object.keys(state), seen.at(-1)]).toEqual([
    ['0', '1', '2'],
    [true, 4],
  ]);
});

test('an item stays tracked when a named key of its array lets go of it', () => {
  const item = { n: 1 };
  const { state, patches, listen } = setUp(Object.assign([item], { best: item }));
  state.best = null;
  listen();
  state[0].n++;
  expect(patches.map(({ path }) => path)).toEqual([[0, 'n']]);
});

test.each([
  ['an array', (state) => (state.part ??= []).push({ n: 1 }), [{ n: 1 }]],
  ['an object', (state) => ((state.part ??= {}).a = { n: 1 }), { a: { n: 1 } }],
  ['a Map', (state) => (state.part ??= new Map()).set('a', { n: 1 }), new Map([['a', { n: 1 }]])],
  ['a Set', (state) => (state.part ??= new Set()).add('a'), new Set(['a'])],
  ['a record', (state) => (state.part ??= { n: 0, tag: 'a' }).n++, { n: 1, tag: 'a' }],
  [
    'a list in a record',
    (state) => (state.part ??= { n: 0, all: ['a'] }).all.push('b'),
    { n: 0, all: ['a', 'b'] },
  ],
  ['a list with items', (state) => (state.part ??= [{ n: 1 }, { n: 2 }]).reverse(), [{ n: 2 }, { n: 1 }]],
])('J2: what is put in %s that `??=` has just made is seen and undone', async (_, fill, wanted) => {
  const { state, history } = setUp({});
  const seen = watch(() => snapshot(state).part);
  watch(() => [state.part, state.absent]);
  fill(state);
  await null;
  expect(seen.at(-1)).toEqual(wanted);
  history.undo();
  history.undo();
  expect(snapshot(state)).toEqual({});
  while (history.redo());
  expect(snapshot(state).part).toEqual(wanted);
});

test('an effect that sorts a list keeps it sorted', () => {
  const { state } = setUp([{ n: 3 }, { n: 1 }]);
  effect(() => void state.sort((a, b) => a.n - b.n));
  state.push({ n: 2 });
  state[0].n = 4;
  expect(state.map(({ n }) => n)).toEqual([2, 3, 4]);
});

test('a write to an array that two networks hold is undone in the one with a history', () => {
  const { state, history } = setUp({ items: ['a'] });
  const other = Agent('Preview', { items: state.items });
  Network('preview', [other]).subscribe(() => {});
  state.items.push('b');
  history.undo();
  expect([...other.value.items]).toEqual(['a']);
});

test('J2: a plain object that a second network takes over is warned of once, and `copy` avoids that', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const open = (defaults, options) =>
    Network('request', [Agent('Session', { ...defaults }, undefined, options)]);
  const defaults = { cart: [] };
  open(defaults, { copy: true }).getAllAgents()[0].value.cart.push('book');
  const first = open(defaults);
  first.addAgent(Agent('Same network', { ...defaults }));
  open(first.getAllAgents()[0].value);
  expect([defaults.cart, warn.mock.calls]).toEqual([[], []]);
  first.dispose();
  open(defaults);
  open(defaults);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('{ copy: true }')]]);
  warn.mockRestore();
});

test('J1: an async function given to transaction is warned of', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { net } = setUp(0);
  await net.transaction(() => Promise.resolve());
  await net.transaction(async () => {}, 'save');
  expect(warn.mock.calls).toEqual([[expect.stringContaining('"save" is async')]]);
  warn.mockRestore();
});

test('agents, ports, wires and networks print as what they are', () => {
  const [list, other] = [Agent('List', { items: ['tea'] }, undefined, { id: 'list' }), Agent('Other', {})];
  const net = Network('app', [list]);
  const wire = net.connectPorts(list.ports.main, other.ports.main);
  expect([list, list.ports.main, wire, net].map((each) => inspect(each, { breakLength: Infinity }))).toEqual([
    "Agent List { id: 'list', value: { items: [ 'tea' ] }, ports: [ 'main' ] }",
    'Port List.main (main)',
    'Connection List.main(main)-to-Other.main(main) (structural)',
    'Network app { agents: 2, pending: 0, rules: 0 }',
  ]);
  other.value.self = other;
  expect(inspect(other, { depth: null })).toContain('self: Agent Other');
});

test('a snapshot finds a key by the original too, and gives the original back when stored', () => {
  const user = { id: 1 };
  const { state } = setUp({ users: [user], scores: new Map([[user, 5]]) });
  const { scores } = snapshot(state);
  state.scores = scores;
  expect([scores.get(user), scores.has(state.users[0]), state.scores.get(state.users[0])]).toEqual([
    5,
    true,
    5,
  ]);
});

test('a run that sorts and reverses a list is woken by others alone, and undo takes its writes with their cause', () => {
  const { state, history } = setUp([2, 1]);
  const text = computed(() => state.sort().reverse().join());
  const seen = watch(() => text.value);
  history.clearHistory();
  state.push(9);
  history.undo();
  history.redo();
  expect(seen).toEqual(['2,1', '9,2,1', '2,1', '9,2,1']);
});

test('what a hidden property holds is journalled, and a getter over a variable is asked again', () => {
  let outside = 1;
  const { state, history } = setUp(
    Object.defineProperties(
      {},
      { hidden: { value: { n: 0 }, writable: true }, n: { enumerable: true, get: () => outside } },
    ),
  );
  state.hidden.n++;
  snapshot(state);
  history.undo();
  snapshot(state);
  outside = 2;
  expect([state.hidden.n, snapshot(state).n]).toEqual([0, 2]);
});

test('reconcile keeps a getter, and points a new child at the live parent', () => {
  const { state } = setUp({
    children: [],
    get count() {
      return this.children.length;
    },
  });
  const next = { children: [] };
  next.children.push({ parent: next });
  reconcile([[state, next]], { key: 'id' });
  expect([state.count, state.children[0].parent === state]).toEqual([1, true]);
});

test('a copy leaves what is frozen as it is', () => {
  const idle = Object.freeze({});
  expect(Agent('Copy', { status: idle }, undefined, { copy: true }).value.status).toBe(idle);
});
