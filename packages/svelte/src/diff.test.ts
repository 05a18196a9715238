import { Agent, markRaw, snapshot } from '@annette/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyPatch, deepClone, diff, getChangeSummary, isEqual } from './index.ts';

test('diff lists changes by path, and one insertion is one change', () => {
  const before = { name: 'a', old: 1, list: [{ id: 1 }, { id: 2 }], same: {} };
  const after = { name: 'b', list: [{ id: 0 }, { id: 1 }, { id: 2 }], same: {}, tags: new Set() };
  const patch = diff(before, after);
  expect(patch.changes).toEqual([
    { op: 'replace', path: ['name'], value: 'b', previous: 'a' },
    { op: 'remove', path: ['old'], previous: 1 },
    { op: 'add', path: ['list', 0], value: { id: 0 } },
    { op: 'add', path: ['tags'], value: new Set() },
  ]);
  expect(getChangeSummary(patch)).toEqual({ added: 2, modified: 1, removed: 1 });
  expect(applyPatch(before, patch).same).toBe(before.same);
  expect(diff(after, deepClone(after))).toEqual({ changes: [], hasChanges: false });
});

test('applying a diff gives the second value, and leaves the first', () => {
  const key = fc.constantFrom('a', 'b', '__proto__', 'constructor');
  const leaf = fc.constantFrom(0, -0, NaN, 'x', undefined, null, new Date(1), new Date(2));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      leaf,
      fc.array(tie('value'), { maxLength: 4 }),
      fc.sparseArray(tie('value'), { maxLength: 3 }),
      fc.dictionary(key, tie('value')),
      fc.array(fc.tuple(key, tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
      fc.array(key).map((members) => new Set(members)),
    ),
  }));
  const list = fc.array(value, { maxLength: 4 });
  const property = fc.property(list, list, (before, after) => {
    const copy = deepClone(before);
    const patch = diff(before, after);
    expect(patch.hasChanges).toBe(!isEqual(before, after));
    expect(isEqual(applyPatch(before, patch), after)).toBe(true);
    expect(isEqual(before, copy)).toBe(true);
  });
  fc.assert(property, { seed: 8, numRuns: 1000 });
});

test('cycles, sharing and a chain 100,000 deep', () => {
  const loop = (n) => ((node) => Object.assign(node, { self: node }))({ n });
  const twice = (n) => ((shared) => [shared, shared])({ n });
  const chain = (n) => Array.from({ length: 100_000 }).reduce((next) => ({ next }), { n });
  for (const make of [loop, twice, chain])
    expect(isEqual(applyPatch(deepClone(make(1)), diff(make(1), make(2))), make(2))).toBe(true);
  const [first, second] = deepClone(twice(1));
  expect(first).toBe(second);
});

test('tracked values are read and never written', () => {
  const { value } = Agent('A', { list: [{ n: 1 }] });
  const before = snapshot(value);
  value.list[0].n = 2;
  const back = diff(value, before);
  expect(applyPatch(value, back)).toEqual({ list: [{ n: 1 }] });
  deepClone(value).list[0].n = 3;
  expect(value.list[0].n).toBe(2);
});

test('deepClone copies Dates, and shares instances and raw objects', () => {
  const value = { when: new Date(5), url: new URL('https://example.com'), raw: markRaw({}) };
  const copy = deepClone(value);
  expect(copy).toEqual(value);
  expect(Object.keys(value).map((key) => copy[key] === value[key])).toEqual([false, true, true]);
});

test('a patch that does not fit is refused, and no prototype changes', () => {
  for (const path of [
    ['__proto__', 'x'],
    ['constructor', 'prototype', 'x'],
    ['list', 5],
    ['list', 'length'],
  ])
    expect(() => applyPatch({ list: [] }, [{ op: 'add', path, value: 1 }])).toThrow(
      `Cannot add at [${path.join(', ')}]`,
    );
  for (const patch of [undefined, {}, [null], [{ op: 'move', path: [] }]])
    expect(() => applyPatch({}, patch)).toThrow(expect.objectContaining({ code: 'invalid-patch' }));
  expect({}.x).toBeUndefined();
});
