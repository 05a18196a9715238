/** Two tabs that each edit before they have heard of the other's edit. */
import { atom, createCtx, Network, snapshot, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { PADDING } from '../../test/launch.ts';
import { memoryStorage, persist } from './index.ts';

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['stored whole', ''],
  ['stored as a log', PADDING],
])('%s', (_, padding) => {
  const inbox = atom({ items: [] }).pipe(withName('inbox'));

  function open(storage, options = {}) {
    const app = Network('app');
    const state = app.state('s', {
      cards: [],
      byId: {},
      due: new Date(0),
      days: [new Date(0)],
      n: 0,
      padding,
    });
    const history = app.registerPlugin(undoRedo());
    const { flush } = app.registerPlugin(persist({ key: 'k', storage, debounce: 60_000, ...options }));
    return { app, state, s: state.value, ctx: createCtx(app), history, flush };
  }

  async function save(...tabs) {
    for (let round = 0; round < 2; round++)
      for (const tab of tabs) await tab.flush().then(() => new Promise((resolve) => setTimeout(resolve)));
  }

  async function twoTabs(prepare) {
    const storage = memoryStorage();
    const a = open(storage);
    prepare(a);
    await save(a);
    return [a, open(storage), () => open(storage)];
  }

  test.each([
    ['an item', 'first', (s) => s.cards.pop(), (s) => s.cards[0]],
    ['an item', 'last', (s) => s.cards.pop(), (s) => s.cards[0]],
    ['a key', 'first', (s) => delete s.byId.one, (s) => s.byId.one],
    ['a key', 'last', (s) => delete s.byId.one, (s) => s.byId.one],
  ])(
    'J6: undoing the deletion of %s that was stored %s brings the other edit back',
    async (_, when, remove, find) => {
      const card = () => ({ title: '', notes: [] });
      const [a, b, fresh] = await twoTabs(({ s }) =>
        Object.assign(s, { cards: [card()], byId: { one: card() } }),
      );
      remove(a.s);
      find(b.s).title = 'theirs';
      find(b.s).notes.push({ text: 'note' });
      await (when === 'first' ? save(a, b) : save(b, a));
      expect([find(a.s), find(b.s)]).toEqual([undefined, undefined]);
      a.history.undo();
      await save(a, b);
      for (const { s } of [a, b, fresh()])
        expect(snapshot(find(s))).toEqual({ title: 'theirs', notes: [{ text: 'note' }] });
    },
  );

  test("P2: an item that is edited while it is out of its list keeps that edit through another tab's save", async () => {
    const [a, b] = await twoTabs(({ s }) => s.cards.push({ title: '' }));
    const card = a.s.cards[0];
    card.title = 'before';
    a.s.cards.pop();
    b.s.cards.push({ title: 'other' });
    await save(b, a);
    expect(card.title).toBe('before');
    card.title = 'after';
    b.s.n++;
    await save(b, a);
    a.s.cards.push(card);
    await save(a, b);
    expect(snapshot(b.s.cards)).toEqual([{ title: 'other' }, { title: 'after' }]);
  });

  test('J6: what another tab moved into a deleted item, or reordered in it, comes back with it', async () => {
    const [a, b, fresh] = await twoTabs(({ s }) => {
      s.byId.one = { notes: ['x', 'y', 'z'], parts: [] };
      s.cards.push({ title: 'moved' });
    });
    delete a.s.byId.one;
    b.s.byId.one.parts.push(b.s.cards.pop());
    b.s.byId.one.notes.reverse().pop();
    await save(a, b);
    a.history.undo();
    await save(a, b);
    for (const { s } of [a, b, fresh()])
      expect(snapshot([s.cards, s.byId.one])).toEqual([
        [],
        { notes: ['z', 'y'], parts: [{ title: 'moved' }] },
      ]);
  });

  test('J6: an item that both tabs delete and bring back is never there twice', async () => {
    const [a, b] = await twoTabs(({ s }) => s.cards.push({ title: 'one' }));
    const card = b.s.cards.pop();
    a.s.cards.pop();
    await save(a, b);
    a.history.undo();
    await save(a, b);
    expect(b.s.cards[0]).toBe(card);
    expect(b.history.undo()).toBe(true);
    expect(snapshot(b.s.cards)).toEqual([{ title: 'one' }]);
    await save(b, a);
    expect(snapshot(a.s.cards)).toEqual([{ title: 'one' }]);
    b.history.redo();
    await save(b, a);
    expect(snapshot(a.s.cards)).toEqual([]);
  });

  test("P1: a Date that is changed in place outlasts another tab's save", async () => {
    const [a, b, fresh] = await twoTabs(({ s }) => s.n++);
    a.s.due.setTime(5);
    a.s.days[0].setTime(6);
    b.s.days.push(new Date(7));
    await save(b, a);
    for (const { s } of [a, b, fresh()]) expect([s.due, ...s.days].map(Number)).toEqual([5, 6, 7]);
  });

  test("P2: undoing an atom's first write holds against an edit on top of it", async () => {
    const [a, b, fresh] = await twoTabs(({ ctx }) => ctx.set(inbox, { items: ['mine'] }));
    a.history.undo();
    b.ctx.set(inbox, ({ items }) => ({ items: [...items, 'theirs'] }));
    await save(a, b);
    for (const { ctx } of [a, b, fresh()]) expect(ctx.get(inbox).items).toEqual(['theirs']);
  });

  test("J6: a tab that is reloaded gets its own steps, and never another's", async () => {
    const storage = memoryStorage();
    const sessions = { a: memoryStorage(), b: memoryStorage() };
    const visit = async (name, edit) => {
      vi.stubGlobal('sessionStorage', sessions[name]);
      const tab = open(storage, { history: true });
      const steps = tab.history.getHistory().past.length;
      if (edit) tab.s.n++;
      await tab.flush();
      tab.app.dispose();
      return steps;
    };
    expect([await visit('a', true), await visit('a'), await visit('b', true)]).toEqual([0, 1, 1]);
    expect([await visit('a'), await visit('b')]).toEqual([0, 2]);
  });

  test.each([false, true])(
    'state() makes an agent anew that an earlier run removed; history: %s',
    async (history) => {
      const storage = memoryStorage();
      let tab = open(storage, { history });
      tab.s.cards.push('old');
      tab.app.removeAgent('s');
      await save(tab);
      tab.app.dispose();
      tab = open(storage, { history });
      expect([tab.app.getAgent('s'), snapshot(tab.state.value.cards)]).toEqual([tab.state, []]);
      const other = open(storage, { history });
      tab.state.value.cards.push('new');
      other.state.value.cards.push('too');
      await save(tab, other);
      expect(snapshot(open(storage).state.value.cards)).toEqual(['new', 'too']);
    },
  );
});
