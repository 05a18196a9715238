/** Two servers with Redis and PostgreSQL, behind a balancer that takes turns. All listen on loopback. */
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdtempSync, readdirSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const COMMAND = fileURLToPath(new URL('../../packages/server/bin.js', import.meta.url));
/** Debian keeps these programs off the PATH. */
const DEBIAN = '/usr/lib/postgresql';
const postgres = (name) =>
  existsSync(DEBIAN) ? join(DEBIAN, readdirSync(DEBIAN).at(-1), 'bin', name) : name;

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server.address().port;
}

async function freePort() {
  const server = createServer();
  return listen(server).finally(() => once(server.close(), 'close'));
}

export async function startCluster() {
  const folder = mkdtempSync(join(tmpdir(), 'annette-load-'));
  const children = [];
  const launch = (program, args, options, ready) =>
    new Promise((resolve, reject) => {
      const child = spawn(program, args, { cwd: folder, ...options });
      children.push([child, once(child, 'close').catch(reject)]);
      let output = '';
      child.on('close', () => reject(new Error(output)));
      for (const stream of [child.stdout, child.stderr])
        stream.on(
          'data',
          (data) => ready.test((output += data)) && resolve({ child, port: ready.exec(output)[1] }),
        );
    });

  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? { uid: 65534, gid: 65534 } : {};
  const [data, databasePort, redisPort] = [join(folder, 'data'), await freePort(), await freePort()];
  chmodSync(folder, 0o777);
  execFileSync(postgres('initdb'), ['-D', data, '-U', 'load', '-A', 'trust'], { ...user, cwd: folder });
  await launch(
    postgres('postgres'),
    ['-D', data, '-h', '127.0.0.1', '-p', databasePort, '-k', ''],
    user,
    /ready to accept/,
  );
  await launch(
    'redis-server',
    ['--bind', '127.0.0.1', '--port', redisPort, '--save', ''],
    {},
    /Ready to accept/,
  );
  const alone = {
    PORT: '0',
    SYNC_TOKEN: 'load',
    DATABASE_URL: `postgres://load@127.0.0.1:${databasePort}/postgres`,
  };
  const instance = (env) => launch(process.execPath, [COMMAND], { env }, /Listening on \S+:(\d+)\n/);
  const shared = { ...alone, REDIS_URL: `redis://127.0.0.1:${redisPort}` };
  const instances = [await instance(shared), await instance(shared)];

  let turn = 0;
  const balancer = createServer({ noDelay: true }, (client) => {
    // Of the 10 clients of a document, some get each.
    const { port } = instances[Math.floor(turn++ / 3) % instances.length];
    const server = connect({ port, host: '127.0.0.1', noDelay: true });
    for (const socket of [client, server])
      socket.on('error', () => {}).on('close', () => (client.destroy(), server.destroy()));
    client.pipe(server).pipe(client);
  });
  const killOne = () => instances.shift().child.kill('SIGKILL');
  return {
    folder,
    url: `ws://127.0.0.1:${await listen(balancer)}`,
    killOne,
    /** Kills the rest, and gives `read` a new instance that has only the database to go by. */
    async read(read) {
      while (instances.length) killOne();
      return read(`ws://127.0.0.1:${(await instance(alone)).port}`);
    },
    async stop() {
      balancer.close();
      for (const [child, closed] of children.reverse()) await (child.kill('SIGINT'), closed);
    },
  };
}
