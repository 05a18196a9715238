import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';
import { servePage } from '../../../tooling/serve.ts';

describe.skipIf(lacksChromium())('a site in Chromium', () => {
  let browser, server, page;
  beforeAll(async () => {
    server = await servePage(fileURLToPath(new URL('site.test.page.ts', import.meta.url)));
    browser = await launchChromium();
  });
  beforeEach(async () => void (page = await browser.newPage()));
  afterEach(() => page.close());
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  const run = (code) => page.evaluate(code);
  const comesTo = (code, wanted) =>
    expect.poll(() => run(code).catch(String), { timeout: 40_000 }).toEqual(wanted);
  /** The router scrolls in frames, and the next step must not meet it halfway. */
  async function isAt(path, top) {
    await comesTo('[here(), scrollY, loading()]', [path, top, false]);
    await run('new Promise(requestAnimationFrame).then(() => new Promise(requestAnimationFrame))');
    expect(await run('[here(), scrollY]')).toEqual([path, top]);
  }

  test('N11: a loader that calls settled from a timer ends', async () => {
    await page.goto(`${server.url}/patient`);
    await comesTo('document.title', 'loaded');
  });

  describe.each(['', '/hash#'])('at %s/', (prefix) => {
    test('N10: Back, Forward and a reload restore the scroll, a fragment is reached, and go starts at the top', async () => {
      await page.goto(`${server.url}${prefix}/list#r10`);
      await isAt('/list#r10', 500);
      await run('scrollTo(0, 2950), follow("/tall/a")');
      await isAt('/tall/a', 0);
      await run('scrollTo(0, 700), history.back()');
      await isAt('/list#r10', 2950);
      await page.reload();
      await isAt('/list#r10', 2950);
      await run('history.forward()');
      await isAt('/tall/a', 700);
      await run('go("?sort=1")');
      await isAt('/tall/a?sort=1', 700);
      await run('go("/tall/b")');
      await isAt('/tall/b', 0);
      await run('scrollTo(0, 700), follow("/tall/b")');
      await isAt('/tall/b', 0);
      await run('follow("/list#r60")');
      await isAt('/list#r60', 3000);
      await run('follow("#r20")');
      await isAt('/list#r20', 1000);
      await run('history.back()');
      await isAt('/list#r60', 3000);
    });

    test('N9: a guard asks before a link, Back and a reload, and a refusal keeps the history', async () => {
      await page.goto(`${server.url}${prefix}/first`);
      await page.click('body');
      await run('go("/second"), go("/edit"), (unsaved.value = true)');
      const asked = [];
      async function answer(code, how) {
        const answered = page
          .waitForEvent('dialog')
          .then((dialog) => (asked.push(dialog.type()), dialog[how]()));
        await Promise.all([answered, run(`void setTimeout(() => ${code})`)]);
      }
      for (const code of ['follow("/tall/a")', 'history.go(-2)', 'location.reload()']) {
        await answer(code, 'dismiss');
        await comesTo('[here(), location.href]', ['/edit', `${server.url}${prefix}/edit`]);
      }
      await answer('history.back()', 'accept');
      await comesTo('here()', '/second');
      expect(asked).toEqual(['confirm', 'confirm', 'beforeunload', 'confirm']);
    });
  });

  test.each([
    ['[["k",[0,1200]]]', 1200],
    ['{bad', 0],
  ])('version 1 of the stored positions opens: %s', async (text, top) => {
    await page.addInitScript((text) => {
      sessionStorage.setItem('annette:scroll:1', text);
      history.replaceState({ annette: { index: 0, key: 'k' } }, '');
    }, text);
    await page.goto(`${server.url}/list`);
    await page.waitForSelector('#r1');
    await isAt('/list', top);
  });

  test('N7: a link to a file loads it, unless a route other than a catch-all matches', async () => {
    await page.goto(server.url);
    await run('(window.same = true), follow("/tall/ada.l"), follow("/unknown")');
    await comesTo('[here(), window.same]', ['/unknown', true]);
    await run('follow("/terms.txt")');
    await comesTo('[location.pathname, !!window.same]', ['/terms.txt', false]);
  });

  test('with a hash history, links and an edited address stay in the page', async () => {
    await page.goto(`${server.url}/hash?keep=1`);
    expect(await run('[here(), list.path()]')).toEqual(['/', '#/list']);
    await run('follow(list.path())');
    await comesTo('[here(), location.search + location.hash]', ['/list', '?keep=1#/list']);
    await run('location.hash = "//other.test/x"');
    await comesTo('here()', '//other.test/x');
  });
});
