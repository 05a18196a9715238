import { AnnetteError } from '@annette/core';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile, parse } from '../src/index.ts';
import { backEnds } from './back-ends.ts';
import { pathOf } from './bundle.ts';

const seed = Number(process.env.SEED ?? 9);
const scale = Number(process.env.SCALE ?? 1);

/** A program with a rule for every pair, and ports wired at random: to themselves, in loops, across cell sizes. */
function randomProgram(pick, withInts) {
  const kinds = Array.from({ length: 4 + pick(3) }, (_, index) => ({
    name: `${pick(2) ? 'K' : 'k'}${index}`,
    arity: [0, 1, 1, 2, 2, 3, 3, 4, 5][pick(9)],
    // The first port of such a kind is always given an integer, or a wire that will bring one.
    holds: withInts && !pick(2),
  }));
  let fresh = 0;
  const number = (variables) => {
    const atom = () =>
      variables.length && pick(4) ? variables[pick(variables.length)] : [0, 1, 7, 2 ** 30 - 1][pick(4)];
    return pick(2) ? `${atom()}` : `(${atom()} ${'+-<'[pick(3)]} ${atom()})`;
  };
  const net = (names, count, variables, below = kinds.length) => {
    const equations = [];
    const agents = Array.from({ length: count }, () => kinds[pick(below)]);
    const ends = [...names];
    const wire = () => (ends.push(`w${fresh}`), `w${fresh++}`);
    for (const { name, arity, holds } of agents) {
      const ports = Array.from({ length: arity }, wire);
      if (holds && pick(4)) ports.unshift(number(variables));
      else if (holds) {
        equations.push(`Add(n${fresh}, 1) ~ ${number(variables)}`);
        ports.unshift(`n${fresh++}`);
      }
      equations.push(`${wire()} ~ ${name}(${ports})`);
    }
    if (ends.length % 2) ends.push('Stop');
    const take = () => ends.splice(pick(ends.length), 1)[0];
    while (ends.length) equations.splice(pick(equations.length + 1), 0, `${take()} ~ ${take()}`);
    return equations.join(', ');
  };
  const side = ({ name, arity, holds }, letter) => {
    const names = Array.from({ length: arity }, (_, port) => `${letter}${port}`);
    return {
      names,
      variables: holds ? [letter] : [],
      text: `${name}(${holds ? [`int ${letter}`, ...names] : names})`,
    };
  };
  const rules = kinds.flatMap((left, index) =>
    kinds.slice(index).map((right) => {
      const [a, b] = [side(left, 'a'), side(right, 'b')];
      const variables = [...a.variables, ...b.variables];
      // A rule between two of one kind must not care which is which.
      if (left === right)
        return `${a.text} >< ${b.text} => ${a.names.map((name, port) => `${name} ~ b${port}`)};`;
      // A rule makes only kinds that come before its right one, so every program ends.
      const body = () => net([...a.names, ...b.names], pick(6), variables, kinds.indexOf(right));
      const guarded = variables.length && pick(2);
      return `${a.text} >< ${b.text} ${guarded ? `| ${number(variables)} % 2 => ${body()} | _` : ''} => ${body()};`;
    }),
  );
  const stops = kinds.map((kind) => {
    const { text, names } = side(kind, 'a');
    return `Stop >< ${text} => ${names.map((name) => `${name} ~ Stop`)};`;
  });
  const outs = Array.from({ length: 4 + pick(8) }, (_, index) => `out${index}`);
  const starts = Array.from({ length: 12 }, () => [0, 1].map(() => kinds[pick(kinds.length)]));
  const ports = [];
  const term = ({ name, arity, holds }) =>
    `${name}(${[...(holds ? [number([])] : []), ...Array.from({ length: arity }, () => (ports.push(`p${fresh}`), `p${fresh++}`))]})`;
  const pairs = starts.map((pair) => pair.map(term).join(' ~ '));
  const first = `${pairs}, ${net([...outs, ...ports], pick(8), [])};`;
  return [
    ...rules,
    ...stops,
    'Stop >< Stop => ;',
    first,
    'ifce; free out0;',
    net(outs.slice(1), 2, []),
    ';',
  ].join('\n');
}

test.each([false, true])('every back end reaches the same normal form (integers: %s)', (withInts) => {
  let interactions = 0;
  fc.assert(
    fc.property(fc.noBias(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat())))), (stream) => {
      const text = randomProgram((bound) => stream.next().value % bound, withInts);
      const program = parse(text);
      const reference = backEnds.wasm(program);
      reference.reduce();
      interactions += reference.interactions;
      for (const [name, start] of Object.entries(backEnds)) {
        const execution = start(program);
        for (let turn = 0; turn < 10_000 && !execution.done; turn++)
          execution.reduce(name === 'wasm' ? 1 : 50);
        const outcome = (each) => [each.done, each.output, each.values()];
        expect(outcome(execution), `${name}\n${text}`).toEqual(outcome(reference));
        // A network counts the rewrites by which a pair waits for an integer.
        if (name !== 'network' || !withInts) expect(execution.interactions).toBe(reference.interactions);
      }
    }),
    { seed, numRuns: 80 * scale },
  );
  expect(interactions).toBeGreaterThan(2000);
});

test('arithmetic agrees with BigInt, on both sides of the 31 bits that a word holds', () => {
  const edges = [
    0,
    1,
    2,
    3,
    49,
    49 * 2 ** 31,
    2 ** 15,
    2 ** 30 - 1,
    2 ** 30,
    2 ** 31,
    2 ** 32,
    2 ** 52,
    2 ** 53 - 1,
  ];
  const numbers = edges.flatMap((edge) => [edge, 0 - edge]);
  const exact = {
    '+': (a, b) => a + b,
    '-': (a, b) => a - b,
    '*': (a, b) => a * b,
    '/': (a, b) => a / b,
    '%': (a, b) => a % b,
    '<': (a, b) => BigInt(a < b),
    '>=': (a, b) => BigInt(a >= b),
    '!=': (a, b) => BigInt(a !== b),
  };
  for (const [operator, apply] of Object.entries(exact)) {
    const fits = ([a, b]) =>
      (b || !'/%'.includes(operator)) && Number.isSafeInteger(Number(apply(BigInt(a), BigInt(b))));
    const pairs = numbers.flatMap((a) => numbers.map((b) => [a, b])).filter(fits);
    const program = parse(`f(r) >< (int a, int b) => r ~ a ${operator} b; r << Map(%f, pairs);`);
    for (const engine of ['wasm', 'js']) {
      const { values } = compile(program, { engine }).run({
        inputs: { pairs: pairs.map((tuple) => ({ tuple })) },
      });
      expect(values.r).toEqual(pairs.map(([a, b]) => Number(apply(BigInt(a), BigInt(b)))));
    }
  }
});

test('a damaged program is refused with its place, or runs', () => {
  const folder = pathOf('../../../examples/nets/');
  const read = (file) => readFileSync(folder + file, 'utf8').replace(/\/\/.*/g, '');
  const samples = readdirSync(folder)
    .filter((file) => file.endsWith('.in'))
    .map((file) =>
      read(file)
        .replace(/use "(.*)";/, (_, used) => read(used))
        .match(/\w+|><|=>|<<|\(\*.\)|[=<|]=?\|?|\S/g),
    );
  const words =
    '( ) [ ] , ; : ~ >< => << | _ % - ! int if then else where let in end const free prnat ifce rand use "a" x r Z Dup Cons Map 0 99999999999 /*';
  const token = fc.oneof(
    { arbitrary: fc.constantFrom(...words.split(' '), ''), weight: 8 },
    fc.string({ unit: 'binary', maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(2), token), { minLength: 1, maxLength: 2 });
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.constantFrom(...samples), edits, (sample, changes) => {
      const tokens = [...sample];
      for (const [at, removed, added] of changes) tokens.splice(at % tokens.length, removed, added);
      try {
        compile(parse(tokens.join(' ')), { engine: 'wasm' })
          .start()
          .reduce(2000);
        outcomes.add('ran');
      } catch (error) {
        expect(error).toBeInstanceOf(AnnetteError);
        expect(error.column).toBeGreaterThan(0);
        outcomes.add(error.code);
      }
    }),
    { seed, numRuns: 3000 * scale },
  );
  expect([...outcomes]).toEqual(
    expect.arrayContaining(['ran', 'syntax-error', 'name-misuse', 'wrong-arity']),
  );
});

test('any bytes are a program or a clear error', () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => {
      try {
        expect(parse(bytes).version).toBe(2);
      } catch (error) {
        expect(error).toBeInstanceOf(AnnetteError);
      }
    }),
    { seed, numRuns: 1000 },
  );
});
