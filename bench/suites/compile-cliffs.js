/** What could slow a compiled net, each measured against a program without it. */
import { compile, parse } from '@annette/compile';
import assert from 'node:assert/strict';

/** The median of some runs, in milliseconds, after two that warm it up. */
function milliseconds(run) {
  const times = Array.from({ length: 7 }, () => {
    const start = performance.now();
    run();
    return performance.now() - start;
  });
  return times.slice(2).sort((a, b) => a - b)[2];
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
const mapping = (body) => `ones(r) >< (int n) | n => r ~ 1:w, ones(w) ~ n - 1 | _ => r ~ [];
  sum(r, int total) >< [] => r ~ total; sum(r, int total) >< (int n):rest => sum(r, total + n) ~ rest;
  x << sum(0, ys), ys << Map((r, y), xs), xs << ones(100000), ${body};`;

/** Each is a program, the one that it is measured against, and the answer of both. */
const CLIFFS = {
  'connections in the other order': [ackermann(CALLS), ackermann(CALLS.toReversed()), 4093],
  '150 idle rules, against none': [idle(150) + FIB, FIB, 832040],
  '10,000 idle rules, against none': [idle(10_000) + FIB, FIB, 832040],
  '1,000 busy rules, against 100': [ring(1000), ring(100), 0],
  '80,000 statements, against 10,000': [statements(80_000), statements(10_000), 0],
  'Map of a function with a Dup': [
    mapping('Dup(a, b) ~ y, Mul(r, a) ~ b'),
    mapping('Mul(r, 1) ~ y'),
    100_000,
  ],
};

export function report() {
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
