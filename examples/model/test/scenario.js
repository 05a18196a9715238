/** What both apps must do, in Chromium: rendered on a server and hydrated, and built for the client alone. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build, createServer, preview } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';

const address = { host: '127.0.0.1', port: 0 };
const texts = (page) => () => page.locator('li label').allInnerTexts();
const shows = (page, items) => expect.poll(texts(page), { timeout: 20_000 }).toEqual(items);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();

export function describeApp(root) {
  describe.skipIf(lacksChromium())('in Chromium', () => {
    const scratch = mkdtempSync(join(tmpdir(), 'annette-example-'));
    const config = {
      root,
      logLevel: 'error',
      cacheDir: join(scratch, 'cache'),
      build: { outDir: join(scratch, 'dist') },
    };
    const servers = {};
    let browser;

    beforeAll(async () => {
      vi.stubEnv('NODE_ENV', 'production');
      await build(config);
      servers.built = await preview({ ...config, preview: address });
      // Development builds of both frameworks warn of a hydration mismatch.
      vi.stubEnv('NODE_ENV', 'development');
      servers.hydrated = await (
        await createServer({ ...config, server: { ...address, watch: null } })
      ).listen();
      browser = await launchChromium();
    });

    afterAll(async () => {
      await browser?.close();
      for (const server of Object.values(servers)) await server.close();
      vi.unstubAllEnvs();
      rmSync(scratch, { recursive: true, force: true });
    });

    async function open(server, path, options) {
      const page = await browser.newPage({ baseURL: server.resolvedUrls.local[0], ...options });
      const complaints = [];
      page.on(
        'console',
        (message) => /warning|error/.test(message.type()) && complaints.push(message.text()),
      );
      page.on('pageerror', (error) => complaints.push(error.message));
      onTestFinished(async () => {
        await page.close();
        expect(complaints).toEqual([]);
      });
      await page.addInitScript(() => {
        const { getItem } = Storage.prototype;
        Storage.prototype.getItem = function (key) {
          window.storageRead ||= key === 'packing';
          return getItem.call(this, key);
        };
      });
      await page.goto(path);
      return page;
    }

    test('the server renders each route, with no script', async () => {
      const page = await open(servers.hydrated, '/only/packed', { javaScriptEnabled: false });
      expect([await page.locator('[aria-current]').innerText(), await texts(page)()]).toEqual(['Packed', []]);
      await page.getByRole('link', { name: 'To pack' }).click();
      await shows(page, ['Passport', 'Charger', 'Rain jacket']);
    });

    test.each(['hydrated', 'built'])('%s: edit, route, undo and reload, with no warning', async (kind) => {
      const page = await open(servers[kind], '/');
      // Typing before hydration would be lost.
      await page.waitForFunction(() => window.storageRead);
      await page.getByLabel('New item').fill('<b>Map</b>');
      await press(page, 'Add');
      await page.getByRole('checkbox', { name: 'Charger' }).check();
      await press(page, 'Remove Passport');
      await shows(page, ['Charger', 'Rain jacket', '<b>Map</b>']);

      await page.getByRole('link', { name: 'To pack' }).click();
      await shows(page, ['Rain jacket', '<b>Map</b>']);
      expect(new URL(page.url()).pathname).toBe('/only/left');
      await press(page, 'Undo');
      await press(page, 'Undo');
      await shows(page, ['Passport', 'Charger', 'Rain jacket', '<b>Map</b>']);
      await press(page, 'Redo');
      await shows(page, ['Passport', 'Rain jacket', '<b>Map</b>']);

      // What is stored now differs from what the server renders. The first row's node tells hydration from a new render.
      await page.addInitScript(() =>
        document.addEventListener(
          'readystatechange',
          () => (window.served ??= [document.querySelector('li')]),
        ),
      );
      await page.reload();
      await shows(page, ['Passport', 'Rain jacket', '<b>Map</b>']);
      expect(await page.evaluate(() => window.served[0] === document.querySelector('li'))).toBe(
        kind === 'hydrated',
      );
      expect(await page.getByRole('button', { name: 'Undo' }).isDisabled()).toBe(true);
      await page.goBack();
      await shows(page, ['Passport', 'Charger', 'Rain jacket', '<b>Map</b>']);
      expect(await page.locator('nav span').innerText()).toBe('3 left');
    });
  });
}
