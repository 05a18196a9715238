import { readFileSync } from 'node:fs';
import type { Options } from 'tsup';

/** Has each entry of a package that builds on core refuse a core with another contract. */
function checkingCore(): NonNullable<Options['esbuildPlugins']>[number] {
  const { name, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8')) as {
    name: string;
    peerDependencies?: Record<string, string>;
  };
  return {
    name: 'check-core',
    setup(build) {
      if (!peerDependencies?.['@annette/core']) return;
      const contract = /CONTRACT = (\d+)/.exec(readFileSync('../core/src/contract/version.ts', 'utf8'))![1]!;
      const check = `\nimport { checkCore } from '@annette/core/internal';\ncheckCore('${name}', ${contract});\n`;
      build.onLoad({ filter: /[\\/]src[\\/](\w+[\\/])?index\.ts$/ }, ({ path }) => ({
        contents: readFileSync(path, 'utf8') + check,
        loader: 'ts',
      }));
    },
  };
}

/** The build of every package. Entries share chunks, so module state exists once in each format. */
export function library(entry: Record<string, string>, overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    splitting: true,
    clean: true,
    esbuildPlugins: [checkingCore()],
    // A chunk that is imported for no name is loaded by another anyway, and esbuild would warn our users of it.
    plugins: [
      {
        name: 'no-bare-chunks',
        renderChunk: (code) => ({ code: code.replace(/^import "\.\/chunk-\w+\.js";\n/gm, '') }),
      },
    ],
    ...overrides,
  };
}
