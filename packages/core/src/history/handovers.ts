/**
 * `done = todo; todo = []` hands an array over. Undo hands it back, or a copy of it if others have used both places.
 * What they added to it must not go with the array that is left over.
 */
import type { Edit } from '../journal/journal.ts';
import { getItem } from '../values/container.ts';
import { matchItems } from '../values/match-items.ts';
import { Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { splice, SpliceEdit, WriteEdit } from '../values/write.ts';
import { handed, imagesOf } from './provenance.ts';
import { isRefusedItem } from './refused.ts';

function listUnder({ node, key }: WriteEdit): ValueNode | undefined {
  const list = nodeOf(getItem(node.raw, node.kind, key));
  return list?.kind === Kind.Array ? list : undefined;
}

function broughtBy(edit: Edit): readonly unknown[] {
  if (!(edit instanceof WriteEdit)) return edit instanceof SpliceEdit ? edit.inserted : [];
  const image = handed.get(edit) ?? imagesOf.get(edit)?.get(edit.after as object);
  return Array.isArray(image) ? image : edit.node.kind === Kind.Array ? [edit.after] : [];
}

/** The items of a list that `known` does not account for. */
function beyond(known: readonly unknown[], items: readonly unknown[]): unknown[] {
  const sources = matchItems(known, items, () => false);
  return items.filter((_, at) => sources[at] === -1);
}

/** Call it before the edits are reverted, and what it returns after. */
export function guardHandovers(edits: readonly Edit[]): (() => void) | undefined {
  if (!edits.some((edit) => handed.has(edit))) return undefined;
  const writes = edits.filter(
    (edit): edit is WriteEdit => edit instanceof WriteEdit && Array.isArray(edit.after),
  );
  const itemsNow = (): unknown[] =>
    [...new Set(writes.map(listUnder))].flatMap((list) => (list?.raw as unknown[]) ?? []);
  // All that the step's own edits can account for.
  const own = edits.flatMap(broughtBy);
  const additions = [
    ...new Map(writes.filter((edit) => handed.has(edit)).map((edit) => [listUnder(edit), edit])),
  ].map(([list, edit]) => [edit, beyond(own, (list?.raw as unknown[]) ?? [])] as const);
  return () => {
    for (const [edit, added] of additions) {
      const list = listUnder(edit);
      const lost = beyond(itemsNow(), added).filter(
        (item) => !nodeOf(item)?.edges && !isRefusedItem(nodeOf(item)!),
      );
      if (list && lost.length) splice(list, (list.raw as unknown[]).length, 0, lost);
    }
  };
}
