import { atom, type Getter, RESET, type Setter, type WritableAtom } from '@annette/core';
import { ABSENT, Atoms, AtomValues } from '@annette/core/internal';
import { ctxAtom, ownerOf, resolve } from './support.ts';

/** A value, `RESET`, or a function from the old value to either. */
export type ResettableAction<Value> = Value | typeof RESET | ((previous: Value) => Value | typeof RESET);

/** Makes an atom that goes back to `initial` when set to `RESET`. */
export function atomWithReset<Value>(
  initial: Value,
): WritableAtom<Value, [ResettableAction<Value>], void> & { init: Value } {
  function write(this: unknown, get: Getter, set: Setter, update: ResettableAction<Value>): void {
    const target = ownerOf(this, self);
    const next = resolve(update, () => get(target));
    // A name forgets its value, so that a default is never stored and a later release can change it.
    const name = next === RESET && Atoms.describe(target).name;
    if (name) AtomValues.setNamedValue(get(ctxAtom), name, ABSENT);
    else set(target, next === RESET ? initial : next);
  }
  const self = Object.assign(atom(null as Value, write), { init: initial });
  return self;
}
