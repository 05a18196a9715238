/** Which changes deserve to be a step of their own. */
import { ABSENT } from '../absent.ts';
import { AtomEdit } from '../atoms/cell.ts';
import type { Edit, Entry } from '../journal/journal.ts';
import { WireEdit } from '../net/edits.ts';
import { State } from '../net/wire.ts';
import { isEqual } from '../values/equal.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';

function isUnfired(state: State): boolean {
  return state === State.Waiting || state === State.Structural;
}

/** False for a write to something outside the network, and for a wire that only gained or lost its rule. */
export function isSignificant({ edit, targets }: Entry): boolean {
  if (!(edit instanceof WireEdit)) return targets.length > 0;
  return !(isUnfired(edit.before) && isUnfired(edit.after));
}

/** Whether the edits leave each place with a value equal to the one that it had. */
export function changesNothing(edits: readonly Edit[]): boolean {
  const places = new Map<object, Map<unknown, [unknown, unknown]>>();
  const note = (holder: object, key: unknown, before: unknown, after: unknown): void => {
    const keys = places.get(holder) ?? new Map<unknown, [unknown, unknown]>();
    places.set(holder, keys.set(key, [(keys.get(key) ?? [before])[0], after]));
  };
  for (const edit of edits) {
    if (edit instanceof WriteEdit) {
      const { node, key, before, after } = edit;
      note(node, key, before, after);
    } else if (edit instanceof AtomEdit) {
      const { cell, before, after } = edit;
      note(cell, 0, before === ABSENT ? cell.init : before, after);
    } else if (edit instanceof SpliceEdit) note(edit, 0, edit.removed, edit.inserted);
    else return false;
  }
  return [...places.values()].every((keys) =>
    [...keys.values()].every(([before, after]) => isEqual(before, after)),
  );
}
