// @vitest-environment happy-dom
import { signal } from '@annette/core';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { createElement, mount, renderToString } from './index.ts';

const box = () => document.createElement('div');
const renderers = {
  dom: (view, into = box()) => (mount(into, view), into.firstChild),
  server: (view, into = box()) => ((into.innerHTML = renderToString(view)), into.firstChild),
};
const code = (code) => expect.objectContaining({ code });

afterEach(() => vi.restoreAllMocks());

describe.each(Object.entries(renderers))('%s', (_name, draw) => {
  test('D4: text stays text', () => {
    const text = `"'><img src=x>&amp;</p>`;
    const node = draw(<p title={text} class={text} children={[text, signal(text)]} />);
    expect([node.title, node.className, node.textContent, node.children.length]).toEqual([
      text,
      text,
      text + text,
      0,
    ]);
  });

  test('D4: markup and code get in by unsafeHTML alone', () => {
    expect(draw(<p unsafeHTML={signal('<b>x</b>')} />).innerHTML).toBe('<b>x</b>');
    expect(draw(<iframe unsafeHTML="<b>" />).getAttribute('srcdoc')).toBe('<b>');
    for (const key of [
      'innerHTML',
      'field:outerHTML',
      'srcDoc',
      'onclick',
      'ONCLICK',
      'attr:onclick',
      'field:__proto__',
    ]) {
      expect(() => draw(<p {...{ [key]: 'x' }} />), key).toThrow(code('unsafe-prop'));
      expect(() => draw(<p $props={{ [key]: 'x' }} />), key).toThrow(code('unsafe-prop'));
    }
    for (const tag of ['script', 'SCRIPT', 'svg:script'])
      expect(() => draw(createElement(tag, null, 'x'))).toThrow(code('unsafe-prop'));
    for (const view of [<p $props={{ 'a b': 1 }} />, createElement('p><b'), <p unsafeHTML="" children="x" />])
      expect(() => draw(view)).toThrow(code('invalid-view'));
  });

  test('D4: a javascript: URL is left out and reported', () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const urls = ['javascript:0', ' \x01JaVa\n\tScript:0', new URL('javascript:0'), signal('javascript:0')];
    for (const name of ['href', 'HREF', 'attr:src', 'formAction', 'xlink:href', 'to', 'field:href']) {
      for (const url of urls) expect(draw(<a {...{ [name]: url }} />).attributes, name).toHaveLength(0);
    }
    expect(draw(<a $props={{ values: 'a; javascript:0' }} />).attributes).toHaveLength(0);
    expect(logged).toHaveBeenLastCalledWith(code('unsafe-url'));
    expect(draw(<a href="/javascript:0" title="javascript:0" />).attributes).toHaveLength(2);
  });
});

test('D4: a link that turns into a javascript: URL loses its old one', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const url = signal('/a');
  const links = [<a href={url} />, <a field:href={url} />].map((view) => renderers.dom(view));
  url.value = 'javascript:0';
  expect(links.map((link) => link.getAttribute('href'))).toEqual([null, null]);
});
