import { isAtom, isSource, type Signal, untrack } from '@annette/core';
import { clone, fail, isEqual, isThenable, isTracked, transact } from '@annette/core/internal';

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
    const result = recipe(value as never);
    if (isThenable(result) && !isThenable(value))
      fail('invalid-argument', `"${name}" is async, but a change cannot span an await.`);
    if (isTracked(value)) return;
    if (isPlain && (typeof result !== 'object' || result === value || !isEqual(before, value)))
      fail(
        'invalid-argument',
        `"${name}" was given a value that is not tracked. Return a changed copy of it.`,
      );
    holder.value = result;
  };
  untrack(() => transact(change, name));
}
