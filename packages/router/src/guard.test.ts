import { createCtx, root, signal } from '@annette/core';
import { expect, test, vi } from 'vitest';
import { createMemoryHistory, guardNavigation, startRouter, urlAtom } from './index.ts';

function setUp(options) {
  const [ctx, history, unsaved] = [createCtx(), createMemoryHistory('/list'), signal(true)];
  startRouter({ ctx, history });
  ctx.set(urlAtom, '/edit');
  const stop = root((dispose) => (guardNavigation(unsaved, { ctx, ...options }), dispose));
  const where = () =>
    [ctx.get(urlAtom).href, history.href].map((href) => href.replace('http://localhost', ''));
  return { history, unsaved, stop, where, go: (to) => ctx.set(urlAtom, to).pathname };
}

test('N9: a refused navigation changes nothing, and one within the page is not asked about', () => {
  const confirm = vi.fn(() => false);
  const { go, history, where, unsaved, stop } = setUp({ confirm });
  expect(go('/other')).toBe('/edit');
  history.go(-1);
  go('?tab=2');
  expect([where(), confirm.mock.calls.map(([to]) => to.pathname)]).toEqual([
    ['/edit?tab=2', '/edit?tab=2'],
    ['/other', '/list'],
  ]);
  unsaved.value = false;
  history.go(-2);
  expect(where()).toEqual(['/list', '/list']);
  unsaved.value = true;
  stop();
  expect(go('/other')).toBe('/other');
});

test('an answer may come later, and counts only for the latest attempt', async () => {
  const answers = [];
  const { go, history, where } = setUp({ confirm: () => new Promise((resolve) => answers.push(resolve)) });
  const answer = (at, allowed) => (answers[at](allowed), new Promise((resolve) => setTimeout(resolve)));
  history.go(-1);
  expect(where()).toEqual(['/edit', '/list']);
  await answer(0, false);
  go('/a');
  go('/b');
  await answer(1, true);
  expect(where()).toEqual(['/edit', '/edit']);
  await answer(2, true);
  expect([where(), answers.length]).toEqual([['/b', '/b'], 3]);
});

test('leaves says what counts, and the first argument must be a source', () => {
  const { go, where } = setUp({ leaves: (to, from) => to.search !== from.search });
  go('?id=2');
  expect(where()).toEqual(['/edit', '/edit']);
  expect(() => guardNavigation(true)).toThrow(/needs a signal/);
});
