import { Agent, atom, createCtx, Network, snapshot, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as Y from 'yjs';
import { converge, peer, send } from '../../test/replicas.ts';
import { replicate } from '../index.ts';

const fields = { likes: 'counter', notes: 'text' };
const first = { likes: 0, notes: '', items: ['tea'], old: 1 };
const second = { ...first, tags: ['new'] };

test('state that is declared after it has arrived merges by its fields, and gains only new ones', () => {
  const [a, b] = [peer(), peer()];
  const mine = a.network.state('list', first, { fields });
  delete mine.value.old;
  send(a, b);
  const arrived = b.network.getAgent('list');
  expect(b.network.state('list', second, { fields })).toBe(arrived);
  for (const { value } of [mine, arrived]) [value.likes, value.notes] = [value.likes + 1, 'hi'];
  converge(a, b);
  expect(snapshot(mine.value)).toEqual({ likes: 2, notes: 'hihi', items: ['tea'], tags: ['new'] });
});

describe.each(['persist', 'persist replicate', 'replicate persist'])('with %s', (plugins) => {
  test.each(['before', 'loading', 'loaded'])(
    'state declared at "%s" keeps its data through releases',
    async (when) => {
      const memory = memoryStorage();
      const storage = Object.fromEntries(
        ['getItem', 'setItem', 'removeItem'].map((name) => [name, async (...args) => memory[name](...args)]),
      );
      async function run(initial, change = (value) => value) {
        const app = Network('app');
        const declare = () => app.state('list', initial, { fields });
        let list = when === 'before' && declare();
        const history = app.registerPlugin(undoRedo());
        const saving = persist({ key: 'app', storage });
        for (const name of plugins.split(' '))
          if (name === 'persist') app.registerPlugin(saving);
          else replicate(app, new Y.Doc());
        list ||= when === 'loading' && declare();
        await saving.ready;
        list ||= declare();
        expect(history.canUndo()).toBe(false);
        change(list.value);
        await saving.flush();
        const result = snapshot(list.value);
        app.dispose();
        return result;
      }
      await run(first, (value) => (value.items.push('milk'), delete value.old));
      await run(second, (value) => value.tags.push('mine'));
      expect(await run(second)).toEqual({
        likes: 0,
        notes: '',
        items: ['tea', 'milk'],
        tags: ['new', 'mine'],
      });
    },
  );
});

test('an atom with no name is pointed out once by each plugin, and not in production', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => (warn.mockRestore(), vi.unstubAllEnvs(), undefined));
  const write = (target) => {
    const ctx = createCtx();
    ctx.network.registerPlugin(persist({ key: 'app', storage: memoryStorage() }));
    replicate(ctx, new Y.Doc());
    for (const value of [1, 2]) ctx.set(target, value);
  };
  write(atom(0).pipe(withName('count')));
  write(atom(0));
  vi.stubEnv('NODE_ENV', 'production');
  write(atom(0));
  expect(warn.mock.calls.map(([text]) => /no name, so it is not (\w+)/.exec(text)[1])).toEqual([
    'stored',
    'shared',
  ]);
});

test('what is written in the change that declares a state is an edit', () => {
  const [a, b] = [peer(), peer()];
  for (const { network } of [a, b])
    network.transaction(() => network.state('list', first, { fields }).value.likes++);
  converge(a, b);
  expect(a.network.getAgent('list').value.likes).toBe(2);
});

test('a state stays live when the document has its id under another name', () => {
  const old = peer(
    (network) => void network.addAgent(Agent('List', { items: ['old'] }, undefined, { id: 'list' })),
  );
  const { list, ...upgraded } = peer((network) => ({ list: network.state('list', { items: [], tags: [] }) }));
  send(old, upgraded);
  list.value.items.push('new');
  send(upgraded, old);
  expect(snapshot(old.network.getAgent('list').value)).toEqual({ items: ['old', 'new'], tags: [] });
});

test('the fragment of a default inside a list has its text', () => {
  const { network, replica, doc } = peer();
  const page = network.state(
    'page',
    { rows: [{ body: 'hello' }] },
    { fields: { 'rows.*.body': 'richText' } },
  );
  expect(String(replica.getFragment(page, ['rows', 0, 'body']))).toBe('<paragraph>hello</paragraph>');
  const other = peer();
  send({ doc }, other);
  expect(other.network.getAgent('page').value.rows[0].body).toBe('hello');
});

test('Y3: the lists that state() starts with add nothing to a document that has the agent, but what was used', () => {
  const open = (...titles) =>
    peer((network) => ({
      s: network.state('s', { columns: titles.map((title) => ({ title, cards: [] })) }).value,
    }));
  const [first, translated, busy] = [open('Todo', 'Done'), open('Offen', 'Fertig'), open('À faire', 'Fini')];
  converge(first, open('Todo', 'Done'));
  converge(first, translated);
  expect(translated.s.columns.map(({ title }) => title)).toEqual(['Todo', 'Done']);
  busy.s.columns[1].cards.push('mine');
  converge(first, translated, busy);
  expect(first.s.columns.map(({ title, cards }) => [title, ...cards].join()).sort()).toEqual([
    'Done',
    'Fini,mine',
    'Todo',
  ]);
});
