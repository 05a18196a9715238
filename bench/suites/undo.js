import assert from 'node:assert/strict';

const WRITES = 500;
const state = (length) => ({ items: Array.from({ length }, (_, id) => ({ id, count: 0 })) });

/** Each write goes to another item, so none finds the proxy of the last. */
function timeWrites(size, write, read) {
  let at = 0;
  return () => {
    for (let i = 0; i < WRITES; i++) write((at = (at + 7919) % size));
    assert.ok(read(at) > 0);
  };
}

async function annette(size) {
  const { Agent, Network } = await import('@annette/core');
  const { undoRedo } = await import('@annette/core/history');
  const list = Agent('List', state(size));
  Network('undo', [list]).registerPlugin(undoRedo({ limit: 50 }));
  return timeWrites(
    size,
    (at) => list.value.items[at].count++,
    (at) => list.value.items[at].count,
  );
}

async function immer(size) {
  const { enablePatches, freeze, produceWithPatches } = await import('immer');
  enablePatches();
  let current = freeze(state(size), true);
  const history = [];
  const write = (at) => {
    const [next, ...patches] = produceWithPatches(current, (draft) => void draft.items[at].count++);
    current = next;
    if (history.push(patches) > 50) history.shift();
  };
  return timeWrites(size, write, (at) => current.items[at].count);
}

export const cases = [1000, 100_000].map((size) => ({
  title: `One write with undo on, among ${size.toLocaleString('en')} items`,
  operations: WRITES,
  samples: 3,
  contenders: { Annette: () => annette(size), 'Immer with patches': () => immer(size) },
}));
