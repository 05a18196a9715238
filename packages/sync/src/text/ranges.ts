/** Runs of Yjs ids. A character keeps its id wherever others' edits shift it. */
import * as Y from 'yjs';

/** Any Yjs type, whatever its events. */
export type AnyType = Parameters<typeof Y.getTypeChildren>[0];

export type Range = readonly [client: number, clock: number, length: number];

/** What two ranges share. */
export function overlap(a: Range, b: Range): Range | undefined {
  const [from, to] = [Math.max(a[1], b[1]), Math.min(a[1] + a[2], b[1] + b[2])];
  return a[0] === b[0] && from < to ? [a[0], from, to - from] : undefined;
}

/** The items that reach into a range, whole. */
export function itemsIn({ store }: Y.Doc, [client, clock, length]: Range): Y.Item[] {
  const structs = store.clients.get(client);
  const found: Y.Item[] = [];
  if (!structs || !length || clock >= Y.getState(store, client)) return found;
  for (let at = Y.findIndexSS(structs, clock); at < structs.length; at++) {
    const struct = structs[at]!;
    if (struct.id.clock >= clock + length) break;
    if (struct instanceof Y.Item) found.push(struct);
  }
  return found;
}

export function rangeOf({ id, length }: Y.Item): Range {
  return [id.client, id.clock, length];
}

/** The parts of a range that have not been deleted. */
export function liveParts(doc: Y.Doc, range: Range): Range[] {
  return itemsIn(doc, range).flatMap((item) => (item.deleted ? [] : [overlap(rangeOf(item), range)!]));
}

export function rangesIn({ clients }: Y.Transaction['deleteSet']): Range[] {
  return [...clients].flatMap(([client, runs]) => runs.map(({ clock, len }): Range => [client, clock, len]));
}

export function deleteSetOf(ranges: readonly Range[]): Y.Transaction['deleteSet'] {
  const set = Y.createDeleteSet();
  for (const [client, clock, len] of ranges.toSorted((a, b) => a[1] - b[1]))
    if (len && !set.clients.get(client)?.push({ clock, len })) set.clients.set(client, [{ clock, len }]);
  return set;
}

/** Deletes what is left of some ranges inside `text`. An element stays if it holds anything else. */
export function erase(transaction: Y.Transaction, text: AnyType, ranges: readonly Range[]): void {
  const items = new Set<Y.Item>();
  const live = ranges.flatMap((range) => liveParts(transaction.doc, range));
  Y.iterateDeletedStructs(transaction, deleteSetOf(live), (item) => {
    if (item instanceof Y.Item && Y.isParentOf(text, item)) items.add(item);
  });
  const mayGo = (item: Y.Item): boolean => {
    const children = item.content instanceof Y.ContentType ? Y.getTypeChildren(item.content.type) : [];
    return items.has(item) && children.every((child) => child.deleted || mayGo(child));
  };
  for (const item of items) {
    const parent = item.parent as AnyType;
    // An element's attributes go with it, or stay with it.
    if (!mayGo(item) || (item.parentSub !== null && items.has(parent._item!))) continue;
    item.delete(transaction);
    if (parent._searchMarker) parent._searchMarker.length = 0;
  }
}
