import { atom, type WritableAtom } from '@annette/core';
import { Atoms, fail, isThenable } from '@annette/core/internal';
import { checkAtom } from '../atoms/support.ts';

type Flag = boolean | PromiseLike<boolean>;

/**
 * An operator that makes a toggle of any boolean atom, such as a stored one: it flips when set with nothing, and takes
 * a boolean when given one.
 */
export function withToggle(): <Value extends Flag, Result>(
  source: WritableAtom<Value, [boolean], Result>,
) => WritableAtom<Value, [next?: boolean], Result> {
  return toggleOf;
}

function toggleOf<Value extends Flag, Result>(
  source: WritableAtom<Value, [boolean], Result>,
): WritableAtom<Value, [next?: boolean], Result> {
  checkAtom(source, 'withToggle');
  if (!source.write)
    fail('read-only-atom', `withToggle needs an atom that can be set, and ${source} cannot.`);
  const toggle = atom(
    (get) => get(source),
    (get, set, next?: boolean) => {
      // Anything else flips too, since the setter is often a click handler and gets an event.
      if (typeof next === 'boolean') return set(source, next);
      const value: Flag = get(source);
      return set(source, (isThenable(value) ? flipLater : !value) as never);
    },
  );
  return Atoms.backedBy(toggle, source);
}

/** For a value that is still being loaded. */
function flipLater(value: Flag): Flag {
  return isThenable(value) ? Promise.resolve(value).then((loaded) => !loaded) : !value;
}
