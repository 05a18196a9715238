import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build, preview } from 'vite';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';

describe.skipIf(lacksChromium())('the to-do list in Chromium', () => {
  let browser, server, outDir, page, problems;
  beforeAll(async () => {
    outDir = mkdtempSync(join(tmpdir(), 'annette-todo-'));
    const root = fileURLToPath(new URL('..', import.meta.url));
    const config = { root, logLevel: 'error', build: { outDir }, preview: { host: '127.0.0.1', port: 0 } };
    await build(config);
    server = await preview(config);
    browser = await launchChromium();
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    rmSync(outDir, { recursive: true, force: true });
  });

  beforeEach(async () => {
    page = await (await browser.newContext()).newPage();
    problems = [];
    page.on('pageerror', (error) => problems.push(error));
    page.on('console', (message) => problems.push(message.text()));
    await page.goto(server.resolvedUrls.local[0]);
    for (const title of ['milk', '<b>eggs</b>', 'tea']) {
      await page.getByLabel('New item').fill(title);
      await page.keyboard.press('Enter');
    }
  });
  afterEach(() => expect(problems).toEqual([]));

  const shows = (...titles) =>
    expect.poll(() => page.locator('span.title').allTextContents(), { timeout: 20_000 }).toEqual(titles);
  const press = (name) => page.getByText(name, { exact: true }).click();

  test('routes filter, back and forward work, and undo leaves the route alone', async () => {
    await page.getByLabel('Done: milk').check();
    await press('Active');
    await shows('<b>eggs</b>', 'tea');
    await press('Done');
    await shows('milk');
    await page.goBack();
    await shows('<b>eggs</b>', 'tea');
    await press('Undo');
    await shows('milk', '<b>eggs</b>', 'tea');
    expect(await page.locator('[aria-current=true]').textContent()).toBe('Active');
    await page.goForward();
    await shows();
    await press('Redo');
    await shows('milk');
    await page.goto(new URL('/nowhere', page.url()).href);
    expect(await page.getByRole('alert').textContent()).toBe('There is no such page.');
  });

  test('editing, moving and clearing are one step each, and a reload loses nothing', async () => {
    await page.getByText('tea').dblclick();
    await page.keyboard.type(' bags');
    await page.keyboard.press('Enter');
    await page.getByText('milk').dblclick();
    await page.keyboard.type(' never');
    await page.keyboard.press('Escape');
    await page.getByLabel('Done: milk').focus();
    // The focus must move with the row for the second and third keys to reach it.
    for (const key of ['Alt+ArrowDown', 'Alt+ArrowDown', 'Space']) await page.keyboard.press(key);
    await shows('<b>eggs</b>', 'tea bags', 'milk');
    await page.getByLabel('Done: tea bags').check();
    await press('Clear done');
    await shows('<b>eggs</b>');
    await page.keyboard.press('Control+z');
    await page.reload();
    await shows('<b>eggs</b>', 'tea bags', 'milk');
    expect(await page.getByRole('status').textContent()).toBe('1 left');
  });
});
