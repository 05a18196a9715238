/** Items that are replaced by copies of themselves, and lists that are replaced by new ones. */
import { memoryStorage, Network, persist, undoRedo } from 'annette';
import { describe, expect, test } from 'vitest';
import { guess, pair } from './users.ts';

describe('J6, an item with an id and its copy', () => {
  const start = () => ({ todo: [{ id: 'a', text: 'tea', likes: 0 }], doing: [], done: [] });
  const show = JSON.stringify;

  test.each(['tabs', 'replicas'])('are one item when it is moved as a copy, between %s', async (sharing) => {
    const [ann, bob, meet] = await pair(sharing, start(), { show });
    ann.edit(({ todo, done }) => done.push({ ...todo.pop(), by: 'Ann' }));
    bob.tree.todo[0].text = 'coffee';
    await meet();
    expect(bob.tree).toEqual({
      todo: [],
      doing: [],
      done: [{ id: 'a', text: 'coffee', likes: 0, by: 'Ann' }],
    });
  });

  test.each(['tabs', 'replicas'])(
    'lose an edit to undo wherever it has been moved, between %s',
    async (sharing) => {
      const [ann, bob, meet] = await pair(sharing, start(), { show });
      ann.tree.todo = ann.tree.todo.map((card) => ({ ...card, text: 'coffee' }));
      await meet();
      bob.edit(({ todo, done }) => done.push(Object.assign(todo.pop(), { likes: 1 })));
      await meet();
      ann.history.undo();
      await meet();
      expect(bob.tree).toEqual({ todo: [], doing: [], done: [{ id: 'a', text: 'tea', likes: 1 }] });
    },
  );

  test('lose only this user’s part of a text and a counter', async () => {
    const fields = { '*.*.text': 'text', '*.*.likes': 'counter' };
    const [ann, bob, meet] = await pair('replicas', start(), { show, fields });
    ann.tree.todo = ann.tree.todo.map((card) => ({ ...card, text: 'tea pot', likes: 1 }));
    await meet();
    bob.edit(({ todo, done }) => done.push(todo.pop()));
    Object.assign(bob.tree.done[0], { text: 'green tea pot', likes: 6 });
    await meet();
    ann.history.undo();
    await meet();
    expect(bob.tree.done).toEqual([{ id: 'a', text: 'green tea', likes: 5 }]);
  });
});

describe.each(['tabs', 'replicas'])('J6, copies and new lists between %s', (sharing) => {
  const card = { id: 1, title: 'tea', tags: [] };
  const edited = { ...card, title: 'coffee' };
  const open = (initial) => pair(sharing, initial, { show: JSON.stringify });

  test.each([
    ['a new field', (board) => board.done.push({ ...board.todo.pop(), doneAt: 5 })],
    ['new lists', (board) => Object.assign(board, { done: [{ ...board.todo[0] }], todo: [] })],
  ])('a move as a copy with %s is undone, and keeps the other’s edit', async (_, move) => {
    const [ann, bob, meet] = await open({ todo: [card], done: [] });
    ann.edit(move);
    bob.tree.todo[0].title = 'coffee';
    await meet();
    ann.history.undo();
    await meet();
    expect(bob.tree).toEqual({ todo: [edited], done: [] });
    ann.history.redo();
    await meet();
    expect(bob.tree).toMatchObject({ todo: [], done: [edited] });
  });

  test.each([true, false])(
    'a move as a deep copy leaves one card, with the other’s edit; at once: %s',
    async (isAtomic) => {
      const task = (title) => ({ id: 1, parts: [{ id: 2, title }] });
      const [ann, bob, meet] = await open({ todo: [task('tea')], done: [] });
      const move = ({ todo, done }) => done.push(JSON.parse(JSON.stringify(todo.pop())));
      if (isAtomic) ann.edit(move);
      else move(ann.tree);
      await meet();
      bob.tree.done[0].parts[0].title = 'coffee';
      await meet();
      while (ann.history.undo());
      await meet();
      expect([...bob.tree.todo, ...bob.tree.done]).toEqual([task('coffee')]);
    },
  );

  test('a move as a copy in two steps leaves one card', async () => {
    const [ann, bob, meet] = await open({ todo: [card], doing: [], done: [] });
    ann.tree.doing.push({ ...ann.tree.todo.pop() });
    await meet();
    bob.edit(({ doing, done }) => done.push(doing.pop()));
    await meet();
    while (ann.history.undo());
    await meet();
    expect(bob.tree).toEqual({ todo: [], doing: [], done: [card] });
  });

  test('a copy that is spliced over its original keeps the other’s edit', async () => {
    const [ann, bob, meet] = await open([card]);
    ann.tree.splice(0, 1, { ...ann.tree[0], done: true });
    bob.tree[0].title = 'coffee';
    await meet();
    expect(bob.tree).toEqual([{ ...edited, done: true }]);
  });

  test('an item with nothing but its id in common is no copy', async () => {
    const [ann, bob, meet] = await open({ a: [{ id: 1, title: 'old' }], b: [] });
    ann.edit(({ a, b }) => (a.pop(), b.push({ id: 1, title: 'new' })));
    bob.tree.a.pop();
    await meet();
    expect(bob.tree.b).toEqual([{ id: 1, title: 'new' }]);
  });

  test('a list that was given another key comes back with the items of both', async () => {
    const [ann, bob, meet] = await open({ todo: [{ id: 1 }] });
    ann.edit((board) => ((board.backlog = board.todo), delete board.todo));
    bob.tree.todo.push({ id: 2 });
    await meet();
    ann.history.undo();
    await meet();
    expect(bob.tree).toEqual({ todo: [{ id: 1 }, { id: 2 }] });
  });

  test.each([false, true])(
    'an item that is pushed to `list ??= []` stays live; at once: %s',
    async (isAtomic) => {
      const [ann, bob, meet] = await open([{ id: 1 }, { id: 2 }]);
      const indent = (list) => (list[0].children ??= []).push(list.pop());
      if (isAtomic) ann.edit(indent);
      else indent(ann.tree);
      await meet();
      ann.tree[0].children[0].title = 'tea';
      await meet();
      expect(bob.tree).toEqual([{ id: 1, children: [{ id: 2, title: 'tea' }] }]);
      while (ann.history.undo());
      await meet();
      expect(bob.tree).toEqual([{ id: 1 }, { id: 2 }]);
    },
  );
});

describe('F6, two updates', () => {
  const start = () => ({ todo: [1, 2, 3].map((id) => ({ id, title: 'tea' })), done: [] });
  const updates = {
    'a move as a copy': ({ todo, done }) => done.push({ ...todo.shift(), doneAt: 5 }),
    'a deletion from done': (board) => (board.done = board.done.filter(({ id }) => id !== 1)),
    'a renaming by map': (board) => (board.todo = board.todo.map((card) => ({ ...card, title: 'guess' }))),
    'a renaming in place': ({ todo }) => (todo[0].title = 'guess'),
    'a splice': ({ todo }) => todo.shift(),
    'a filter': (board) => (board.todo = board.todo.filter(({ id }) => id !== 2)),
  };

  test.each([
    ['a move as a copy', 'a deletion from done'],
    ['a renaming by map', 'a move as a copy'],
    ['a renaming in place', 'a move as a copy'],
    ['a splice', 'a filter'],
  ])('leave nothing when %s and then %s are refused in turn', async (...names) => {
    const app = Network('app');
    const board = app.state('board', start()).value;
    for (const refuse of names.map((name) => guess(app, () => updates[name](board)))) await refuse();
    expect(board).toEqual(start());
  });

  test('one that has an effect only once the other is refused can be undone', async () => {
    const app = Network('app');
    const board = app.state('board', start()).value;
    const history = app.registerPlugin(undoRedo());
    const refuse = guess(app, () => board.todo.shift());
    guess(app, () => board.todo.forEach((card) => card.id === 1 && (card.title = 'coffee')));
    await refuse();
    expect(board.todo[0]).toEqual({ id: 1, title: 'coffee' });
    history.undo();
    expect(board).toEqual(start());
  });
});

describe('stored steps', () => {
  const storage = memoryStorage();
  async function reopened(key, initial, work) {
    const open = () => {
      const app = Network('app');
      const state = app.state('state', initial).value;
      const history = app.registerPlugin(undoRedo());
      return { app, state, history, saving: app.registerPlugin(persist({ key, storage, history: true })) };
    };
    const first = open();
    work(first);
    await first.saving.flush();
    first.app.dispose();
    return open();
  }

  test('tell an item from an equal copy of it', async () => {
    const { state, history } = await reopened(
      'paste',
      { list: [{ text: 'x' }], clip: [] },
      ({ app, state, history }) => {
        app.transaction(() => (state.clip = state.list.splice(0, 1)));
        state.list.push({ ...state.clip[0] });
        state.list[0].text = 'y';
        while (history.undo());
      },
    );
    while (history.redo());
    expect(state).toEqual({ list: [{ text: 'y' }], clip: [{ text: 'x' }] });
  });

  test('find a member of a Set that has been edited since', async () => {
    const { state, history } = await reopened(
      'select',
      { list: [{ id: 1 }], selection: new Set() },
      ({ state }) => {
        state.selection.add(state.list[0]);
        state.list[0].colour = 'red';
      },
    );
    while (history.undo());
    expect([state.list, state.selection.size]).toEqual([[{ id: 1 }], 0]);
  });
});

describe.each([
  ['a list', ['a', 'b'], (list) => ['guess', ...list], (list) => list.push('c'), ['a', 'b', 'c']],
  ['an object', { a: 1 }, (old) => ({ ...old, guess: 1 }), (object) => (object.a = 2), { a: 2 }],
])('F6, after the assignment of %s is refused', (_, initial, replace, edit, edited) => {
  test('what was written in it since can be undone and redone', async () => {
    const app = Network('app');
    const state = app.state('state', { part: initial }).value;
    const history = app.registerPlugin(undoRedo());
    const refuse = guess(app, () => (state.part = replace(state.part)));
    edit(state.part);
    await refuse();
    expect(state.part).toEqual(edited);
    history.undo();
    expect(state.part).toEqual(initial);
    history.redo();
    expect(state.part).toEqual(edited);
  });
});

test('a tab still finds its edit after another has spliced in a copy of the item, and undone that', async () => {
  const [ann, bob, meet] = await pair('tabs', [{ id: 1, text: 'tea', tags: [] }], { show: JSON.stringify });
  ann.edit((list) => list.splice(0, 1, { ...list[0], done: true }));
  await meet();
  bob.tree[0].text = 'milk';
  await meet();
  ann.history.undo();
  await meet();
  bob.history.undo();
  expect(await meet()).toBe('[{"id":1,"text":"tea","tags":[]}]');
});

test.each(['tabs', 'replicas'])(
  'in %s, a refused move as a copy keeps what has been written in the copy',
  async (sharing) => {
    const [ann, bob, meet] = await pair(
      sharing,
      { todo: [{ id: 1, text: 'tea' }], done: [] },
      { show: JSON.stringify },
    );
    const refuse = guess(ann.app, () => ann.tree.done.push({ ...ann.tree.todo.pop(), isDone: true }));
    await meet();
    bob.tree.done[0].text = 'milk';
    await meet();
    await refuse();
    expect(await meet()).toBe('{"todo":[{"id":1,"text":"milk"}],"done":[]}');
  },
);

test.each(['tabs', 'replicas'])(
  'in %s, a refused item stays out when another undoes deleting it',
  async (sharing) => {
    const [ann, bob, meet] = await pair(sharing, [], { show: JSON.stringify });
    const refuse = guess(ann.app, () => ann.tree.push({ text: 'tea' }));
    await meet();
    bob.tree.pop();
    await meet();
    await refuse();
    await meet();
    bob.history.undo();
    await meet();
    expect(await meet()).toBe('[]');
  },
);

test.each(['tabs', 'replicas'])(
  'in %s, redoing a move as a copy keeps what another has written since the undo',
  async (sharing) => {
    const [ann, bob, meet] = await pair(
      sharing,
      { todo: [{ id: 1, text: 'tea' }], done: [] },
      { show: JSON.stringify },
    );
    ann.edit(({ todo, done }) => done.push({ ...todo.pop() }));
    for (const [move, list, text] of [
      ['undo', 'todo', 'milk'],
      ['redo', 'done', 'eggs'],
      ['undo', 'todo', 'salt'],
    ]) {
      const before = JSON.parse(await meet());
      ann.history[move]();
      expect(JSON.parse(await meet())[list]).toEqual([...before.todo, ...before.done]);
      bob.tree[list][0].text = text;
    }
    await meet();
    ann.history.redo();
    expect(await meet()).toBe('{"todo":[],"done":[{"id":1,"text":"salt"}]}');
  },
);
