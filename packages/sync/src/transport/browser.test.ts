import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../../tooling/browser.ts';
import { servePage } from '../../../../tooling/serve.ts';

const file = (path) => fileURLToPath(new URL(path, import.meta.url));

describe.skipIf(lacksChromium())('in Chromium', () => {
  let browser, site, otherSite;
  beforeAll(async () => {
    const alias = {
      '@annette/core': file('../../../core/src/index.ts'),
      '@annette/core/internal': file('../../../core/src/internal.ts'),
    };
    const serve = () => servePage(file('../../test/page.ts'), { alias });
    [browser, site, otherSite] = await Promise.all([launchChromium(), serve(), serve()]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close(), otherSite?.close()]));

  async function open(context) {
    const page = await context.newPage();
    await page.goto(site.url);
    return page;
  }
  const shows = (page, code) => expect.poll(() => page.evaluate(code), { timeout: 30_000 });

  test('tabs and a worker share edits, and a tab that leaves takes its presence with it', async () => {
    const context = await browser.newContext();
    const [a, b] = [await open(context), await open(context)];
    for (const page of [a, b]) await page.evaluate('board.value.likes++; joinTabs()');
    await b.evaluate('startWorker()');
    await shows(a, '[board.value.likes, board.value.cards.join(), presence.peers.value.size]').toEqual([
      2,
      'first,from a worker',
      1,
    ]);
    await b.goto('about:blank');
    await shows(a, 'presence.peers.value.size').toBe(0);
  });

  async function embed(page, url) {
    const element = await page.evaluateHandle(`new Promise((resolve) => {
      const frame = Object.assign(document.createElement('iframe'), { src: '${url}/frame' });
      frame.onload = () => resolve(frame);
      document.body.append(frame);
    })`);
    return element.contentFrame();
  }

  test('an iframe of this origin joins as a tab does, and one of another through a port', async () => {
    const page = await open(await browser.newContext());
    const [near, far] = [await embed(page, site.url), await embed(page, otherSite.url)];
    for (const each of [page, near]) await each.evaluate('board.value.likes++; joinTabs()');
    await far.evaluate(`board.value.likes++; addEventListener('message', ({ ports }) => joinPort(ports[0]))`);
    await page.evaluate(`{
      const { port1, port2 } = new MessageChannel();
      joinPort(port1);
      frames[1].postMessage('sync', '${otherSite.url}', [port2]);
    }`);
    const state = '[board.value.likes, board.value.notes, presence.peers.value.size]';
    for (const each of [page, near, far]) await shows(each, state).toEqual([3, 'hi', 2]);
    await near.evaluate('board.value.notes = "oh, " + board.value.notes');
    await far.evaluate('board.value.notes += "!"');
    for (const each of [page, near, far]) await shows(each, state).toEqual([3, 'oh, hi!', 2]);
    await page.evaluate('document.querySelector("iframe").remove()');
    for (const each of [page, far]) await shows(each, state).toEqual([3, 'oh, hi!', 1]);
  });

  test('offline edits outlast reloads in IndexedDB, and merge later', async () => {
    const context = await browser.newContext();
    const a = await open(context);
    for (let run = 0; run < 2; run++) {
      // Opening the database again waits for the writes before it.
      await a.evaluate(`store().then(() => {
        board.value.likes++; board.value.notes += '!'; board.value.cards.push('${run}');
      }).then(store).then(() => {})`);
      await a.reload();
    }
    const b = await open(context);
    await b.evaluate('board.value.notes = "oh, hi"; joinTabs()');
    await a.evaluate('store().then(joinTabs)');
    await shows(b, 'JSON.stringify(board.value)').toBe(
      '{"likes":2,"notes":"oh, hi!!","cards":["first","0","1"]}',
    );
  });
});
