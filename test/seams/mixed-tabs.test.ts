/** Tabs of one storage, of which only some have a replica, as when a user signs in in one of them. */
import { memoryStorage, Network, persist, replicate, snapshot } from 'annette';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';
import { seeded } from '../simulation/random.js';

const tick = () => new Promise((resolve) => setImmediate(resolve));

function open(storage, plugins, padding, debounce) {
  const app = Network('app');
  const initial = { rows: [], words: [], padding: 'x'.repeat(padding) };
  const state = app.state('state', initial);
  const tab = { app, state };
  for (const name of plugins)
    if (name === 'replicate') tab.replica = replicate(app, new Y.Doc());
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

describe.each([0, 17_000])('with %i more characters', (padding) => {
  const start = (storage, ...plugins) => open(storage, ['persist', ...plugins], padding, 60_000);
  const share = (tab) => (tab.replica = replicate(tab.app, new Y.Doc()));
  async function expectAll(tabs, wanted) {
    for (const { saved } of [...tabs, ...tabs]) await saved.flush().then(tick);
    for (const tab of tabs) expect(view(tab)).toEqual(wanted);
  }

  test('a replica that is stopped and started again has what another tab saved in between', async () => {
    const storage = memoryStorage();
    await start(storage, 'replicate').saved.flush();
    const [ann, bob] = [start(storage, 'replicate'), start(storage)];
    ann.replica.stop();
    bob.state.value.words.push('bob');
    await bob.saved.flush().then(tick);
    share(ann);
    await expectAll([ann, bob], ['bob']);
  });

  test('two tabs that gain replicas at once, one with unsaved work, have each thing once', async () => {
    const storage = memoryStorage();
    const [ann, bob] = [start(storage), start(storage)];
    ann.state.value.words.push('ann');
    bob.state.value.words.push('bob');
    await bob.saved.flush().then(tick);
    [bob, ann].forEach(share);
    await expectAll([bob, ann], ['ann', 'bob']);
  });

  test("a tab whose replica has stopped keeps its edits to another tab's item", async () => {
    const storage = memoryStorage();
    const [ann, bob] = [start(storage, 'replicate'), start(storage, 'replicate')];
    for (const name of ['one', 'two']) {
      ann.state.value.rows.push({ name, marks: [] });
      await ann.saved.flush().then(tick);
    }
    bob.replica.stop();
    bob.state.value.rows[1].marks.push('mark');
    await expectAll([bob, ann], ['mark', 'one', 'two']);
  });
});
