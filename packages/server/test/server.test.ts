import { createPresence } from '@annette/sync';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { connect, file, scratch, silence, start, until } from './harness.ts';

test('it binds to loopback, carries edits and presence, and a plain Y.Doc reads the text', async () => {
  const { url, port } = await start();
  expect(url).toBe(`ws://127.0.0.1:${port}`);
  const [a, b, plain] = [connect(url), connect(url), connect(url, 'read', { doc: new Y.Doc() })];
  const [, seen] = [a, b].map(({ provider }, at) => createPresence(provider.awareness, { at }));
  a.value.notes = 'héllo 😀';
  for (const { value } of [a, b]) value.likes++;
  await until(() =>
    expect([b.value.likes, b.value.notes, seen.peers.value.get(a.doc.clientID)]).toEqual([
      2,
      'héllo 😀',
      { at: 0 },
    ]),
  );
  await until(() => expect(plain.doc.getText('annette/@board/.notes').toString()).toBe('héllo 😀'));
  a.leave();
  await until(() => expect(seen.peers.value.has(a.doc.clientID)).toBe(false));
});

test('a bad token and a read-only writer change nothing', async () => {
  const { database } = file();
  const server = await start({ database });
  const [writer, reader, ...strangers] = ['write', 'read', 'wrong', ''].map((token) =>
    connect(server.url, token),
  );
  for (const { value } of [reader, ...strangers]) value.cards.push('early');
  writer.value.likes = 1;
  await until(() =>
    expect([reader.value.likes, ...strangers.map(({ events }) => events[0])]).toEqual([
      1,
      'refused',
      'refused',
    ]),
  );
  for (const { value } of [reader, ...strangers]) value.cards.push('late');
  // Presence follows the edits on the same socket, so once it is here they have been handled.
  reader.provider.awareness.setLocalState({ done: true });
  await until(() =>
    expect(writer.provider.awareness.getStates().get(reader.doc.clientID)).toEqual({ done: true }),
  );
  expect([writer.value.cards, strangers[0].value.likes]).toEqual([[], 0]);
  await server.close();
  const later = connect((await start({ database })).url);
  await later.saved();
  expect(later.value).toEqual({ likes: 1, notes: '', cards: [] });
});

test('authorize decides for each document', async () => {
  const { url } = await start({ authorize: async (token, name) => (token === name ? 'write' : 'none') });
  const [own, other] = [connect(url, 'ada', undefined, 'ada'), connect(url, 'ada', undefined, 'bob')];
  await own.saved();
  await until(() => expect(other.events).toEqual(['refused']));
});

test.each([
  [
    'a table that is missing',
    'alter table annette_updates_v1 rename to away',
    'alter table away rename to annette_updates_v1',
  ],
  [
    'a damaged row',
    `insert into annette_updates_v1 values (999, 'room', x'0909')`,
    'delete from annette_updates_v1 where id = 999',
  ],
])('when loading fails on %s, nothing is served or saved until it is mended', async (_, damage, mend) => {
  const log = silence();
  const { database, sql } = file();
  const first = await start({ database });
  const a = connect(first.url);
  a.value.cards.push('kept');
  await a.saved();
  a.leave();
  await first.close();

  const { url } = await start({ database });
  sql(damage);
  const [b, c] = [connect(url), connect(url)];
  b.value.likes = 1;
  await until(() => expect([b, c].map(({ events }) => events.includes(1013))).toEqual([true, true]));
  expect([b.provider.isSynced, c.value.likes, log.mock.calls.join()]).toEqual([
    false,
    0,
    expect.stringContaining('Cannot load "room"'),
  ]);
  sql(mend);
  await until(() => expect(c.value).toEqual({ likes: 1, notes: '', cards: ['kept'] }));
});

test('an edit that cannot be stored is neither passed on nor acknowledged, and is sent again', async () => {
  silence();
  const { database, sql } = file();
  const { url } = await start({ database });
  const [a, b] = [connect(url), connect(url, 'read')];
  await a.saved();
  sql(`create trigger full before insert on annette_updates_v1 begin select raise(fail, 'disk full'); end`);
  a.value.likes = 1;
  await until(() => expect(a.events).toContain(1013));
  expect(b.value.likes).toBe(0);
  sql('drop trigger full');
  await until(() => expect(b.value.likes).toBe(1));
});

test('many rows are merged into one', async () => {
  const { database, sql } = file();
  const server = await start({ database });
  const a = connect(server.url);
  await a.saved();
  for (let at = 0; at < 150; at++) a.value.cards.push(at);
  await a.saved();
  await server.close();
  expect(sql('select id from annette_updates_v1')).toHaveLength(1);
  const later = connect((await start({ database })).url);
  await until(() => expect(later.value.cards).toEqual(a.value.cards));
});

test('wrong settings are named', async () => {
  const { port } = await start();
  await expect(start({ port })).rejects.toThrow('EADDRINUSE');
  await expect(start({ token: '' })).rejects.toThrow('needs a token');
  await expect(start({ readToken: 'write' })).rejects.toThrow('must differ');
  await expect(start({ database: 'mysql://127.0.0.1/x' })).rejects.toThrow('postgres:// URL');
  await expect(start({ database: join(scratch(), 'no/such.sqlite') })).rejects.toThrow(
    'Cannot open the SQLite file',
  );
  await expect(start({ redisUrl: 'localhost' })).rejects.toThrow('must start with redis://');
});
