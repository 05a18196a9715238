import { atom, type PrimitiveAtom, runWithOwner } from '@annette/core';
import { checkFunction } from './support.ts';

/** Makes an atom whose initial value is made on first use, once in each context. */
export function atomWithLazy<Value>(makeInitial: () => Value): PrimitiveAtom<Value> {
  checkFunction(makeInitial, 'atomWithLazy');
  return Object.defineProperty(atom(null as Value), 'init', {
    get: () => runWithOwner(undefined, makeInitial),
    enumerable: false,
  });
}
