// @vitest-environment happy-dom
import { createCtx, signal } from '@annette/core';
import { createMemoryHistory, route, startRouter, urlAtom } from '@annette/router';
import { expect, test } from 'vitest';
import { ErrorBoundary, mount, renderToString } from './index.ts';

const broken = signal(true);
const Fragile = () => () => {
  if (broken.value) throw new Error('broken');
  return 'mended';
};
const error =
  (label) =>
  (error, { retry }) => <button onClick={retry}>{`${label} ${error.message}`}</button>;

function at(url, view) {
  const [ctx, box] = [createCtx(), document.createElement('div')];
  broken.value = true;
  startRouter({ ctx, history: createMemoryHistory(url) });
  if (view) mount(box, view, { ctx });
  return { ctx, box, go: (to) => (ctx.set(urlAtom, to), box.textContent) };
}

test('a boundary tries again after a navigation', () => {
  const layout = route({
    path: 'plain',
    render: ({ outlet }) => <ErrorBoundary fallback="oops" children={<p>{outlet}</p>} />,
  });
  layout.route({ path: 'bad', render: () => <Fragile /> });
  layout.route({ path: 'good', render: () => 'fine' });
  const { box, go } = at('/plain/bad', layout.render);
  expect([box.textContent, go('/plain/good'), go('/plain/bad'), go('/plain/good')]).toEqual([
    'oops',
    'fine',
    'oops',
    'fine',
  ]);
});

const app = route({ path: 'app', render: ({ outlet }) => <main>[{outlet}]</main>, error: error('app') });
app.route({ path: 'own', render: () => <Fragile />, error: error('own') });
app.route({ path: 'bare', render: () => <Fragile /> });
app.route({ path: 'throws', render: () => Fragile()() });
app.route({ path: 'good', render: () => 'fine' });

test("N8: a component's error goes to the nearest route with a view for it, until that is left or retried", () => {
  const { box, go } = at('/app/own', app.render);
  const main = box.firstChild;
  expect([box.textContent, go('/app/good'), box.firstChild === main]).toEqual([
    '[own broken]',
    '[fine]',
    true,
  ]);
  expect(['bare', 'good', 'throws', 'good', 'own'].map((page) => go(`/app/${page}`))).toEqual([
    'app broken',
    '[fine]',
    'app broken',
    '[fine]',
    '[own broken]',
  ]);
  broken.value = false;
  box.querySelector('button').click();
  expect(box.textContent).toBe('[mended]');
  broken.value = true;
  expect(box.textContent).toBe('[own broken]');
});

test('a server writes the error view too', () => {
  expect(['own', 'bare', 'throws'].map((page) => renderToString(app.render, at(`/app/${page}`)))).toEqual([
    '<main>[<button>own broken</button>]</main>',
    '<button>app broken</button>',
    '<button>app broken</button>',
  ]);
});
