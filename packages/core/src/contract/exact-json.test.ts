import { expect, test } from 'vitest';
import { exactJson } from './exact-json.ts';

test('plain data round-trips, after a byte-order mark too', () => {
  const value = JSON.parse('{"a":[1,null,"x",true],"__proto__":{"b":{}}}');
  expect(exactJson.decode(`\uFEFF${exactJson.encode(value)}`)).toEqual(value);
});

test.each([new Date(0), new Map(), NaN, 1n, undefined, () => {}])('%o is refused with its path', (odd) => {
  expect(() => exactJson.encode({ list: [odd] })).toThrow('at "list.0"');
});

test('a cycle is refused', () => {
  const ring = [];
  ring.push(ring, ring);
  expect(() => exactJson.encode(ring)).toThrow('circular');
});
