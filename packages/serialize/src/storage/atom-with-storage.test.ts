import { action, atom, createCtx, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import * as jotai from 'jotai/vanilla';
import * as jotaiUtils from 'jotai/vanilla/utils';
import { expect, test, vi } from 'vitest';
import { plainStorage, settled, slow } from '../../test/storages.ts';
import { codec } from '../index.ts';
import {
  atomWithStorage,
  createJSONStorage,
  memoryStorage,
  persist,
  RESET,
  withStorageValidator,
} from './index.ts';

function setUp(backend, initial, options = {}, wrap = (storage) => storage) {
  const errors = [];
  const storage = wrap(createJSONStorage(() => backend, options));
  const stored = atomWithStorage('k', initial, storage, {
    onError: ({ code }) => errors.push(code),
    ...options,
  });
  const ctx = createCtx();
  return {
    ctx,
    stored,
    errors,
    get: () => ctx.get(stored),
    set: (update) => ctx.set(stored, update),
    mount: () => ctx.sub(stored, () => {}),
  };
}

test('the first read is the stored value; without getOnInit it is the initial one until the atom mounts', () => {
  const backend = plainStorage({ k: '"dark"' });
  expect(setUp(backend, 'light').get()).toBe('dark');
  const hydrating = setUp(backend, 'light', { getOnInit: false });
  expect(hydrating.get()).toBe('light');
  hydrating.mount();
  expect([hydrating.get(), backend.writes]).toEqual(['dark', 0]);
  setUp(backend, 'light', { getOnInit: false }).set((theme) => `${theme}er`);
  expect(backend.getItem('k')).toBe('"darker"');
});

test.each([[{ a: [1, 'é'] }], [null], [undefined], ['undefined']])(
  'it and Jotai read what the other wrote: %j',
  (value) => {
    const backend = plainStorage();
    const theirs = () =>
      jotaiUtils.atomWithStorage(
        'k',
        0,
        jotaiUtils.createJSONStorage(() => ({
          ...backend,
          setItem: (key, text) => backend.setItem(key, String(text)),
        })),
        { getOnInit: true },
      );
    jotai.createStore().set(theirs(), value);
    const text = backend.getItem('k');
    const { get, set } = setUp(backend, 0);
    expect(get()).toEqual(value);
    set(1);
    set(value);
    expect(backend.getItem('k')).toBe(text);
  },
);

test('a write is stored at once, even of the initial value, and RESET removes it', () => {
  const backend = plainStorage();
  const { get, set } = setUp(backend, 0);
  set(0);
  expect(backend.getItem('k')).toBe('0');
  set((n) => n + 1);
  expect([get(), backend.getItem('k'), backend.writes]).toEqual([1, '1', 2]);
  set((n) => (n ? RESET : 5));
  expect([get(), backend.getItem('k'), backend.writes]).toEqual([0, null, 2]);
});

test('storage follows undo, and never sees a rollback', () => {
  const backend = plainStorage({ k: '5' });
  const { ctx, stored, get, set } = setUp(backend, 0);
  const history = ctx.network.registerPlugin(undoRedo());
  expect(() => ctx.set(action((_, set) => [set(stored, 9), JSON.parse('{')]))).toThrow();
  expect([get(), backend.writes, history.canUndo()]).toEqual([5, 0, false]);
  set(6);
  history.undo();
  expect([get(), backend.getItem('k')]).toEqual([5, '5']);
});

test('a mounted atom follows other tabs, resets on removal without writing back, and catches up on mounting', async () => {
  const backend = memoryStorage({ k: '1' });
  const { get, mount } = setUp(backend, 0);
  const stop = mount();
  await settled(backend.setItem('k', '2'));
  expect(get()).toBe(2);
  await settled(backend.removeItem('k'));
  expect([get(), backend.getItem('k')]).toEqual([0, null]);
  stop();
  await settled(backend.setItem('k', '3'));
  expect(get()).toBe(0);
  mount();
  expect(get()).toBe(3);
});

test('damaged text gives the initial value and one error, and is set aside by the next write', async () => {
  const backend = plainStorage({ k: '{bad' });
  const { ctx, stored, get, set, mount, errors } = setUp(backend, 0);
  await settled(mount());
  expect([get(), ctx.get(stored.status), errors, backend.getItem('k')]).toEqual([
    0,
    'error',
    ['damaged-data'],
    '{bad',
  ]);
  set(1);
  expect([ctx.get(stored.status), backend.getItem('k'), backend.getItem('k.unreadable')]).toEqual([
    'saved',
    '1',
    '{bad',
  ]);
});

test('a full storage is observable, memory goes on, and a later write retries', async () => {
  const backend = Object.assign(plainStorage(), { full: true });
  const { ctx, stored, get, set, mount, errors } = setUp(backend, 0);
  set(1);
  await settled(mount());
  expect([get(), ctx.get(stored.status), errors]).toEqual([1, 'error', ['storage-failed']]);
  backend.full = false;
  set(1);
  expect([backend.getItem('k'), ctx.get(stored.status)]).toEqual(['1', 'saved']);
});

test('with an async storage the value is a promise until it has loaded', async () => {
  const { ctx, stored, get } = setUp(slow(plainStorage({ k: '1' })), 0);
  expect([get() instanceof Promise, ctx.get(stored.status)]).toEqual([true, 'loading']);
  expect(await get()).toBe(1);
  await settled();
  expect([get(), ctx.get(stored.status)]).toEqual([1, 'saved']);
});

test.each([true, false])(
  'updaters that run during the load see what was stored (getOnInit %s)',
  async (getOnInit) => {
    const backend = plainStorage({ k: '{"a":1,"b":1,"c":1}' });
    const { get, set } = setUp(slow(backend), { a: 0, b: 0, c: 0 }, { getOnInit });
    set((old) => ({ ...old, a: 2 }));
    await set(async (old) => ({ ...(await old), b: 3 }));
    expect([get(), backend.getItem('k')]).toEqual([{ a: 2, b: 3, c: 1 }, '{"a":2,"b":3,"c":1}']);
  },
);

test('a plain write beats a load under way, and echoes of earlier writes do not win', async () => {
  const backend = memoryStorage({ k: '1' });
  const { ctx, stored, get, set } = setUp(slow(backend), 0);
  const seen = [];
  ctx.sub(stored, () => seen.push(get()));
  for (const n of [2, 3, 4]) await settled(void set(n));
  await vi.waitFor(() => expect(ctx.get(stored.status)).toBe('saved'));
  expect([seen, backend.getItem('k')]).toEqual([[2, 3, 4], '4']);
});

test('an async update is one undo step', async () => {
  const backend = plainStorage({ k: '1' });
  const { ctx, get, set } = setUp(backend, 0);
  const history = ctx.network.registerPlugin(undoRedo());
  await set(async (n) => n + 1);
  expect([get(), history.undo(), get(), backend.getItem('k'), history.canUndo()]).toEqual([
    2,
    true,
    1,
    '1',
    false,
  ]);
});

test('an async updater that rejects leaves the old value', async () => {
  const { get, set } = setUp(plainStorage({ k: '1' }), 0);
  await expect(set(() => Promise.reject(new Error('no')))).rejects.toThrow('no');
  expect(get()).toBe(1);
});

test('a validator passes over a wrong value, and keeps it', async () => {
  const backend = plainStorage({ k: '"text"' });
  const { get, set, errors } = setUp(
    backend,
    0,
    {},
    withStorageValidator((value) => typeof value === 'number'),
  );
  expect(get()).toBe(0);
  await settled(void set(1));
  expect([errors, backend.getItem('k'), backend.getItem('k.refused')]).toEqual([
    ['invalid-stored-value'],
    '1',
    '"text"',
  ]);
});

test.each([[{ codec }], [{ reviver: (_, text) => new Date(text) }]])(
  'a codec or a reviver brings a Date back: %#',
  (options) => {
    const backend = plainStorage();
    setUp(backend, null, options).set(new Date(5));
    expect(setUp(backend, null, options).get()).toEqual(new Date(5));
  },
);

test('on a server, contexts share nothing', () => {
  for (const storage of [undefined, createJSONStorage(() => sessionStorage)]) {
    const stored = atomWithStorage('k', 0, storage);
    const [a, b] = [createCtx(), createCtx()];
    a.set(stored, 1);
    expect([a.get(stored), b.get(stored), a.get(stored.status)]).toEqual([1, 0, 'saved']);
  }
});

test('an atom that nothing refers to is collected while its context lives', async () => {
  const ctx = createCtx();
  const ref = new WeakRef(atomWithStorage('k', 0));
  ctx.set(ref.deref(), 1);
  await settled();
  globalThis.gc();
  expect([ref.deref(), ctx.network.name]).toEqual([undefined, 'ctx']);
});

/** A storage whose reads fail while `down`. */
function flaky(entries) {
  const backend = plainStorage(entries);
  const getItem = (key) => (storage.down ? JSON.parse('{') : backend.getItem(key));
  const storage = { ...backend, down: true, getItem, text: () => backend.getItem('k') };
  return storage;
}

const later = (storage) => ({
  getItem: async (key) => storage.getItem(key),
  setItem: async (key, text) => storage.setItem(key, text),
  removeItem: async (key) => storage.removeItem(key),
});

test.each([
  ['sync', (storage) => storage],
  ['async', later],
])('updaters made while reads fail run again on what was stored: %s', async (_, wrap) => {
  const backend = flaky({ k: '["a"]' });
  const { ctx, get, set } = setUp(wrap(backend), []);
  const history = ctx.network.registerPlugin(undoRedo());
  for (const item of ['b', 'undone']) await set((list) => [...list, item]).catch(() => {});
  history.undo();
  await settled();
  expect([get(), backend.text()]).toEqual([['b'], '["a"]']);
  backend.down = false;
  await set(async (list) => [...list, 'c']);
  await settled();
  expect([get(), backend.text()]).toEqual([['a', 'b', 'c'], '["a","b","c"]']);
});

test('after a failed read a plain value still replaces what is stored', async () => {
  const backend = flaky({ k: '[1]' });
  const { set } = setUp(backend, []);
  set([]);
  backend.down = false;
  await set((list) => [...list, 2]);
  expect(backend.text()).toBe('[2]');
});

test('a write does not wait for the read that mounting makes, and that read does not undo it', async () => {
  const replies = [];
  const setItem = vi.fn(async () => {});
  const { get, set, mount } = setUp(
    { getItem: () => new Promise((reply) => replies.push(reply)), setItem, removeItem: setItem },
    0,
  );
  get();
  await settled(replies[0]('1'));
  mount();
  await set(2);
  await settled(replies[1]('1'));
  expect([get(), setItem.mock.calls]).toEqual([2, [['k', '2']]]);
});

test("a plain write function's write reaches the storage before its next statement", () => {
  const backend = plainStorage();
  const { ctx, stored } = setUp(backend, 0);
  const write = atom(null, (_, set) => (set(stored, 1), backend.getItem('k')));
  expect(ctx.network.transaction(() => ctx.set(write))).toBe(null);
  backend.removeItem('k');
  expect(ctx.set(write)).toBe('1');
});

test('getStorage is asked on each use', () => {
  const backends = [plainStorage(), plainStorage()];
  let chosen = 0;
  const [ctx, token] = [
    createCtx(),
    atomWithStorage(
      'k',
      '',
      createJSONStorage(() => backends[chosen]),
    ),
  ];
  ctx.get(token);
  chosen = 1;
  ctx.set(token, 'abc');
  expect(backends.map((backend) => backend.getItem('k'))).toEqual([null, '"abc"']);
});

test.each([true, false])(
  'an empty storage does not wipe what persist loaded: getOnInit %s',
  async (getOnInit) => {
    const storage = memoryStorage();
    function open() {
      const own = memoryStorage();
      const count = withName('count')(
        atomWithStorage(
          'k',
          0,
          createJSONStorage(() => own),
          { getOnInit },
        ),
      );
      const ctx = createCtx();
      const kept = ctx.network.registerPlugin(persist({ key: 'app', storage }));
      ctx.sub(count, () => {});
      return { count, ctx, kept };
    }
    const first = open();
    first.ctx.set(first.count, 7);
    await first.kept.flush();
    const { count, ctx } = open();
    expect(ctx.get(count)).toBe(7);
  },
);
