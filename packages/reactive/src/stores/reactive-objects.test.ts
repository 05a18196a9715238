import { Agent, atom, createCtx, createPluginNetwork, Network, signal } from '@annette/core';
import { describe, expect, test, vi } from 'vitest';
import { createReactiveStore, createRoot, ReactiveProxy, ReactivityPlugin } from '../index.ts';

describe('ReactiveProxy', () => {
  test('reports the new and the old value at a path, also when a parent is replaced', () => {
    const proxy = new ReactiveProxy();
    const user = proxy.createProxy({ name: 'a', address: { city: 'Oslo' } });
    const city = vi.fn();
    const stop = proxy.subscribe('address.city', city);
    user.name = 'b';
    user.address.city = 'Rome';
    user.address = { city: 'Rome' };
    user.address = null;
    stop();
    user.address = { city: 'Lima' };
    expect(city.mock.calls).toEqual([
      ['Rome', 'Oslo'],
      [undefined, 'Rome'],
    ]);
  });

  test('reports a container once for one call, with its old content', () => {
    const proxy = new ReactiveProxy();
    const items = vi.fn();
    const dotted = vi.fn();
    proxy.subscribe('items', items);
    proxy.subscribe(['a.b', 0], dotted);
    const state = proxy.createProxy({ items: [1], 'a.b': [] });
    state.items.push(2, 3);
    state['a.b'].push('x');
    expect(items.mock.calls).toEqual([[[1, 2, 3], [1]]]);
    expect(dotted.mock.calls).toEqual([['x', undefined]]);
  });

  test('does not depend on what a listener reads, and ends with its owner or on disposal', () => {
    const proxy = new ReactiveProxy();
    const state = proxy.createProxy({ a: 0, b: 0 });
    const listener = vi.fn(() => state.b);
    createRoot((dispose) => (proxy.subscribe('b', listener), dispose()));
    proxy.subscribe('a', listener);
    state.a++;
    state.b++;
    proxy.dispose();
    state.a++;
    expect(listener).toHaveBeenCalledOnce();
  });
});

test('createReactiveStore keeps a computed list up to date until it is disposed of', () => {
  const network = Network('n');
  const store = createReactiveStore({ network });
  const todos = store.createReactive({ items: [{ text: 'a', done: true }], all: true }, { id: 'todos' });
  const shown = store.createComputed(() => todos.items.filter((todo) => todos.all || !todo.done));
  const seen = [];
  store.createEffect(
    () =>
      void seen.push(
        shown()
          .map((todo) => todo.text)
          .join(),
      ),
  );
  todos.all = false;
  todos.items.push({ text: 'b', done: false });
  store.dispose();
  todos.all = true;
  expect(seen).toEqual(['a', '', 'b']);
  expect(network.getAgent('todos').value).toBe(todos);
  expect(() => store.createEffect(() => {})).toThrow(expect.objectContaining({ code: 'disposed' }));
});

test("ReactivityPlugin's effects and watchers end with the network", () => {
  const network = createPluginNetwork('app');
  const plugin = network.registerPlugin(new ReactivityPlugin());
  const [state, set] = plugin.createStore({ n: 0 }, { id: 'state' });
  const agent = network.addAgent(Agent('A', { deep: { n: 0 } }));
  const count = atom(0);
  const outside = signal(0);
  const seen = [];
  plugin.createEffect(() => void seen.push(state.n + outside.value));
  plugin.watch(agent, (now, before) => seen.push([before.deep.n, now.deep.n]));
  plugin.watch(count, (now) => seen.push(`count ${now}`));
  set('n', 1);
  agent.value.deep.n = 2;
  createCtx(network).set(count, 3);
  network.dispose();
  outside.value++;
  expect(seen).toEqual([0, 1, [0, 2], 'count 3']);
});
