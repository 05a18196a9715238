/**
 * The programs in examples/nets, under `inet run` and under Inpla. Set INPLA to the path of a single-threaded build.
 *
 * Each time is that of a whole process, so ours include starting Node, parsing and compiling. Inpla runs four ways: with
 * and without its tail-call option, and with and without the programs' reuse annotations. Its best counts.
 */
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROUNDS = Number(process.env.ROUNDS ?? 3);
const PROGRAMS = {
  ackermann: '8189',
  fibonacci: '39088169',
  quicksort: '(260000,0)',
  mergesort: '(260000,0)',
  queens: '14200',
  hash: '3445756968',
};

const nets = fileURLToPath(new URL('../../examples/nets/', import.meta.url));
const inet = fileURLToPath(new URL('../../packages/compile/bin/inet.js', import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const geometricMean = (values) => values.reduce((a, b) => a * b) ** (1 / values.length);

/** One file with no `use`, that ends in `exit` so that Inpla does not wait for more. */
function textOf(name) {
  const read = (file) => readFileSync(join(nets, file), 'utf8');
  return `${read(`${name}.in`).replace(/use "(.*)";/g, (_, file) => read(file))}\nexit;\n`;
}

function time([command, ...args], expected) {
  const start = performance.now();
  const output = execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
  const seconds = (performance.now() - start) / 1000;
  assert.equal(output.trim().split('\n').at(-1), expected);
  return seconds;
}

function measure(name, folder, inpla) {
  const [annotated, plain] = [join(folder, 'annotated.in'), join(folder, 'plain.in')];
  writeFileSync(annotated, textOf(name));
  writeFileSync(plain, textOf(name).replace(/\(\*[LR]\)/g, ''));
  const contenders = {
    wasm: [process.execPath, inet, 'run', annotated],
    js: [process.execPath, inet, 'run', annotated, '--engine', 'js'],
    ...(inpla && {
      Inpla: [inpla, '-f', plain],
      '+reuse': [inpla, '-f', annotated],
      '+tail': [inpla, '-foptimise-tail-calls', '-f', plain],
      '+both': [inpla, '-foptimise-tail-calls', '-f', annotated],
    }),
  };
  const rounds = Array.from({ length: ROUNDS }, () =>
    Object.values(contenders).map((command) => time(command, PROGRAMS[name])),
  );
  return Object.keys(contenders).map((title, index) => [title, median(rounds.map((round) => round[index]))]);
}

export function report() {
  const inpla = process.env.INPLA;
  const row = (title, cells) =>
    console.log(`  ${title.padEnd(16)}${cells.map((cell) => cell.padStart(9)).join('')}`);
  console.log(`\nPure nets: seconds for a whole process, median of ${ROUNDS}`);
  if (!inpla) console.log('  Set INPLA to the path of an Inpla binary to compare with it.');
  const folder = mkdtempSync(join(tmpdir(), 'inet-bench-'));
  const leads = [];
  try {
    Object.keys(PROGRAMS).forEach((name, index) => {
      const results = measure(name, folder, inpla);
      if (!index) row('', [...results.map(([title]) => title), ...(inpla ? ['wasm by', 'js by'] : [])]);
      const times = results.map(([, seconds]) => seconds);
      const lead = inpla ? times.slice(0, 2).map((ours) => Math.min(...times.slice(2)) / ours) : [];
      leads.push(lead);
      row(name, [
        ...times.map((seconds) => seconds.toFixed(2)),
        ...lead.map((each) => `${each.toFixed(2)}x`),
      ]);
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
  if (!inpla) return;
  const means = [0, 1].map((engine) => `${geometricMean(leads.map((lead) => lead[engine])).toFixed(2)}x`);
  row('geometric mean', [...Array(6).fill(''), ...means]);
}
