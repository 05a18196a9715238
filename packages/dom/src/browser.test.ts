import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';
import { servePage } from '../../../tooling/serve.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

describe.skipIf(lacksChromium())('in Chromium', () => {
  let browser, server, page;
  beforeAll(async () => {
    const alias = { '@annette/dom/jsx-runtime': path('jsx-runtime.ts') };
    server = await servePage(path('browser.test.page.tsx'), { jsx: 'automatic', alias });
    browser = await launchChromium();
    page = await browser.newPage();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  test.each([true, false])(
    'D3: a moved row keeps its focus, text and selection (moveBefore: %s)',
    async (native) => {
      await page.goto(server.url);
      if (!native) await page.evaluate(() => delete Element.prototype.moveBefore);
      await page.click('#a');
      await page.keyboard.type('hello');
      await page.keyboard.press('Shift+ArrowLeft');
      await page.evaluate(() => void (window.items.value = ['b', 'c', 'e', 'd', 'a']));
      await page.keyboard.type('!');
      expect(await page.$$eval('input', (all) => all.map(({ id, value }) => id + value))).toEqual([
        'b',
        'c',
        'e',
        'd',
        'ahell!',
      ]);
      await page.evaluate(() => void (window.items.value = ['b']));
      expect(await page.evaluate(() => window.blurs)).toEqual([]);
    },
  );

  test('D4: the parser makes of server output the nodes that the renderer makes', async () => {
    await page.goto(server.url);
    const mismatches = await page.evaluate(() => {
      const { createElement: h, mount, renderToString } = window;
      const texts = [
        '</textarea></title></svg><img src=x>',
        '\n"\'&amp;\r\n',
        '<!--',
        '<![CDATA[ ]]>',
        'é😀',
      ];
      return texts.flatMap((text) =>
        ['p', 'pre', 'textarea', 'title', 'svg', 'math'].flatMap((tag) => {
          const view = h(tag, { title: text, class: 'a', style: null }, text);
          const [drawn, parsed] = [document.createElement('div'), document.createElement('div')];
          mount(drawn, view);
          parsed.innerHTML = renderToString(view);
          return drawn.isEqualNode(parsed) ? [] : [[tag, text]];
        }),
      );
    });
    expect(mismatches).toEqual([]);
  });
});
