/** Updaters as plain data, applied to plain values with no network. */
import { fail } from '@annette/core/internal';
import { LIST, MAP, shapeOf } from '../shape.ts';
import { checkPath, childAt, putChild, type UpdatePath } from './path.ts';

/** A kind of update. */
export interface UpdaterDefinition<Value, Operation> {
  readonly type: string;
  /** Returns the new value, and leaves the old one as it is. */
  apply(value: Value, operation: Operation): Value;
  /** One operation that does what two in a row do. */
  merge?(first: Operation, second: Operation): Operation;
  /** The operation that takes one back. */
  invert?(operation: Operation): Operation;
}

/** One update, to the part of a value at `path`. */
export interface Updater<Operation = unknown> {
  readonly type: string;
  readonly operation: Operation;
  readonly path: UpdatePath;
  /** The part's new value. */
  apply(value: unknown): unknown;
  /** The updater that takes this one back. Throws if its definition has no `invert`. */
  invert(): Updater<Operation>;
  /** One updater that does this and then `next`: by the definition's `merge` if that applies, else composed. */
  merge(next: Updater): Updater;
}

const definitions = /* @__PURE__ */ new WeakMap<Updater, object>();

function checkUpdater(updater: Updater): Updater {
  return definitions.has(updater)
    ? updater
    : fail(
        'invalid-argument',
        'Expected an updater. Make one with defineUpdater() or a built-in such as SetUpdater().',
      );
}

/** Returns a function that makes updaters of one kind, from an operation and a path. */
export function defineUpdater<Value = unknown, Operation = unknown>(
  definition: UpdaterDefinition<Value, Operation>,
): (operation: Operation, path?: UpdatePath) => Updater<Operation> {
  if (typeof definition?.type !== 'string' || typeof definition.apply !== 'function')
    fail('invalid-argument', 'An updater definition needs a type and an apply function.');
  const { type } = definition;
  return function create(operation, path = []): Updater<Operation> {
    const updater: Updater<Operation> = {
      type,
      operation,
      path: [...checkPath(path)],
      apply: (value) => definition.apply(value as Value, operation),
      invert: () =>
        definition.invert
          ? create(definition.invert(operation), path)
          : fail(
              'invalid-update',
              `A "${type}" update cannot be inverted. Give its definition an invert function.`,
            ),
      merge(next) {
        const alike =
          definitions.get(next) === definition && JSON.stringify(next.path) === JSON.stringify(path);
        return alike && definition.merge
          ? create(definition.merge(operation, next.operation as Operation), path)
          : composeUpdaters(updater, next);
      },
    };
    definitions.set(updater, definition);
    return updater;
  };
}

/** Returns `value` with the update made. It copies the containers along the path, and makes those that are missing. */
export function applyUpdate<Value>(value: Value, updater: Updater): Value {
  const { path } = checkUpdater(updater);
  const holders: unknown[] = [];
  let part: unknown = value;
  path.forEach((key, depth) => {
    holders.push(part === undefined ? (typeof key === 'number' ? [] : {}) : part);
    part = childAt(holders[depth], path, depth);
  });
  const updated = updater.apply(part);
  if (Object.is(updated, part)) return value;
  return holders.reduceRight((child, holder, depth) => {
    const shape = shapeOf(holder);
    const copy =
      shape === LIST
        ? [...(holder as [])]
        : shape === MAP
          ? new Map(holder as Map<unknown, unknown>)
          : { ...(holder as object) };
    putChild(copy, path[depth]!, child);
    return copy;
  }, updated) as Value;
}

const COMPOSITE: UpdaterDefinition<unknown, readonly Updater[]> = {
  type: 'composite',
  apply: (value, updaters) => updaters.reduce(applyUpdate, value),
  invert: (updaters) => updaters.map((updater) => updater.invert()).reverse(),
};

/** One updater that applies several, in order. */
export function composeUpdaters(...updaters: Updater[]): Updater<readonly Updater[]> {
  // Flat, so that composing in a loop does not nest.
  const parts = (each: Updater): Updater[] =>
    definitions.get(each) === COMPOSITE ? (each.operation as Updater[]) : [checkUpdater(each)];
  return defineUpdater(COMPOSITE)(updaters.flatMap(parts));
}
