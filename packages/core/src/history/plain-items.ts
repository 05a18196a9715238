/** A plain value in a list has no identity. So a guess follows the ones that it added, for when it is refused. */
import type { Edit } from '../journal/journal.ts';
import { isObject, Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { slotsOf, SpliceEdit, WriteEdit } from '../values/write.ts';
import { imagesOf } from './provenance.ts';

export interface PlainItem {
  readonly list: ValueNode;
  readonly slot: number | undefined;
  readonly value: unknown;
  /** The list as it was assigned, if the value came with that. */
  readonly image?: unknown[] | undefined;
}

/** An item, and the last commits in which it left its slot and in which an equal value came to another. */
interface Trail {
  at: PlainItem;
  left?: number | undefined;
  arrival?: [commit: number, PlainItem] | undefined;
}

function itemsOf(edit: Edit, side: 0 | 1): PlainItem[] {
  if (edit instanceof SpliceEdit) {
    const [values, slots] = side ? [edit.inserted, edit.insertedSlots] : [edit.removed, edit.removedSlots];
    return values.map((value, at) => ({ list: edit.node, slot: slots?.[at], value }));
  }
  if (!(edit instanceof WriteEdit)) return [];
  const value = side ? edit.after : edit.before;
  const list = Array.isArray(edit.before) && Array.isArray(edit.after) && nodeOf(value);
  // Each item leaves a list that is replaced, and may come to the new one.
  const image = imagesOf.get(edit)?.get(value as object) as unknown[] | undefined;
  if (list) return slotsOf(list).map((slot, at) => ({ list, slot, value: (value as unknown[])[at], image }));
  return edit.node.kind === Kind.Array ? [{ list: edit.node, slot: edit.position, value }] : [];
}

export class PlainItems {
  private readonly trails: Trail[];
  private readonly own: Set<Edit>;
  private commits = 0;
  /** Where they were put. */
  readonly added: PlainItem[];
  /** Where they have been moved to, oldest first. */
  readonly moved: PlainItem[] = [];

  constructor(edits: readonly Edit[]) {
    const removed = new Set(edits.flatMap((edit) => itemsOf(edit, 0)).map(({ value }) => value));
    const added = edits.flatMap((edit) =>
      itemsOf(edit, 1).filter(({ image }) => image ?? edit instanceof SpliceEdit),
    );
    this.trails = added.flatMap((at) => (isObject(at.value) || removed.has(at.value) ? [] : { at }));
    this.added = this.trails.map(({ at }) => at);
    this.own = new Set(edits);
  }

  /** A value has moved if it leaves one slot and comes to another in one commit, or in two in a row. */
  follow(edits: readonly Edit[]): void {
    const commit = ++this.commits;
    for (const edit of edits) {
      for (const trail of this.own.has(edit) ? [] : this.trails) {
        const { list, slot, value } = trail.at;
        const isIt = (item: PlainItem): boolean => Object.is(item.value, value);
        if (itemsOf(edit, 0).some((item) => isIt(item) && item.list === list && item.slot === slot))
          trail.left = commit;
        const twin = itemsOf(edit, 1).find(isIt);
        if (twin) trail.arrival = [commit, twin];
        const { left = NaN, arrival } = trail;
        if (!arrival || !(Math.abs(left - arrival[0]) <= 1)) continue;
        this.moved.push(arrival[1]);
        Object.assign(trail, { at: arrival[1], left: undefined, arrival: undefined });
      }
    }
  }
}
