import { build } from 'esbuild';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { loadBrowserTools } from '../browser-tools.js';

const MEGABYTES = (process.env.MEGABYTES ?? '1,10,50').split(',').map(Number);
const NAMES = (process.env.CONTENDERS ?? 'Annette,y-indexeddb,TinyBase').split(',');
const ROWS_PER_MB = 5000;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

async function serve() {
  const entry = fileURLToPath(new URL('../storage/page.js', import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, write: false });
  const server = createServer(({ url }, response) => {
    // An isolated page has a finer clock.
    response.setHeader('cross-origin-opener-policy', 'same-origin');
    response.setHeader('cross-origin-embedder-policy', 'require-corp');
    response.setHeader('content-type', url === '/' ? 'text/html' : 'text/javascript');
    response.end(url === '/' ? '<!doctype html><script src="page.js"></script>' : outputFiles[0].text);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return server;
}

async function measure(context, url, name, count) {
  let page;
  const call = (method, ...args) => page.evaluate(`bench.${method}(...${JSON.stringify(args)})`);
  const anew = async (...args) => {
    await page?.close();
    page = await context.newPage();
    await page.goto(url);
    return call(...args);
  };
  const thrice = async (...args) => median([await anew(...args), await anew(...args), await anew(...args)]);
  await anew('fill', name, count);
  const parse = name === 'Annette' ? await thrice('parse', count) : undefined;
  const load = await thrice('load', name, count);
  const { block, size } = await call('write', name === 'TinyBase' ? 3 : 101);
  const checkpoint = name === 'Annette' ? await call('checkpoint') : undefined;
  await anew('check', name);
  const figures = {
    'write stores': size,
    'write blocks': block,
    'checkpoint blocks': checkpoint,
    load,
    'JSON.parse': parse,
  };
  return Object.entries(figures).flatMap(([title, figure]) =>
    figure ? [`${title} ${Number(figure.toFixed(2))}`] : [],
  );
}

export async function report() {
  const { lacksChromium, launchChromium } = await loadBrowserTools();
  if (lacksChromium()) return;
  const [browser, server] = await Promise.all([launchChromium(), serve()]);
  try {
    console.log(`\nIndexedDB in Chromium ${browser.version()}: characters or bytes stored, and ms`);
    for (const megabytes of MEGABYTES) {
      for (const name of NAMES) {
        const context = await browser.newContext();
        const figures = await measure(
          context,
          `http://127.0.0.1:${server.address().port}/`,
          name,
          megabytes * ROWS_PER_MB,
        );
        console.log(`  ${`${megabytes} MB`.padEnd(8)}${name.padEnd(14)}${figures.join(', ')}`);
        await context.close();
      }
    }
  } finally {
    server.close();
    await browser.close();
  }
}
