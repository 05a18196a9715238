import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';
import { startExample } from '../../../tooling/start-example.ts';

const poll = (read) => expect.poll(read, { timeout: 60_000 });

describe.skipIf(lacksChromium())('the editor in Chromium', () => {
  let browser, server;
  beforeAll(
    async () => void ([browser, server] = await Promise.all([launchChromium(), startExample('editor')])),
  );
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  /** A user with a browser of their own, whose connection can be cut. */
  async function open(document, prepare = () => {}) {
    const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
    const [errors, sockets] = [[], new Set()];
    let isOnline = true;
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (line) => /error|warning/.test(line.type()) && errors.push(line.text()));
    onTestFinished(async () => (await page.close(), expect(errors).toEqual([])));
    await page.routeWebSocket(/./, (socket) =>
      isOnline ? (sockets.add(socket), socket.connectToServer()) : socket.close(),
    );
    await page.addInitScript(prepare);
    await page.goto(`${server.url}/?document=${document}`);
    const node = (id) => page.locator(`.react-flow__node[data-id="${id}"]`);
    const is = (status) =>
      poll(() =>
        page
          .getByRole('status')
          .filter({ hasText: /^[A-Z]/ })
          .first()
          .textContent(),
      ).toBe(status);
    await is('Synced');
    return {
      page,
      node,
      is,
      total: () => node('total').locator('output').textContent(),
      place: (id) => node(id).evaluate(({ style }) => style.transform),
      counts: () => Promise.all(['node', 'edge'].map((kind) => page.locator(`.react-flow__${kind}`).count())),
      async grab(id) {
        const { x, y } = await node(id).boundingBox();
        await page.mouse.move(x + 30, y + 5);
        await page.mouse.down();
        return (by, steps) => page.mouse.move(x + 30 + by, y + 5 + by, { steps });
      },
      async setOnline(next) {
        isOnline = next;
        if (next) await page.evaluate(() => dispatchEvent(new Event('online')));
        else await Promise.all([...sockets].map((socket) => socket.close()));
      },
    };
  }

  test('one of two users goes offline, edits, reloads and returns', async () => {
    const [ann, bob] = [await open('offline'), await open('offline')];
    await ann.node('price').getByLabel('Value').fill('10');
    await poll(bob.total).toBe('35');
    await ann.page.mouse.move(300, 300);
    await bob.page.locator('.cursor').waitFor();

    await bob.setOnline(false);
    await bob.is('Offline, saved here');
    await bob.node('count').getByLabel('Value').fill('4');
    await bob.node('postage').locator('.source').dragTo(bob.node('goods').locator('[data-handleid=a]'));
    await bob.node('hint').getByLabel('Note').press('Control+Home');
    await bob.page.keyboard.type('<b>Now:</b> ');
    await poll(bob.total).toBe('25');
    await bob.is('Offline, saved here');
    await bob.page.reload();
    await poll(bob.total).toBe('25');
    await ann.node('postage').getByLabel('Value').fill('7');
    await ann.node('hint').getByLabel('Note').press('Control+End');
    await ann.page.keyboard.type(' Or a third.');
    await poll(ann.total).toBe('37');

    await bob.setOnline(true);
    for (const user of [ann, bob, await open('offline')]) {
      await poll(user.total).toBe('35');
      await poll(() => user.node('hint').getByLabel('Note').inputValue()).toBe(
        '<b>Now:</b> Open this page in a second window. Or a third.',
      );
      await poll(user.counts).toEqual([6, 4]);
    }
  });

  test('a drag is seen as it happens and is one step, and so are a paste and a deletion', async () => {
    const [ann, bob] = [await open('steps'), await open('steps')];
    const undo = () => ann.page.getByRole('button', { name: 'Undo' }).click();
    const start = await ann.place('price');
    await (
      await ann.grab('price')
    )(-40, 8);
    await poll(() => bob.place('price')).not.toBe(start);
    await bob.node('price').getByLabel('Value').fill('20');
    await poll(ann.total).toBe('65');
    await ann.page.mouse.up();
    await undo();
    await poll(() => bob.place('price')).toBe(start);
    expect([await bob.total(), await ann.page.getByRole('button', { name: 'Undo' }).isDisabled()]).toEqual([
      '65',
      true,
    ]);

    const position = { x: 30, y: 5 };
    await ann.node('count').click({ position });
    await ann.node('goods').click({ position, modifiers: ['ControlOrMeta'] });
    await poll(() => ann.page.locator('.react-flow__node.selected').count()).toBe(2);
    await ann.page.keyboard.press('ControlOrMeta+c');
    await ann.page.keyboard.press('ControlOrMeta+v');
    await poll(bob.counts).toEqual([8, 5]);
    await undo();
    await poll(bob.counts).toEqual([6, 4]);

    // Undo has brought the selection back.
    await ann.page.keyboard.press('Delete', { delay: 100 });
    await poll(bob.counts).toEqual([4, 1]);
    await poll(bob.total).toBe('5');
    await undo();
    await poll(bob.counts).toEqual([6, 4]);
    await poll(bob.total).toBe('65');
  });

  test('numbers show whole, and typing in one node never deletes another', async () => {
    const [ann, bob] = [await open('keys'), await open('keys')];
    await ann.node('count').getByLabel('Value').fill('1');
    await ann.node('price').getByLabel('Value').fill('1234567890123451');
    await poll(bob.total).toBe('1234567890123456');

    const position = { x: 30, y: 5 };
    await ann.node('goods').click({ position });
    await ann.node('total').getByLabel('Label').focus();
    await bob.node('total').click({ position });
    await bob.page.keyboard.press('ControlOrMeta+x');
    await poll(ann.counts).toEqual([5, 2]);
    await ann.page.keyboard.press('Backspace', { delay: 100 });
    for (let count = 0; count < 2; count++) await bob.page.keyboard.press('ControlOrMeta+v');
    await poll(ann.counts).toEqual([7, 2]);
    const places = await ann.page
      .locator('.react-flow__node')
      .evaluateAll((nodes) => nodes.map(({ style }) => style.transform));
    expect(new Set(places).size).toBe(7);
  });

  test('among 2,000 nodes, a drag renders only the dragged node and its edges', async () => {
    // React tells this hook of each commit. A component that rendered has the flag PerformedWork.
    const { page, grab, counts, is } = await open('large', () => {
      const visit = (fiber, id) => {
        for (let child = fiber.child; child; child = child.sibling) {
          const own =
            id ?? (child.key?.includes(' ') || child.memoizedProps?.nodeTypes ? child.key : undefined);
          if (own && child.flags & 1) window.rendered.add(own);
          if (child.child !== child.alternate?.child) visit(child, own ?? undefined);
        }
      };
      window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
        supportsFiber: true,
        inject: () => 1,
        onCommitFiberRoot: (_, { current }) =>
          window.rendered && current.child !== current.alternate?.child && visit(current),
      };
    });
    await page.evaluate(() => {
      const nodes = Array.from({ length: 1994 }, (_, at) => [
        at % 2 ? 'Add' : 'Number',
        { at: { x: (at % 40) * 200, y: 600 + Math.floor(at / 40) * 120 }, number: at, text: '' },
      ]);
      const edges = Array.from({ length: 997 }, (_, at) => [2 * at, 2 * at + 1, 'a']);
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', JSON.stringify({ nodes, edges }));
      document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
    });
    await poll(counts).toEqual([2000, 1001]);
    await is('Synced');
    const move = await grab('goods');
    await move(10, 2);
    await poll(() => page.locator('.react-flow__node.selected').count()).toBe(1);
    await page.evaluate(() => void (window.rendered = new Set()));
    await move(40, 5);
    await poll(() => page.evaluate(() => [...window.rendered].sort())).toEqual([
      'goods',
      'goods a',
      'goods b',
      'total a',
    ]);
  }, 300_000);
});
