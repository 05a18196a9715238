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

  const VALUES = { squares: [4, 9, 16], out: { tuple: [{ tuple: [5, 1] }, { tuple: [6, 1] }] } };

  test('gives the result, with each line once, or an error if both reduced it apart', () => {
    for (const steps of [4, 12, 1000]) {
      for (const others of [4, 12, 1000]) {
        const { networks, exchange } = pair();
        const first = load(program, { network: networks[0], inputs });
        exchange();
        first.reduce(steps);
        load(program, { network: networks[1] }).reduce(others);
        exchange();
        let outcome;
        try {
          first.reduce(1000);
          outcome = [first.output, first.values()];
        } catch (error) {
          outcome = error.code;
        }
        const allowed = [[OUTPUT, VALUES], ...(Math.min(steps, others) < 1000 ? ['invalid-state'] : [])];
        expect(allowed, `${steps} and ${others}`).toContainEqual(outcome);
      }
    }
  });

  const counting = parse('a << Add(n, 1); a; b << Add(a, 1); b; c << Add(b, 1); c;');

  test.each([true, false])('prints each line once, however far each had come (one load: %s)', (shared) => {
    for (const steps of [0, 2, 4, 9]) {
      for (const others of [0, 2, 9]) {
        const { networks, exchange } = pair();
        const printed = [];
        const options = { inputs: { n: 1 } };
        const first = load(counting, {
          ...options,
          network: networks[0],
          onPrint: (line) => printed.push(line),
        });
        if (shared) exchange();
        const second = load(counting, { ...options, network: networks[1] });
        first.reduce(steps);
        second.reduce(others);
        exchange();
        expect(['2', '3', '4'].slice(0, first.output.length)).toEqual(first.output);
        first.reduce(1000);
        exchange();
        for (const each of [first, second])
          expect([each.done, each.output, each.values()], `${steps} and ${others}`).toEqual([
            true,
            ['2', '3', '4'],
            { c: 4 },
          ]);
        expect(printed).toEqual([...new Set(printed)]);
      }
    }
  });

  test('shows no result of runs with other inputs, until one starts again', () => {
    const { networks, exchange } = pair();
    const runs = networks.map((network, n) => load(counting, { network, inputs: { n } }));
    for (const run of runs) run.reduce();
    exchange();
    for (const show of [() => runs[1].output, () => runs[1].read('c')]) expect(show).toThrow(/made apart/);
    runs[1].reduce();
    expect([runs[1].output, runs[1].values()]).toEqual([['2', '3', '4'], { c: 4 }]);
  });
});

describe.each([false, true])('load before a storage has loaded (replicated: %s)', (replicated) => {
  const doubling = parse('a << Mul(n, 2); a; b << Mul(a, 2); b;');

  async function session(memory, order, n, steps, early = 0) {
    const storage = {
      getItem: async (key) => memory.getItem(key),
      setItem: async (key, value) => memory.setItem(key, value),
      removeItem: async (key) => memory.removeItem(key),
    };
    const network = Network('app');
    if (replicated) replicate(network, new Y.Doc());
    const saving = persist({ key: 'run', storage });
    if (order === 'persist') network.registerPlugin(saving);
    const execution = load(doubling, { network, inputs: n && { n } });
    if (order === 'load') network.registerPlugin(saving);
    if (early) execution.reduce(early);
    await saving.ready;
    const fired = execution.reduce(steps);
    const result = [execution.output, execution.values(), network.getAllAgents().length];
    await saving.flush();
    network.dispose();
    return { fired, result };
  }
  const resultOf = (n) => [[`${2 * n}`, `${4 * n}`], { b: 4 * n }, 3];

  test.each(['persist', 'load'])('computes with its own inputs (%s first)', async (order) => {
    for (const steps of [1, 99]) {
      for (const [n, early] of [
        [1, 0],
        [5, 0],
        [1, 3],
        [5, 99],
      ]) {
        const memory = memoryStorage();
        await session(memory, order, 1, steps);
        const label = `${steps} steps stored, ${early} early`;
        expect((await session(memory, order, n, 99, early)).result, label).toEqual(resultOf(n));
        expect((await session(memory, order, n, 99)).result, label).toEqual(resultOf(n));
      }
    }
  });

  test.each([
    ['persist', 'persist'],
    ['persist', 'load'],
    ['load', 'load'],
    ['load', 'persist'],
  ])('goes on with the stored run (%s first, then %s first)', async (before, order) => {
    for (const n of [1, undefined]) {
      const memory = memoryStorage();
      await session(memory, before, 1, 2);
      expect(await session(memory, order, n, 99), `inputs: ${n}`).toEqual({ fired: 2, result: resultOf(1) });
    }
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

test('two tabs that both finish a stored run get its result', async () => {
  const appending = parse('a << Append(xs, [9]); a; b << Append(a, [8]); b;');
  const storage = memoryStorage();
  const tabs = [];
  while (tabs.length < 2) {
    const network = Network('app');
    const saving = network.registerPlugin(persist({ key: 'run', storage }));
    tabs.push({ saving, execution: load(appending, { network, inputs: { xs: [1, 2] } }) });
    await saving.flush();
  }
  for (const { execution } of tabs) execution.reduce();
  for (const { saving } of tabs) await saving.flush();
  const { execution } = tabs[1];
  execution.reduce();
  expect([execution.output, execution.values()]).toEqual([['[1,2,9]', '[1,2,9,8]'], { b: [1, 2, 9, 8] }]);
});

test('an earlier execution leaves a later load alone when a storage comes', () => {
  const earlier = load(program, { inputs });
  const { network } = earlier;
  const later = load(program, { network, inputs: { items: [7] } });
  later.reduce();
  network.registerPlugin(persist({ key: 'run', storage: memoryStorage() }));
  expect([earlier.read('squares'), later.read('squares')]).toEqual([[49], [49]]);
});

test('a replicated run that starts again while its Dups are held comes to its end', () => {
  const [network] = pair().networks;
  load(program, { network, inputs: { items: [5, 6] } }).reduce(5);
  expect(network.getAgent('inet.referee')).toBeDefined();
  const execution = load(program, { network, inputs });
  execution.reduce(500);
  expect([execution.done, execution.output]).toEqual([true, OUTPUT]);
});
