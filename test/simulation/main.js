/**
 * `npm run simulate -- [runs] [first seed] [planted fault]`. It stops at the first failure.
 * A single run also prints what each tab sees after each line of its shrunk script.
 */
import * as annette from 'annette';
import { planted } from './planted.js';
import { runSeed } from './scripts.js';
import { simulate } from './world.js';

const [runs = 10_000, first = 0] = process.argv.slice(2, 4).map(Number);
const fault = process.argv[4];
const lib = { ...annette, ...(fault && planted[fault](annette)) };

let [failed, checked] = [0, 0];
let seed = first;
for (; seed < first + runs && !failed; seed++) {
  try {
    checked += await runSeed(lib, seed);
  } catch (error) {
    failed++;
    console.log(`${error.message}\n`);
    if (runs > 1) continue;
    const trace = (line, views) =>
      console.log(line.join(' '), views.map((seen) => `\n  ${JSON.stringify(seen)}`).join(''));
    await simulate(lib, error.setting, error.script, trace).catch(console.log);
  }
}
console.log(`${seed - first} runs, ${failed} failed, ${checked} saved edits checked`);
process.exit(failed ? 1 : 0);
