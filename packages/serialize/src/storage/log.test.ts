import { snapshot } from '@annette/core';
import { describe, expect, test, vi } from 'vitest';
import { launch, openStorage, PADDING, reopened } from '../../test/launch.ts';
import { settled, slow } from '../../test/storages.ts';
import { memoryStorage, persist } from './index.ts';

const rows = (count) => Array.from({ length: count }, (_, n) => ({ n, text: `Row number ${n}` }));
const headOf = ({ items }) => JSON.parse(items.get('k'));

test.each([2000, 40_000])('a small write among %i rows stores a small record', async (count) => {
  const storage = openStorage();
  const { state, flush } = launch(storage, { rows: rows(count) });
  await flush();
  storage.writes.length = 0;
  state.rows[1000].n++;
  await flush();
  state.rows.splice(5, 1);
  await flush();
  expect(storage.writes.map(([key, text]) => [key.includes('.log.'), text.length < 400])).toEqual([
    [true, true],
    [true, true],
  ]);
  expect(await reopened(storage)).toEqual(snapshot(state));
});

test('a checkpoint that is made while the state changes replaces the records before it', async () => {
  const storage = openStorage();
  const { state, flush } = launch(storage, { rows: rows(5000) });
  for (let n = 0; n < 450; n++) {
    state.rows.splice((n * 37) % 4000, n % 3, { n, text: 'new' });
    state.rows[4500 - n].n++;
    await flush();
    if (n % 10 === 0) await settled();
  }
  await vi.waitFor(() => expect(headOf(storage).from).toBeGreaterThan(0), 20_000);
  expect(storage.items.size).toBeLessThan(255);
  expect(await reopened(storage)).toEqual(snapshot(state));
});

test('no item of an asynchronous storage is too long for a phone, and old parts are removed', async () => {
  const storage = openStorage();
  const { state, flush, ready } = launch(slow(storage), { text: '' });
  await ready;
  for (const letter of ['😀', 'é']) {
    state.text = letter.repeat(700_000);
    await flush();
  }
  expect(Math.max(...storage.writes.map(([, text]) => text?.length ?? 0))).toBeLessThanOrEqual(500_000);
  expect([...storage.items.keys()].filter((key) => key.includes('.part.'))).toHaveLength(2);
  expect((await reopened(slow(storage))).text === state.text).toBe(true);
});

test('a crash between any two writes leaves a state that was saved, and none older than the last flush', async () => {
  const storage = openStorage();
  const { state, flush, ready } = launch(slow(storage), { n: 0, text: '' });
  await ready;
  const flushed = [];
  for (const length of [10, 20_000, 20_000, 600_000, 600_000, 700_000, 10]) {
    Object.assign(state, { n: state.n + 1, text: 'x'.repeat(length) });
    await flush();
    flushed.push(storage.writes.length);
  }
  const crashed = new Map();
  for (const [at, [key, text]] of storage.writes.entries()) {
    crashed[text === null ? 'delete' : 'set'](key, text);
    const { n } = await reopened(slow(openStorage(Object.fromEntries(crashed))));
    expect(n - flushed.filter((count) => count <= at + 1).length).toBeOneOf([0, 1]);
  }
});

test('a log that has filled the quota gives way to a checkpoint', async () => {
  const storage = openStorage();
  const setItem = (key, text) => {
    const used = [...new Map(storage.items).set(key, text).values()].join('').length;
    if (used > 24_000) throw new DOMException('Full', 'QuotaExceededError');
    storage.setItem(key, text);
  };
  const { state, flush } = launch({ ...storage, setItem }, { items: [], padding: PADDING });
  for (let n = 0; n < 30; n++) await (state.items.push(String(n).repeat(50)), flush());
  state.items.push('x'.repeat(5000));
  await expect(flush()).rejects.toMatchObject({ code: 'storage-failed' });
  expect((await reopened(storage)).items).toHaveLength(30);
});

test('two tabs that write checkpoints in parts, step for step, both finish', async () => {
  const storage = slow(openStorage());
  const tabs = [0, 1].map(() => launch(storage, { items: [], text: 'x'.repeat(600_000) }));
  await Promise.all(tabs.map(({ state, flush }, at) => (state.items.push(at), flush())));
  expect((await reopened(storage)).items.toSorted()).toEqual([0, 1]);
});

describe.each([
  ['small', ''],
  ['large', PADDING],
])('with a %s state', (_, padding) => {
  const initial = () => ({ items: [{ text: 'a' }, { text: 'b' }], padding });

  test.each([(storage) => storage, slow])('two tabs that push together keep every item', async (wrap) => {
    const storage = wrap(memoryStorage());
    const tabs = [launch(storage, { items: [], padding }), launch(storage, { items: [], padding })];
    const push = async ({ state, flush }, tab) => {
      for (let n = 0; n < 20; n++) await (state.items.push(tab * 20 + n), flush());
    };
    await Promise.all(tabs.map(push));
    const { items } = await reopened(storage);
    expect(items.toSorted((a, b) => a - b)).toEqual([...Array(40).keys()]);
  });

  test('an edit finds its item after another tab has moved it, and held objects stay live', async () => {
    const storage = memoryStorage();
    const a = launch(storage, initial(), { debounce: 60_000 });
    await a.flush();
    const b = launch(storage, initial(), { debounce: 60_000 });
    const held = b.state.items[0];
    a.state.items.reverse();
    a.state.items.unshift({ text: 'c' });
    held.done = true;
    await a.flush();
    await b.flush();
    await settled();
    const expected = [{ text: 'c' }, { text: 'b' }, { text: 'a', done: true }];
    expect([a.state.items, b.state.items]).toEqual([expected, expected]);
    expect(b.state.items[2]).toBe(held);
  });

  test('a write that landed but was reported as failed counts once', async () => {
    const storage = openStorage();
    let lie = false;
    const setItem = (key, text) => {
      storage.setItem(key, text);
      if (lie) throw new Error('timeout');
    };
    const { state, flush } = launch({ ...storage, setItem }, initial());
    await flush();
    lie = true;
    state.items.push({ text: 'c' });
    await expect(flush()).rejects.toMatchObject({ code: 'storage-failed' });
    lie = false;
    await flush();
    expect((await reopened(storage)).items.map(({ text }) => text)).toEqual(['a', 'b', 'c']);
  });

  test('an omitted field is never stored, and a load leaves it alone', async () => {
    const storage = openStorage();
    const form = (password) => ({ login: { name: '', password }, padding });
    const omit = { State: ['login.password'] };
    const { state, flush } = launch(storage, form('secret one'), { omit });
    await flush();
    state.login.password = 'secret two';
    state.login = { name: 'Ada', password: 'secret three' };
    await flush();
    expect(storage.writes.filter(([, text]) => text?.includes('secret'))).toEqual([]);
    expect((await reopened(storage, form('typed'), { omit })).login).toEqual({
      name: 'Ada',
      password: 'typed',
    });
  });

  test('a second persist on a network takes over what the first loads, and then doubles nothing', async () => {
    const storage = slow(openStorage());
    const first = launch(storage, initial());
    first.state.items.push({ text: 'c' });
    await first.flush();
    for (let round = 0; round < 2; round++) {
      const { network, flush } = launch(storage, initial());
      await network.registerPlugin(persist({ key: 'backup', storage: slow(storage) })).flush();
      await flush();
      for (const key of ['k', 'backup'])
        expect((await reopened(storage, null, { key })).items).toHaveLength(3);
    }
  });

  test('a change inside a Date is saved by flush', async () => {
    const storage = openStorage();
    const { state, flush } = launch(storage, { at: new Date(0), padding });
    await flush();
    state.at.setTime(5);
    await flush();
    expect((await reopened(storage)).at).toEqual(new Date(5));
  });
});
