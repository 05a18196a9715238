/**
 * `npm run simulate -- [runs] [first seed] [planted fault]`. Many runs are shared among the cores, and each stops at its
 * first failure. A single run also prints what each tab sees after each line of its shrunk script.
 */
import * as annette from 'annette';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';
import { planted } from './planted.js';
import { runSeed } from './scripts.js';
import { simulate } from './world.js';

const trace = (line, views) =>
  console.log(line.join(' '), views.map((seen) => `\n  ${JSON.stringify(seen)}`).join(''));

async function run({ from, to, step, fault }) {
  const lib = { ...annette, ...(fault && planted[fault](annette)) };
  const tally = { runs: 0, checked: 0, failures: [] };
  for (let seed = from; seed < to && !tally.failures.length; seed += step, tally.runs++) {
    try {
      tally.checked += await runSeed(lib, seed);
    } catch (error) {
      tally.failures.push(error.message);
      if (to - from === 1) await simulate(lib, error.setting, error.script, trace).catch(console.log);
    }
  }
  return tally;
}

async function main([runs = 10_000, first = 0, fault]) {
  const step = runs < 1000 ? 1 : availableParallelism();
  const shares = Array.from({ length: step }, (_, at) => ({
    from: +first + at,
    to: +first + +runs,
    step,
    fault,
  }));
  const inWorker = async (share) =>
    (await once(new Worker(new URL(import.meta.url), { workerData: share }), 'message'))[0];
  const tallies = await Promise.all(shares.map(step > 1 ? inWorker : run));
  const failures = tallies.flatMap((tally) => tally.failures);
  const sum = (key) => tallies.reduce((total, tally) => total + tally[key], 0);
  for (const failure of failures) console.log(`${failure}\n`);
  console.log(`${sum('runs')} runs, ${failures.length} failed, ${sum('checked')} saved edits checked`);
  process.exit(failures.length ? 1 : 0);
}

if (isMainThread) await main(process.argv.slice(2));
else parentPort.postMessage(await run(workerData));
