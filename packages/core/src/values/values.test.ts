import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { collected } from '../../../../tooling/collect.ts';
import { undoRedo } from '../history/index.ts';
import { Agent, computed, effect, markRaw, Network, snapshot } from '../index.ts';
import { isEqual } from '../internal.ts';

function setUp(value) {
  const agent = Agent('Doc', value);
  const net = Network('values', [agent]);
  const patches = [];
  net.subscribe((change) => patches.push(...change.patches.map(({ target, ...patch }) => patch)));
  return { agent, net, patches, state: agent.value };
}

function watch(fn) {
  const seen = [];
  effect(() => void seen.push(fn()));
  return seen;
}

/** Shows order too, which `toEqual` ignores in objects, Maps and Sets. */
const show = (value) =>
  JSON.stringify(value, (_, each) => (each instanceof Map || each instanceof Set ? [...each] : each));

test('J2: each kind of write is one patch at its path', () => {
  const { state, patches } = setUp({
    user: { name: 'a' },
    list: [1, 2],
    map: new Map([['k', { n: 1 }]]),
    set: new Set(),
  });
  state.user.name = 'b';
  state.user.name = 'b';
  delete state.user.name;
  state.list.push(3, 4);
  state.list[0] = 9;
  state.list.length = 1;
  state.map.get('k').n++;
  state.set.add('x');
  expect(patches).toEqual([
    { op: 'replace', path: ['user', 'name'], value: 'b', previous: 'a' },
    { op: 'remove', path: ['user', 'name'], previous: 'b' },
    { op: 'splice', path: ['list'], index: 2, removed: [], inserted: [3, 4] },
    { op: 'replace', path: ['list', 0], value: 9, previous: 1 },
    { op: 'splice', path: ['list'], index: 1, removed: [2, 3, 4], inserted: [] },
    { op: 'replace', path: ['map', 'k', 'n'], value: 2, previous: 1 },
    { op: 'add', path: ['set', 'x'], value: 'x' },
  ]);
});

test('a held item reports the place where it is now, each place if shared, and none once removed', () => {
  const { state, patches } = setUp({ items: [{ n: 0 }, { n: 1 }], current: null });
  const [first, second] = state.items;
  state.items = state.items.filter((item) => item.n);
  state.current = first;
  state.current = second;
  patches.length = 0;
  first.n = 5;
  second.n = 6;
  expect(patches.map((patch) => patch.path.join('.')).sort()).toEqual(['current.n', 'items.0.n']);
  expect([
    state.items.includes(second),
    state.items.indexOf(first),
    state.current === state.items[0],
  ]).toEqual([true, -1, true]);
});

test('S1: an observer depends on what it read, and no more', () => {
  const { state } = setUp({ a: 1, b: 1, list: [1, 2], map: new Map(), set: new Set() });
  const logs = [
    () => state.a,
    () => Object.keys(state).length,
    () => state.list[1],
    () => state.list.map(String).join(),
    () => state.map.get('x'),
    () => state.set.size,
    () => 'c' in state,
  ].map(watch);
  state.b = 2;
  state.c = 1;
  state.list.push(3);
  state.list.reverse();
  state.list.shift();
  state.map.set('y', 1).set('x', 2).clear();
  state.map.set('x', 3);
  state.set.add(1).add(1);
  expect(logs).toEqual([
    [1],
    [5, 6],
    [2, 1],
    ['1,2', '1,2,3', '3,2,1', '2,1'],
    [undefined, 2, undefined, 3],
    [0, 1],
    [false, true],
  ]);
});

test('an effect that pushes does not depend on the array', () => {
  const { state } = setUp({ log: [] });
  const run = vi.fn(() => void state.log.push(1));
  effect(run);
  state.log.push(2);
  expect([run.mock.calls.length, state.log]).toEqual([1, [1, 2]]);
});

test('J2: instances, frozen objects and markRaw are held by reference', () => {
  const held = [
    new Date(0),
    new URL('http://localhost'),
    Object.freeze({ a: {} }),
    markRaw({ a: 1 }),
    Network('inner'),
  ];
  const { state, patches } = setUp([...held]);
  state[3].a = 2;
  held.forEach((value, at) => {
    expect(state[at]).toBe(value);
    if (!(value instanceof Date)) expect(snapshot(state)[at]).toBe(value);
  });
  expect(snapshot(state)[0]).toEqual(held[0]);
  expect(patches).toEqual([]);
});

test('snapshots are plain, share what is unchanged, stay as they were, and track deeply', () => {
  const { agent, state } = setUp({ a: { n: 1 }, b: { list: [{ n: 1 }] } });
  const seen = watch(() => snapshot(agent.value));
  state.b.list[0].n = 2;
  expect(seen.map((each) => structuredClone(each).b.list[0].n)).toEqual([1, 2]);
  expect(seen[1].a).toBe(seen[0].a);
  expect(snapshot(state)).toBe(seen[1]);
  agent.value = seen[0];
  agent.value.a.n = 3;
  expect([seen[0].a.n, seen.at(-1).a.n]).toEqual([1, 3]);
});

test('accessors run against the tracked object', () => {
  const { state, patches } = setUp({
    n: 1,
    get double() {
      return this.n * 2;
    },
    set double(value) {
      this.n = value / 2;
    },
  });
  const seen = watch(() => state.double);
  state.double = 8;
  expect([seen, snapshot(state), patches.length]).toEqual([[2, 8], { n: 4, double: 8 }, 1]);
});

test('a key named __proto__ is an own property', () => {
  const { state } = setUp({});
  state['__proto__'] = { polluted: true };
  expect([Object.keys(snapshot(state)), state.polluted, {}.polluted]).toEqual([
    ['__proto__'],
    undefined,
    undefined,
  ]);
});

test('R7: cycles, a list 100,000 deep and a splice of 300,000 items', () => {
  const ring = { n: 0 };
  ring.self = ring;
  let deep = { n: 0 };
  for (let i = 0; i < 100_000; i++) deep = { next: deep };
  const { state, patches } = setUp({ ring, deep, list: Array.from({ length: 300_000 }, (_, i) => i) });
  state.ring.self.self.n = 1;
  let end = state.deep;
  while (end.next) end = end.next;
  end.n = 1;
  state.list.reverse();
  expect(patches.map((patch) => patch.path.length)).toEqual([2, 100_002, 1]);
  const copy = snapshot(state);
  expect([copy.ring.self === copy.ring, copy.list[0], isEqual(copy, state)]).toEqual([true, 299_999, true]);
  state.deep = null;
});

test('J4: a surviving item keeps no discarded array alive, and a deleted key no cell', async () => {
  const { state, patches } = setUp({ items: [{}], map: new Map() });
  const refs = [new WeakRef(state.items)];
  state.items = [...state.items];
  (() => {
    const key = new Date();
    refs.push(new WeakRef(key));
    state.map.set(key, 1);
    computed(() => state.map.get(key)).peek();
    state.map.delete(key);
  })();
  patches.length = 0;
  expect(await collected(...refs)).toBe(true);
  expect(state.items).toHaveLength(1);
});

const writes = [
  (s, n) => s.list.push({ n }, { n: n + 1 }),
  (s) => s.list.pop(),
  (s) => s.list.shift(),
  (s, n) => s.list.unshift({ n }),
  (s, n) => s.list.splice(n - 3, n % 3, { n }),
  (s, n) => s.list.splice(n),
  (s) => s.list.sort((a, b) => a.n - b.n),
  (s) => s.list.reverse(),
  (s, n) => (s.list[Math.min(n, s.list.length)] = { n }),
  (s, n) => s.list[n] && s.list[n].n++,
  (s, n) => s.list[n] && s.list.push(s.list[n]),
  (s, n) => (s.list = s.list.filter((item) => item.n !== n)),
  (s, n) => (s.fields[`k${n}`] = s.list[0] ?? { n }),
  (s, n) => s.fields[`k${n}`] && s.fields[`k${n}`].n++,
  (s, n) => delete s.fields[`k${n}`],
  (s, n) => s.map.set(n, s.list.pop() ?? { n }).size,
  (s, n) => s.map.has(n) && s.map.get(n).n++,
  (s, n) => s.map.delete(n),
  (s) => s.map.clear(),
  (s, n) => s.set.add(n).size,
  (s, n) => s.set.delete(n),
];

/** Applies a patch to plain data by copying, so that it knows nothing of sharing. */
function apply(value, patch, depth = 0) {
  const copy =
    value instanceof Map
      ? new Map(value)
      : value instanceof Set
        ? new Set(value)
        : Array.isArray(value)
          ? [...value]
          : { ...value };
  const key = patch.path[depth];
  if (depth === patch.path.length)
    return copy.toSpliced(patch.index, patch.removed.length, ...patch.inserted);
  const last = depth === patch.path.length - 1 && patch.op !== 'splice';
  const next = last ? patch.value : apply(copy instanceof Map ? copy.get(key) : copy[key], patch, depth + 1);
  if (last && patch.op === 'remove') return (copy.delete ? copy.delete(key) : delete copy[key], copy);
  return copy instanceof Map
    ? copy.set(key, next)
    : copy instanceof Set
      ? copy.add(key)
      : ((copy[key] = next), copy);
}

test('random writes match plain data; patches, inverses, rollback, observers and undo all agree', () => {
  const start = () => ({
    list: [{ n: 3 }, { n: 1 }],
    fields: { k1: { n: 0 }, k2: { n: 0 } },
    map: new Map([
      [1, { n: 0 }],
      [2, { n: 0 }],
    ]),
    set: new Set([1, 2, 3]),
  });
  const round = fc.tuple(
    fc.array(fc.tuple(fc.nat(writes.length - 1), fc.nat(4)), { maxLength: 5 }),
    fc.nat(3),
  );
  let changes = 0;
  fc.assert(
    fc.property(fc.array(round, { minLength: 5, maxLength: 20 }), (rounds) => {
      const plain = start();
      const { net, state } = setUp(start());
      const history = net.registerPlugin(undoRedo({ limit: Infinity }));
      let mirror = start();
      net.subscribe(({ patches, inversePatches }) => {
        const next = patches.reduce((value, patch) => apply(value, patch), mirror);
        expect(inversePatches.reduce((value, patch) => apply(value, patch), next)).toEqual(mirror);
        mirror = next;
        changes++;
      });
      const seen = watch(() => show(state));
      const shots = watch(() => show(snapshot(state)));
      for (const [ops, keep] of rounds) {
        const runs = seen.length + shots.length;
        const attempt = () =>
          net.transaction(() => {
            const results = ops.map(([op, n]) => show(writes[op](state, n)));
            if (!keep) throw new Error(show(snapshot(state)));
            return results;
          });
        if (keep) expect(attempt()).toEqual(ops.map(([op, n]) => show(writes[op](plain, n))));
        else {
          expect(attempt).toThrow('"list"');
          expect(seen.length + shots.length).toBe(runs);
        }
        expect([show(state), show(snapshot(state)), seen.at(-1), shots.at(-1)]).toEqual(
          Array(4).fill(show(plain)),
        );
        expect(mirror).toEqual(plain);
      }
      while (history.undo());
      expect([show(state), seen.at(-1), mirror]).toEqual([show(start()), show(start()), start()]);
      while (history.redo());
      expect([show(state), shots.at(-1), mirror]).toEqual([show(plain), show(plain), plain]);
    }),
    { seed: 6, numRuns: 300 },
  );
  expect(changes).toBeGreaterThan(2000);
});
