import { Agent, effect, Network, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { enableMapSet, freeze, produce } from 'immer';
import { inspect, isDeepStrictEqual } from 'node:util';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { render, write } from '../test/render.jsx';
import { edit, reactiveComponent, useAgent } from './index.ts';

enableMapSet();

function setUp(more = {}) {
  const doc = Agent('Doc', { n: 0, item: { k: 1, tags: ['a'] }, list: [{ id: 1 }, { id: 2 }], ...more });
  const history = Network('app', [doc]).registerPlugin(undoRedo());
  return { doc, history, first: snapshot(doc.value) };
}

test.each([
  ['Object.freeze', (value) => [value, value.item, value.list].forEach(Object.freeze)],
  ['Object.seal', (value) => [value, value.item, value.list].forEach(Object.seal)],
  ["Immer's base", (value) => produce(value, (draft) => void draft.n++)],
  ["Immer's untouched base", (value) => produce(value, () => {})],
  ["Immer's draft", (value) => produce({}, (draft) => void (draft.x = value.item))],
  ["Immer's nested draft", (value) => produce({ a: {} }, (draft) => void (draft.a.x = [value.list]))],
  ["Immer's deep freeze", (value) => freeze(value, true)],
])('after %s the state is unchanged, and takes every write and its undo', (_, use) => {
  const { doc, history, first } = setUp({ map: new Map([[1, { v: 1 }]]), set: new Set([1]) });
  let shown;
  const stop = effect(() => void (shown = JSON.stringify([doc.value.item, doc.value.list])));
  use(doc.value);
  use(doc.value);
  expect([snapshot(doc.value) === first, history.canUndo()]).toEqual([true, false]);
  const { item, list, map, set } = doc.value;
  item.extra = 1;
  delete item.k;
  item.tags.push('b');
  list.shift();
  map.get(1).v++;
  map.set(2, {});
  set.clear();
  expect([shown, list.length, map.size, set.size]).toEqual([
    '[{"tags":["a","b"],"extra":1},[{"id":2}]]',
    1,
    2,
    0,
  ]);
  while (history.undo());
  expect(snapshot(doc.value)).toEqual(first);
  stop();
});

test("Immer's result is right, and storing it keeps the state writable and its untouched parts the same", () => {
  const idle = Object.freeze({ status: 'idle' });
  const { doc, history, first } = setUp({ idle });
  const next = produce(doc.value, (draft) => void draft.list.push({ id: 3 }));
  expect(next).toEqual({ ...first, list: [...first.list, { id: 3 }] });
  doc.value = next;
  expect([snapshot(doc.value).item, doc.value.idle === idle]).toEqual([first.item, true]);
  doc.value.n++;
  doc.value.list[2].id = 4;
  doc.value.list.push({ id: 5 });
  doc.value.item.k++;
  expect([doc.value.list.map(({ id }) => id), history.getHistory().past.length]).toEqual([[1, 2, 4, 5], 5]);
  while (history.undo());
  expect(snapshot(doc.value)).toEqual(first);
});

test("what is written after storing Immer's result is saved", async () => {
  const storage = memoryStorage();
  function open() {
    const doc = Agent('Doc', { item: { k: 1 }, list: [{ id: 1 }, { id: 2 }] }, undefined, { id: 'doc' });
    return { doc, kept: Network('app', [doc]).registerPlugin(persist({ key: 'app', storage })) };
  }
  const { doc, kept } = open();
  const { item } = doc.value;
  doc.value = produce(doc.value, (draft) => void (draft.list[0].id = 7));
  await kept.flush();
  item.k++;
  for (const row of doc.value.list) row.id++;
  await kept.flush();
  expect(snapshot(open().doc.value)).toEqual({ item: { k: 2 }, list: [{ id: 8 }, { id: 3 }] });
});

test('an object that was held while it was frozen still reads and writes the state', () => {
  const { doc } = setUp();
  const { item, list } = doc.value;
  const [row] = list;
  freeze(doc.value, true);
  const seen = [];
  const stop = effect(() => void seen.push(item.k));
  doc.value.item.k = 2;
  item.k++;
  item.tags.push('b');
  list.reverse();
  doc.value.picked = row;
  expect([seen, item.tags.length, list[0].id]).toEqual([[1, 2, 3], 2, 2]);
  expect([doc.value.list.indexOf(row), doc.value.picked === doc.value.list[1]]).toEqual([1, true]);
  expect([Object.isFrozen(item), snapshot(item)]).toEqual([true, { k: 3, tags: ['a', 'b'] }]);
  stop();
});

test('a frozen object that is given new keys stores them, and refuses to misreport them', () => {
  const { doc } = setUp();
  const [item, list] = [doc.value.item, doc.value.list].map(Object.freeze);
  item.extra = 1;
  list.push({ id: 3 });
  list.push({ id: 4 });
  expect([doc.value.item.extra, item.extra, list.map(({ id }) => id)]).toEqual([1, 1, [1, 2, 3, 4]]);
  for (const use of [() => Object.keys(item), () => list.length, () => delete item.k])
    expect(use).toThrow(/was frozen.*Read it from its agent/);
  expect(doc.value.item.k).toBe(1);
});

test('a frozen list that the state has outgrown keeps its items, says so, and takes no write', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { doc } = setUp();
  const { list } = produce(doc.value, (draft) => void draft.n++);
  doc.value.list.shift();
  expect([JSON.stringify(list), list.map(({ id }) => id)]).toEqual(['[{"id":1},{"id":2}]', [1, 2]]);
  expect(() => list.splice(0, 1)).toThrow(/was frozen/);
  expect([snapshot(doc.value.list), warn.mock.calls.length]).toEqual([[{ id: 2 }], 1]);
  warn.mockRestore();
});

test('a deep freeze ends on cycles, and on sharing within sharing', () => {
  const tree = { children: [] };
  tree.children.push({ parent: tree });
  const shared = Array.from({ length: 60 }).reduce((inner) => ({ a: inner, b: inner }), {});
  const { doc } = setUp({ tree, shared });
  const deepFreeze = (value) => {
    for (const key of Object.keys(Object.freeze(value)))
      if (!Object.isFrozen(value[key])) deepFreeze(value[key]);
  };
  produce(doc.value, (draft) => void draft.n++);
  deepFreeze(doc.value);
  expect(doc.value.tree.children[0].parent).toBe(doc.value.tree);
});

test('a tracked value, frozen or not, prints and compares as its plain data does', () => {
  const { doc, first } = setUp();
  expect([inspect(doc.value), inspect(doc.value.list)]).toEqual([inspect(first), inspect(first.list)]);
  const frozen = freeze(doc.value, true);
  expect([doc.value, frozen].map((value) => isDeepStrictEqual(value, first))).toEqual([true, true]);
  expect(inspect(frozen)).toBe(inspect(first));
});

test('a tracked style that React itself freezes stays writable', () => {
  const shape = Agent('Shape', { style: { color: 'red' } });
  const { style } = shape.value;
  const Follower = () => <i style={useAgent(shape).style} />;
  const { container } = render([<p key="1" style={style} />, <Follower key="2" />]);
  expect([Object.isFrozen(style), container.firstChild.style.color]).toEqual([true, 'red']);
  write(() => (style.color = 'blue'));
  write(() => (shape.value.style.display = 'block'));
  expect(container.lastChild.style.cssText).toBe('color: blue; display: block;');
});

test('a tracked component is given a style as it is, and can write to it', () => {
  const shape = Agent('Shape', { style: { color: 'red' } });
  const Swatch = reactiveComponent(({ style }) => <p style={style} onClick={() => (style.color = 'blue')} />);
  const View = reactiveComponent(() => <Swatch style={shape.value.style} />);
  const { container } = render(<View />);
  write(() => container.firstChild.click());
  expect(container.firstChild.style.color).toBe('blue');
});

test('a tracked component follows a style in any prop, and in a portal', () => {
  const shape = Agent('Shape', { style: { color: 'red' } });
  const outside = document.createElement('div');
  const Frame = ({ icon }) => icon;
  const View = reactiveComponent(() => (
    <>
      <Frame icon={<i style={shape.value.style} />} />
      {createPortal(<b style={shape.value.style} />, outside)}
    </>
  ));
  const { container } = render(<View />);
  write(() => (shape.value.style.color = 'blue'));
  expect([container, outside].map(({ firstChild }) => firstChild.style.color)).toEqual(['blue', 'blue']);
});

test("Immer's result can be pushed or nested, and a frozen object edited", () => {
  const { doc } = setUp();
  const { item } = doc.value;
  const next = () => produce(doc.value.item, (draft) => void draft.k++);
  doc.value.list.push(next(), { inner: next() });
  doc.value.list[2].k++;
  doc.value.list[3].inner.k += 2;
  edit(Object.freeze(item), (own) => own.k--);
  expect([doc.value.list[2].k, doc.value.list[3].inner.k, doc.value.item.k]).toEqual([3, 4, 0]);
});
