/** Finds a keystroke from the items that a transaction touched. Yjs's own delta visits every item of the text. */
import * as Y from 'yjs';

/** `index` counts in the text as the changes before this one leave it. */
export interface TextChange {
  index: number;
  count: number;
  inserted: string;
}

/** With more structs than this, one pass over the text is as cheap. */
const FEW = 8;

/** The structs that a transaction added or deleted, if they are few. */
function touchedBy({
  doc,
  beforeState,
  afterState,
  deleteSet,
}: Y.Transaction): (Y.Item | Y.GC)[] | undefined {
  const touched: (Y.Item | Y.GC)[] = [];
  const gather = (client: number, from: number, to: number): void => {
    if (from >= to) return;
    const structs = doc.store.clients.get(client)!;
    for (let at = Y.findIndexSS(structs, from); at < structs.length && touched.length <= FEW; at++) {
      if (structs[at]!.id.clock >= to) break;
      touched.push(structs[at]!);
    }
  };
  afterState.forEach((clock, client) => gather(client, beforeState.get(client) ?? 0, clock));
  deleteSet.clients.forEach((ranges, client) => {
    for (const { clock, len } of ranges) gather(client, clock, clock + len);
  });
  return touched.length > FEW ? undefined : touched;
}

/** Splitting an item inside a character turns both halves into U+FFFD, and no change says so. */
function mayBeCut(struct: Y.AbstractStruct): boolean {
  const { content } = struct as Y.Item;
  return content instanceof Y.ContentString && content.str[0] === '\ufffd';
}

/** How many characters stand before an item. */
function indexOf(item: Y.Item, known: Y.Item | undefined, knownIndex: number): number {
  let index = 0;
  for (let left = item.left; left; left = left.left) {
    if (!left.deleted && left.countable) index += left.length;
    if (left === known) return index + knownIndex;
  }
  return index;
}

/** What a transaction did to a text, in order, if that was a few plain insertions and deletions. */
export function smallChanges(transaction: Y.Transaction, target: Y.Text): TextChange[] | undefined {
  // With a second transaction pending, the text has moved on since this one.
  const touched = transaction.doc._transactionCleanups.length === 1 ? touchedBy(transaction) : undefined;
  if (!touched || transaction._mergeStructs.some(mayBeCut)) return undefined;
  const changes: TextChange[] = [];
  let previous: Y.Item | undefined;
  for (const item of touched) {
    if (!(item instanceof Y.Item) || item.parent !== target) continue;
    const { content, deleted, length } = item;
    const isNew = item.id.clock >= (transaction.beforeState.get(item.id.client) ?? 0);
    if (!(content instanceof Y.ContentString) || (deleted && isNew)) return undefined;
    const index = indexOf(item, previous, changes.at(-1)?.index ?? 0);
    changes.push({ index, count: deleted ? length : 0, inserted: deleted ? '' : content.str });
    previous = item;
  }
  return changes.sort((a, b) => a.index - b.index || b.count - a.count);
}
