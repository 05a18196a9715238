import { atom, createCtx } from '@annette/core';
import { AtomValues } from '@annette/core/internal';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { render, write } from '../test/render.jsx';
import { createAtomStore } from './index.ts';

const define = (options) =>
  createAtomStore(
    { name: 'nobody', age: 0, onSave: () => 'default' },
    { name: 'user', extend: (atoms) => ({ intro: atom((get) => `I am ${get(atoms.name)}`) }), ...options },
  );

test('get, set, use and store, with derived atoms from inside and outside', () => {
  const { UserProvider, useUserStore, userStore } = define();
  const shout = atom((get) => get(userStore.atom.name).toUpperCase());
  let hooks;
  const App = vi.fn(() => {
    const { get, set, use, store } = useUserStore();
    hooks = { setAge: set.age(), setName: use.name()[1], ctx: store() };
    return `${get.intro()} ${get.atom(shout)} ${get.onSave()()}`;
  });
  const view = render(
    <UserProvider>
      <App />
    </UserProvider>,
  );
  write(() => hooks.setAge(36));
  expect(App).toHaveBeenCalledTimes(1);
  write(() => hooks.setName('Ada'));
  expect(view.text()).toBe('I am Ada ADA default');
  expect(Object.fromEntries(AtomValues.namedValues(hooks.ctx))).toEqual({
    'user.age': 36,
    'user.name': 'Ada',
  });
});

test('initial values are written once, and a prop whenever it changes, functions included', () => {
  const { UserProvider, useUserStore, getAtom } = define();
  const store = createCtx();
  function App() {
    const { get } = useUserStore();
    return `${get.name()} ${get.age()} ${get.onSave()()}`;
  }
  const app = (name, age, onSave) => (
    <StrictMode>
      <UserProvider store={store} name={name} onSave={onSave} initialValues={{ age, name: 'ignored' }}>
        <App />
      </UserProvider>
    </StrictMode>
  );
  const view = render(app('Ada', 1, () => 'first'));
  expect(view.text()).toBe('Ada 1 first');
  write(() => store.set(getAtom('name'), 'edited'));
  view.update(app('Ada', 2, () => 'second'));
  expect(view.text()).toBe('edited 1 second');
  view.update(app('Grace', 2, undefined));
  expect(view.text()).toBe('Grace 1 second');
});

test('a scope reaches past nearer providers, and the effect runs in each', () => {
  const effect = () => `[${useUserStore().get.name()}]`;
  const { UserProvider, useUserStore } = define({ effect });
  const App = () =>
    [
      useUserStore('parent').get.name(),
      useUserStore().get.name({ scope: 'parent' }),
      useUserStore().get.name(),
      useUserStore('none').get.name(),
    ].join();
  const view = render(
    <>
      <UserProvider scope="parent" name="P">
        <UserProvider scope="child" name="C">
          <App />
        </UserProvider>
      </UserProvider>
      <App />
    </>,
  );
  expect(view.text()).toBe('[P][C]P,P,C,Cnobody,nobody,nobody,nobody');
});

test('atoms are reached by key', () => {
  const todos = atom(['a']);
  const store = createAtomStore({ count: 0, todos });
  const first = store.selectAtom('todos', (all) => all[0]);
  let change;
  function App() {
    const [count, setCount] = store.useAtom('count');
    const setTodos = store.useSetAtom('todos');
    change = () => (setCount((n) => n + 1), setTodos(['b']));
    return `${count} ${store.useAtomValue(first)} ${store.useAtomValue(null)}`;
  }
  const view = render(
    <store.Provider>
      <App />
    </store.Provider>,
  );
  write(change);
  expect(view.text()).toBe('1 b undefined');
  expect(store.getAtom('todos')).toBe(todos);
  expect(store.getAtom('')).toBe(store.getAtom());
});

test('an unknown or a reserved key is an error that names it', () => {
  expect(() => define().getAtom('constructor')).toThrow(
    'no key "constructor". It has: name, age, onSave, intro',
  );
  expect(() => createAtomStore({ scope: 1 })).toThrow('"scope" means something else');
});
