import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { main } from '../src/cli/commands.ts';
import { compile } from '../src/index.ts';
import { buildForNode } from './bundle.ts';

let folder;
beforeAll(async () => void (folder = await buildForNode({ inet: 'cli/inet.ts' })));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

function inet(...args) {
  const result = { out: '', err: '' };
  const out = (text) => (result.out += text);
  const err = (text) => (result.err += text);
  const code = main(args, { out, err, interactive: false, version: () => '' });
  return { ...result, code };
}

const SUM = 'const N = 2;\nf(r) >< (int n) => r << Add(n, 1);\nr << f(N);\nr;\n';

test('as a process: standard input, output, the version and exit codes', () => {
  const start = (input, ...args) =>
    spawnSync(process.execPath, [join(folder, 'dist/inet.js'), ...args], { input, encoding: 'utf8' });
  expect(start(SUM, 'run', '-')).toMatchObject({ status: 0, stdout: '3\n', stderr: '' });
  expect(start('x ~', 'check', '-')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^stdin:1:4: /),
  });
  expect(start('', '--version').stdout).toMatch(/^\d+\.\d+\.\d+/);
});

test('run takes constants, and reports apart from the output', () => {
  const path = file('sum.in', SUM);
  expect(inet('run', path, '-d', 'N=-5', '--stats', '--engine', 'js')).toEqual({
    code: 0,
    out: '-4\n',
    err: expect.stringMatching(/^3 interactions in /),
  });
  expect(inet('run', path, '--trace').err).toBe(
    `1  f(r) >< 2  (${path}:2)\n2  Add(r,2) >< 1\n3  _Add(r,1) >< 2\n`,
  );
});

test('--stats counts each rule, and its waits', () => {
  const path = file('wait.in', 'plus(r, int a) >< (int b) => r ~ a + b;\nplus(r, x) ~ 1; x << Add(1, 2);');
  expect(inet('run', path, '--stats').err.split('\n').slice(1)).toEqual([
    expect.stringMatching(/^[\d.]+ s outside the kernel, with 0 pairs interpreted$/),
    `  1  plus >< int  (${path}:1), after 1 wait`,
    '  1  Add >< int',
    '  1  _Add >< int',
    '',
  ]);
});

test('a doubtful copy is a warning, or with --strict an error', () => {
  const path = file(
    'tower.in',
    'Dup(Dup(f, g), h) ~ ((r, x), Dup((r, m), (m, x))), f ~ ((n, h), g), n ~ ((out, 0), (s, y)), Add(s, 1) ~ y; out;',
  );
  expect(inet('run', path)).toEqual({
    code: 0,
    out: '16\n',
    err: expect.stringMatching(/^Warning: .*Two Dups/),
  });
  expect(inet('run', path, '--strict')).toMatchObject({ code: 1, out: '' });
});

test('--weak runs an endless net', () => {
  const path = file('ones.in', 'ones(r) >< Z => r ~ 1:w, ones(w) ~ Z; ones(r) ~ Z; r;');
  expect(inet('run', path, '--weak').out).toBe('[1,<a1>...\n');
});

test('check warns of slips, and run of those with constants', () => {
  const path = file('slip.in', 'const SIZE = 1; f(r) >< A => f(r) ~ B; x ~ SIZE; x;');
  expect(inet('check', path)).toMatchObject({
    code: 0,
    err: expect.stringMatching(/f >< B[^]*1 warning\n$/),
  });
  expect(inet('run', path).err).toBe('');
  expect(inet('run', path, '-d', 'SIEZ=2').err).toMatch(/^Warning: .*Did you mean SIZE/);
});

test('a result too large for JavaScript is counted in place, or refused', () => {
  const input =
    'unary(r) >< (int n) | n => r ~ S(w), unary(w) ~ n - 1 | _ => r ~ Z; unary(x) ~ 3000000; prnat x; x;';
  const args = ['--max-old-space-size=100', join(folder, 'dist/inet.js'), 'run', '-'];
  expect(spawnSync(process.execPath, args, { input, encoding: 'utf8' })).toMatchObject({
    status: 3,
    stdout: '3000000\n',
    stderr: expect.stringMatching(/too large for the memory/),
  });
});

test('a limit gives code 3, after what was printed', () => {
  const path = file('grow.in', 'g(r) >< Z => r ~ S(w), g(w) ~ Z; x ~ 1; x; g(r) ~ Z;');
  expect(inet('run', path, '--limit', '1e3')).toMatchObject({
    code: 3,
    out: '1\n',
    err: expect.stringMatching(/1,000 interactions/),
  });
  expect(inet('run', path, '--heap', '1').err).toMatch(/heap of 1 MiB/);
});

test('a long run reports progress', () => {
  const path = file('loop.in', 'A >< B => A ~ B; A ~ B;');
  const err = (text) => {
    if (/interactions in/.test(text)) throw new Error(text);
  };
  const terminal = { out() {}, err, interactive: false, version: () => '' };
  expect(() => main(['run', path, '--progress'], terminal)).toThrow(/million a second/);
  expect(() => main(['run', path], { ...terminal, interactive: true })).toThrow(/^\r/);
});

test('check runs nothing', () => {
  expect(inet('check', file('later.in', 'x ~ 1; x; y << Div(1, 0);'))).toMatchObject({ code: 0, out: '' });
});

test('use reads each file once, beside the one that asks, and errors name it', () => {
  mkdirSync(join(folder, 'lib'));
  file('lib/a.in', 'use "b.in"; use "../main.in";');
  file('lib/b.in', Buffer.from('\uFEFFf(r) >< Z => r ~ 1;\r\n', 'utf16le'));
  const path = file('main.in', 'use "lib/a.in"; use "lib/b.in"; f(r) ~ Z; r;');
  expect(inet('run', path).out).toBe('1\n');
  expect(inet('check', file('twice.in', 'use "lib/b.in";\nf(r) >< Z => r ~ 2;')).err).toMatch(
    /twice.in:2:1: .* line 1 of .*b\.in/,
  );
  expect(inet('check', file('lost.in', 'use "none.in";')).err).toMatch(
    /lost.in:1:1: Cannot read .*none.in: there is no such/,
  );
});

test('build writes a module and its types, and never over a file that it did not write', async () => {
  const path = file('built.in', SUM);
  expect([inet('build', path).code, inet('build', path, '-d', 'N=9').code]).toEqual([0, 0]);
  expect(compile((await import(join(folder, 'built.js'))).default).run().output).toEqual(['10']);
  expect(readFileSync(join(folder, 'built.d.ts'), 'utf8')).toMatch(/Program/);
  const mine = file('built.js', 'mine');
  expect([inet('build', path).code, inet('build', path, '-o', path).code]).toEqual([2, 2]);
  expect([readFileSync(mine, 'utf8'), readFileSync(path, 'utf8')]).toEqual(['mine', SUM]);
});

test.each([
  [/Name a command/, []],
  [/no command "walk"/, ['walk', 'a.in']],
  [/needs a file/, ['run']],
  [/one file/, ['run', 'a.in', 'b.in']],
  [/'-w'/, ['run', 'a.in', '-w']],
  [/not an option of "inet check"/, ['check', 'a.in', '--stats']],
  [/--limit needs/, ['run', 'a.in', '--limit', 'many']],
  [/--heap needs/, ['run', 'a.in', '--heap', '0']],
  [/--define needs/, ['run', 'a.in', '-d', 'n']],
  [/no such file/, ['run', 'missing.in']],
  [/is a folder/, ['run', '.']],
])('wrong usage gives code 2: %s', (message, args) => {
  expect(inet(...args)).toEqual({ code: 2, out: '', err: expect.stringMatching(message) });
});

test('--help', () => {
  expect(inet('run', '--help')).toEqual({ code: 0, out: expect.stringMatching(/^Usage: inet/), err: '' });
});
