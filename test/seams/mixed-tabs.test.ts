/** Tabs of one storage, of which only some have a replica, as when a user signs in in one of them. */
import { memoryStorage, Network, persist, replicate, snapshot } from 'annette';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { seeded } from '../simulation/random.js';

const tick = () => new Promise((resolve) => setImmediate(resolve));

function open(storage, plugins, padding, debounce) {
  const app = Network('app');
  const initial = { rows: [], words: [], padding: 'x'.repeat(padding) };
  const state = app.state('state', initial);
  const tab = { app, state };
  for (const name of plugins)
    if (name === 'replicate') tab.doc = replicate(app, new Y.Doc()).doc;
    else tab.saved = app.registerPlugin(persist({ key: 'k', storage, debounce }));
  return tab;
}

function view({ state }) {
  const { rows, words } = snapshot(state.value);
  return [...rows.flatMap(({ name, marks }) => [name, ...marks]), ...words].sort();
}

test.each(Array.from({ length: 60 }, (_, seed) => seed))(
  'keep all that any saved, and each thing once: seed %i',
  async (seed) => {
    const random = seeded(seed);
    const below = (count) => Math.floor(random() * count);
    const pick = (list) => list[below(list.length)];
    const [storage, padding, debounce] = [memoryStorage(), below(2) * 17_000, below(2) * 60_000];
    const start = (shares) =>
      open(
        storage,
        shares
          ? pick([
              ['persist', 'replicate'],
              ['replicate', 'persist'],
            ])
          : ['persist'],
        padding,
        debounce,
      );
    const kinds = [false, true, ...(below(2) ? [!below(2)] : [])];
    const tabs = [];
    const wanted = new Set();
    const removedRows = [];
    const log = [];
    const moves = {
      addRow: ({ rows }, name) => (
        rows.splice(below(rows.length + 1), 0, { name, marks: [] }),
        wanted.add(name)
      ),
      addWord: ({ words }, word) => (words.push(word), wanted.add(word)),
      mark({ rows }, token) {
        const row = pick(rows);
        if (row) wanted.add(row.marks[row.marks.push(`${row.name}/${token}`) - 1]);
      },
      removeRow: ({ rows }) =>
        removedRows.push(...rows.splice(below(rows.length), 1).map(({ name }) => name)),
      removeWord: ({ words }) => wanted.delete(words.splice(below(words.length), 1)[0]),
      flush: (_, __, tab) => tab.saved.flush(),
      async reload(_, __, tab, at) {
        await tab.saved.flush();
        tab.app.dispose();
        tabs[at] = start(kinds[at]);
      },
    };
    for (let turn = 0; turn < 30; turn++) {
      const at = below(kinds.length);
      const tab = (tabs[at] ??= start(kinds[at]));
      const name = pick([...Object.keys(moves), 'flush']);
      log.push(`${at}:${name}:t${turn}`);
      await moves[name](tab.state.value, `t${turn}`, tab, at);
      if (below(2)) await tick();
    }
    const all = tabs.filter(Boolean);
    for (const tab of [...all, ...all]) await tab.saved.flush().then(tick);
    all.push(start(true), start(false));
    const expected = [...wanted].filter((token) => !removedRows.includes(token.split('/')[0])).sort();
    try {
      for (const tab of all) expect(view(tab), log.join(' ')).toEqual(expected);
    } finally {
      for (const { app } of all) app.dispose();
    }
  },
);

test('two replicas that both find what a tab with none has typed and counted take it in once', async () => {
  const storage = memoryStorage();
  const tabs = [true, true, false].map((shares) => {
    const app = Network('app');
    const state = app.state(
      'state',
      { notes: '', likes: 0 },
      { fields: { notes: 'text', likes: 'counter' } },
    );
    if (shares) replicate(app, new Y.Doc());
    return { state, saved: app.registerPlugin(persist({ key: 'k', storage, debounce: 60_000 })) };
  });
  for (const [at, word] of [
    [0, 'one '],
    [2, 'two '],
    [2, 'three '],
    [1, 'four'],
  ]) {
    tabs[at].state.value.notes += word;
    tabs[at].state.value.likes++;
    await tabs[at].saved.flush().then(tick);
  }
  for (const { saved } of tabs) await saved.flush().then(tick);
  for (const { state } of tabs) expect(state.value).toEqual({ notes: 'one two three four', likes: 4 });
});
