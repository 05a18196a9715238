import { isAtom, isSource, type Signal, untrack } from '@annette/core';
import {
  clone,
  fail,
  isEqual,
  isThenable,
  isTracked,
  shapeOf,
  transact,
  Transactions,
} from '@annette/core/internal';

/** Whether `result` is a changed copy of `value`, and not some helper's report. */
function isSuccessor(result: unknown, value: object): boolean {
  if (shapeOf(result) !== shapeOf(value) || isTracked(result)) return false;
  const hasKeys = (): boolean => Object.keys(value).every((key) => Object.hasOwn(result as object, key));
  return (shapeOf(value) !== 'object' || hasKeys()) && !isEqual(result, value);
}

/**
 * Changes an agent, a signal or a tracked store, as one change called `name`. The React Compiler accepts this where it
 * refuses an assignment to a prop. `recipe` changes a tracked value in place, and returns the successor of any other.
 */
export function edit<Value>(
  target: Signal<Value>,
  recipe: (value: Value) => [Value] extends [object] ? unknown : Value,
  name?: string,
): void;
export function edit<Store extends object>(
  store: Store & { peek?: never },
  recipe: (store: Store) => unknown,
  name?: string,
): void;
export function edit(target: object, recipe: (value: never) => unknown, name = 'edit'): void {
  const isStore = isTracked(target);
  if (!isStore && (typeof target !== 'object' || !isSource(target) || isAtom(target)))
    fail(
      'invalid-argument',
      'edit needs an agent, a signal or a tracked store. A snapshot cannot be changed.',
    );
  const holder = target as Signal<unknown>;
  const change = (): void => {
    const value = isStore ? target : holder.peek();
    const isPlain = typeof value === 'object' && value !== null && !isTracked(value);
    // What `(user) => (user.tags = [])` gives must not take the place of the user.
    const before = isPlain && clone(value);
    const progress = Transactions.progress();
    const result = recipe(value as never);
    if (isThenable(result) && !isThenable(value))
      fail('invalid-argument', `"${name}" is async, but a change cannot span an await.`);
    if (isTracked(value)) {
      if (Transactions.progress() === progress && isSuccessor(result, value as object))
        fail('invalid-argument', `"${name}" returned a copy of a tracked value. Change it in place instead.`);
      return;
    }
    if (isPlain && (typeof result !== 'object' || result === value || !isEqual(before, value)))
      fail(
        'invalid-argument',
        `"${name}" was given a value that is not tracked. Return a changed copy of it.`,
      );
    holder.value = result;
  };
  untrack(() => transact(change, name));
}
