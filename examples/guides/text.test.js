import { readFileSync } from 'node:fs';
import { compile } from 'svelte/compiler';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../tooling/browser.ts';
import { servePage } from '../../tooling/serve.ts';

const svelte = {
  name: 'svelte',
  setup: (build) =>
    build.onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
      contents: compile(readFileSync(path, 'utf8'), {}).js.code,
    })),
};

describe.skipIf(lacksChromium())('two users in one text', () => {
  let browser, server;
  beforeAll(async () => {
    server = await servePage(`${import.meta.dirname}/text.page.js`, { plugins: [svelte] });
    browser = await launchChromium();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function open(field) {
    const page = await browser.newPage();
    onTestFinished(() => page.close());
    await page.goto(server.url);
    await page.focus(field);
    const session = await page.context().newCDPSession(page);
    const select = (start, end = start, direction) =>
      page.$eval(field, (element, range) => element.setSelectionRange(...range), [start, end, direction]);
    return {
      page,
      select,
      type: (text) => page.keyboard.type(text),
      typeAt: (at, text) => select(at).then(() => page.keyboard.type(text)),
      compose: (text) =>
        session.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        }),
      commit: (text) => session.send('Input.insertText', { text }),
      hear: async (other) =>
        page.evaluate((update) => window.user.receive(update), await other.page.evaluate('user.send()')),
      text: () => page.evaluate('user.note.value.text'),
      /** The field's value, with the selection in brackets. */
      shown: () =>
        page.$eval(
          field,
          ({ value, selectionStart: start, selectionEnd: end }) =>
            `${value.slice(0, start)}[${value.slice(start, end)}]${value.slice(end)}`,
        ),
    };
  }

  test.each(['#react', '#svelte', '#dom'])(
    '%s keeps the caret, the selection and a composition',
    async (field) => {
      const [ada, bo] = [await open(field), await open(field)];
      await ada.hear(bo);
      await bo.hear(ada);

      await ada.typeAt(5, 'AB');
      await bo.typeAt(11, '!');
      await bo.typeAt(0, '> ');
      await ada.hear(bo);
      await ada.type('CD');
      expect(await ada.shown()).toBe('> HelloABCD[] world!');

      // As an Undo button would, this takes the focus.
      await ada.page.evaluate('document.activeElement.blur(), user.undo()');
      await ada.page.focus(field);
      expect(await ada.shown()).toBe('> HelloABC[] world!');

      await ada.select(11, 16, 'backward');
      await bo.typeAt(0, '>');
      await ada.hear(bo);
      expect(await ada.shown()).toBe('>> HelloABC [world]!');
      expect(await ada.page.$eval(field, (element) => element.selectionDirection)).toBe('backward');

      await ada.compose('せ');
      await bo.typeAt(0, '>');
      await ada.hear(bo);
      await ada.compose('せかい');
      await ada.commit('世界');
      await ada.type('?');
      expect(await ada.shown()).toBe('>>> HelloABC 世界?[]!');

      await bo.hear(ada);
      expect([await ada.text(), await bo.shown()]).toEqual(['>>> HelloABC 世界?!', '>[]>> HelloABC 世界?!']);
    },
  );
});
