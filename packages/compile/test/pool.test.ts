import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createPool, formatValue, parse, ProgramError, term, tuple } from '../src/index.ts';
import { buildForNode } from './bundle.ts';

const forever = parse('A >< B => A ~ B; x ~ Started; x; A ~ B;');
const double = parse('r << Mul(2, n); r;');
let folder;
let spawnThread;

beforeAll(async () => {
  folder = await buildForNode({ node: 'node.ts', thread: 'workers/thread.ts' });
  ({ spawnThread } = await import(join(folder, 'dist/node.js')));
});
afterAll(() => rmSync(folder, { recursive: true }));

function poolOf(size) {
  const counts = { started: 0, ended: 0 };
  const spawn = () => {
    const worker = spawnThread();
    counts.started++;
    return { ...worker, terminate: () => (counts.ended++, worker.terminate()) };
  };
  const pool = createPool(spawn, { size });
  onTestFinished(pool.dispose);
  return { pool, counts };
}

test('spreads runs over its workers', async () => {
  const { pool, counts } = poolOf(2);
  const negate = parse('r << Sub(0, n); r;');
  const results = await Promise.all(
    [1, 2, 3, 4, 5, 6].map((n) => pool.run(n % 3 ? double : negate, { inputs: { n } })),
  );
  expect(results.map(({ values }) => values.r)).toEqual([2, 4, -3, 8, 10, -6]);
  expect(results[0]).toMatchObject({ output: ['2'], interactions: 2 });
  pool.dispose();
  expect(counts).toEqual({ started: 2, ended: 2 });
});

test('carries values of any depth', async () => {
  let x = tuple([], [1, 2], term('Z'));
  for (let depth = 0; depth < 50_000; depth++) x = term('S', x);
  const { values } = await poolOf(1).pool.run(parse('r ~ (x, open, S(Z));'), { inputs: { x } });
  expect(formatValue(values.r) === `(${formatValue(x)},open,S(Z))`).toBe(true);
});

test('passes on the warning of a doubtful copy, or is strict', async () => {
  const program = parse(
    'Dup(Dup(f, g), h) ~ ((r, x), Dup((r, m), (m, x))), f ~ ((n, h), g), n ~ ((out, 0), (s, y)), Add(s, 1) ~ y; out;',
  );
  const { pool } = poolOf(1);
  const warnings = [];
  const { output } = await pool.run(program, { onWarning: (warning) => warnings.push(warning) });
  expect([output, warnings]).toEqual([['16'], [expect.any(ProgramError)]]);
  await expect(pool.run(program, { strict: true })).rejects.toMatchObject({ code: 'nested-copy' });
});

test('carries scalars and typed arrays, and reduces weakly', async () => {
  const program = parse('ones(r) >< Z => r ~ 1:w, ones(w) ~ Z; ones(s) ~ Z, r ~ x;');
  const x = ['[', '"', true, 0.5, new Uint8Array(70)];
  const { values } = await poolOf(1).pool.run(program, { inputs: { x }, weak: true });
  expect(values.r).toEqual([...x.slice(0, 4), Array(70).fill(0)]);
});

test('an abort ends a run, whether it has started or not, and the pool goes on', async () => {
  const { pool, counts } = poolOf(1);
  const controller = new AbortController();
  const { signal } = controller;
  const lines = [];
  const onProgress = () => controller.abort('Enough');
  const runs = [
    pool.run(forever, { signal, onProgress, onPrint: (line) => lines.push(line) }),
    pool.run(forever, { signal }),
    pool.run(double, { inputs: { n: 4 } }),
  ];
  expect(await Promise.allSettled(runs)).toMatchObject([
    { reason: 'Enough' },
    { reason: 'Enough' },
    { value: { output: ['8'] } },
  ]);
  await expect(pool.run(double, { signal })).rejects.toBe('Enough');
  expect([lines, counts]).toEqual([['Started'], { started: 2, ended: 1 }]);
});

test('errors keep their code and their place, and the worker lives', async () => {
  const { pool, counts } = poolOf(1);
  const error = await pool.run(parse('\nr << Div(1, 0);')).catch((each) => each);
  expect(error).toBeInstanceOf(ProgramError);
  expect(error).toMatchObject({ code: 'division-by-zero', line: 2 });
  await expect(pool.run(forever, { limit: 5 })).rejects.toMatchObject({ code: 'reduction-limit' });
  expect(counts.started).toBe(1);
});

test('a callback that throws ends its run', async () => {
  const onPrint = () => {
    throw new Error('No');
  };
  await expect(poolOf(1).pool.run(forever, { onPrint })).rejects.toThrow('No');
});

test('dispose rejects what is left', async () => {
  const { pool } = poolOf(1);
  const runs = [pool.run(forever), pool.run(forever)];
  pool.dispose();
  const results = await Promise.allSettled([...runs, pool.run(double)]);
  expect(results.map(({ reason }) => reason.code)).toEqual(['disposed', 'disposed', 'disposed']);
});
