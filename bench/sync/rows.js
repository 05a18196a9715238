/** 100,000 rows with undo on, beside nested Y.Maps and TinyBase. Each contender runs in a process of its own. */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import * as Y from 'yjs';

const ROWS = 100_000;
const TEXT_ROWS = 50_000;
const INSERTIONS = 2000;

const row = (id) => ({ id, title: `Row ${id}`, done: id % 2 === 0, score: id * 3, owner: `user ${id % 50}` });
const rowsOf = (count) => Array.from({ length: count }, (_, id) => row(id));

/** Every document has a listener, as a provider would add, so that each edit is encoded. */
function connected() {
  const doc = new Y.Doc();
  doc.on('update', () => {});
  return doc;
}

/** Each opens an empty replica. `read` gives every row as the application would use it. */
const contenders = {
  async Annette() {
    const { Agent, Network, replicate, undoRedo } = await import('annette');
    return (texts) => {
      const [doc, table] = [connected(), Agent('Table', [], undefined, { id: 'table' })];
      const network = Network('bench', [table]);
      network.registerPlugin(undoRedo());
      replicate(network, doc, { fields: texts ? { Table: { '*.title': 'text' } } : {} });
      return {
        fill: (rows) => (table.value = rows),
        insert: (index, fields) => table.value.splice(index, 0, fields),
        encode: () => Y.encodeStateAsUpdate(doc),
        apply: (update) => Y.applyUpdate(doc, update),
        titleAt: (index) => table.value[index].title,
      };
    };
  },
  async 'Nested Yjs'() {
    return (texts) => {
      const doc = connected();
      const list = doc.getArray('rows');
      const undo = new Y.UndoManager(list);
      const mapOf = (fields) =>
        new Y.Map(Object.entries(texts ? { ...fields, title: new Y.Text(fields.title) } : fields));
      return {
        undo,
        fill: (rows) => list.push(rows.map(mapOf)),
        insert: (index, fields) => list.insert(index, [mapOf(fields)]),
        encode: () => Y.encodeStateAsUpdate(doc),
        // With an origin, so that it is not taken for something to undo.
        apply: (update) => Y.applyUpdate(doc, update, 'server'),
        titleAt: (index) => String(list.get(index).get('title')),
      };
    };
  },
  async TinyBase() {
    const { createCheckpoints, createMergeableStore } = await import('tinybase');
    return () => {
      const store = createMergeableStore();
      return {
        checkpoints: createCheckpoints(store),
        fill: (rows) => store.setTable('rows', { ...rows }),
        encode: () => JSON.stringify(store.getMergeableContent()),
        apply: (text) => store.setMergeableContent(JSON.parse(text)),
        titleAt: (index) => store.getCell('rows', `${index}`, 'title'),
      };
    };
  },
};

function heap() {
  globalThis.gc();
  return process.memoryUsage().heapUsed / 1e6;
}

function time(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Has a second replica join one that has been filled, and returns how long that took. */
function join(open, update, count, texts) {
  const replica = open(texts);
  const taken = time(() => replica.apply(update));
  assert.equal(replica.titleAt(count - 1), `Row ${count - 1}`);
  return [replica, taken];
}

const works = {
  rows(open) {
    const before = heap();
    const writer = open();
    writer.fill(rowsOf(ROWS));
    const between = heap();
    const update = writer.encode();
    const [joiner, joining] = join(open, update, ROWS);
    const figures = {
      'Heap of the writer, MB': between - before,
      'Heap of a joiner, MB': heap() - between - (update.buffer ? 0 : update.length / 1e6),
      'Joining, ms': joining,
    };
    const insert = (from) => {
      for (let at = from; at < from + INSERTIONS; at++) joiner.insert((ROWS + at) >> 1, row(ROWS + at));
    };
    if (joiner.insert)
      figures['One insertion in the middle, µs'] =
        (insert(0), time(() => insert(INSERTIONS)) * 1000) / INSERTIONS;
    assert.equal(writer.titleAt(0), joiner.titleAt(0));
    return figures;
  },
  texts(open) {
    const writer = open(true);
    const taken = time(() => (writer.fill(rowsOf(TEXT_ROWS)), join(open, writer.encode(), TEXT_ROWS, true)));
    return { '50,000 rows with a text each: fill, encode and join, ms': taken };
  },
};

const file = fileURLToPath(import.meta.url);
const median = (values) => values.sort((a, b) => a - b)[values.length >> 1];

export function largeTables() {
  const table = {};
  for (const work of Object.keys(works)) {
    const names = Object.keys(contenders).filter((name) => work === 'rows' || name !== 'TinyBase');
    const run = (name) => JSON.parse(execFileSync(process.execPath, ['--expose-gc', file, work, name]));
    const rounds = [1, 2, 3].map(() => names.map(run));
    names.forEach((name, at) => {
      for (const figure of Object.keys(rounds[0][at]))
        (table[figure] ??= {})[name] = Math.round(median(rounds.map((round) => round[at][figure])));
    });
  }
  console.table(table);
}

if (process.argv[1] === file)
  console.log(JSON.stringify(works[process.argv[2]](await contenders[process.argv[3]]())));
