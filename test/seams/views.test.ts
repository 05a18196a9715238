// @vitest-environment happy-dom
import { Agent, atom, createCtx, Network, withName } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import * as dom from '@annette/dom';
import { Provider, useAgent, useAtomValue } from '@annette/react';
import { replicate } from '@annette/sync';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { flushSync, mount, unmount } from 'svelte';
import { expect, test } from 'vitest';
import * as Y from 'yjs';
import { exchange } from './exchange.ts';
import List from './List.svelte';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
const title = atom('List').pipe(withName('title'));

function open() {
  const list = Agent('List', { items: ['a'] }, undefined, { id: 'list' });
  const ctx = createCtx(Network('app', [list]));
  return { list, ctx, history: ctx.network.registerPlugin(undoRedo()), doc: replicate(ctx, new Y.Doc()).doc };
}

test('one remote change, and its undo, render in React, Svelte and JSX at once', async () => {
  const [here, there] = [open(), open()];
  const { list, ctx } = here;
  const targets = [0, 1, 2].map(() => document.body.appendChild(document.createElement('div')));
  let renders = 0;
  function View() {
    renders++;
    return `${useAtomValue(title)}: ${useAgent(list, (value) => value.items.join())}`;
  }
  const react = createRoot(targets[0]);
  await act(() => react.render(createElement(Provider, { store: ctx }, createElement(View))));
  const svelte = mount(List, { target: targets[1], props: { list, title, ctx } });
  const stop = dom.mount(
    targets[2],
    dom.createElement('p', null, title, ': ', () => list.value.items.join()),
    { ctx },
  );
  const afterExchange = async () => {
    await act(() => exchange(here.doc, there.doc));
    flushSync();
    return targets.map((target) => target.textContent);
  };
  expect(await afterExchange()).toEqual(Array(3).fill('List: a'));

  renders = 0;
  there.ctx.network.transaction(() => {
    there.ctx.set(title, 'Shopping');
    there.list.value.items.push('<b>');
  });
  expect([await afterExchange(), renders]).toEqual([Array(3).fill('Shopping: a,<b>'), 1]);
  there.history.undo();
  expect(await afterExchange()).toEqual(Array(3).fill('List: a'));

  await act(() => react.unmount());
  await unmount(svelte);
  stop();
});
