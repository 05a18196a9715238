/** A swap is two assignments, and taking back only one of them would lose an item. */
import type { Edit } from '../journal/journal.ts';
import { getItem } from '../values/container.ts';
import { indexNear } from '../values/edges.ts';
import { Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';
import { isPlacedSince } from './others.ts';
import { madeIn } from './provenance.ts';

function isItemWrite(edit: Edit): edit is WriteEdit {
  return edit instanceof WriteEdit && edit.node.kind === Kind.Array && typeof edit.key === 'number';
}

/** Whether a step's writes to a list swapped items, and one of them has been overwritten or taken by another. */
function isBroken(list: ValueNode, edits: readonly Edit[], since: number): boolean {
  const { raw, slots } = list;
  const writes = edits.filter((edit): edit is WriteEdit => isItemWrite(edit) && edit.node === list);
  const displaced = new Set(writes.map(({ before }) => before));
  const last = [...new Map(writes.map((edit) => [edit.position, edit])).values()];
  // An equal plain value proves nothing by itself.
  const isSwap =
    writes.some(({ after }) => nodeOf(after) && displaced.has(after)) ||
    last.every(({ after }) => displaced.has(after));
  if (last.length < 2 || !isSwap) return false;
  const stands = ({ key, position, after }: WriteEdit): boolean =>
    Object.is(getItem(raw, Kind.Array, slots ? indexNear(slots, position, key as number) : key), after);
  // A later splice in the same step may account for it, and is taken back first.
  const isSpliced = (write: WriteEdit): boolean =>
    edits
      .slice(edits.indexOf(write), edits.indexOf(writes.at(-1)!))
      .some(
        (edit) =>
          edit instanceof SpliceEdit && edit.node === list && edit.removedSlots?.includes(write.position!),
      );
  const isTaken = (write: WriteEdit): boolean =>
    isPlacedSince(write.before, Math.max(since, madeIn.get(write) ?? 0));
  return writes.some(isTaken) || !last.every((write) => stands(write) || isSpliced(write));
}

/** Returns a test for the writes to pass over. Ask it of each edit just before that would be reverted. */
export function brokenSwaps(edits: readonly Edit[], since: number): (edit: Edit) => boolean {
  const byList = new Map<ValueNode, Edit[]>();
  for (const edit of edits)
    if ((isItemWrite(edit) || edit instanceof SpliceEdit) && !byList.get(edit.node)?.push(edit))
      byList.set(edit.node, [edit]);
  const verdicts = new Map<ValueNode, boolean>();
  return (edit) => {
    if (!isItemWrite(edit)) return false;
    if (!verdicts.has(edit.node)) verdicts.set(edit.node, isBroken(edit.node, byList.get(edit.node)!, since));
    return verdicts.get(edit.node)!;
  };
}

/** The writes that assigned what an earlier one took from elsewhere, as a redone swap does. */
export function movesAmong(edits: readonly Edit[]): Set<Edit> {
  const [displaced, moves] = [new Set<unknown>(), new Set<Edit>()];
  for (const edit of edits) {
    if (!(edit instanceof WriteEdit)) continue;
    if (displaced.delete(edit.after)) moves.add(edit);
    if (nodeOf(edit.before)) displaced.add(edit.before);
  }
  return moves;
}
