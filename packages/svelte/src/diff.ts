import { type Path, snapshot } from '@annette/core';
import {
  ABSENT,
  fail,
  getItem,
  isEqual,
  isTracked,
  keysOf,
  kindOf,
  putItem,
  shallowCopy,
  shapeOf,
} from '@annette/core/internal';

/** One difference. In an array, `add` inserts and `remove` closes the gap. */
export type Change = { readonly path: Path } & (
  | { readonly op: 'add'; readonly value: unknown }
  | { readonly op: 'replace'; readonly value: unknown; readonly previous: unknown }
  | { readonly op: 'remove'; readonly previous: unknown }
);

/** The changes that turn one value into another, in the order to apply them. */
export interface Diff {
  readonly changes: readonly Change[];
  readonly hasChanges: boolean;
}

/** A path as a list that shares its start, so that walking a deep value stays linear. */
type Trail = { readonly key: unknown; readonly up: Trail } | undefined;
type Pair = [before: unknown, after: unknown, trail: Trail];

const still = <T>(value: T): T => (isTracked(value) ? snapshot(value) : value);
const hasHoles = (value: unknown): boolean =>
  Array.isArray(value) && Object.keys(value).length !== value.length;

function toChange([previous, value, trail]: Pair): Change {
  const path: unknown[] = [];
  for (; trail; trail = trail.up) path.push(trail.key);
  path.reverse();
  if (previous === ABSENT) return { op: 'add', path, value };
  return value === ABSENT ? { op: 'remove', path, previous } : { op: 'replace', path, value, previous };
}

function pairItems(before: unknown[], after: unknown[], up: Trail): Pair[] {
  let [left, right] = [before.length, after.length];
  // Leaving out a common end makes one insertion one change, wherever it is.
  while (left !== right && left && right && isEqual(before[left - 1], after[right - 1]))
    [left, right] = [left - 1, right - 1];
  const pairs: Pair[] = [];
  for (let key = 0; key < right; key++)
    pairs.push([key < left ? before[key] : ABSENT, after[key], { key, up }]);
  for (let key = left - 1; key >= right; key--) pairs.push([before[key], ABSENT, { key, up }]);
  return pairs;
}

function pairChildren(before: object, after: object, up: Trail): Pair[] {
  if (Array.isArray(before)) return pairItems(before, after as unknown[], up);
  const kind = kindOf(before)!;
  const keys = new Set([...keysOf(before, kind), ...keysOf(after, kind)]);
  return [...keys].map((key) => [getItem(before, kind, key), getItem(after, kind, key), { key, up }]);
}

/** Compares two values as `isEqual` does, and lists the differences. */
export function diff(before: unknown, after: unknown): Diff {
  const changes: Change[] = [];
  const pending: Pair[] = [[before, after, undefined]];
  const opened = new Set<unknown>();
  for (let next; (next = pending.pop());) {
    const [left, right] = [still(next[0]), still(next[1])];
    if (Object.is(left, right)) continue;
    const shape = shapeOf(left);
    // What is met a second time, by sharing or a cycle, is compared whole.
    if (shape && shape === shapeOf(right) && !opened.has(left) && !hasHoles(left) && !hasHoles(right)) {
      opened.add(left);
      for (const pair of pairChildren(left as object, right as object, next[2]).reverse()) pending.push(pair);
    } else if (!isEqual(left, right)) changes.push(toChange([left, right, next[2]]));
  }
  return { changes, hasChanges: changes.length > 0 };
}

function misfit({ op, path }: Change): never {
  return fail(
    'invalid-patch',
    `Cannot ${op} at [${path.map(String).join(', ')}]. Apply a diff to the value that it was made from.`,
  );
}

/** Applies changes, writing to whatever `open` returns for each container on their paths. */
export function applyChanges<T>(
  state: T,
  changes: readonly Change[],
  open: (container: object) => object,
): T {
  const top = [state];
  for (const change of changes) {
    if (!Array.isArray(change?.path) || !['add', 'replace', 'remove'].includes(change.op))
      fail(
        'invalid-patch',
        'A change needs a path, and an op of "add", "replace" or "remove". Make it with diff().',
      );
    let parent: object = top;
    let key: unknown = 0;
    for (const next of change.path) {
      const child = getItem(parent, kindOf(parent)!, key);
      if (!shapeOf(child)) misfit(change);
      const writable = open(child as object);
      putItem(parent, kindOf(parent)!, key, writable);
      [parent, key] = [writable, next];
    }
    const kind = kindOf(parent)!;
    if (change.op !== 'add' && getItem(parent, kind, key) === ABSENT) misfit(change);
    if (!Array.isArray(parent)) putItem(parent, kind, key, change.op === 'remove' ? ABSENT : change.value);
    else if (!Number.isInteger(key) || (key as number) < 0 || (key as number) > parent.length) misfit(change);
    else if (change.op === 'remove') parent.splice(key as number, 1);
    else parent.splice(key as number, change.op === 'add' ? 0 : 1, change.value);
  }
  return top[0]!;
}

function changesOf(patch: Diff | readonly Change[]): readonly Change[] {
  const changes: unknown = Array.isArray(patch) ? patch : (patch as Diff | undefined)?.changes;
  return Array.isArray(changes)
    ? changes
    : fail('invalid-patch', 'Expected the result of diff(), or its changes.');
}

/** Returns `state` with the changes made. It is left as it is, and shares its unchanged parts with the result. */
export function applyPatch<T>(state: T, patch: Diff | readonly Change[]): T {
  const copies = new Set<object>();
  return applyChanges(state, changesOf(patch), (container) => {
    if (copies.has(container)) return container;
    const copy = shallowCopy(still(container), kindOf(container)!);
    copies.add(copy);
    return copy;
  });
}

/** Counts the changes of each kind. */
export function getChangeSummary(patch: Diff | readonly Change[]): {
  added: number;
  modified: number;
  removed: number;
} {
  const count = (op: Change['op']): number => changesOf(patch).filter((change) => change.op === op).length;
  return { added: count('add'), modified: count('replace'), removed: count('remove') };
}
