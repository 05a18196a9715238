import { markRaw, Network, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEffect, createStore, reconcile } from '../index.ts';

test('rows keep their identity through a reordering, and only a changed one reports', () => {
  const row = (id, label = id) => ({ id, label, tags: ['t'] });
  const [state, set] = createStore({ rows: [row('a'), row('b'), row('c')] });
  const [a, , c] = state.rows;
  const seen = [];
  for (const each of [a, c]) createEffect(() => void seen.push(each.label + each.tags.join()));
  set('rows', reconcile([row('c', 'C'), row('d'), row('a')]));
  expect(state.rows.map((each) => each.id)).toEqual(['c', 'd', 'a']);
  expect(state.rows[0]).toBe(c);
  expect(state.rows[2]).toBe(a);
  expect(seen).toEqual(['at', 'ct', 'Ct']);
});

test('an equal value makes no change at all', () => {
  const network = Network('n');
  const make = () => ({
    list: [{ id: 1, n: NaN }, 2],
    at: new Date(1),
    map: new Map([[1, {}]]),
    set: new Set([1]),
  });
  const [, set] = createStore(make(), { network });
  const changes = [];
  network.subscribe((change) => changes.push(change));
  set(reconcile(make()));
  expect(changes).toEqual([]);
});

test('the key can be another field, or none', () => {
  const [state, set] = createStore([
    { slug: 'a', id: 1 },
    { slug: 'b', id: 2 },
  ]);
  const [a, b] = state;
  set(
    reconcile(
      [
        { slug: 'b', id: 3 },
        { slug: 'a', id: 4 },
      ],
      { key: 'slug' },
    ),
  );
  expect(state[0]).toBe(b);
  set(reconcile([{ id: 5 }, { id: 6 }], { key: null }));
  expect(state[1]).toBe(a);
  expect(snapshot(state)).toEqual([{ id: 5 }, { id: 6 }]);
});

test('an object that sat in two places can become two', () => {
  const shared = { n: 0 };
  const [state, set] = createStore({ a: shared, b: shared });
  set(reconcile({ a: { n: 1 }, b: { n: 2 } }));
  expect(snapshot(state)).toEqual({ a: { n: 1 }, b: { n: 2 } });
});

test("the store's own objects may be part of the new value, and a raw one is held as it is", () => {
  const [state, set] = createStore({ items: [{ n: 0 }, { n: 1 }], current: null, raw: {} });
  const raw = markRaw({ big: true });
  state.current = state.items[0];
  set(reconcile({ ...state, current: state.items[1], raw }));
  expect(state.current).toBe(state.items[1]);
  expect(state.raw).toBe(raw);
  expect(snapshot(state.items)).toEqual([{ n: 0 }, { n: 1 }]);
});

test('R7: depth and cycles are no limit', () => {
  const chain = (end) => {
    const last = { end };
    let head = last;
    for (let n = 0; n < 20_000; n++) head = { next: head };
    return (last.start = head);
  };
  const [state, set] = createStore(chain('old'));
  set(reconcile(chain('new')));
  let last = state;
  while (last.next) last = last.next;
  expect(last.end).toBe('new');
  expect(last.start).toBe(state);
});

test('any value becomes any other, spares its source, and is undone in one step', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1, 'a', null, undefined),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(fc.record({ id: fc.nat(3), a: tie('value') }, { noNullPrototype: true }), { maxLength: 5 }),
      fc.dictionary(fc.constantFrom('id', 'a', 'b'), tie('value'), { noNullPrototype: true }),
      fc.array(fc.tuple(fc.nat(2), tie('value')), { maxLength: 3 }).map((pairs) => new Map(pairs)),
      fc.array(fc.nat(3)).map((members) => new Set(members)),
    ),
  }));
  fc.assert(
    fc.property(value, value, value, fc.constantFrom('id', null), (first, second, third, key) => {
      const network = Network('n');
      const history = network.registerPlugin(undoRedo());
      const [state, set] = createStore({ it: structuredClone(first) }, { network });
      const sources = structuredClone([second, third]);
      set(reconcile({ it: sources[0] }, { key }));
      expect(snapshot(state).it).toStrictEqual(second);
      set('it', reconcile(sources[1], { key }));
      expect(snapshot(state).it).toStrictEqual(third);
      expect(sources).toStrictEqual([second, third]);
      history.undo();
      history.undo();
      expect(snapshot(state).it).toStrictEqual(first);
    }),
    { seed: 4, numRuns: 500 },
  );
});
