import { Agent, Network, Port } from '@annette/core';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { Formats } from '@annette/core/internal';
import { applyRemoteOperations, registerSyncRules, RemoteAgent, SyncAgent, SyncNetwork } from './index.ts';

const overJson = (operations) => JSON.parse(JSON.stringify(operations));

function pair() {
  const [client, server] = [SyncNetwork('client', 'c'), SyncNetwork('server', 's')];
  registerSyncRules(client);
  const d = client.addAgent(SyncAgent('Doc', { n: 0, list: [] }, { id: 'd' }));
  server.applyOperations(overJson(client.collectOperations(0)));
  return { client, server, d, there: server.getAgent('d') };
}

test('a RemoteAgent becomes the agent that it stands for, and edits go both ways', () => {
  const [client, server] = [SyncNetwork('client', 'c'), SyncNetwork('server', 's')];
  const mine = client.addAgent(Agent('Document', { title: 'a' }, { main: Port.main(), sync: Port.sync() }));
  const theirs = server.addAgent(RemoteAgent('client', mine._agentId, { title: '', loading: true }));
  client.applyOperations(server.collectOperations(0));
  server.applyOperations(client.collectOperations(0));
  expect([theirs.name, Object.keys(theirs.ports), theirs.value]).toEqual([
    'Document',
    ['main', 'sync'],
    { title: 'a' },
  ]);
  theirs.value.title += 'b';
  applyRemoteOperations(client, server.collectOperations(0));
  expect(mine.value).toEqual({ title: 'ab' });
});

test('a timestamp gets only what followed it, in any order and repeated', () => {
  const { client, server, d, there } = pair();
  const since = client.collectOperations().at(-1).timestamp;
  expect(client.collectOperations(since)).toEqual([]);
  for (const item of 'abc') d.value.list.push(item);
  const operations = overJson(client.collectOperations(since));
  expect([operations.length, client.collectOperations(operations[1].timestamp)]).toEqual([
    3,
    [operations[2]],
  ]);
  for (const at of [2, 0, 2, 1, 0]) server.applyOperations([operations[at]]);
  expect(there.value.list).toEqual(['a', 'b', 'c']);
});

test('a timestamp from before the log gets the whole document', () => {
  const { client, server, d, there } = pair();
  const [{ timestamp }] = client.collectOperations();
  for (let at = 0; at < 20_000; at++) d.value.n++;
  const operations = client.collectOperations(timestamp);
  server.applyOperations(operations);
  expect([operations.length, there.value.n]).toEqual([1, 20_000]);
});

const resealed = (operation, update) => ({ ...operation, update, checksum: Formats.fnv(update) });
function newerLayout() {
  const doc = new Y.Doc();
  doc.getMap('annette').set('f/3', 'true');
  return Buffer.from(Y.encodeStateAsUpdate(doc)).toString('base64');
}

test.each([
  [() => null, /Operation 1 did not come from/],
  [(good) => ({ ...good, update: 5 }), /has no update/],
  [(good) => ({ ...good, update: `B${good.update.slice(1)}` }), /checksum/],
  [(good) => resealed(good, '*'), /not in base64/],
  [(good) => resealed(good, good.update.slice(0, 12)), /not a Yjs update/],
  [(good) => resealed(good, newerLayout()), /has layout 3/],
  [(good) => ({ ...good, version: 2 }), /has version 2/],
])('Y7: a malformed operation is refused with those around it: %#', (damage, message) => {
  const { client, server, d, there } = pair();
  d.value.n = 1;
  const [good] = client.collectOperations(0);
  const before = Y.encodeStateAsUpdate(server.doc);
  expect(() => server.applyOperations([good, damage(good)])).toThrow(message);
  expect([there.value.n, Y.encodeStateAsUpdate(server.doc)]).toEqual([0, before]);
});

test('wrong arguments are named', () => {
  const { client } = pair();
  expect(() => client.applyOperations('[]')).toThrow('parse it');
  expect(() => client.collectOperations('0')).toThrow('needs 0 or');
  expect(() => applyRemoteOperations(Network('plain'), [])).toThrow('has no document');
});
