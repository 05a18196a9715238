import { Network, snapshot } from '@annette/core';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { replicate } from '@annette/sync';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { createStore, reconcile } from '../index.ts';

test.each(['before', 'after'])(
  'a store made %s persist comes back, with the fields of a later release',
  async (when) => {
    const storage = memoryStorage();
    const open = (initial) => {
      const network = Network('app');
      const start = () => network.registerPlugin(persist({ key: 'app', storage }));
      const early = when === 'after' && start();
      const [state, set] = createStore(initial, { network, id: 'todos' });
      return { state, set, saving: early || start() };
    };
    const first = open({ items: [] });
    first.set('items', 0, { id: 1 });
    await first.saving.flush();
    const second = open({ items: [], filter: 'all' });
    expect(snapshot(second.state)).toEqual({ items: [{ id: 1 }], filter: 'all' });
    second.state.items.push({ id: 2 });
    await second.saving.flush();
    expect(open({ items: [] }).state.items).toHaveLength(2);
  },
);

test('two stores with one id merge their edits, whether made before or after replication starts', () => {
  const docs = [new Y.Doc(), new Y.Doc()];
  const networks = [Network('a'), Network('b')];
  const open = (network) => createStore({ items: [], title: '' }, { network, id: 'todos' });
  const exchange = () => docs.forEach((doc, at) => Y.applyUpdate(doc, Y.encodeStateAsUpdate(docs[1 - at])));
  const [a, setA] = open(networks[0]);
  networks.forEach((network, at) => replicate(network, docs[at]));
  const [b, setB] = open(networks[1]);
  setA('title', 'shared');
  a.items.push('from a');
  setB('items', reconcile(['from b']));
  exchange();
  expect([b.title, [...b.items].sort()]).toEqual(['shared', ['from a', 'from b']]);
  expect(snapshot(a)).toEqual(snapshot(b));
});
