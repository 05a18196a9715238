import { action, Agent, atom, createCtx, getDefaultCtx, RESET, signal } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { act, StrictMode, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { errorOf, logMounts, render, settle, write } from '../test/render.jsx';
import {
  Provider,
  useAction,
  useAtom,
  useAtomCallback,
  useAtomValue,
  useHydrateAtoms,
  useReducerAtom,
  useResetAtom,
  useSetAtom,
  useStore,
  useUpdate,
} from './index.ts';

/** Renders a hook under a provider, and collects what each render returned. */
function renderHook(useIt, ctx = createCtx()) {
  const results = [];
  const App = (props) => void results.push(useIt(props));
  const app = (props) => (
    <Provider store={ctx}>
      <App {...props} />
    </Provider>
  );
  const view = render(app());
  return { ...view, ctx, results, last: () => results.at(-1), update: (props) => view.update(app(props)) };
}

test('providers keep their atoms apart, the store option passes them, and with none there is the default', () => {
  const count = atom(0);
  const ctx = createCtx();
  function Counter({ store }) {
    const [value, set] = useAtom(count, { store });
    return <button onClick={() => set((n) => n + 1)}>{value}</button>;
  }
  const view = render(
    <>
      <Counter />
      <Provider>
        <Counter />
        <Counter store={ctx} />
      </Provider>
      <Provider store={ctx}>
        <Counter />
      </Provider>
    </>,
  );
  [0, 1, 1, 2, 2, 3].forEach((at) => write(() => view.container.children[at].click()));
  expect(view.text()).toBe('1233');
  expect([getDefaultCtx().get(count), ctx.get(count)]).toEqual([1, 3]);
});

test('a provider can change its store', () => {
  const count = atom(0);
  const log = logMounts(count);
  const [first, second] = [createCtx(), createCtx()];
  const App = () => `${useAtomValue(count)} ${useStore() === second}`;
  const app = (store) => (
    <Provider store={store}>
      <App />
    </Provider>
  );
  const view = render(app(first));
  view.update(app(second));
  write(() => (first.set(count, 1), second.set(count, 2)));
  expect([view.text(), log]).toEqual(['2 true', ['mount', 'unmount', 'mount']]);
});

test('a component that only writes does not render, and a derived value that stays renders nothing', () => {
  const count = atom(1);
  const positive = atom((get) => get(count) > 0);
  const { results, last } = renderHook(() => [useSetAtom(count), useAtomValue(positive)]);
  write(() => last()[0](2));
  expect(results).toHaveLength(1);
  write(() => last()[0](-1));
  expect(results).toEqual([
    [last()[0], true],
    [last()[0], false],
  ]);
});

test('what onMount writes is shown, under StrictMode too', () => {
  const theme = atom('light');
  theme.onMount = (set) => set('dark');
  const App = () => useAtomValue(theme);
  const view = render(
    <StrictMode>
      <Provider>
        <App />
      </Provider>
    </StrictMode>,
  );
  expect(view.text()).toBe('dark');
});

test('atoms can be held in state and in atoms', () => {
  const [a, b] = [atom('a'), atom('b')];
  const chosen = atom(a);
  const log = logMounts(a);
  const { ctx, last } = renderHook(() => [useAtom(useAtomValue(chosen))[0], useAtomValue(useState(b)[0])]);
  write(() => ctx.set(chosen, b));
  write(() => ctx.set(b, 'B'));
  expect([last(), log]).toEqual([
    ['B', 'B'],
    ['mount', 'unmount'],
  ]);
});

test('useResetAtom, useReducerAtom and useAtomCallback', async () => {
  const count = atom(0);
  const resettable = atom(null, (_, set, next) => set(count, next === RESET ? 0 : next));
  const { last } = renderHook(() => ({
    reset: useResetAtom(resettable),
    reducer: useReducerAtom(count, (value, by) => value + by),
    later: useAtomCallback(async (get, set, by) => {
      await null;
      set(count, get(count) * by);
      return get(count);
    }),
  }));
  write(() => last().reducer[1](4));
  expect(await act(() => last().later(3))).toBe(12);
  expect(last().reducer[0]).toBe(12);
  write(() => last().reset({ type: 'click' }));
  expect(last().reducer[0]).toBe(0);
});

test('delay holds a render back, and ends with the component', () => {
  const count = atom(0);
  const { ctx, last, unmount } = renderHook(() => useAtomValue(count, { delay: 50 }));
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  write(() => ctx.set(count, 1));
  expect(last()).toBe(0);
  write(() => vi.advanceTimersByTime(50));
  expect(last()).toBe(1);
  write(() => ctx.set(count, 2));
  unmount();
  expect(vi.getTimerCount()).toBe(0);
});

test('inline atoms: one unsubscribed, one derived from it', () => {
  const { results, last } = renderHook(() => {
    const [, set, input, ctx] = useAtom('', [], false);
    return {
      set,
      read: () => ctx.get(input),
      digits: useAtom((get) => get(input).replace(/\D/g, ''), [input])[0],
    };
  });
  for (const text of ['q', 'qw', 'qw1', 'qw1e']) write(() => last().set(text));
  expect(results.map(({ digits }) => digits)).toEqual(['', '1']);
  expect(last().read()).toBe('qw1e');
});

test('an inline selector runs again for its dependencies, or with no list for every render', () => {
  const goods = atom(['a', 'b']);
  const select = vi.fn((get, index) => get(goods)[index]);
  const { last, update } = renderHook(({ index = 0 }) => [
    useAtom((get) => select(get, index), [index])[0],
    useAtom((get) => get(goods)[index])[0],
  ]);
  update({ other: true });
  expect(select).toHaveBeenCalledTimes(1);
  update({ index: 1 });
  expect(last()).toEqual(['b', 'b']);
});

test('useAtom refuses a signal and an inline async function', () => {
  const App = ({ from }) => useAtom(from)[0];
  expect(errorOf(<App from={signal(0)} />)).toMatch(/useValue/);
  expect(errorOf(<App from={async () => 1} />)).toMatch(/cannot be async/);
});

test('useAction keeps its identity, calls the latest function, and is one named, atomic change', () => {
  const count = atom(0);
  const { ctx, results, last, update } = renderHook(({ step = 1 }) =>
    useAction(
      (get, set, fail) => {
        set(count, get(count) + step);
        set(count, get(count) + step);
        if (fail) throw new Error('no');
      },
      { name: 'twice' },
    ),
  );
  const history = ctx.network.registerPlugin(undoRedo());
  update({ step: 5 });
  expect(results[1]).toBe(results[0]);
  last()();
  expect(() => last()(true)).toThrow('no');
  expect(ctx.get(count)).toBe(10);
  expect(history.getHistory().past.map(({ name }) => name)).toEqual(['twice']);
});

test('useAction binds actions and atoms', () => {
  const count = atom(1);
  const times = action((get, set, by) => (set(count, get(count) * by), 'done'));
  const { ctx, last } = renderHook(() => [useAction(times), useAction(count)]);
  last()[1]((n) => n + 1);
  expect([last()[0](4), ctx.get(count)]).toEqual(['done', 8]);
});

test('useUpdate follows props and sources without rendering, until unmount', () => {
  const [count, copy, other, agent] = [atom(0), atom(''), atom(0), Agent('A', { n: 0 })];
  const calls = [];
  const { ctx, results, update, unmount } = renderHook(({ label = 'a' }) => {
    useUpdate(copy, [label]);
    useUpdate((get, _, ...values) => calls.push([...values, get(other)]), [label, count, agent]);
  });
  ctx.set(other, 9);
  ctx.set(count, 1);
  agent.value.n++;
  expect(results).toHaveLength(1);
  update({ label: 'b' });
  unmount();
  ctx.set(count, 2);
  expect(ctx.get(copy)).toBe('b');
  expect(calls).toEqual([
    ['a', 0, { n: 0 }, 0],
    ['a', 1, { n: 0 }, 9],
    ['a', 1, { n: 1 }, 9],
    ['b', 1, { n: 1 }, 9],
  ]);
});

test('useHydrateAtoms writes once for each context, unless forced, and is no undo step', () => {
  const [once, forced] = [atom(0), atom(0)];
  const ctx = createCtx();
  const history = ctx.network.registerPlugin(undoRedo());
  const { results, update } = renderHook(({ n = 1 }) => {
    useHydrateAtoms([[once, n]]);
    useHydrateAtoms(new Map([[forced, n]]), { dangerouslyForceHydrate: true });
    return [useAtomValue(once), useStore().get(forced)];
  }, ctx);
  update({ n: 2 });
  expect(results).toEqual([
    [1, 1],
    [1, 2],
  ]);
  expect(history.canUndo()).toBe(false);
});

test('hydrating an atom that is on screen updates it with no warning', async () => {
  const count = atom(0);
  const Show = () => useAtomValue(count);
  const Page = () => useHydrateAtoms([[count, 5]]);
  const show = <Show />;
  const view = render(
    <Provider>
      {show}
      {null}
    </Provider>,
  );
  await settle(() =>
    view.update(
      <Provider>
        {show}
        <Page />
      </Provider>,
    ),
  );
  expect(view.text()).toBe('5');
});
