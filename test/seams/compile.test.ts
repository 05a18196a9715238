import { load, parse } from '@annette/compile';
import { Network } from '@annette/core';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { replicate } from '@annette/sync';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';

const program =
  parse(`Dup(c, d) ~ (h, 1), Dup(5, 6) ~ h, Map(squares, (r, x)) ~ items, Dup(a, b) ~ x, Mul(r, a) ~ b;
  squares; out ~ (c, d); out;`);
const inputs = { items: [2, 3, 4] };
const OUTPUT = ['[4,9,16]', '((5,1),(6,1))'];

function pair() {
  const docs = [new Y.Doc(), new Y.Doc()];
  const networks = docs.map((doc, index) => {
    doc.clientID = index + 1;
    const network = Network('app');
    replicate(network, doc, { nodeId: `node${index}` });
    return network;
  });
  const exchange = () =>
    docs.forEach((doc, index) => Y.applyUpdate(docs[1 - index], Y.encodeStateAsUpdate(doc)));
  return { networks, exchange };
}

describe('a program on two replicas', () => {
  test('is left alone by load, and taken over by reduce, at any step', () => {
    for (let steps = 0, done = false; !done; steps += 2) {
      const { networks, exchange } = pair();
      const first = load(program, { network: networks[0], inputs });
      first.reduce(steps);
      ({ done } = first);
      exchange();
      const second = load(program, { network: networks[1] });
      expect([second.done, second.interactions, second.output]).toEqual([done, 0, first.output]);
      second.reduce(1000);
      exchange();
      expect([first.done, first.output, second.output]).toEqual([true, OUTPUT, OUTPUT]);
    }
  });

  test('gives the result or an error if both reduced it apart', () => {
    const outcomes = new Set();
    for (const steps of [4, 9, 12, 1000]) {
      for (const others of [4, 9, 12]) {
        const { networks, exchange } = pair();
        const first = load(program, { network: networks[0], inputs });
        exchange();
        first.reduce(steps);
        load(program, { network: networks[1] }).reduce(others);
        exchange();
        try {
          first.reduce(1000);
          outcomes.add(JSON.stringify(first.read('squares')));
        } catch (error) {
          outcomes.add(error.code);
        }
      }
    }
    outcomes.delete('[4,9,16]');
    expect([...outcomes]).toEqual(['invalid-state']);
  });
});

test('new inputs win over the run in a storage that is registered after load', async () => {
  const storage = memoryStorage();
  for (const item of [2, 7]) {
    const execution = load(program, { inputs: { items: [item] } });
    const saving = execution.network.registerPlugin(persist({ key: 'run', storage }));
    execution.reduce();
    await saving.flush();
    expect(execution.read('squares')).toEqual([item * item]);
  }
});
