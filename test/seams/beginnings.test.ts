/** Two users who each make a collection under one key, neither knowing of the other. */
import { atom, createCtx, memoryStorage, Network, persist, snapshot, undoRedo, withName } from 'annette';
import { describe, expect, test } from 'vitest';
import { guess, pair } from './users.ts';

const tick = () => new Promise((resolve) => setTimeout(resolve));
const stringsIn = (value) =>
  typeof value === 'string'
    ? [value]
    : value && typeof value === 'object'
      ? [...(value instanceof Map || value instanceof Set ? value.values() : Object.values(value))].flatMap(
          stringsIn,
        )
      : [];
const show = (value) => stringsIn(snapshot(value)).sort().join(' ');
const initial = { days: {}, map: new Map(), empty: null };

const IDIOMS = {
  'a list': ({ days }, text) => (days.monday ??= []).push(text),
  'a list of objects': ({ days }, text) => (days.monday ??= []).push({ text }),
  'a Set': ({ days }, text) => (days.monday ??= new Set()).add(text),
  'a Map': ({ days }, text) => (days.monday ??= new Map()).set(text, text),
  'a dictionary': ({ days }, text) => ((days.monday ??= {})[text] = text),
  'a list in a field that was null': (value, text) => (value.empty ??= []).push(text),
  'a list in a Map': ({ map }, text) => (map.has(1) || map.set(1, []), map.get(1).push(text)),
  'a list in a record': ({ days }, text) =>
    (days.monday ??= { made: text.length, items: [] }).items.push(text),
  'a list in a new dictionary': (value, text) => ((value.weeks ??= {}).first ??= []).push(text),
  'a list by copies': ({ days }, text) => (days.monday = [...(days.monday ?? []), text]),
};

describe.each(['tabs', 'replicas'])('in %s', (sharing) => {
  describe.each(Object.entries(IDIOMS))('%s', (_, add) => {
    test('has the items of both, and each undoes their own', async () => {
      const [ann, bob, meet] = await pair(sharing, initial, { show });
      ann.edit((value) => add(value, 'ann'));
      bob.edit((value) => add(value, 'bob'));
      bob.edit((value) => add(value, 'bob2'));
      expect(await meet()).toBe('ann bob bob2');
      ann.edit((value) => add(value, 'ann2'));
      bob.history.undo();
      expect(await meet()).toBe('ann ann2 bob');
      bob.history.undo();
      expect(await meet()).toBe('ann ann2');
      bob.history.redo();
      await meet();
      ann.history.undo();
      ann.history.undo();
      expect(await meet()).toBe('bob');
    });
  });

  describe.each(Object.entries(IDIOMS))('%s', (_, add) => {
    test('keeps what anyone has added when the update that began it is refused', async () => {
      const [ann, bob, meet] = await pair(sharing, initial, { show });
      const refuse = guess(ann.app, () => add(ann.tree, 'guess'));
      await meet();
      bob.edit((value) => add(value, 'bob'));
      await meet();
      ann.edit((value) => add(value, 'ann'));
      await refuse();
      expect(await meet()).toBe('ann bob');
    });

    test.each([false, true])(
      'takes a redone item, when another has begun it since (and undone that: %s)',
      async (undoes) => {
        const [ann, bob, meet] = await pair(sharing, initial, { show });
        ann.edit((value) => add(value, 'ann'));
        if (undoes) bob.edit((value) => add(value, 'bob'));
        await meet();
        ann.history.undo();
        await meet();
        if (undoes) bob.history.undo();
        else bob.edit((value) => add(value, 'bob'));
        await meet();
        ann.history.redo();
        expect(await meet()).toBe(undoes ? 'ann' : 'ann bob');
        ann.history.undo();
        expect(await meet()).toBe(undoes ? '' : 'bob');
      },
    );

    test('has only the item of the other, if one undoes before they meet', async () => {
      for (let round = 0; round < 6; round++) {
        const [ann, bob, meet] = await pair(sharing, initial, { show });
        ann.edit((value) => add(value, 'ann'));
        ann.history.undo();
        bob.edit((value) => add(value, 'bob'));
        expect(await meet()).toBe('bob');
      }
    });
  });

  describe.each([
    'a list',
    'a list of objects',
    'a Set',
    'a Map',
    'a dictionary',
    'a list in a new dictionary',
  ])('%s', (name) => {
    test.each([0, 1])(
      'keeps what user %i adds while the other undoes its making, or redoes that too',
      async (at) => {
        for (const redoes of [false, true]) {
          const [first, second, meet] = await pair(sharing, initial, { show });
          const [ann, bob] = at ? [first, second] : [second, first];
          ann.edit((value) => IDIOMS[name](value, 'ann'));
          await meet();
          bob.edit((value) => IDIOMS[name](value, 'bob'));
          ann.history.undo();
          if (redoes) ann.history.redo();
          expect(await meet()).toBe(redoes ? 'ann bob' : 'bob');
        }
      },
    );
  });
});

test.each(['tabs', 'replicas'])(
  'in %s, a list that is given another key keeps edits to its items',
  async (sharing) => {
    const [ann, bob, meet] = await pair(sharing, { todo: [{ text: 'tea' }] }, { show: JSON.stringify });
    ann.tree.done = ann.tree.todo;
    delete ann.tree.todo;
    bob.tree.todo[0].text = 'milk';
    expect(await meet()).toBe('{"done":[{"text":"milk"}]}');
  },
);

describe('in tabs', () => {
  test.each([
    ['a pair of numbers', [1, 2], [3, 4]],
    ['a list that is assigned whole', ['a', 'b'], ['c', 'd']],
    ['a record about something else', { user: 'ann', cart: ['tea'] }, { user: 'bob', cart: [] }],
    ['a record with other keys', { error: 'no' }, { data: 1 }],
    ['an equal list', ['default'], ['default']],
    ['a list with an equal object', [{ id: 1, tags: ['a'] }], [{ id: 1, tags: ['a'] }]],
  ])('%s is one value, and the later stays', async (_, earlier, later) => {
    const [ann, bob, meet] = await pair('tabs', {}, { show: JSON.stringify });
    ann.tree.key = structuredClone(earlier);
    bob.tree.key = structuredClone(later);
    expect(await meet()).toBe(JSON.stringify({ key: later }));
  });

  test('equal items that both push are two, and the list that each holds stays live', async () => {
    const [ann, bob, meet] = await pair('tabs', {}, { show: JSON.stringify });
    const lists = [ann, bob].map(({ tree }) => ((tree.log = []), tree.log));
    for (const list of lists) list.push(1);
    await meet();
    lists[1].push(2);
    expect(await meet()).toBe('{"log":[1,1,2]}');
    expect(lists).toEqual([
      [1, 1, 2],
      [1, 1, 2],
    ]);
  });

  test('a record that both begin has the counts of both, and the items of both under the first id', async () => {
    const [ann, bob, meet] = await pair('tabs', {}, { show: JSON.stringify });
    (ann.tree.votes ??= { up: 0, down: 0 }).up++;
    (bob.tree.votes ??= { up: 0, down: 0 }).down++;
    (ann.tree.day ??= { id: 'a', items: [] }).items.push(1);
    (bob.tree.day ??= { id: 'b', items: [] }).items.push(2);
    expect(await meet()).toBe('{"votes":{"up":1,"down":1},"day":{"id":"a","items":[1,2]}}');
  });

  test('a list that comes in a copy of its dictionary has the items of both', async () => {
    const [ann, bob, meet] = await pair('tabs', initial, { show });
    ann.tree.days = { ...ann.tree.days, monday: ['ann'] };
    bob.tree.days = { ...bob.tree.days, monday: ['bob'] };
    expect(await meet()).toBe('ann bob');
  });

  test.each([
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
    [{ error: 'no' }, { data: 1 }],
  ])('in an atom, %j under a new key is one value, and the later stays', async (...values) => {
    const storage = memoryStorage();
    const state = atom({}).pipe(withName('state'));
    const tabs = values.map((value) => {
      const ctx = createCtx();
      const saved = ctx.network.registerPlugin(persist({ key: 'k', storage, debounce: 60_000 }));
      ctx.set(state, { key: value });
      return { ctx, saved };
    });
    for (const { saved } of tabs) await saved.flush();
    await tick();
    for (const { ctx } of tabs) expect(ctx.get(state)).toEqual({ key: values[1] });
  });

  test('an atom keeps both lists too', async () => {
    const storage = memoryStorage();
    const days = atom({}).pipe(withName('days'));
    const tabs = ['ann', 'bob'].map((name) => {
      const ctx = createCtx();
      const saved = ctx.network.registerPlugin(persist({ key: 'k', storage, debounce: 60_000 }));
      ctx.set(days, (old) => ({
        ...old,
        monday: [...(old.monday ?? []), name],
        at: [name.length, name.charCodeAt(0)],
      }));
      return { ctx, saved };
    });
    for (const { saved } of tabs) await saved.flush();
    await tick();
    for (const { ctx } of tabs) expect(ctx.get(days)).toEqual({ monday: ['ann', 'bob'], at: [3, 98] });
  });
});

test.each(Object.entries(IDIOMS))('%s that is begun while loading joins the stored one', async (_, add) => {
  const inner = memoryStorage();
  const slow = Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((name) => [
      name,
      async (...args) => (await tick(), inner[name](...args)),
    ]),
  );
  for (const [run, wanted] of ['a0 b0', 'a0 a1 b0 b1', 'a0 a1 a2 b0 b1 b2'].entries()) {
    const app = Network('app');
    const { value } = app.state('state', { ...initial, padding: Array(9000).fill(1) });
    const history = app.registerPlugin(undoRedo());
    const saved = app.registerPlugin(persist({ key: 'k', storage: slow }));
    add(value, `a${run}`);
    await Promise.resolve();
    add(value, `b${run}`);
    await saved.flush();
    expect(show(value)).toBe(wanted);
    if (run === 2) {
      while (history.undo());
      expect(show(value)).toBe('a0 a1 b0 b1');
    }
    app.dispose();
  }
});
