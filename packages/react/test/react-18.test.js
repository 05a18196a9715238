/** Runs the tests of `src` again on React 18. */
import Module from 'node:module';
import { afterAll, describe, expect, test, vi } from 'vitest';

// react-dom 18 asks Node for "react" and "react-dom", and would be given 19.
const require = Module.createRequire(import.meta.url);
const names = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'react-dom/server'];
const paths = new Map(names.map((name) => [name, require.resolve(name.replace(/^[^/]+/, '$&-18'))]));
const resolve = Module._resolveFilename;
Module._resolveFilename = (name, ...rest) => paths.get(name) ?? resolve.call(Module, name, ...rest);
afterAll(() => void (Module._resolveFilename = resolve));
for (const [name, path] of paths) vi.doMock(name, () => ({ ...require(path) }));

test('this file runs React 18', async () => {
  expect((await import('react')).version).toMatch(/^18\./);
  expect((await import('react-dom')).version).toMatch(/^18\./);
});

for (const [file, load] of Object.entries(import.meta.glob('../src/*.test.tsx'))) {
  describe(`React 18: ${file}`, async () => void (await load()));
}
