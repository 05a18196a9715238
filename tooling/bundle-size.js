import { build } from 'esbuild';
import { gzipSync } from 'node:zlib';

/** The bytes of a module with all that it imports, minified and gzipped. */
export async function bundleSize(contents, resolveDir, external = []) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    external,
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
