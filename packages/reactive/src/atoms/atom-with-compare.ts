import type { PrimitiveAtom, SetStateAction } from '@annette/core';
import { atomWithReducer } from './atom-with-reducer.ts';
import { checkFunction, resolve } from './support.ts';

/** Makes an atom that ignores a write when `areEqual` finds the new value equal to the old. */
export function atomWithCompare<Value>(
  initial: Value,
  areEqual: (previous: Value, next: Value) => boolean,
): PrimitiveAtom<Value> {
  checkFunction(areEqual, 'atomWithCompare');
  return atomWithReducer(initial, (previous: Value, update: SetStateAction<Value>) => {
    const next = resolve(update, () => previous);
    return areEqual(previous, next) ? previous : next;
  });
}
