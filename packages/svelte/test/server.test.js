import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import Layout from './Layout.svelte';
import Page from './Page.svelte';

const text = (props) => render(Layout, { props }).body.match(/<p>(.*)<\/p>/)[1];

test('server requests share neither atoms nor reactors, even given one default', () => {
  const items = ['tea'];
  expect(text({ name: 'Ada', items })).toBe('Ada Ada tea,gift');
  expect(text({ items })).toBe('nobody nobody tea,gift');
});

test('state with no provider is an error that says so', () => {
  expect(() => render(Page).body).toThrow('Call provide()');
});

test.each(['../README.md', '../../../docs/svelte.md'])(
  'the components in %s compile with no warning',
  (file) => {
    const blocks = [
      ...readFileSync(new URL(file, import.meta.url), 'utf8').matchAll(/```svelte\n(.*?)```/gs),
    ];
    expect(blocks).not.toEqual([]);
    for (const [, source] of blocks) expect(compile(source, {}).warnings).toEqual([]);
  },
);
