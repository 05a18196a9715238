import { randomBytes } from 'node:crypto';
import { readFile, writeFile } from 'node:fs/promises';
import { startSyncServer } from './start.ts';

const HELP = `Usage: annette-server

Serves documents to collaborate(). It takes its settings from these variables:

  PORT                    1234, or 0 for any free one
  SYNC_HOST               127.0.0.1
  DATABASE_URL            sync.sqlite, or a postgres:// URL
  REDIS_URL               Joins the instances that have this Redis and this database
  SYNC_TOKEN              Reads and writes every document. With no token and no secret, one is made
  SYNC_READ_TOKEN         Reads every document
  SYNC_SECRET             Checks the tokens that signToken() makes
  SYNC_MAX_MESSAGE_SIZE   In bytes
  SYNC_MAX_MESSAGE_RATE   Messages a second from one connection
  SYNC_MAX_DOCUMENT_SIZE  In bytes`;

/** An empty variable counts as unset, and a `.env` file saved with CRLF leaves no trace. */
const setting = (name: string): string | undefined => process.env[name]?.trim() || undefined;

function numberIn(name: string, least: number, most = Number.MAX_SAFE_INTEGER): number | undefined {
  const text = setting(name);
  if (text === undefined || (/^\d+$/.test(text) && +text >= least && +text <= most))
    return text ? +text : undefined;
  const range = most < Number.MAX_SAFE_INTEGER ? `from ${least} to ${most}` : `of ${least} or more`;
  throw new Error(`${name} must be a number ${range}, not "${text}".`);
}

/** It is kept beside a SQLite file, so that the line which was pasted into a client works after a restart. */
async function madeToken(database: string): Promise<string> {
  const fresh = randomBytes(18).toString('base64url');
  if (database === ':memory:' || database.includes('://')) return fresh;
  const file = `${database}-token`;
  const kept = /^[\w-]{24}$/.exec(await readFile(file, 'utf8').then((text) => text.trim(), String));
  // If the folder takes no file, opening the database says so.
  if (!kept) await writeFile(file, `${fresh}\n`, { mode: 0o600 }).catch(() => {});
  return kept?.[0] ?? fresh;
}

async function main([argument]: string[]): Promise<void> {
  if (argument === '--help' || argument === '-h') return console.log(HELP);
  if (argument !== undefined) throw new Error(`annette-server takes no argument "${argument}".\n\n${HELP}`);
  const [given, secret, database = 'sync.sqlite'] = ['SYNC_TOKEN', 'SYNC_SECRET', 'DATABASE_URL'].map(
    setting,
  );
  const port = numberIn('PORT', 0, 65535);
  const limits = {
    messageSize: numberIn('SYNC_MAX_MESSAGE_SIZE', 1),
    messageRate: numberIn('SYNC_MAX_MESSAGE_RATE', 1),
    documentSize: numberIn('SYNC_MAX_DOCUMENT_SIZE', 1),
  };
  if (setting('REDIS_URL') && !given && !secret)
    throw new Error('Instances that share documents must share a token too. Set SYNC_TOKEN or SYNC_SECRET.');
  const made = given || secret ? undefined : await madeToken(database);
  const server = await startSyncServer({
    port,
    host: setting('SYNC_HOST'),
    database,
    redisUrl: setting('REDIS_URL'),
    token: given ?? made,
    readToken: setting('SYNC_READ_TOKEN'),
    secret,
    limits,
  });
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.once(signal, () => void server.close().then(() => process.exit(), fail));
  const lines = [
    `Listening on ${server.url}`,
    ...(made ? [`SYNC_TOKEN is not set, so the token is ${made}`] : []),
    '\nIn a client:\n',
    // A token that was given is a secret, and logs are no place for one.
    `  app.registerPlugin(collaborate({ url: '${server.url}', name: 'app', token${made ? `: '${made}'` : ''} }));`,
  ];
  console.log(lines.join('\n'));
}

function fail(error: Error): never {
  console.error(error.message);
  process.exit(1);
}

main(process.argv.slice(2)).catch(fail);
