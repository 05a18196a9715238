import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { Agent, Network } from '@annette/core';
import { expect, test, vi } from 'vitest';
import { program, scratch } from '../test/program.ts';
import { fileStorage } from './file.ts';
import { persist } from './storage/index.ts';

function launch(folder) {
  const agent = Agent('State', { n: 0, text: '' });
  const network = Network('app', [agent]);
  return {
    state: agent.value,
    network,
    ...network.registerPlugin(persist({ key: 'app', storage: fileStorage(folder), onError() {} })),
  };
}

test('each key has its own file inside the directory', () => {
  const folder = join(scratch(), 'new', 'folder');
  const storage = fileStorage(folder);
  const keys = ['app', 'App', '../up', '.', 'a/b', 'é'];
  for (const key of keys) storage.setItem(key, key);
  expect([keys.map(storage.getItem), fs.readdirSync(folder).length]).toEqual([keys, keys.length]);
  storage.removeItem('app');
  storage.removeItem('app');
  expect([storage.getItem('app'), storage.getItem('App')]).toEqual([null, 'App']);
});

test('a write keeps permissions and links, and clears away an abandoned temporary file', () => {
  const folder = scratch();
  const [real, left] = [join(folder, 'real'), join(folder, `k.json.${crypto.randomUUID()}.tmp`)];
  fs.writeFileSync(real, 'old', { mode: 0o600 });
  fs.symlinkSync(real, join(folder, 'k.json'));
  fs.writeFileSync(left, '');
  fs.utimesSync(left, 0, 0);
  fileStorage(folder).setItem('k', 'new');
  expect([fs.readFileSync(real, 'utf8'), fs.statSync(real).mode & 0o777]).toEqual(['new', 0o600]);
  expect(fs.readdirSync(folder).sort()).toEqual(['k.json', 'real']);
});

test('an edit by hand is followed, even saved as UTF-16', async () => {
  const folder = scratch();
  const { state, flush, network } = launch(folder);
  state.text = 'before';
  await flush();
  const file = join(folder, 'app.json');
  fs.writeFileSync(file, `\ufeff${fs.readFileSync(file, 'utf8').replace('before', 'après')}\r\n`, 'utf16le');
  await vi.waitFor(() => expect(state.text).toBe('après'), 20_000);
  network.dispose();
});

test('a file whose keys a formatter has sorted opens with its log, and another encoding is named', async () => {
  const folder = scratch();
  const { state, flush, network } = launch(folder);
  await ((state.text = 'é'.repeat(20_000)), flush());
  await (state.n++, flush());
  network.dispose();
  const file = join(folder, 'app.json');
  const sorted = (_, value) =>
    value?.constructor === Object
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  const text = JSON.stringify(JSON.parse(fs.readFileSync(file, 'utf8')), sorted);
  const open = (encoding) => {
    fs.writeFileSync(file, text, encoding);
    const app = launch(folder);
    app.network.dispose();
    return app.error.value?.message ?? app.state.n;
  };
  expect([open('utf8'), open('latin1')]).toEqual([1, expect.stringContaining('neither UTF-8 nor UTF-16')]);
});

test('killing a process at any point of a write leaves the old state or the new', async () => {
  // The process kills itself at its nth call to the disk, since a signal from outside may always come between writes.
  const file = await program(`
    import fs from 'node:fs';
    import { syncBuiltinESMExports } from 'node:module';
    import { Agent, Network } from '@annette/core';
    import { fileStorage } from '@annette/serialize/file';
    import { persist } from '@annette/serialize/storage';
    const agent = Agent('State', { n: 0, text: '' });
    const { flush } = Network('app', [agent]).registerPlugin(persist({ key: 'app', storage: fileStorage(process.argv[2]) }));
    const save = () => {
      agent.value = { n: agent.value.n + 1, text: String((agent.value.n + 1) % 10).repeat(1e5) };
      return flush();
    };
    await save();
    let calls = Number(process.argv[3]);
    for (const name of ['writeFileSync', 'fsyncSync', 'renameSync', 'rmSync']) {
      const real = fs[name];
      fs[name] = (...args) => {
        if (calls--) return real(...args);
        if (typeof args[0] === 'number' && args[1]) real(args[0], args[1].slice(0, args[1].length / 2));
        process.kill(process.pid, 'SIGKILL');
      };
    }
    syncBuiltinESMExports();
    for (;;) await save();`);
  const folder = scratch();
  let before = 0;
  for (let calls = 0; calls < 10; calls++) {
    await once(spawn(process.execPath, [file, folder, calls], { stdio: 'inherit' }), 'exit');
    const { state, status, network } = launch(folder);
    expect([status.value, state.n > before, state.text === String(state.n % 10).repeat(1e5)]).toEqual([
      'saved',
      true,
      true,
    ]);
    before = state.n;
    network.dispose();
  }
  expect(fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'))).not.toEqual([]);
});

const appender = (body) =>
  program(`
    import { Agent, Network } from '@annette/core';
    import { fileStorage } from '@annette/serialize/file';
    import { persist } from '@annette/serialize/storage';
    const [folder, length, name] = process.argv.slice(2);
    const agent = Agent('State', { items: [], text: 'x'.repeat(length) });
    const { flush } = Network('app', [agent]).registerPlugin(persist({ key: 'app', storage: fileStorage(folder), debounce: 60000 }));
    ${body}`);
const runs = (...args) => once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');

function itemsIn(folder) {
  const { state, network } = launch(folder);
  network.dispose();
  return state.items;
}

test.each(['0', '20000'])(
  'three processes that push together keep every item, beside %s characters',
  async (length) => {
    const file = await appender(
      'for (let n = 0; n < 20; n++) await (agent.value.items.push(name + n), flush());',
    );
    const folder = scratch();
    await Promise.all(['a', 'b', 'c'].map((name) => runs(file, folder, length, name)));
    expect([itemsIn(folder).length, new Set(itemsIn(folder)).size]).toEqual([60, 60]);
  },
);

test('writes before process.exit() and in an exit handler are kept', async () => {
  const file = await appender(`
    process.on('exit', () => agent.value.items.push('in the handler'));
    agent.value.items.push('before');
    process.exit();`);
  const folder = scratch();
  await runs(file, folder, '0');
  expect(itemsIn(folder)).toEqual(['before', 'in the handler']);
});
