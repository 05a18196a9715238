import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundledFiles(name) {
  const { metafile } = await build({
    stdin: {
      contents: `export { ${name} } from './index.ts'`,
      resolveDir: fileURLToPath(new URL('../src', import.meta.url)),
    },
    external: ['@annette/core'],
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
  });
  const { inputs } = Object.values(metafile.outputs)[0];
  return Object.keys(inputs)
    .filter((file) => inputs[file].bytesInOutput)
    .join();
}

test('only the inspector brings in the layout library', async () => {
  expect(await bundledFiles('mountInspector')).toMatch(/dagre/);
  expect(await bundledFiles('logger')).not.toMatch(/dagre|inspector/);
});
