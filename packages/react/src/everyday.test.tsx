import { Agent, atom, createCtx, Network, signal, snapshot } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { produce } from 'immer';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { render, settle, write } from '../test/render.jsx';
import {
  edit,
  Provider,
  reactiveComponent,
  useAction,
  useAgent,
  useAtom,
  useCreateCtx,
  useNetwork,
  usePlugin,
  useSetAtom,
  useTextBinding,
  useUpdate,
  useValue,
} from './index.ts';

const { memo, StrictMode, useEffect, useLayoutEffect } = React;
const Activity = 'Activity' in React && React.Activity;

test.skipIf(!Activity)('an Activity can hide and show every hook', async () => {
  const [count, card, shutdown, updates, signals] = [atom(0), Agent('Card', { title: 'a' }), vi.fn(), [], []];
  const Child = ({ onShow }) => void useLayoutEffect(() => void onShow(), []);
  const Tracked = reactiveComponent(({ ctx }) => (
    <i>
      {ctx.spy(count)}
      {card.value.title}
      <Child onShow={ctx.bind((_, set) => (signals.push(ctx.signal), set(count, (n) => n + 1)))} />
    </i>
  ));
  function Hooks() {
    const own = useNetwork(() => Network('own', [Agent('Kept', 'k')]));
    const store = useCreateCtx((ctx) => ctx.set(count, 7));
    usePlugin(() => ({ initialize() {}, shutdown }));
    useUpdate((_get, _set, value) => updates.push(value), [count]);
    useEffect(
      useAction(() => {}),
      [],
    );
    const field = useTextBinding(card, 'title');
    const values = [useValue(count), useAgent(card).title, useAtom(count, { store })[0]];
    return (
      <p>
        {[...values, useValue(() => own.getAllAgents()[0].value)].join('')}
        <input {...field} />
      </p>
    );
  }
  const ctx = createCtx();
  const app = (mode) => (
    <Provider store={ctx}>
      <Activity mode={mode}>
        <Hooks />
        <Tracked />
      </Activity>
    </Provider>
  );
  const view = render(null);
  for (const mode of ['visible', 'hidden']) await settle(() => view.root.render(app(mode)));
  await settle(() => (card.value.title = 'b'));
  await settle(() => view.root.render(app('visible')));
  await settle(() => (card.value.title += 'c'));
  expect([view.text(), view.container.querySelector('input').value, updates.at(-1)]).toEqual([
    '2bc7k2bc',
    'bc',
    2,
  ]);
  expect([signals.map(({ aborted }) => aborted), shutdown.mock.calls.length]).toEqual([[true, false], 0]);
  await settle(() => view.root.render(null));
  expect([signals[1].aborted, shutdown.mock.calls.length]).toEqual([true, 1]);
});

test('a tracked style is shown, and follows its writes', () => {
  const shape = Agent('Shape', { style: { color: 'red' } });
  const Box = ({ style }) => <b style={style} />;
  const View = reactiveComponent(() => (
    <p>
      <i style={shape.value.style} />
      {[<Box key="1" style={shape.value.style} />]}
    </p>
  ));
  const { container } = render(<View />);
  write(() => (shape.value.style.color = 'blue'));
  expect([...container.firstChild.children].map(({ style }) => style.color)).toEqual(['blue', 'blue']);
});

test('what hooks and spy give can go through Immer, and be stored again', () => {
  const doc = Agent('Doc', { page: { size: { width: 1 }, tags: [] } });
  let page;
  const View = reactiveComponent(({ ctx }) => (page = ctx.spy(() => doc.value.page)).tags.join());
  const { text } = render(<View />);
  write(() => (doc.value.page = produce(page, (draft) => void draft.tags.push('new'))));
  expect([text(), doc.value.page.size.width]).toEqual(['new', 1]);
});

test("a selector's result keeps the identity of what is not state", () => {
  const form = Agent('Form', { field: { label: 'a' } });
  const fixed = {
    Editor: memo(() => null),
    ref: { current: null },
    options: [{ day: new Date() }],
    copy: { ...atom(0) },
  };
  let result;
  const View = () =>
    void (result = useAgent(form, ({ field }) => ({ ...fixed, deep: [new Map([['k', new Set([field])]])] })));
  render(<View />);
  write(() => (form.value.field.label = 'b'));
  for (const key of Object.keys(fixed)) expect(result[key]).toBe(fixed[key]);
  expect([...result.deep[0].get('k')][0]).toBe(snapshot(form.value.field));
});

test('a wrapped store sees the writes of hooks', () => {
  const [ctx, count] = [createCtx(), atom(0)];
  const store = { ...ctx, set: vi.fn(ctx.set) };
  let set;
  const View = () => ((set = useSetAtom(count)), useValue(count));
  const { text } = render(
    <Provider store={store}>
      <View />
    </Provider>,
  );
  write(() => set(1));
  expect([text(), store.set.mock.calls]).toEqual(['1', [[count, 1]]]);
});

test('edit makes one change, and refuses what would be lost', () => {
  const [card, list] = [Agent('Card', { title: '', tags: [] }), signal([1])];
  const history = Network('app', [card]).registerPlugin(undoRedo());
  edit(card, (value) => ((value.title = 'a'), value.tags.push('b')), 'fill');
  edit(card.value.tags, (tags) => tags.push('c'));
  edit(list, (items) => [...items, 2]);
  expect([card.value, list.value, history.getHistory().past.map(({ name }) => name)]).toEqual([
    { title: 'a', tags: ['b', 'c'] },
    [1, 2],
    ['fill', 'edit'],
  ]);
  expect(() => edit(snapshot(card.value), () => {})).toThrow(/snapshot/);
  expect(() => edit(list, (items) => items.length)).toThrow(/changed copy/);
});

test.each([
  ['an assignment', (user) => (user.tags = ['b'])],
  ['a deep assignment', (user) => (user.home.place = { name: 'Rome' })],
  ['a splice', (user) => user.tags.splice(0, 1)],
  ['an async recipe', async (user) => ({ ...user })],
])("edit does not put what %s gives in the place of a signal's object", (_, recipe) => {
  const user = { name: 'Ada', tags: ['a'], home: {} };
  const holder = signal(user);
  expect(() => edit(holder, recipe)).toThrow(/changed copy|async/);
  expect(holder.value).toBe(user);
});

test('usePlugin registers once under StrictMode, again for new deps or a new key, and ends with the component', async () => {
  const [storage, note] = [memoryStorage(), Agent('Note', '', undefined, { id: 'note' })];
  const network = Network('app', [note]);
  const made = [];
  function Kept({ name }) {
    const kept = usePlugin(() => made[made.push(persist({ key: name, storage })) - 1], [name]);
    return useValue(() => kept?.status.value ?? 'none');
  }
  const app = (name, key) => (
    <StrictMode>
      <Provider store={network}>
        <Kept key={key} name={name} />
      </Provider>
    </StrictMode>
  );
  const view = render(null);
  for (const next of [app('a', 1), app('a', 2), app('b', 2)]) await settle(() => view.root.render(next));
  expect([view.text(), made.length, network.getPlugin('persist:a')]).toEqual(['saved', 3, undefined]);
  await settle(() => view.root.render(null));
  expect(network.getPlugin('persist:b')).toBe(undefined);
});

test('a text binding renders on a server, writes an atom, and follows another holder', () => {
  const [ctx, a, b] = [createCtx(), atom({ name: 'Ada' }), atom({ name: 'Bo' })];
  const Name = ({ of }) => <input {...useTextBinding(of, 'name', { store: ctx })} />;
  vi.stubGlobal('document', undefined);
  const html = renderToString(<Name of={a} />);
  vi.unstubAllGlobals();
  expect(html).toBe('<input value="Ada"/>');
  const view = render(
    <StrictMode>
      <Name of={a} />
    </StrictMode>,
  );
  view.update(
    <StrictMode>
      <Name of={b} />
    </StrictMode>,
  );
  const input = view.container.firstChild;
  input.value += 'b';
  input.dispatchEvent(new Event('input'));
  expect([ctx.get(a), ctx.get(b)]).toEqual([{ name: 'Ada' }, { name: 'Bob' }]);
});

test.each([
  ['an agent', (card) => card],
  ['a function', (card) => () => card.value],
])(
  'a composition outlasts a render, and stays with its text when the field is given another: %s',
  async (_, pick) => {
    const [first, second] = [Agent('Card', { title: 'one' }), Agent('Card', { title: 'two' })];
    const Title = ({ card }) => <input {...useTextBinding(pick(card), 'title')} />;
    const view = render(<Title card={first} />);
    const field = view.container.querySelector('input');
    field.dispatchEvent(new Event('compositionstart'));
    field.value = 'oneX';
    await settle(() => view.root.render(<Title card={first} />));
    expect([first.value.title, field.value]).toEqual(['one', 'oneX']);
    await settle(() => view.root.render(<Title card={second} />));
    field.dispatchEvent(new Event('compositionend'));
    expect([first.value.title, second.value.title, field.value]).toEqual(['oneX', 'two', 'two']);
  },
);

test('edit refuses a changed copy of a tracked value, which it would not store', () => {
  const [card, list] = [Agent('Card', { title: 'a' }), Agent('List', [1, 2])];
  expect(() => edit(card, (value) => ({ ...value, title: 'b' }))).toThrow(/in place/);
  expect(() => edit(list, (items) => items.filter((item) => item > 1))).toThrow(/in place/);
  edit(card, () => ({ ok: false }));
  edit(list, (items) => items.splice(5, 1));
  edit(list, (items) => items.splice(0, 1));
  expect([card.value, list.value]).toEqual([{ title: 'a' }, [2]]);
});
