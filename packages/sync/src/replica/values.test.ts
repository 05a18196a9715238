import { Agent, atom, createCtx, effect, snapshot, withName } from '@annette/core';
import { describe, expect, test, vi } from 'vitest';
import { converge, peer, send } from '../../test/replicas.ts';
import { ConflictResolver, conflictStrategies } from '../index.ts';

const withDoc = (value) => (network) => ({
  d: network.addAgent(Agent('Doc', value(), undefined, { id: 'd' })),
});
const peers = (count, value, options?) => Array.from({ length: count }, () => peer(withDoc(value), options));
const cards = () => ({ items: ['a', 'b', 'c', 'd'].map((id) => ({ id, n: 0 })) });
const ids = ({ d }) => d.value.items.map(({ id }) => id).join('');
const move = ({ d }, from, to) => d.value.items.splice(to, 0, ...d.value.items.splice(from, 1));

describe('objects', () => {
  test('Y4: merge field by field, written in place or replaced whole', () => {
    const [a, b, c] = peers(3, () => ({ user: { name: 'x', age: 1, draft: true } }));
    a.d.value.user.name = 'Ada';
    b.d.value = { user: { ...b.d.value.user, age: 36 } };
    delete c.d.value.user.draft;
    converge(a, b, c);
    expect(a.d.value).toEqual({ user: { name: 'Ada', age: 36 } });
  });

  test('Y3: an initial value never overwrites an edit, however late it is made', () => {
    const [a] = peers(1, () => ({ title: 'Untitled', tags: ['x', 'y'] }));
    a.d.value.title = 'Plan';
    a.d.value.tags.shift();
    const late = peers(8, () => ({ title: 'Untitled', tags: ['x', 'y'] }));
    converge(a, ...late);
    expect(late[7].d.value).toEqual({ title: 'Plan', tags: ['y'] });
  });

  test('an equal initial value is dropped once the document is there', () => {
    const [a] = peers(1, cards);
    const now = vi.spyOn(Date, 'now').mockReturnValue(Date.now() + 1);
    for (const late of peers(8, cards)) converge(a, late);
    now.mockRestore();
    expect([...a.doc.getMap('annette').keys()].filter((key) => key[0] === 's')).toHaveLength(2);
  });

  test('Y3: different initial values with one id merge, and the older wins a field', () => {
    const now = vi.spyOn(Date, 'now').mockReturnValue(2);
    const [b] = peers(1, () => ({ title: 'B', b: 1, list: ['both', 'b'] }));
    now.mockReturnValue(1);
    const [a] = peers(1, () => ({ title: 'A', a: 1, list: ['both', 'a'] }));
    now.mockRestore();
    converge(a, b);
    expect(b.d.value).toEqual({ title: 'A', a: 1, b: 1, list: ['both', 'a', 'b'] });
    expect(b.network.getAllAgents()).toEqual([b.d]);
  });

  test('a document that is loaded first wins, and gains the fields that it never had', () => {
    const [a] = peers(1, () => ({ title: 'old', gone: 1, list: ['x'] }));
    delete a.d.value.gone;
    a.replica.stop();
    const b = peer(
      withDoc(() => ({ title: 'new', gone: 1, list: ['y'], added: true })),
      {},
      a.doc,
    );
    expect(b.d.value).toEqual({ title: 'old', list: ['x'], added: true });
    converge(b);
  });

  test('a remote edit keeps references good, and wakes only its readers, once', () => {
    const [a, b] = peers(2, cards);
    converge(a, b);
    const [first, second] = b.d.value.items;
    const seen = [];
    effect(() => void seen.push(`first ${first.n}`));
    effect(() => void seen.push(`second ${second.n}`));
    const origins = [];
    b.network.subscribe(({ origin, patches }) => origins.push([origin, patches.length]));
    a.d.value.items[0].n = 1;
    a.d.value.items[0].n = 2;
    send(a, b);
    expect(seen).toEqual(['first 0', 'second 0', 'first 2']);
    expect(origins).toEqual([['remote', 1]]);
  });

  test('every kind of value survives, at the start and as a later write', () => {
    const all = () => ({
      date: new Date(5),
      invalid: new Date(NaN),
      map: new Map<unknown, unknown>([
        [1, { a: [1] }],
        ['1', null],
        [{ k: 1 }, 2],
      ]),
      set: new Set([1, '1', { a: 1 }]),
      bytes: new Uint8Array([0, 1, 255]).subarray(1),
      floats: new Float64Array([0.5]),
      buffer: new Uint8Array([7]).buffer,
      numbers: [NaN, -0, Infinity, 2n ** 70n, undefined],
      'a/b%0041\ud800': '\udc00',
      '': ['list'],
      constructor: JSON.parse('{"__proto__":{"polluted":true}}'),
    });
    const [a] = peers(1, () => ({ first: all() }));
    a.d.value.later = all();
    const b = peer();
    send(a, b);
    const { first, later } = snapshot(b.network.getAgent('d').value);
    for (const each of [first, later]) {
      const [{ constructor, ...rest }, { constructor: _, ...wanted }] = [each, all()];
      expect(rest).toEqual(wanted);
      expect(Object.entries(constructor)).toEqual([['__proto__', { polluted: true }]]);
    }
    expect([{}.polluted, a.errors, b.errors]).toEqual([undefined, [], []]);
  });

  test('Maps and Sets merge by key, and follow a write inside a member', () => {
    const [a, b] = peers(2, () => ({ map: new Map([['k', { x: 0, y: 0 }]]), set: new Set([{ on: false }]) }));
    a.d.value.map.get('k').x = 1;
    b.d.value.map.get('k').y = 2;
    [...a.d.value.set][0].on = true;
    b.d.value.set.add(5);
    converge(a, b);
    expect(snapshot(b.d.value)).toEqual({
      map: new Map([['k', { x: 1, y: 2 }]]),
      set: new Set([{ on: true }, 5]),
    });
  });

  test('an object in two places is two values once another replica edits one', () => {
    const [a, b] = peers(2, cards);
    a.d.value.current = a.d.value.items[0];
    a.d.value.current.n = 1;
    converge(a, b);
    b.d.value.items[0].n = 2;
    converge(a, b);
    expect([a.d.value.current.n, a.d.value.items[0].n]).toEqual([1, 2]);
  });

  test.each([
    ['a function', () => () => {}],
    ['an instance of URL', () => new URL('https://example.com')],
    ['a reference to an object that contains it', (value) => value],
    ['nested more than 100 deep', () => Array.from({ length: 20_000 }).reduce((inner) => ({ inner }), {})],
  ])('%s is reported with its path, and stays here', (objection, make) => {
    const [a, b] = peers(2, () => ({ ok: 0 }));
    a.d.value.bad = make(a.d.value);
    a.d.value.ok = 1;
    send(a, b);
    send(b, a);
    expect(a.errors.map(({ code }) => code)).toEqual(['not-replicable']);
    expect(a.errors[0].message).toMatch(new RegExp(`"d".bad.* is ${objection}`));
    expect([b.d.value.ok, b.errors, !!a.d.value.bad]).toEqual([1, [], true]);
  });
});

describe('lists', () => {
  test('two peers make the same list and counter, and both additions survive', () => {
    const [a, b] = peers(2, () => ({ early: [], count: 0 }), {
      fields: { Doc: { count: 'counter', late: 'counter' } },
    });
    for (const [each, item] of [
      [a, 'a'],
      [b, 'b'],
    ]) {
      each.network.transaction(() => {
        const { value } = each.d;
        value.early.push(item);
        value.list = [];
        value.list.push(item);
        value.count++;
        value.late = 1;
      });
    }
    converge(a, b);
    const { early, list, count, late } = a.d.value;
    expect([early.toSorted(), list.toSorted(), count, late]).toEqual([['a', 'b'], ['a', 'b'], 2, 2]);
  });

  describe.each([
    ['two splices', move],
    ['one transaction', (p, from, to) => p.network.transaction(() => move(p, from, to))],
    [
      'a new array',
      ({ d }, from, to) =>
        (d.value.items = d.value.items.toSpliced(from, 1).toSpliced(to, 0, d.value.items[from])),
    ],
  ])('moving by %s', (_, shift) => {
    test.each(['initial', 'inserted'])('two peers move one %s item while a third edits it', (kind) => {
      const [a, b, c] = peers(3, kind === 'initial' ? cards : () => ({ items: [] }));
      if (kind === 'inserted') a.d.value.items.push(...cards().items);
      converge(a, b, c);
      const held = c.d.value.items[0];
      a.doc.on('update', () => send(a, c));
      held.n = 7;
      shift(a, 0, 3);
      shift(b, 0, 2);
      converge(a, b, c);
      expect(['bcda', 'bcad']).toContain(ids(a));
      expect(c.d.value.items.find(({ id }) => id === 'a')).toBe(held);
      expect(a.d.value.items.map(({ n }) => n).toSorted()).toEqual([0, 0, 0, 7]);
    });
  });

  test('a string that two peers move is still there once', () => {
    const [a, b] = peers(2, () => ({ items: ['a', 'b', 'c'] }));
    move(a, 0, 2);
    move(b, 0, 1);
    converge(a, b);
    expect(a.d.value.items.toSorted()).toEqual(['a', 'b', 'c']);
  });

  test('runs that are added at one spot do not interleave', () => {
    const [a, b] = peers(2, () => ({ items: ['|'] }));
    for (const at of '123') {
      a.d.value.items.push(`a${at}`);
      b.d.value.items.push(`b${at}`);
    }
    converge(a, b);
    expect(['|a1a2a3b1b2b3', '|b1b2b3a1a2a3']).toContain(a.d.value.items.join(''));
  });

  test('writes to the indexes of a grid keep its length', () => {
    const [a, b] = peers(2, () => [0, 0, 0]);
    a.d.value[0] = b.d.value[0] = 1;
    b.d.value[2] = 2;
    converge(a, b);
    expect(a.d.value).toEqual([1, 0, 2]);
  });

  test('a long list arrives, and is reversed', () => {
    const [a, b] = peers(2, () => []);
    a.d.value = Array.from({ length: 12_000 }, (_, at) => at);
    send(a, b);
    b.d.value.reverse();
    send(b, a);
    expect([a.d.value.length, a.d.value[0], a.d.value.at(-1)]).toEqual([12_000, 11_999, 0]);
  });
});

describe('counters and strategies', () => {
  test('fractions add up to the same number everywhere', () => {
    const all = peers(3, () => 0.1, { fields: { Doc: 'counter' } });
    all.forEach(({ d }, at) => (d.value += 0.1 * (at + 1)));
    converge(...all);
    expect(all[0].d.value).toBeCloseTo(0.7);
  });

  test('a strategy decides between concurrent writes, and a later write replaces them all', () => {
    const resolver = new ConflictResolver().registerStrategy(
      conflictStrategies.custom('union', (left, right) => [...new Set([...left, ...right])].sort()),
    );
    const fields = { Doc: { best: 'highestValue', tags: 'union' } };
    const [a, b] = peers(2, () => ({ best: 0, tags: [] }), { fields, resolver });
    [a.d.value.best, b.d.value.best] = [9, 4];
    a.d.value.tags.push('y');
    b.d.value.tags.push('x', 'y');
    send(a, b);
    send(b, a);
    for (const each of [a, b]) expect(each.d.value).toEqual({ best: 9, tags: ['x', 'y'] });
    b.d.value.best = 1;
    b.d.value.tags.pop();
    send(b, a);
    expect(a.d.value).toEqual({ best: 1, tags: ['x'] });
  });

  test('an unknown strategy is an error at the start', () => {
    expect(() => peers(1, () => 0, { fields: { Doc: 'biggest' } })).toThrow(/no strategy "biggest"/);
  });
});

describe('named atoms', () => {
  const todos = atom([{ id: 1, done: false, text: 'a' }]).pipe(withName('todos'));
  const likes = atom(10).pipe(withName('likes'));
  const draft = atom('').pipe(withName('draft'));
  const start = () =>
    peer((network) => ({ ctx: createCtx(network) }), { fields: { likes: 'counter' }, local: ['draft'] });

  test('merge as agents do, and keep the parts that did not change', () => {
    const [a, b] = [start(), start()];
    a.ctx.set(todos, (old) => [
      { ...old[0], done: true },
      { id: 2, done: false, text: 'b' },
    ]);
    b.ctx.set(todos, (old) => [{ ...old[0], text: 'A' }]);
    for (const { ctx } of [a, b]) ctx.set(likes, (count) => count + 1);
    converge(a, b);
    const before = a.ctx.get(todos);
    expect([before[0], before.length, a.ctx.get(likes)]).toEqual([{ id: 1, done: true, text: 'A' }, 2, 12]);
    b.ctx.set(todos, (old) => old.with(1, { ...old[1], done: true }));
    b.ctx.set(draft, 'mine');
    send(b, a);
    expect(a.ctx.get(todos)[0]).toBe(before[0]);
    expect([before[1].done, a.ctx.get(todos)[1].done, a.ctx.get(draft)]).toEqual([false, true, '']);
  });

  test('Y6: undo takes back only this part of a value', () => {
    const [a, b] = [start(), start()];
    a.ctx.set(likes, 11);
    a.ctx.set(todos, (old) => [{ ...old[0], done: true }, { id: 2 }]);
    b.ctx.set(likes, 15);
    b.ctx.set(todos, (old) => [{ id: 3 }, { ...old[0], text: 'A' }]);
    converge(a, b);
    a.history.undo();
    a.history.undo();
    converge(a, b);
    expect([b.ctx.get(todos), b.ctx.get(likes)]).toEqual([
      [{ id: 3 }, { id: 1, done: false, text: 'A' }],
      15,
    ]);
  });
});
