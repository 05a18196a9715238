import react from '@vitejs/plugin-react';
import { writeFileSync } from 'node:fs';
import { createServer } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { lacksChromium, launchChromium } from '../../tooling/browser.ts';
import { project } from './project.js';

const model = (label) => `
  import { Agent, keepOnReload, Network } from '@annette/core';
  import { persist } from '@annette/serialize/storage';
  export const { counter } = keepOnReload(import.meta.hot, () => {
    const counter = Agent('Counter', { count: 0 }, undefined, { id: 'counter' });
    const network = Network('app', [counter]);
    network.registerPlugin(persist({ key: 'app', storage: 'memory' }));
    network.registerPlugin({ initialize: () => alive.push('${label}'), shutdown: () => alive.shift() });
    return { network, counter };
  });
  export const label = '${label}';`;

test.skipIf(lacksChromium())(
  'an edit to a model file keeps its state, and ends the old network',
  async () => {
    const root = project('hot', {
      'index.html':
        '<script>alive = []</script><div id="app"></div><script type="module" src="/main.jsx"></script>',
      'model.js': model('one'),
      'main.jsx': `import { createRoot } from 'react-dom/client'; import { App } from './App.jsx';
      createRoot(document.getElementById('app')).render(<App />);`,
      'App.jsx': `import { edit, useAgent } from '@annette/react'; import { counter, label } from './model.js';
      export function App() {
        return <button onClick={() => edit(counter, (value) => value.count++)}>{label} {useAgent(counter).count}</button>;
      }`,
    });
    const server = await createServer({
      root,
      cacheDir: `${root}/.vite`,
      configFile: false,
      plugins: [react()],
      server: { host: '127.0.0.1', port: 0 },
      logLevel: 'error',
    });
    const browser = await launchChromium();
    onTestFinished(() => browser.close().then(() => server.close()));
    const page = await browser.newPage();
    await page.goto((await server.listen()).resolvedUrls.local[0]);
    for (const [count, label] of ['two', 'three'].entries()) {
      await page.click('button');
      writeFileSync(`${root}/model.js`, model(label));
      await expect.poll(() => page.textContent('button'), { timeout: 30_000 }).toBe(`${label} ${count + 1}`);
      expect(await page.evaluate('alive')).toEqual([label]);
    }
  },
  180_000,
);
