import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { packages, root, text } from './packages.ts';

const ours = (names) => names.filter((name) => /^(@annette\/|annette$)/.test(name));
/** The server stores updates that it cannot read, and so needs no core. */
const isApart = (name) => name === '@annette/core' || name === '@annette/server';

describe.each(packages.filter(({ name }) => name !== 'annette'))(
  '$name',
  ({ folder, name, dependencies, optionalDependencies, peerDependencies, sideEffects }) => {
    test('depends on core, as a peer, and on no other package of ours', () => {
      expect(ours(Object.keys({ ...dependencies, ...optionalDependencies }))).toEqual([]);
      expect(ours(Object.keys({ ...peerDependencies }))).toEqual(isApart(name) ? [] : ['@annette/core']);
    });

    test.skipIf(isApart(name))('accepts one minor version of core', () => {
      const { version } = packages.find((each) => each.name === '@annette/core');
      expect(peerDependencies['@annette/core']).toBe(`~${version.replace(/\d+$/, '0')}`);
    });

    test('imports no other package of ours, by name or by path', () => {
      const source = pathToFileURL(`${root}packages/${folder}/src/`);
      const files = readdirSync(source, { recursive: true }).filter(
        (file) => /\.tsx?$/.test(file) && !/\.test/.test(file),
      );
      const strays = files.flatMap((file) =>
        ts
          .preProcessFile(readFileSync(new URL(file, source), 'utf8'))
          .importedFiles.map(({ fileName }) => fileName)
          .filter((target) =>
            target.startsWith('.')
              ? !new URL(target, new URL(file, source)).href.startsWith(source.href)
              : ours([target]).length && !/^@annette\/core(\/|$)/.test(target),
          ),
      );
      expect(files).not.toEqual([]);
      expect(strays).toEqual([]);
    });

    test('declares that importing it has no side effect', () => {
      expect(sideEffects).toBe(false);
    });
  },
);

test('set-up fetches the pnpm that the workspace pins', () => {
  const { packageManager, scripts, devDependencies } = JSON.parse(text('package.json'));
  expect(scripts.setup).toContain(` ${packageManager} `);
  expect(`pnpm@${devDependencies.pnpm}`).toBe(packageManager);
});

test('the lockfile names no registry host', () => {
  expect(text('pnpm-lock.yaml')).not.toMatch(/tarball:/);
});

test('the root, which npm installs from git, has the entries of annette and all that it depends on', () => {
  const [own, annette] = ['package.json', 'packages/annette/package.json'].map((file) =>
    JSON.parse(text(file)),
  );
  const gathered = packages.filter(({ name }) => name === 'annette' || name in annette.dependencies);
  const needed = gathered
    .flatMap(({ dependencies = {} }) => Object.entries(dependencies))
    .filter(([name]) => !ours([name]).length);
  expect(own.dependencies).toEqual(Object.fromEntries(needed));
  expect(JSON.stringify(own.exports)).toBe(
    JSON.stringify(annette.exports).replaceAll('./dist/', './dist/annette/'),
  );
});
