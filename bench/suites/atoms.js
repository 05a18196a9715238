import assert from 'node:assert/strict';

const libraries = {
  Annette: () => import('@annette/core').then(({ atom, createCtx }) => [atom, createCtx()]),
  Jotai: () => import('jotai/vanilla').then(({ atom, createStore }) => [atom, createStore()]),
};

const workloads = {
  '50 writes through 100 chains of 20'(atom, store) {
    const source = atom(0);
    let sum = 0;
    for (let chain = 0; chain < 100; chain++) {
      let end = source;
      for (let link = 0; link < 20; link++) {
        const previous = end;
        end = atom((get) => get(previous) + 1);
      }
      store.sub(end, () => (sum += store.get(end)));
    }
    return () => {
      for (let i = 1; i <= 50; i++) {
        sum = 0;
        store.set(source, i);
      }
      assert.equal(sum, 7000);
    };
  },
  'create and read 50,000 pairs': (atom, store) => () => {
    let sum = 0;
    for (let i = 0; i < 50_000; i++) {
      const source = atom(1);
      sum += store.get(atom((get) => get(source) + 1));
    }
    assert.equal(sum, 100_000);
  },
  '200,000 plain writes'(atom, store) {
    const count = atom(0);
    return () => {
      for (let i = 1; i <= 200_000; i++) store.set(count, i);
      assert.equal(store.get(count), 200_000);
    };
  },
};

export const cases = Object.entries(workloads).map(([title, workload]) => ({
  title: `Atoms, ${title}`,
  contenders: Object.fromEntries(
    Object.entries(libraries).map(([name, load]) => [name, async () => workload(...(await load()))]),
  ),
}));
