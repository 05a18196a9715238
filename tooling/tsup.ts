import type { Options } from 'tsup';

/** The build of every package. Entries share chunks, so module state exists once in each format. */
export function library(entry: Record<string, string>, overrides: Options = {}): Options {
  return {
    entry,
    format: ['esm', 'cjs'],
    target: 'es2022',
    dts: true,
    splitting: true,
    clean: true,
    ...overrides,
  };
}
