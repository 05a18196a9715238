/** Which items an edit took out of lists and put in them, at any depth, and what many edits come to for each item. */
import type { Edit } from '../journal/journal.ts';
import { scan } from '../values/adopt.ts';
import { findEdge } from '../values/edges.ts';
import { isLinked, Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { SpliceEdit, type WriteEdit } from '../values/write.ts';
import { below, isSamePlace, type Trail, trailTo } from './trails.ts';

/** A run of items that came to a list, or left it. */
export interface Passage {
  readonly list: Trail;
  readonly index: number;
  readonly items: readonly unknown[];
  /** Unset if they left. Otherwise those of them that had never been in the state. */
  readonly made: readonly unknown[] | undefined;
  /** Whether it is their whole array that came or left, while that was in another place too. */
  readonly isShared: boolean;
}

/** One item of a passage. */
export interface Spot {
  readonly edit: Edit;
  readonly passage: Passage;
  readonly index: number;
}

/** The places that an item has left, and those that it has come to and is still in. */
export interface Journey {
  readonly from: Spot[];
  readonly to: Spot[];
}

export const passagesOf = /* @__PURE__ */ new WeakMap<Edit, Passage[]>();

export function sitsOnce({ edges }: ValueNode): boolean {
  return !!edges && !edges.next && edges.count === 1;
}

export function isNew(node: ValueNode | undefined): boolean {
  return !!node && !node.homes && sitsOnce(node);
}

function placesOf(node: ValueNode): number {
  let count = 0;
  for (let edge = node.edges; edge; edge = edge.next) count += edge.count;
  return count;
}

/** One side of an edit. It goes into a container only if the edit gave that, or takes, all of its places. */
function sideOf(edit: WriteEdit | SpliceEdit, holder: Trail, came: boolean): Passage[] {
  const passages: Passage[] = [];
  const pass = (list: Trail, index: number, items: readonly unknown[], isShared = false): void => {
    const made = came ? items.filter((item) => !isShared && isNew(nodeOf(item))) : undefined;
    if (items.some(nodeOf)) passages.push({ list, index, items, made, isShared });
  };
  const pending: Trail[] = [];
  let unmet: Map<ValueNode, number> | undefined;
  const meet = (up: Trail, node: ValueNode | undefined, key: unknown): void => {
    if (!node || findEdge(node, up.node)?.back !== false) return;
    const left = sitsOnce(node)
      ? 0
      : ((unmet ??= new Map<ValueNode, number>()).get(node) ?? placesOf(node)) - 1;
    unmet?.set(node, left);
    if (!left) pending.push(below(up, node, key));
  };

  const isSplice = edit instanceof SpliceEdit;
  const key = isSplice ? edit.index : edit.key;
  const values = isSplice ? (came ? edit.inserted : edit.removed) : [came ? edit.after : edit.before];
  for (const value of values) meet(holder, nodeOf(value), key);
  const top = nodeOf(values[0]);
  if (edit.node.kind === Kind.Array && typeof key === 'number') pass(holder, key, values);
  // `done = todo; todo = []` moves the items, though they never leave their array.
  else if (top?.kind === Kind.Array && !pending.length)
    pass(below(holder, top, key), 0, (top.raw as unknown[]).slice(), true);
  for (const trail of pending) {
    if (trail.node.kind === Kind.Array) pass(trail, 0, (trail.node.raw as unknown[]).slice());
    scan(trail.node, (child, key) => meet(trail, child, key));
  }
  return passages;
}

/** Call it while what the edit brought and what it displaced are both linked. */
export function notePassages(edit: WriteEdit | SpliceEdit): void {
  const hasContainers =
    edit instanceof SpliceEdit
      ? edit.removed.some(nodeOf) || edit.inserted.some(nodeOf)
      : nodeOf(edit.before) || nodeOf(edit.after);
  if (!hasContainers || !isLinked(edit.node)) return;
  const holder = trailTo(edit.node);
  const passages = sideOf(edit, holder, false).concat(sideOf(edit, holder, true));
  if (passages.length) passagesOf.set(edit, passages);
}

function haveSameItems({ items }: Passage, other: Passage): boolean {
  return items.length === other.items.length && items.every((item, at) => item === other.items[at]);
}

/** For one edit that stands for two. What the first brought and the second took away is left out. */
export function joinPassages(joined: Edit, first: Edit, second: Edit): void {
  const [earlier, later] = [first, second].map((edit) => new Set(passagesOf.get(edit)));
  const brought = new Map([...earlier!].flatMap((each) => (each.made ? [[each.list.node, each]] : [])));
  for (const passage of later!) {
    const twin = passage.made ? undefined : brought.get(passage.list.node);
    if (twin && haveSameItems(twin, passage) && earlier!.delete(twin)) later!.delete(passage);
  }
  passagesOf.set(joined, [...earlier!, ...later!]);
}

function isSameList(a: Passage, b: Passage): boolean {
  return a.list.node === b.list.node && isSamePlace(a.list, b.list);
}

/** A shared array that came to one place and then left another was handed over. Any other is only an alias. */
function handovers(edits: readonly Edit[]): Set<Passage> {
  const [arrivals, found] = [new Map<ValueNode, Passage>(), new Set<Passage>()];
  for (const passage of edits.flatMap(
    (edit) => passagesOf.get(edit)?.filter(({ isShared }) => isShared) ?? [],
  )) {
    const { node } = passage.list;
    const arrival = arrivals.get(node);
    if (passage.made) arrivals.set(node, passage);
    else if (arrival && arrivals.delete(node) && haveSameItems(arrival, passage))
      found.add(arrival).add(passage);
  }
  return found;
}

export function journeysOf(edits: readonly Edit[]): Map<ValueNode, Journey> {
  const journeys = new Map<ValueNode, Journey>();
  const handed = handovers(edits);
  for (const edit of edits) {
    for (const passage of passagesOf.get(edit) ?? []) {
      if (passage.isShared && !handed.has(passage)) continue;
      passage.items.forEach((item, at) => {
        const node = nodeOf(item);
        if (!node) return;
        const { from, to } = journeys.get(node) ?? journeys.set(node, { from: [], to: [] }).get(node)!;
        const visit = passage.made ? -1 : to.findLastIndex((spot) => isSameList(spot.passage, passage));
        if (visit >= 0) to.splice(visit, 1);
        else (passage.made ? to : from).push({ edit, passage, index: passage.index + at });
      });
    }
  }
  return journeys;
}
