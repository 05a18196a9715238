/** Each contender keeps the same rows in IndexedDB. `open` loads them, or stores `rows` if it is given those. */
import { Agent, Network } from '@annette/core';
import { persist } from '@annette/serialize/storage';
import { createStore } from 'tinybase';
import { createIndexedDbPersister } from 'tinybase/persisters/persister-indexed-db';
import { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';

const contenders = {
  async Annette(rows) {
    const agent = Agent('Table', { rows: rows ?? [] });
    const saved = Network('app', [agent]).registerPlugin(persist({ key: 'app', storage: 'indexedDB' }));
    await saved.ready;
    if (rows) await saved.flush();
    return { read: (at) => agent.value.rows[at].n, write: (at) => (agent.value.rows[at].n++, saved.flush()) };
  },
  async 'y-indexeddb'(rows) {
    const doc = new Y.Doc();
    const provider = await new IndexeddbPersistence('yjs', doc).whenSynced;
    const list = doc.getArray('rows');
    // It tells nobody when a write has ended, but a later transaction waits for it.
    const stored = () =>
      new Promise(
        (resolve) => (provider.db.transaction('updates').objectStore('updates').count().onsuccess = resolve),
      );
    if (rows) await (list.push(rows.map((row) => new Y.Map(Object.entries(row)))), stored());
    const read = (at) => list.get(at).get('n');
    return { read, write: (at) => (list.get(at).set('n', read(at) + 1), stored()) };
  },
  async TinyBase(rows) {
    const store = createStore();
    const persister = createIndexedDbPersister(store, 'tinybase');
    await (rows ? (store.setTable('rows', { ...rows }), persister.save()) : persister.load());
    const read = (at) => store.getCell('rows', `${at}`, 'n');
    return { read, write: (at) => (store.setCell('rows', `${at}`, 'n', read(at) + 1), persister.save()) };
  },
};

/** 200 characters each, as JSON. */
const rowsOf = (count) =>
  Array.from({ length: count }, (_, at) => ({
    id: `row-${String(at).padStart(6, '0')}`,
    n: 0,
    done: at % 3 === 0,
    title: `Title ${at}`.padEnd(30, '.'),
    body: `Body ${at} `.padEnd(114, 'lorem ipsum '),
  }));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

let puts = [];
for (const method of ['put', 'add']) {
  const original = IDBObjectStore.prototype[method];
  IDBObjectStore.prototype[method] = function (value, ...key) {
    puts.push(value);
    return original.call(this, value, ...key);
  };
}
const lengthOf = (value) => value.length ?? JSON.stringify(value).length;

/** The longest time for which the page could run no other task. */
async function longestBlock(work) {
  const { port1, port2 } = new MessageChannel();
  let [last, longest] = [performance.now(), 0];
  const note = () => {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  };
  port1.onmessage = () => (note(), port2.postMessage(0));
  port2.postMessage(0);
  await work();
  note();
  port1.close();
  return longest;
}

let table;

window.bench = {
  fill: async (name, count) => void (await contenders[name](rowsOf(count))),
  parse(count) {
    const text = JSON.stringify(rowsOf(count));
    const start = performance.now();
    return (JSON.parse(text), performance.now() - start);
  },
  async load(name, count) {
    const start = performance.now();
    table = await contenders[name]();
    const time = performance.now() - start;
    if (table.read(count - 1) !== 0) throw new Error(`${name} did not load its rows.`);
    return time;
  },
  async write(times) {
    const [blocks, sizes] = [[], []];
    for (let at = 0; at < times; at++) {
      puts = [];
      blocks.push(await longestBlock(() => table.write(at)));
      sizes.push(puts.reduce((sum, value) => sum + lengthOf(value), 0));
    }
    return { block: median(blocks), size: median(sizes) };
  },
  /** Writes until the log has been replaced by a checkpoint. */
  checkpoint: () =>
    longestBlock(async () => {
      const isHead = (text) => text.startsWith('{"annette":1,"kind":"checkpoint"');
      for (let at = 0; !puts.splice(0).some(isHead); at++) await table.write(at % 1000);
    }),
  async check(name) {
    if (!((await contenders[name]()).read(0) > 0)) throw new Error(`${name} lost a write.`);
  },
};
