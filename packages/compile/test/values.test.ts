import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { WeakHeap } from '../src/heap/weak.ts';
import { compile, emitModule, formatValue, inet, parse, term, tuple } from '../src/index.ts';
import { backEnds, thrown } from './back-ends.ts';

const SCALARS = [1.5, NaN, -Infinity, 2 ** 53, true, false, '', 'A; exit', '</script>"\n'];

describe.each(Object.entries(backEnds))('%s', (_, start) => {
  const finish = (program, inputs?) => {
    const execution = start(program, { inputs });
    execution.reduce();
    return execution;
  };

  test('floats, booleans and strings are moved, copied, wrapped and erased', () => {
    const program = inet`wrap(r) >< x => r ~ Some(x); a, b << Dup(given), c << Map(%wrap, ${['own', 0.5]}), Eraser ~ ${'gone'}; c;`;
    const execution = finish(program, { given: SCALARS });
    expect(execution.values()).toEqual({
      a: SCALARS,
      b: SCALARS,
      c: [term('Some', 'own'), term('Some', 0.5)],
    });
    expect(execution.output).toEqual(['[Some("own"),Some(0.5)]']);
  });

  test('they are not integers', () => {
    expect(thrown(() => finish(parse('f(r, int a) >< Z => r ~ a; f(r, x) ~ Z;'), { x: 0.5 }))).toMatchObject({
      code: 'not-an-integer',
      reason: 'Port 2 of f must hold an integer, but holds a float, boolean or string.',
    });
  });

  test('long lists and typed arrays go in and come out', () => {
    const long = Array.from({ length: 100 }, (_, index) => (index % 7 ? -index : 2 ** 40 + index));
    const given = [
      long,
      [...long, 'end'],
      Int32Array.of(1, -2, -(2 ** 31)),
      Int32Array.of(),
      Float64Array.from(long),
      Float32Array.of(0.5),
    ];
    const expected = given.map((each) => [...each]);
    expect(finish(parse('out ~ given;'), { given }).read('out')).toEqual(expected);
    expect(finish(inet`out ~ ${given};`).read('out')).toEqual(expected);
    for (const array of given.slice(2))
      expect(finish(parse('out ~ given;'), { given: array }).readArray('out', array.constructor)).toEqual(
        array,
      );
  });

  test.each([
    [/256 at index 1, which does not fit Uint8Array/, [1, 256]],
    [/0.5 at index 0/, [0.5]],
    [/no number at index 0/, ['1']],
    [/whole list/, tuple(1, 2)],
  ])('a typed array changes no item: %s', (message, given) => {
    const execution = finish(parse('out ~ given;'), { given });
    expect(thrown(() => execution.readArray('out', Uint8Array)).message).toMatch(message);
  });
});

test('a module keeps the scalars of its template', async () => {
  const text = emitModule(inet`x ~ ${SCALARS};`);
  expect(text).not.toContain('</script');
  const { default: built } = await import(
    `data:text/javascript;base64,${Buffer.from(text).toString('base64')}`
  );
  expect(compile(built).run().values.x).toEqual(SCALARS);
});

test('too many items are refused at once', () => {
  const inputs = { x: new Uint8Array(5_000_001) };
  expect(thrown(() => compile(parse('x;')).run({ inputs })).message).toMatch(/over 10,000,000/);
});

test('a large result is read when it is asked for, and then is plain data', () => {
  const { values } = compile(parse('big ~ given, small ~ 1;')).run({
    inputs: { given: new Uint8Array(600_000) },
  });
  expect(Object.getOwnPropertyDescriptor(values, 'big').get).toBeTypeOf('function');
  expect([values.big.length, values.big === values.big]).toEqual([600_000, true]);
  expect(inspect(values)).toMatch(/small: 1/);
  values.small = 2;
  expect(Object.entries(values)[1]).toEqual(['small', 2]);
});

describe('weak reduction', () => {
  const NUMBERS = 'from(r) >< (int n) => r ~ n:w, from(w) ~ n + 1;';
  const start = (text, options?) => compile(parse(text)).start({ weak: true, ...options });

  test('stops once each name holds an agent, and a later net asks for more', () => {
    const { output } = compile(parse(`${NUMBERS} from(r) ~ 1; r; a:b:c ~ r; a b c;`)).run({ weak: true });
    expect(output).toEqual(['[1,<a1>...', '1 2 [3,<a1>...']);
  });

  test('runs a loop of processes', () => {
    const execution = start(`
      sum(r, ys) >< (int x):xs => sum1(r, x, xs) ~ ys;
      sum1(r, int x, xs) >< (int y):ys => r ~ (x + y):w, sum(w, ys) ~ xs;
      Dup(r, a) ~ 0:b, Dup(b, c) ~ 1:d, sum(d, a) ~ c;`);
    expect([execution.take('r', 3), execution.take('r', 0), execution.take('r', 5)]).toEqual([
      [0, 1, 1],
      [],
      [2, 3, 5, 8, 13],
    ]);
  });

  test('takes whole items, in a heap that does not grow', () => {
    const execution = start(
      `${NUMBERS} f(r) >< (int n) => r ~ (n, w), Mul(w, n) ~ n; from(s) ~ 0, r << Map(%f, s);`,
    );
    expect(formatValue(execution.take('r', 3))).toBe('[(0,0),(1,1),(2,4)]');
    execution.take('r', 100);
    const { heapBytes } = execution;
    for (let turn = 0; turn < 50; turn++) execution.take('r', 100);
    expect([execution.heapBytes, execution.take('r', 1)]).toEqual([heapBytes, [tuple(5103, 5103 ** 2)]]);
  });

  test('leaves what no name needs, and a circle', () => {
    const execution = start(`${NUMBERS} from(Eraser) ~ 0, Add(p, 1) ~ q, Dup(q, r) ~ p, Add(s, 1) ~ t;`);
    expect([execution.reduce(), execution.done]).toEqual([0, true]);
  });

  test('a net serves only the names that wait for it', () => {
    const lines = (write) => Array.from({ length: 200 }, (_, index) => write(index)).join('');
    const spy = vi.spyOn(WeakHeap.prototype, 'demand');
    const execution = start(
      lines((n) => `Add(s${n}, 1) ~ x${n};`) +
        lines((n) => `Add(x${n}, 1) ~ y${n};`) +
        lines((n) => `y${n} ~ ${n};`),
    );
    execution.reduce();
    const calls = spy.mock.calls.length;
    spy.mockRestore();
    expect([execution.read('s0'), execution.read('s199')]).toEqual([2, 201]);
    expect(calls).toBeLessThan(200 * 20);
  });

  test('an error in take loses no item', () => {
    const execution = start('f(r) >< (int n) => r ~ (6 / n):w, f(w) ~ n - 1; f(r) ~ 2;');
    expect(thrown(() => execution.take('r', 3)).code).toBe('division-by-zero');
    expect(formatValue(execution.read('r'))).toBe('[3,6,<a1>...');
  });

  test('take reads a finished list in parts too', () => {
    const execution = compile(parse('r << Append([1, 2], [3]), n ~ 1;')).start();
    expect([execution.take('r', 2), execution.read('r'), execution.take('r', 2)]).toEqual([[1, 2], [3], [3]]);
    for (const name of ['n', 'none'])
      expect(thrown(() => execution.take(name, 1)).code).toBe('invalid-value');
  });
});

test.each(Object.entries(backEnds))(
  'a small remainder by a large modulus is an integer like any other: %s',
  (_, start) => {
    const execution = start(
      parse(`cut(r, int m) >< (int n) => r ~ n % m; is(r) >< (int n) | n == 3 => r ~ n + 1 | _ => r ~ No;
      a << cut(4294967296, 4294967299), b, c << Dup(a), x << is(b), y << cut(1073741824, -2147483647), list ~ [c];`),
    );
    execution.reduce();
    expect(execution.values()).toEqual({ x: 4, y: -1073741823, list: [3] });
  },
);

test.each(Object.entries(backEnds))(
  'the names that a program opens with can be used and freed: %s',
  (_, start) => {
    const names = Array.from({ length: 100 }, (_, index) => `n${index}`);
    const opening = names.map((name, index) => `${name} ~ ${index};`).join('');
    const execution = start(parse(`${opening} free n0; sum << Add(n1, n99); n0 ~ Z; constructor ~ 5;`));
    execution.reduce();
    const kept = Object.fromEntries(names.map((name, index) => [name, index]).slice(2, -1));
    const values = execution.values();
    expect(values).toEqual({ ...kept, sum: 100, n0: term('Z'), constructor: 5 });
    expect(Object.keys(values)).toEqual(Object.keys(values).sort());
    expect([Object.getPrototypeOf(values), execution.read('toString')]).toEqual([
      Object.prototype,
      undefined,
    ]);
  },
);

test('a result with many names lists them when asked, and behaves as a plain one', () => {
  const program = compile(parse(Array.from({ length: 100 }, (_, index) => `n${index} ~ ${index};`).join('')));
  const result = program.run();
  expect(result.values).toBe(result.values);
  expect(structuredClone(program.run()).values.n99).toBe(99);
  expect(inspect(program.run())).toContain('n42: 42');
});
