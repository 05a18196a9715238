import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const source = fileURLToPath(new URL('../src', import.meta.url));
const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32"><path fill="#4650d8" d="M1 5v22l13-11zM31 5v22L18 16z"/></svg>`;

function page(title, folder) {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Annette</title>
<link rel="icon" href="/icon.svg">
<link rel="stylesheet" href="/${folder}/style.css">
<script type="module" src="/${folder}/main.js"></script>
</html>`;
}

/** Builds the whole site in memory, and returns its files by path. */
export async function bundle(syncServer) {
  const { outputFiles } = await build({
    absWorkingDir: source,
    entryPoints: ['nets/main.tsx', 'nets/style.css', 'nets/worker.ts', 'board/main.tsx', 'board/style.css'],
    outdir: source,
    write: false,
    bundle: true,
    splitting: true,
    format: 'esm',
    loader: { '.in': 'text' },
    define: { SYNC_SERVER: JSON.stringify(syncServer) },
  });
  const built = outputFiles.map(({ path, contents }) => [
    `/${relative(source, path).replaceAll('\\', '/')}`,
    { type: path.endsWith('.css') ? 'text/css' : 'text/javascript', body: contents },
  ]);
  return new Map([
    ['/', { type: 'text/html', body: page('Nets', 'nets') }],
    ['/board', { type: 'text/html', body: page('Board', 'board') }],
    ['/icon.svg', { type: 'image/svg+xml', body: ICON }],
    ...built,
  ]);
}
