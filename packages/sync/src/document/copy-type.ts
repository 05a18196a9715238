import * as Y from 'yjs';
import type { AnyType } from '../text/ranges.ts';

/** Copies what a Yjs type holds now. It goes item by item, since a root type that nobody has asked for has no class yet. */
export function copyType(transaction: Y.Transaction, source: AnyType, target: AnyType): void {
  const { doc } = transaction;
  const pending: [AnyType, AnyType][] = [[source, target]];
  for (const [from, to] of pending) {
    const append = ({ content, parentSub }: Y.Item, left: Y.Item | null): Y.Item => {
      const id = Y.createID(doc.clientID, Y.getState(doc.store, doc.clientID));
      const copy = content.copy();
      const item = new Y.Item(id, left, left?.lastId ?? null, null, null, to, parentSub, copy);
      item.integrate(transaction, 0);
      if (content instanceof Y.ContentType) pending.push([content.type, (copy as Y.ContentType).type]);
      return item;
    };
    for (let item = from._start, left: Y.Item | null = null; item; item = item.right)
      if (!item.deleted) left = append(item, left);
    for (const item of from._map.values()) if (!item.deleted) append(item, null);
  }
}
