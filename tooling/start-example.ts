import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

async function freePorts(count: number) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}

/** An example as `npm start` runs it, on ports and in a folder of its own. */
export async function startExample(name: string) {
  const [PORT, SYNC_PORT] = await freePorts(2);
  const DATA_DIR = mkdtempSync(join(tmpdir(), `annette-${name}-`));
  let child, exited;
  const start = async () => {
    const main = fileURLToPath(new URL(`../examples/${name}/server/main.js`, import.meta.url));
    const env = { ...process.env, PORT, SYNC_PORT, DATA_DIR };
    child = spawn(process.execPath, [main], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    exited = once(child, 'exit');
    const [line] = await Promise.race([once(child.stdout, 'data'), exited]);
    if (!/http:/.test(line)) throw new Error(`The ${name} did not start. Have the packages been built?`);
    return String(line).match(/http:\S+/)[0];
  };
  const crash = () => (child.kill('SIGKILL'), exited);
  const close = () => crash().then(() => rmSync(DATA_DIR, { recursive: true }));
  return { url: await start(), start, crash, close };
}
