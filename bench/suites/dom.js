/**
 * The usual keyed-table operations in Chromium, from the call to the end of a forced layout. Each contender has a
 * page of its own, and they take turns sample by sample. DOM_SAMPLES sets the number of samples; DOM_ONLY and
 * DOM_OPERATIONS are patterns that pick contenders and operations.
 */
import { transformAsync } from '@babel/core';
import solidPreset from 'babel-preset-solid';
import { build } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';
import { loadBrowserTools } from '../browser-tools.js';

const { DOM_SAMPLES = 9, DOM_ONLY = '', DOM_OPERATIONS = '' } = process.env;
const contenders = Object.entries({
  'hand-written': 'hand-written.js',
  Annette: 'annette.jsx',
  blocks: 'blocks.js',
  Solid: 'solid.jsx',
  React: 'react.jsx',
}).filter(([name], at) => !at || new RegExp(DOM_ONLY).test(name));

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const print = (title, cells) =>
  console.log(`  ${title.padEnd(20)}${cells.map((cell) => cell.padStart(20)).join('')}`);

const solid = {
  name: 'solid',
  setup: ({ onLoad }) =>
    onLoad({ filter: /solid\.jsx$/ }, async ({ path }) => ({
      contents: (await transformAsync(await readFile(path, 'utf8'), { presets: [solidPreset] })).code,
    })),
};

async function open(browser, file) {
  const { outputFiles } = await build({
    entryPoints: [path(`../dom/${file}`)],
    bundle: true,
    minify: true,
    jsx: 'automatic',
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [solid],
    write: false,
  });
  const page = await browser.newPage();
  await page.setContent('<!doctype html><body>');
  await page.addScriptTag({ content: outputFiles[0].text });
  return page;
}

export async function report() {
  const { lacksChromium, launchChromium } = await loadBrowserTools();
  if (lacksChromium()) return;
  const browser = await launchChromium(['--js-flags=--expose-gc']);
  try {
    const pages = [];
    for (const [, file] of contenders) pages.push(await open(browser, file));
    console.log(`\nKeyed table in Chromium ${browser.version()}: median ms with layout (script alone)`);
    print(
      '',
      contenders.map(([name]) => name),
    );
    const names = (await pages[0].evaluate('operations')).filter((name) =>
      new RegExp(DOM_OPERATIONS).test(name),
    );
    const logs = pages.map(() => 0);
    const against = contenders.findIndex(([name]) => name === 'Solid');
    const scriptRatios = [];
    for (const name of names) {
      const large = name.includes('10,000');
      const samples = pages.map(() => []);
      for (let round = large ? 0 : -1; round < (large ? Math.ceil(DOM_SAMPLES / 3) : DOM_SAMPLES); round++) {
        for (let turn = 0; turn < pages.length; turn++) {
          const at = (turn + round + 1) % pages.length;
          const sample = await pages[at].evaluate((name) => window.measure(name), name);
          if (round >= 0) samples[at].push(sample);
        }
      }
      const [totals, scripts] = ['total', 'script'].map((part) =>
        samples.map((list) => median(list.map((each) => each[part]))),
      );
      if (against >= 0) scriptRatios.push([name, scripts.map((script) => script / scripts[against])]);
      totals.forEach((total, at) => (logs[at] += Math.log(total / totals[0])));
      print(
        name,
        totals.map((total, at) => `${+total.toPrecision(3)} (${+scripts[at].toPrecision(2)})`),
      );
    }
    print(
      'geometric mean',
      logs.map((sum) => `${Math.exp(sum / names.length).toFixed(2)}x`),
    );
    if (scriptRatios.length) console.log("\nScript alone, as a multiple of Solid's");
    for (const [name, ratios] of scriptRatios)
      print(
        name,
        ratios.map((ratio) => `${ratio.toFixed(2)}x`),
      );
  } finally {
    await browser.close();
  }
}
