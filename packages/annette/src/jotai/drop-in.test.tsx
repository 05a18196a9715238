import { action, Agent, atom as coreAtom, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { Wiring } from '@annette/core/internal';
import * as native from '@annette/react';
import { atomWithStorage as ownAtomWithStorage, memoryStorage, persist } from '@annette/serialize/storage';
import * as jotai from 'jotai';
import * as jotaiUtils from 'jotai/utils';
import { act, Activity, startTransition, StrictMode, Suspense } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { deferred, render, settle, write } from '../../../react/test/render.jsx';
import * as ours from './index.ts';
import * as ourUtils from './utils.ts';

test.each([
  ['', () => import('jotai'), () => import('annette/jotai')],
  ['/utils', () => import('jotai/utils'), () => import('annette/jotai/utils')],
  ['/vanilla', () => import('jotai/vanilla'), () => import('annette/jotai/vanilla')],
  ['/vanilla/utils', () => import('jotai/vanilla/utils'), () => import('annette/jotai/vanilla/utils')],
  ['/react', () => import('jotai/react'), () => import('annette/jotai/react')],
  ['/react/utils', () => import('jotai/react/utils'), () => import('annette/jotai/react/utils')],
])('jotai%s has the same names', async (_, theirs, mine) => {
  expect(Object.keys(await mine()).sort()).toEqual(Object.keys(await theirs()).sort());
});

function mapStorage(entries) {
  const map = new Map(Object.entries(entries));
  return {
    map,
    getItem: (key) => map.get(key) ?? null,
    setItem: (key, text) => void map.set(key, text),
    removeItem: (key) => void map.delete(key),
  };
}

describe.each([
  ['Jotai', { ...jotai, ...jotaiUtils }],
  ['the drop-in', { ...ours, ...ourUtils }],
])('%s', (_, library) => {
  const { atom, atomWithStorage, createJSONStorage, createStore, Provider, RESET, useAtom, useAtomValue } =
    library;
  const Show = ({ of, options }) => <p>{useAtomValue(of, options)}</p>;

  async function show(children, store = createStore()) {
    const view = render(null);
    const update = (next) =>
      settle(() =>
        view.root.render(
          <StrictMode>
            <Provider store={store}>
              <Suspense fallback="wait">{next}</Suspense>
            </Provider>
          </StrictMode>,
        ),
      );
    await update(children);
    return { ...view, store, update, waiting: () => view.text().includes('wait') };
  }

  test('useAtom gives a pair, and follows another atom', async () => {
    const [a, b] = [atom('a'), atom('b')];
    let pair;
    const Pair = ({ of }) => (pair = useAtom(of))[0];
    const { text, update } = await show(<Pair of={a} />);
    await update(<Pair of={b} />);
    write(() => pair[1]((value) => `${value}!`));
    expect([pair.length, text()]).toEqual([2, 'b!']);
  });

  test('a write in a transition keeps the old screen, and a plain one shows the fallback', async () => {
    const page = atom(0);
    const replies = [deferred(), deferred(), deferred(), deferred()];
    replies[0].resolve('zero');
    const { store, text, waiting } = await show(
      <Show of={atom(async (get) => replies[get(page)].promise)} />,
    );
    await settle(() => startTransition(() => store.set(page, 1)));
    await settle(() => startTransition(() => store.set(page, 2)));
    expect(text()).toBe('zero');
    await settle(() => replies[2].resolve('two'));
    expect(text()).toBe('two');
    await settle(() => store.set(page, 3));
    expect(waiting()).toBe(true);
  });

  test('a first load that hangs can be refreshed', async () => {
    let tries = 0;
    const data = library.atomWithRefresh(async () => (tries++ ? 'loaded' : new Promise(() => {})));
    const { store, text } = await show(<Show of={data} />);
    await settle(() => store.set(data));
    expect(text()).toBe('loaded');
  });

  test('what changed while an Activity was hidden shows with it', async () => {
    const count = atom(0);
    const app = (mode) => (
      <Activity mode={mode}>
        <Show of={count} />
      </Activity>
    );
    const { store, text, update } = await show(app('visible'));
    write(() => store.set(count, 1));
    await update(app('hidden'));
    write(() => store.set(count, 0));
    await update(app('visible'));
    expect(text()).toBe('0');
  });

  test('a wrapped store sees reads, writes and subscriptions', async () => {
    const [store, count, calls] = [createStore(), atom(0), new Set()];
    const spied =
      (name) =>
      (...args) => (calls.add(name), store[name](...args));
    let set;
    const Count = () => ([, set] = useAtom(count))[0];
    const { text } = await show(<Count />, {
      ...store,
      get: spied('get'),
      set: spied('set'),
      sub: spied('sub'),
    });
    write(() => set(1));
    expect([text(), [...calls]]).toEqual(['1', ['get', 'sub', 'set']]);
  });

  test('useHydrateAtoms writes once, and the small hooks write through the store', async () => {
    const count = library.atomWithReset(0);
    let hooks;
    function Page({ start }) {
      library.useHydrateAtoms([[count, start]]);
      hooks = [library.useResetAtom(count), library.useAtomCallback((get) => get(count))];
      return <Show of={count} />;
    }
    const { update, text } = await show(<Page start={5} />);
    await update(<Page start={6} />);
    expect(hooks[1]()).toBe(5);
    write(hooks[0]);
    expect(text()).toBe('0');
  });

  test('a stored atom loads when it mounts, unless getOnInit is given', () => {
    const backend = mapStorage({ k: '"dark"' });
    const storage = createJSONStorage(() => backend);
    const [store, theme] = [createStore(), atomWithStorage('k', 'light', storage)];
    expect([
      store.get(theme),
      store.get(atomWithStorage('k', 'light', storage, { getOnInit: true })),
    ]).toEqual(['light', 'dark']);
    store.sub(theme, () => {});
    expect(store.get(theme)).toBe('dark');
    store.set(theme, RESET);
    expect([store.get(theme), backend.map.size]).toEqual(['light', 0]);
  });

  test('an async storage suspends on mounting, and an updater gets the promise', async () => {
    const reply = deferred();
    const setItem = vi.fn(async () => {});
    const count = atomWithStorage('k', 0, { getItem: () => reply.promise, setItem, removeItem: setItem });
    const { store, text, waiting } = await show(<Show of={count} />);
    expect(waiting()).toBe(true);
    await settle(() => reply.resolve(4));
    await act(() => store.set(count, (promise) => promise.then((n) => n + 1)));
    expect([text(), setItem.mock.calls]).toEqual(['5', [['k', 5]]]);
  });

  test('a storage error reaches the caller, and memory has the value', async () => {
    const store = createStore();
    const [full, down] = [() => JSON.parse('{'), () => Promise.reject(new Error('down'))].map((setItem) =>
      atomWithStorage('k', 0, { ...mapStorage({}), setItem }),
    );
    expect(() => store.set(full, 1)).toThrow(SyntaxError);
    await expect(store.set(down, 1)).rejects.toThrow('down');
    expect([store.get(full), store.get(down)]).toEqual([1, 1]);
  });

  test('a copy of a resettable or reducing atom has a value of its own', () => {
    const store = createStore();
    const original = library.atomWithReducer(0, (n, by) => n + by);
    const copy = { ...original };
    store.set(copy, 2);
    expect([store.get(original), store.get(copy)]).toEqual([0, 2]);
  });
});

test('storage follows undo and never sees a rollback, and loading is no step', () => {
  const backend = mapStorage({ k: '1' });
  const count = ourUtils.atomWithStorage(
    'k',
    0,
    ourUtils.createJSONStorage(() => backend),
  );
  const store = ours.createStore();
  const history = store.network.registerPlugin(undoRedo());
  store.sub(count, () => {});
  expect(() => store.set(action((_, set) => [set(count, 9), JSON.parse('{')]))).toThrow();
  expect([backend.map.get('k'), history.canUndo()]).toEqual(['1', false]);
  store.set(count, 2);
  history.undo();
  expect([store.get(count), backend.map.get('k')]).toEqual([1, '1']);
});

test.each([
  ['the drop-in', ourUtils.atomWithStorage],
  ['our own', ownAtomWithStorage],
])('undo and redo bring back a reset as an empty key, and a written default as a value: %s', (_, stored) => {
  const backend = mapStorage({ k: '1' });
  const count = stored(
    'k',
    0,
    ourUtils.createJSONStorage(() => backend),
  );
  const store = ours.createStore();
  const history = store.network.registerPlugin(undoRedo());
  store.sub(count, () => {});
  const [undo, redo] = [() => history.undo(), () => history.redo()];
  const set = (value) => () => store.set(count, value);
  const steps = [set(ourUtils.RESET), undo, redo, set(2), undo, redo, set(0), undo, redo];
  const texts = steps.map((step) => (step(), backend.map.get('k') ?? '-'));
  expect(texts.join(' ')).toBe('- 1 - 2 - 2 0 2 0');
});

test('an async save that fails is reported during undo, and reaches the caller of an action', async () => {
  const reported = deferred();
  const error = vi.spyOn(console, 'error').mockImplementation(reported.resolve);
  const setItem = () => Promise.reject(new Error('down'));
  const count = ourUtils.atomWithStorage('k', 0, { getItem: () => 0, setItem, removeItem: setItem });
  const store = ours.createStore();
  const history = store.network.registerPlugin(undoRedo());
  await expect(store.set(action((_, set) => set(count, 1)))).rejects.toThrow('down');
  history.undo();
  expect(await reported.promise).toMatchObject({
    code: 'storage-failed',
    message: 'Could not save "k". down',
  });
  error.mockRestore();
});

test.each([
  ['withName', withName('count')],
  ['assignment', (target) => Object.assign(target, { name: 'count' })],
])('an atom named by %s is kept by persist', async (_, name) => {
  const [storage, count] = [memoryStorage(), name(ours.atom(0))];
  const [first, second] = [ours.createStore(), ours.createStore()];
  const kept = first.network.registerPlugin(persist({ key: 'app', storage }));
  first.set(count, 3);
  await kept.flush();
  await second.network.registerPlugin(persist({ key: 'app', storage })).ready;
  expect(second.get(count)).toBe(3);
});

test.each([
  [ours, native],
  [native, ours],
])("either entry's Provider serves the other's hooks: %#", ({ Provider }, { useAtomValue }) => {
  const [store, count] = [ours.createStore(), coreAtom(0)];
  store.set(count, 1);
  const Count = () => useAtomValue(count);
  expect(
    render(
      <Provider store={store}>
        <Count />
      </Provider>,
    ).text(),
  ).toBe('1');
});

describe.each(['sync', 'async'])('a stored atom beside the plugins: %s', (kind) => {
  const pause = () => new Promise((resolve) => setTimeout(resolve));
  function open(entries, plugin) {
    const backend = mapStorage(entries);
    const getItem = kind === 'sync' ? backend.getItem : async (key) => backend.getItem(key);
    const storage = ourUtils.createJSONStorage(() => ({ ...backend, getItem }));
    const count = withName('count')(ourUtils.atomWithStorage('k', 0, storage));
    const store = ours.createStore();
    store.network.registerPlugin(plugin);
    const both = async () => (await pause(), [await store.get(count), backend.map.get('k')]);
    return { store, count, both, mount: () => store.sub(count, () => {}) };
  }

  test('a write can be undone after the atom has mounted again', async () => {
    const history = undoRedo();
    const { store, count, both, mount } = open({ k: '3' }, history);
    const stop = mount();
    await pause();
    store.set(count, 5);
    stop();
    mount();
    await pause();
    history.undo();
    expect(await both()).toEqual([3, '3']);
  });

  test.each([false, true])(
    'undoing an early write brings back what was stored: mounted %s',
    async (mounted) => {
      const history = undoRedo();
      const { store, count, both, mount } = open({ k: '3' }, history);
      if (mounted) mount();
      store.set(count, 5);
      expect(await both()).toEqual([5, '5']);
      history.undo();
      expect(await both()).toEqual([3, '3']);
    },
  );

  test('persist saves it, and an empty storage does not wipe what persist loads', async () => {
    const [storage, onError] = [memoryStorage(), vi.fn()];
    const kept = persist({ key: 'app', storage, onError });
    open({ k: '3' }, kept).mount();
    await pause();
    await kept.flush();
    const second = open({}, persist({ key: 'app', storage, onError }));
    second.mount();
    expect([(await second.both())[0], onError.mock.calls]).toEqual([3, []]);
  });

  test('a write that is refused at its commit leaves the storage as it was', async () => {
    const { store, count, both, mount } = open({ k: '3' }, undoRedo());
    Wiring.defineKind(store, 'Stock', { validate: ({ value }) => value.n < 0 && JSON.parse('{') });
    const agent = store.network.addAgent(Agent('Stock', { n: 1 }));
    mount();
    await pause();
    expect(() => store.set(ours.atom(null, (_, set) => [set(count, 9), (agent.value.n = -1)]))).toThrow();
    expect(await both()).toEqual([3, '3']);
  });
});
