import { ActionRule, Agent, atom, computed, createCtx, Network, signal } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { isEqual } from '@annette/core/internal';
import { memo, StrictMode, useEffect, useLayoutEffect } from 'react';
import { expect, test, vi } from 'vitest';
import { collected } from '../../../tooling/collect.ts';
import { errorOf, logMounts, render, settle, write } from '../test/render.jsx';
import { Provider, useAgent, useCreateCtx, useNetwork, useValue } from './index.ts';

test('useValue reads every kind of source', () => {
  const ctx = createCtx();
  const [count, agent, plain, store] = [
    signal(1),
    Agent('A', { n: 1 }),
    atom(1),
    Agent('Tracked', { n: 1 }).value,
  ];
  const double = computed(() => count.value * 2);
  const App = () =>
    [
      useValue(count),
      useValue(double),
      useValue(agent).n,
      useValue(plain, { store: ctx }),
      useValue(store).n,
      useValue(() => count.value + store.n),
    ].join();
  const view = render(<App />);
  expect(view.text()).toBe('1,2,1,1,1,2');
  for (const [change, text] of [
    [() => (count.value = 2), '2,4,1,1,1,3'],
    [() => agent.value.n++, '2,4,2,1,1,3'],
    [() => ctx.set(plain, 9), '2,4,2,9,1,3'],
    [() => (store.n = 5), '2,4,2,9,5,7'],
  ]) {
    write(change);
    expect(view.text()).toBe(text);
  }
});

test('changing one of 10,000 rows renders one row, and so does undoing it', () => {
  const table = Agent('Table', { rows: Array.from({ length: 10_000 }, (_, id) => ({ id, label: '' })) });
  const history = Network('app', [table]).registerPlugin(undoRedo());
  const renders = [];
  const Row = ({ index }) => (renders.push(index), useAgent(table, ({ rows }) => rows[index]).label || null);
  const Table = () => {
    renders.push('table');
    const length = useAgent(table, ({ rows }) => rows.length);
    return Array.from({ length }, (_, index) => <Row key={index} index={index} />);
  };
  const view = render(<Table />);
  renders.length = 0;
  write(() => (table.value.rows[7000].label = 'new'));
  expect([view.text(), renders]).toEqual(['new', [7000]]);
  write(history.undo);
  expect([view.text(), renders]).toEqual(['', [7000, 7000]]);
});

test('tracked values come as snapshots that share what is unchanged, inside a derived list too', () => {
  const list = Agent('List', [{ text: 'a' }, { text: 'b' }]);
  const visible = atom(() => ({ items: list.value.filter(() => true) }));
  const renders = [];
  const Item = memo(({ item }) => (renders.push(item), item.text));
  const App = () => useValue(visible).items.map((item, key) => <Item key={key} item={item} />);
  const view = render(<App />);
  write(() => (list.value[1].text = 'B'));
  expect(view.text()).toBe('aB');
  expect(renders).toEqual([{ text: 'a' }, { text: 'b' }, { text: 'B' }]);
});

test('plain data keeps its identity, with cycles and getters', () => {
  const getter = vi.fn();
  const data = Object.defineProperty({ list: [new Map([[1, {}]])] }, 'lazy', {
    get: getter,
    enumerable: true,
  });
  data.self = data;
  let seen;
  const App = () => void (seen = useValue(() => data));
  render(<App />);
  expect(seen).toBe(data);
  expect(getter).not.toHaveBeenCalled();
});

test('equals keeps the old result, across renders with an inline selector too', () => {
  const agent = Agent('A', { items: [{ id: 1 }] });
  const seen = [];
  const App = () =>
    void seen.push(useAgent(agent, ({ items }) => items.map(({ id }) => id), { equals: isEqual }));
  const view = render(<App />);
  write(() => (agent.value.items = [{ id: 1 }]));
  expect(seen).toHaveLength(1);
  view.update(<App again />);
  expect(seen[1]).toBe(seen[0]);
  write(() => agent.value.items.push({ id: 2 }));
  write(() => agent.value.items.pop());
  expect(seen.slice(2)).toEqual([[1, 2], [1]]);
});

test('an inline selector follows props, and keeps an atom mounted from render to render', () => {
  const ctx = createCtx();
  const base = atom(10);
  const log = logMounts(base);
  const App = ({ add }) => useValue(() => ctx.get(base) + add);
  const view = render(<App add={1} />);
  view.update(<App add={2} />);
  write(() => ctx.set(base, 20));
  expect([view.text(), log]).toEqual(['22', ['mount']]);
  view.unmount();
  expect(log).toEqual(['mount', 'unmount']);
});

test('the selector of a row that is being removed may throw', () => {
  const list = Agent('List', [{ text: 'a' }, { text: 'b' }]);
  const Row = memo(({ index }) => useAgent(list, (items) => items[index].text));
  const App = () => useAgent(list).map((_, index) => <Row key={index} index={index} />);
  const view = render(<App />);
  write(() => list.value.pop());
  expect(view.text()).toBe('a');
});

test('a transaction that fails renders nothing', () => {
  const agent = Agent('A', { n: 0 });
  const net = Network('app', [agent]);
  const App = vi.fn(() => useAgent(agent).n);
  render(<App />);
  write(() =>
    expect(() =>
      net.transaction(() => {
        agent.value.n++;
        throw new Error('no');
      }),
    ).toThrow('no'),
  );
  expect(App).toHaveBeenCalledTimes(1);
});

test.each([useEffect, useLayoutEffect])(
  'under StrictMode an update made while mounting is not lost (%#)',
  (use) => {
    const count = signal(0);
    const Child = () => use(() => void (count.value = 1), []);
    const App = () => [useValue(count), <Child key="child" />];
    const view = render(
      <StrictMode>
        <App />
      </StrictMode>,
    );
    expect(view.text()).toBe('1');
    write(() => count.value++);
    expect(view.text()).toBe('2');
  },
);

test('an unmounted component can be collected while its source lives', async () => {
  const count = signal(0);
  let ref;
  function App() {
    const held = { add: 1 };
    ref = new WeakRef(held);
    return useValue(() => count.value + held.add);
  }
  render(<App />).unmount();
  expect(await collected(ref)).toBe(true);
  expect(count.value).toBe(0);
});

test('what is no source is refused', () => {
  const App = () => useAgent(undefined);
  expect(errorOf(<App />)).toMatch(/^useAgent needs an agent/);
});

test("useNetwork gives the provider's network, whose queries and rules reach the screen", () => {
  const [counter, add] = [Agent('Counter', 0), Agent('Add', 5)];
  const net = Network('app', [counter]);
  net.addRule(ActionRule(counter.ports.main, add.ports.main, (a, b) => void (a.value += b.value)));
  function App() {
    const network = useNetwork();
    return `${useValue(() => network.getAllAgents().length)} ${useAgent(counter)}`;
  }
  const view = render(
    <Provider store={net}>
      <App />
    </Provider>,
  );
  write(() => (net.connectPorts(counter.ports.main, add.ports.main), net.reduce()));
  expect(view.text()).toBe('2 5');
});

test.each([
  ['useNetwork', (plugin) => useNetwork(() => ((net) => (net.registerPlugin(plugin), net))(Network('own')))],
  ['useCreateCtx', (plugin) => useCreateCtx((ctx) => void ctx.network.registerPlugin(plugin)).network],
])('what %s makes survives StrictMode, and is disposed of on unmount', async (_, useIt) => {
  const plugin = { id: 'spy', initialize() {}, shutdown: vi.fn() };
  let network;
  const App = () => void (network = useIt(plugin));
  const app = () => (
    <StrictMode>
      <App />
    </StrictMode>
  );
  const view = render(app());
  const first = network;
  await settle();
  view.update(app());
  expect(network).toBe(first);
  expect(plugin.shutdown).not.toHaveBeenCalled();
  view.unmount();
  await settle();
  expect(plugin.shutdown).toHaveBeenCalledTimes(1);
});
