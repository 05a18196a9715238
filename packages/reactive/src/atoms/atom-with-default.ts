import { atom, RESET, type WritableAtom } from '@annette/core';
import { Atoms } from '@annette/core/internal';
import { atomWithReset, type ResettableAction } from './atom-with-reset.ts';
import { checkFunction, type Read, resolve } from './support.ts';

/** Makes an atom that is derived until it is set, and again after `RESET`. */
export function atomWithDefault<Value>(
  getDefault: Read<Value, (update: ResettableAction<Value>) => void>,
): WritableAtom<Value, [ResettableAction<Value>], void> {
  checkFunction(getDefault, 'atomWithDefault');
  const override = atomWithReset<Value | typeof RESET>(RESET);
  const self: WritableAtom<Value, [ResettableAction<Value>], void> = atom(
    (get, options) => {
      const value = get(override);
      return value === RESET ? getDefault(get, options) : value;
    },
    (get, set, update) => set(override, () => resolve(update, () => get(self))),
  );
  return Atoms.backedBy(self, override);
}
