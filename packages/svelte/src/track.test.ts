// @vitest-environment happy-dom
import {
  action,
  Agent,
  atom,
  computed,
  createCtx,
  effect,
  Network,
  signal,
  snapshot,
  untrack,
} from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { flushSync, tick } from 'svelte';
import { get } from 'svelte/store';
import { expect, test, vi } from 'vitest';
import { collected } from '../../../tooling/collect.ts';
import { derive, proxy, watch } from '../test/runes.svelte.js';
import { arrayActions, createReactor, fromSource, trackSources } from './index.ts';

trackSources();

test('an $effect follows every kind of source', () => {
  const ctx = createCtx();
  const [count, agent, plain, store] = [
    signal(1),
    Agent('A', { n: 1 }),
    atom(1),
    Agent('Tracked', { n: 1 }).value,
  ];
  const sources = [count, computed(() => count.value * 2), agent, plain, store, () => count.value + store.n];
  const seen = sources
    .map((each) => fromSource(each, ctx))
    .map((each) => watch(() => each.current.n ?? each.current));
  flushSync(() => count.value++);
  flushSync(() => (agent.value.n++, ctx.set(plain, 9), (store.n = 5)));
  expect(seen.map(String)).toEqual(['1,2', '2,4', '1,2', '1,9', '1,5', '2,3,7']);
});

test.each([
  ['a property', (v) => v.a, (v) => v.a++],
  ['a missing key', (v) => 'z' in v, (v) => (v.z = 1)],
  ['the keys', (v) => Object.keys(v), (v) => delete v.a],
  ['a length', (v) => v.list.length, (v) => v.list.push(2)],
  ['a walk', (v) => v.list.map(String), (v) => (v.list[0] = 2)],
  [
    'an item, after a walk by another',
    (v) => (untrack(() => v.list.map(String)), v.list[0]),
    (v) => v.list.pop(),
  ],
  ['a Map entry', (v) => v.map.get('k'), (v) => v.map.set('k', 1)],
  ['the size of a Set', (v) => v.set.size, (v) => v.set.add(1)],
  ['a snapshot', (v) => snapshot(v.deep), (v) => v.deep.in.n++],
])('reading %s depends on that alone', (_, read, change) => {
  const { value } = Agent('A', {
    a: 1,
    other: 1,
    list: [1],
    map: new Map(),
    set: new Set(),
    deep: { in: { n: 1 } },
  });
  const seen = watch(() => read(value));
  flushSync(() => value.other++);
  expect(seen).toHaveLength(1);
  flushSync(() => change(value));
  expect(seen).toHaveLength(2);
  expect(seen[1]).not.toEqual(seen[0]);
});

test('network queries and history are reactive, and items keep their identity', () => {
  const [a, b] = [Agent('A', [{}]), Agent('B', 0)];
  const net = Network('app', [a]);
  const history = net.registerPlugin(undoRedo());
  const seen = [
    () => net.getAllAgents().length,
    () => net.isPortConnected(a.ports.main),
    history.canUndo,
  ].map(watch);
  flushSync(() => net.connectPorts(a.ports.main, b.ports.main));
  expect(seen.map(String)).toEqual(['1,2', 'false,true', 'false,true']);
  expect(watch(() => fromSource(a).current[0])[0]).toBe(a.value[0]);
});

test('peek, untrack and a computed that stays equal wake nothing', () => {
  const count = signal(1);
  const positive = computed(() => count.value > 0);
  const double = computed(() => count.value * 2);
  const seen = watch(() => [positive.value, double.peek(), untrack(() => count.value)]);
  flushSync(() => count.value++);
  expect(seen).toEqual([[true, 2, 1]]);
});

test('a function may read runes too', () => {
  const list = Agent('List', ['a', 'b']);
  const local = proxy({ index: 0 });
  const item = fromSource(() => list.value[local.index]);
  const seen = watch(() => item.current);
  flushSync(() => local.index++);
  flushSync(() => (list.value[1] = 'B'));
  expect(seen).toEqual(['a', 'b', 'B']);
});

test('an update made by an $effect does not depend on what it reads', () => {
  const ctx = createCtx();
  const count = atom(0);
  const reactor = createReactor({ n: 0, items: [] }, { plugins: [undoRedo()] });
  const seen = watch(() => {
    reactor.update((state) => state.n++);
    arrayActions(reactor, 'items').add({});
    ctx.set(action((get, set) => set(count, get(count) + 1)));
    fromSource(count, ctx).update((n) => n + 1);
  });
  flushSync(() => (reactor.state.n++, reactor.state.items.pop(), ctx.set(count, 10)));
  expect([seen.length, reactor.state.n, ctx.get(count)]).toEqual([1, 2, 10]);
});

test.each([
  ['an event handler', (_, read) => read()],
  ['an update', (reactor, read) => reactor.update(() => void read())],
  ['an effect of ours', (_, read) => effect(() => void read())()],
])('a $derived that is first worked out inside %s keeps its dependencies', (_, run) => {
  const reactor = createReactor({ items: [1] });
  const total = derive(() => reactor.state.items.reduce((sum, n) => sum + n) + reactor.state.items[0]);
  run(reactor, total);
  reactor.state.items[0] = 5;
  expect(total()).toBe(10);
  const seen = watch(total);
  flushSync(() => reactor.state.items.push(1));
  expect(seen).toEqual([10, 11]);
});

test.each([
  ['a property', () => Agent('A', 1)],
  ['a signal', () => signal(1)],
])('a $derived that read %s halfway through a failed transaction is right afterwards', (_, make) => {
  const source = make();
  const other = watch(() => source.value);
  const double = derive(() => source.value * 2);
  const change = (fails) => () => {
    source.value = 2;
    expect(double()).toBe(4);
    if (fails) throw new Error('no');
  };
  expect(() => Network('app').transaction(change(true))).toThrow('no');
  expect(double()).toBe(2);
  flushSync(() => source.value++);
  expect(other.at(-1)).toBe(2);
});

test('a $derived that reads hundreds of new properties depends on each from its first run', () => {
  const { value } = Agent(
    'List',
    Array.from({ length: 300 }, () => ({ n: 0 })),
  );
  const total = derive(() => value.reduce((sum, { n }) => sum + n, 0));
  expect(total()).toBe(0);
  value.forEach((item, at) => (item.n++, expect(total()).toBe(at + 1)));
});

test('what Svelte has read can be collected', async () => {
  const kept = signal(0);
  const refs = (() => {
    const agent = Agent('A', { n: 1 });
    const sum = computed(() => agent.value.n + kept.value);
    watch(() => agent.value.n + sum.value).stop();
    return [new WeakRef(agent), new WeakRef(sum)];
  })();
  expect(await collected(...refs)).toBe(true);
  expect(kept.value).toBe(0);
});

test('a $derived is right after its last reader has left and another has come', async () => {
  const count = signal(1);
  const double = derive(() => count.value * 2);
  watch(double).stop();
  await tick();
  count.value = 2;
  const seen = watch(double);
  await tick();
  flushSync(() => (count.value = 3));
  expect(seen).toEqual([4, 6]);
});

test('an atom mounts once for its readers, may write on mounting, and unmounts with the last', async () => {
  const ctx = createCtx();
  const theme = atom('light');
  const stopped = vi.fn();
  theme.onMount = vi.fn((set) => (set('dark'), stopped));
  const source = fromSource(theme, ctx);
  expect([source.current, theme.onMount.mock.calls.length]).toEqual(['light', 0]);
  const loud = derive(() => source.current.toUpperCase());
  const seen = watch(loud);
  await tick();
  flushSync(() => (source.current = 'blue'));
  await tick();
  expect([seen, theme.onMount.mock.calls.length, stopped.mock.calls.length]).toEqual([
    ['DARK', 'BLUE'],
    1,
    0,
  ]);
  seen.stop();
  await tick();
  expect(stopped).toHaveBeenCalledTimes(1);
});

test('the store contract: at once, on deep changes, and until stopped', () => {
  const agent = Agent('A', { deep: { n: 1 } });
  const store = fromSource(agent);
  const seen = [];
  const stop = store.subscribe((value) => seen.push(value.deep.n));
  agent.value.deep.n++;
  store.set({ deep: { n: 7 } });
  stop();
  agent.value.deep.n++;
  expect([seen, get(store).deep.n]).toEqual([[1, 2, 7], 8]);
});

test("update may change an atom's object in place, as Svelte's stores allow, and undo still works", () => {
  const ctx = createCtx();
  const history = ctx.network.registerPlugin(undoRedo());
  const list = fromSource(atom([1]), ctx);
  list.update((items) => (items.push(2), items));
  expect(list.current).toEqual([1, 2]);
  history.undo();
  expect(list.current).toEqual([1]);
});

test('what cannot be written or read is refused', () => {
  for (const source of [computed(() => 1), atom(() => 1), () => 1]) {
    expect(fromSource(source).set).toBeUndefined();
    expect(() => (fromSource(source).current = 2)).toThrow('read-only');
  }
  expect(() => fromSource(Agent('Tracked', {}).value).set({})).toThrow('cannot be replaced');
  expect(() => fromSource({})).toThrow('fromSource needs');
});

test('a $state proxy can be stored, and later writes to it stay out', () => {
  const form = proxy({ id: 1, tags: ['a'] });
  const reactor = createReactor(proxy({ items: [], draft: null }), { plugins: [undoRedo()] });
  reactor.update((state) => (state.draft = proxy({ tags: ['x'] })));
  arrayActions(reactor, 'items').add(form);
  form.tags.push('b');
  reactor.state.draft.tags.push('y');
  expect(structuredClone(snapshot(reactor.state))).toEqual({
    items: [{ id: 1, tags: ['a'] }],
    draft: { tags: ['x', 'y'] },
  });
  reactor.undo();
  expect(snapshot(reactor.state.draft)).toEqual({ tags: ['x'] });
});
