import { Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { States } from '@annette/core/internal';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { HeapMachine } from '../src/heap/machine.ts';
import { compile, formatValue, load, parse } from '../src/index.ts';
import { backEnds, thrown } from './back-ends.ts';
import { evaluate, picker, programOf, randomData, randomTerm } from './copying-programs.ts';

const PLUS = 'plus(r, int a) >< (int b) => r ~ a + b;';
const SQUARE = 'Dup(a, b) ~ x, Mul(r, a) ~ b';
/** The Church numeral, with names of its own. */
const two = (s) => `((${s}r, ${s}x), Dup((${s}r, ${s}m), (${s}m, ${s}x)))`;
const tower = (result) => `Dup(Dup(f, g), h) ~ ${two('a')}, f ~ ((${result}, h), g)`;
const count = (numeral) => `${numeral} ~ ((out, 0), (r, x)), Add(r, 1) ~ x`;

/** Two Dups meet in each hole, and `copy` hides one of them from a reader of the net. */
const HOLES = `copy(a, b) >< x => Dup(a, b) ~ x; copy(a, b) ~ [x, y], Dup(c, d) ~ (x, y), out ~ [a, b, c, d]`;
const JOINED = '[[<a1>,<b1>],[<c1>,<d1>],(<a1>,<b1>),(<c1>,<d1>)]';
/** The copy of `g` cannot finish until `y` has come. */
const STALLED = `f ~ (s, y), Dup(g, h) ~ (t, x), ${SQUARE}, Add(t, r) ~ y, g ~ (u, 2), h ~ (v, 3), Add(s, u) ~ v`;

/** With this rule no Dup takes a label, and every two that meet join, as they did in the first release. */
const ALWAYS_JOIN = 'Dup(a, b) >< Dup(c, d) => a ~ c, b ~ d;';

/** What `out` holds at the end, and the codes of the warnings. */
function warned(start, text) {
  const codes = [];
  const execution = start(parse(text), { onWarning: ({ code }) => codes.push(code) });
  execution.reduce();
  return [formatValue(execution.read('out')), codes];
}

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
    ['Dups that meet through data and a rule', `${HOLES};`, JOINED],
    [
      'the same, in one net with a function',
      `${HOLES}, Map(o, (r, z)) ~ [2], Dup(p, q) ~ z, Mul(r, p) ~ q;`,
      JOINED,
    ],
    [
      'a function that copies, applied to the hole of a pair',
      'Dup(a, b) ~ (x, 1), (c, x) ~ ((p, q), z), Dup(p, q) ~ z, out ~ [a, b, c];',
      '[(<a1>,1),(<b1>,1),(<a1>,<b1>)]',
    ],
    [
      'a function that a rule gives its Dup',
      `pow(r, x) >< (int n) | n == 1 => r ~ x | _ => Dup(a, b) ~ x, Mul(r, a) ~ w, pow(w, b) ~ n - 1;
       Map(out, (r, x)) ~ [2, 3], pow(r, x) ~ 3;`,
      '[8,27]',
    ],
    [
      'a copier that waits for an integer',
      'Dup(f, g) >< Box(int n) => f ~ Box(n), g ~ Box(n); Dup(a, b) ~ (Box(x), 1), z ~ (w, w), out ~ x;',
      'Dup><Box#3(<a1>,<b1>)',
    ],
    [
      'data that is printed while a partner is held up elsewhere',
      'Dup(a, b) ~ (x, y), Dup(out, Eraser) ~ (x, 1), rest ~ [y]; a; rest ~ [7], a ~ (5, Eraser);',
      '(5,1)',
    ],
    [
      'data that is printed before its last hole is filled',
      'Dup(a, b) ~ (x, y), Dup(5, 6) ~ x, all ~ (a, b, y); all; all ~ (out, Eraser, 7);',
      '(5,7)',
    ],
    ['a function written as a list', `Dup([y, 3], [z, 4]) ~ [r, x], ${SQUARE}, out ~ [y, z];`, '[9,16]'],
    ['a copy that waits for a later net', `${STALLED}; f ~ (out, 10);`, '33'],
    ['the same, with other values printed and freed', `${STALLED}, n ~ [1]; n; free n; f ~ (out, 10);`, '33'],
    [
      'a function that uses a meeting of its own',
      `Map(out, (s, x)) ~ [2, 3], ${SQUARE}, Add(s, r) ~ k, Dup((k, Eraser), Eraser) ~ (h, 0), Dup(5, 6) ~ h;`,
      '[9,14]',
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
    const execution = start(parse(text), { strict: true });
    execution.reduce();
    expect(formatValue(execution.read('out'))).toBe(printed);
    expect(warned(start, text)).toEqual([printed, text.includes(tower('Eraser')) ? ['nested-copy'] : []]);
  });

  test('Dups that are in doubt join, with one warning', () => {
    expect(warned(start, `${tower('n')}, ${count('n')};`)).toEqual(['16', ['nested-copy']]);
  });

  test('Dups in doubt do not join where that would never end', () => {
    const selfApplied = (result, argument) => `Dup((${result}, ${result}_), ${result}_) ~ ${argument}`;
    const text = `${selfApplied('four', two('a'))}, ${selfApplied('n', 'four')}, ${count('n')}, other ~ 7;`;
    const execution = start(parse(text));
    execution.reduce(5000);
    expect([execution.done, execution.read('other')]).toEqual([true, 7]);
    expect(thrown(() => execution.read('out')).code).toBe('nested-copy');
  });

  test('a rule that draws random numbers neither hides a wrong join, nor has a right one refused', () => {
    const roll = 'roll(r) >< (int n) => r ~ rand(n); roll(first) ~ 1000, roll(second) ~ 1000;';
    const execution = start(parse(`${roll} ${STALLED}; f; f ~ (out, 10);`));
    expect(thrown(() => (execution.reduce(), execution.read('out'))).code).toBe('nested-copy');
    expect(warned(start, `${roll} ${tower('n')}, ${count('n')};`)).toEqual(['16', ['nested-copy']]);
  });

  test('nor where printing a function too early would spoil a later result', () => {
    const execution = start(parse(`${STALLED}; f; f ~ (out, 10);`));
    expect(thrown(() => (execution.reduce(), execution.read('out'))).code).toBe('nested-copy');
  });

  test('data that is printed while its copy waits for a later net is as it would be with no labels', () => {
    const held = `f ~ (s, y), Dup(g, h) ~ (t, x), Dup(a, b) ~ x, Add(t, a) ~ y, o ~ (g, h, b, s); o; out ~ (o, f);`;
    const [own, joined] = [held, ALWAYS_JOIN + held].map((text) => start(parse(text), { onWarning() {} }));
    own.reduce();
    joined.reduce();
    expect([own.output, own.values()]).toEqual([joined.output, joined.values()]);
    expect(warned(start, held)[1]).toEqual(['nested-copy']);
  });

  test('in a strict run, a result that needs a doubtful copy is an error, and the others can be read', () => {
    const execution = start(parse(`other ~ 7;\n${tower('n')}, ${count('n')};`), { strict: true });
    execution.reduce();
    expect(thrown(() => execution.read('out'))).toMatchObject({ code: 'nested-copy', line: 2 });
    expect(execution.read('other')).toBe(7);
  });

  test.each(['Dup(f, g) >< Box(int n)', 'Box(int n) >< Dup(f, g)'])(
    '%s cannot wait for its own copy',
    (pair) => {
      const execution = start(
        parse(`${pair} => f ~ Box(n), g ~ Box(n); Map(out, (Box(r), x)) ~ [2, 3], ${SQUARE};`),
      );
      execution.reduce();
      expect(thrown(() => execution.read('out')).code).toBe('nested-copy');
    },
  );

  test('printing a function whose copy waits for a later net is an error in a strict run', () => {
    const execution = start(parse(`${STALLED}; f; f ~ (out, 10);`), { strict: true });
    expect(thrown(() => (execution.reduce(), execution.read('out'))).code).toBe('nested-copy');
  });
});

describe('in a network', () => {
  const program = parse(`${HOLES}, Map(squares, (r, z)) ~ [2, 3], Dup(p, q) ~ z, Mul(r, p) ~ q;`);
  const results = (execution) => [formatValue(execution.read('out')), execution.read('squares')];

  test("the network's own reduce gives verdicts, and leaves no referee", () => {
    const execution = load(program);
    execution.network.reduce();
    expect(results(execution)).toEqual([JOINED, [4, 9]]);
    expect(execution.network.findAgents({ name: 'inet.referee' })).toEqual([]);
  });

  test('a doubt is saved with the run, and told on the console if nobody listens', () => {
    const doubtful = parse(`${tower('n')}, ${count('n')};`);
    const execution = load(doubtful, { onWarning() {} });
    execution.reduce();
    const network = Network('copy');
    States.restoreNetwork(network, JSON.parse(JSON.stringify(States.captureNetwork(execution.network))));
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    expect(load(doubtful, { network }).read('out')).toBe(16);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(/^Warning: 1:1: Two Dups/)]]);
    expect(thrown(() => load(doubtful, { network, strict: true }).read('out')).code).toBe('nested-copy');
  });

  test('a run goes on from any step, saved or undone', () => {
    const execution = load(program);
    const { network } = execution;
    const history = network.registerPlugin(undoRedo());
    let refereed = 0;
    while (!execution.done) {
      if (network.getAgent('inet.referee')) refereed++;
      const copy = Network('copy');
      States.restoreNetwork(copy, JSON.parse(JSON.stringify(States.captureNetwork(network))));
      const resumed = load(program, { network: copy });
      resumed.reduce();
      expect(results(resumed)).toEqual([JOINED, [4, 9]]);
      network.transaction(() => execution.reduce(3));
      history.undo();
      network.transaction(() => execution.reduce(2));
    }
    expect(results(execution)).toEqual([JOINED, [4, 9]]);
    expect(refereed).toBeGreaterThan(5);
  });
});

test('the searches for partners grow as the list that is mapped does', () => {
  const program = compile(
    parse(`Map(out, (s, x)) ~ items, Dup(y, z) ~ x, Dup(a, b) ~ y, Mul(r, a) ~ b, Add(s, r) ~ z; out;`),
  );
  const looks = (length) => {
    const spy = vi.spyOn(HeapMachine.prototype, 'kindAt');
    const { out } = program.run({ inputs: { items: Array(length).fill(3) } }).values;
    const calls = spy.mock.calls.length;
    spy.mockRestore();
    expect(out).toEqual(Array(length).fill(12));
    return calls;
  };
  expect(looks(800) / looks(100)).toBeLessThan(9);
});

test('a loop with a meeting on each turn does not search all that it has built each time', () => {
  const loop = (turns) => `loop(r, acc) >< (int n) | n == 0 => r ~ acc
    | _ => Dup((k, Eraser), Eraser) ~ (h, 0), Dup(n - 1, 0) ~ h, loop(r, n:acc) ~ k;
    loop(out, []) ~ ${turns}, identity ~ (x, x);`;
  const { kindAt } = HeapMachine.prototype;
  let looks = 0;
  // A spy would keep every call.
  HeapMachine.prototype.kindAt = function (port) {
    looks++;
    return kindAt.call(this, port);
  };
  onTestFinished(() => void (HeapMachine.prototype.kindAt = kindAt));
  const upTo = (length) => formatValue(Array.from({ length }, (_, index) => index + 1));
  expect(warned(backEnds.wasm, loop(600))).toEqual([upTo(600), []]);
  expect(warned(backEnds.wasm, loop(6000))).toEqual([upTo(6000), ['nested-copy']]);
  // Full searches would make 72 million.
  expect(looks).toBeLessThan(12e6);
});

describe('random programs', () => {
  const first = Number(process.env.SEED ?? 9) * 1e6;
  const seeds = (count) =>
    Array.from({ length: count * Number(process.env.SCALE ?? 1) }, (_, index) => first + index);

  /** What `out` holds at the end, or the code of the error. */
  function outcome(execution) {
    try {
      execution.reduce(1e6);
      return execution.done ? formatValue(execution.read('out')) : 'unfinished';
    } catch (error) {
      return error.code;
    }
  }
  const everywhere = (text, options?) => {
    const program = parse(text);
    const compiled = compile(program, { engine: 'js' });
    return { compiled, kernel: outcome(compiled.start(options)), network: outcome(load(program, options)) };
  };
  const joined = (text) => outcome(load(parse(ALWAYS_JOIN + text)));

  test('lambda terms give what an evaluator does, or an error where joining gave no right result', () => {
    const tally = { kept: 0, corrected: 0, refused: 0 };
    for (const seed of seeds(100)) {
      const pick = picker(seed);
      const term = randomTerm(pick, 3 + pick(2));
      const text = programOf(term, pick, seed % 2);
      const expected = String(evaluate(term));
      const { compiled, kernel, network } = everywhere(text, { strict: true });
      const wasRight = joined(text) === expected;
      for (const each of [kernel, network, outcome(compiled.start({ weak: true, strict: true }))])
        expect(wasRight ? [expected] : [expected, 'nested-copy'], text).toContain(each);
      expect(outcome(compiled.start({ onWarning() {} })), text).toBe(expected);
      tally[wasRight ? 'kept' : kernel === expected ? 'corrected' : 'refused']++;
    }
    expect(tally.kept).toBeGreaterThan(40);
    expect(tally.corrected).toBeGreaterThan(5 + 5 * tally.refused);
  });

  test('a term that joining gets right, though a Dup is copied halfway through its work, is not refused', () => {
    const pick = picker(11347);
    const term = randomTerm(pick, 3 + pick(3));
    const text = programOf(term, pick, true);
    expect([evaluate(term), joined(text)]).toEqual([483, '483']);
    for (const start of Object.values(backEnds))
      expect(warned(start, text)).toEqual(['483', ['nested-copy']]);
  });

  test('Dups that meet through data join, beside a function that is copied', () => {
    for (const seed of seeds(60)) {
      const text = randomData(picker(seed));
      const expected = joined(text);
      expect(expected).toMatch(/^\[/);
      const { compiled, kernel, network } = everywhere(text);
      expect([kernel, network], text).toEqual([expected, expected]);
      expect(compiled.run().values.squares).toEqual([4, 9]);
    }
  });
});
