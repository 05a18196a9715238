import { expect, test } from 'vitest';
import { randomFrom } from '../../test/replicas.ts';
import { Sequence } from './sequence.ts';

test('a sequence is as an array, through small splices and large', () => {
  const random = randomFrom(1);
  const [array, sequence] = [[], new Sequence([])];
  for (let turn = 0; turn < 3000; turn++) {
    const most = random(20) ? 3 : 1500;
    const index = random(array.length + 1);
    const count = Math.min(random(most), array.length - index);
    const values = Array.from({ length: random(most + 1) }, (_, at) => turn * 10_000 + at);
    array.splice(index, count, ...values);
    sequence.splice(index, count, values);
    const at = random(array.length + 2) - 1;
    expect([sequence.length, sequence.get(at)]).toEqual([array.length, array[at]]);
  }
  expect(sequence.slice()).toEqual(array);
});
