// @vitest-environment happy-dom
import { signal } from '@annette/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { For, mount, Show } from './index.ts';

/** By the textbook's table, which shares nothing with the algorithm under test. */
function commonLength(a, b) {
  let row = Array(b.length + 1).fill(0);
  for (const item of a) {
    const next = [0];
    b.forEach((other, at) => next.push(item === other ? row[at] + 1 : Math.max(row[at + 1], next[at])));
    row = next;
  }
  return row.at(-1);
}

test('D3: a list makes the fewest moves, and every surviving row keeps its node', () => {
  let total = 0;
  const keys = fc.shuffledSubarray([...Array(12).keys()]);
  fc.assert(
    fc.property(fc.array(keys, { minLength: 2, maxLength: 6 }), (lists) => {
      const items = signal([]);
      const box = document.createElement('div');
      mount(box, <For each={items}>{(item) => <p>{item}</p>}</For>);
      const insert = vi.spyOn(box, 'insertBefore');
      for (const next of lists) {
        const [before, nodes] = [items.value, [...box.children]];
        insert.mockClear();
        items.value = next;
        const moves = insert.mock.calls.filter(([node]) => nodes.includes(node)).length;
        const kept = next.filter((item) => before.includes(item));
        expect([...box.children].map((node) => +node.textContent)).toEqual(next);
        expect(kept.every((item) => box.children[next.indexOf(item)] === nodes[before.indexOf(item)])).toBe(
          true,
        );
        expect(moves).toBe(kept.length - commonLength(before, next));
        total += moves;
      }
    }),
    { seed: 3, numRuns: 200 },
  );
  expect(total).toBeGreaterThan(300);
});

test('rows of any shape, with repeated keys, stay in order between their neighbours', () => {
  const list = fc.array(fc.nat(7), { maxLength: 10 });
  fc.assert(
    fc.property(fc.array(fc.tuple(list, list), { maxLength: 8 }), (steps) => {
      const [outer, inner] = [signal([]), signal([])];
      const shapes = [
        () => null,
        (item) => [item, <b>,</b>],
        () => <For each={inner}>{(item) => `(${item})`}</For>,
        (item) => <Show when={() => inner.value.length % 2}>{item}</Show>,
      ];
      const box = document.createElement('div');
      const unmount = mount(box, ['<', <For each={outer}>{(item) => shapes[item % 4](item)}</For>, '>']);
      for (const [a, b] of steps) {
        outer.value = a;
        inner.value = b;
        const text = (item) =>
          ['', `${item},`, b.map((each) => `(${each})`).join(''), b.length % 2 ? item : ''][item % 4];
        expect(box.textContent).toBe(`<${a.map(text).join('')}>`);
      }
      unmount();
      expect(box.childNodes).toHaveLength(0);
    }),
    { seed: 4, numRuns: 150 },
  );
});
