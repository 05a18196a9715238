/** Serves an example's pages and a sync server for them, both on loopback. */
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const setting = (name) => process.env[name]?.trim() || undefined;

function portFrom(name, fallback) {
  const port = setting(name) ?? fallback;
  if (/^\d+$/.test(port) && Number(port) <= 65535) return Number(port);
  throw new Error(`${name} must be a number from 0 to 65535, not "${port}".`);
}

/** Kept with the data, so that a page which is still open is let in again after a restart. */
function tokenIn(folder) {
  const file = join(folder, 'token');
  if (!existsSync(file)) writeFileSync(file, randomUUID(), { mode: 0o600 });
  return readFileSync(file, 'utf8').trim();
}

async function serve({ name, port: firstPort, data, database, startSyncServer, bundle }) {
  const port = portFrom('PORT', `${firstPort}`);
  const folder = setting('DATA_DIR') ?? fileURLToPath(data);
  mkdirSync(folder, { recursive: true });
  const token = tokenIn(folder);
  const sync = await startSyncServer({
    port: portFrom('SYNC_PORT', `${firstPort + 1}`),
    database: join(folder, database),
    token,
  });
  const files = await bundle({ url: sync.url, token });
  const site = createServer((request, response) => {
    const file = files.get(request.url.split('?')[0]);
    if (!file) return response.writeHead(404).end('There is no such page.\n');
    response
      .writeHead(200, { 'content-type': `${file.type}; charset=utf-8`, 'cache-control': 'no-cache' })
      .end(file.body);
  });
  await once(site.listen(port, '127.0.0.1'), 'listening');
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => sync.close().then(() => process.exit()));
  console.log(`The ${name} is at http://127.0.0.1:${site.address().port}`);
}

/** `bundle({ url, token })` gives the files by path. */
export const serveExample = (options) =>
  serve(options).catch((error) => {
    const taken = error.code === 'EADDRINUSE';
    console.error(
      taken ? `Port ${error.port} is in use. Set PORT and SYNC_PORT to free ones.` : error.message,
    );
    process.exit(1);
  });
