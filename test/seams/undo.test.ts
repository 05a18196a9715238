/** Undo and optimistic updates, beside effects, storage and replicas. */
import {
  asyncAction,
  batch,
  assign,
  createActor,
  createMachine,
  createCtx,
  effect,
  memoryStorage,
  Network,
  persist,
  replicate,
  snapshot,
  undoRedo,
  withOptimistic,
} from 'annette';
import { describe, expect, test } from 'vitest';
import * as Y from 'yjs';

function open(initial, { storage, undo, fields, schema } = {}) {
  const app = Network('app');
  const state = app.state('s', initial, { fields, schema });
  const history = app.registerPlugin(undoRedo(undo));
  const saving = storage && app.registerPlugin(persist({ key: 'app', storage, history: true }));
  const { doc } = replicate(app, new Y.Doc(), { onError() {} });
  return { app, s: state.value, history, doc, close: () => saving.flush().then(() => app.dispose()) };
}

function sync(...peers) {
  for (const from of peers) for (const to of peers) Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc));
}

/** Starts an optimistic call, and returns the function that settles it. */
function guess({ app }, update) {
  let settle;
  const answer = new Promise(
    (resolve, reject) => (settle = (isAccepted) => (isAccepted ? resolve() : reject(new Error('No')))),
  );
  const call = createCtx(app).set(asyncAction(() => answer).pipe(withOptimistic(update)));
  return (isAccepted) => (settle(isAccepted), call.catch(() => {}));
}

test('J6: what an effect writes after a batch belongs to its step, and leaves redo alone', () => {
  const { s, history } = open({ text: '', stamp: 0 });
  let clock = 0;
  effect(() => void (s.text, (s.stamp = clock++)));
  batch(() => (s.text = 'a'));
  batch(history.undo);
  expect([s.text, history.canUndo(), history.canRedo()]).toEqual(['', false, true]);
});

test('J7: a cancelled group takes its unseen edits with it', () => {
  const { s, history } = open({ at: { x: 0 } }, { undo: { compress: true } });
  s.at.x = 1;
  const group = history.group();
  s.at = { x: 2 };
  s.at = { x: 2 };
  group.cancel();
  history.undo();
  expect(s.at.x).toBe(0);
});

describe('F6: a refusal', () => {
  test('leaves a later, unrelated update as it is, with what was typed in it', async () => {
    const user = open({ liked: false, items: ['a', 'b'], cards: [] });
    const { s } = user;
    const like = guess(user, () => (s.liked = true));
    await guess(user, () => s.items.splice(1, 1))(true);
    await guess(user, () => s.cards.push({ note: '' }))(true);
    s.items.unshift('new');
    s.cards[0].note = 'typed';
    await like(false);
    expect(snapshot(s)).toEqual({ liked: false, items: ['new', 'a'], cards: [{ note: 'typed' }] });
  });

  test('reaches the copies that have been made of what it wrote to', async () => {
    const user = open({ items: [{ id: 1 }, { id: 2 }, { id: 3 }], me: { name: 'old', age: 1 } });
    const { s } = user;
    const settle = guess(user, () => (s.items.shift(), s.items.push({ id: 4 }), (s.me.name = 'guess')));
    s.items = s.items.filter(({ id }) => id !== 2);
    s.me = { ...s.me, age: 2 };
    await settle(false);
    expect(snapshot(s)).toEqual({ items: [{ id: 1 }, { id: 3 }], me: { name: 'old', age: 2 } });
  });

  test('leaves no step, gives redo back, and is out of a counter', async () => {
    const user = open({ n: 0, twice: 0, text: '' }, { fields: { n: 'counter' } });
    const { s, history } = user;
    effect(() => void (s.twice = 2 * s.n));
    s.text = 'a';
    history.undo();
    await guess(user, () => s.n++)(false);
    expect([history.canUndo(), history.canRedo()]).toEqual([false, true]);
    const settle = guess(user, () => s.n++);
    s.n += 100;
    await settle(false);
    history.undo();
    expect(s.n).toBe(0);
  });
});

describe("Y6: undo after a reload keeps another's edit", () => {
  const [card, edited] = [
    { id: 1, text: '' },
    { id: 1, text: 'theirs' },
  ];
  test.each([
    ['an addition', (s) => s.done.push({ ...card }), 'done', { todo: [card], done: [edited] }],
    ['a move', (s) => s.done.push(s.todo.pop()), 'done', { todo: [edited], done: [] }],
    ['a deletion', (s) => s.todo.pop(), 'todo', { todo: [edited], done: [] }],
  ])('through %s', async (_, change, list, wanted) => {
    const [initial, storage] = [{ todo: [], done: [] }, memoryStorage()];
    const [before, other] = [open(initial, { storage }), open(initial)];
    other.s.todo.push({ ...card });
    sync(before, other);
    before.app.transaction(() => change(before.s));
    if (list === 'done') sync(before, other);
    await before.close();
    other.s[list][0].text = 'theirs';
    const after = open(initial, { storage });
    sync(after, other);
    after.history.undo();
    sync(after, other);
    expect([snapshot(after.s), snapshot(other.s)]).toEqual([wanted, wanted]);
  });
});

test('step data that cannot be saved costs only itself', async () => {
  const options = { storage: memoryStorage(), undo: { capture: () => ({ focus() {} }) } };
  const before = open({ n: 0 }, options);
  before.s.n++;
  await before.close();
  const { s, history } = open({ n: 0 }, options);
  expect([s.n, history.undo(), s.n]).toEqual([1, true, 0]);
});

test('a merge that breaks the schema of a state blocks no other field', () => {
  const validate = (value) => {
    const issues = Object.keys(value).flatMap((key) =>
      value[key] < 0 ? { message: 'negative', path: [key] } : [],
    );
    return issues.length ? { issues } : { value };
  };
  const options = {
    fields: { stock: 'counter' },
    schema: { '~standard': { version: 1, vendor: 'test', validate } },
  };
  const [a, b] = [1, 2].map(() => open({ stock: 1, price: 1 }, options));
  for (const { s } of [a, b]) s.stock--;
  sync(a, b);
  a.s.price = 2;
  expect(() => (a.s.price = -1)).toThrow('value.price');
  expect(snapshot(a.s)).toEqual({ stock: -1, price: 2 });
});

const slow = (storage) =>
  Object.fromEntries(
    ['getItem', 'setItem', 'removeItem'].map((name) => [name, async (...args) => storage[name](...args)]),
  );

test('undoing an edit that was made while loading gives what was stored', async () => {
  const storage = slow(memoryStorage());
  async function run(text) {
    const app = Network('app');
    const note = app.state('note', { text: '' });
    const [history, saving] = [undoRedo(), persist({ key: 'app', storage })].map((each) =>
      app.registerPlugin(each),
    );
    note.value.text = text;
    await saving.flush();
    return { app, note, history };
  }
  (await run('a long draft')).app.dispose();
  const { note, history } = await run('x');
  history.undo();
  expect(note.value.text).toBe('a long draft');
});

describe("Y3: a machine's entry action does not overwrite its context", () => {
  const chart = createMachine({
    id: 'form',
    context: { text: null },
    initial: 'new',
    states: {
      new: {
        entry: assign({ text: '' }),
        on: { write: { target: 'kept', actions: assign({ text: 'work' }) } },
      },
      kept: {},
    },
  });
  const start = (network) => createActor(chart, { network, id: 'form' }).start();

  test('when a replica joins', () => {
    for (const ids of [
      [1, 2],
      [2, 1],
    ]) {
      const [first, joiner] = ids.map((clientID) => {
        const [app, doc] = [Network('app'), Object.assign(new Y.Doc(), { clientID })];
        replicate(app, doc);
        return { doc, actor: start(app) };
      });
      first.actor.send({ type: 'write' });
      sync(first, joiner);
      expect(joiner.actor.getSnapshot()).toMatchObject({ value: 'kept', context: { text: 'work' } });
    }
  });

  test('when it starts while a storage is loading', async () => {
    const storage = slow(memoryStorage());
    for (const event of ['write', 'nothing']) {
      const app = Network('app');
      const saving = app.registerPlugin(persist({ key: 'app', storage }));
      const actor = start(app);
      await saving.ready;
      actor.send({ type: event });
      expect(actor.getSnapshot()).toMatchObject({ value: 'kept', context: { text: 'work' } });
      await saving.flush();
      app.dispose();
    }
  });
});

test('J6: what an effect writes when a request ends is no step, and leaves redo alone', async () => {
  const { app, s, history } = open({ text: '', isBusy: false });
  const [ctx, request] = [createCtx(app), asyncAction(async () => {})];
  const call = ctx.set(request);
  effect(() => void (s.isBusy = !ctx.get(request.ready)));
  history.clearHistory();
  s.text = 'a';
  history.undo();
  await call;
  expect([s.isBusy, history.canUndo(), history.canRedo()]).toEqual([false, false, true]);
});

test('P1: a Date that is changed in place is kept beside a replica', async () => {
  const storage = memoryStorage();
  for (const time of [0, 1, 2]) {
    const { s, close } = open({ due: new Date(0) }, { storage });
    expect(s.due.getTime()).toBe(time);
    s.due.setTime(time + 1);
    await close();
  }
});

test("F6: another user's undo does not bring back an item that was refused", async () => {
  const [a, b] = [open({ items: [] }), open({ items: [] })];
  const settle = guess(a, () => a.s.items.push({ id: 'bad' }));
  sync(a, b);
  b.s.items.pop();
  sync(a, b);
  await settle(false);
  b.history.undo();
  b.s.items.push({ id: 'good' });
  sync(b, a, b);
  expect([snapshot(a.s.items), snapshot(b.s.items)]).toEqual([[{ id: 'good' }], [{ id: 'good' }]]);
});

// Whose characters come first depends on the clients' random ids.
test(
  'Y6: undo takes its own characters out of an item with no id, whose list was mapped',
  { repeats: 15 },
  () => {
    const [ann, bob] = [0, 1].map(() =>
      open({ notes: [{ text: '' }] }, { fields: { 'notes.*.text': 'text' } }),
    );
    ann.s.notes[0].text = '-';
    sync(ann, bob);
    ann.s.notes = ann.s.notes.map((note) => ({ ...note, text: '- r0/t2 ' }));
    bob.s.notes[0].text = '- r0/t4 ';
    sync(ann, bob);
    ann.history.undo();
    sync(ann, bob);
    expect([ann, bob].map(({ s }) => s.notes[0].text)).toEqual(['- r0/t4 ', '- r0/t4 ']);
  },
);
