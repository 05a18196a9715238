import { Agent, atom, createCtx, Network, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { afterEach, describe, expect, test, vi } from 'vitest';
import * as Y from 'yjs';
import { converge, send } from '../../test/replicas.ts';
import { replicate } from '../index.ts';

const theme = atom('light').pipe(withName('theme'));
const fields = { Doc: { likes: 'counter', notes: 'text' } };

afterEach(() => vi.restoreAllMocks());

function slow(storage) {
  return Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((name) => [name, async (...args) => storage[name](...args)]),
  );
}

describe.each(['persist first', 'replicate first', 'slow storage'])('Y9: %s', (order) => {
  /** One run of an application. Each starts with an empty document. */
  async function run(storage = memoryStorage()) {
    vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 1000);
    const d = Agent('Doc', { likes: 0, notes: '', list: [] }, undefined, { id: 'd' });
    const [network, doc, errors] = [Network('app', [d]), new Y.Doc(), []];
    const saving = persist({ key: 'app', storage: order === 'slow storage' ? slow(storage) : storage });
    if (order === 'persist first') network.registerPlugin(saving);
    replicate(network, doc, { fields, onError: (error) => errors.push(error) });
    network.registerPlugin(saving);
    const history = network.registerPlugin(undoRedo());
    await saving.ready;
    return { network, doc, errors, d, saving, history, storage, ctx: createCtx(network) };
  }

  async function firstRun() {
    const [a, b] = [await run(), await run()];
    Object.assign(a.d.value, { likes: 1, notes: 'one' }).list.push('a');
    a.ctx.set(theme, 'dark');
    a.network.connectPorts(a.d.ports.main, Agent('Card', 1, undefined, { id: 'card' }).ports.main);
    converge(a, b);
    await a.saving.flush();
    return [a, b];
  }

  test('a stored copy shows at once, and then gives way to the document with nothing doubled', async () => {
    const [a, b] = await firstRun();
    Object.assign(b.d.value, { likes: 2, notes: 'one two' }).list.push('b');
    b.network.removeAgent('card');
    b.ctx.set(theme, 'blue');
    const again = await run(a.storage);
    expect([again.d.value, again.ctx.get(theme)]).toEqual([{ likes: 1, notes: 'one', list: ['a'] }, 'dark']);
    converge(again, b);
    expect([again.d.value, again.ctx.get(theme)]).toEqual([
      { likes: 2, notes: 'one two', list: ['a', 'b'] },
      'blue',
    ]);
    expect([again.network.getAllAgents().length, again.history.canUndo()]).toEqual([1, false]);
  });

  test('a stored copy starts a document that nobody has', async () => {
    const [a] = await firstRun();
    const [again, fresh] = [await run(a.storage), await run()];
    converge(again, fresh);
    expect([fresh.d.value, fresh.ctx.get(theme)]).toEqual([{ likes: 1, notes: 'one', list: ['a'] }, 'dark']);
    expect(fresh.network.getAllConnections()).toHaveLength(1);
  });

  test('remote changes and undo are both stored', async () => {
    const [a, b] = await firstRun();
    a.d.value.likes += 10;
    b.d.value.likes += 100;
    send(b, a);
    a.history.undo();
    await a.saving.flush();
    expect((await run(a.storage)).d.value.likes).toBe(101);
  });

  test('clearing storage takes nothing from the others', async () => {
    const [a, b] = await firstRun();
    b.network.getAgent('card').value = 2;
    send(b, a);
    await a.saving.clear();
    converge(a, b);
    expect([b.d.value, b.network.getAllConnections().length]).toEqual([
      { likes: 1, notes: 'one', list: ['a'] },
      1,
    ]);
  });
});
