/**
 * A wrapper is a new item that old ones were moved into, as when shapes are grouped. Another user's work in those is
 * no reason to keep the wrapper, and a wrapper that is kept must not leave them in two places.
 */
import type { Edit } from '../journal/journal.ts';
import { scan } from '../values/adopt.ts';
import { Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { slotsOf, splice, SpliceEdit, type WriteEdit } from '../values/write.ts';
import { isPlacedSince, reclaim, strand } from './others.ts';
import { madeIn, wrappings } from './provenance.ts';

/** `list[at] = { children: [list[at]] }` is a removal and an insertion, and no new value for the old item. */
export function asSplice(edit: Edit): Edit {
  if (!wrappings.has(edit)) return edit;
  const { node, key, before, after, position } = edit as WriteEdit;
  slotsOf(node);
  const slots = { removedSlots: [position], insertedSlots: [position], neighbours: [] };
  const twin = Object.assign(new SpliceEdit(node, key as number, [before], [after]), slots);
  madeIn.set(twin, madeIn.get(edit) ?? 0);
  return twin;
}

/** For each item that a step took out of a list, the first such list. */
export type Sources = Map<unknown, ValueNode>;

export function sourcesIn(edits: readonly Edit[]): Sources {
  const sources: Sources = new Map();
  for (const edit of edits.toReversed())
    if (edit instanceof SpliceEdit)
      for (const item of edit.removed) if (nodeOf(item)) sources.set(item, edit.node);
  return sources;
}

/** Takes out of a wrapper what the step moved into it, for the step's removals to put back. */
export function unwrap(wrapper: ValueNode, sources: Sources, since: number): void {
  const inside = new Set([wrapper]);
  const moved: [list: ValueNode, item: ValueNode][] = [];
  for (const node of inside) {
    scan(node, (child) => {
      const source = sources.get(child.raw);
      const isMoved = source && !inside.has(source) && !isPlacedSince(child.raw, since);
      if (isMoved && node.kind === Kind.Array) moved.push([node, child]);
      else inside.add(child);
    });
  }
  for (const [list, item] of moved.reverse())
    splice(list, (list.raw as unknown[]).lastIndexOf(item.raw), 1, []);
}

export function insideOf(top: ValueNode): Set<ValueNode> {
  const inside = new Set([top]);
  for (const node of inside) scan(node, (child) => inside.add(child));
  return inside;
}

/** For a wrapper that is about to go. What the step moved into it is still there, and so is this user's to put back. */
export function reclaimFrom(wrapper: ValueNode, sources: Sources): void {
  for (const { raw } of insideOf(wrapper)) if (sources.has(raw)) reclaim(raw);
}

/** For a wrapper that undo could not take out. What is still in it shares its fate, be that to stay or to be deleted. */
export function leave(wrapper: ValueNode): void {
  for (const node of insideOf(wrapper)) if (node !== wrapper) strand(node);
}
