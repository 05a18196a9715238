import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = fileURLToPath(new URL('../src', import.meta.url));
const PAGE = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Node editor · Annette</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<script type="module" src="/main.js"></script>
<div id="app"></div>
</html>`;

/** Builds the site in memory, and returns its files by path. */
export async function bundle(syncServer) {
  const { outputFiles } = await build({
    absWorkingDir: source,
    entryPoints: ['main.tsx', 'style.css'],
    outdir: source,
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    define: { SYNC_SERVER: JSON.stringify(syncServer), 'process.env.NODE_ENV': '"production"' },
  });
  const built = outputFiles.map(({ path, contents }) => [
    `/${basename(path)}`,
    { type: path.endsWith('.css') ? 'text/css' : 'text/javascript', body: contents },
  ]);
  return new Map([['/', { type: 'text/html', body: PAGE }], ...built]);
}
