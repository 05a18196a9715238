import { fileURLToPath } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, expect } from 'vitest';
import { launchChromium } from '../../../tooling/browser.ts';
import { servePage } from '../../../tooling/serve.ts';

/** Gives each test a blank page in Chromium, whose globals are those of forms.test.page.ts. */
export function usePage() {
  const tools = {};
  const thrown = [];
  let browser, server;
  beforeAll(async () => {
    server = await servePage(fileURLToPath(new URL('forms.test.page.ts', import.meta.url)));
    browser = await launchChromium();
    const page = (tools.page = await browser.newPage());
    page.on('pageerror', (error) => thrown.push(error.message));
    tools.run = (fn, argument) => page.evaluate(fn, argument);
    tools.keys = async (...keys) => {
      for (const key of keys)
        await (/^[A-Z][a-z]/.test(key) ? page.keyboard.press(key) : page.keyboard.type(key));
    };
  });
  beforeEach(() => tools.page.goto(server.url));
  afterEach(() => expect(thrown.splice(0)).toEqual([]));
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  return tools;
}
