import { Network } from '@annette/core';
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import * as u from './index.ts';

describe('updater agents', () => {
  function run(target, updater) {
    const network = Network('n');
    u.registerSpecializedUpdaterRules(network);
    network.connectPorts(updater.ports.main, target.ports.main);
    try {
      network.reduce();
    } finally {
      expect(network.getAllAgents()).toEqual([target]);
    }
    return target.value;
  }
  const map = () => u.createSharedMap({ a: { x: 1, y: { z: 1 } }, list: [1] });
  const list = () => u.createSharedList(['a', 'b', 'c']);
  const text = () => u.createSharedText('hello');

  test.each([
    [
      map,
      u.MapUpdater({ type: 'merge', key: 'a', value: { y: { w: 2 } } }),
      { a: { x: 1, y: { z: 1, w: 2 } }, list: [1] },
    ],
    [map, u.MapUpdater({ type: 'merge', value: { a: 0, b: {} } }), { a: 0, b: {}, list: [1] }],
    [map, u.MapUpdater({ type: 'set', key: 'y', value: 2 }, ['a']), { a: { x: 1, y: 2 }, list: [1] }],
    [map, u.MapUpdater({ type: 'delete', key: 'a' }), { list: [1] }],
    [map, u.CounterUpdater({ type: 'increment' }, ['list', 0]), { a: { x: 1, y: { z: 1 } }, list: [2] }],
    [list, u.ListUpdater({ type: 'insert', index: 1, value: 'x' }), ['a', 'x', 'b', 'c']],
    [list, u.ListUpdater({ type: 'push', value: 'x' }), ['a', 'b', 'c', 'x']],
    [list, u.ListUpdater({ type: 'set', index: 0, value: 'x' }), ['x', 'b', 'c']],
    [list, u.ListUpdater({ type: 'delete', index: 1, count: 2 }), ['a']],
    [list, u.ListUpdater({ type: 'move', from: 0, to: 2 }), ['b', 'c', 'a']],
    [
      text,
      u.TextUpdater({ type: 'splice', position: 1, deleteCount: 3, value: 'ell' + 'o, w' }),
      'hello, wo',
    ],
    [text, u.TextUpdater({ type: 'insert', position: 5, value: '!' }), 'hello!'],
    [text, u.TextUpdater({ type: 'delete', position: 0, deleteCount: 1 }), 'ello'],
    [() => u.createSharedCounter(5), u.CounterUpdater({ type: 'decrement', value: 2 }), 3],
    [u.createSharedCounter, u.CounterUpdater({ type: 'set', value: 7 }), 7],
  ])('edit their target and are gone: %#', (make, updater, wanted) =>
    expect(run(make(), updater)).toEqual(wanted),
  );

  test.each([
    [
      list,
      u.ListUpdater({ type: 'insert', index: 4, value: 0 }),
      'Index 4 is not a whole number from 0 to 3',
    ],
    [list, u.ListUpdater({ type: 'shuffle' }), 'no operation "shuffle"'],
    [list, u.TextUpdater({ type: 'insert', position: 0, value: '' }), 'needs a string, but found a list'],
    [text, u.TextUpdater({ type: 'delete', position: 3, deleteCount: 3 }), 'deleteCount 3'],
    [map, u.MapUpdater({ type: 'set', key: 'x', value: 1 }, ['__proto__']), 'found undefined'],
    [map, u.CounterUpdater({ type: 'increment' }, ['b', 'c']), '"b" holds undefined'],
    [u.createSharedCounter, u.CounterUpdater({ type: 'increment', value: NaN }), 'a finite value'],
  ])('a bad edit is an error, and changes nothing: %#', (make, updater, message) => {
    const target = make();
    expect(() => run(target, updater)).toThrow(message);
    expect(target.value).toEqual(make().value);
  });
});

describe('plain updaters', () => {
  test('copy along the path only, and compose', () => {
    const before = Object.freeze({ user: Object.freeze({ name: 'x', old: 1 }), list: [1, 2], same: {} });
    const all = u.composeUpdaters(
      u.SetUpdater('Ada', ['user', 'name']),
      u.composeUpdaters(u.DeleteUpdater('old', ['user']), u.DeleteUpdater(0, ['list'])),
      u.InsertUpdater({ value: 3 }, ['list']),
      u.MergeUpdater({ a: { b: 1 } }, ['settings']),
      u.IncrementUpdater(2, ['stats', 'likes']),
    );
    const after = u.applyUpdate(before, all);
    expect(after).toEqual({
      user: { name: 'Ada' },
      list: [2, 3],
      same: {},
      settings: { a: { b: 1 } },
      stats: { likes: 2 },
    });
    expect([after.same === before.same, before.list]).toEqual([true, [1, 2]]);
  });

  test('merge and invert by their definition', () => {
    const Scale = u.defineUpdater({
      type: 'scale',
      apply: (n, by) => n * by,
      merge: (a, b) => a * b,
      invert: (by) => 1 / by,
    });
    expect(Scale(2, ['n']).merge(Scale(4, ['n'])).operation).toBe(8);
    const both = Scale(2, ['n']).merge(u.IncrementUpdater(1, ['n']));
    expect([u.applyUpdate({ n: 3 }, both), u.applyUpdate({ n: 7 }, both.invert())]).toEqual([
      { n: 7 },
      { n: 3 },
    ]);
    expect(() => u.SetUpdater(1).invert()).toThrow('cannot be inverted');
    expect(() => u.applyUpdate({}, { type: 'set' })).toThrow('Expected an updater');
  });

  test('no path or merge reaches a prototype', () => {
    const results = [
      u.SetUpdater(1, ['__proto__', 'x']),
      u.MergeUpdater(JSON.parse('{"__proto__":{"x":1}}')),
    ].map((each) => u.applyUpdate({}, each));
    expect(results.map((each) => [JSON.stringify(each), each.x])).toEqual(
      Array(2).fill(['{"__proto__":{"x":1}}', undefined]),
    );
  });
});

test('vector clocks order events, and versions merge by them', () => {
  const a = new u.VectorClock().increment('a');
  const b = a.clone().increment('b');
  expect([a.isBefore(b), b.isAfter(a), a.isBefore(a), a.isConcurrentWith(b)]).toEqual([
    true,
    true,
    false,
    false,
  ]);
  expect(a.increment('a').isConcurrentWith(b)).toBe(true);
  expect(
    new u.VectorClock(JSON.parse(JSON.stringify(a.merge(b)))).equals(new u.VectorClock({ a: 2, b: 1, c: 0 })),
  ).toBe(true);
  expect(() => new u.VectorClock({ a: -1 })).toThrow('"a" has -1');
  const base = new u.VersionedData('0');
  const [left, right] = [base.update('L', 'a'), base.update('R', 'b')];
  const merged = left.merge(right, (x, y) => x + y);
  expect([merged.value, base.merge(left, String).value, merged.merge(left, String).value]).toEqual([
    'LR',
    'L',
    'LR',
  ]);
});

describe('strategies', () => {
  const resolver = new u.ConflictResolver();
  const metadata = { localTimestamp: 1, remoteTimestamp: 2, localNodeId: 'b', remoteNodeId: 'a', path: [] };
  const clocks = { localClock: new u.VectorClock({ a: 2 }), remoteClock: new u.VectorClock({ a: 1 }) };

  test.each([
    ['lastWriteWins', 9, 1, {}, 1],
    ['lastWriteWins', 9, 1, { remoteTimestamp: 1 }, 9],
    ['highestValue', 9, 1, {}, 9],
    ['keepLocal', 9, 1, {}, 9],
    ['keepRemote', 9, 1, { localTimestamp: 3 }, 1],
    ['causalityBased', 9, 1, clocks, 9],
    ['causalityBased', 9, 1, {}, 1],
    ['mergeObjects', { a: { x: 1, y: 1 } }, { a: { y: 2 }, b: 2 }, {}, { a: { x: 1, y: 2 }, b: 2 }],
  ])('%s: %#', (name, local, remote, more, wanted) =>
    expect(resolver.resolve(local, remote, { ...metadata, ...more }, name)).toEqual(wanted),
  );

  test('an unknown one is an error until it is registered', () => {
    expect(() => resolver.resolve(1, 2, metadata, 'sum')).toThrow('There is no strategy "sum"');
    resolver.registerStrategy(u.conflictStrategies.customStrategy('sum', (a, b) => a + b));
    expect(resolver.resolve(1, 2, metadata, 'sum')).toBe(3);
  });
});

test('the updaters entry loads no Yjs, and neither does a bundle that takes them from the main entry', async () => {
  const inputsOf = async (contents) => {
    const stdin = { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) };
    const { metafile } = await build({
      stdin,
      bundle: true,
      write: false,
      metafile: true,
      format: 'esm',
      external: ['@annette/*'],
    });
    return [metafile.inputs, Object.values(metafile.outputs)[0].inputs].map((files) =>
      /yjs|lib0/.test(Object.keys(files).join()),
    );
  };
  expect(await inputsOf(`export * from './index.ts'`)).toEqual([false, false]);
  expect(await inputsOf(`export { VectorClock, applyUpdate, ConflictResolver } from '../index.ts'`)).toEqual([
    true,
    false,
  ]);
  expect(await inputsOf(`export { replicate } from '../index.ts'`)).toEqual([true, true]);
});
