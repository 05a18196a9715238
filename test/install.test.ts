/** What a user gets: the packed tarballs, checked and installed in empty folders outside the checkout. */
import { execFile, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { packages, root, text } from './packages.ts';

vi.setConfig({ testTimeout: 600_000 });

const scratch = mkdtempSync(join(tmpdir(), 'annette-install-'));
const bin = (name) => `${root}node_modules/.bin/${name}`;
const tarball = ({ name, version }) =>
  `${scratch}/tarballs/${name.replace('@', '').replace('/', '-')}-${version}.tgz`;
// The settings that `npm test` exports describe this checkout, and must not reach an install elsewhere.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([key]) => !/^npm_(package|lifecycle|config_local_prefix|command)/i.test(key),
  ),
);
// What has been built here need not be built again.
env.TURBO_CACHE_DIR = `${root}.turbo/cache`;

async function run(cwd, command, ...args) {
  try {
    return await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

function emptyProject(name) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

const net = `
  const counter = Agent('Counter', 0), add = Agent('Add', 2);
  const net = Network('app', [], [ActionRule(counter.ports.main, add.ports.main, (a, b) => { a.value += b.value; })]);
  const history = net.registerPlugin(undoRedo());
  net.connectPorts(counter.ports.main, add.ports.main);
  net.reduce();
  const after: number = counter.value;
  history.undo();
  console.log(after, counter.value);`;

/** Compiles and runs one program as an ES module and as CommonJS. */
async function expectNetRuns(folder, core, history) {
  const source = `import { ActionRule, Agent, Network } from '${core}';\nimport { undoRedo } from '${history}';${net}`;
  for (const file of ['net.mts', 'net.cts']) writeFileSync(join(folder, file), source);
  await run(
    folder,
    bin('tsc'),
    '--strict',
    '--skipLibCheck',
    '--module',
    'node16',
    '--target',
    'es2022',
    'net.mts',
    'net.cts',
  );
  for (const file of ['net.mjs', 'net.cjs'])
    expect((await run(folder, 'node', file)).stdout.replace(/\D\[\d+m/g, '')).toBe('2 0\n');
}

/** Starts a program that runs until the test ends, and returns a function that gives its output so far. */
function launch(cwd, args, settings) {
  const child = spawn(process.execPath, args, { cwd, env: { ...env, ...settings } });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (data) => (output += data));
  onTestFinished(() => void child.kill());
  return () => output;
}

/** Runs the README's first example twice against a server. The second must get what the first has added. */
async function expectExampleRuns(folder, command) {
  const server = launch(folder, [command], { PORT: '0' });
  const shows = (output, pattern) => expect.poll(output, { timeout: 60_000 }).toMatch(pattern);
  await shows(server, /token: '.*'/);
  const [, url, token] = /url: '(.*?)'.*token: '(.*?)'/.exec(server());
  const example = /```ts.*\n([^]*?)```/
    .exec(text('README.md'))[1]
    .replace(/ws:[^']*/, url)
    .replace(/(token = ')[^']*/, `$1${token}`);
  writeFileSync(join(folder, 'example.mjs'), example);
  await shows(launch(folder, ['example.mjs']), /^tea\ntea, milk\ntea, milk, eggs\ntea, milk$/m);
  await shows(launch(folder, ['example.mjs']), /^tea, milk, milk$/m);
}

beforeAll(() => run(root, 'node', 'tooling/pack.js', `${scratch}/tarballs`));
afterAll(() => rmSync(scratch, { recursive: true }));

test.each(packages)('the tarball of $name passes publint and Are the Types Wrong', async (manifest) => {
  await expect(run(scratch, bin('publint'), 'run', tarball(manifest), '--strict')).resolves.toBeDefined();
  await expect(run(scratch, bin('attw'), tarball(manifest), '--no-definitely-typed')).resolves.toBeDefined();
});

describe.each([
  ['npm', 'npm', 'install'],
  ['pnpm', bin('pnpm'), 'add'],
])('installed by %s', (name, command, verb) => {
  let folder;
  beforeAll(async () => {
    folder = emptyProject(name);
    await run(folder, command, verb, ...packages.map(tarball));
  }, 600_000);

  test('a net runs, with types, from the small packages and from annette', async () => {
    await expectNetRuns(folder, '@annette/core', '@annette/core/history');
    await expectNetRuns(folder, 'annette', 'annette');
  });

  test("the README's example runs, with the server's command", () =>
    expectExampleRuns(folder, 'node_modules/@annette/server/bin.js'));

  test('E2: every entry loads in both formats with the same names, and sets no global', async () => {
    const specifiers = packages.flatMap(({ entries }) => entries.map(({ specifier }) => specifier));
    writeFileSync(
      join(folder, 'load.mjs'),
      `
      import { createRequire } from 'node:module';
      const globals = new Set(Object.getOwnPropertyNames(globalThis));
      const differing = [];
      for (const specifier of ${JSON.stringify(specifiers)}) {
        const [esm, cjs] = [await import(specifier), createRequire(import.meta.url)(specifier)].map((each) => Object.keys(each).sort().join());
        if (esm !== cjs) differing.push(specifier);
      }
      // Yjs marks itself, to notice a second copy.
      const added = Object.getOwnPropertyNames(globalThis).filter((key) => !globals.has(key) && !key.includes('YJS'));
      console.log(JSON.stringify({ differing, added }));`,
    );
    expect(JSON.parse((await run(folder, 'node', 'load.mjs')).stdout)).toEqual({ differing: [], added: [] });
  });
});

test('two copies of core say so', async () => {
  const script = `
    const one = require('./dist/index.cjs');
    import('./dist/index.js').then((two) => {
      one.Network('one');
      try { two.Network('two').addAgent(one.Agent('A', 0)); } catch (error) { console.log(error.message); }
    });`;
  const { stdout, stderr } = await run(`${root}packages/core`, 'node', '--input-type=commonjs', '-e', script);
  expect(stdout).toMatch(/second copy of @annette\/core/);
  expect(stderr).toMatch(/Two copies of @annette\/core/);
});

describe('from a git repository of this tree', () => {
  const repository = join(scratch, 'repository');
  const git = (...args) =>
    run(repository, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args);

  beforeAll(async () => {
    cpSync(root, repository, {
      recursive: true,
      filter: (path) => !/[\\/](node_modules|dist|\.git|\.turbo|\.blocks|\.changeset[\\/].*\.md)$/.test(path),
    });
    await git('init', '-b', 'main');
    await git('add', '-A');
    await git('commit', '-m', 'tree');
  });

  test('pnpm installs core by URL, and builds it', async () => {
    const folder = emptyProject('git');
    const url = `git+file://${repository}#${(await git('rev-parse', 'HEAD')).stdout.trim()}&path:/packages/core`;
    await run(folder, bin('pnpm'), 'add', `--allow-build=@annette/core@${url}`, url);
    await expectNetRuns(folder, '@annette/core', '@annette/core/history');
  });

  test("npm installs annette by URL, and the README's example runs", async () => {
    const folder = emptyProject('git-npm');
    await run(folder, 'npm', 'install', `annette@git+file://${repository}`);
    await expectNetRuns(folder, 'annette', 'annette');
    await expectExampleRuns(folder, `${root}packages/server/bin.js`);
  });

  test.each(['core', 'zero'])('a patch to %s bumps that package alone', async (folder) => {
    await git('checkout', '.');
    writeFileSync(`${repository}/.changeset/one.md`, `---\n'@annette/${folder}': patch\n---\n\nA change.\n`);
    await run(repository, bin('changeset'), 'version');
    const bumped = readdirSync(`${repository}/packages`).filter(
      (each) =>
        JSON.parse(readFileSync(`${repository}/packages/${each}/package.json`, 'utf8')).version !==
        packages.find((manifest) => manifest.folder === each).version,
    );
    expect(bumped).toEqual([folder]);
  });
});
