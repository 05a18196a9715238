import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compile, formatValue, parse } from '../src/index.ts';
import { backEnds } from './back-ends.ts';

const PLUS = 'plus(r, int a) >< (int b) => r ~ a + b;';
const SQUARE = 'Dup(a, b) ~ x, Mul(r, a) ~ b';
/** The Church numeral, with names of its own. */
const two = (s) => `((${s}r, ${s}x), Dup((${s}r, ${s}m), (${s}m, ${s}x)))`;
const tower = (result) => `Dup(Dup(f, g), h) ~ ${two('a')}, f ~ ((${result}, h), g)`;
const count = (numeral) => `${numeral} ~ ((out, 0), (r, x)), Add(r, 1) ~ x`;

describe.each(Object.entries(backEnds))('%s', (_, start) => {
  test.each([
    ['a function that copies, in Map', `Map(out, (r, x)) ~ [2, 3, 4], ${SQUARE};`, '[4,9,16]'],
    ['the same, by Dup', `Dup(f, g) ~ (r, x), ${SQUARE}, f ~ (y, 3), g ~ (z, 4), out ~ [y, z];`, '[9,16]'],
    [
      'the same, in a list',
      `Dup([f], [g]) ~ [(r, x)], ${SQUARE}, f ~ (y, 3), g ~ (z, 4), out ~ [y, z];`,
      '[9,16]',
    ],
    [
      'a function that maps',
      `Map(out, (ys, xs)) ~ [[1, 2], [3]], Map(ys, (r, x)) ~ xs, ${SQUARE};`,
      '[[1,4],[9]]',
    ],
    [
      "a function of the program's own, with its own rule for Dup",
      `App(r, v) >< Lam(x, body) => x ~ v, r ~ body;
       Dup(f, g) >< Lam(x, body) => f ~ Lam(x1, b1), g ~ Lam(x2, b2), Dup(x1, x2) ~ x, Dup(b1, b2) ~ body;
       Dup(App(y, 3), App(z, 4)) ~ Lam(x, r), ${SQUARE}, out ~ [y, z];`,
      '[9,16]',
    ],
    [
      'a rule for Dup that computes',
      `Dup(a, b) >< K(int n, p, q) => a ~ K(m, p1, q1), b ~ K(n, p2, q2), Dup(p1, p2) ~ p, Dup(q1, q2) ~ q where m = n + 1;
       Dup(a, b) ~ [K(n, 1, 2)], Add(n, 3) ~ 4, out ~ (a, b);`,
      '([K(8,1,2)],[K(7,1,2)])',
    ],
    [
      'a wire between two items',
      'Dup(a, b) ~ [x, (x, 1)], out ~ (a, b);',
      '([<a1>,(<a1>,1)],[<b1>,(<b1>,1)])',
    ],
    [
      'a copy begun by hand, in a rule',
      `copy(f, g) >< (r, x) => f ~ (r1, x1), g ~ (r2, x2), Dup(r1, r2) ~ r, Dup(x1, x2) ~ x;
       copy((y, 3), (z, 4)) ~ (r, x), Add(r, 1) ~ x, out ~ [y, z];`,
      '[4,5]',
    ],
    [
      'a copy begun by hand, in a net',
      `(y, 3) ~ (r1, x1), (z, 4) ~ (r2, x2), Dup(r1, r2) ~ r, Dup(x1, x2) ~ x, ${SQUARE}, out ~ [y, z];`,
      '[9,16]',
    ],
    [
      'two pairs that share a wire',
      'Dup(a, b) ~ (x, 1), Dup(c, d) ~ (x, 2), out ~ [a, b, c, d];',
      '[(<a1>,1),(<b1>,1),(<a1>,2),(<b1>,2)]',
    ],
    [
      'the same, with pairs from a rule',
      'pair(r, x) >< (int n) => r ~ (x, n); pair(Dup(a, b), x) ~ 1, pair(Dup(Eraser, d), x) ~ 2, out ~ a;',
      '(Eraser,1)',
    ],
    ['a numeral applied to its copy', `Dup(f, g) ~ ${two('a')}, f ~ (n, g), ${count('n')};`, '4'],
    [
      'a pair with a loop, that holds a Dup',
      'Dup(a, Eraser) ~ (x, (x, y)), Dup(5, 6) ~ y, out ~ a;',
      '(<a1>,(<a1>,5))',
    ],
    [
      'pairs that share a wire, in a program with a function',
      `Dup(a, b) ~ (x, 1), Dup(c, d) ~ (x, 2); out ~ [a, b, c, d]; Map(o, (r, y)) ~ [2], Dup(p, q) ~ y, Mul(r, p) ~ q;`,
      '[(<a1>,1),(<b1>,1),(<a1>,2),(<b1>,2)]',
    ],
    ['a pair that holds a Dup', 'Dup(a, b) ~ (x, 1), Dup(5, 6) ~ x, out ~ [a, b];', '[(5,1),(6,1)]'],
    ['one numeral applied to another', `${two('a')} ~ (n, ${two('b')}), ${count('n')};`, '4'],
    ['a doubtful copy that no result needs', `${tower('Eraser')}, ${count(two('b'))};`, '2'],
    ['two Dups that meet', 'Dup(a, b) ~ Dup(1, 2), out ~ (a, b);', '(1,2)'],
    ['two Dups that meet in a list', 'Dup(a, b) ~ [Dup(1, 2)], out ~ (a, b);', '([1],[2])'],
    [
      'the interaction combinators',
      'Con(a, b) >< Con(c, d) => a ~ c, b ~ d; Dup(a, b) ~ Con(Dup(1, 2), 3), out ~ (a, b);',
      '(Con(1,3),Con(2,3))',
    ],
    [
      'a pair that waits',
      `${PLUS} Map(out, (r, a)) ~ [1, 2], plus(r, a) ~ 9999999999;`,
      '[10000000000,10000000001]',
    ],
    ['erasing a pair that waits', `${PLUS} plus(out, Eraser) ~ 1;`, 'Eraser'],
  ])('%s', (_title, text, printed) => {
    const execution = start(parse(text));
    execution.reduce();
    expect(formatValue(execution.read('out'))).toBe(printed);
  });

  test('a result that needs a doubtful copy is an error, and the others can be read', () => {
    const execution = start(parse(`other ~ 7;\n${tower('n')}, ${count('n')};`));
    execution.reduce();
    expect(() => execution.read('out')).toThrow(expect.objectContaining({ code: 'nested-copy' }));
    expect(execution.read('other')).toBe(7);
  });
});

/** A random well-typed lambda term that gives an integer, as a net and as its value. A type is 0 or `[from, to]`. */
function randomTerm(pick) {
  const equations = [];
  let fresh = 0;
  const wire = () => `w${fresh++}`;
  const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
  const types = [
    0,
    [0, 0],
    [0, 0],
    [[0, 0], 0],
    [
      [0, 0],
      [0, 0],
    ],
  ];
  const use = (variable) => [variable.uses[variable.uses.push(wire()) - 1], (values) => values.get(variable)];
  const apply = ([f, fun], [x, arg], r = wire()) => {
    equations.push(`${f} ~ (${r}, ${x})`);
    return [r, (values) => fun(values)(arg(values))];
  };
  const make = (type, scope, depth) => {
    const callable = scope.filter((each) => each.type && same(each.type[1], type));
    const fitting = scope.filter((each) => same(each.type, type));
    if (depth > 0 && callable.length && pick(3)) {
      const callee = callable[pick(callable.length)];
      return apply(use(callee), make(callee.type[0], scope, depth - 1));
    }
    if (fitting.length && (depth <= 0 || !pick(3))) return use(fitting[pick(fitting.length)]);
    if (depth > 0 && !pick(type ? 4 : 2)) {
      const from = types[pick(types.length)];
      return apply(make([from, type], scope, depth - 1), make(from, scope, depth - 1));
    }
    if (type) {
      const variable = { type: type[0], uses: [] };
      const [body, run] = make(type[1], [...scope, variable], depth);
      const shared = variable.uses.length ? variable.uses.reduce((a, b) => `Dup(${a}, ${b})`) : 'Eraser';
      return [`(${body}, ${shared})`, (values) => (value) => run(new Map(values).set(variable, value))];
    }
    const [number, r] = [pick(100), wire()];
    if (depth <= 0) return [number, () => number];
    const [[a, first], [b, second]] = [make(0, scope, depth - 1), make(0, scope, depth - 1)];
    equations.push(`Add(${r}, ${a}) ~ ${b}`);
    return [r, (values) => first(values) + second(values)];
  };
  const [end, run] = make(0, [], 5);
  return { text: `${[...equations, `out ~ ${end}`].join(', ')};`, expected: run(new Map()) };
}

test('functions of any order give the right result or an error', () => {
  const outcomes = { right: 0, 'nested-copy': 0 };
  fc.assert(
    fc.property(fc.noBias(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat())))), (stream) => {
      const { text, expected } = randomTerm((bound) => stream.next().value % bound);
      if (!Number.isSafeInteger(expected)) return;
      let out;
      try {
        ({ out } = compile(parse(text)).run({ limit: 1e7 }).values);
      } catch (error) {
        expect(error.code, text).toBe('nested-copy');
        return void outcomes['nested-copy']++;
      }
      expect(out, text).toBe(expected);
      outcomes.right++;
    }),
    { seed: Number(process.env.SEED ?? 9), numRuns: 120 * Number(process.env.SCALE ?? 1) },
  );
  expect(outcomes.right).toBeGreaterThan(20 * outcomes['nested-copy']);
});
