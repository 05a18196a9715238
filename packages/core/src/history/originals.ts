/** `{ ...card, done: true }` in the place of a card, or in another list as the card goes, is that card. */
import { idOf, isCopy } from '../values/match-items.ts';
import type { ValueNode } from '../values/node.ts';
import type { Journey, Spot } from './passages.ts';
import { imagesOf } from './provenance.ts';
import { isSamePlace } from './trails.ts';

export interface Original {
  readonly original: ValueNode;
  readonly from: Spot;
}

/** For each copy that a step brought, the item that it took out for it. */
export function originalsIn(journeys: Map<ValueNode, Journey>): Map<ValueNode, Original> {
  const gone = new Map<unknown, Original>();
  for (const [original, { from, to }] of journeys)
    if (from.length === 1 && !to.length) gone.set(idOf(original.raw), { original, from: from[0]! });
  gone.delete(undefined);
  const found = new Map<ValueNode, Original>();
  for (const [copy, { from, to }] of gone.size ? journeys : []) {
    const source = from.length || to.length !== 1 ? undefined : gone.get(idOf(copy.raw));
    if (!source) continue;
    const { edit, passage } = to[0]!;
    const made = imagesOf.get(edit)?.get(copy.raw) ?? copy.raw;
    if (isSamePlace(source.from.passage.list, passage.list) || isCopy(source.original.raw, made))
      found.set(copy, source);
  }
  return found;
}

/** Where each item that a step moved or copied came from, and where it went. */
export function movesIn(journeys: Map<ValueNode, Journey>): Map<ValueNode, Original & { readonly to: Spot }> {
  const originals = originalsIn(journeys);
  const moves = new Map<ValueNode, Original & { readonly to: Spot }>();
  for (const [item, { from, to }] of journeys) {
    const source = from.length === 1 ? { original: item, from: from[0]! } : originals.get(item);
    if (source && to.length === 1) moves.set(item, { ...source, to: to[0]! });
  }
  return moves;
}
