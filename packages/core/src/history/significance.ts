/** Which changes deserve to be a step of their own. */
import type { AtomEdit } from '../atoms/cell.ts';
import { UNWRITTEN } from '../atoms/cell.ts';
import { type Edit, EditKind, type Entry } from '../journal/journal.ts';
import type { WireEdit } from '../net/edits.ts';
import { State } from '../net/wire.ts';
import { isEqual } from '../values/equal.ts';
import type { SpliceEdit, WriteEdit } from '../values/write.ts';

function isUnfired(state: State): boolean {
  return state === State.Waiting || state === State.Structural;
}

/** False for a write to something outside the network, and for a wire that only gained or lost its rule. */
export function isSignificant({ edit, targets }: Entry): boolean {
  if (edit?.kind !== EditKind.Wire) return targets.length > 0;
  return !(isUnfired((edit as WireEdit).before) && isUnfired((edit as WireEdit).after));
}

/** Whether the edits leave each place with a value equal to the one that it had. */
export function changesNothing(edits: readonly Edit[]): boolean {
  const places = new Map<object, Map<unknown, [unknown, unknown]>>();
  const note = (holder: object, key: unknown, before: unknown, after: unknown): void => {
    const keys = places.get(holder) ?? new Map<unknown, [unknown, unknown]>();
    places.set(holder, keys.set(key, [(keys.get(key) ?? [before])[0], after]));
  };
  for (const edit of edits) {
    if (edit.kind === EditKind.Write) {
      const { node, key, before, after } = edit as WriteEdit;
      note(node, key, before, after);
    } else if (edit.kind === EditKind.Atom) {
      const { cell, before, after } = edit as AtomEdit;
      note(cell, 0, before === UNWRITTEN ? cell.init : before, after);
    } else if (edit.kind === EditKind.Splice)
      note(edit, 0, (edit as SpliceEdit).removed, (edit as SpliceEdit).inserted);
    else return false;
  }
  return [...places.values()].every((keys) =>
    [...keys.values()].every(([before, after]) => isEqual(before, after)),
  );
}
