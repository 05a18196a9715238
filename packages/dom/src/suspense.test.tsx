// @vitest-environment happy-dom
import { atom, createCtx, signal } from '@annette/core';
import { expect, test, vi } from 'vitest';
import { ErrorBoundary, For, mount, renderToString, Show, Suspense } from './index.ts';

const tick = () => new Promise((resolve) => setTimeout(resolve));

function show(view, options?) {
  const box = document.body.appendChild(document.createElement('main'));
  mount(box, view, options);
  return box;
}

test('the fallback shows until every promise inside has come, and the children are built once', async () => {
  const id = signal(1);
  const user = atom(async () => ({ name: `n${id.value}` }));
  const [title, tags] = [atom(async () => 't'), atom(() => tick().then(() => ['x', 'y']))];
  const placed = [];
  const Page = vi.fn(() => (
    <p title={title} ref={(node) => void placed.push(node.isConnected)}>
      <Show when={user}>{(user) => <b>{() => user.value.name}</b>}</Show>
      <For each={tags}>{(tag) => tag}</For>
    </p>
  ));
  const box = show(<Suspense fallback="wait" children={<Page />} />);
  await Promise.resolve();
  expect([box.innerHTML, placed]).toEqual(['wait', []]);
  await vi.waitFor(() => expect(box.innerHTML).toBe('<p title="t"><b>n1</b>xy</p>'));
  const bold = box.querySelector('b');
  id.value = 2;
  expect(box.innerHTML).toBe('wait');
  await tick();
  expect([box.textContent, box.querySelector('b') === bold, placed, Page.mock.calls.length]).toEqual([
    'n2xy',
    true,
    [true],
    1,
  ]);
});

test('the nearest boundary waits, and not for a child that has left', () => {
  const [never, open] = [atom(() => new Promise(() => {})), signal(true)];
  const inner = <Show when={open} fallback="shut" children={[never, <Show when={never} />]} />;
  const box = show(
    <Suspense fallback="outer" children={['-', <Suspense fallback="inner" children={inner} />]} />,
  );
  expect(box.textContent).toBe('-inner');
  open.value = false;
  expect(box.textContent).toBe('-shut');
});

test('with no boundary the last result stays, and an older promise never wins', async () => {
  const resolvers = [];
  const next = () => new Promise((resolve) => resolvers.push(resolve));
  const source = signal(next());
  const box = show(source);
  resolvers[0]('a');
  await tick();
  source.value = next();
  source.value = next();
  resolvers[1]('b');
  await tick();
  expect(box.textContent).toBe('a');
  resolvers[2]('c');
  await tick();
  expect(box.textContent).toBe('c');
});

test('outside a boundary a promise is still a true condition', () => {
  expect(show(<Show when={signal(new Promise(() => {}))}>saving</Show>).textContent).toBe('saving');
});

test('a rejection goes to the error boundary', async () => {
  const broken = atom(() => Promise.reject(new Error('down')));
  const box = show(
    <ErrorBoundary fallback={(error) => error.message} children={<Suspense children={broken} />} />,
  );
  await tick();
  expect(box.textContent).toBe('down');
});

test('a server writes the fallback, or the content once its data have been awaited', async () => {
  const [ctx, name] = [createCtx(), atom(async () => 'Ada')];
  const view = <Suspense fallback="wait" children={name} />;
  expect(renderToString(view, { ctx })).toBe('<!--[?-->wait<!--]-->');
  await ctx.get(name);
  expect(renderToString(view, { ctx })).toBe('<!--[-->Ada<!--]-->');
});

test('outside Suspense, Show says that its child gets the promise', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const user = atom(async () => 'Ada');
  mount(document.createElement('p'), <Show when={user}>{(user) => () => String(user.value)}</Show>);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('put <Suspense> around it')]]);
  warn.mockRestore();
});
