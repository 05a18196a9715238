/** Tells a state that an updater returns from whatever its last expression happened to give. */
import { Containers, isTracked, shapeOf, Transactions, wrap } from '@annette/core/internal';

/** A helper's report, such as `{ ok: false }`, has nothing of the state. */
function isUnrelated(result: object, state: object): boolean {
  const fields = Object.entries(result);
  return (
    fields.length > 0 &&
    Object.keys(state).length > 0 &&
    !fields.some(([key, value]) => Object.hasOwn(state, key) || isTracked(value))
  );
}

/** After a write in place, only a result that is plainly the whole state counts. */
function isWhole(result: object, state: object): boolean {
  if (!Array.isArray(result))
    return shapeOf(state) === 'object' && Object.keys(state).every((key) => key in result);
  const items = new Set(state as unknown[]);
  return !Containers.isSplicedOut(result) && result.some((item) => isTracked(item) && items.has(item));
}

/** Calls `updater` inside a transaction, and `set` with its result if that is the next state. */
export function runUpdater<T extends object>(
  updater: (state: T) => unknown,
  peek: () => T,
  set: (state: T) => void,
): unknown {
  const before = Transactions.progress();
  const result = updater(peek()) as T;
  const wrote = Transactions.progress() !== before;
  const state = peek();
  if (shapeOf(result) !== shapeOf(state) || isTracked(wrap(result))) return result;
  const mayBeReport = updater.length > 0 && shapeOf(state) === 'object';
  if (wrote ? isWhole(result, state) : !(mayBeReport && isUnrelated(result, state))) set(result);
  return result;
}
