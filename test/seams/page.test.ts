import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../tooling/browser.ts';
import { servePage } from '../../tooling/serve.ts';

describe.skipIf(lacksChromium())('a routed form in Chromium', () => {
  const faults = [];
  let browser, server, context, page;
  beforeAll(async () => {
    server = await servePage(fileURLToPath(new URL('page.test.page.ts', import.meta.url)));
    browser = await launchChromium();
  });
  async function visit() {
    const tab = await context.newPage();
    tab.on('pageerror', (error) => faults.push(error.message));
    tab.on('console', (message) => /error|warning/.test(message.type()) && faults.push(message.text()));
    await tab.goto(server.url);
    return tab;
  }
  beforeEach(async () => void ((context = await browser.newContext()), (page = await visit())));
  afterEach(async () => (await context.close(), expect(faults.splice(0)).toEqual([])));
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  const run = (code, tab = page) => tab.evaluate(`(async () => { ${code} })()`);
  const shown = (id = 'here', tab = page) =>
    tab.$$eval(`#${id} input`, (all) => all.map((each) => (each.name ? each.value : each.checked)).join());
  async function type(name, text, id = 'here') {
    await page.focus(`#${id} [name=${name}]`);
    await page.keyboard.press('End');
    await page.keyboard.type(text);
  }

  describe.each(['localStorage', 'indexedDB'])('kept in %s', (storage) => {
    const start = `app = open('here'); saved = app.keep('${storage}'); app.show(); await saved.ready;`;

    test('what was typed, and not what was refused or undone, outlasts a reload at any route', async () => {
      await run(start);
      await type('pin', '1x2');
      await page.click('[type=checkbox]');
      await type('b', 'ee');
      await page.click('a');
      await run('app.undo.undo(); await saved.flush();');
      expect(await page.textContent('h1')).toBe('be');
      await page.reload();
      await run(start);
      expect(await page.textContent('h1')).toBe('be');
      await page.goBack();
      await page.waitForSelector('form');
      expect(await shown()).toBe('Notes,12,true,a,be,c');
    });

    test("another tab's edits leave the focus and the caret alone", async () => {
      await run(start);
      await type('b', 'd');
      await page.keyboard.press('ArrowLeft');
      await run('await saved.flush();');
      const other = await visit();
      const edit = "app.book.value.notes.reverse(); app.book.value.notes.unshift({ id: 'z', text: 'z' });";
      await run(`${start} ${edit} await saved.flush();`, other);
      await page.waitForSelector('[name=z]');
      await page.keyboard.type('e');
      expect(await shown()).toBe('Notes,,false,z,c,bed,a');
    });

    test("a server's page keeps both what was stored and what was typed before its script came", async () => {
      await run(`${start} app.book.value.pin = '7'; app.book.value.title = 'Old'; await saved.flush();`);
      await page.reload();
      await run("app = open('here'); document.body.innerHTML = renderToString(app.view, app);");
      await type('title', '!');
      await run(`hydrate(app.view, document.body, app); await app.keep('${storage}').ready;`);
      expect(await shown()).toBe('Notes!,7,false,a,b,c');
    });

    test('a search parameter is not stored', async () => {
      await run(`${start} app.ctx.set(sort, 'old'); app.book.value.pin = '1'; await saved.flush();`);
      await page.reload();
      await run(start);
      expect(await page.textContent('a')).toBe('old');
      await page.goto(server.url);
      await run(start);
      expect(await page.textContent('a')).toBe('new');
    });
  });

  describe('with a replica', () => {
    beforeEach(() =>
      run(`[here, there] = ['here', 'there'].map((id) => open(id, createMemoryHistory()));
        const docs = [here, there].map((app) => (app.show(), app.share()));
        (meet = () => exchange(...docs))();`),
    );

    test("typing goes on through a peer's move and edit of the same row, and undo takes back only one's own", async () => {
      await type('b', 'ad');
      await page.keyboard.press('ArrowLeft');
      await run(`const { notes } = there.book.value;
        notes[1].text = '> b';
        notes.push(...notes.splice(1, 1));
        meet();`);
      await page.keyboard.type('n');
      await run('meet();');
      expect([await shown(), await shown('there')]).toEqual(Array(2).fill('Notes,,false,a,c,> band'));
      await run('while (here.undo.canUndo()) here.undo.undo(); meet();');
      expect([await shown(), await shown('there')]).toEqual(Array(2).fill('Notes,,false,a,c,> b'));
    });

    test("a peer's edit of another field does not break a composition", async () => {
      await type('b', '');
      const session = await context.newCDPSession(page);
      const compose = (text) =>
        session.send('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        });
      await compose('n');
      await run("there.book.value.title = 'Ours'; meet();");
      await compose('ni');
      await session.send('Input.insertText', { text: '你' });
      await run('await new Promise((resolve) => setTimeout(resolve)); meet();');
      expect([await shown(), await shown('there')]).toEqual(Array(2).fill('Ours,,false,a,b你,c'));
    });

    test("each has its own location, a page follows a peer's edit, and a reset reaches the peer", async () => {
      await run("there.ctx.set(urlAtom, '/notes/a');");
      await type('a', 'rt');
      await run('meet();');
      expect([await page.textContent('h1'), await shown()]).toEqual(['art', 'Notes,,false,art,b,c']);
      await run("document.querySelector('form').reset(); await null; meet();");
      expect(await page.textContent('h1')).toBe('a');
    });
  });
});
