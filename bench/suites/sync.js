import assert from 'node:assert/strict';
import * as Y from 'yjs';

const EDITS = 10_000;
const rows = () => Array.from({ length: 1000 }, (_, id) => ({ id, count: 0 }));

/** Every document has a listener, as a provider would add, so that each edit is encoded. */
function connected() {
  const doc = new Y.Doc();
  doc.on('update', (update) => (doc.lastSize = update.length));
  return doc;
}

async function annette(agents, doc) {
  const { Agent, Network } = await import('@annette/core');
  const { replicate } = await import('@annette/sync');
  const network = Network(
    'bench',
    agents.map((value, at) => Agent('Item', value, undefined, { id: `a${at}` })),
  );
  replicate(network, doc);
  return (at) => network.getAgent(`a${at}`).value;
}

async function syncedStore(doc) {
  const store = (await import('@syncedstore/core')).syncedStore({ rows: [] }, doc);
  store.rows.push(...rows());
  return store.rows;
}

function timeEdits(size, itemAt) {
  let at = 0;
  return () => {
    for (let edit = 0; edit < EDITS; edit++) itemAt((at = (at + 7919) % size)).count++;
    assert.ok(itemAt(at).count > 0);
  };
}

const counts = (size) => Array.from({ length: size }, () => ({ count: 0 }));
const timing = { operations: EDITS, warmups: 2, samples: 3 };

export const cases = [
  {
    title: 'Object edits, in a replicated list of 1,000',
    ...timing,
    contenders: {
      Annette: async () =>
        ((list) => timeEdits(1000, (at) => list[at]))((await annette([rows()], connected()))(0)),
      '@syncedstore/core': async () =>
        ((list) => timeEdits(1000, (at) => list[at]))(await syncedStore(connected())),
    },
  },
  {
    title: 'One edit, to each of 1,000 agents in turn',
    ...timing,
    contenders: Object.fromEntries(
      [1000, 100_000].map((size) => [
        `among ${size.toLocaleString('en')}`,
        async () => timeEdits(1000, await annette(counts(size), connected())),
      ]),
    ),
  },
];

export async function report() {
  const { compactDocument } = await import('@annette/sync');
  for (const size of [1000, 100_000]) {
    const doc = connected();
    (await annette(counts(size), doc))(5).count++;
    console.log(`The message for one edit among ${size} agents: ${doc.lastSize} bytes`);
  }
  const doc = new Y.Doc();
  const value = (await annette([{}], doc))(0);
  for (let at = 0; at < 100_000; at++) value[at % 2 ? 'a' : 'b'] = at;
  const [grown, compact] = [doc, compactDocument(doc)].map((each) => Y.encodeStateAsUpdate(each).length);
  console.log(
    `Two keys overwritten alternately 100,000 times: ${grown} bytes, and ${compact} once compacted`,
  );
}
