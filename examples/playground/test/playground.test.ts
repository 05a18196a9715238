import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';
import { startExample } from '../../../tooling/start-example.ts';

const poll = (read) => expect.poll(read, { timeout: 20_000 });
const click = (scope, name) => scope.getByRole('button', { name, exact: true }).click();

describe.skipIf(lacksChromium())('the playground in Chromium', () => {
  let browser, server;
  beforeAll(
    async () => void ([browser, server] = await Promise.all([launchChromium(), startExample('playground')])),
  );
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** A page in a browser context of its own. */
  async function open(path) {
    const page = await browser.newPage({ viewport: { width: 1300, height: 760 }, reducedMotion: 'reduce' });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on(
      'console',
      (line) => line.type() === 'error' && !/WebSocket/.test(line.text()) && errors.push(line.text()),
    );
    onTestFinished(async () => (await page.close(), expect(errors).toEqual([])));
    await page.goto(server.url + path);
    return page;
  }

  async function openBoard() {
    const page = await open('/board');
    const card = async (title) => {
      const titles = () =>
        page.locator('.card textarea').evaluateAll((fields) => fields.map(({ value }) => value));
      await poll(titles).toContain(title);
      return page.locator('.card').nth((await titles()).indexOf(title));
    };
    return {
      page,
      card,
      is: (status) => poll(() => page.locator('.switch output').textContent()).toBe(status),
      vote: async (title) => (await card(title)).locator('.votes').click(),
      async add(title) {
        await page.getByLabel('New task').first().fill(title);
        await page.keyboard.press('Enter');
      },
      async type(key, text) {
        await page.getByRole('textbox', { name: 'Notes' }).press(key);
        await page.keyboard.type(text);
      },
      read: () =>
        page.evaluate(() => {
          const describe = (card) =>
            `${card.querySelector('textarea').value} ${card.querySelector('.votes').textContent}`;
          const notes = document.querySelector('.cm-content')?.cloneNode(true);
          notes
            ?.querySelectorAll('.cm-ySelectionCaret, .cm-placeholder')
            .forEach((widget) => widget.remove());
          const lanes = [...document.querySelectorAll('.lane')].map((lane) =>
            [...lane.querySelectorAll('.card')].map(describe),
          );
          return [...lanes, notes?.textContent];
        }),
    };
  }

  test('two boards lose nothing to going offline, a reload and a crash of the server', async () => {
    const [ann, bob] = [await openBoard(), await openBoard()];
    const agree = (state, boards = [ann, bob]) =>
      Promise.all(boards.map(({ read }) => poll(read).toEqual(state)));
    const notes = 'Open this page in a second window, and type in both.';
    await agree([['Try the offline switch ▲ 0'], ['Drag a task to Done ▲ 0'], ['Open the board ▲ 0'], notes]);
    for (let left = 3; left; left--) await click(ann.page.locator('.card').first(), 'Remove');
    await ann.page.getByRole('textbox', { name: 'Notes' }).press('ControlOrMeta+a');
    await ann.page.keyboard.press('Backspace');
    await ann.add('Plan');
    await ann.add('Build');
    await ann.type('End', 'middle');
    await agree([['Plan ▲ 0', 'Build ▲ 0'], [], [], 'middle']);
    await bob.vote('Plan');
    await poll(() => ann.page.locator('.people li, .card.visited').count()).toBe(3);

    await bob.page.getByLabel('Online').uncheck();
    await bob.is('Offline');
    await poll(() => ann.page.locator('.people li').count()).toBe(1);
    await ann.vote('Plan');
    await click(await ann.card('Build'), 'Move to Doing');
    await ann.type('Home', 'start ');
    await bob.vote('Plan');
    await (await bob.card('Build')).getByLabel('Title').fill('Build it');
    await bob.add('<b>Ship</b>');
    await bob.type('End', ' end');
    await bob.page.reload();
    await bob.is('Offline');
    await agree([['Plan ▲ 2', 'Build it ▲ 0', '<b>Ship</b> ▲ 0'], [], [], 'middle end'], [bob]);
    await agree([['Plan ▲ 2'], ['Build ▲ 0'], [], 'start middle'], [ann]);

    await bob.page.getByLabel('Online').check();
    await agree([['Plan ▲ 3', '<b>Ship</b> ▲ 0'], ['Build it ▲ 0'], [], 'start middle end']);

    // Both move one task while the server is down. It ends in one column, the same for both.
    await server.crash();
    await ann.is('Connecting');
    await click(await ann.card('Build it'), 'Move to Done');
    await (await bob.card('Build it')).locator('footer').dragTo(bob.page.locator('.lane').first());
    await poll(async () => (await bob.read())[0]).toHaveLength(3);
    await ann.vote('Plan');
    await bob.vote('Plan');
    await server.start();
    for (const { read } of [ann, bob]) await poll(async () => (await read())[0][0]).toBe('Plan ▲ 5');
    const merged = await ann.read();
    expect(merged.flat().sort()).toEqual(['<b>Ship</b> ▲ 0', 'Build it ▲ 0', 'Plan ▲ 5', 'start middle end']);
    await agree(merged);

    // With both away, a newcomer can have the board from the database alone.
    for (const { page, is } of [ann, bob]) await is('Synced').then(() => page.getByLabel('Online').uncheck());
    await server.crash();
    await server.start();
    await agree(merged, [await openBoard()]);
  });

  test('undo takes back only your own changes, and the inspector looks back without touching the board', async () => {
    const [ann, bob] = [await openBoard(), await openBoard()];
    const both = (text) =>
      Promise.all([ann, bob].map(({ read }) => poll(async () => (await read()).flat().join()).toMatch(text)));
    await ann.add('Review');
    await ann.vote('Review');
    await bob.vote('Review');
    await ann.type('Home', 'A');
    await both(/Review ▲ 2.*,A/);
    await bob.type('Home', 'B');
    await both(/,BA/);
    await ann.page.keyboard.press('Control+z');
    await click(ann.page, 'Undo');
    await both(/Review ▲ 1.*,B(?!A)/);
    await click(ann.page, 'Redo');
    await both(/Review ▲ 2/);
    await ann.page.locator('.stage').press('Home');
    await poll(() => ann.page.locator('.status').textContent()).toContain('looking back');
    await bob.vote('Review');
    await both(/Review ▲ 3/);
  });

  test('a net plays to its result, steps back, and runs compiled', async () => {
    const page = await open('/');
    const output = () => page.locator('.result output').allTextContents();
    await page.getByLabel('Speed').selectOption('200');
    await click(page, 'Play');
    await poll(output).toEqual(['6']);
    await page.locator('.stage').press('Home');
    await poll(output).toEqual([]);
    await page.getByLabel('Example').selectOption('Fibonacci');
    await click(page, 'Run compiled');
    await poll(output).toEqual(['39088169']);
    expect(await page.locator('.rate').textContent()).toMatch(
      /^[\d.]+ million a second\n[\d,]+ interactions/,
    );
  });

  test('the next rule is marked, a sort shows its list, and the address keeps the program', async () => {
    const page = await open('/');
    await page.getByLabel('Example').selectOption('Quicksort of 6');
    await poll(() => page.locator('.next-rule').allTextContents()).toEqual([
      'sort(r, rest) >< (int x):xs =>',
    ]);
    await click(page, 'Run compiled');
    await poll(() => page.locator('.result output').allTextContents()).toEqual(['[1,2,3,4,5,6]']);
    const program = 'x ~ 7 % 4; x; // a & b + #';
    await page.getByRole('textbox', { name: 'Program' }).fill(program);
    await poll(() => page.getByLabel('Example').inputValue()).toBe('Your program');
    const other = await open(page.url().slice(server.url.length));
    await poll(() => other.getByRole('textbox', { name: 'Program' }).textContent()).toBe(program);

    const field = page.getByRole('textbox', { name: 'Program' });
    await field.fill('y ~ 1;');
    await page.reload();
    await poll(() => field.textContent()).toBe('y ~ 1;');
    for (const name of ['Board', 'Nets']) await page.getByRole('link', { name }).click();
    await poll(() => field.textContent()).toBe('y ~ 1;');
  });

  test('a fault shows at its line, whether found by reading, stepping or running; an endless run stops', async () => {
    const page = await open('/');
    const write = (text) => page.getByRole('textbox', { name: 'Program' }).fill(text);
    const faultAt = async (line) => {
      await poll(() => page.locator('.result [role=alert]').allTextContents()).toEqual([
        expect.stringContaining(`Line ${line}:`),
      ]);
      await page
        .locator('.cm-line')
        .nth(line - 1)
        .locator('[class*=cm-lint]')
        .waitFor();
    };
    await write('// one\n// two\nf(r) >< Z => r ~ ;');
    await faultAt(3);
    await write('// one\nf(r) >< (int n) => r ~ 1 / n;\nf(x) ~ 0;');
    await poll(() => page.locator('.status').textContent()).toBe('3 agents · 1 waiting');
    await click(page, 'Step');
    await faultAt(2);
    await click(page, 'Restart');
    await click(page, 'Run compiled');
    await faultAt(2);
    await write('f(r) >< Z => f(r) ~ Z;\nf(x) ~ Z;');
    await click(page, 'Run compiled');
    await poll(() => page.locator('.rate').textContent()).toContain('million');
    await click(page, 'Stop');
    await page.getByRole('button', { name: 'Run compiled' }).waitFor();
  });
});
