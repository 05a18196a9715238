/** Production React on happy-dom. An update writes one text node, so the time is React's and the library's. */
import assert from 'node:assert/strict';

const ROWS = 10_000;
const UPDATES = 200;
const ids = Array.from({ length: ROWS }, (_, id) => id);

async function atoms(core, hooks) {
  const [{ atom, createCtx, createStore = createCtx }, { Provider, useAtom }] = await Promise.all([
    import(core),
    import(hooks),
  ]);
  const store = createStore();
  const rows = ids.map((id) => atom({ id, count: 0 }));
  return {
    wrap: (h, table) => h(Provider, { store }, table),
    row:
      (h) =>
      ({ id }) =>
        h('li', null, useAtom(rows[id])[0].count),
    write: (id) => store.set(rows[id], (row) => ({ ...row, count: row.count + 1 })),
  };
}

async function agent(asComponent) {
  const [{ Agent }, { reactiveComponent, useAgent }] = await Promise.all([
    import('@annette/core'),
    import('@annette/react'),
  ]);
  const table = Agent(
    'Table',
    ids.map((id) => ({ id, count: 0 })),
  );
  return {
    row: (h) =>
      asComponent
        ? reactiveComponent(({ id }) => h('li', null, table.value[id].count))
        : ({ id }) => h('li', null, useAgent(table, (rows) => rows[id]).count),
    write: (id) => table.value[id].count++,
  };
}

/** Renders the rows in groups of `size`, and returns a function that updates some, committing each alone. */
async function timeUpdates(size, library) {
  const { Window } = await import('happy-dom');
  const window = new Window();
  Object.assign(globalThis, { window, document: window.document });
  const { createElement: h } = await import('react');
  const { flushSync } = await import('react-dom');
  const { createRoot } = await import('react-dom/client');
  const { wrap = (_, table) => table, row, write } = await library;
  const Row = row(h);
  const groups = ids.slice(0, ROWS / size).map((key) =>
    h(
      'ul',
      { key },
      ids.slice(key * size, (key + 1) * size).map((id) => h(Row, { key: id, id })),
    ),
  );
  const container = document.createElement('div');
  flushSync(() => createRoot(container).render(wrap(h, groups)));
  const cells = container.querySelectorAll('li');
  const counts = ids.map(() => 0);
  let at = 0;
  return () => {
    for (let i = 0; i < UPDATES; i++) {
      counts[(at = (at + 7919) % ROWS)]++;
      flushSync(() => write(at));
    }
    assert.equal(cells[at].textContent, String(counts[at]));
  };
}

export const cases = [
  ['in one list', ROWS],
  ['in groups of 100', 100],
].map(([layout, size]) => ({
  title: `Updating one of 10,000 rows ${layout}`,
  operations: UPDATES,
  warmups: size === ROWS ? 1 : 10,
  samples: size === ROWS ? 3 : 15,
  contenders: {
    'Annette useAtom': () => timeUpdates(size, atoms('@annette/core', '@annette/react')),
    'Annette useAgent': () => timeUpdates(size, agent(false)),
    'Annette reactiveComponent': () => timeUpdates(size, agent(true)),
    'annette/jotai useAtom': () => timeUpdates(size, atoms('annette/jotai/vanilla', 'annette/jotai/react')),
    'Jotai useAtom': () => timeUpdates(size, atoms('jotai/vanilla', 'jotai/react')),
  },
}));
