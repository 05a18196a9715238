import { relative, resolve } from 'node:path';
import type { Options } from 'tsup';
import { library } from '../../tooling/tsup.ts';

const subpaths = ['jotai/utils', 'jotai/vanilla', 'jotai/vanilla/utils', 'jotai/react', 'jotai/react/utils'];

/** Entries import each other by name. Shared chunks would lose `'use client'`, and copies would have state of their own. */
const byName: NonNullable<Options['esbuildPlugins']>[number] = {
  name: 'entries-by-name',
  setup(build) {
    build.onResolve({ filter: /^\..*\.ts$/ }, ({ kind, path, resolveDir }) => {
      const subpath = relative('src', resolve(resolveDir, path)).replaceAll('\\', '/').slice(0, -3);
      return kind !== 'entry-point' && subpaths.includes(subpath)
        ? { path: `annette/${subpath}`, external: true }
        : undefined;
    });
  },
};

export default library(
  {
    index: 'src/index.ts',
    jotai: 'src/jotai/index.ts',
    ...Object.fromEntries(subpaths.map((subpath) => [subpath, `src/${subpath}.ts`])),
  },
  { splitting: false, esbuildPlugins: [byName] },
);
