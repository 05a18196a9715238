import { action, Agent, atom, createCtx, effect, signal } from '@annette/core';
import { asyncAction } from '@annette/effects';
import { StrictMode, useEffect, useLayoutEffect, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { deferred, logMounts, render, settle, write } from '../test/render.jsx';
import { Provider, reactiveComponent } from './index.ts';

test('renders for what it read last, conditions included', () => {
  const ctx = createCtx();
  const [loading, list] = [atom(true), atom('list')];
  const log = logMounts(list);
  const page = Agent('Page', { title: 'T', other: 0 });
  const body = vi.fn(({ ctx }) => (ctx.spy(loading) ? page.value.title : ctx.get(list)));
  const App = reactiveComponent(body, 'App');
  const view = render(
    <Provider store={ctx}>
      <App />
    </Provider>,
  );
  write(() => (page.value.other++, ctx.set(list, 'new')));
  expect(body).toHaveBeenCalledTimes(1);
  write(() => (page.value.title = 'U'));
  expect([view.text(), log]).toEqual(['U', []]);
  write(() => ctx.set(loading, false));
  write(() => (page.value.title = 'V'));
  expect(body).toHaveBeenCalledTimes(3);
  write(() => ctx.set(list, 'newer'));
  expect([view.text(), log]).toEqual(['newer', ['mount']]);
  view.unmount();
  expect(log).toEqual(['mount', 'unmount']);
});

test('changing one of 10,000 rows renders one row, and adding one renders it and the table', () => {
  const table = Agent(
    'Table',
    Array.from({ length: 10_000 }, (_, id) => ({ id, label: '' })),
  );
  const renders = [];
  const Row = reactiveComponent(({ row }) => (renders.push(row.id), row.label || null));
  const Table = reactiveComponent(
    () => (renders.push('table'), table.value.map((row) => <Row key={row.id} row={row} />)),
  );
  const view = render(<Table />);
  renders.length = 0;
  write(() => (table.value[42].label = 'x'));
  expect(renders).toEqual([42]);
  write(() => table.value.unshift({ id: -1, label: 'y' }));
  expect([view.text(), renders]).toEqual(['yx', [42, 'table', -1]]);
});

test.each([useEffect, useLayoutEffect])('takes hooks, and loses no update under StrictMode (%#)', (use) => {
  const count = signal(0);
  const App = reactiveComponent(() => {
    const [label] = useState('n');
    use(() => void (count.value = 1), []);
    return label + count.value;
  });
  const view = render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  expect(view.text()).toBe('n1');
  write(() => count.value++);
  expect(view.text()).toBe('n2');
});

test('its work survives StrictMode, and is aborted on unmount', async () => {
  const store = createCtx();
  const result = atom('none');
  const ticks = signal(0);
  const seen = [];
  const watch = action(() => void effect(() => void seen.push(ticks.value)));
  const replies = [deferred(), deferred()];
  const signals = new Set();
  let ctx;
  const App = reactiveComponent((props) => {
    ({ ctx } = props);
    useEffect(() => void signals.add(props.ctx.signal), []);
  });
  const view = render(
    <StrictMode>
      <Provider store={store}>
        <App />
      </Provider>
    </StrictMode>,
  );
  await settle();
  expect([...signals].map(({ aborted }) => aborted)).toEqual([false]);
  const load = ctx.bind(async (_, set, reply) => set(result, await reply.promise));
  ctx.set(watch);
  load(replies[0]);
  load(replies[1]);
  const awaited = load(replies[1]);
  await settle(() => replies[0].resolve('in time'));
  view.unmount();
  await settle();
  replies[1].resolve('late');
  ticks.value++;
  await expect(awaited).rejects.toMatchObject({ name: 'AbortError' });
  expect([ctx.signal.aborted, store.get(result), seen]).toEqual([true, 'in time', [0]]);
});

test('an async action that it started is aborted on unmount, and one started elsewhere is not', async () => {
  const store = createCtx();
  const signals = [];
  const load = asyncAction(({ signal }) => (signals.push(signal), new Promise(() => {})));
  const App = reactiveComponent(({ ctx }) => <button onClick={ctx.bind(load)} />);
  const view = render(
    <Provider store={store}>
      <App />
    </Provider>,
  );
  write(() => (view.container.firstChild.click(), store.set(load)));
  view.unmount();
  await settle();
  expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
});
