import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { findProgram, lacks } from '../../../tooling/browser.ts';
import { connect, freePort, launch, scratch, start, until } from './harness.ts';

const main = fileURLToPath(new URL('../node_modules/.cache/main.mjs', import.meta.url));
const redis = findProgram('redis-server');
/** Debian keeps the server's programs off the PATH. */
const debian = '/usr/lib/postgresql';
const initdb =
  findProgram('initdb') ??
  (existsSync(debian)
    ? readdirSync(debian)
        .map((version) => join(debian, version, 'bin/initdb'))
        .find(existsSync)
    : undefined);

beforeAll(() =>
  build({
    entryPoints: [fileURLToPath(new URL('../src/main.ts', import.meta.url))],
    outfile: main,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  }),
);

async function server(settings, ready = /Listening on (\S+:(\d+))\n/) {
  const env = { PORT: '0', SYNC_TOKEN: 'write', ...settings };
  const { match, kill } = await launch(process.execPath, [main], { env, cwd: scratch() }, ready);
  return { url: match[1], port: match[2], match, kill };
}

/** Edits until told to stop, and returns how many edits it made. */
function keepEditing({ value }, name) {
  let count = 0;
  const timer = setInterval(() => (value.cards.push(`${name}${count++}`), value.likes++), 5);
  return () => (clearInterval(timer), count);
}

test('with no settings it makes a token, listens on loopback, and ends cleanly', async () => {
  const { url, match, kill } = await server(
    { SYNC_TOKEN: '' },
    /Listening on (ws:\/\/127\.0\.0\.1:(\d+))\n.* is (\S+)\n/,
  );
  await connect(url, match[3]).saved();
  expect(await kill('SIGTERM')).toEqual([0, null]);
  await expect(server({ PORT: 'eighty' })).rejects.toThrow('PORT must be a number');
});

test('kill -9 during edits loses nothing: not what was acknowledged, nor what was on its way', async () => {
  const DATABASE_URL = join(scratch(), 'sync.sqlite');
  const first = await server({ DATABASE_URL });
  const [stayer, leaver, witness] = [1, 2, 3].map(() => connect(first.url));
  const stop = keepEditing(stayer, 's');
  await until(() => expect(witness.value.likes).toBeGreaterThan(20));
  leaver.value.notes = 'acknowledged';
  await leaver.saved();
  await first.kill();
  // Only the database can have this edit now.
  for (const each of [leaver, witness, stayer]) each.leave();
  const second = await server({ DATABASE_URL });
  const fresh = connect(second.url);
  await fresh.saved();
  expect(fresh.value.notes).toBe('acknowledged');
  expect(fresh.value.likes).toBeGreaterThanOrEqual(witness.value.likes);
  const count = stop();
  connect(second.url, 'write', stayer);
  await until(() => expect([fresh.value.likes, fresh.value.cards.length]).toEqual([count, count]));
});

async function startPostgres() {
  const [folder, port] = [scratch(), await freePort()];
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  chmodSync(folder, 0o777);
  const data = join(folder, 'data');
  execFileSync(initdb, ['-D', data, '-U', 'test', '-A', 'trust', '--no-sync'], { ...user, cwd: folder });
  const args = ['-D', data, '-h', '127.0.0.1', '-p', `${port}`, '-k', ''];
  await launch(
    join(initdb, '../postgres'),
    args,
    { ...user, cwd: folder, killSignal: 'SIGQUIT' },
    /ready to accept/,
  );
  return `postgres://test@127.0.0.1:${port}/postgres`;
}

function startRedis(port) {
  const args = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', ''];
  return launch(redis, args, { cwd: scratch() }, /Ready to accept/);
}

async function survivesOneInstance(DATABASE_URL) {
  const port = await freePort();
  await startRedis(port);
  const settings = { DATABASE_URL, REDIS_URL: `redis://127.0.0.1:${port}` };
  const [one, two] = await Promise.all([server(settings), server(settings)]);
  const [a, b] = [connect(one.url), connect(two.url)];
  const stops = [keepEditing(a, 'a'), keepEditing(b, 'b')];
  await until(() =>
    expect([a.value.cards.includes('b60'), b.value.cards.includes('a60')]).toEqual([true, true]),
  );
  await one.kill();
  a.leave();
  const moved = connect(two.url, 'write', a);
  const count = stops[0]() + stops[1]();
  await until(() =>
    expect([a, b].map(({ value }) => [value.likes, value.cards.length])).toEqual(
      Array(2).fill([count, count]),
    ),
  );
  for (const each of [moved, b]) each.leave();
  await two.kill();
  const fresh = connect((await server(settings)).url);
  await fresh.saved();
  expect(fresh.value).toEqual(b.value);
}

describe.skipIf(lacks('redis-server', redis))('two instances over Redis, with one killed', () => {
  test('on one SQLite file', () => survivesOneInstance(join(scratch(), 'sync.sqlite')));

  test.skipIf(lacks('PostgreSQL', initdb))('on PostgreSQL', async () =>
    survivesOneInstance(await startPostgres()),
  );
});

test.skipIf(lacks('redis-server', redis))(
  'instances serve their own clients while Redis is away, and agree once it is back',
  async () => {
    const port = await freePort();
    const relay = await startRedis(port);
    const settings = { DATABASE_URL: join(scratch(), 'sync.sqlite'), REDIS_URL: `redis://127.0.0.1:${port}` };
    const [one, two] = await Promise.all([server(settings), server(settings)]);
    const [a, beside, b] = [connect(one.url), connect(one.url), connect(two.url)];
    const likes = (...clients) => clients.map(({ value }) => value.likes);
    a.value.likes++;
    await until(() => expect(likes(beside, b)).toEqual([1, 1]));

    await relay.kill();
    const opener = connect(one.url, 'write', undefined, 'another');
    a.value.likes += 10;
    await a.saved();
    await until(() => expect(likes(beside, b)).toEqual([11, 1]));
    expect(opener.provider.isSynced).toBe(false);

    // The second instance comes back too late for what the first had waiting.
    two.kill('SIGSTOP');
    await startRedis(port);
    await opener.saved();
    const witness = connect((await server(settings)).url, 'write', undefined, 'another');
    await witness.saved();
    opener.value.likes++;
    await until(() => expect(likes(witness)).toEqual([1]));
    two.kill('SIGCONT');
    await until(() => expect(likes(a, beside, b)).toEqual([11, 11, 11]));
  },
);

test.skipIf(lacks('redis-server', redis))('rights that end on one instance end on the others', async () => {
  const port = await freePort();
  await startRedis(port);
  let access = 'write';
  const options = {
    database: join(scratch(), 'sync.sqlite'),
    redisUrl: `redis://127.0.0.1:${port}`,
    authorize: () => access,
  };
  const [one, two] = [await start(options), await start(options)];
  const user = connect(two.url);
  await user.saved();
  access = 'none';
  await one.reauthorize('room');
  await until(() => expect(user.events).toContain('refused'));
});
