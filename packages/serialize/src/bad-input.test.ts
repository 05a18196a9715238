import { AnnetteError } from '@annette/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { everything, halfway, rules } from '../test/samples.ts';
import { deserializeNetwork, deserializeValue, serializeNetwork, serializeValue } from './index.ts';

const text = serializeValue(everything());
const message = (...data) => JSON.stringify({ annette: 1, data });

function codeOf(read) {
  try {
    read();
  } catch (error) {
    if (error instanceof AnnetteError) return error.code;
    throw error;
  }
}

test('text reads the same however it was saved', () => {
  const pretty = `\n ${JSON.stringify(JSON.parse(text), null, 2).replaceAll('\n', '\r\n')}\r\n`;
  const wide = (each) => Buffer.from(each, 'utf16le');
  const forms = [`\ufeff${text}`, pretty, Buffer.from(`\ufeff${text}`), wide(`\ufeff${pretty}`), wide(text)];
  for (const form of [...forms, wide(`\ufeff${text}`).swap16(), wide(text).swap16()])
    expect(serializeValue(deserializeValue(form))).toBe(text);
  expect(() => deserializeValue(wide(text).toString())).toThrow('UTF-16 that was read as UTF-8');
  expect(() => deserializeValue(Buffer.from(serializeValue('é!!'), 'latin1'))).toThrow(
    'neither UTF-8 nor UTF-16',
  );
});

test('every prefix is truncated', () => {
  const bytes = Buffer.from(text);
  for (let end = 0; end < bytes.length; end++)
    expect(
      codeOf(() => deserializeValue(bytes.subarray(0, end))),
      `at ${end}`,
    ).toBe('truncated-data');
});

test.each([
  ['{bad', 'damaged-data'],
  ['{"a":1}', 'damaged-data'],
  ['null', 'damaged-data'],
  [`${text}x`, 'damaged-data'],
  ['{"annette":1,"data":["a]}', 'damaged-data'],
  ['{"annette":"1","data":[1]}', 'damaged-data'],
  ['{"annette":2,"other":true}', 'unsupported-version'],
  [message(1, 2), 'damaged-data'],
  [message(-3, 0), 'damaged-data'],
  [message(-40), 'damaged-data'],
  [message(-12, '(', ''), 'damaged-data'],
  [message(-17, 'Function', 0, 0, 1), 'damaged-data'],
  [message(-17, 'Uint8Array', 0, 4e9, 4e9), 'damaged-data'],
  [message(-17, 'Uint8Array', 0, 4e9, -16, ''), 'damaged-data'],
  [message(-18, 'Function', [], []), 'damaged-data'],
  [message(-13, 1, ['length'], 4e9), 'damaged-data'],
  [message(-13, 1, ['4000000000'], 1), 'damaged-data'],
  [message(-2, 4e9), 'truncated-data'],
  [message(-7, 4e9, 1), 'truncated-data'],
  [message(-13, 4e9, []), 'too-large'],
  [message(-2, 2, -13, 1e7, [], -13, 1e7, []), 'too-large'],
  [serializeNetwork(halfway()), 'wrong-kind'],
  [undefined, 'invalid-argument'],
])('bad input %# is %s', (input, code) => {
  expect(codeOf(() => deserializeValue(input))).toBe(code);
});

test('maxLength refuses on both sides', () => {
  expect(codeOf(() => deserializeValue(text, { maxLength: text.length }))).toBeUndefined();
  expect(codeOf(() => deserializeValue(text, { maxLength: text.length - 1 }))).toBe('too-large');
  expect(codeOf(() => serializeValue(everything(), { maxLength: 100 }))).toBe('too-large');
});

test('holes take no memory', () => {
  globalThis.gc();
  const before = process.memoryUsage().heapUsed;
  const array = deserializeValue(message(-13, 16_000_000, ['5'], 1));
  expect(process.memoryUsage().heapUsed - before).toBeLessThan(4e6);
  expect([array.length, Object.keys(array)]).toEqual([16_000_000, ['5']]);
});

test.each([
  ['value', text, deserializeValue],
  ['network', serializeNetwork(halfway()), (each) => deserializeNetwork(each, { rules })],
])('a mutated %s is read, or refused with an AnnetteError', (_, sample, read) => {
  const parsed = JSON.parse(sample);
  const token = fc.oneof(
    fc.integer({ min: -40, max: 8 }),
    fc.constantFrom(...parsed.data),
    fc.constantFrom(4e9, -32.5, {}, [], [[]], ['__proto__'], '__proto__', 'constructor', null),
  );
  const edits = fc.array(fc.tuple(fc.nat(parsed.data.length), fc.nat(2), fc.array(token, { maxLength: 2 })), {
    minLength: 1,
    maxLength: 2,
  });
  const builtIns = () => [Object, Array, Error].map((type) => Reflect.ownKeys(type.prototype));
  const before = builtIns();
  const codes = new Set();
  fc.assert(
    fc.property(edits, (list) => {
      const data = [...parsed.data];
      for (const [at, count, tokens] of list) data.splice(at, count, ...tokens);
      codes.add(codeOf(() => read(JSON.stringify({ ...parsed, data }))));
    }),
    { seed: 5, numRuns: Number(process.env.FUZZ_RUNS ?? 4000) },
  );
  expect([...codes]).toEqual(expect.arrayContaining([undefined, 'damaged-data', 'truncated-data']));
  expect(builtIns()).toEqual(before);
});
