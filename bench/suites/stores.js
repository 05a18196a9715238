import assert from 'node:assert/strict';

const ROWS = 10_000;

/**
 * Each library gives `create(data)`, which returns the state, and writes as its own documents do.
 * `scope(fn)` runs `fn(effect)` and returns a function that stops those effects.
 */
const libraries = {
  async Annette() {
    const { batch, createEffect, createRoot, createStore } = await import('@annette/reactive');
    return {
      create: (data) => createStore(data)[0],
      relabel: (state, index, label) => (state.rows[index].label = label),
      append: (state, row) => state.rows.push(row),
      batch,
      scope: (fn) => createRoot((stop) => (fn(createEffect), stop)),
    };
  },
  async Solid() {
    const { batch, createComputed, createRoot, createStore } = await loadSolid();
    let set;
    return {
      create: (data) => ([, set] = createStore(data))[0],
      relabel: (_state, index, label) => set('rows', index, 'label', label),
      append: (state, row) => set('rows', state.rows.length, row),
      batch,
      scope: (fn) => createRoot((stop) => (fn(createComputed), stop)),
    };
  },
  async Vue() {
    const { effect, effectScope, reactive } = await import('@vue/reactivity');
    return {
      create: reactive,
      relabel: (state, index, label) => (state.rows[index].label = label),
      append: (state, row) => state.rows.push(row),
      // It exports no batch. No case here wakes an effect twice within one.
      batch: (fn) => fn(),
      scope(fn) {
        const scope = effectScope();
        scope.run(() => fn(effect));
        return () => scope.stop();
      },
    };
  },
  async MobX() {
    const { autorun, configure, observable, runInAction } = await import('mobx');
    configure({ enforceActions: 'never' });
    return {
      create: observable,
      relabel: (state, index, label) => (state.rows[index].label = label),
      append: (state, row) => state.rows.push(row),
      batch: runInAction,
      scope(fn) {
        const stops = [];
        fn((body) => stops.push(autorun(body)));
        return () => stops.forEach((stop) => stop());
      },
    };
  },
};

/** Node resolves Solid to its server build, which is not reactive, so the browser build is bundled. */
async function loadSolid() {
  const { build } = await import('esbuild');
  const contents = "export * from 'solid-js'; export * from 'solid-js/store';";
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

const row = (id) => ({ id, label: `row ${id}`, meta: { score: 1 } });
const table = () => ({ rows: Array.from({ length: ROWS }, (_, id) => row(id)) });

function readAll({ rows }) {
  let sum = 0;
  for (let index = 0; index < ROWS; index++) {
    const each = rows[index];
    if (each.label) sum += each.id + each.meta.score;
  }
  assert.equal(sum, (ROWS * (ROWS + 1)) / 2);
}

/** Makes an effect for each row, and returns a count of their runs with the function that stops them. */
function watchRows({ scope }, state) {
  const watched = { runs: 0 };
  watched.stop = scope((effect) => {
    for (let index = 0; index < ROWS; index++) {
      const each = state.rows[index];
      effect(() => void (each.label && (watched.runs += each.meta.score)));
    }
  });
  return watched;
}

function updating(library, around) {
  const state = library.create(table());
  const watched = watchRows(library, state);
  let round = 0;
  return () => {
    const label = `round ${++round}`;
    watched.runs = 0;
    around(() => {
      for (let index = 0; index < ROWS; index++) library.relabel(state, index, label);
    });
    assert.equal(watched.runs, ROWS);
  };
}

const workloads = {
  // Some libraries put the work off until the first read, so the next case is the fairer one.
  'create alone': (library) => () => assert.equal(library.create(table()).rows.length, ROWS),
  'create and read once': (library) => () => readAll(library.create(table())),
  'create with an effect for each row': (library) => () => {
    const watched = watchRows(library, library.create(table()));
    watched.stop();
    assert.equal(watched.runs, ROWS);
  },
  'read again, untracked'(library) {
    const state = library.create(table());
    return () => readAll(state);
  },
  'read again, in an effect'(library) {
    const state = library.create(table());
    return () => library.scope((effect) => effect(() => readAll(state)))();
  },
  'update each row, one by one': (library) => updating(library, (fn) => fn()),
  'update each row, in one batch': (library) => updating(library, library.batch),
  'append one by one': (library) => () => {
    const state = library.create({ rows: [] });
    let length;
    const stop = library.scope((effect) => effect(() => void (length = state.rows.length)));
    for (let id = 0; id < ROWS; id++) library.append(state, row(id));
    stop();
    assert.equal(length, ROWS);
  },
};

/** The same writes through the path setter, to set beside Solid's. */
async function withSetter() {
  const { createStore } = await import('@annette/reactive');
  let set;
  return {
    ...(await libraries.Annette()),
    create: (data) => ([, set] = createStore(data))[0],
    relabel: (_state, index, label) => set('rows', index, 'label', label),
  };
}

export const cases = Object.entries(workloads).map(([title, workload]) => ({
  title: `Stores, 10,000 rows: ${title}`,
  warmups: 5,
  samples: 11,
  contenders: Object.fromEntries(
    Object.entries({
      ...libraries,
      ...(title.startsWith('update') && { 'Annette, setter': withSetter }),
    }).map(([name, load]) => [name, async () => workload(await load())]),
  ),
}));
