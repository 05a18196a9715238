// @vitest-environment happy-dom
import { signal } from '@annette/core';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { createElement as h, For, mount } from './index.ts';

function describeNode(node) {
  if (node.nodeType === node.TEXT_NODE) return node.data;
  const attributes = [...node.attributes].map(({ name, value }) => `${name}=${value}`).sort();
  return `<${node.namespaceURI} ${node.localName} ${attributes} ${node.value}>${[...node.childNodes].map(describeNode).join('')}</>`;
}

test('rows that are cloned equal rows that are built, however they differ from each other', () => {
  const live = signal(0);
  const choices = {
    prop: ['a', 'b', undefined, live],
    tag: ['p', 'svg', 'my-tag', 'foreignObject'],
    child: [
      '',
      'x',
      7,
      null,
      live,
      () => live.value % 2 && h('a'),
      ['y', h('b')],
      h(() => h('a', { id: live })),
    ],
  };
  // Mostly the first choice, as in a real list, so that stencils settle and are then contradicted.
  const picks = fc.array(fc.oneof({ arbitrary: fc.constant(0), weight: 12 }, fc.nat(7)), {
    minLength: 12,
    maxLength: 12,
  });
  const clone = vi.spyOn(Node.prototype, 'cloneNode');
  fc.assert(
    fc.property(
      fc.array(fc.nat(7), { minLength: 12, maxLength: 12 }),
      fc.array(picks, { minLength: 6, maxLength: 12 }),
      (base, rows) => {
        const view = (row) => {
          let at = -1;
          const pick = (kind) => (at++, choices[kind][(base[at] + row[at]) % choices[kind].length]);
          const extra = pick('prop') === 'a' ? { lang: 'en' } : {};
          const inner = h(
            pick('tag'),
            { class: pick('prop'), ...extra },
            pick('child'),
            h('i', { id: 'i' }),
            pick('child'),
          );
          const field = h('input', { value: pick('prop'), name: pick('prop') });
          return h(
            'div',
            { title: pick('prop') },
            pick('child'),
            inner,
            field,
            h('p', null, ...Array(row[11] % 3).fill(pick('child'))),
          );
        };
        const [cloned, built] = [h(For, { each: rows }, view), rows.map(view)].map((content) => {
          const box = document.createElement('div');
          return { box, unmount: mount(box, content) };
        });
        for (let round = 0; round < 3; round++, live.value++)
          expect(describeNode(cloned.box)).toBe(describeNode(built.box));
        [cloned, built].forEach(({ unmount }) => unmount());
      },
    ),
    { seed: 5, numRuns: 80 },
  );
  expect(clone.mock.calls.length).toBeGreaterThan(200);
  clone.mockRestore();
});
