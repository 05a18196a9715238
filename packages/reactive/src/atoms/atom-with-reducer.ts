import { atom, type WritableAtom } from '@annette/core';
import { checkFunction } from './support.ts';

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
  const self: WritableAtom<unknown, [unknown], void> = atom(initial, (get, set, action) =>
    set(self, reducer(get(self), action)),
  );
  return self;
}
