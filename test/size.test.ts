import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { sizeOf, usualImports } from '../tooling/usual-imports.js';
import { packages, root } from './packages.ts';

test.each(usualImports)('$from: $names is within $budget bytes', async (usual) => {
  expect(await sizeOf(usual)).toBeLessThanOrEqual(usual.budget);
});

test('every package has a budget', () => {
  expect(
    // The server is never bundled for a browser.
    packages
      .map(({ name }) => name)
      .filter((name) => name !== '@annette/server')
      .filter((name) => !usualImports.some(({ from }) => from === name)),
  ).toEqual([]);
});

test.each(['Agent, Network, ActionRule', 'signal, computed, effect'])(
  '%s bring the same code from annette as from core',
  async (names) => {
    const [umbrella, core] = await Promise.all(
      ['annette', '@annette/core'].map(async (from) => {
        const stdin = { contents: `export { ${names} } from '${from}'`, resolveDir: `${root}test` };
        const { metafile } = await build({
          stdin,
          bundle: true,
          minify: true,
          format: 'esm',
          write: false,
          metafile: true,
        });
        const [{ inputs, bytes }] = Object.values(metafile.outputs);
        return {
          bytes,
          files: Object.keys(inputs)
            .filter((file) => inputs[file].bytesInOutput)
            .sort(),
        };
      }),
    );
    expect(umbrella.files).toEqual(core.files);
    // The minifier may hand out its short names in another order.
    expect(umbrella.bytes / core.bytes).toBeCloseTo(1, 2);
  },
);
