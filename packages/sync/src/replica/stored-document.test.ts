import { readFileSync } from 'node:fs';
import { ActionRule, Agent, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { converge } from '../../test/replicas.ts';
import { replicate } from '../index.ts';

const slow = (storage) =>
  Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((name) => [name, async (...args) => storage[name](...args)]),
  );

describe.each([
  ['persist replicate', false],
  ['persist replicate', true],
  ['replicate persist', false],
  ['replicate persist', true],
])('%s, slow: %s', (order, isSlow) => {
  /** One run of an application. */
  async function run(storage, { plugins = order, id = 'd', ...options } = {}) {
    const d = Agent('Doc', { list: ['tea'], cents: 0 }, undefined, id ? { id } : {});
    const [network, doc, Item] = [Network('app', [d]), new Y.Doc(), Agent.factory('Item')];
    network.addRule(
      ActionRule(d.ports.main, Item.ports.main, (to, item) => (to.value.list.push(item.value), [to])),
    );
    const history = network.registerPlugin(undoRedo());
    const saving = persist({ key: 'app', storage: isSlow ? slow(storage) : storage, ...options });
    for (const name of plugins.split(' '))
      if (name === 'persist') network.registerPlugin(saving);
      else replicate(network, doc, { fields: { Doc: { cents: 'counter' } } });
    await saving.ready;
    const close = () => saving.flush().then(() => network.dispose());
    return {
      network,
      doc,
      errors: [],
      d,
      history,
      close,
      queue: (item) => network.connectPorts(d.ports.main, Item(item).ports.main),
    };
  }

  async function holding(change, options = {}) {
    const storage = memoryStorage();
    const first = await run(storage, options);
    change(first);
    await first.close();
    return storage;
  }
  const addMilk = ({ d }) => d.value.list.push('milk');

  test('stored history fits an agent that the replica has made', async () => {
    const add = ({ network }) =>
      void network.addAgent(Agent('Late', { n: 0 }, undefined, { id: 'late' })).value.n++;
    const onError = vi.fn();
    const again = await run(await holding(add, { history: true }), { history: true, onError });
    again.history.undo();
    expect([again.network.getAgent('late').value.n, onError.mock.calls]).toEqual([0, []]);
  });

  test('Y9: what two devices stored with no replica is merged', async () => {
    const alone = (item) => holding(({ d }) => d.value.list.push(item), { plugins: 'persist' });
    const [one, two] = [await run(await alone('milk')), await run(await alone('eggs'))];
    converge(one, two);
    expect(one.d.value.list.toSorted()).toEqual(['eggs', 'milk', 'tea']);
  });

  test('an offline edit survives a reload, and merges', async () => {
    const [again, other] = [await run(await holding(addMilk)), await run(memoryStorage())];
    other.d.value.list.shift();
    converge(again, other);
    expect(other.d.value.list).toEqual(['milk']);
  });

  test('format 2: a stored document opens, and reaches another replica', async () => {
    const text = readFileSync(new URL('../../test/fixtures/stored-v2.json', import.meta.url), 'utf8');
    const [again, other] = [
      await run(memoryStorage(JSON.parse(text)), { id: '' }),
      await run(memoryStorage()),
    ];
    converge(again, other);
    expect(other.network.getAgent(again.d._agentId).value).toEqual({ list: ['tea', 'milk'], cents: 5 });
  });

  test('values that were stored with no replica open with one, and stay', async () => {
    const storage = await holding(addMilk, { plugins: 'persist' });
    const again = await run(storage);
    again.d.value.list.push('eggs');
    await again.close();
    expect((await run(storage)).d.value.list).toEqual(['tea', 'milk', 'eggs']);
  });

  test('a start-up agent with no id is the same agent in each run', async () => {
    const storage = await holding(addMilk, { id: '' });
    const { d, network } = await run(storage, { id: '' });
    expect([d.value.list, network.getAllAgents().length]).toEqual([['tea', 'milk'], 1]);
  });

  test('wires that were left waiting fire after a reload, once', async () => {
    const storage = await holding(({ queue }) => ['milk', 'eggs'].forEach(queue));
    for (let round = 0; round < 2; round++) {
      const { d, network, close } = await run(storage);
      network.reduce();
      expect(d.value.list).toEqual(['tea', 'milk', 'eggs']);
      await close();
    }
  });

  test('undo history survives a reload', async () => {
    const { d, history } = await run(await holding(addMilk, { history: true }), { history: true });
    history.undo();
    expect(d.value.list).toEqual(['tea']);
  });

  test('a migration that two devices make of one document counts once', async () => {
    const storages = [memoryStorage(), memoryStorage()];
    const old = await Promise.all(storages.map((storage) => run(storage)));
    old[0].d.value.cents = 5;
    converge(...old);
    for (const { close } of old) await close();
    const migrations = {
      1: ({ d }) => ({ d: { list: d.list.map((text) => ({ text })), cents: d.cents * 100 } }),
    };
    const [a, b] = await Promise.all(storages.map((storage) => run(storage, { migrations })));
    converge(a, b);
    expect(a.d.value).toEqual({ list: [{ text: 'tea' }], cents: 500 });
  });

  test('what is omitted is not stored inside the document either', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const omit = { Doc: ['cents'] };
    const storage = await holding(({ d }) => (d.value.list.push('milk'), d.value.cents++), { omit });
    expect(warn).toHaveBeenCalledWith(expect.stringContaining('"Doc"'));
    expect((await run(storage, { omit })).d.value).toEqual({ list: ['tea', 'milk'], cents: 0 });
  });
});
