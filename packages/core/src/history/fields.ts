/** What a change wrote to, for deciding whether it joins the step before it. */
import { AtomEdit } from '../atoms/cell.ts';
import type { Edit } from '../journal/journal.ts';
import type { Path } from '../journal/types.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Patch } from '../net/change-types.ts';
import { pathsOf } from '../values/places.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';
import { isWrite, siteOf } from './coalesce.ts';

/** A place that a change wrote to. The path is empty for an atom, and for an agent that came, went or was wired. */
export interface ChangedField {
  readonly target: Patch['target'];
  readonly path: Path;
}

export function fieldsOf(entries: readonly NetworkEntry[]): ChangedField[] {
  return entries.flatMap(({ edit, targets }): ChangedField[] => {
    if (!(edit instanceof WriteEdit || edit instanceof SpliceEdit))
      return targets.slice(0, edit instanceof AtomEdit ? 1 : 2).map((target) => ({ target, path: [] }));
    const tail = edit instanceof WriteEdit && !edit.node.root ? [edit.key] : [];
    return [...pathsOf(edit.node)].flatMap(([{ target }, paths]) =>
      paths.map((path) => ({ target: target as Patch['target'], path: [...path, ...tail] })),
    );
  });
}

/** The fields that some edits wrote, by identity, so that one is the same field wherever its list item moves. */
export class Sites {
  private readonly keys = new Map<object, Set<unknown>>();

  constructor(edits: readonly Edit[]) {
    this.add(edits);
  }

  add(edits: readonly Edit[]): void {
    for (const edit of edits) {
      // An edit to the wiring is a site of its own, and so is like no other.
      const [holder, key] = isWrite(edit)
        ? siteOf(edit)
        : edit instanceof SpliceEdit
          ? [edit.node, SpliceEdit]
          : [edit, undefined];
      this.keys.set(holder, (this.keys.get(holder) ?? new Set()).add(key));
    }
  }

  covers(other: Sites): boolean {
    return [...other.keys].every(([holder, keys]) =>
      [...keys].every((key) => this.keys.get(holder)?.has(key)),
    );
  }
}
