/**
 * Tells a state that an updater returns from whatever its last expression happened to give, such as a helper's report.
 * A wrong guess would wipe the state, so a result counts only if it shows that it is one.
 */
import { Containers, isEqual, isTracked, shapeOf, toRaw, Transactions, wrap } from '@annette/core/internal';

type Fields = Record<string, unknown>;

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/** A state with more first keys is a dictionary, whose entries are not worth noting before each update. */
const MOST_FIELDS = 32;

/** A helper that writes may return the items that it changed, or the state as it was. So a result must lose nothing. */
function losesNothing(result: object, state: object, earlier: [string, unknown][]): boolean {
  if (Array.isArray(result)) {
    const [items, kept] = [state as unknown[], new Set(result)];
    return items.length > 0 && items.every((item) => isTracked(item) && kept.has(item));
  }
  if (shapeOf(state) !== 'object' || Object.isFrozen(result)) return false;
  const [next, now] = [result as Fields, toRaw(state) as Fields];
  const keys = Object.keys(now);
  return (
    keys.length > 0 &&
    keys.every((key) => Object.hasOwn(next, key)) &&
    earlier.every(([key, old]) => Object.is(old, now[key]) || !Object.is(old, toRaw(next[key])))
  );
}

/** Whether a result that is left after a write, or one that is a part of the state, may have been meant as the state. */
function resembles(result: object, state: object): boolean {
  if (shapeOf(result) !== shapeOf(state) || Containers.isSplicedOut(result)) return false;
  if (Array.isArray(result) && !isNextList(result, state as unknown[])) return false;
  if (shapeOf(state) === 'object' && !Object.keys(result).some((key) => Object.hasOwn(state, key)))
    return false;
  return !isEqual(result, state);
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

/** Whether an object has each of the state's keys, as an earlier state kept inside it would. */
function hasKeysOf(part: object, state: object): boolean {
  return shapeOf(state) !== 'object' || Object.keys(state).every((key) => Object.hasOwn(part, key));
}

/** Makes the function that runs a reactor's updaters, inside a transaction. It calls `set` with a returned state. */
export function updaterRunner<T extends object>(
  name: string,
  initial: T,
  peek: () => T,
  set: (state: T) => void,
): (updater: (state: T) => unknown, action: string) => unknown {
  const firstKeys = shapeOf(initial) === 'object' ? Object.keys(initial) : [];
  const fields = firstKeys.length > MOST_FIELDS ? [] : firstKeys;
  const isNext = (result: T, state: T, readsState: boolean): boolean =>
    Array.isArray(result)
      ? isNextList(result, state as unknown[])
      : shapeOf(state) !== 'object' || isNextObject(result as Fields, state as Fields, firstKeys, readsState);

  return (updater, action) => {
    const raw = toRaw(peek()) as Fields;
    const earlier = fields.map((key): [string, unknown] => [key, raw[key]]);
    const before = Transactions.progress();
    const result = updater(peek()) as T;
    const wrote = Transactions.progress() !== before;
    const state = peek();
    if (!shapeOf(result) || wrap(result) === state) return result;
    const fits = shapeOf(result) === shapeOf(state) && !Containers.isSplicedOut(result);
    if (isTracked(wrap(result))) {
      if (wrote || !fits || !hasKeysOf(result, state) || !resembles(result, state)) return result;
    } else if (
      fits &&
      (wrote ? losesNothing(result, state, earlier) : isNext(result, state, updater.length > 0))
    ) {
      set(result);
      return result;
    } else if (wrote && !resembles(result, state)) return result;
    // Every time, since each may be an update that is lost. An error would break an updater that ends in a helper.
    console.warn(
      `"${action}" of reactor "${name}" returned a value that was not stored, since it may not be the next state. ` +
        'Call set() to replace the state, or return nothing.',
      result,
    );
    return result;
  };
}
