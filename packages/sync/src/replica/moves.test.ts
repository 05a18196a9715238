import { snapshot } from '@annette/core';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { converge, peersWith, randomFrom, send } from '../../test/replicas.ts';

const fields = { Doc: { '*.*.body': 'text', 'votes.*': 'counter', 'stats.n': 'counter', 'notes.*': 'text' } };
const card = (id) => ({ id, body: 'hi' });

function board(source, item = card) {
  const all = peersWith(3, () => ({ todo: source === 'initial' ? [item('a'), item('b')] : [], done: [] }), {
    fields,
  });
  if (source === 'inserted') all[0].s.todo.push(item('a'), item('b'));
  converge(...all);
  return all;
}

const ways = {
  'two splices': ({ s }) => s.done.push(s.todo.shift()),
  'an insertion, then a removal': ({ s }) => (s.done.push(s.todo[0]), s.todo.shift()),
  'one transaction': ({ s, network }) => network.transaction(() => s.done.push(s.todo.shift())),
  'new arrays': ({ d }) => (d.value = { todo: d.value.todo.slice(1), done: d.value.todo.slice(0, 1) }),
};

describe.each(['initial', 'inserted'].flatMap((source) => Object.keys(ways).map((way) => [source, way])))(
  'Y4: an %s item that is moved to another list by %s',
  (source, way) => {
    const move = ways[way];

    test('by two users is there once, with the edits and the editor of a third', () => {
      const [a, b, c] = board(source);
      const [held, editor] = [c.s.todo[0], c.replica.getText(c.d, ['todo', 0, 'body'])];
      for (const each of [a, b]) move(each);
      held.seen = true;
      converge(a, b, c);
      editor.insert(2, '!');
      converge(a, b, c);
      expect(snapshot(a.d.value)).toEqual({
        todo: [card('b')],
        done: [{ id: 'a', body: 'hi!', seen: true }],
      });
      expect(c.s.done[0]).toBe(held);
    });

    test.each([card, String])('stays deleted if another deletes it: %#', (item) => {
      const [a, b] = board(source, item);
      move(a);
      b.s.todo.shift();
      converge(a, b);
      expect(snapshot(a.d.value)).toEqual({ todo: [item('b')], done: [] });
    });

    test('goes back on undo, with the edit that followed it', () => {
      const [a, b] = board(source);
      const group = a.history.group();
      move(a);
      group.commit();
      converge(a, b);
      b.s.done[0].body += '!';
      converge(a, b);
      a.history.undo();
      converge(a, b);
      expect(snapshot(b.s)).toEqual({ todo: [{ id: 'a', body: 'hi!' }, card('b')], done: [] });
    });
  },
);

test.each(['words', 'cards'].flatMap((kind) => [true, false].map((whole) => [kind, whole])))(
  'swaps of %s only reorder, in a transaction: %s',
  (kind, whole) => {
    const [a, b] = peersWith(2, () => [...'abc'].map(kind === 'words' ? String : card));
    [a, b].forEach(({ s, network }, at) => {
      const swap = () => ([s[at], s[at + 1]] = [s[at + 1], s[at]]);
      if (whole) network.transaction(swap);
      else swap();
    });
    converge(a, b);
    expect(a.s.map((each) => each.id ?? each).sort()).toEqual([...'abc']);
  },
);

test('an item that is put in a new column, or taken from a deleted one, is still itself', () => {
  const [a, b] = peersWith(2, () => ({ columns: [] }));
  a.s.columns.push({ cards: [card('a')] });
  converge(a, b);
  a.network.transaction(() => a.s.columns.push({ name: 'new', cards: [...a.s.columns.pop().cards] }));
  b.s.columns[0].cards[0].seen = true;
  converge(a, b);
  expect(snapshot(b.s.columns)).toEqual([{ name: 'new', cards: [{ ...card('a'), seen: true }] }]);
});

test('a removal and an insertion are no edit', () => {
  const [a, b] = peersWith(2, () => [{ task: 'old' }]);
  a.network.transaction(() => (a.s.shift(), a.s.push({ task: 'new' })));
  b.s.shift();
  converge(a, b);
  expect(b.s).toEqual([{ task: 'new' }]);
});

test('a counter or a text that is made again starts again', () => {
  const [a, b] = peersWith(2, () => ({ votes: { x: 3 }, stats: { n: 0 }, notes: { k: 'hello' } }), {
    fields,
  });
  a.s.votes.x += 10;
  a.s.stats.n += 10;
  a.s.notes.k += '!';
  delete a.s.votes.x;
  delete a.s.stats;
  delete a.s.notes.k;
  converge(a, b);
  for (const [{ s }, word] of [
    [a, 'help'],
    [b, 'hero'],
  ]) {
    s.votes.x = 1;
    s.stats = { n: 1 };
    s.notes.k = word;
  }
  converge(a, b);
  expect([a.s.votes.x, a.s.stats.n]).toEqual([2, 2]);
  expect(['helphero', 'herohelp']).toContain(a.s.notes.k);
});

test('Y4: moves in a tree never make a cycle, and never lose or double a node', () => {
  const nodesIn = (list) => list.flatMap((node) => [node, ...nodesIn(node.children)]);
  let overruled = 0;
  for (let seed = 0; seed < 40; seed++) {
    const random = randomFrom(seed);
    const all = peersWith(3, () => [0, 1, 2].map((id) => ({ id, children: [] })));
    all[0].s.push({ id: 3, children: [{ id: 4, children: [] }] });
    converge(...all);
    for (let turn = 0; turn < 30; turn++) {
      const p = all[random(3)];
      const lists = [p.s, ...nodesIn(p.s).map(({ children }) => children)];
      const from = lists.filter((list) => list.length).at(-random(2));
      const targets = lists.filter((list) => !nodesIn([from[0]]).some(({ children }) => children === list));
      const move = () => targets[random(targets.length)].push(from.shift());
      if (!random(4)) send(p, all[random(3)]);
      else if (random(2)) p.network.transaction(move);
      else move();
      overruled += p.replica.context.tree.placement.overruled.size;
    }
    converge(...all);
    expect(
      nodesIn(all[0].s)
        .map(({ id }) => id)
        .sort(),
      `seed ${seed}`,
    ).toEqual([0, 1, 2, 3, 4]);
  }
  expect(overruled).toBeGreaterThan(0);
});

test.each([
  ['the middle', (length) => length >> 1],
  ['the second place', () => 1],
  ['the last but one', (length) => length - 1],
])('positions stay small when two users take turns to insert at %s', (_, indexIn) => {
  const [a, b] = peersWith(2, () => [-1, -2]);
  for (const [from, to] of [
    [a, b],
    [b, a],
  ])
    from.doc.on('update', (update) => Y.applyUpdate(to.doc, update));
  converge(a, b);
  const wanted = [-1, -2];
  for (let n = 0; n < 2000; n++)
    for (const list of [[a, b][n % 2].s, wanted]) list.splice(indexIn(list.length), 0, n);
  converge(a, b);
  expect(snapshot(a.s)).toEqual(wanted);
  expect(Y.encodeStateAsUpdate(a.doc).length / 2000).toBeLessThan(200);
});

test('Y4: a copy that a later change of the task puts in another list is the same item', () => {
  const [a, b] = peersWith(2, () => ({ todo: [], done: [] }));
  a.s.todo.push({ id: 1, title: '' });
  converge(a, b);
  b.s.todo[0].title = 'theirs';
  for (const { s } of [a, b]) {
    const card = s.todo.shift();
    s.done.push({ ...card });
  }
  converge(a, b);
  expect(snapshot(a.s)).toEqual({ todo: [], done: [{ id: 1, title: 'theirs' }] });
});
