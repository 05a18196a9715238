import { createCtx } from '@annette/core';
import { beforeEach, expect, test } from 'vitest';
import { Provider } from '../src/index.ts';
import * as compiled from './components.compiled.jsx';
import { render, write } from './render.jsx';

const { count, list, rendered, Counter, Filtered, Inline, List, Spy, SpyBody, User, UserProvider } = compiled;
beforeEach(() => void (list.value = { items: [{ text: 'a' }, { text: 'b' }] }));

test('the React Compiler did memoise these components', () => {
  for (const each of [Counter, Filtered, List, SpyBody, User]) expect(String(each)).toMatch(/\$\[0\]/);
});

test('a write in place reaches a memoised child, and only that one', () => {
  const view = render([<List key="1" />, <Filtered key="2" />, <Inline key="3" />]);
  rendered.length = 0;
  write(() => (list.value.items[0].text = 'A'));
  expect(view.text()).toBe('AbA,bA');
  expect(rendered).toEqual(['A']);
});

test('inline atoms and actions follow props', () => {
  const app = (step) => (
    <Provider>
      <Counter step={step} />
    </Provider>
  );
  const view = render(app(2));
  write(() => view.container.firstChild.click());
  expect(view.text()).toBe('2');
  view.update(app(5));
  expect(view.text()).toBe('5');
});

test('spy keeps its subscriptions through a render that only changed a prop', () => {
  const ctx = createCtx();
  const app = (label) => (
    <Provider store={ctx}>
      <Spy label={label} />
    </Provider>
  );
  const view = render(app('x'));
  view.update(app('y'));
  write(() => ctx.set(count, 7));
  write(() => (list.value.items[0].text = 'A'));
  expect(view.text()).toBe('y7A');
});

test("a store's hooks are called though their names do not start with use", () => {
  const app = (label) => (
    <UserProvider>
      <User label={label} />
    </UserProvider>
  );
  const view = render(app('x'));
  view.update(app('y'));
  write(() => view.container.firstChild.click());
  expect(view.text()).toBe('yGraceGrace');
});
