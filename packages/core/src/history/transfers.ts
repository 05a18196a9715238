/**
 * `todo = todo.filter(…); done = [...done, id]` moves a plain value by two assignments, each of which is taken back by
 * itself. If others have moved or deleted the value since, only one of them can be. Undo must then not add or lose it.
 */
import type { Edit } from '../journal/journal.ts';
import { getItem } from '../values/container.ts';
import { isObject, nodeOf, type ValueNode } from '../values/node.ts';
import { splice, SpliceEdit, WriteEdit } from '../values/write.ts';
import { imagesOf } from './provenance.ts';

/** Gives the list that is at some place by now. */
type Place = () => ValueNode | undefined;

/** The items before and after, if an edit replaced a list by a longer or a shorter one. Any other may be a tuple. */
function resizing(edit: Edit): [unknown[], unknown[]] | undefined {
  if (!(edit instanceof WriteEdit) || !Array.isArray(edit.before)) return undefined;
  const after = imagesOf.get(edit)?.get(edit.after as object);
  return Array.isArray(after) && after.length !== edit.before.length ? [edit.before, after] : undefined;
}

function tally(counts: Map<unknown, number>, values: readonly unknown[], step: number): Map<unknown, number> {
  for (const value of values) if (!isObject(value)) counts.set(value, (counts.get(value) ?? 0) + step);
  return counts;
}

const changeOf = (before: readonly unknown[], after: readonly unknown[]): Map<unknown, number> =>
  tally(tally(new Map(), before, -1), after, 1);

/** The values that one change took out and another put in. */
function movedBy(changes: Map<unknown, number>[]): Set<unknown> {
  const sums = new Map<unknown, number>();
  for (const change of changes)
    for (const [value, count] of change) if (count) sums.set(value, (sums.get(value) ?? 0) + count);
  return new Set([...sums].flatMap(([value, sum]) => (sum ? [] : [value])));
}

/** Call it before the edits are reverted, and what it returns after. */
export function guardTransfers(edits: readonly Edit[]): (() => void) | undefined {
  const writes = edits.filter((edit): edit is WriteEdit => !!resizing(edit));
  if (!writes.length) return undefined;
  const splices = edits.filter((edit) => edit instanceof SpliceEdit);
  const moved = movedBy([
    ...writes.map((edit) => changeOf(...resizing(edit)!)),
    ...splices.map(({ removed, inserted }) => changeOf(removed, inserted)),
  ]);
  if (!moved.size) return undefined;

  const replaced = new Set(writes.flatMap(({ before, after }) => [before, after]));
  const places = new Map<unknown, Place>();
  for (const { node } of splices) if (!replaced.has(node.raw)) places.set(node.raw, () => node);
  for (const { node, key } of writes)
    places.set(getItem(node.raw, node.kind, key), () => nodeOf(getItem(node.raw, node.kind, key)));
  const itemsAt = (place: Place): unknown[] => {
    const raw = place()?.raw;
    return Array.isArray(raw) ? raw : [];
  };
  const lists = [...places.values()].map((place) => ({ place, old: itemsAt(place).slice() }));

  return () => {
    const changes = lists.map(({ place, old }) => changeOf(old, itemsAt(place)));
    const balanced = movedBy(changes);
    lists.forEach(({ place, old }, at) => {
      for (const [value, count] of changes[at]!) {
        if (!moved.has(value) || balanced.has(value) || !Array.isArray(place()?.raw)) continue;
        if (count > 0) splice(place()!, itemsAt(place).indexOf(value), 1, []);
        else if (count) splice(place()!, Math.min(old.indexOf(value), itemsAt(place).length), 0, [value]);
      }
    });
  };
}
