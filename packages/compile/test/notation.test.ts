import { describe, expect, test } from 'vitest';
import { formatValue, inet, parse, ProgramError, term, tuple } from '../src/index.ts';
import { backEnds, thrown } from './back-ends.ts';

const INC = 'inc(r) >< (int n) => r ~ n + 1;';
const PLUS = 'plus(r, int a) >< (int b) => r ~ a + b;';

const PRINTS = [
  [
    'a rule',
    'add(r, x) >< Z => r ~ x; add(r, x) >< S(y) => r ~ S(w), add(w, x) ~ y; add(r, S(Z)) ~ S(Z); r; prnat r;',
    'S(S(Z))\n2',
  ],
  [
    'data on the left',
    'x:xs >< head(r) => r ~ x, Eraser ~ xs; (int n) >< twice(r) => r ~ 2 * n; head(a) ~ [4, 5], twice(b) ~ a; b;',
    '8',
  ],
  ['an empty right side', 'A >< B => ; A ~ B; ifce;', '<NO-INTERFACE>'],
  ['a rule after its net', `r << inc(1); r; ${INC}`, '2'],
  ['names from net to net', 'x ~ A; x ~ y; y ~ z; x ~ B; x z y;', 'B A <NON-DEFINED>'],
  ['open wires', "x' ~ 1:2:y, p ~ P(q, q, u), k ~ 1:K; x' p y k;", '[1,2,y... P(<a1>,<a1>,u) <EMPTY> (1:K)'],
  ['a loop of names', 'a ~ b; a; b ~ a; ifce;', 'b\n<NO-INTERFACE>'],
  ['ifce', 'b ~ [(), nothing()], a ~ (1, -2); ifce;', 'a -> (1,-2)\nb -> [(),nothing()]'],
  [
    'free',
    'x ~ A(u), y ~ B(v), z ~ C(v); free x y; u z; x ~ 1, u ~ x; u; free ifce; z;',
    '<NON-DEFINED> C(<a1>)\n1\n<NON-DEFINED>',
  ],
  [
    'guards',
    'f(r) >< (int n) | n < 0 => r ~ Low | n == 0 => r ~ Zero | _ => r ~ High; f(a) ~ -1, f(b) ~ 0, f(c) ~ 1; a b c;',
    'Low Zero High',
  ],
  [
    'if',
    'f(r) >< (int n) => if n > 1 then r ~ m where m = n * n else if n then r ~ One else r ~ Z; f(a) ~ 3, f(b) ~ 1, f(c) ~ 0; a b c;',
    '9 One Z',
  ],
  [
    'where and let',
    'f(r) >< (int n) => let a = n + 1; b = a * 2 in r ~ b end; f(r) ~ c where a = 3 c = a + 1; r;',
    '10',
  ],
  [
    'operators',
    'x ~ [2 - 3 - 4, 1 + 2 * 3, -7 / 2, -7 % 2, 0 == 1 < 2, !5, not 0, 2 && 3, 0 or 0, 1 || 0 && 0, 1 == 2 || 3 == 3]; x;',
    '[-5,7,-3,-1,0,0,1,1,0,0,1]',
  ],
  ['short circuits', 'f(r) >< (int n) => r ~ (n && 1 / n, !n || 1 / n); f(r) ~ 0; r;', '(0,1)'],
  [
    'large integers',
    'f(r, int p) >< (int n) | n => f(r, p * n) ~ n - 1 | _ => r ~ -p; f(r, 1) ~ 18, Dup(a, b) ~ r; a b;',
    '-6402373705728000 -6402373705728000',
  ],
  ['constants', 'const N = -2; const M = N * N; x ~ (N, M + 1); x;', '(-2,5)'],
  ['comments', '/* a\n * b */ x ~ A; // x ~ B;\nx;;', 'A'],
  ['exit', 'x ~ A; x; exit; x; # anything', 'A'],
  [
    'reuse annotations',
    'gcd(r) >< (int a, int b) | b == 0 => r ~ a | _ => (*L)gcd(r) ~ (*R)(b, a % b); r << gcd((84, 36)); r;',
    '12',
  ],
  [
    'lists and tuples that meet',
    '[a, (b, c)] ~ [1, (2, [])], () ~ (), Cons(d, e) ~ 5:Nil; a b c d e;',
    '1 2 [] 5 []',
  ],
  [
    'arithmetic agents',
    'a << Add(7, 2), b << Sub(7, 2), c << Mul(7, 2), d << Div(7, 2), Mod(e, 7) ~ 2; a b c d e;',
    '9 5 14 3 1',
  ],
  ['Append', 'a << Append([1], [2, 3]), Append(b, [1]) ~ [2, 3]; a b;', '[1,2,3] [2,3,1]'],
  ['Zip', 'a << Zip([A, B], [C, D, E]), b << Zip([A, B], [C]); a b;', '[(A,C),(B,D)] [(A,C)]'],
  ['Map and %', `${INC} r << Map(%inc, [1, 2]), %Sub ~ ((s, 5), 1); r s;`, '[2,3] 4'],
  [
    'Dup and Eraser',
    'a, b << Dup(T(1, [x])), << Eraser(T(y, 2)); a b x y;',
    'T(1,[<a1>]) T(1,[<b1>]) Dup(<a1>,<b1>) Eraser',
  ],
  ['a rule in place of a built-in one', 'Dup(a, b) >< K => a ~ 1, b ~ 2; a, b << Dup([K]); a b;', '[1] [2]'],
  ['an agent with the name of a built-in', 'Add(r) >< Z => r ~ 1; Add(r) ~ Z; r;', '1'],
  [
    'wildcards, which come last',
    'f(r) >< [] => r ~ None; x >< f(r) => r ~ Some(x); f(a) ~ [], f(b) ~ [1], f(c) ~ 2, f(d) ~ Eraser; a b c d;',
    'None Some([1]) Some(2) Eraser',
  ],
  [
    'an integer that comes late',
    `${INC} ${PLUS} inc(a) ~ 1, plus(b, a) ~ 10; plus(c, d) ~ 10, inc(d) ~ 1; plus(e, f) ~ 10; e; f ~ 5; b c e;`,
    '<EMPTY>\n12 12 15',
  ],
  [
    'a pair wired to itself',
    'A(a, b) >< B(c, d) => a ~ K(d), b ~ L(c); A(x, x) ~ B(p, q); K(a) >< L(b) => a ~ 1, b ~ 2; p q;',
    '2 1',
  ],
  [
    'wide agents',
    'W(a, b, c, d, e, f, g, h, r) >< Z => r ~ [h, g, f, e, d, c, b, a]; W(1, 2, 3, 4, 5, 6, 7, 8, r) ~ Z; r;',
    '[8,7,6,5,4,3,2,1]',
  ],
  [
    'a rule too large to compile',
    `f(r) >< Z => r ~ [${'1,'.repeat(3000)}2]; n(r, int k) >< [] => r ~ k; n(r, int k) >< (int x):xs => n(r, k + x) ~ xs; f(l) ~ Z, n(r, 0) ~ l; r;`,
    '3002',
  ],
];

const RUN_ERRORS = [
  ['no-rule', 2, /f >< B has no rule. f has rules for A/, 'f(r) >< A => r ~ B;\nf(x) ~ A, f(y) ~ x;'],
  ['no-rule', 2, /int >< int/, 'x ~ 1;\nx ~ 1;'],
  ['not-an-integer', 1, /Port 2 of plus must hold an integer, but holds A/, `${PLUS}\nplus(r, A) ~ 1;`],
  ['not-an-integer', 2, /prnat/, 'x ~ S(A);\nprnat x;'],
  ['division-by-zero', 1, /7 % 0/, 'f(r) >< (int n) => r ~ 7 % n;\nf(r) ~ 0;'],
  ['division-by-zero', 2, /1 \/ 0/, '\nr << Div(1, 0);'],
  ['division-by-zero', 2, /1 \/ 0/, '\nf(r) >< (int n) => r << Div(1, n);\nf(r) ~ 0;'],
  ['no-rule', 2, /g >< B/, 'g(r) >< A => r ~ A;\nf(r) >< S(x) => g(r) ~ x;\nf(r) ~ S(B);'],
  ['no-rule', 1, /Append >< B/, 'f(r) >< S(x) => r << Append(x, []);\nf(r) ~ S(1:2:B);'],
  ['no-rule', 1, /D >< C/, 'A >< B => C ~ D;\nA ~ B;'],
  [
    'nested-copy',
    2,
    /two Dups that met/,
    '\nDup(Dup(f, g), h) ~ ((y, x), Dup((y, m), (m, x))), f ~ ((r, h), g); r;',
  ],
  ['integer-overflow', 1, /too large/, 'f(r) >< (int n) => f(r) ~ n * 2;\nf(r) ~ 1;'],
  ['invalid-argument', 1, /rand\(0\)/, 'f(r) >< (int n) => r ~ rand(n);\nf(r) ~ 0;'],
  ['name-misuse', 2, /still free/, 'x ~ A, y ~ B; free y;\nz ~ x, x ~ B;'],
];

describe.each(Object.entries(backEnds))('%s', (_, start) => {
  const finish = (program, options?) => {
    const execution = start(program, options);
    execution.reduce();
    expect(execution.done).toBe(true);
    return execution;
  };

  test.each(PRINTS)('%s', (_title, text, printed) => {
    expect(finish(parse(text)).output.join('\n')).toBe(printed);
  });

  test.each(RUN_ERRORS)('%s on line %i: %s', (code, line, reason, text) => {
    const program = parse(text);
    expect(thrown(() => finish(program, { strict: true }))).toMatchObject({
      code,
      line,
      reason: expect.stringMatching(reason),
    });
  });

  test('a run that failed fails again, and is not done', () => {
    const execution = start(parse('f(r) >< (int n) => r ~ 1 / n; f(r) ~ 0; r;'));
    for (let again = 0; again < 3; again++)
      expect(thrown(() => execution.reduce()).code).toBe('division-by-zero');
    expect([execution.done, execution.output]).toEqual([false, []]);
  });

  test('a budget is exact, and a run resumes', () => {
    const lines = [];
    const execution = start(parse('r << Append([1, 2, 3], [4]); r; s << Add(1, 2); s;'), {
      onPrint: (line) => lines.push(line),
    });
    expect([execution.reduce(0), execution.reduce(2)]).toEqual([0, 2]);
    expect(formatValue(execution.read('r'))).toBe('[1,2,<a1>...');
    expect([execution.reduce(3), execution.done, [...lines]]).toEqual([3, false, ['[1,2,3,4]']]);
    expect([execution.reduce(9), execution.done, execution.interactions]).toEqual([1, true, 6]);
    expect(thrown(() => execution.reduce(-1)).code).toBe('invalid-argument');
  });

  test('values go in and come out', () => {
    const data = [1, -(2 ** 53 - 1), 2 ** 30, -(2 ** 30), [], tuple(), tuple([2], term('S', term('Z')))];
    const program = inet`a, b << Dup(${data}), c ~ (${40} + 2, given);`;
    const values = finish(program, { inputs: { given: data } }).values();
    expect(values).toEqual({ a: data, b: data, c: tuple(42, data) });
  });

  test('rand follows its seed', () => {
    const program = parse('f(r) >< (int n) | n => r ~ rand(6):w, f(w) ~ n - 1 | _ => r ~ []; f(r) ~ 60;');
    const [first, second] = [7, 8].map((seed) => finish(program, { seed }).read('r'));
    expect(new Set(first)).toEqual(new Set([0, 1, 2, 3, 4, 5]));
    expect(first).not.toEqual(second);
    const reference = backEnds.network(program, { seed: 7 });
    reference.reduce();
    expect(first).toEqual(reference.read('r'));
  });
});

describe('errors in the text', () => {
  // ¦ marks where the error must point.
  test.each([
    ['name-misuse', /"x" is used only once/, 'f(r, ¦x) >< Z => r ~ Z;'],
    ['name-misuse', /"w" is used only once/, 'f(r) >< Z => r ~ S(¦w);'],
    ['name-misuse', /once in the branch on line 3/, 'f(¦r) >< (int n)\n| n => r ~ 1\n| _ => ;'],
    ['name-misuse', /"x" is used three times/, 'f(r) >< S(x) =>\n  r ~ (x, ¦x);'],
    ['name-misuse', /three times/, 'x ~ A(x, ¦x);'],
    ['name-misuse', /still free/, 'r ~ 1;\n¦r ~ A, s ~ r;'],
    ['name-misuse', /twice on the left/, 'A(x) >< B(¦x) => ;'],
    ['name-misuse', /has a meaning/, 'f(r) >< (int a) => r ~ a where ¦a = 1;'],
    ['name-misuse', /has a value/, 'const N = 1; const ¦N = 2;'],
    ['wrong-arity', /S has 2 ports here, but 1 on line 1/, 'x ~ S(Z);\ny ~ ¦S(Z, Z);'],
    ['wrong-arity', /but 2 as a built-in/, '¦Dup(a) ~ Z;'],
    ['wrong-arity', /at most 5/, 'x ~ ¦(1, 2, 3, 4, 5, 6);'],
    ['wrong-arity', /the most is 31/, `x ~ ¦A(${Array(32).fill(1)});`],
    ['wrong-arity', /no agent f/, 'x ~ ¦%f;'],
    ['duplicate-rule', /two rules. The other is on line 1/, 'A >< B => ;\n¦B >< A => ;'],
    ['duplicate-rule', /two wildcard/, 'f(r) >< x => r ~ x;\n¦f(r) >< y => r ~ y;'],
    ['no-rule', /f >< B has no rule/, 'f(r) >< A => r ~ A;\n¦x ~ B, f(r) ~ x;'],
    ['not-an-integer', /"int x"/, 'f(r) >< S(x) => r ~ ¦x + 1;'],
    ['not-an-integer', /"const"/, 'x ~ ¦N + 1;'],
    ['unsupported', /Merger/, 'r << ¦Merger([1], [2]);'],
    ['unsupported', /memstat/, '¦memstat;'],
    ['unsupported', /second rule/, 'f(r) >< S(¦S(x)) => r ~ x;'],
    ['unsupported', /guard/, 'f(r) >< ¦0 => r ~ 1;'],
    ['unsupported', /One side/, '¦(int a) >< (int b) => ;'],
    ['unsupported', /parseFile/, '¦use "lib.in";'],
    ['syntax-error', /Expected ";", but the program ends/, 'x ~ A¦\n\n'],
    ['syntax-error', /another guard/, 'f(r) >< (int n) | n => r ~ 1¦;'],
    ['syntax-error', /reserved word "end"/, 'x ~ ¦end;'],
    ['syntax-error', /U\+201C/, 'use ¦“a”;'],
    ['syntax-error', /no closing quote/, 'use ¦"a;'],
    ['syntax-error', /comment/, 'x ~ A; ¦/* y'],
    ['syntax-error', /decimal/, 'x ~ ¦1.5;'],
    ['integer-overflow', /2\^53/, 'x ~ ¦9007199254740993;'],
  ])('%s %s', (code, reason, marked) => {
    const before = marked.split('¦')[0].split('\n');
    const error = thrown(() => parse(marked.replace('¦', '')));
    expect(error).toBeInstanceOf(ProgramError);
    expect(error).toMatchObject({ code, line: before.length, column: before.at(-1).length + 1 });
    expect(error.reason).toMatch(reason);
  });

  test('the message has the place, the cause and an excerpt', () => {
    expect(thrown(() => parse('// One\r\n\tx ~ A B;\r\n', { file: 'a.in' })).message).toBe(
      'a.in:2:8: Expected ";", but found "B".\n  2 |  x ~ A B;\n    |        ^',
    );
  });

  test.each([
    ['terms', `x ~ ${'S('.repeat(1e5)}`],
    ['signs', `x ~ ${'-'.repeat(1e5)}1;`],
    ['sums', `x ~ 1${'+1'.repeat(1e5)};`],
    ['guards', `f() >< (int n) ${'| n => '.repeat(1e5)}`],
    ['conditions', `f() >< (int n) => ${'if n then '.repeat(1e5)}`],
    ['text', ' '.repeat(9e6)],
    ['kinds', `x ~ [${Array.from({ length: 1001 }, (_, index) => `A${index}`)}];`],
    ['wildcards', Array.from({ length: 200 }, (_, index) => `f${index}(r) >< x => r ~ x;`).join('')],
  ])('refuses too much: %s', (_, text) => {
    expect(thrown(() => parse(text)).code).toBe('program-too-large');
  });

  test('a long list is not deep, and 500 levels are allowed', () => {
    const [deep, long] = [`${'S('.repeat(500)}Z${')'.repeat(500)}`, `${'1:'.repeat(2e5)}[]`];
    const execution = backEnds.wasm(parse(`x ~ ${deep}, y ~ ${long}; prnat x;`));
    expect([execution.output, execution.read('y').length]).toEqual([['500'], 2e5]);
  });
});

describe('values from JavaScript', () => {
  const loop = [];
  loop.push([loop]);
  test.each([
    [1n],
    [() => 1],
    [new DataView(new ArrayBuffer(1))],
    [null],
    [[1, undefined]],
    [{}],
    [tuple(1)],
    [loop],
    [{ name: 'x' }],
    [term('int')],
  ])('refuses what is not one (%#)', (value) => {
    expect(thrown(() => inet`x ~ ${value};`)).toMatchObject({ code: 'invalid-value', column: 5 });
    expect(thrown(() => backEnds.js(parse('x;'), { inputs: { x: value } })).code).toBe('invalid-value');
  });

  test('an input must fit the program', () => {
    const reason = (inputs) => thrown(() => backEnds.js(parse('y ~ S(x);'), { inputs })).message;
    expect(reason({ z: 1 })).toMatch(/"z" is not a free name/);
    expect(reason({ x: term('T') })).toMatch(/does not mention/);
    expect(reason({ x: term('S') })).toMatch(/gives S 0 ports, and not 1/);
  });

  test('a value may be shared, and may name a built-in agent', () => {
    const part = [1];
    const execution = backEnds.js(inet`x ~ ${[part, part]}, ${term('Eraser')} ~ [y];`);
    execution.reduce();
    expect(execution.values()).toEqual({ x: [[1], [1]], y: term('Eraser') });
  });

  test("constants win over the program's", () => {
    expect(backEnds.js(parse('const N = 1; x ~ N + M;', { constants: { N: 2, M: 3 } })).read('x')).toBe(5);
    expect(thrown(() => parse('', { constants: { n: 1 } })).code).toBe('invalid-argument');
  });
});

describe('files as people save them', () => {
  const text = '// λ\nx ~ A;\ny ~ B;\nx y;\n';
  const little = (each) => Buffer.from(each, 'utf16le');
  test.each([
    ['UTF-8', Buffer.from(text)],
    ['a byte-order mark', Buffer.from(`\uFEFF${text}`)],
    ['a byte-order mark in a string', `\uFEFF${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16', little(`\uFEFF${text}`)],
    ['UTF-16, big end first', little(`\uFEFF${text}`).swap16()],
    ['UTF-16 with no mark', little(text)],
    ['UTF-16, big end first, with no mark', little(text).swap16()],
  ])('%s', (_, source) => {
    expect(parse(source)).toEqual(parse(text));
  });
});
