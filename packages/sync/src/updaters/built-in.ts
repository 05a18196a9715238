import { type Fields, OBJECT, shapeOf } from '../shape.ts';
import { mergeDeep } from './conflict-strategies.ts';
import { checkIndex, expect } from './path.ts';
import { defineUpdater } from './updater.ts';

/** Replaces the value at a path: `SetUpdater('Ada', ['name'])`. */
export const SetUpdater = /* @__PURE__ */ defineUpdater<unknown, unknown>({
  type: 'set',
  apply: (_, next) => next,
  merge: (_, second) => second,
});

/** Merges an object into the one at a path, at any depth: `MergeUpdater({ dark: true }, ['settings'])`. */
export const MergeUpdater = /* @__PURE__ */ defineUpdater<unknown, object>({
  type: 'merge',
  apply(value = {}, fields) {
    expect(value, shapeOf(value) === OBJECT, 'an object', 'MergeUpdater');
    expect(fields, shapeOf(fields) === OBJECT, 'an object to merge', 'MergeUpdater');
    return mergeDeep(value, fields, (_, next) => next);
  },
});

/** Adds to the number at a path, which counts from 0 if it is missing: `IncrementUpdater(1, ['likes'])`. */
export const IncrementUpdater = /* @__PURE__ */ defineUpdater<unknown, number>({
  type: 'increment',
  apply: (value = 0, amount) =>
    expect<number>(value, typeof value === 'number', 'a number', 'IncrementUpdater') +
    expect<number>(amount, Number.isFinite(amount), 'a finite amount', 'IncrementUpdater'),
  merge: (first, second) => first + second,
  invert: (amount) => -amount,
});

/** Inserts an item in the array at a path, at the end if there is no index: `InsertUpdater({ value }, ['items'])`. */
export const InsertUpdater = /* @__PURE__ */ defineUpdater<unknown, { index?: number; value: unknown }>({
  type: 'insert',
  apply(current = [], { index, value }) {
    const list = expect<unknown[]>(current, Array.isArray(current), 'a list', 'InsertUpdater');
    const copy = [...list];
    copy.splice(checkIndex(index ?? list.length, list.length, 'Index'), 0, value);
    return copy;
  },
});

/** Removes a key or an index from the container at a path: `DeleteUpdater('draft', ['user'])`. */
export const DeleteUpdater = /* @__PURE__ */ defineUpdater<unknown, string | number>({
  type: 'delete',
  apply(current, key) {
    if (Array.isArray(current)) {
      const index = checkIndex(key as number, current.length - 1, 'Index');
      return current.filter((_, at) => at !== index);
    }
    const object = expect<Fields>(
      current,
      shapeOf(current) === OBJECT,
      'an object or a list',
      'DeleteUpdater',
    );
    const { [key]: _removed, ...rest } = object;
    return Object.hasOwn(object, key) ? rest : object;
  },
});
