import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { launch, openStorage, PADDING, reopened } from '../../test/launch.ts';
import { settled } from '../../test/storages.ts';
import { memoryStorage } from './index.ts';

describe.each([
  ['small', ''],
  ['large', PADDING],
])('with a %s state', (_, padding) => {
  test('a schema puts right only what fails it, and the copy can be restored without the schema', async () => {
    const storage = openStorage();
    const initial = () => ({ size: 1, tags: [], name: '', padding });
    const old = launch(storage, initial());
    await old.flush();
    Object.assign(old.state, { size: 'big', tags: ['a', 2, 'c'], name: 'Ada' });
    old.network.dispose();
    const schema = z.object({ size: z.number(), tags: z.array(z.string()), name: z.string() });
    const strict = launch(storage, initial(), { schema });
    await settled();
    expect([strict.state, strict.errors]).toEqual([
      { size: 1, tags: ['a', 'c'], name: 'Ada', padding },
      ['invalid-stored-value'],
    ]);
    strict.state.name = 'Grace';
    strict.network.dispose();

    const { state, listSetAside, restore, clear } = launch(storage, initial());
    const [copy, ...others] = await listSetAside();
    expect([copy.key, others]).toEqual(['k.unreadable', []]);
    await restore(copy.key);
    expect([state.size, (await reopened(storage)).tags]).toEqual(['big', ['a', 2, 'c']]);
    await restore((await listSetAside())[1].key);
    expect(state.name).toBe('Grace');
    await expect(restore('k')).rejects.toMatchObject({ code: 'invalid-argument' });
    await clear();
    expect(storage.items.size).toBe(0);
  });

  test("a stale tab's work is kept, and the newer data is untouched", async () => {
    const storage = memoryStorage();
    const stale = launch(storage, { notes: [], padding });
    await stale.flush();
    const current = launch(storage, { notes: [], padding }, { version: 1 });
    current.state.notes.push('new');
    await current.flush();
    await settled();
    stale.state.notes.push('old');
    await expect(stale.flush()).rejects.toMatchObject({ code: 'newer-version' });
    expect((await reopened(storage, null, { version: 1 })).notes).toEqual(['new']);
    await current.restore((await current.listSetAside())[0].key);
    expect(current.state.notes).toEqual(['old']);
  });
});

test('a changed digit fails the checksum, the records around it hold, and saving goes on', async () => {
  const storage = openStorage();
  const first = launch(storage, { padding: PADDING });
  await first.flush();
  for (const key of ['a', 'b', 'c']) await ((first.state[key] = 1234), first.flush());
  const [key, text] = storage.writes.at(-2);
  storage.items.set(key, text.replace(',1234', ',1235'));
  const { state, errors, flush, listSetAside } = launch(storage, {});
  await settled();
  expect([state.a, state.b, state.c, errors]).toEqual([1234, undefined, 1234, ['damaged-data']]);
  state.d = 1;
  await flush();
  expect(await reopened(storage)).toMatchObject({ a: 1234, c: 1234, d: 1 });
  expect([(await listSetAside()).length, storage.items.has(key)]).toEqual([1, true]);
});

test.each([
  ['a person', '\ufeff{ "theme": "dark" }\r\n'],
  ['zustand', '{"state":{"theme":"dark"},"version":0}'],
  ['redux-persist', String.raw`{"theme":"\"dark\"","_persist":"{\"version\":-1,\"rehydrated\":true}"}`],
])('plain JSON left by %s is taken over, and its text is kept', async (_, text) => {
  const storage = openStorage({ k: text });
  const { state, flush, listSetAside, errors } = launch(storage, { theme: 'light', size: 1 });
  expect([state, errors]).toEqual([{ theme: 'dark', size: 1 }, []]);
  state.size++;
  await flush();
  expect(await reopened(storage)).toEqual({ theme: 'dark', size: 2 });
  expect(await listSetAside()).toEqual([{ key: 'k.unreadable', text }]);
});

test('a record that has gone missing is reported, and those after it hold', async () => {
  const storage = openStorage();
  const first = launch(storage, { items: [], padding: PADDING });
  for (const item of 'abcde') await (first.state.items.push(item), first.flush());
  storage.items.delete(storage.writes.at(-3)[0]);
  const { state, status } = launch(storage, {});
  expect([state.items.join(''), status.value]).toEqual(['abde', 'error']);
});

test('a schema takes only the innermost item, keeps fields it does not know, and asks for no omitted one', async () => {
  const storage = openStorage({ k: '{"boards":[{"cards":["a",1,"b"],"extra":1}]}' });
  const board = z.object({ cards: z.array(z.string()), colour: z.string().default('red') });
  const schema = z.object({ boards: z.array(board), password: z.string() });
  const { state } = launch(storage, { boards: [], password: '' }, { schema, omit: { state: ['password'] } });
  expect(state).toEqual({ boards: [{ cards: ['a', 'b'], extra: 1, colour: 'red' }], password: '' });
});

test('a Set loses only the members that fail the schema', async () => {
  const storage = openStorage();
  const first = launch(storage, { ids: new Set() });
  first.state.ids = new Set([1, 'two', 3, 4, 'five']);
  await first.flush();
  const { state, errors, ready } = launch(
    storage,
    { ids: new Set() },
    { schema: z.object({ ids: z.set(z.number()) }) },
  );
  await ready;
  expect([[...state.ids], errors]).toEqual([[1, 3, 4], ['invalid-stored-value']]);
});

test('P5: damaged data is moved aside where an asynchronous storage has no room for a copy', async () => {
  const inner = openStorage();
  const first = launch(inner, { text: '' });
  first.state.text = 'q'.repeat(3000);
  await first.flush();
  const damaged = inner.getItem('k').slice(0, -5);
  inner.setItem('k', damaged);
  const others = (key) => [...inner.items].flatMap(([other, text]) => (other === key ? [] : text)).join('');
  const storage = {
    getItem: async (key) => inner.getItem(key),
    removeItem: async (key) => inner.removeItem(key),
    async setItem(key, text) {
      if (others(key).length + text.length > 5000) throw new DOMException('Full', 'QuotaExceededError');
      inner.setItem(key, text);
    },
  };
  const { state, ready, flush, listSetAside } = launch(storage, { text: '' });
  await ready;
  state.text = 'new';
  await flush();
  expect([await reopened(storage), await listSetAside()]).toEqual([
    { text: 'new' },
    [{ key: 'k.unreadable', text: damaged }],
  ]);
});
