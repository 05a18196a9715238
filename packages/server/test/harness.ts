import { Agent, Network } from '@annette/core';
import { replicate } from '@annette/sync';
import { HocuspocusProvider, HocuspocusProviderWebsocket } from '@hocuspocus/provider';
import Sqlite from 'libsql';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import WebSocket from 'ws';
import * as Y from 'yjs';
import { startSyncServer } from '../src/index.ts';

export const until = (check) => vi.waitFor(check, { timeout: 40_000, interval: 20 });

export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'annette-sync-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export async function freePort() {
  const server = createServer();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a program, and resolves once its output matches `ready`. It is killed when the test ends. */
export async function launch(program, args, options, ready) {
  const child = spawn(program, args, options);
  const exited = once(child, 'close');
  const kill = (signal = 'SIGKILL') => (child.kill(signal), exited);
  onTestFinished(() => kill(options.killSignal));
  let output = '';
  return new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on(
        'data',
        (data) => ready.test((output += data)) && resolve({ match: ready.exec(output), kill }),
      );
    exited.then(() => reject(new Error(output)), reject);
  });
}

export function board() {
  const doc = new Y.Doc();
  const agent = Agent('Board', { likes: 0, notes: '', cards: [] }, undefined, { id: 'board' });
  replicate(Network('client', [agent]), doc, { fields: { Board: { likes: 'counter', notes: 'text' } } });
  onTestFinished(() => doc.destroy());
  return { doc, value: agent.value };
}

/** The provider takes its listeners off a socket that it gives up on, and `ws` throws an error that has none. */
class Socket extends WebSocket {
  constructor(url) {
    super(url);
    this.on('error', () => {});
  }
}

/** Connects a board, new unless given, and keeps reconnecting it. */
export function connect(url, token = 'write', client = board(), name = 'room') {
  const socket = new HocuspocusProviderWebsocket({
    url,
    WebSocketPolyfill: Socket,
    delay: 50,
    minDelay: 50,
    maxDelay: 200,
  });
  const events = [];
  const provider = new HocuspocusProvider({
    name,
    token,
    document: client.doc,
    websocketProvider: socket,
    onAuthenticationFailed: () => events.push('refused'),
    onClose: ({ event }) => events.push(event.code),
  });
  provider.attach();
  const leave = () => (provider.destroy(), socket.destroy());
  onTestFinished(leave);
  const saved = () =>
    until(
      () => (provider.isSynced && !provider.hasUnsyncedChanges) || Promise.reject(new Error('Not saved yet')),
    );
  return { ...client, provider, events, leave, saved };
}

export async function start(options = {}) {
  const server = await startSyncServer({
    port: 0,
    database: ':memory:',
    token: 'write',
    readToken: 'read',
    ...options,
  });
  onTestFinished(server.close);
  return server;
}

export function file() {
  const database = join(scratch(), 'sync.sqlite');
  const sql = (query) => {
    const db = new Sqlite(database);
    try {
      db.exec('pragma busy_timeout = 10000');
      return query.startsWith('select') ? db.prepare(query).all() : db.exec(query);
    } finally {
      db.close();
    }
  };
  return { database, sql };
}

export function silence() {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  return log;
}
