import assert from 'node:assert/strict';

const STATUSES = ['open', 'in review', 'closed'];

/** Rows with two dates each, a list of tags, and one of 100 shared owners. */
function table(length) {
  const owners = Array.from({ length: 100 }, (_, id) => ({
    id,
    name: `Owner ${id}`,
    email: `owner${id}@example.com`,
  }));
  return Array.from({ length }, (_, id) => ({
    id,
    title: `Row number ${id}`,
    status: STATUSES[id % 3],
    done: id % 2 === 0,
    score: ((id * 7919) % 100_000) / 100,
    created: new Date(1.7e12 + id * 60_000),
    updated: new Date(1.75e12 + id * 61_001),
    tags: [`tag${id % 7}`, `tag${id % 11}`],
    owner: owners[id % 100],
  }));
}

const codecs = {
  async Annette() {
    const { serializeValue, deserializeValue } = await import('@annette/serialize');
    return [serializeValue, deserializeValue];
  },
  'JSON (loses dates, sharing)': () => [JSON.stringify, JSON.parse],
  async 'seroval, as code'() {
    const { serialize, deserialize } = await import('seroval');
    return [serialize, deserialize];
  },
  async 'seroval, as JSON'() {
    const { toJSON, fromJSON } = await import('seroval');
    return [(value) => JSON.stringify(toJSON(value)), (text) => fromJSON(JSON.parse(text))];
  },
  async devalue() {
    const { stringify, parse } = await import('devalue');
    return [stringify, parse];
  },
  async superjson() {
    const { stringify, parse } = await import('superjson');
    return [stringify, parse];
  },
};

async function roundTrip(name, length) {
  const [encode, decode] = await codecs[name]();
  const rows = table(length);
  return () => {
    const copy = decode(encode(rows));
    assert.equal(copy.at(-1).title, rows.at(-1).title);
    if (!name.startsWith('JSON'))
      assert.ok(copy[0].owner === copy[100].owner && copy[1].created instanceof Date);
  };
}

async function save(length) {
  const { Agent, Network } = await import('@annette/core');
  const { memoryStorage, persist } = await import('@annette/serialize/storage');
  const list = Agent('List', table(length));
  const { flush, status } = Network('bench', [list]).registerPlugin(
    persist({ key: 'k', storage: memoryStorage() }),
  );
  return async () => {
    list.value[0].score++;
    await flush();
    assert.equal(status.value, 'saved');
  };
}

function saveByHand(length) {
  const rows = table(length);
  const storage = new Map();
  return () => {
    rows[0].score++;
    storage.set('k', JSON.stringify(rows));
  };
}

const compare = (names, length) =>
  Object.fromEntries(names.map((name) => [name, () => roundTrip(name, length)]));

export const cases = [
  { title: 'A round trip of 10,000 rows', samples: 5, contenders: compare(Object.keys(codecs), 10_000) },
  {
    title: 'Ten times the size: 100,000 rows',
    warmups: 1,
    samples: 3,
    contenders: compare(Object.keys(codecs).slice(0, 2), 100_000),
  },
  {
    title: 'One write saved by persist, among 10,000 rows',
    contenders: { Annette: () => save(10_000), 'JSON.stringify by hand': () => saveByHand(10_000) },
  },
];

export async function report() {
  console.log('\nOutput for 10,000 rows');
  for (const [name, load] of Object.entries(codecs)) {
    const [encode] = await load();
    const bytes = Buffer.byteLength(encode(table(10_000)));
    console.log(`  ${name.padEnd(30)}${bytes.toLocaleString('en').padStart(10)} bytes`);
  }
}
