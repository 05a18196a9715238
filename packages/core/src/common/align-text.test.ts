import fc from 'fast-check';
import { expect, test } from 'vitest';
import { align, follow, rebase } from './align-text.ts';

test.each([
  ['Hello| world', 'Oh, Hello world', 'Oh, Hello| world'],
  ['Hello| world', '>Hello world!', '>Hello| world!'],
  ['Hello| world', 'Hello, world', 'Hello|, world'],
  ['one tw|o three', 'one three', 'one t|hree'],
  ['😀|😁', '😀😂😁', '😀|😂😁'],
  ['😀😁|😃', '😀😂😁😃', '😀😂😁|😃'],
  ['a 😀|', 'a 😁', 'a 😁|'],
  ['ab|cd', `${'x'.repeat(5000)}abcd${'y'.repeat(5000)}`, `${'x'.repeat(5000)}ab|cd${'y'.repeat(5000)}`],
])('the caret of %j keeps its place', (before, next, expected) => {
  const at = follow(align(before.replace('|', ''), next), before.indexOf('|'), next.length, false);
  expect(`${next.slice(0, at)}|${next.slice(at)}`).toBe(expected);
});

test('an emoji is kept whole when another that begins alike is put before it', () => {
  expect(follow(align('😀😁', '😀😂😁'), 2, 6, true)).toBe(4);
});

test("replacing a selection spares another's insertion inside it", () => {
  expect(rebase('one two three', 'one 2 three', 5, '>one tw!o three')).toEqual(['>one 2! three', 6]);
});

test('stretches are equal, in order and whole, and an edit of an unchanged text is itself', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '😀', '😁') });
  const check = (a, b, typed) => {
    let [doneA, doneB] = [0, 0];
    for (const [from, to, length] of align(a, b)) {
      const part = a.slice(from, from + length);
      expect([part, part.isWellFormed(), from >= doneA && to >= doneB]).toEqual([
        b.slice(to, to + length),
        true,
        true,
      ]);
      [doneA, doneB] = [from + length, to + length];
    }
    expect(rebase(a, b, b.length, a)[0]).toBe(b);
    expect(rebase(a, typed + a, typed.length, b)[0]).toBe(typed + b);
  };
  fc.assert(fc.property(text, text, text, check), { seed: 1, numRuns: 500 });
});
