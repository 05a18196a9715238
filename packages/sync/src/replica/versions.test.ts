import { snapshot } from '@annette/core';
import { expect, test } from 'vitest';
import { converge, peer, peersWith, send } from '../../test/replicas.ts';
import { compactDocument } from '../index.ts';

const fields = { Doc: { cents: 'counter', notes: 'text', memo: 'text', name: 'text' } };
const migrations = {
  1: ({ d: { list, cents, notes, name, ...rest } }) => ({
    d: {
      ...rest,
      todos: list.map((text) => ({ text })),
      cents: cents * 100,
      memo: notes,
      name: name.toUpperCase(),
    },
  }),
  2({ d }) {
    for (const row of d.rows) row.id = crypto.randomUUID();
  },
};
const defaults = [
  () => ({ list: ['tea'], cents: 0, notes: '', name: '', rows: [] }),
  () => ({ todos: [{ text: 'tea' }], cents: 0, memo: '', name: '', rows: [], added: true }),
];

function open(version, from?) {
  const steps = Object.fromEntries(Object.entries(migrations).slice(0, version));
  const [p] = peersWith(1, defaults[Math.min(version, 1)], { fields, version, migrations: steps });
  if (from) send(from, p);
  return p;
}

function old() {
  const p = open(0);
  Object.assign(p.s, { cents: 5, notes: 'note', name: 'ada' }).list.push('milk');
  p.s.rows.push({ n: 0 });
  return p;
}
const texts = ({ s }) => s.todos.map(({ text }) => text);

test("Y10: a migration that two clients run at once takes effect once, and overwrites neither's edits", () => {
  const first = old();
  const a = open(1, first);
  a.s.todos[1].done = true;
  a.s.cents++;
  a.s.name += '!';
  first.s.list.push('eggs');
  const b = open(1, first);
  converge(a, b);
  expect(snapshot(b.s)).toEqual({
    todos: [{ text: 'tea' }, { text: 'milk', done: true }, { text: 'eggs' }],
    cents: 501,
    memo: 'note',
    name: 'ADA!',
    rows: [{ n: 0 }],
    added: true,
  });
});

test('Y10: an outdated client is told once, goes on, and has its edits migrated', () => {
  const first = old();
  const a = open(1, first);
  a.s.todos.push({ text: 'new' });
  send(a, first);
  first.s.list.splice(0, 1, 'jam');
  first.s.cents++;
  first.s.notes += 's';
  first.s.rows[0].n++;
  send(first, a);
  send(a, first);
  expect([first.errors.map(({ code }) => code), snapshot(first.s.list)]).toEqual([
    ['newer-version'],
    ['jam', 'milk'],
  ]);
  expect([texts(a).sort(), a.s.cents, a.s.memo, a.s.rows[0].n]).toEqual([
    ['jam', 'milk', 'new'],
    600,
    'notes',
    1,
  ]);
});

test('a text that is only renamed keeps its formatting, and ids that a migration makes up stay', () => {
  const first = old();
  first.replica.getText(first.d, ['notes']).format(0, 4, { bold: true });
  const a = open(2, first);
  const { id } = a.s.rows[0];
  first.s.cents++;
  send(first, a);
  expect([a.s.rows[0].id, a.s.cents]).toEqual([id, 600]);
  expect(a.replica.getText(a.d, ['memo']).toDelta()).toEqual([
    { insert: 'note', attributes: { bold: true } },
  ]);
});

test('versions are passed one after another, and a compacted document is not migrated again', () => {
  const first = old();
  const middle = open(1, first);
  middle.s.rows.push({ n: 1 });
  const last = open(2, middle);
  first.s.list.pop();
  send(first, last);
  expect([texts(last), last.s.rows.map(({ id }) => typeof id)]).toEqual([['tea'], ['string', 'string']]);
  expect(snapshot(open(2, { doc: compactDocument(last.doc) }).s)).toEqual(snapshot(last.s));
});

test('a migration that throws is named, and leaves the document alone', () => {
  const first = old();
  const a = peer(undefined, { migrations: { 1: () => JSON.parse('') } });
  send(first, a);
  expect([a.errors.map(({ code }) => code), a.network.getAllAgents()]).toEqual([['migration-failed'], []]);
  expect(() => peer(undefined, { version: 1.5 })).toThrow('A version is a whole number');
});

test('the items of a list that is renamed and mapped stay the same when an outdated client edits them', () => {
  const first = old();
  const upgraded = open(1, first);
  upgraded.s.todos[1].done = true;
  first.s.list[1] = 'oat milk';
  send(first, upgraded);
  expect(snapshot(upgraded.s.todos)).toEqual([{ text: 'tea' }, { text: 'oat milk', done: true }]);
});
