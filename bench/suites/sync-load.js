/**
 * 500 clients over 50 documents, on two instances with Redis and PostgreSQL. One instance is killed midway.
 * The clients take turns to add an item, and every item that was acknowledged must be in the database at the end.
 */
import { collaborate, Network } from 'annette';
import { rmSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { startCluster } from '../sync/cluster.js';

const [CLIENTS, DOCUMENTS, EDITS_A_SECOND, SECONDS] = [500, 50, 100, 30];

function join(url, name, onItem = () => {}) {
  const app = Network('client');
  const items = app.state('items', []);
  const room = app.registerPlugin(collaborate({ url, name, token: 'load', onError() {} }));
  app.subscribe(({ origin, patches }) => {
    if (origin === 'remote') for (const { inserted = [] } of patches) inserted.forEach(onItem);
  });
  return { app, items, room, name, sent: [] };
}

async function until(what, test) {
  for (const start = performance.now(); !test(); await sleep(50))
    if (performance.now() - start > 120_000) throw new Error(`Gave up waiting for ${what}.`);
}

function describe(delays) {
  delays.sort((a, b) => a - b);
  const at = (share) => delays[Math.floor(share * (delays.length - 1))].toFixed(0);
  return `median ${at(0.5)} ms, 99th percentile ${at(0.99)} ms, most ${at(1)} ms, of ${delays.length} deliveries`;
}

export async function report() {
  const cluster = await startCluster();
  const clients = [];
  try {
    const [times, delays] = [[], { before: [], after: [] }];
    let killedAt = Infinity;
    const hear = (item) =>
      delays[times[item] < killedAt ? 'before' : 'after'].push(performance.now() - times[item]);
    for (let at = 0; at < CLIENTS; at++) clients.push(join(cluster.url, `document ${at % DOCUMENTS}`, hear));
    await until('the clients to connect', () => clients.every(({ room }) => !room.unsynced.value));

    const acknowledged = [];
    const noteAcknowledged = () => {
      for (const { room, sent, name } of clients)
        if (!room.unsynced.value) acknowledged.push(...sent.splice(0).map((item) => [name, item]));
    };
    const checkStored = async () => {
      const wanted = [...acknowledged];
      const stored = await cluster.read(async (url) => {
        const readers = Array.from({ length: DOCUMENTS }, (_, at) => join(url, `document ${at}`));
        await Promise.all(readers.map(({ room }) => room.ready));
        const lists = new Map(readers.map(({ name, items }) => [name, [...items.value]]));
        for (const { app } of readers) app.dispose();
        return lists;
      });
      const missing = wanted.filter(
        ([name, item]) => stored.get(name).filter((each) => each === item).length !== 1,
      );
      if (missing.length) throw new Error(`${missing.length} acknowledged edits are missing or doubled.`);
      return wanted.length;
    };

    const [start, total] = [performance.now(), EDITS_A_SECOND * SECONDS];
    for (let item = 0; item < total; item++) {
      await sleep(Math.max(start + (1000 * item) / EDITS_A_SECOND - performance.now(), 0));
      if (item === total / 2) {
        noteAcknowledged();
        // These leave for good, so only the database has what they were told is safe.
        const leavers = clients.filter(({ sent }, at) => at < DOCUMENTS && !sent.length);
        killedAt = performance.now();
        cluster.killOne();
        for (const leaver of leavers) clients.splice(clients.indexOf(leaver), 1)[0].app.dispose();
      }
      const client = clients[(item * 7) % clients.length];
      times[item] = performance.now();
      client.sent.push(item);
      client.items.value.push(item);
    }
    await until('every edit to be acknowledged', () => (noteAcknowledged(), acknowledged.length === total));
    for (const { app } of clients.splice(0)) app.dispose();
    console.log(
      `\n${CLIENTS} clients over ${DOCUMENTS} documents, ${EDITS_A_SECOND} edits a second for ${SECONDS} s`,
    );
    console.log(`  Two instances:    ${describe(delays.before)}`);
    console.log(`  After the kill:   ${describe(delays.after)}`);
    console.log(`  Each of ${await checkStored()} acknowledged edits is in the database once.`);
  } finally {
    for (const { app } of clients) app.dispose();
    await cluster.stop();
    rmSync(cluster.folder, { recursive: true, force: true });
  }
}
