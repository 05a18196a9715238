import type { WritableAtom } from '@annette/core';
import { atomWithReducer } from './atom-with-reducer.ts';

/** Makes a boolean atom that flips when set with nothing, and takes a boolean when given one. */
export function atomWithToggle(initial: boolean = false): WritableAtom<boolean, [boolean?], void> {
  // Anything else flips too, since the setter is often a click handler and gets an event.
  return atomWithReducer(initial, (value, next?: boolean) => (typeof next === 'boolean' ? next : !value));
}
