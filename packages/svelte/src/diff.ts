import { type Path, snapshot } from '@annette/core';
import { ABSENT, Containers, diff as differences, fail, isTracked, shapeOf } from '@annette/core/internal';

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

const still = <T>(value: T): T => (isTracked(value) ? snapshot(value) : value);

/** Compares two values as `isEqual` does, and lists the differences. */
export function diff(before: unknown, after: unknown): Diff {
  const changes = [...differences(before, after)];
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
      const child = Containers.get(parent, key);
      if (!shapeOf(child)) misfit(change);
      const writable = open(child as object);
      Containers.put(parent, key, writable);
      [parent, key] = [writable, next];
    }
    if (change.op !== 'add' && Containers.get(parent, key) === ABSENT) misfit(change);
    if (!Array.isArray(parent)) Containers.put(parent, key, change.op === 'remove' ? ABSENT : change.value);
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
    const copy = Containers.copy(still(container));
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
