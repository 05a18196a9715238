import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { mergeConfig, type ViteUserConfig } from 'vitest/config';

const packages = fileURLToPath(new URL('../packages/', import.meta.url));

/** Points each entry of each package at its source, so that tests run without a build. */
function sourceAliases(): { find: RegExp; replacement: string }[] {
  return readdirSync(packages).flatMap((folder) => {
    const manifest = `${packages}${folder}/package.json`;
    if (!existsSync(manifest)) return [];
    const { name, exports } = JSON.parse(readFileSync(manifest, 'utf8')) as { name: string; exports: object };
    return Object.keys(exports).flatMap((entry) => {
      const stem = `${packages}${folder}/src${entry.slice(1)}`;
      const source = [`${stem}.ts`, `${stem}/index.ts`].find((file) => existsSync(file));
      return source ? [{ find: new RegExp(`^${name}${entry.slice(1)}$`), replacement: source }] : [];
    });
  });
}

/** The test set-up of every workspace. */
export function project(overrides: ViteUserConfig = {}): ViteUserConfig {
  return mergeConfig(
    {
      resolve: { alias: sourceAliases() },
      test: { execArgv: ['--expose-gc'], testTimeout: 60_000, hookTimeout: 120_000 },
    },
    overrides,
  );
}

/** Runs `*.test-d.ts` files through the compiler. */
export const typeTests = { enabled: true, tsconfig: './tsconfig.test.json' };
