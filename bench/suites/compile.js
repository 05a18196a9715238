/**
 * The programs in examples/nets, under `inet run` and under Inpla. Set INPLA to the path of a single-threaded build.
 *
 * Each time is that of a whole process, so ours include starting Node, parsing and compiling. Inpla runs four ways: with
 * and without its tail-call option, and with and without the programs' reuse annotations. Its best counts.
 */
import { compile, parse } from '@annette/compile';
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
  hash: '895961150',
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

/** The median of some runs, in milliseconds, after two that warm it up. */
function milliseconds(run) {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return median(times.slice(2));
}

function running(text, engine, expected) {
  const program = compile(parse(text), { engine });
  return milliseconds(() => assert.equal(program.run().values.x, expected));
}

const FIB = `fib(r) >< (int n) | n < 2 => r ~ n | _ => r << Add(a, b), a << fib(n - 1), b << fib(n - 2);
  x << fib(30);`;
const CALLS = ['ack(w) ~ (m, n - 1)', 'ack(r) ~ (m - 1, w)'];
const ackermann = (calls) => `ack(r) >< (int m, int n)
  | m == 0 => r ~ n + 1 | n == 0 => ack(r) ~ (m - 1, 1) | _ => ${calls}; ack(x) ~ (3, 9);`;
const lines = (length, write) => Array.from({ length }, (_, index) => write(index)).join('\n');
const pair = (index) => [`op${index % 100}`, `K${Math.floor(index / 100)}`];
const idle = (count) =>
  lines(count, (index) => {
    const [f, k] = pair(index);
    return `${f}(r, a) >< ${k}(p, q) => r ~ K0(u, v), op0(u, a) ~ p, op1(v, []) ~ q;`;
  });
/** Every rule fires, each leading to the next. */
const ring = (count) =>
  lines(count, (index) => {
    const [[f, k], [g, l]] = [pair(index), pair((index + 1) % count)];
    return `${f}(r, int n) >< ${k} | n => ${g}(r, n - 1) ~ ${l} | _ => r ~ 0;`;
  }) + 'op0(x, 10000000) ~ K0;';
const statements = (count) => `${lines(count, (index) => `x${index} ~ ${index};`)} x ~ 0;`;

/** Each is a program, the one that it is measured against, and the answer of both. */
const CLIFFS = {
  'connections in the other order': [ackermann(CALLS), ackermann(CALLS.toReversed()), 4093],
  '150 idle rules, against none': [idle(150) + FIB, FIB, 832040],
  '10,000 idle rules, against none': [idle(10_000) + FIB, FIB, 832040],
  '1,000 busy rules, against 100': [ring(1000), ring(100), 0],
  '80,000 statements, against 10,000': [statements(80_000), statements(10_000), 0],
};

function reportCliffs() {
  const row = (title, cells) =>
    console.log(`  ${title.padEnd(36)}${cells.map((cell) => cell.padStart(24)).join('')}`);
  const ratio = (ours, base) => `${ours.toFixed(1)} / ${base.toFixed(1)} = ${(ours / base).toFixed(2)}`;
  console.log('\nCliffs: milliseconds for a warm run, with compiling left out');
  row('', ['wasm', 'js']);
  const both = (title, measure) => row(title, ['wasm', 'js'].map(measure));
  for (const [title, [text, base, expected]] of Object.entries(CLIFFS))
    both(title, (engine) => ratio(running(text, engine, expected), running(base, engine, expected)));

  const array = Array.from({ length: 200_000 }, (_, index) => (index * 7919) % 1_000_003);
  const typed = Int32Array.from(array);
  const through = (engine, items, read, sort) => {
    const same = compile(parse('out ~ items;'), { engine });
    const pass = () => read(same.start({ inputs: { items } }));
    assert.deepEqual(pass(), items);
    return ratio(milliseconds(pass), milliseconds(sort));
  };
  both('200,000 in and out, against a sort', (engine) =>
    through(
      engine,
      array,
      (run) => run.read('out'),
      () => array.toSorted((a, b) => a - b),
    ),
  );
  both('the same, as an Int32Array', (engine) =>
    through(
      engine,
      typed,
      (run) => run.readArray('out', Int32Array),
      () => typed.toSorted(),
    ),
  );
}

export function report() {
  reportCliffs();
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
