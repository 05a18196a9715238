import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../../tooling/browser.ts';
import { servePage } from '../../../../tooling/serve.ts';

const file = (path) => fileURLToPath(new URL(path, import.meta.url));

describe.skipIf(lacksChromium())('two users in Chromium', () => {
  let browser, site;
  beforeAll(async () => {
    const alias = Object.fromEntries(
      Object.entries({ '': 'index', '/internal': 'internal', '/history': 'history/index' }).map(
        ([entry, path]) => [`@annette/core${entry}`, file(`../../../core/src/${path}.ts`)],
      ),
    );
    const body = '<div id="tiptap"></div><hr><div id="quill"></div>';
    [browser, site] = await Promise.all([
      launchChromium(),
      servePage(file('../../test/editors.ts'), { alias }, body),
    ]);
  });
  afterAll(() => Promise.all([browser?.close(), site?.close()]));

  async function pair() {
    const context = await browser.newContext();
    const pages = [await context.newPage(), await context.newPage()];
    for (const page of pages) await page.goto(site.url);
    const both = (code, wanted) =>
      Promise.all(
        pages.map((page) => expect.poll(() => page.evaluate(code), { timeout: 30_000 }).toEqual(wanted)),
      );
    return [...pages, both];
  }

  test("Y6: in Tiptap, undo takes back this user's typing and formatting, and leaves the other's", async () => {
    const [a, b, both] = await pair();
    const html = 'tiptap.getHTML()';
    const focus = (page, at) => page.evaluate(`tiptap.commands.setTextSelection(${at}); tiptap.view.focus()`);
    await both(html, '<p>Title</p>');
    await focus(a, 6);
    await a.keyboard.type('\nmine');
    await both(html, '<p>Title</p><p>mine</p>');
    await focus(b, 12);
    await b.keyboard.type(' theirs');
    await both('page.value.body', 'Title\nmine theirs');
    await focus(a, '{ from: 1, to: 6 }');
    await a.keyboard.press('Control+b');
    await both(html, '<p><strong>Title</strong></p><p>mine theirs</p>');
    await a.keyboard.press('Control+z');
    await both(html, '<p>Title</p><p>mine theirs</p>');
    await a.keyboard.press('Control+z');
    await both(html, '<p>Title</p><p> theirs</p>');
    expect(await a.evaluate('steps.canUndo()')).toBe(false);
    for (let left = 2; left; left--) await a.keyboard.press('Control+Shift+z');
    await both(html, '<p><strong>Title</strong></p><p>mine theirs</p>');
    if (process.env.SCREENSHOT) await b.screenshot({ path: process.env.SCREENSHOT });
  });

  test('in Quill, an image stays through edits to the string, and comes back on undo', async () => {
    const [a, b, both] = await pair();
    const ops = 'quill.getContents().ops.map(({ insert }) => insert.image ? "image" : insert)';
    await a.click('.ql-editor');
    await a.keyboard.type('ab');
    await a.evaluate(`quill.insertEmbed(1, 'image', 'data:image/png;base64,', 'user')`);
    await both(ops, ['a', 'image', 'b\n']);
    await b.evaluate(`page.value.notes = page.value.notes.replace('b', 'bc')`);
    await both(ops, ['a', 'image', 'bc\n']);
    await a.evaluate(`steps.undo()`);
    await both(ops, ['abc\n']);
    await a.evaluate(`steps.redo()`);
    await both(ops, ['a', 'image', 'bc\n']);
  });
});
