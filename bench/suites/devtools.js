import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { loadBrowserTools } from '../browser-tools.js';

const WRITES = 20_000;

async function writes(attach) {
  const { Agent, Network } = await import('@annette/core');
  const { createDevTools } = await import('@annette/devtools');
  const counter = Agent('Counter', { count: 0 });
  const network = Network('counter', [counter]);
  attach(() => createDevTools(network));
  return () => {
    const before = counter.value.count;
    for (let i = 0; i < WRITES; i++) counter.value.count++;
    assert.equal(counter.value.count, before + WRITES);
  };
}

export const cases = [
  {
    title: 'Plain writes',
    operations: WRITES,
    contenders: {
      'never attached': () => writes(() => {}),
      'attached, then disposed': () => writes((create) => create().dispose()),
      recording: () => writes((create) => create()),
    },
  },
];

export async function report() {
  const { lacksChromium, launchChromium } = await loadBrowserTools();
  if (lacksChromium()) return;
  const entry = fileURLToPath(new URL('../devtools/page.js', import.meta.url));
  const { outputFiles } = await build({ entryPoints: [entry], bundle: true, minify: true, write: false });
  const browser = await launchChromium();
  try {
    console.log(`\nThe inspector in Chromium ${browser.version()}: ms to redraw after a step`);
    for (const size of [100, 10_000, 100_000]) {
      const page = await browser.newPage();
      await page.setContent('<!doctype html><main style="height: 700px"></main>');
      await page.addScriptTag({ content: outputFiles[0].text });
      const [first, ...times] = await page.evaluate(`measure(${size})`);
      times.sort((a, b) => a - b);
      const figures = Object.entries({ first, median: times[times.length >> 1], worst: times.at(-1) });
      const agents = `${size.toLocaleString('en')} agents`.padEnd(18);
      console.log(
        `  ${agents}${figures.map(([name, ms]) => `${name} ${ms.toFixed(1)}`.padEnd(16)).join('')}`,
      );
      await page.close();
    }
  } finally {
    await browser.close();
  }
}
