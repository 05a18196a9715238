/**
 * Tells a state that an updater returns from whatever its last expression happened to give, such as a helper's report.
 * A wrong guess would wipe the state, so a result counts only if it shows that it is one.
 */
import { Containers, isTracked, shapeOf, toRaw, Transactions, wrap } from '@annette/core/internal';

type Fields = Record<string, unknown>;

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** After a write in place, only a result that is plainly the whole state counts. */
function isWhole(result: object, state: object): boolean {
  if (!Array.isArray(result))
    return shapeOf(state) === 'object' && Object.keys(state).every((key) => key in result);
  const items = new Set(state as unknown[]);
  return !Containers.isSplicedOut(result) && result.some((item) => isTracked(item) && items.has(item));
}

function isNextObject(result: Fields, state: Fields, firstKeys: string[], readsState: boolean): boolean {
  const keys = Object.keys(result);
  const lost = Object.keys(state).filter((key) => !Object.hasOwn(result, key));
  if (!lost.length) return true;
  // A report may well agree with the state on a null or a flag.
  const carried = keys.filter((key) => Object.hasOwn(state, key) && Object.is(result[key], state[key]));
  const carries = carried.some((key) => state[key] != null && typeof state[key] !== 'boolean');
  const isRest = carried.length === keys.length;
  if (firstKeys.some((key) => lost.includes(key))) return carries && isRest && keys.length >= lost.length;
  // It lacks only keys that came later: optional fields, or the entries of a dictionary.
  if (carries || (isRest && (keys.length > 0 || lost.length === 1))) return true;
  return firstKeys.length ? !readsState || keys.length > lost.length : !readsState && !keys.length;
}

/** A list of messages or ids is no successor to a list of objects. */
function isNextList(result: unknown[], state: unknown[]): boolean {
  return !result.length || !state.length || result.some(isObject) || !toRaw(state).every(isObject);
}

/** Makes the function that runs a reactor's updaters, inside a transaction. It calls `set` with a returned state. */
export function updaterRunner<T extends object>(
  name: string,
  initial: T,
  peek: () => T,
  set: (state: T) => void,
): (updater: (state: T) => unknown) => unknown {
  const firstKeys = shapeOf(initial) === 'object' ? Object.keys(initial) : [];
  let warned = false;
  const isNext = (result: T, state: T, readsState: boolean): boolean =>
    Array.isArray(result)
      ? isNextList(result, state as unknown[])
      : shapeOf(state) !== 'object' || isNextObject(result as Fields, state as Fields, firstKeys, readsState);

  return (updater) => {
    const before = Transactions.progress();
    const result = updater(peek()) as T;
    const wrote = Transactions.progress() !== before;
    const state = peek();
    if (shapeOf(result) !== shapeOf(state) || isTracked(wrap(result))) return result;
    if (wrote ? isWhole(result, state) : isNext(result, state, updater.length > 0)) set(result);
    else if (!wrote && !warned) {
      warned = true;
      console.warn(
        `An updater of reactor "${name}" returned something unlike its state, which was not stored. ` +
          'Call set() to replace the state, or return nothing.',
      );
    }
    return result;
  };
}
