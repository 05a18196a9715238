import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';
import { servePage } from '../../../tooling/serve.ts';

describe.skipIf(lacksChromium())('in Chromium', () => {
  let browser, server, page;
  beforeAll(async () => {
    server = await servePage(fileURLToPath(new URL('browser.test.page.ts', import.meta.url)));
    browser = await launchChromium();
    page = await browser.newPage();
  });
  beforeEach(() => page.goto(`${server.url}/app/`));
  afterAll(() => Promise.all([browser?.close(), server?.close()]));
  const titled = (title) => expect.poll(() => page.title(), { timeout: 20_000 }).toBe(title);

  test('links, back, forward and reload, in every context on the page', async () => {
    await page.evaluate(() => (window.samePage = true));
    await page.click('#user b');
    await titled('é/日 é/日');
    await page.evaluate(() => (window.go('b'), window.go('c', true)));
    await page.goBack();
    await titled('é/日 é/日');
    await page.goBack();
    await titled('- -');
    await page.goForward();
    await page.goForward();
    await titled('c c');
    await page.click('#low');
    expect(await page.evaluate(() => [window.samePage, scrollY])).toEqual([true, 0]);
    await page.reload();
    await titled('low low');
  });

  test('N7: a click that means something else is left to the browser', async () => {
    const taken = await page.evaluate(() => {
      const { host, port } = location;
      const click = (attributes, init = {}, cancel = false) => {
        history.replaceState(null, '', '/app/');
        dispatchEvent(new PopStateEvent('popstate'));
        const holder = document.body.appendChild(document.createElement('p')).attachShadow({ mode: 'open' });
        holder.innerHTML = `<a ${attributes}>x</a>`;
        if (cancel) holder.addEventListener('click', (event) => event.preventDefault());
        let prevented;
        // Runs after the router's, and keeps the browser from following the link.
        const last = (event) => ((prevented = event.defaultPrevented), event.preventDefault());
        addEventListener('click', last, { once: true });
        const options = { bubbles: true, cancelable: true, composed: true, ...init };
        holder.firstChild.dispatchEvent(new MouseEvent('click', options));
        return cancel ? location.pathname !== '/app/' : prevented;
      };
      const link = 'href="/app/users/x"';
      const ours = [
        link,
        `${link} target="_self"`,
        'href="users/x"',
        'href="?q=1"',
        `href="//${host}/app/users/x"`,
      ];
      const others = ['target="_blank"', 'download', 'rel="nofollow external"'].map(
        (more) => `${link} ${more}`,
      );
      others.push(
        '',
        'href="/users/x"',
        'href="#top"',
        `href="https://127.0.0.1:${port}/app/"`,
        'href="http://["',
      );
      const result = {
        ours: ours.map((each) => click(each)),
        others: [
          ...others.map((each) => click(each)),
          ...['metaKey', 'ctrlKey', 'shiftKey', 'altKey', 'button'].map((key) => click(link, { [key]: 1 })),
          click(link, {}, true),
        ],
      };
      window.stopRouter();
      result.others.push(click(link));
      return result;
    });
    expect(taken).toEqual({ ours: Array(5).fill(true), others: Array(15).fill(false) });
  });
});
