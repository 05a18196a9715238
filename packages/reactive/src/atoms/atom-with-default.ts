import { atom, type WritableAtom } from '@annette/core';
import { Atoms } from '@annette/core/internal';
import { atomWithReset, type ResettableAction } from './atom-with-reset.ts';
import { checkFunction, type Read, resolve } from './support.ts';

/** A string and not a symbol, so that it can be sent to a replica. */
const UNSET = '\0unset';

/** Makes an atom that is derived until it is set, and again after `RESET`. */
export function atomWithDefault<Value>(
  getDefault: Read<Value, (update: ResettableAction<Value>) => void>,
): WritableAtom<Value, [ResettableAction<Value>], void> {
  checkFunction(getDefault, 'atomWithDefault');
  const override = atomWithReset<Value | typeof UNSET>(UNSET);
  const self: WritableAtom<Value, [ResettableAction<Value>], void> = atom(
    (get, options) => {
      const value = get(override);
      return value === UNSET ? getDefault(get, options) : value;
    },
    (get, set, update) => set(override, () => resolve(update, () => get(self))),
  );
  return Atoms.backedBy(self, override);
}
