import { afterEach, describe, expect, test, vi } from 'vitest';
import { Agent, atom, createCtx, effect, Network, root, snapshot } from '../index.ts';
import { undoRedo } from './index.ts';

afterEach(() => vi.useRealTimers());

function app(value, options = {}) {
  const agent = Agent('Doc', value);
  const net = Network('app', [agent]);
  const history = net.registerPlugin(undoRedo(options));
  const remote = (fn) => net.transaction(fn, { origin: 'remote' });
  const names = () => history.getHistory().past.map(({ name }) => name);
  return { agent, s: agent.value, net, history, remote, names };
}

describe('groups', () => {
  test('J7: a drag of 10,000 moves is one step, with one edit for each field', async () => {
    const { s, net, history, names } = app({ x: 0, at: { y: 0 } });
    const patches = [];
    net.subscribe((change) => patches.push(change.patches.length));
    const drag = history.group('drag');
    for (let move = 1; move <= 10_000; move++) {
      s.x = move;
      s.at = { y: move };
      if (move === 5000) await Promise.resolve();
    }
    drag.commit();
    expect([names(), patches.length]).toEqual([['drag'], 20_000]);
    history.undo();
    expect([snapshot(s), patches.at(-1)]).toEqual([{ x: 0, at: { y: 0 } }, 2]);
    history.redo();
    expect(snapshot(s)).toEqual({ x: 10_000, at: { y: 10_000 } });
  });

  test('cancelling takes back its own changes alone, and leaves the history as it was', () => {
    const { s, history, remote, names } = app({ n: 0, x: 0, list: [] }, { limit: 2 });
    for (const n of [1, 2]) s.n = n;
    history.undo();
    const drag = history.group('drag');
    s.x = 5;
    s.list.push('mine');
    remote(() => s.list.push('theirs'));
    drag.cancel();
    drag.cancel();
    expect([snapshot(s), names()]).toEqual([{ n: 1, x: 0, list: ['theirs'] }, ['write']]);
    history.redo();
    expect(s.n).toBe(2);
  });

  test('an inner group is part of the outer, and is cancelled by itself', () => {
    const { s, history, names } = app({ a: 0, b: 0 });
    const outer = history.group('outer');
    s.a = 1;
    const inner = history.group('inner');
    s.a = s.b = 2;
    inner.cancel();
    s.b = 3;
    outer.commit();
    expect([snapshot(s), names()]).toEqual([{ a: 1, b: 3 }, ['outer']]);
    history.undo();
    expect(snapshot(s)).toEqual({ a: 0, b: 0 });
  });

  test('undo in an open group takes back what it has so far, and cancelling then takes nothing twice', () => {
    const { s, history } = app({ list: ['a'] });
    const group = history.group();
    s.list.pop();
    history.undo();
    s.list.push('b');
    group.cancel();
    expect([snapshot(s.list), history.canUndo(), history.canRedo()]).toEqual([['a'], false, false]);
  });

  test('one that is ended inside a transaction has that change too, and one ends with its owner', () => {
    const { s, net, history, names } = app({ n: 0 });
    const group = history.group('first');
    s.n = 1;
    net.transaction(() => ((s.n = 2), group.commit()));
    root((end) => (history.group('second'), (s.n = 3), end()));
    s.n = 4;
    expect(names()).toEqual(['first', 'second', 'write']);
    expect(() => history.group(() => {})).toThrow('takes a name');
  });

  test("another's write in the middle of a drag stands", () => {
    const { s, history, remote } = app({ x: 0 });
    const drag = history.group();
    s.x = 1;
    remote(() => (s.x = 50));
    s.x = 2;
    drag.commit();
    history.undo();
    expect(s.x).toBe(50);
  });
});

describe('joining', () => {
  test('J7: a pause joins changes to one field until the typing stops, and never across an undo', () => {
    vi.useFakeTimers();
    const { s, history } = app({ title: '', body: '' }, { pause: 500 });
    const type = (key, text) =>
      [...text].forEach((letter) => ((s[key] += letter), vi.advanceTimersByTime(400)));
    type('title', 'one');
    vi.advanceTimersByTime(100);
    type('title', 'two');
    type('body', 'x');
    history.undo();
    history.redo();
    type('body', 'y');
    const states = [];
    while (history.undo()) states.push(s.title + s.body);
    expect(states).toEqual(['onetwox', 'onetwo', 'one', '']);
    expect(() => undoRedo({ pause: -1 })).toThrow('pause of 0 or more');
  });

  test('merge is told the fields, and when the step last grew', () => {
    vi.useFakeTimers({ now: 0 });
    const seen = [];
    const merge = (change, previous) =>
      seen.push([change.fields, previous.fields[0].path, previous.timestamp]);
    const { agent, s } = app({ rows: [{ n: 0 }] }, { merge });
    for (const edit of [() => s.rows[0].n++, () => s.rows.push({}), () => s.rows[0].n++]) {
      edit();
      vi.advanceTimersByTime(10);
    }
    expect(seen).toEqual([
      [[{ target: agent, path: ['rows'] }], ['rows', 0, 'n'], 0],
      [[{ target: agent, path: ['rows', 0, 'n'] }], ['rows'], 10],
    ]);
  });

  test("a step's data is handed back, and what that writes is no step", () => {
    let selection = 'a';
    const restore = vi.fn((data) => (s.selected = data));
    const { s, history } = app({ n: 0, selected: '' }, { capture: () => selection, restore });
    s.n = 1;
    selection = 'b';
    const group = history.group('drag', 'given');
    s.n = 2;
    group.commit();
    expect(history.getHistory().past.map(({ data }) => data)).toEqual(['a', 'given']);
    for (const move of ['undo', 'undo', 'redo', 'redo']) history[move]();
    expect(restore.mock.calls.join(' ')).toBe('given,undo a,undo a,redo given,redo');
    expect([s.n, s.selected]).toEqual([2, 'given']);
  });

  test('what an effect writes goes with its group, and leaves redo alone', () => {
    const { s, history } = app({ list: [], count: 0 });
    effect(() => void (s.count = s.list.length));
    const group = history.group();
    s.list.push('a');
    group.commit();
    history.undo();
    expect([s.count, history.canUndo(), history.redo(), s.count]).toEqual([0, false, true, 1]);
  });
});

describe("J6: others' work", () => {
  const card = (id, more = {}) => ({ id, title: '', ...more });
  test.each([
    [
      'a filtered list',
      { l: ['a', 'b'] },
      (s) => (s.l = s.l.slice(1)),
      (s) => s.l.push('x'),
      { l: ['a', 'b', 'x'] },
    ],
    [
      'an item that they removed from it',
      { l: ['a', 'b'] },
      (s) => (s.l = [...s.l, 'c']),
      (s) => s.l.shift(),
      { l: ['b'] },
    ],
    [
      'a list of copies',
      { l: [card(1, { n: 0 })] },
      (s) => (s.l = s.l.map((each) => ({ ...each, n: 1 }))),
      (s) => (s.l[0].title = 'x'),
      { l: [card(1, { n: 0, title: 'x' })] },
    ],
    ['a new list', {}, (s) => (s.l = ['mine']), (s) => s.l.push('x'), { l: ['x'] }],
    ['a new dictionary', {}, (s) => (s.o = { a: 1 }), (s) => (s.o.b = 2), { o: { b: 2 } }],
    ['a new record', {}, (s) => (s.o = { a: 1, b: 1 }), (s) => (s.o.b = 2), { o: { a: 1, b: 2 } }],
    [
      'a new item',
      { l: [] },
      (s) => s.l.push(card(1), card(2)),
      (s) => (s.l[0].title = 'x'),
      { l: [card(1, { title: 'x' })] },
    ],
    ['an overwritten item', { l: [] }, (s) => s.l.push('a'), (s) => (s.l[0] = 'x'), { l: ['x'] }],
    [
      'a move of what they then edit',
      { a: [card(1)], b: [] },
      (s) => s.b.push(s.a.pop()),
      (s) => (s.b[0].title = 'x'),
      { a: [card(1, { title: 'x' })], b: [] },
    ],
    [
      'a move of what they then delete',
      { a: [card(1)], b: [] },
      (s) => s.b.push(s.a.pop()),
      (s) => s.b.pop(),
      { a: [], b: [] },
    ],
    [
      'a move of what they move on',
      { a: [card(1)], b: [], c: [] },
      (s) => s.b.push(s.a.pop()),
      (s) => s.c.push(s.b.pop()),
      { a: [], b: [], c: [card(1)] },
    ],
    [
      'a swap',
      { l: ['a', 'b'] },
      ({ l }) => ([l[0], l[1]] = [l[1], l[0]]),
      (s) => s.l.push(s.l.shift()),
      { l: ['a', 'b'] },
    ],
    [
      'a choice between two items',
      { l: [card(1), card(2)], chosen: null },
      (s) => (s.chosen = s.l[1]),
      (s) => (s.l[1].title = 'x'),
      { l: [card(1), card(2, { title: 'x' })], chosen: null },
    ],
  ])('undoing %s', (_, value, mine, theirs, wanted) => {
    const { s, net, history, remote } = app(value);
    net.transaction(() => mine(s));
    remote(() => theirs(s));
    const both = snapshot(s);
    history.undo();
    expect(snapshot(s)).toEqual(wanted);
    history.redo();
    expect(snapshot(s)).toEqual(both);
  });

  test('a move that is two steps does not bring back what they deleted', () => {
    const { s, history, remote } = app({ a: [card(1)], b: [] });
    s.b.push(s.a.pop());
    remote(() => s.b.pop());
    while (history.undo());
    expect(snapshot(s)).toEqual({ a: [], b: [] });
  });

  test('an agent that they have written to stays', () => {
    const { net, history, remote } = app({});
    const [kept, dropped] = ['Kept', 'Dropped'].map((name) => net.addAgent(Agent(name, { n: 0 })));
    remote(() => kept.value.n++);
    while (history.undo());
    expect([kept, dropped].map((agent) => net.getAllAgents().includes(agent))).toEqual([true, false]);
  });

  test("an atom loses this user's part alone", () => {
    const { net, history, remote } = app({});
    const [ctx, todos] = [createCtx(net), atom({ items: ['a'], filter: 'all' })];
    ctx.set(todos, (old) => ({ ...old, items: [...old.items, 'mine'] }));
    remote(() => ctx.set(todos, (old) => ({ filter: 'done', items: ['theirs', ...old.items] })));
    history.undo();
    expect(ctx.get(todos)).toEqual({ items: ['theirs', 'a'], filter: 'done' });
  });
});
