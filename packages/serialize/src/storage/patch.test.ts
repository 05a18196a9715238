import { Agent, snapshot } from '@annette/core';
import { reconcile } from '@annette/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { merge } from './merge.ts';

function patchAgents(values) {
  const results = reconcile(
    [...values].map(([agent, wanted]) => [agent.peek(), wanted]),
    { key: 'id', restoring: true },
  );
  [...values.keys()].forEach((agent, at) => (agent.value = results[at]));
}

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom(0, 1, 'a', null, undefined),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.sparseArray(tie('value'), { maxLength: 4 }),
    fc.array(fc.record({ id: fc.nat(4), a: tie('value') }), { maxLength: 3 }),
    fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), tie('value')),
    fc.array(fc.tuple(fc.nat(3), tie('value')), { maxLength: 3 }).map((items) => new Map(items)),
    fc.array(tie('value'), { maxLength: 3 }).map((items) => new Set(items)),
  ),
}));
const outline = (root) =>
  typeof root !== 'object' || !root
    ? root
    : root instanceof Map || root instanceof Set
      ? { [root instanceof Map ? 'map' : 'set']: [...root].map(outline) }
      : [
          Array.isArray(root) && root.length,
          Object.keys(root)
            .sort()
            .map((key) => [key, outline(root[key])]),
        ];

test('patching gives the wanted value, from plain data or from a snapshot', () => {
  fc.assert(
    fc.property(value, value, fc.boolean(), (from, to, frozen) => {
      const agent = Agent('A', structuredClone(from));
      const wanted = structuredClone(to);
      patchAgents(new Map([[agent, frozen ? snapshot(wanted) : wanted]]));
      expect(outline(snapshot(agent.value))).toEqual(outline(to));
    }),
    { seed: 5, numRuns: 1500 },
  );
});

test('patching makes and breaks sharing as wanted, keeps getters, and takes any depth', () => {
  const both = { n: 0 };
  const agent = Agent('A', {
    a: both,
    b: both,
    items: [{ n: 0 }],
    selected: { n: 0 },
    get twice() {
      return this.a.n * 2;
    },
  });
  const [root, item] = [agent.value, { n: 3 }];
  let deep = null;
  for (let i = 0; i < 50_000; i++) deep = { deep };
  const wanted = {
    a: { n: 1 },
    b: { n: 2 },
    items: [item],
    selected: item,
    twice: 9,
    byItem: new Map([[item, [item]]]),
    deep,
  };
  wanted.self = wanted;
  patchAgents(new Map([[agent, wanted]]));
  expect([root.a.n, root.b.n, root.twice, root.self === root]).toEqual([1, 2, 2, true]);
  expect([root.items[0] === root.selected, root.byItem.get(root.selected)[0] === root.selected]).toEqual([
    true,
    true,
  ]);
});

test.each([
  [
    { a: 0, b: 0, c: 0 },
    { a: 1, b: 0 },
    { a: 2, b: 2, c: 0, d: 2 },
    { a: 1, b: 2, d: 2 },
  ],
  [['a', 'b'], ['b'], ['a', 'b', 'c'], ['b', 'c']],
  [['a'], ['x', 'a'], ['a', 'y'], ['x', 'a', 'y']],
  [
    new Set([{ a: 1 }, { b: 1 }]),
    new Set([{ a: 1 }]),
    new Set([{ a: 1 }, { b: 1 }, 2]),
    new Set([{ a: 1 }, 2]),
  ],
  [
    [0, 0],
    [1, 0],
    [0, 2],
    [1, 2],
  ],
  [[{ id: 1 }], [{ id: 0 }, { id: 1 }], [{ id: 1 }, { id: 2 }], [{ id: 0 }, { id: 1 }, { id: 2 }]],
  [
    [{ id: 1 }, { id: 2 }],
    [{ id: 2 }, { id: 1 }],
    [{ id: 1, a: 1 }, { id: 2 }],
    [{ id: 2 }, { id: 1, a: 1 }],
  ],
])('merge %j with ours %j and theirs %j', (base, ours, theirs, expected) => {
  expect(merge(base, ours, theirs)).toEqual(expected);
});
