import { effect, getDefaultCtx, signal } from '@annette/core';
import { settled } from '@annette/effects';
import { createHashHistory, guardNavigation, route, startRouter, urlAtom } from './index.ts';

const ctx = getDefaultCtx();
const unsaved = signal(false);
startRouter(location.pathname === '/hash' ? { history: createHashHistory() } : {});
guardNavigation(unsaved);

const rows = Array.from(
  { length: 100 },
  (_, at) => `<p id="r${at}" style="height: 50px; margin: 0">row</p>`,
).join('');
const site = route({ outlet: 'best', render: ({ outlet }) => outlet().join('') });
const list = site.route({
  path: 'list',
  loader: () => new Promise((resolve) => setTimeout(resolve, 100)),
  render: ({ get }) => (get(list.loader.ready) ? rows : 'loading'),
});
site.route({ path: 'tall/:name', render: () => '<div style="height: 9000px"></div>' });
site.route({
  path: 'patient',
  async loader() {
    await new Promise((resolve) => setTimeout(() => settled(ctx).then(resolve)));
    document.title = 'loaded';
  },
  render: () => 'patient',
});
site.route({ path: '*rest', render: () => 'none' });
document.body.style.margin = '0';
effect(() => void (document.body.innerHTML = ctx.get(site.render)));

Object.assign(window, {
  unsaved,
  list,
  loading: () => !!ctx.get(list.loader.pending),
  go: (to) => void ctx.set(urlAtom, to),
  here: () => ctx.get(urlAtom).href.replace(location.origin, ''),
  follow(href) {
    const link = document.body.appendChild(Object.assign(document.createElement('a'), { href }));
    link.click();
    link.remove();
  },
});
