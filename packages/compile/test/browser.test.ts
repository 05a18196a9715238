import { build } from 'esbuild';
import { createServer } from 'node:http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../../tooling/browser.ts';
import { alias, pathOf } from './bundle.ts';

const IMPORTS = `import * as api from '@annette/compile'; import built from './fixtures/sum-v1.js';`;
const SCRIPTS = {
  '/worker.js': `${IMPORTS} api.serveWorker({ programs: [built] });`,
  // The work is done by the page's own script, since the debugger is exempt from the policy.
  '/page.js': `${IMPORTS}
    const attempt = async (run) => { try { return await run(); } catch (error) { return error.code ?? error; } };
    const pool = api.createPool(() => new Worker('/worker.js' + location.search, { type: 'module' }));
    const inputs = { xs: [1, 2, 3] };
    const controller = new AbortController();
    const onProgress = () => controller.abort('aborted');
    globalThis.results = {
      engine: await attempt(() => api.compile(api.inet\`x ~ 1;\`).engine),
      built: await attempt(() => api.compile(built).run({ inputs }).output),
      aborted: await attempt(() => pool.run(api.inet\`A >< B => A ~ B; A ~ B;\`, { signal: controller.signal, onProgress })),
      worker: await attempt(async () => (await pool.run(built, { inputs })).output),
      lost: await attempt(() => api.createPool(() => new Worker('/lost.js')).run(built)),
    };`,
};

describe.skipIf(lacksChromium())('in a browser', () => {
  let browser;
  let server;

  beforeAll(async () => {
    const bundles = new Map();
    for (const [path, contents] of Object.entries(SCRIPTS)) {
      const stdin = { contents, resolveDir: pathOf('.') };
      bundles.set(
        path,
        (await build({ stdin, bundle: true, format: 'esm', write: false, alias })).outputFiles[0].text,
      );
    }
    server = createServer((request, response) => {
      const { pathname, searchParams } = new URL(request.url, 'http://localhost');
      response.statusCode = pathname === '/' || bundles.has(pathname) ? 200 : 404;
      response.setHeader('content-security-policy', `script-src 'self' ${searchParams.get('allow') ?? ''}`);
      response.setHeader('content-type', pathname === '/' ? 'text/html' : 'text/javascript');
      response.end(bundles.get(pathname) ?? '<script type="module" src="/page.js"></script>');
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    browser = await launchChromium();
  });

  afterAll(async () => {
    await browser?.close();
    server.close();
  });

  test.each([
    ["'wasm-unsafe-eval'", 'wasm', 'aborted'],
    ['', 'codegen-forbidden', 'codegen-forbidden'],
  ])('under a policy that allows "%s"', async (allow, engine, aborted) => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}/?allow=${allow}`);
    await expect
      .poll(() => page.evaluate('globalThis.results'), { timeout: 40_000 })
      .toEqual({ engine, built: ['6', '36'], aborted, worker: ['6', '36'], lost: 'worker-failed' });
  });
});
