import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../../tooling/browser.ts';
import { servePage } from '../../../../tooling/serve.ts';
import { alias } from '../../test/program.ts';
import { serializeValue } from '../index.ts';

describe.skipIf(lacksChromium())('in Chromium', () => {
  const awkward = { '</script>': '<!--<script></script><b>' };
  let browser, server, context;

  beforeAll(async () => {
    const entry = fileURLToPath(new URL('../../test/page.ts', import.meta.url));
    const body = `<script type="application/json" id="data">${serializeValue(awkward)}</script>`;
    [browser, server] = await Promise.all([launchChromium(), servePage(entry, { alias }, body)]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  beforeEach(async () => void (context = await browser.newContext()));
  afterEach(() => context.close());

  async function open(query = '') {
    const page = await context.newPage();
    await page.goto(`${server.url}/?${query}`);
    await page.evaluate('saved.ready');
    return page;
  }
  const until = (page, code) => expect.poll(() => page.evaluate(code), { timeout: 20_000 });

  test.each(['', 'storage=indexedDB'])(
    'tabs stay in step, and a new tab has the state: %j',
    async (query) => {
      const [a, b] = [await open(query), await open(query)];
      await a.evaluate(`state.theme = 'dark'; ctx.set(count, (n) => n + 1)`);
      await until(b, '[state.theme, ctx.get(count)]').toEqual(['dark', 1]);
      await b.evaluate(`state.tags.add(5n)`);
      await until(a, 'state.tags.has(5n)').toBe(true);
      const c = await open(query);
      expect(await c.evaluate('[first, state.theme, state.tags.size]')).toEqual([
        query ? 'light' : 'dark',
        'dark',
        1,
      ]);
      await c.evaluate('saved.clear()');
      await until(a, '[state.theme, saved.status.value]').toEqual(['light', 'saved']);
    },
  );

  test('clearing localStorage resets the other tab, which writes nothing back', async () => {
    const [a, b] = [await open(), await open()];
    await a.evaluate(`state.theme = 'dark'; ctx.set(count, 1)`);
    await until(b, '[state.theme, ctx.get(count)]').toEqual(['dark', 1]);
    await b.evaluate('localStorage.clear()');
    await until(a, '[state.theme, ctx.get(count)]').toEqual(['light', 0]);
    expect(await a.evaluate('saved.flush().then(() => localStorage.length)')).toBe(0);
  });

  test.each(['localStorage', 'sessionStorage', 'indexedDB'])(
    'leaving the page saves what waits: %s',
    async (name) => {
      const page = await open(`storage=${name}&debounce=600000`);
      await page.evaluate(`state.theme = 'dark'`);
      await page.reload();
      expect(await page.evaluate('saved.ready.then(() => state.theme)')).toBe('dark');
    },
  );

  test.each([
    ['localStorage', 0],
    ['localStorage', 20_000],
    ['indexedDB', 0],
    ['indexedDB', 20_000],
  ])('two tabs that write together keep every item: %s, beside %i characters', async (name, length) => {
    const tabs = [await open(`storage=${name}`), await open(`storage=${name}`)];
    await tabs[0].evaluate(`state.theme = 'x'.repeat(${length}); saved.flush()`);
    const add = (tab, at) =>
      tab.evaluate(
        `(async () => { for (let n = 0; n < 20; n++) await (state.tags.add('${at} ' + n), saved.flush()); })()`,
      );
    await Promise.all(tabs.map(add));
    for (const tab of tabs) await until(tab, '[state.tags.size, saved.status.value]').toEqual([40, 'saved']);
    await until(await open(`storage=${name}`), 'state.tags.size').toBe(40);
  });

  test.each(['localStorage', 'indexedDB'])(
    "a write in the page's own pagehide handler is kept: %s",
    async (name) => {
      const page = await open(`storage=${name}`);
      await page.evaluate(`addEventListener('pagehide', () => state.tags.add('last'))`);
      await page.reload();
      expect(await page.evaluate('saved.ready.then(() => [...state.tags])')).toEqual(['last']);
    },
  );

  test('IndexedDB keeps a File, and localStorage refuses one by its path', async () => {
    const attach = `state.photo = new File(['pixels'], 'a.png', { type: 'image/png' }); saved.flush()`;
    const page = await open('storage=indexedDB');
    await page.evaluate(attach);
    await page.reload();
    const read =
      'saved.ready.then(async () => [state.photo.name, state.photo.type, await state.photo.text()])';
    expect(await page.evaluate(read)).toEqual(['a.png', 'image/png', 'pixels']);
    await expect((await open()).evaluate(attach)).rejects.toThrow('value.photo');
  });

  test('the real quota is reported, and a smaller state is then saved', async () => {
    const page = await open();
    const save = (code) =>
      page.evaluate(`${code}; saved.flush().then(() => saved.status.value, (error) => error.cause.name)`);
    expect(await save(`state.theme = 'x'.repeat(1e7)`)).toBe('QuotaExceededError');
    expect(await save(`state.theme = 'dark'`)).toBe('saved');
  });

  test('serialized text survives inside a script element', async () => {
    const page = await open();
    expect(await page.evaluate(`deserializeValue(document.getElementById('data').text)`)).toEqual(awkward);
  });
});
