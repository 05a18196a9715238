import { ABSENT, longestRun, toRaw } from '@annette/core/internal';
import { encode, type Json } from '../document/encoding.ts';
import { Tag } from '../document/entries.ts';
import { compareItems, type Place } from '../document/place.ts';
import { between, type Position } from '../document/positions.ts';
import { LIST, shapeOf } from '../shape.ts';
import { departuresOf } from './departures.ts';
import { matchItems } from './match-items.ts';
import { above, type Arrival, type Pusher } from './push.ts';

/** What the journal says of the edits to an array. */
export interface ListHints {
  /** How many items at either end no edit reached. */
  head: number;
  tail: number;
  /** The values that were spliced in singly. If they were there before, it is they that moved. */
  placed: Set<unknown>;
  /** Whether the edits only assigned to indexes. */
  assigned: boolean;
}

function remove({ context }: Pusher, list: Place, item: Place): void {
  const { tree, bindings } = context;
  const { shown, segment } = item;
  const base = item.item?.[1];
  if (!shapeOf(shown)) departuresOf(list).add(shown, { segment, base });
  else if (base !== undefined) bindings.departed.set(shown as object, base);
  if (!item.item) tree.write(Tag.Move, item, null);
  else {
    tree.write(Tag.Item, item, undefined);
    if (item.move !== undefined) tree.write(Tag.Move, item, undefined);
  }
  item.hide();
}

/** Gives an item a position, and brings it back if it was deleted. */
function put({ context }: Pusher, item: Place, position: Position, base: Json | undefined): void {
  const { tree } = context;
  const inserting = !item.item && !item.seeded;
  if (inserting) tree.write(Tag.Item, item, [position, base]);
  if (!inserting || item.move !== undefined) tree.write(Tag.Move, item, position);
}

/**
 * Matches the values that come back to the items that they were, and gives what those were inserted with.
 * `doubles` has the indexes of the values that undo has put back after another replica did.
 */
function matchReturns(
  { context, undoing }: Pusher,
  list: Place,
  olds: Place[],
  values: unknown[],
  matched: (Place | undefined)[],
): { bases: Map<Place, Json | undefined>; doubles: Set<number> } {
  const bases = new Map<Place, Json | undefined>();
  const doubles = new Set<number>();
  const departures = departuresOf(list);
  const isMove = departures.wasLast(values[0]) && !olds.length && values.length === 1;
  if (!undoing && !isMove) return { bases, doubles };
  const taken = new Set(matched);
  const leaving = new Set(olds.filter((item) => !taken.has(item)));
  values.forEach((value, at) => {
    if (matched[at]) return;
    const departure = departures.take(value);
    const segment = departure?.segment ?? context.bindings.itemsOf(value, list)[0];
    const item = segment === undefined ? undefined : list.child(segment);
    if (item?.position) {
      if (undoing && !leaving.has(item)) doubles.add(at);
    } else if (item && departure && !taken.has(item)) {
      taken.add((matched[at] = item));
      bases.set(item, departure.base);
    }
  });
  return { bases, doubles };
}

/** Makes the document's list match the array that `list` shows. */
export function pushList(pusher: Pusher, list: Place, arrival: Arrival, hints?: ListHints): void {
  const { tree, bindings } = pusher.context;
  const raw = list.shown as unknown[];
  if (!list.items) for (const item of (list.items = list.order())) item.shownAt = item.position;
  const { items } = list;
  const shorter = Math.min(items.length, raw.length);
  let head = Math.min(hints?.head ?? 0, shorter);
  let tail = Math.min(hints?.tail ?? 0, shorter - head);
  while (head + tail < shorter && Object.is(items[head]!.shown, toRaw(raw[head]))) head++;
  while (head + tail < shorter && Object.is(items.at(-1 - tail)!.shown, toRaw(raw.at(-1 - tail)))) tail++;
  const olds = items.slice(head, items.length - tail);
  const values = Array.from(raw.slice(head, raw.length - tail), toRaw);

  const inPlace =
    arrival !== 'write' || (hints?.assigned && !values.some(shapeOf) && !olds.some(isContainer));
  if (inPlace && olds.length === values.length)
    return olds.forEach((item, at) => pusher.push(item, values[at], arrival));
  if (!olds.length && !values.length) return;

  const matched = matchItems(pusher.context, list, olds, values);
  const { bases, doubles } = matchReturns(pusher, list, olds, values, matched);
  const kept = new Set(matched);
  for (const item of olds) if (!kept.has(item)) remove(pusher, list, item);

  const indexes = new Map(olds.map((item, at) => [item, at]));
  const moved = (at: number): boolean => !!hints?.placed.has(values[at]) && olds.length > 1;
  const staying = longestRun(matched.map((item, at) => (moved(at) ? -1 : (indexes.get(item!) ?? -1))));
  const bounds = new Array<Place | undefined>(values.length);
  for (let at = values.length - 1, right = items[items.length - tail]; at >= 0; at--)
    bounds[at] = right = staying[at] ? matched[at] : right;

  let left = items[head - 1];
  const next = values.map((value, at) => {
    const known = matched[at];
    const item = known ?? list.child(`${LIST}${tree.mint()}`);
    const revived = !!known && !indexes.has(known);
    if (!staying[at]) {
      const right = bounds[at];
      const position = between(left?.shownAt ?? [], right?.shownAt, tree.doc.clientID);
      const base = known && (bases.has(known) ? bases.get(known) : bindings.departed.get(value as object));
      item.shownAt = position;
      if (!doubles.has(at))
        put(pusher, item, position, base === undefined ? encode(value, above(item)) : base);
      // Only two neighbours at the very same position leave no room between them.
      if (right && compareItems(item, position, right, right.shownAt!) > 0) tree.refresh(list);
    }
    // A double gets no entry, so the network drops it. An object that was away knows nothing of others' edits.
    if (doubles.has(at) || (revived && (item.dirty || item.stale))) tree.refresh(item);
    else pusher.push(item, value, known ? 'write' : 'private');
    return (left = item);
  });
  if (next.length < 1000) items.splice(head, olds.length, ...next);
  else list.items = items.slice(0, head).concat(next, items.slice(items.length - tail));
}

function isContainer({ shown }: Place): boolean {
  return shown !== ABSENT && !!shapeOf(shown);
}
