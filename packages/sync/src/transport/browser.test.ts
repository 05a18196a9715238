import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../../tooling/browser.ts';
import { servePage } from '../../../../tooling/serve.ts';

const file = (path) => fileURLToPath(new URL(path, import.meta.url));

describe.skipIf(lacksChromium())('in Chromium', () => {
  let browser, site;
  beforeAll(async () => {
    const alias = {
      '@annette/core': file('../../../core/src/index.ts'),
      '@annette/core/internal': file('../../../core/src/internal.ts'),
    };
    [browser, site] = await Promise.all([launchChromium(), servePage(file('../../test/page.ts'), { alias })]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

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
