/**
 * Replays editing traces in the format of github.com/josephg/editing-traces, through `TextUpdater` and through Yjs
 * alone: `node bench/sync/traces.js <folder>`. Each must end as its `endContent`.
 */
import { Network } from '@annette/core';
import { createSharedText, registerSyncRules, replicate, TextUpdater } from '@annette/sync';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import * as Y from 'yjs';

/** A contender takes a document, and returns ways to make one transaction and to read the text. */
const contenders = {
  Annette(doc) {
    const text = createSharedText('', { id: 't' });
    const network = Network('trace', [text]);
    registerSyncRules(network);
    replicate(network, doc);
    const edit = (patches) => {
      for (const [position, deleteCount, value] of patches)
        network.connectPorts(
          TextUpdater({ type: 'splice', position, deleteCount, value }).ports.main,
          text.ports.main,
        );
      network.reduce();
    };
    return { edit: (patches) => network.transaction(() => edit(patches)), read: () => text.value };
  },
  Yjs(doc) {
    const text = doc.getText('t');
    const edit = (patches) => {
      for (const [position, deleteCount, value] of patches) {
        if (deleteCount) text.delete(position, deleteCount);
        if (value) text.insert(position, value);
      }
    };
    return { edit: (patches) => doc.transact(() => edit(patches)), read: () => text.toString() };
  },
};

/** One replica for each author. Before a transaction its author receives what its parents had seen, and no more. */
function replay({ txns, endContent }, contender) {
  const authors = [];
  const updates = txns.map(() => []);
  let made = [];
  const authorOf = (agent) => {
    if (authors[agent]) return authors[agent];
    const doc = new Y.Doc();
    doc.clientID = 2 ** 30 + agent;
    doc.on('update', (update, origin) => origin !== 'peer' && made.push(update));
    return (authors[agent] = { doc, seen: new Set(), ...contender(doc) });
  };
  const catchUp = ({ doc, seen }, parents) => {
    const missing = new Set(parents.filter((at) => !seen.has(at)));
    for (const at of missing)
      for (const parent of txns[at].parents) if (!seen.has(parent)) missing.add(parent);
    for (const at of [...missing].sort((a, b) => a - b)) {
      seen.add(at);
      for (const update of updates[at]) Y.applyUpdate(doc, update, 'peer');
    }
  };
  const start = performance.now();
  txns.forEach(({ agent = 0, parents, patches }, at) => {
    made = updates[at];
    const author = authorOf(agent);
    if (parents) catchUp(author, parents);
    author.edit(patches);
    if (parents) author.seen.add(at);
  });
  if (txns[0].parents) for (const author of authors) catchUp(author, [...txns.keys()]);
  const ms = performance.now() - start;
  for (const { read } of authors) assert.ok(read() === endContent, 'The replay did not end as endContent.');
  return { ms, bytes: Y.encodeStateAsUpdate(authors[0].doc).length };
}

function readTrace(path) {
  const file = readFileSync(path);
  const bytes = file[0] === 0x1f ? gunzipSync(file) : file;
  const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
  const trace = JSON.parse(new TextDecoder(encoding).decode(bytes));
  if (!trace?.txns?.length || typeof trace.endContent !== 'string')
    throw new Error('it has no txns or no endContent');
  return trace;
}

const [folder, rounds = 3] = process.argv.slice(2);
let name = folder;
try {
  if (!folder) throw new Error('Name a folder of traces.');
  const names = readdirSync(folder).filter((each) => /\.json(\.gz)?$/.test(each));
  if (!names.length) throw new Error('it has no .json or .json.gz file');
  for (name of names) {
    const trace = readTrace(join(folder, name));
    const runs = Array.from({ length: rounds }, () =>
      Object.values(contenders).map((each) => replay(trace, each)),
    );
    const [ours, theirs] = [0, 1].map(
      (at) => runs.map((run) => run[at]).sort((a, b) => a.ms - b.ms)[rounds >> 1],
    );
    const both = (key, digits) =>
      `${ours[key].toFixed(0)} against ${theirs[key].toFixed(0)} ${key} (${(ours[key] / theirs[key]).toFixed(digits)}x)`;
    console.log(`${name}, ${trace.txns.length} transactions: ${both('ms', 2)}, ${both('bytes', 3)}`);
  }
} catch (error) {
  console.error(name ? `${name}: ${error.message}` : error.message);
  process.exitCode = 1;
}
