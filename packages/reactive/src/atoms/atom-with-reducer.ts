import { atom, type WritableAtom } from '@annette/core';
import { checkFunction, ownerOf } from './support.ts';

/** Makes an atom that is set with actions, which `reducer` applies to its value. */
export function atomWithReducer<Value, Message>(
  initial: Value,
  reducer: (value: Value, action?: Message) => Value,
): WritableAtom<Value, [Message?], void>;
export function atomWithReducer<Value, Message>(
  initial: Value,
  reducer: (value: Value, action: Message) => Value,
): WritableAtom<Value, [Message], void>;
export function atomWithReducer(
  initial: unknown,
  reducer: (value: unknown, action: unknown) => unknown,
): unknown {
  checkFunction(reducer, 'atomWithReducer');
  const self: WritableAtom<unknown, [unknown], void> = atom(
    initial,
    function (this: unknown, get, set, action) {
      const target = ownerOf(this, self);
      set(target, reducer(get(target), action));
    },
  );
  return self;
}
