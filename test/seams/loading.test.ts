/** An edit that is made on the defaults while the storage loads, and is then undone. */
import { memoryStorage, Network, persist, replicate, snapshot, undoRedo } from 'annette';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';

const tick = () => new Promise((resolve) => setTimeout(resolve));
const part = { likes: 0, text: '', flag: 0 };
const initial = { ...part, inner: { ...part }, rows: [{ id: 1, ...part }] };
const fields = Object.fromEntries(
  ['', 'inner.', 'rows.*.'].flatMap((path) => [
    [`${path}likes`, 'counter'],
    [`${path}text`, 'text'],
  ]),
);

const EDITS = {
  'a copy of the whole': (state) => (state.value = { ...state.value, flag: 1 }),
  'a copy of a part': ({ value }) => (value.inner = { ...value.inner, flag: 1 }),
  'copies of the rows': ({ value }) => (value.rows = value.rows.map((row) => ({ ...row, flag: 1 }))),
  'a field': ({ value }) => (value.flag = 1),
  'a count': ({ value }) => value.likes++,
  'a text': ({ value }) => (value.text += 'x'),
};

describe.each(['persist', 'persist replicate', 'replicate persist'])('with %s', (plugins) => {
  test.each(Object.entries(EDITS))('undoing %s leaves what was stored', async (_, edit) => {
    const inner = memoryStorage();
    const storage = Object.fromEntries(
      ['getItem', 'setItem', 'removeItem'].map((name) => [
        name,
        (...args) => tick().then(() => inner[name](...args)),
      ]),
    );
    const open = () => {
      const app = Network('app');
      const tab = {
        app,
        state: app.state('state', initial, { fields }),
        history: app.registerPlugin(undoRedo()),
      };
      for (const name of plugins.split(' '))
        if (name === 'replicate') replicate(app, new Y.Doc());
        else tab.saved = app.registerPlugin(persist({ key: 'k', storage }));
      return tab;
    };
    const first = open();
    await first.saved.ready;
    const { value } = first.state;
    for (const each of [value, value.inner, value.rows[0]]) Object.assign(each, { likes: 5, text: 'hello' });
    await first.saved.flush();
    first.app.dispose();

    const second = open();
    edit(second.state);
    await second.saved.ready;
    expect(second.history.undo()).toBe(true);
    expect(snapshot(second.state.value)).toEqual(snapshot(value));
    second.app.dispose();
  });
});
