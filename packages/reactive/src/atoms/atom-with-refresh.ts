import { atom, type Getter, type Setter, signal, type WritableAtom } from '@annette/core';
import { fail } from '@annette/core/internal';
import { checkFunction, perCtx, type Read } from './support.ts';

/** Makes a derived atom that is worked out again when set with no arguments. Other writes go to `write`. */
export function atomWithRefresh<Value, Args extends unknown[], Result>(
  read: Read<Value, (...args: Args) => Result>,
  write: (get: Getter, set: Setter, ...args: Args) => Result,
): WritableAtom<Value, Args | [], Result | void>;
export function atomWithRefresh<Value>(read: Read<Value, () => void>): WritableAtom<Value, [], void>;
export function atomWithRefresh(
  read: Read<unknown, (...args: unknown[]) => unknown>,
  write?: (get: Getter, set: Setter, ...args: unknown[]) => unknown,
): unknown {
  checkFunction(read, 'atomWithRefresh');
  const refreshes = perCtx(() => signal(0));
  return atom<unknown, unknown[], unknown>(
    (get, options) => {
      void get(refreshes).value;
      return read(get, options);
    },
    (get, set, ...args) => {
      if (!args.length) return void get(refreshes).value++;
      return write
        ? write(get, set, ...args)
        : fail('invalid-argument', 'This atomWithRefresh has no write function. Set it with no arguments.');
    },
  );
}
