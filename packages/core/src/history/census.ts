/**
 * However a step was written, taking it back must neither lose, double nor revive an item that it only moved or copied.
 * Its edits are reverted one by one, and any may be out of reach. This counts such items before and after.
 */
import type { Edit } from '../journal/journal.ts';
import { AgentEdit } from '../net/edits.ts';
import type { Net } from '../net/net.ts';
import { getItem, keysOf, shallowCopy } from '../values/container.ts';
import { indexNear, rootOf } from '../values/edges.ts';
import { idOf } from '../values/match-items.ts';
import type { ValueNode } from '../values/node.ts';
import { splice, SpliceEdit, WriteEdit, writeKey } from '../values/write.ts';
import { putAt } from './detours.ts';
import { bequeath } from './heirs.ts';
import { Merge } from './merge.ts';
import { annotators } from './notes.ts';
import { movesIn } from './originals.ts';
import { isChangedSince, isPlacedSince, isWrittenSince } from './others.ts';
import { type Journey, journeysOf, type Spot } from './passages.ts';
import { imagesOf, madeIn } from './provenance.ts';
import { isRefusedItem } from './refused.ts';
import type { Terms } from './revert.ts';
import { tidy } from './tidy.ts';
import { listAt, listsOf, type Trail } from './trails.ts';

/** An item that was in the state on both sides of the step. */
interface Survivor {
  readonly was: ValueNode;
  /** The same, or the copy that took its place. */
  readonly is: ValueNode;
  readonly from: Spot;
  readonly to: Spot;
  readonly since: number;
  /** The list that has it before the revert. */
  readonly home: ValueNode | undefined;
  /** Whether a later change has moved or deleted it, which stands. */
  readonly isTaken: boolean;
}

const indexIn = (list: ValueNode, item: ValueNode, hint: number): number =>
  indexNear(list.raw as unknown[], item.raw, hint);

/** Where a revert has put an item in the place of its copy, the item takes over what was since written in the copy. */
function takeOverCopy({ was, is, to, since }: Survivor, isRefusal: boolean): boolean {
  const image = imagesOf.get(to.edit)?.get(is.raw);
  if (was === is || !was.edges || is.edges || !image || !(to.edit instanceof SpliceEdit)) return false;
  if (isRefusal) bequeath(is, was);
  else if (!isChangedSince(is, since)) return false;
  // It is no part of the way back.
  tidy(() => {
    for (const key of new Set([image, is.raw].flatMap((each) => keysOf(each, is.kind)))) {
      const value = getItem(is.raw, is.kind, key);
      if (!Object.is(value, getItem(image, is.kind, key))) writeKey(was, key, value);
    }
  });
  return true;
}

/** Make one before the edits are reverted. */
export class Census {
  readonly journeys: Map<ValueNode, Journey>;
  private readonly survivors = new Map<ValueNode, Survivor>();
  /** The agents that the step added or removed. Their items come and go with no passage. */
  private readonly agents: Set<object>;

  constructor(
    private readonly net: Net,
    edits: readonly Edit[],
    private readonly terms: Terms,
  ) {
    this.journeys = journeysOf(edits);
    this.agents = new Set(edits.flatMap((edit) => (edit instanceof AgentEdit ? edit.subject : [])));
    const ends = new Map<Trail, ValueNode | undefined>();
    for (const [is, { original: was, from, to }] of movesIn(this.journeys)) {
      if (is.backEdges || (was !== is && was.edges) || this.isInAgent(from) || this.isInAgent(to)) continue;
      const { list } = to.passage;
      const end = (ends.has(list) ? ends : ends.set(list, listAt(list))).get(list);
      const [home, another] = this.listsOf(is);
      // One that was deleted with its list shares the fate of that.
      if (another || !(home ?? end)) continue;
      const since = Math.max(terms.since, madeIn.get(to.edit) ?? 0);
      const isTaken = home !== end || isPlacedSince(is.raw, since);
      this.survivors.set(was, { was, is, from, to, since, home, isTaken });
    }
  }

  /** Whether the step left this very object in the state, so that no other can be its copy. */
  hasKept(node: ValueNode | undefined): boolean {
    const journey = this.journeys.get(node!);
    return !!journey?.from.length && !!journey.to.length;
  }

  /** Whether a later change has moved or deleted an item from where the step put it. */
  isTaken(node: ValueNode): boolean {
    return !!this.survivors.get(node)?.isTaken;
  }

  /** `made` gives the edits that the revert has made so far. */
  mend(made: () => Edit[]): void {
    const survivors = [...this.survivors.values()];
    const heirs = survivors.filter((each) => takeOverCopy(each, !!this.terms.force));
    // The way back finds each as it is now.
    for (const images of heirs.length ? made().flatMap((edit) => imagesOf.get(edit) ?? []) : [])
      for (const { was } of heirs)
        if (images.has(was.raw)) images.set(was.raw, shallowCopy(was.raw, was.kind));
    const isAmiss = (each: Survivor): boolean => !!this.surplus(each) || this.isAstray(each);
    if (!survivors.some(isAmiss)) return;
    const undone = journeysOf(made());
    // A copy that the step does not know, or only made in passing, may have gone for the item, or come for it.
    const isStranger = (node: ValueNode): boolean => {
      const journey = this.journeys.get(node);
      return !journey?.from.length && !journey?.to.length;
    };
    const strangers = [new Set<unknown>(), new Set<unknown>()];
    for (const [node, { from, to }] of undone)
      if (isStranger(node) && from.length !== to.length)
        strangers[+(from.length < to.length)]!.add(idOf(node.raw));
    // From the top, since an item takes along what is in it.
    for (const each of survivors.sort((a, b) => a.from.passage.list.depth - b.from.passage.list.depth)) {
      if (!isAmiss(each)) continue;
      const surplus = this.surplus(each);
      if (isRefusedItem(each.is) || (surplus && strangers[+(surplus < 0)]!.has(idOf(each.is.raw)))) continue;
      const left = undone.get(each.is)?.from[0];
      if (surplus < 0) this.putBack(each, left);
      if (each.was !== each.is) this.uncopy(each);
      else if (surplus > 0) this.dropExtra(each, left);
    }
  }

  private isInAgent({ passage }: Spot): boolean {
    if (!this.agents.size) return false;
    let top = passage.list;
    while (top.up) top = top.up;
    return !top.node.root || this.agents.has(top.node.root.target);
  }

  private listsOf(node: ValueNode): ValueNode[] {
    return listsOf(node).filter((list) => !(this.agents.size && this.agents.has(rootOf(list)!.target)));
  }

  private surplus({ was, is, home }: Survivor): number {
    return this.listsOf(is).length + (was === is ? 0 : this.listsOf(was).length) - (home ? 1 : 0);
  }

  /** Whether a copy has been moved out of the revert's reach, and so still has the step's edits. */
  private isAstray({ was, is, home, to }: Survivor): boolean {
    return (
      was !== is &&
      !!home &&
      !!is.edges &&
      !was.edges &&
      home !== to.passage.list.node &&
      home !== listAt(to.passage.list)
    );
  }

  /** Where it came from, unless it had been taken elsewhere. Failing both, the nearest list around. */
  private putBack({ is, from, isTaken }: Survivor, left: Spot | undefined): void {
    if (
      (isTaken ? [left, from] : [from, left]).some((spot) => spot && putAt(is, spot.passage.list, spot.index))
    )
      return;
    for (let trail = left?.passage.list.up; trail && !putAt(is, trail, Infinity);) trail = trail.up;
  }

  private dropExtra({ is, from, to, home, isTaken, since }: Survivor, left: Spot | undefined): void {
    const lists = this.listsOf(is);
    const current = home?.edges ? home : left && listAt(left.passage.list);
    const right = lists.indexOf((isTaken ? current : listAt(from.passage.list))!);
    if (home) lists.splice(Math.max(right, 0), 1);
    for (const list of lists) splice(list, indexIn(list, is, (isTaken ? from : to).index), 1, []);
    // A wrapper that the step made has stayed for the sake of what others wrote in this item.
    for (let trail = isTaken ? undefined : to.passage.list.up; trail?.up; trail = trail.up) {
      const { node } = trail;
      const journey = this.journeys.get(node);
      const [list] = journey?.to[0]?.passage.made?.includes(node.raw) ? this.listsOf(node) : [];
      const isUsed = (): boolean =>
        isWrittenSince(node, since) ||
        isPlacedSince(node.raw, since) ||
        [...this.survivors.values()].some(
          (each) =>
            (each.is === node && each.was !== node) ||
            (each.home === home && each.home?.edges && this.listsOf(each.is).includes(home!)),
        );
      if (list && !isUsed()) splice(list, indexIn(list, node, 0), 1, []);
    }
  }

  /** Leaves one of an item and its copy: the item, with what others wrote in the copy, and where they put that. */
  private uncopy({ was, is, from, to, isTaken, since }: Survivor): void {
    const [[back], [list]] = [this.listsOf(was), this.listsOf(is)];
    if (back) splice(back, indexIn(back, was, from.index), 1, []);
    if (!list) return;
    this.terms.stuck.delete(is.raw);
    const images = imagesOf.get(to.edit) ?? new Map([[is.raw, shallowCopy(is.raw, is.kind)]]);
    const index = indexIn(list, is, to.index);
    const merger = annotators.get(this.net)?.mergerOf(new WriteEdit(list, index, was.raw, is.raw, undefined));
    const merged = new Merge({ ...this.terms, since, images }).run(was.raw, is.raw, is.raw, merger);
    const item = merged === was.raw ? was : is;
    if (isTaken || !back?.edges) return writeKey(list, index, item.raw);
    splice(list, index, 1, []);
    putAt(item, from.passage.list, from.index);
  }
}
