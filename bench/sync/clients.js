/** 100 clients on one document, through the example server in a process of its own, on a SQLite file. */
import { Agent, Network } from '@annette/core';
import { replicate } from '@annette/sync';
import { HocuspocusProvider } from '@hocuspocus/provider';
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import * as Y from 'yjs';

const CLIENTS = 100;
const EDITS = 200;
/** Milliseconds between edits. */
const PAUSE = 25;

async function until(check) {
  for (const end = Date.now() + 60_000; !check(); await sleep(10))
    assert.ok(Date.now() < end, 'No convergence.');
}

export async function manyClients() {
  const main = fileURLToPath(new URL('main.js', import.meta.resolve('@annette/server')));
  globalThis.WebSocket ??= createRequire(main)('ws');
  const cwd = mkdtempSync(join(tmpdir(), 'annette-bench-'));
  const server = spawn(process.execPath, [main], {
    cwd,
    env: { PORT: '0', SYNC_TOKEN: 't' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const clients = [];
  try {
    const [url] = /ws:\S+/.exec(await once(server.stdout, 'data'));
    const latencies = [];
    for (let at = 0; at < CLIENTS; at++) {
      const [document, log] = [new Y.Doc(), Agent('Log', [], undefined, { id: 'log' })];
      const network = Network('client', [log]);
      replicate(network, document);
      network.subscribe(({ origin, patches }) => {
        if (origin !== 'remote') return;
        for (const { inserted = [] } of patches)
          for (const sent of inserted) latencies.push(performance.now() - sent);
      });
      const provider = new HocuspocusProvider({ url, name: 'room', token: 't', document, awareness: null });
      clients.push({ log, provider });
      await until(() => provider.isSynced && !provider.hasUnsyncedChanges);
    }
    await sleep(500);
    for (let edit = 0; edit < EDITS; edit++, await sleep(PAUSE))
      clients[edit % CLIENTS].log.value.push(performance.now());
    await until(() => clients.every(({ log }) => log.value.length === EDITS));
    assert.equal(new Set(clients.map(({ log }) => log.value.join())).size, 1);
    assert.equal(latencies.length, EDITS * (CLIENTS - 1));
    latencies.sort((a, b) => a - b);
    const at = (share) => latencies[Math.floor(latencies.length * share)].toFixed(1);
    console.log(`\n${CLIENTS} clients converged after ${EDITS} edits: p50 ${at(0.5)} ms, p99 ${at(0.99)} ms`);
  } finally {
    for (const { provider } of clients) provider.destroy();
    server.kill();
    await once(server, 'exit');
    rmSync(cwd, { recursive: true });
  }
}
