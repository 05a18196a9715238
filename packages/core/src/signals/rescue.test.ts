import { expect, test } from 'vitest';
import { effect, getOwner, root, signal } from '../index.ts';
import { Owners } from '../internal.ts';

test("an effect's error goes to the nearest handler, on past one that throws, and else to the writer", () => {
  const source = signal(0);
  const seen = [];
  const failOn = (value) =>
    effect(() => {
      if (source.value === value) throw new Error(`at ${value}`);
    });
  failOn(3);
  const [owner, dispose] = root((dispose) => {
    Owners.catchErrors((error) => seen.push(error.message));
    failOn(1);
    failOn(3);
    root(() => {
      Owners.catchErrors((error) => {
        throw new Error(`inner ${error.message}`);
      });
      failOn(2);
    });
    return [getOwner(), dispose];
  });
  source.value = 1;
  source.value = 2;
  expect(() => (source.value = 3)).toThrow('at 3');
  Owners.raise(owner, new Error('by hand'));
  expect(seen).toEqual(['at 1', 'inner at 2', 'at 3', 'by hand']);
  expect(() => Owners.raise(undefined, new Error('alone'))).toThrow('alone');
  expect([Owners.hasEnded(owner), dispose(), Owners.hasEnded(owner)]).toEqual([false, undefined, true]);
});
