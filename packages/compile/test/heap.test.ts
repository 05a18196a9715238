import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HeapMachine } from '../src/heap/machine.ts';
import { compile, formatValue, parse, term } from '../src/index.ts';
import { parseFile } from '../src/node.ts';
import { thrown } from './back-ends.ts';
import { pathOf } from './bundle.ts';

const MIB = 2 ** 20;
const UNARY = 'unary(r) >< (int n) | n => r ~ S(w), unary(w) ~ n - 1 | _ => r ~ Z;';

describe.each(['wasm', 'js'])('%s', (engine) => {
  const build = (text) => compile(parse(text), { engine });

  test.each([
    ['arithmetic', {}, ['S(S(S(Z)))', '120']],
    ['ackermann', { N: 6 }, ['509']],
    ['fibonacci', { N: 25 }, ['75025']],
    ['quicksort', { N: 30_000 }, ['(30000,0)']],
    ['mergesort', { N: 30_000 }, ['(30000,0)']],
    ['queens', { N: 8 }, ['92']],
    ['hash', { N: 1000 }, ['758227720']],
    ['lambda', {}, ['42', '81']],
  ])('the example %s', (name, constants, output) => {
    const program = parseFile(pathOf(`../../../examples/nets/${name}.in`), { constants });
    expect(compile(program, { engine }).run().output).toEqual(output);
  });

  test('a value of any depth goes in, and is read and printed', () => {
    let deep = term('Z');
    for (let depth = 0; depth < 100_000; depth++) deep = depth % 2 ? term('S', deep) : [deep];
    const { values, output } = build('a, b << Dup(x), c ~ S(Z); a;').run({ inputs: { x: deep } });
    const text = `${'S(['.repeat(50_000)}Z${'])'.repeat(50_000)}`;
    expect(output[0] === text && formatValue(values.b) === text).toBe(true);
  });

  test.each([
    ['cells', 'grow(r) >< (int n) => r ~ S(w), grow(w) ~ n; grow(r) ~ 0;'],
    ['active pairs', 'A >< B => A ~ B, A ~ B; A ~ B;'],
    ['large integers', 'grow(r) >< (int n) => r ~ n:w, grow(w) ~ n; grow(r) ~ 9999999999;'],
  ])('refuses to grow past its limit: %s', (_, text) => {
    const execution = build(text).start({ heapLimit: 2 * MIB });
    expect(thrown(() => execution.reduce())).toMatchObject({
      code: 'heap-limit',
      message: expect.stringMatching(/2 MiB/),
    });
    expect(execution.heapBytes).toBeLessThanOrEqual(2 * MIB);
    expect(execution.interactions).toBeGreaterThan(50_000);
  });

  test.each([
    [
      'rules',
      `${UNARY} loop() >< (int n) | n => unary(x) ~ 50, Eraser ~ x, again(n - 1) ~ Z | _ => ; again(n) >< Z => loop() ~ n; loop() ~ 200;`,
      200,
    ],
    ['free', `${UNARY} ${'x << unary(10000); free x;'.repeat(20)}`, 300],
    [
      'large integers',
      'f(int big) >< (int n) | n => f(big + 1) ~ n - 1 | _ => ; f(9999999999) ~ 30000;',
      100,
    ],
  ])('uses cells again after %s', (_, text, kilobytes) => {
    expect(build(text).run().heapBytes).toBeLessThan(kilobytes * 1024);
  });

  test('runs share nothing', () => {
    const sum = build('r << Add(a, 1);');
    const [first, second] = [1, 10].map((a) => sum.start({ inputs: { a } }));
    second.reduce();
    first.reduce();
    expect([first.read('r'), second.read('r')]).toEqual([2, 11]);
  });

  test('a kind with many rules goes through a table', () => {
    const kinds = Array.from({ length: 150 }, (_, index) => index);
    const rules = kinds.map((index) => `f(r) >< K${index} => r ~ ${index};`).join('');
    expect(build(`${rules} r << Map(%f, [${kinds.map((index) => `K${index}`)}]);`).run().values.r).toEqual(
      kinds,
    );
  });
});

test('the example primes', () => {
  const program = parseFile(pathOf('../../../examples/nets/primes.in'));
  expect(compile(program).run({ weak: true }).output).toEqual(['2 3 5 7 11']);
});

test('a limit is exact', () => {
  const program = compile(parse(`${UNARY} r << unary(9);`));
  expect(program.run({ limit: 10 }).interactions).toBe(10);
  expect(thrown(() => program.run({ limit: 9 })).code).toBe('reduction-limit');
});

test('a long run reports progress, and a throw from there ends it', () => {
  const seen = [];
  const onProgress = ({ interactions }) => {
    if (seen.push(interactions) === 2) throw new Error('Enough');
  };
  expect(() => compile(parse('A >< B => A ~ B; A ~ B;')).run({ onProgress })).toThrow('Enough');
  expect(seen[1]).toBeGreaterThan(seen[0]);
});

test('wrong options are refused', () => {
  const program = parse('');
  for (const options of [{ heapLimit: 10 }, { heapLimit: 2 ** 32 }, { limit: NaN }, { seed: 0.5 }])
    expect(thrown(() => compile(program).run(options)).code).toBe('invalid-argument');
  expect(thrown(() => compile(program, { engine: 'c' })).code).toBe('invalid-argument');
  expect(thrown(() => compile('x ~ A;')).code).toBe('invalid-argument');
  expect(thrown(() => compile({ ...program, version: 3 })).code).toBe('unsupported-version');
});

test.each(['wasm', 'js'])(
  '%s: an error names the rule that made the pair, among several that could',
  (engine) => {
    const text =
      'f(r) >< A => r << Div(1, 1);\nf(r) >< B => r << Div(1, 0);\nf(r) >< C => r << Div(2, 1);\nf(x) ~ B, y << Div(1, 1);';
    expect(thrown(() => compile(parse(text), { engine }).run())).toMatchObject({
      code: 'division-by-zero',
      line: 2,
    });
  },
);

test('a limit points at the rule that was running', () => {
  const program = compile(parse('\ngrow(r) >< Z => r ~ S(w), grow(w) ~ Z;\ngrow(r) ~ Z;'));
  expect(thrown(() => program.run({ limit: 9 }))).toMatchObject({ code: 'reduction-limit', line: 2 });
  expect(thrown(() => program.run({ heapLimit: MIB }))).toMatchObject({ code: 'heap-limit', line: 2 });
});

test('a statement does not go through all the free names', () => {
  const names = vi.spyOn(HeapMachine.prototype, 'names');
  onTestFinished(() => names.mockRestore());
  const text = Array.from({ length: 1000 }, (_, index) => `x${index} ~ ${index};`).join('');
  expect(compile(parse(text)).run().values.x999).toBe(999);
  expect(names).not.toHaveBeenCalled();
});

test('thousands of small nets give their values, among nets that compute, join and reduce', () => {
  const nets = Array.from({ length: 12_000 }, (_, i) =>
    [`x${i} ~ ${i};`, `x${i} ~ y${i}; y${i} ~ ${i};`, `Add(x${i}, 0) ~ ${i};`, `x${i} ~ ${i} + 0;`].at(i % 4),
  );
  const { values } = compile(parse(nets.join('\n'))).run();
  expect(values).toEqual(Object.fromEntries(nets.map((_, i) => [`x${i}`, i])));
});

test('nets that each define a name are run as any others are', () => {
  const many = Array.from({ length: 20_000 }, (_, index) => `x${index} ~ ${index - 5};`).join('');
  const program = parse(
    `${many} z ~ Z; wide ~ 4294967296; free x1; x1 ~ []; sum << Add(x7, y); y ~ 3; given ~ ();`,
  );
  const { values } = compile(program).run({ inputs: { given: { tuple: [] } } });
  expect(values).toMatchObject({ x0: -5, x1: [], x19999: 19_994, z: { agent: 'Z' }, wide: 2 ** 32, sum: 5 });
  expect(Object.keys(values)).toHaveLength(20_002);
});
