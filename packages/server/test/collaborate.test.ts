import { Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { collaborate } from '@annette/sync/client';
import { SignJWT } from 'jose';
import { once } from 'node:events';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import WebSocket from 'ws';
import { signedTokens, signToken } from '../src/index.ts';
import { connect, file, silence, start, until } from './harness.ts';

function client({ url }, options = {}, plugins = []) {
  const agent = Agent('Board', { likes: 0, cards: [] }, undefined, { id: 'board' });
  const [network, errors] = [Network('app', [agent]), []];
  for (const plugin of plugins) network.registerPlugin(plugin);
  const fields = { Board: { likes: 'counter' } };
  const onError = (error) => errors.push(error.code);
  const room = network.registerPlugin(
    collaborate({ url, name: 'room', token: 'write', fields, onError, ...options }),
  );
  onTestFinished(() => network.dispose());
  const saved = () =>
    until(() => expect([room.status.value, room.unsynced.value]).toEqual(['connected', false]));
  return { s: agent.value, network, room, errors, saved };
}

test('two clients share edits and presence, go offline, and return', async () => {
  const server = await start();
  const [a, b] = ['Ada', 'Bo'].map((name) => client(server, { presence: { name } }));
  expect(a.room.status.value).toBe('connecting');
  await Promise.all([a.room.ready, b.room.ready]);
  await until(() => expect([...a.room.presence.peers.value.values()]).toEqual([{ name: 'Bo' }]));
  await b.saved();
  b.room.disconnect();
  for (const { s } of [a, b]) s.likes++;
  await a.saved();
  expect([b.room.status.value, b.room.unsynced.value, b.s.likes]).toEqual(['disconnected', true, 1]);
  await until(() => expect(a.room.presence.peers.value.size).toBe(0));
  b.room.connect();
  await until(() => expect([a.s.likes, b.s.likes, a.room.presence.peers.value.size]).toEqual([2, 2, 1]));
  await until(() => expect(b.room.presence.peers.value.size).toBe(1));
  b.network.dispose();
  await until(() => expect(a.room.presence.peers.value.size).toBe(0));
  expect([a.errors, b.errors]).toEqual([[], []]);
  expect(b.room.connect).toThrow('has ended');
});

test('an offline edit survives a reload, and the restart of the server', async () => {
  const [{ database }, storage] = [file(), memoryStorage()];
  const server = await start({ database });
  const saving = persist({ key: 'app', storage });
  const first = client(server, {}, [saving]);
  await first.saved();
  await server.close();
  first.s.cards.push('offline');
  await saving.flush();
  first.network.dispose();
  const again = client(server, {}, [persist({ key: 'app', storage })]);
  await start({ database, port: server.port });
  await again.saved();
  const other = client(server);
  await other.room.ready;
  expect(other.s.cards).toEqual(['offline']);
});

test('a reader sends nothing, and its writes are refused', async () => {
  const server = await start();
  const sent = vi.spyOn(WebSocket.prototype, 'send');
  onTestFinished(() => sent.mockRestore());
  const reader = client(server, { token: 'read' });
  await reader.room.ready;
  expect([reader.room.readOnly.value, reader.room.unsynced.value]).toEqual([true, false]);
  expect(sent.mock.calls.filter(([data]) => Buffer.from(data).includes('Board'))).toEqual([]);
  expect(() => reader.s.cards.push('no')).toThrow('may only read "room"');
  reader.network.addAgent(Agent('Late', 0, undefined, { id: 'late' }));
  client(server).s.likes++;
  await until(() => expect(reader.s).toEqual({ likes: 1, cards: [] }));
});

test("a reader's editor cannot write to a text until it is promoted", async () => {
  let access = 'read';
  const server = await start({ authorize: (token) => (token === 'write' ? token : access) });
  const [writer, reader] = [client(server), client(server, { token: 'guest' })];
  const [theirs, mine] = [writer, reader].map(({ network }) =>
    network.state('page', { text: 'hello' }, { fields: { text: 'text' } }),
  );
  await Promise.all([writer.saved(), reader.room.ready]);
  const text = reader.room.getText(mine, ['text']);
  expect(() => text.insert(0, 'X')).toThrow('may only read');
  expect(() => text.applyDelta([{ delete: 2 }])).toThrow('may only read');
  expect([mine.value.text, String(text), reader.room.unsynced.value]).toEqual(['hello', 'hello', false]);
  access = 'write';
  await server.reauthorize();
  await until(() => expect(reader.room.readOnly.value).toBe(false));
  text.insert(5, '!');
  await until(() => expect(theirs.value.text).toBe('hello!'));
});

test('a reader is told of edits that an earlier run made offline', async () => {
  const [server, storage] = [await start(), memoryStorage()];
  await client(server).saved();
  const visit = async (edit) => {
    const saving = persist({ key: 'k', storage });
    const { s, room, errors, network } = client(server, { token: 'read', connect: !edit }, [saving]);
    await (edit ? edit(s) : room.ready);
    const seen = [room.unsynced.value, errors];
    await saving.flush().then(() => network.dispose());
    return seen;
  };
  expect([await visit(), await visit()]).toEqual([
    [false, []],
    [false, []],
  ]);
  await visit((s) => s.cards.push('offline'));
  expect(await visit()).toEqual([true, ['read-only']]);
});

test('a refused token is said once, and a token function that throws is asked again', async () => {
  const server = await start();
  const tokens = [() => JSON.parse(''), () => 'wrong', () => 'write'];
  const a = client(server, { token: async () => tokens.shift()() });
  await expect(a.room.ready).rejects.toThrow('refused the token');
  expect([a.room.status.value, a.errors]).toEqual(['denied', ['connection-failed', 'access-denied']]);
  a.room.connect();
  await a.saved();
  expect(() => collaborate({ url: 'localhost', name: 'x' })).toThrow('starts with ws://');
});

test('an outdated client is told so, and its edits are migrated', async () => {
  const server = await start();
  const old = client(server, { version: 0 });
  await old.saved();
  const next = client(server, { migrations: { 1: ({ board }) => void (board.likes *= 10) } });
  await until(() => expect(old.room.outdated.value).toBe(true));
  old.s.likes++;
  await until(() => expect(next.s.likes).toBe(10));
});

describe('rights', () => {
  const secret = 'a secret of thirty-two characters';

  test('a signed token gives rights by document, and must be whole and current', async () => {
    const token = await signToken({
      secret,
      documents: { 'team/*': 'read', 'team/a*': 'write', 'team/all': 'none' },
    });
    const ask = async (given, name) =>
      ((answer) => answer.access ?? answer)(await signedTokens(secret)(given, name));
    expect(await Promise.all(['team/b', 'team/a1', 'team/all', 'x'].map((name) => ask(token, name)))).toEqual(
      ['read', 'write', 'none', 'none'],
    );
    const documents = { x: 'write' };
    const bad = [
      await signToken({ secret, documents, expiresIn: -5 }),
      await signToken({ secret: secret.toUpperCase(), documents }),
      await new SignJWT({ documents }).setProtectedHeader({ alg: 'HS256' }).sign(Buffer.from(secret)),
      'nonsense',
    ];
    expect(await Promise.all(bad.map((each) => ask(each, 'x')))).toEqual(['none', 'none', 'none', 'none']);
    await expect(signToken({ secret: 'short', documents })).rejects.toThrow('at least 32');
  });

  test('a client whose token expires is asked for another', async () => {
    const server = await start({ token: undefined, secret });
    const token = vi.fn(() =>
      signToken({ secret, documents: { room: 'write' }, expiresIn: token.mock.calls.length > 1 ? '1h' : 4 }),
    );
    const a = client(server, { token });
    await until(() => expect(token).toHaveBeenCalledTimes(2));
    a.s.likes++;
    await a.saved();
  });

  test('they can be cut, and ended, for a client that is connected', async () => {
    let access = 'write';
    const server = await start({ authorize: (token) => (token === 'other' ? 'write' : access) });
    const [a, b] = [client(server), connect(server.url, 'other')];
    await Promise.all([a.saved(), b.saved()]);
    access = 'read';
    await server.reauthorize('room');
    await until(() => expect(a.room.readOnly.value).toBe(true));
    access = 'none';
    await server.reauthorize();
    await until(() => expect(a.room.status.value).toBe('denied'));
    expect(b.events).toEqual([]);
  });

  test('an authorize that throws means try again', async () => {
    silence();
    const authorize = vi.fn(() => 'write').mockRejectedValueOnce(new Error('The user store is down'));
    const a = connect((await start({ authorize })).url);
    await a.saved();
    expect(a.events).toEqual([1013]);
  });
});

test('while a document cannot be loaded, a provider makes one attempt at a time', async () => {
  silence();
  const { database, sql } = file();
  const { url } = await start({ database });
  sql('drop table annette_updates_v1');
  const a = connect(url);
  const socket = a.provider.configuration.websocketProvider;
  const loops = vi.spyOn(socket, 'connect');
  await until(() => expect(a.events.length).toBeGreaterThan(8));
  expect(socket.identifier).toBeLessThanOrEqual(loops.mock.calls.length + 1);
});

describe('limits', () => {
  test('a message that is too large is refused, and the edit is kept', async () => {
    silence();
    const a = client(await start({ limits: { messageSize: 2000 } }));
    await a.saved();
    a.s.cards.push('x'.repeat(3000));
    await until(() => expect(a.errors).toContain('over-limit'));
    expect([a.s.cards.length, a.room.unsynced.value]).toEqual([1, true]);
  });

  test('a client that sends too fast is cut off, and sends it all at once when it is back', async () => {
    const server = await start({ limits: { messageRate: 5 } });
    const a = client(server);
    await a.saved();
    for (let count = 0; count < 2000; count++) await a.s.likes++;
    await a.saved();
    const b = client(server);
    await b.room.ready;
    expect([a.errors, b.s.likes]).toEqual([['over-limit'], 2000]);
  });

  test('a loop of writes is sent as a few messages, before any disconnection', async () => {
    const server = await start({ limits: { messageRate: 20 } });
    const [a, b] = [client(server), client(server)];
    await a.saved();
    for (let count = 0; count < 2000; count++) a.s.likes++;
    a.room.disconnect();
    await until(() => expect(b.s.likes).toBe(2000));
    expect(a.errors).toEqual([]);
  });

  test.each(['messageSize', 'documentSize'])(
    'undoing a paste past the %s lets later edits through',
    async (limit) => {
      silence();
      const server = await start({ limits: { [limit]: 5000 } });
      const [a, b] = [client(server), client(server)];
      const history = a.network.registerPlugin(undoRedo());
      const [mine, theirs] = [a, b].map(({ network }) =>
        network.state('page', { text: '' }, { fields: { text: 'text' } }),
      );
      await a.saved();
      mine.value.text = 'x'.repeat(9000);
      await until(() => expect(a.errors).toContain('over-limit'));
      history.undo();
      mine.value.text = 'short';
      await a.saved();
      await until(() => expect(theirs.value.text).toBe('short'));
    },
  );

  test('a full document takes no more, and is still read', async () => {
    const server = await start({ limits: { documentSize: 5000 } });
    const a = client(server);
    await a.saved();
    a.s.cards.push('fits');
    a.s.cards.push('x'.repeat(6000));
    await until(() => expect(a.errors).toEqual(['over-limit']));
    const b = client(server, { token: 'read' });
    await until(() => expect(b.s.cards).toEqual(['fits']));
    expect(a.room.unsynced.value).toBe(true);
    await expect(start({ limits: { size: 1 } })).rejects.toThrow('no limit "size"');
  });

  test('what is no message closes the socket', async () => {
    const socket = new WebSocket((await start()).url);
    await once(socket, 'open');
    socket.send(Buffer.from([200]));
    expect((await once(socket, 'close'))[0]).toBe(1008);
  });
});

test.each(['before', 'after'])(
  'one key of a storage, registered %s, keeps two documents apart',
  async (order) => {
    const [server, storage] = [await start(), memoryStorage()];
    async function visit(name, card, connect) {
      const saving = persist({ key: 'app', storage });
      const user = client(server, { name, connect }, order === 'before' ? [saving] : []);
      if (order === 'after') user.network.registerPlugin(saving);
      user.s.cards.push(card);
      if (connect) await user.saved();
      await saving.flush();
      const cards = [...user.s.cards];
      user.network.dispose();
      return cards;
    }
    await visit('one', 'offline in one', false);
    expect(await visit('two', 'in two', true)).toEqual(['in two']);
    expect(await visit('one', 'back in one', true)).toEqual(['offline in one', 'back in one']);
  },
);

test("a reader shows the writers' defaults and not its own, and can add no agent", async () => {
  const server = await start();
  const [reader, writer] = ['read', 'write'].map((token) => client(server, { token, connect: false }));
  const lists = [reader, writer].map(({ network }, at) => network.state('list', [`default ${at}`]));
  for (const { room } of [reader, writer]) await (room.connect(), room.ready);
  await until(() => expect(lists.map(({ value }) => [...value])).toEqual([['default 1'], ['default 1']]));
  expect(() => reader.network.addAgent(Agent('Card', 0))).toThrow('may only read');
});

test('a client whose migration throws disconnects, and does not claim to be in sync', async () => {
  const server = await start();
  await client(server, { version: 0 }).saved();
  const { room, errors } = client(server, { migrations: { 1: () => JSON.parse('') } });
  await until(() =>
    expect([room.status.value, room.unsynced.value, errors]).toEqual([
      'disconnected',
      true,
      ['migration-failed'],
    ]),
  );
  expect(room.connect).toThrow('migration to version 1');
});
