/** An item that a refused guess had moved was never rightly there. Undoing its next move takes it to where it began. */
import { onRollback } from '../journal/transaction.ts';
import { Kind, type ValueNode } from '../values/node.ts';
import { splice, type WriteEdit } from '../values/write.ts';
import { movesIn } from './originals.ts';
import { type Journey, journeysOf, type Passage, type Spot } from './passages.ts';
import { isRefusedItem } from './refused.ts';
import type { Step } from './step.ts';
import { isSamePlace, listAt, listsOf, type Trail } from './trails.ts';

const origins = /* @__PURE__ */ new WeakMap<Passage, Map<ValueNode, Spot>>();

/** Returns whether there still is a list at that place. */
export function putAt(item: ValueNode, trail: Trail, index: number): boolean {
  const list = listAt(trail);
  if (list) splice(list, Math.min(index, (list.raw as unknown[]).length), 0, [item.raw]);
  return !!list;
}

const originOf = (item: ValueNode, from: Spot): Spot | undefined => origins.get(from.passage)?.get(item);

/** `guessed` are the journeys of the guess, and `later` the steps that followed it. */
export function noteDetours(guessed: Map<ValueNode, Journey>, later: readonly Step[]): void {
  const open = movesIn(guessed);
  for (const step of later) {
    for (const [
      item,
      {
        from: [from],
        to: [to],
      },
    ] of open.size && !step.undone ? journeysOf(step.edits) : []) {
      const guess = open.get(item);
      if (!guess || !from || (to && isSamePlace(from.passage.list, to.passage.list))) continue;
      open.delete(item);
      if (!isSamePlace(from.passage.list, guess.to.passage.list)) continue;
      const spots = origins.get(from.passage) ?? new Map<ValueNode, Spot>();
      origins.set(from.passage, spots.set(item, originOf(guess.original, guess.from) ?? guess.from));
      onRollback(() => spots.delete(item));
    }
  }
}

/** After a step's edits have been reverted. `stays` tells the items that a later change has dealt with. */
export function skipDetours(journeys: Map<ValueNode, Journey>, stays: (item: ValueNode) => boolean): void {
  for (const [item, { from, to }] of journeys) {
    const origin = from[0] && originOf(item, from[0]);
    const home = origin && listAt(origin.passage.list);
    if (!home || stays(item) || isRefusedItem(item)) continue;
    const places = [from[0]!, ...to].map(({ passage }) => listAt(passage.list));
    const lists = listsOf(item);
    const list = lists.find((each) => places.includes(each));
    // The guess only assigned a list that had it too.
    if (list === home && places[0] === home && (origin.edit as WriteEdit).node.kind !== Kind.Array) continue;
    if (list) splice(list, (list.raw as unknown[]).indexOf(item.raw), 1, []);
    if (list || !lists.length) putAt(item, origin.passage.list, origin.index);
  }
}
