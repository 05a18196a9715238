import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { finish } from '../src/compile.ts';
import { prepare } from '../src/heap/prepare.ts';
import { compile, emitModule, parse } from '../src/index.ts';
import { generateKernel } from '../src/kernel/generate.ts';
import { lowerInputs } from '../src/run/inputs.ts';
import { thrown } from './back-ends.ts';

/** Each rule leads to the next, and the last to the first. */
function ring(size) {
  const pair = (index) => [`op${index % 20}`, `K${Math.floor(index / 20)}`];
  const rules = Array.from({ length: size }, (_, index) => {
    const [[f, k], [g, l]] = [pair(index), pair((index + 1) % size)];
    return `${f}(r, int n) >< ${k} | n => ${g}(w, n - 1) ~ ${l}, Add(r, ${index}) ~ w | _ => r ~ 7 / D;`;
  });
  return `${rules.join('\n')}\nop0(r, ${2 * size}) ~ K0;`;
}

describe.each(['wasm', 'js'])('%s', (engine) => {
  function profiled(text, constants?) {
    const program = parse(text, { constants });
    const profile = { kernelSeconds: 0, interpreted: 0, counts: () => [] };
    const [execution] = finish(() => prepare(program, engine, profile).start(lowerInputs(program), {}), {});
    const waits = profile.counts().filter((_, index) => program.kinds[program.rules[index].left].awaits);
    return {
      r: execution.read('r'),
      interpreted: profile.interpreted,
      waits: waits.reduce((a, b) => a + b, 0),
    };
  }

  test('wide integers stay in the kernel', () => {
    let hash = 1n;
    for (let turn = 0; turn < 1000; turn++) hash = (hash * 1000003n + 2n ** 40n) % 4294967291n;
    const text = `hash(r, int h) >< (int n) | n == 0 => r ~ h | _ => hash(r, (h * 1000003 + ${2 ** 40}) % 4294967291) ~ n - 1;`;
    expect(profiled(`${text} hash(r, 1) ~ 1000;`)).toEqual({ r: Number(hash), interpreted: 0, waits: 0 });
  });

  test('a wide integer may be used twice, once or never', () => {
    const text =
      'f(r, int a, int b) >< (int c) => r ~ (a, a, b, -a); f(r, 5000000000, 6000000000) ~ 7000000000;';
    expect(profiled(text).r).toEqual({ tuple: [5e9, 5e9, 6e9, -5e9] });
  });

  test('rand gives the same numbers on wide integers as the interpreter does', () => {
    const text =
      'f(r) >< (int n) | n => r ~ (rand(9), rand(2147483648)):w, f(w) ~ n - 1 | _ => r ~ []; f(r) ~ 50;';
    expect(profiled(text).r).toEqual(compile(parse(text)).run({ onInteraction() {} }).values.r);
  });

  test('no pair waits, in whatever order a rule lists its connections', () => {
    const calls = ['ack(w) ~ (m, n - 1)', 'ack(r) ~ (m - 1, w)'];
    for (const order of [calls, calls.toReversed()]) {
      const text = `ack(r) >< (int m, int n) | m == 0 => r ~ n + 1 | n == 0 => ack(r) ~ (m - 1, 1) | _ => ${order};
        other(r) >< Z => r ~ rand(2); ack(r) ~ (2, 3);`;
      expect(profiled(text)).toEqual({ r: 9, interpreted: 0, waits: 0 });
    }
  });

  test('a pair that must wait does so in the kernel', () => {
    const text = 'plus(r, int a) >< (int b) => r ~ a + b; plus(r, x) ~ 9999999999; x ~ 1;';
    expect(profiled(text)).toEqual({ r: 1e10, interpreted: 0, waits: 1 });
  });

  test('a kernel in many parts runs every rule', () => {
    expect(generateKernel(parse(ring(300), { constants: { D: 1 } })).procedures.length).toBeGreaterThan(5);
    expect(profiled(ring(300), { D: 1 })).toEqual({ r: 300 * 299 + 7, interpreted: 0, waits: 0 });
    const failing = compile(parse(ring(300), { constants: { D: 0 } }), { engine });
    expect(thrown(() => failing.run())).toMatchObject({
      code: 'division-by-zero',
      line: 1,
      reason: expect.stringMatching(/^7 \/ 0/),
    });
  });
});

test('a module in many parts runs', async () => {
  const text = emitModule(parse(ring(300), { constants: { D: 1 } }));
  const { default: built } = await import(
    `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`
  );
  expect(compile(built).run().values.r).toBe(300 * 299 + 7);
});

test('with no memory for WebAssembly, JavaScript takes over unless the engine was named', () => {
  const [free, bound] = [undefined, 'wasm'].map((engine) => compile(parse('r << Add(1, 2);'), { engine }));
  const spy = vi.spyOn(WebAssembly, 'Memory').mockImplementation(function () {
    throw new RangeError('could not allocate memory');
  });
  onTestFinished(() => spy.mockRestore());
  expect([free.engine, free.run().values.r, free.engine]).toEqual(['wasm', 3, 'js']);
  expect(thrown(() => bound.run()).code).toBe('heap-limit');
});
