import { snapshot } from '@annette/core';
import { afterEach, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { converge, peersWith, send } from '../../test/replicas.ts';

afterEach(() => vi.restoreAllMocks());

const open = (value, options?) => peersWith(1, value, options)[0];
const meet = (p, server) =>
  [
    [p, server],
    [server, p],
    [p, server],
  ].forEach(([from, to]) => send(from, to));

function defaults() {
  const id = crypto.randomUUID();
  return {
    columns: [{ id, name: 'Todo', made: new Date() }],
    order: [id],
    byId: { [id]: { open: true } },
    cards: [],
  };
}

test('Y3: opening the application adds no second copy of random defaults, and the document stops growing', () => {
  const server = { doc: new Y.Doc() };
  const first = open(defaults);
  meet(first, server);
  for (let load = 0; load < 5; load++) {
    const p = open(defaults);
    meet(p, server);
    expect(snapshot(p.s)).toEqual(snapshot(first.s));
  }
  expect([...server.doc.getMap('annette').keys()].filter((key) => key[0] === 's')).toHaveLength(2);
});

test.each([
  ['edited', (s) => (s.columns[0].name = 'Mine')],
  ['referred to', (s) => s.cards.push({ column: s.order[0] })],
])('a default that is %s before the document arrives is kept, with all that shares its id', (_, edit) => {
  const server = { doc: new Y.Doc() };
  const [first, late] = [open(defaults), open(defaults)];
  meet(first, server);
  edit(late.s);
  const mine = snapshot(late.s);
  meet(late, server);
  converge(first, late);
  expect(first.s.columns).toContainEqual(mine.columns[0]);
  expect([first.s.order.length, Object.keys(first.s.byId).length]).toEqual([2, 2]);
});

test('a slow clock chooses no winner once the document has been heard from', () => {
  const options = { fields: { Doc: { best: 'lastWriteWins' } } };
  const server = { doc: new Y.Doc() };
  const first = open(() => ({ title: 'first', best: 0 }), options);
  meet(first, server);
  const stale = open(() => ({ title: 'first', best: 0 }), options);
  stale.s.best = 'stale';
  vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 1000);
  first.s.best = 'earlier';
  meet(first, server);
  vi.spyOn(Date, 'now').mockReturnValue(0);
  const slow = open(() => ({ title: 'slow', best: 0 }), options);
  meet(slow, server);
  slow.s.best = 'later';
  converge(first, slow, stale);
  expect(snapshot(first.s)).toEqual({ title: 'first', best: 'later' });
});

test('a default text with a time in it is there once, with what was typed in each copy', () => {
  const options = { fields: { Doc: { notes: 'text' } } };
  const [a, b] = [1, 2].map((day) => open(() => ({ notes: `Day ${day}` }), options));
  b.s.notes += '!';
  converge(a, b);
  expect([...a.s.notes].sort().join('')).toBe([...'Day 1!'].sort().join(''));
});

test.each([
  [{ Dok: { likes: 'counter' } }, 'Did you mean "Doc"?'],
  [{ Doc: { likse: 'counter' } }, 'Did you mean "likes"?'],
  [{ Doc: { 'cards.*.note': 'text' } }, 'nothing there has "note"'],
  [{ Board: 'text' }, 'no agent or atom has that name or id'],
  [{ d: { likes: 'counter', 'later.*.body': 'text' } }, undefined],
])('a key of fields that matches nothing is pointed out: %j', (fields, message) => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  open(() => ({ likes: 0, cards: [{ body: '' }], later: [] }), { fields }).s.likes++;
  expect(warn.mock.calls).toEqual(message ? [[expect.stringContaining(message)]] : []);
});
