import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from '../src/index.ts';
import { parseFile } from '../src/node.ts';
import { pathOf } from './bundle.ts';

function warnings(text, constants?) {
  const found = [];
  parse(text, { constants, onWarning: ({ line, code, reason }) => found.push(`${line} ${code} ${reason}`) });
  return found;
}

test.each([
  [
    /^2 unknown-agent No rule matches sise. Did you mean size/,
    'size(r) >< [] => r ~ 0;\nsize(r) >< S(x) => sise(r) ~ x;',
  ],
  [/^1 unknown-agent No rule matches Erasre. Did you mean Eraser/, 'f() >< S(x) => Erasre ~ x;'],
  [/^2 unknown-agent No rule matches Leef. Did you mean Leaf/, 'f(r) >< Leaf => r ~ 1;\nx ~ [Leef, Leaf];'],
  [/^2 unknown-agent Nothing makes sise/, 'size(r) >< [] => r ~ 0;\nsise(r) >< S(x) => size(r) ~ x;'],
  [/^1 no-rule The active pair f >< B/, 'f(r) >< A => f(r) ~ B;'],
  [/^1 unknown-constant TOP is an agent here/, 'x ~ TOP;\nconst TOP = 3;'],
  [/^2 unknown-constant .* Did you mean SIZE/, 'const SIZE = 3;\nx ~ SIEZ;'],
  [/^2 not-an-integer Port 2 of f .* holds MAX/, 'f(r, int n) >< Z => r ~ n;\nf(r, MAX) ~ Z;'],
  [/^1 unknown-constant The constant SIEZ .* Did you mean SIZE/, 'const SIZE = 3;', { SIEZ: 1 }],
])('warns: %s', (warning, text, constants?) => {
  expect(warnings(text, constants)).toEqual([expect.stringMatching(warning)]);
});

test('sound programs get no warning', () => {
  expect(
    warnings('f(r) >< Leaf => r ~ Some(N); g(r) >< x => r ~ x; a << f(Leaf), b << g(None);', { N: 1 }),
  ).toEqual([]);
  expect(warnings('g(r) >< A => r ~ 1; f(r) >< x => g(r) ~ x;')).toEqual([]);
  const folder = pathOf('../../../examples/nets/');
  const found = [];
  for (const file of readdirSync(folder).filter((each) => each.endsWith('.in')))
    parseFile(folder + file, { onWarning: ({ message }) => found.push(message) });
  expect(found).toEqual([]);
});
