import { randomBytes } from 'node:crypto';
import { startSyncServer } from './server.ts';

/** An empty variable counts as unset, and a `.env` file saved with CRLF leaves no trace. */
const setting = (name: string): string | undefined => process.env[name]?.trim() || undefined;

async function main(): Promise<void> {
  const port = setting('PORT') ?? '1234';
  if (!/^\d+$/.test(port) || Number(port) > 65535)
    throw new Error(`PORT must be a number from 0 to 65535, not "${port}".`);
  if (setting('REDIS_URL') && !setting('SYNC_TOKEN'))
    throw new Error('Instances that share documents must share a token too. Set SYNC_TOKEN.');
  const token = setting('SYNC_TOKEN') ?? randomBytes(18).toString('base64url');
  const server = await startSyncServer({
    port: Number(port),
    host: setting('SYNC_HOST'),
    database: setting('DATABASE_URL'),
    redisUrl: setting('REDIS_URL'),
    token,
    readToken: setting('SYNC_READ_TOKEN'),
  });
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void server.close().then(() => process.exit()));
  console.log(`Listening on ${server.url}`);
  if (!setting('SYNC_TOKEN')) console.log(`SYNC_TOKEN is not set, so the token for this run is ${token}`);
}

main().catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
