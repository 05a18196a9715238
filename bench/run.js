/**
 * Runs the suites in ./suites, or those named: `node bench/run.js signals atoms`. `signals:deep` picks by title.
 *
 * A suite exports `cases`, or a `report` function that prints for itself. A case is `{ title, operations, contenders }`.
 * A contender sets up and returns the function to time, which throws if its result is wrong.
 * Each contender gets a process of its own, so that none shapes the compiled code of another.
 */
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const ROUNDS = 3;
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const load = (suite) => import(`./suites/${suite}.js`);

async function measure(suite, index, name) {
  const { contenders, warmups = 3, samples = 7 } = (await load(suite)).cases[index];
  const run = await contenders[name]();
  const times = [];
  for (let sample = -warmups; sample < samples; sample++) {
    const start = performance.now();
    await run();
    if (sample >= 0) times.push(performance.now() - start);
  }
  console.log(median(times));
}

function compare(suite, index, { title, operations, contenders }) {
  const times = new Map(Object.keys(contenders).map((name) => [name, []]));
  const env = { ...process.env, NODE_ENV: 'production' };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, list] of times) {
      const args = [fileURLToPath(import.meta.url), '--measure', suite, index, name];
      list.push(Number(execFileSync(process.execPath, args, { env, encoding: 'utf8' })));
    }
  }
  console.log(`\n${title}`);
  const ours = median([...times.values()][0]);
  for (const [name, list] of times) {
    const ms = median(list);
    const rate = operations ? `${Math.round((operations / ms) * 1000).toLocaleString('en')}/s` : '';
    console.log(
      `  ${name.padEnd(30)}${ms.toFixed(2).padStart(10)} ms${rate.padStart(16)}${(ms / ours).toFixed(2).padStart(10)}x`,
    );
  }
}

const args = process.argv.slice(2);
if (args[0] === '--measure') await measure(...args.slice(1));
else {
  const all = readdirSync(new URL('suites', import.meta.url)).filter((file) => file.endsWith('.js'));
  console.log(
    `Node ${process.version}, ${cpus().length} x ${cpus()[0].model}. The last column is time over the first row's.`,
  );
  for (const wanted of args.length ? args : all.map((file) => file.slice(0, -3))) {
    const [suite, filter = ''] = wanted.split(':');
    if (!all.includes(`${suite}.js`)) throw new Error(`There is no suite "${suite}" in bench/suites.`);
    const { cases = [], report } = await load(suite);
    cases.forEach((each, index) => each.title.includes(filter) && compare(suite, index, each));
    await report?.();
  }
}
