import { Agent, Network, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryStorage, persist } from './index.ts';

function open(storage) {
  const doc = Agent('Doc', { items: [], last: null }, { main: 'main', notes: 'hold', label: 'aux' });
  const network = Network('tab', [doc]);
  network.registerPlugin(undoRedo());
  return {
    doc,
    network,
    ...network.registerPlugin(persist({ key: 'k', storage, debounce: 60_000, history: true })),
  };
}

const view = ({ doc, network }) => [
  snapshot(doc.value),
  network.findConnections({ port: doc.ports.notes }).map((wire) => wire.destination.value),
  network.findConnections({ port: doc.ports.label }).map((wire) => wire.destination.value),
];

test('three tabs that edit and save in any order agree in the end, and lose nothing that was added', async () => {
  let total = 0;
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.tuple(fc.nat(2), fc.nat(6)), { minLength: 10, maxLength: 40 }),
      async (script) => {
        const storage = memoryStorage();
        const tabs = [open(storage), open(storage), open(storage)];
        const [items, notes] = [new Set(), []];
        for (const [id, [at, move]] of script.entries()) {
          const { doc, network, flush } = tabs[at];
          if (move === 0) items.add((doc.value.items.unshift({ id }), id));
          if (move === 1) items.delete(doc.value.items.pop()?.id);
          if (move === 2) doc.value.last = { id };
          if (move === 3)
            notes.push(network.connectPorts(doc.ports.notes, Agent('Note', id).ports.main).destination.value);
          if (move === 4) {
            network.disconnectPorts(doc.ports.label);
            network.connectPorts(doc.ports.label, Agent('Label', id).ports.main);
          }
          if (move === 5) await flush();
          if (move === 6) void flush();
        }
        for (const tab of tabs) await tab.flush();
        const expected = view(open({ ...storage, subscribe: undefined }));
        for (const tab of tabs) expect([view(tab), tab.status.value]).toEqual([expected, 'saved']);
        expect(new Set(expected[0].items.map(({ id }) => id))).toEqual(items);
        expect(expected[1].sort((a, b) => a - b)).toEqual(notes);
        for (const tab of tabs) tab.network.dispose();
        total += items.size + notes.length;
      },
    ),
    { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 100) },
  );
  expect(total).toBeGreaterThan(200);
});
