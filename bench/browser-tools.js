import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Node 20 cannot import TypeScript. */
export async function loadBrowserTools() {
  const { outputFiles } = await build({
    entryPoints: [path('../tooling/browser.ts')],
    bundle: true,
    platform: 'node',
    format: 'esm',
    write: false,
    plugins: [
      {
        name: 'absolute',
        setup: ({ onResolve }) =>
          onResolve({ filter: /^playwright/ }, ({ path }) => ({
            path: import.meta.resolve(path),
            external: true,
          })),
      },
    ],
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}
