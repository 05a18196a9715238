import { build } from 'esbuild';
import { copyFileSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

export const alias = {
  '@annette/core': pathOf('../../core/src/index.ts'),
  '@annette/core/internal': pathOf('../../core/src/internal.ts'),
  '@annette/compile': pathOf('../src/index.ts'),
};

/** Builds entries into `dist` of a new folder, since Node cannot start a process or a thread from TypeScript. */
export async function buildForNode(entries) {
  const folder = mkdtempSync(join(tmpdir(), 'inet-test-'));
  copyFileSync(pathOf('../package.json'), join(folder, 'package.json'));
  const entryPoints = Object.entries(entries).map(([out, path]) => ({ out, in: pathOf(`../src/${path}`) }));
  await build({
    entryPoints,
    outdir: join(folder, 'dist'),
    bundle: true,
    format: 'esm',
    platform: 'node',
    alias,
  });
  return folder;
}
