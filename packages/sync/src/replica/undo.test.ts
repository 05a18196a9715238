import { Agent } from '@annette/core';
import { expect, test } from 'vitest';
import { converge, peer } from '../../test/replicas.ts';

function pair(value, fields = {}) {
  const make = (network) => ({ d: network.addAgent(Agent('Doc', value(), undefined, { id: 'd' })) });
  return [0, 1].map(() => peer(make, { fields: { Doc: fields } }));
}

/** Both edit, they exchange, and the first undoes. Returns the value then, and after a redo. */
function undone([a, b], mine, theirs) {
  a.network.transaction(() => mine(a.d.value));
  converge(a, b);
  theirs(b.d.value);
  converge(a, b);
  return ['undo', 'redo'].map((step) => {
    a.history[step]();
    converge(a, b);
    return JSON.stringify(b.d.value);
  });
}

const list = () => ({ l: ['a', 'b', 'c'] });

test.each([
  [
    'an insertion that has shifted',
    list,
    (v) => v.l.splice(1, 0, 'x'),
    (v) => v.l.unshift('y'),
    '{"l":["y","a","b","c"]}',
    '{"l":["y","a","x","b","c"]}',
  ],
  [
    'a deletion that has shifted',
    list,
    (v) => v.l.splice(1, 1),
    (v) => v.l.unshift('y'),
    '{"l":["y","a","b","c"]}',
    '{"l":["y","a","c"]}',
  ],
  [
    'a filtered copy',
    list,
    (v) => (v.l = v.l.filter((x) => x !== 'b')),
    (v) => v.l.push('y'),
    '{"l":["a","b","c","y"]}',
    '{"l":["a","c","y"]}',
  ],
  [
    'a sorted copy',
    list,
    (v) => (v.l = v.l.toReversed()),
    (v) => v.l.push('y'),
    '{"l":["a","b","c","y"]}',
    '{"l":["c","b","a","y"]}',
  ],
  [
    'a spread copy',
    () => ({ o: { x: 0, y: 0 } }),
    (v) => (v.o = { ...v.o, x: 1 }),
    (v) => (v.o.y = 2),
    '{"o":{"x":0,"y":2}}',
    '{"o":{"x":1,"y":2}}',
  ],
  ['an addition', () => ({ n: 10 }), (v) => (v.n += 1), (v) => (v.n += 5), '{"n":15}', '{"n":16}'],
  [
    'a write that was overwritten',
    () => ({ x: 0 }),
    (v) => (v.x = 1),
    (v) => (v.x = 2),
    '{"x":2}',
    '{"x":2}',
  ],
])('Y6: undo and redo of %s', (_, value, mine, theirs, ...wanted) => {
  expect(undone(pair(value, { n: 'counter' }), mine, theirs)).toEqual(wanted);
});

test('Y6: an older step still works after a copy has been undone', () => {
  const [a, b] = pair(list);
  a.d.value.l.push('x');
  undone(
    [a, b],
    (v) => (v.l = v.l.slice(1)),
    (v) => v.l.push('y'),
  );
  a.history.undo();
  a.history.undo();
  converge(a, b);
  expect(b.d.value.l.join('')).toBe('abcy');
});

test.each(['item', 'agent'])('an %s that undo brings back has the edits made meanwhile', (kind) => {
  const [a, b] = pair(() => ({ l: [] }), { 'l.*.body': 'text' });
  a.d.value.l.push({ n: 0, body: 'x', tags: ['t'] });
  converge(a, b);
  const held = b.d.value.l[0];
  if (kind === 'item') a.d.value.l.pop();
  else a.network.removeAgent(a.d);
  Object.assign(held, { n: 1, body: 'xy' }).tags.push('u');
  converge(a, b);
  expect(b.network.getAgent('d')?.value.l[0]).toBeUndefined();
  a.history.undo();
  converge(a, b);
  expect(a.d.value.l).toEqual([{ n: 1, body: 'xy', tags: ['t', 'u'] }]);
  expect(b.network.getAgent('d').value.l[0]).toBe(held);
});

const deletions = {
  splice: (value) => value.l.splice(1, 1),
  copy: (value) => (value.l = value.l.toSpliced(1, 1)),
};
const doubleUndos = ['strings', 'objects'].flatMap((items) =>
  ['initial', 'inserted'].flatMap((source) =>
    Object.keys(deletions).flatMap((way) => ['at once', 'in turn'].map((when) => [source, items, way, when])),
  ),
);

test.each(doubleUndos)(
  'Y6: %s %s that two peers delete by %s and undo %s return once',
  (source, items, way, when) => {
    const all = () => [...'abcd'].map((id) => (items === 'strings' ? id : { id }));
    const [a, b] = pair(() => ({ l: source === 'initial' ? all() : [] }));
    if (source === 'inserted') a.d.value.l.push(...all());
    converge(a, b);
    const shown = () => (converge(a, b), b.d.value.l.map((item) => item.id ?? item).join(''));
    for (const each of [a, b, a, b]) deletions[way](each.d.value);
    expect(shown()).toBe('ad');
    for (const wanted of ['acd', 'abcd']) {
      a.history.undo();
      if (when === 'in turn') expect(shown()).toBe(wanted);
      b.history.undo();
      expect(shown()).toBe(wanted);
    }
    for (const each of [a, b]) each.history.redo();
    expect(shown()).toBe('acd');
  },
);

test('Y6: undo brings back an item though an equal one is in the list', () => {
  const [a, b] = pair(() => ({ l: ['x', 'x'] }));
  a.d.value.l.pop();
  b.d.value.l.push('x');
  converge(a, b);
  a.history.undo();
  converge(a, b);
  expect(b.d.value.l).toEqual(['x', 'x', 'x']);
});
