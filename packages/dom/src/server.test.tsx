import { atom, createCtx, onObserved, effect, signal } from '@annette/core';
import { expect, test, vi } from 'vitest';
import {
  createContext,
  ErrorBoundary,
  For,
  renderToGraph,
  renderToString,
  Show,
  useContext,
} from './index.ts';

test('a view becomes HTML with no DOM, in the context given, and leaves nothing running', () => {
  const [name, ctx, count, Theme, stopped] = [
    atom('none'),
    createCtx(),
    signal(2),
    createContext(''),
    vi.fn(),
  ];
  onObserved(count, () => stopped);
  ctx.set(name, 'Ada');
  const Themed = () => (effect(() => void count.value), useContext(Theme));
  const Broken = () => JSON.parse('{');
  const view = (
    <div
      class={['a', { b: count }]}
      style={{ marginTop: 0 }}
      hidden={false}
      onClick={() => {}}
      $props={{ id: name }}
    >
      <Theme.Provider value="dark" children={<Themed />} />
      <For each={['x', 'y']} by={String} children={(item, index) => [index, item]} />
      <For each={[]} fallback="empty" children={String} />
      <Show when={count} children={(value) => <br data-n={value} />} />
      <ErrorBoundary fallback={(error) => error.name} children={<Broken />} />
    </div>
  );
  expect(typeof document).toBe('undefined');
  expect(renderToString(view, { ctx })).toBe(
    '<div class="a b" style="margin-top: 0;" id="Ada">dark0x1yempty<br data-n="2">SyntaxError</div>',
  );
  expect(stopped).toHaveBeenCalledTimes(1);
  expect(renderToString(name, { ctx: createCtx() })).toBe('none');
  expect(() => renderToGraph(ctx, { tag: 'p' })).toThrow(expect.objectContaining({ code: 'no-document' }));
});

test('form state becomes markup', () => {
  const form = [
    <input type="checkbox" checked value={0} indeterminate />,
    <textarea value={'\na<'} />,
    <select value="b&" children={[<option value="a" />, <option>b&</option>]} />,
  ];
  expect(renderToString(form)).toBe(
    '<input type="checkbox" checked="" value="0"><textarea>\n\na&lt;</textarea>' +
      '<select><option value="a"></option><option selected="">b&amp;</option></select>',
  );
});

test('D4: a style value cannot add a declaration, and a style sheet cannot close its element', () => {
  const style = (value) => renderToString(<p style={{ background: value }} />);
  for (const value of ['red; top: 0', 'url(a', '"', 'red/*', 'a\\', 'url(a");top:0;")', 'x)(', '"\n;top:0;"'])
    expect(style(value), value).toBe('<p></p>');
  for (const value of ['url(data:image/png;base64,AA==)', "url('a;b')", 'rgb(0 0 0 / calc(1 / 2))'])
    expect(style(value)).toBe(`<p style="background: ${value};"></p>`);
  expect(renderToString(<style children={['a > b { content: "&amp;<', '/style>" }']} />)).toBe(
    '<style>a > b { content: "&amp;\\3c /style>" }</style>',
  );
});
