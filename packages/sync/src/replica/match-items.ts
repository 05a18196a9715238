/** Works out which items of a list's new content are which of the old. */
import { ABSENT } from '@annette/core/internal';
import { encode } from '../document/encoding.ts';
import type { Place } from '../document/place.ts';
import { type Fields, OBJECT, shapeOf } from '../shape.ts';
import type { Context } from './context.ts';

/** The `id` that an item carries, if it is a string or a number. */
function idOf(value: unknown): unknown {
  const id = shapeOf(value) === OBJECT ? (value as Fields).id : undefined;
  return typeof id === 'string' || typeof id === 'number' ? id : undefined;
}

const isObject = (value: unknown): boolean => typeof value === 'object' && value !== null;

/**
 * For each value, the old item that it is: the same value or object, else an equal one, else one with the same
 * `id`, else what was at the same index. A value that was an item until lately gets that item's place.
 */
export function matchItems(
  { bindings, reader }: Context,
  list: Place,
  olds: Place[],
  values: unknown[],
): (Place | undefined)[] {
  const matched = new Array<Place | undefined>(values.length).fill(undefined);
  const free = new Map(olds.map((item) => [item, item.shown === ABSENT ? reader.read(item) : item.shown]));
  const taken = new Set<Place>();
  const take = (at: number, item: Place | undefined): void => {
    if (!item) return;
    taken.add((matched[at] = item));
    free.delete(item);
  };
  const matchBy = (keyOf: (value: unknown) => unknown, skip: unknown): void => {
    if (!free.size || taken.size === values.length) return;
    const index = new Map<unknown, Place[]>();
    for (const [item, value] of [...free].reverse()) {
      const key = keyOf(value);
      if (key !== skip && !index.get(key)?.push(item)) index.set(key, [item]);
    }
    values.forEach((value, at) => matched[at] ?? take(at, index.get(keyOf(value))?.pop()));
  };

  matchBy((value) => value, ABSENT);
  values.forEach((value, at) => {
    if (matched[at]) return;
    for (const segment of bindings.itemsOf(value, list)) {
      const item = list.child(segment);
      const revivable =
        !item.position && (item.seeded || item.item || bindings.departed.has(value as object));
      if (!taken.has(item) && (free.has(item) || revivable)) return take(at, item);
    }
  });
  matchBy(idOf, undefined);
  matchBy((value) => (isObject(value) ? JSON.stringify(encode(value)) : undefined), undefined);
  if (olds.length !== values.length) return matched;
  values.forEach((value, at) => {
    const item = olds[at]!;
    if (matched[at] || !free.has(item)) return;
    const old = free.get(item);
    const anonymous = idOf(value) === undefined && idOf(old) === undefined && !bindings.homesOf(value).length;
    if (anonymous && shapeOf(value) === shapeOf(old)) take(at, item);
  });
  return matched;
}
