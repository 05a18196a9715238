import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import * as contract from '../src/internal.ts';

/** Lowest first. Folders in one layer may import each other, and those in one row but apart may not. */
const ROWS = [
  [['.', 'common']],
  [['signals']],
  [['journal']],
  [['atoms'], ['values']],
  [['net', 'rules', 'plugins', 'contexts']],
  [['history']],
  [['contract']],
];

const source = new URL('../src/', import.meta.url);
const files = readdirSync(source, { recursive: true })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file) && !['index.ts', 'internal.ts'].includes(file));

function layerOf(file) {
  for (const [row, layers] of ROWS.entries())
    for (const layer of layers) if (layer.includes(posix.dirname(file))) return { row, layer };
  throw new Error(`${file} is in no layer`);
}

test('imports point down, types included', () => {
  const imports = files.flatMap((file) =>
    ts
      .preProcessFile(readFileSync(new URL(file, source), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => [file, posix.join(posix.dirname(file), fileName)]),
  );
  const upward = imports.filter(([from, to]) => {
    if (!files.includes(to)) return true;
    const [a, b] = [layerOf(from), layerOf(to)];
    return a.layer !== b.layer && a.row <= b.row;
  });
  expect(imports.length).toBeGreaterThan(300);
  expect(upward).toEqual([]);
});

test('the contract is small, and the manual describes all of it', () => {
  const manual = readFileSync(new URL('../../../docs/architecture.md', import.meta.url), 'utf8');
  expect(Object.keys(contract).length).toBeLessThanOrEqual(40);
  expect(Object.keys(contract).filter((name) => !manual.includes(`\`${name}\``))).toEqual([]);
});
