import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { onTestFinished } from 'vitest';

const from = (path) => fileURLToPath(new URL(path, import.meta.url));

/** For esbuild: the sources, so that tests need no build. */
export const alias = {
  '@annette/core': from('../../core/src/index.ts'),
  '@annette/core/internal': from('../../core/src/internal.ts'),
  '@annette/core/history': from('../../core/src/history/index.ts'),
  '@annette/serialize': from('../src/index.ts'),
  '@annette/serialize/storage': from('../src/storage/index.ts'),
  '@annette/serialize/file': from('../src/file.ts'),
};

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'annette-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Bundles source text into a file that another process can run. */
export async function program(contents) {
  const outfile = join(scratch(), 'program.mjs');
  await build({
    stdin: { contents, resolveDir: from('.') },
    bundle: true,
    format: 'esm',
    platform: 'node',
    alias,
    outfile,
  });
  return outfile;
}
