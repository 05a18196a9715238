import { fail } from '@annette/core/internal';
import { type Fields, LIST, MAP, OBJECT, setField, shapeOf } from '../shape.ts';

/** Keys and indexes, from a value to a part of it. */
export type UpdatePath = readonly (string | number)[];

export function checkPath(path: UpdatePath): UpdatePath {
  return Array.isArray(path)
    ? path
    : fail('invalid-argument', `A path is a list of keys, such as ["a", 0], not ${String(path)}.`);
}

export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  return Array.isArray(value) ? 'a list' : typeof value === 'object' ? 'an object' : `a ${typeof value}`;
}

export function where(path: UpdatePath): string {
  return path.length ? `"${path.join('.')}"` : 'the root';
}

/** Reads own keys only, so that no path leads to a prototype. Throws unless `holder` is a plain container. */
export function childAt(holder: unknown, path: UpdatePath, depth: number): unknown {
  const shape = shapeOf(holder);
  const key = path[depth]!;
  if (shape === MAP) return (holder as Map<unknown, unknown>).get(key);
  if (shape === OBJECT) return Object.hasOwn(holder as object, key) ? (holder as Fields)[key] : undefined;
  if (shape === LIST)
    return (holder as unknown[])[checkIndex(Number(key), (holder as unknown[]).length, 'Index')];
  return fail(
    'invalid-update',
    `Cannot follow ${where(path)}: ${where(path.slice(0, depth))} holds ${describe(holder)}.`,
  );
}

export function putChild(holder: object, key: string | number, value: unknown): void {
  if (shapeOf(holder) === MAP) (holder as Map<unknown, unknown>).set(key, value);
  else setField(holder, String(key), value);
}

export function checkIndex(index: number, max: number, what: string): number {
  return Number.isInteger(index) && index >= 0 && index <= max
    ? index
    : fail(
        'invalid-update',
        max < 0
          ? `${what} ${index} is not in an empty list.`
          : `${what} ${index} is not a whole number from 0 to ${max}.`,
      );
}

export function expect<T>(value: unknown, fits: boolean, wanted: string, updater: string): T {
  return fits
    ? (value as T)
    : fail('invalid-update', `${updater} needs ${wanted}, but found ${describe(value)}.`);
}
