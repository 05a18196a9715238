/**
 * Compiles every `ts` and `tsx` block of the manual against the built packages, and runs it in a process of its own.
 * After the language, `dom` asks for a document, and `no-run` marks a block that needs a server or a bundler.
 */
import { transformSync } from 'esbuild';
import { execFile } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { packages, root, text } from './packages.ts';

const scratch = `${root}test/.blocks`;
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(`${root}docs`)
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
  ...packages.map(({ folder }) => `packages/${folder}/README.md`),
  ...readdirSync(`${root}examples`)
    .map((folder) => `examples/${folder}/README.md`)
    .filter((page) => existsSync(root + page)),
];

const blocks = pages.flatMap((page) =>
  [...text(page).matchAll(/^```(tsx?)\b(.*)\n([^]*?)^```$/gm)].map(
    ({ 1: language, 2: flags, 3: code, index }) => {
      const line = text(page).slice(0, index).split('\n').length;
      return {
        where: `${page}:${line}`,
        file: `${scratch}/${page.replace(/\W/g, '-')}-${line}.${language}`,
        language,
        flags,
        code,
      };
    },
  ),
);

beforeAll(() => {
  rmSync(scratch, { recursive: true, force: true });
  mkdirSync(scratch);
  for (const { file, code } of blocks) writeFileSync(file, `${code}\nexport {};\n`);
  writeFileSync(
    `${scratch}/dom.js`,
    `import { GlobalRegistrator } from '@happy-dom/global-registrator';
     GlobalRegistrator.register({ url: 'http://localhost/' });
     document.body.innerHTML = '<div id="app"></div>';`,
  );
  return () => rmSync(scratch, { recursive: true });
});

test('every block compiles', () => {
  const program = ts.createProgram(
    blocks.map(({ file }) => file),
    {
      strict: true,
      skipLibCheck: true,
      module: ts.ModuleKind.NodeNext,
      target: ts.ScriptTarget.ES2023,
      jsx: ts.JsxEmit.ReactJSX,
      types: ['node'],
      typeRoots: [`${root}node_modules/@types`],
    },
  );
  const faults = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(blocks.length).toBeGreaterThan(30);
  expect(faults).toEqual([]);
}, 180_000);

test.concurrent.for(blocks.filter(({ flags }) => !flags.includes('no-run')))(
  '$where runs',
  async ({ file, language, flags, code }, { expect }) => {
    writeFileSync(
      `${file}.js`,
      transformSync(code, { loader: language, jsx: 'automatic', target: 'node20' }).code,
    );
    const args = [...(flags.includes('dom') ? ['--import', './dom.js'] : []), `${file}.js`];
    await expect(
      promisify(execFile)(process.execPath, args, { cwd: scratch, timeout: 50_000 }),
    ).resolves.toBeDefined();
  },
);

test('every relative link leads to a file', () => {
  const broken = [...pages, 'docs/llms.txt'].flatMap((page) =>
    [
      ...text(page)
        .replace(/^```[^]*?^```$/gm, '')
        .replace(/`[^`\n]*`/g, '')
        .matchAll(/\]\((?!https?:|#)([^)#]+)/g),
    ]
      .filter(([, target]) => !existsSync(join(root, dirname(page), target)))
      .map(([, target]) => `${page}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test('llms.txt lists every page', () => {
  const missing = pages.filter(
    (page) => page.startsWith('docs/') && !text('docs/llms.txt').includes(`](${page.slice(5)})`),
  );
  expect(missing).toEqual([]);
});

test('errors.md lists every code that the source throws', () => {
  const codes = packages.flatMap(({ folder }) =>
    readdirSync(`${root}packages/${folder}/src`, { recursive: true })
      .filter((file) => /\.tsx?$/.test(file) && !file.includes('.test'))
      .flatMap((file) =>
        [
          ...text(`packages/${folder}/src/${file}`).matchAll(
            /(?:\bfail|new AnnetteError)\(\s*'([a-z]+(?:-[a-z]+)*)',/g,
          ),
        ].map(([, code]) => code),
      ),
  );
  expect(codes).toContain('rule-failed');
  expect([...new Set(codes)].filter((code) => !text('docs/errors.md').includes(`\`${code}\``))).toEqual([]);
});
