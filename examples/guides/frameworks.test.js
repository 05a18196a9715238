import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { promisify } from 'node:util';
import { expect, onTestFinished, test, vi } from 'vitest';
import { lacksChromium, launchChromium } from '../../tooling/browser.ts';
import { project } from './project.js';

const modules = `${import.meta.dirname}/node_modules`;
const env = {
  PATH: process.env.PATH,
  HOME: process.env.HOME,
  NODE_ENV: 'production',
  NEXT_TELEMETRY_DISABLED: '1',
};

/** The code blocks of a guide, by the path in the comment that each starts with. */
function filesOf(page) {
  const text = readFileSync(new URL(`../../docs/${page}.md`, import.meta.url), 'utf8');
  return Object.fromEntries(
    [...text.matchAll(/^```\w+\n((?:\/\/|<!--) (\S+)[^]*?)^```$/gm)].map(([, code, path]) => [path, code]),
  );
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await promisify(server.close).call(server);
  return port;
}

const frameworks = [
  {
    page: 'nextjs',
    files: { 'package.json': '{}' },
    build: [`${modules}/next/dist/bin/next`, 'build'],
    start: [`${modules}/next/dist/bin/next`, 'start', '-H', '127.0.0.1'],
  },
  {
    page: 'sveltekit',
    files: {
      'package.json': '{ "type": "module" }',
      'src/app.html':
        '<!doctype html><html><head>%sveltekit.head%</head><body><div>%sveltekit.body%</div></body></html>',
      'svelte.config.js': `import adapter from '@sveltejs/adapter-node'; export default { kit: { adapter: adapter() } };`,
      'vite.config.js': `import { sveltekit } from '@sveltejs/kit/vite'; export default { plugins: [sveltekit()] };`,
    },
    build: [`${modules}/vite/bin/vite.js`, 'build'],
    start: ['build/index.js'],
  },
];

test.skipIf(lacksChromium()).each(frameworks)(
  '$page: each request has its own state, which hydrates and is then stored',
  async ({ page: guide, files, build, start }) => {
    const cwd = project(guide, { ...files, ...filesOf(guide) });
    await promisify(execFile)(process.execPath, build, { cwd, env });
    const port = await freePort();
    const url = `http://127.0.0.1:${port}`;
    const server = spawn(process.execPath, start, {
      cwd,
      env: { ...env, HOST: '127.0.0.1', PORT: port },
      stdio: 'ignore',
    });
    onTestFinished(() => void server.kill('SIGKILL'));
    await vi.waitFor(() => fetch(url), { timeout: 60_000, interval: 250 });

    const served = async (name) => {
      const html = await (await fetch(url, { headers: { cookie: `name=${name}` } })).text();
      return /<button>(.*?)<\/button>/.exec(html)[1].replace(/<!--.*?-->/g, '');
    };
    expect(await Promise.all(['Ada', 'Grace'].map(served))).toEqual(['Ada has 0', 'Grace has 0']);

    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => /hydrat/i.test(message.text()) && faults.push(message.text()));
    const shown = () => page.textContent('button');
    await page.goto(url);
    // A click before hydration does nothing.
    await expect.poll(() => page.click('button').then(shown), { timeout: 30_000 }).not.toBe('guest has 0');
    const clicked = await shown();
    await page.reload();
    await expect.poll(shown, { timeout: 30_000 }).toBe(clicked);
    expect(faults).toEqual([]);
  },
  600_000,
);
