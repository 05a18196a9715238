import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';
import { servePage } from '../../../tooling/serve.ts';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const poll = (read) => expect.poll(read, { timeout: 20_000 });

describe.skipIf(lacksChromium())('the inspector in Chromium', () => {
  let browser, server;

  beforeAll(async () => {
    const alias = {
      '@annette/core': path('../../core/src/index.ts'),
      '@annette/core/internal': path('../../core/src/internal.ts'),
    };
    const body =
      '<style>div { color: red; font-size: 40px } button { display: none }</style><main style="height: 560px"></main>';
    [browser, server] = await Promise.all([launchChromium(), servePage(path('page.ts'), { alias }, body)]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** `make` runs in the page and returns what to inspect. */
  async function open(make, options) {
    const page = await browser.newPage({ viewport: { width: 1000, height: 600 }, reducedMotion: 'reduce' });
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    onTestFinished(async () => (await page.close(), expect(errors).toEqual([])));
    await page.goto(server.url);
    await page.evaluate(
      ([target, options]) =>
        void (window.inspector = mountInspector(
          document.querySelector('main'),
          (window.target = target),
          options,
        )),
      [await page.evaluateHandle(make), options],
    );
    await page.locator('.node').first().waitFor();
    const text = (selector) => poll(() => page.locator(selector).textContent());
    return { page, text, click: (name) => page.getByRole('button', { name, exact: true }).click() };
  }

  test('it steps, goes back, plays and scrubs', async () => {
    const { page, text, click } = await open(() => addSum(Network('sum'), [2, 1]));
    const counts = ['.node', '.principal', '.wire', '.wire.waiting.next'].map((each) =>
      page.locator(each).count(),
    );
    expect(await Promise.all(counts)).toEqual([7, 7, 6, 1]);
    await click('Step');
    await text('.place').toBe('1 / 1');
    await click('Back');
    await text('.place').toBe('0 / 1');
    await page.getByLabel('Speed').selectOption('20');
    await click('Play');
    await text('.status').toBe('5 agents · 0 waiting');
    await page.getByLabel('Timeline').fill('2');
    await text('.place').toBe('2 / 3');
    expect(await page.evaluate(() => target.pending)).toBe(1);
  });

  test('by keyboard alone it shows a value, its difference and its causes', async () => {
    const { page, text } = await open(() => bank(1));
    await page.evaluate(() => void target.network.transaction(() => target.deposit(5), 'pay day'));
    await page.locator('.stage').focus();
    for (const key of ['ArrowRight', 'ArrowDown']) await page.keyboard.press(key);
    await text('pre').toBe('{balance: 6}');
    expect(await page.locator('.difference > *').allTextContents()).toEqual(['value.balance', '1', '6']);
    expect(await page.locator('.row b').allTextContents()).toEqual(['deposit', 'pay day']);
    await page.locator('.row').last().press('Enter');
    await text('pre').toBe('{balance: 1}');
    await page.locator('.stage').press('Home');
    await text('.place').toBe('0 / 2');
  });

  test('it pans and zooms, and a drag selects nothing', async () => {
    const { page, click } = await open(() => bank());
    const box = () => page.locator('.node rect').boundingBox();
    const start = await box();
    await page.mouse.move(start.x + 20, start.y + 20);
    await page.mouse.down();
    await page.mouse.move(start.x + 120, start.y + 20, { steps: 2 });
    await page.mouse.up();
    expect((await box()).x).toBeCloseTo(start.x + 100, 0);
    expect(await page.locator('.selected').count()).toBe(0);
    await page.mouse.wheel(0, -100);
    await poll(async () => (await box()).width).toBeGreaterThan(start.width * 1.1);
    await click('Fit');
    expect(await box()).toEqual(start);
    await page.locator('.node').click();
    await page.locator('.selected').waitFor();
  });

  test('of 10,000 agents it draws a neighbourhood, and finds any other', async () => {
    const { page, text } = await open(() => {
      const network = addSum(Network('big'), [5000, 4995]);
      network.addAgent(Agent('Needle', 'in a haystack'));
      return network;
    });
    await text('.status').toBe('10,000 agents · 1 waiting · nearest 60 drawn');
    expect([await page.locator('.node').count(), await page.locator('.more').count()]).toEqual([60, 2]);
    const { x, width } = await page.locator('.wire.next').boundingBox();
    expect([x > 0, x + width < 740]).toEqual([true, true]);
    await page.getByLabel('Find', { exact: true }).fill('haystack');
    await page.getByRole('button', { name: /Needle/ }).click();
    await text('.selected .name').toBe('Needle');
  });

  test('read-only, it looks back while the network goes on', async () => {
    const { page, text, click } = await open(() => bank(), { readOnly: true });
    await page.evaluate(() => void ((target.account.value.balance = 1), inspector.select(target.account)));
    await text('.place').toBe('1 / 1');
    await click('Back');
    await text('pre').toBe('{balance: 0}');
    expect(await page.evaluate(() => (target.deposit(1), target.account.value.balance))).toBe(1);
    await text('.place').toBe('0 / 2');
    for (const key of ['End', 'ArrowRight']) await page.locator('.stage').press(key);
    await text('.status').toBe('2 agents · 1 waiting');
  });

  test('markup stays text, atoms are drawn, and a failing rule is told', async () => {
    const markup = '<img src=x>';
    const { page, text, click } = await open(() => {
      const [a, b] = [
        Agent('<img src=x>', '<img src=x>', { main: 'main', l: 'aux', r: 'aux' }),
        Agent('B', 0),
      ];
      const rule = ActionRule(a.ports.main, b.ports.main, () => JSON.parse('<img src=x>'), '<img src=x>');
      const ctx = createCtx(Network('markup', [], [rule]));
      ctx.network.connectPorts(a.ports.main, b.ports.main);
      ctx.network.connectPorts(a.ports.l, a.ports.r);
      ctx.set(atom(0).pipe(withName('count')), 1);
      return ctx;
    });
    expect(await page.locator('.name').allTextContents()).toEqual([markup, 'B', 'count']);
    await click('Play');
    await text('[role=alert]').toContain(`Rule "${markup}" failed`);
    await page.locator('.node').first().click();
    await text('pre').toBe(`"${markup}"`);
    expect(await page.locator('img').count()).toBe(0);
  });

  test('a filter hides agents and the wires to them', async () => {
    const { page, text } = await open(() => addSum(Network('sum'), [2, 1]));
    await page.evaluate(() => {
      inspector.dispose();
      mountInspector(document.querySelector('main'), target, { filter: ({ name }) => name !== 'Z' });
    });
    await text('.status').toBe('5 agents · 1 waiting');
    expect([await page.locator('.wire').count(), await page.locator('.more').count()]).toEqual([4, 0]);
  });

  test('its styles are its own, in both themes, and disposing leaves nothing', async () => {
    const { page } = await open(() => bank());
    const style = () =>
      page.locator('.inspector').evaluate((element) => {
        const { color, fontSize } = getComputedStyle(element);
        return [color, fontSize];
      });
    expect(await style()).toEqual(['rgb(27, 31, 39)', '13px']);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await style()).toEqual(['rgb(230, 233, 239)', '13px']);
    const left = await page.evaluate(() => {
      inspector.dispose();
      return [document.querySelector('main').innerHTML, target.network.net.journal.active];
    });
    expect(left).toEqual(['', false]);
  });
});
