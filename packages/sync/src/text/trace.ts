/** An edit to a text as Yjs saw it, so that undo can take back those very characters, with their formatting. */
import * as Y from 'yjs';
import {
  type AnyType,
  deleteSetOf,
  erase,
  itemsIn,
  liveParts,
  type Range,
  rangeOf,
  rangesIn,
} from './ranges.ts';
import type { SharedText } from './shared-text.ts';

const NONE: readonly Range[] = [];

export class Trace {
  inserted = NONE;
  deleted = NONE;

  constructor(
    readonly text: SharedText,
    /** The string on either side, from which the result of an undo is predicted. */
    public before: string,
    public after: string,
    /** Until it is sent: the trace that it takes back. */
    public undoes?: Trace,
  ) {}

  /** Whether others have deleted all that it did. */
  get isSpent(): boolean {
    const { text } = this;
    if (this.deleted.length || text.isBeingUndone) return false;
    return !this.successors().some((range) => liveParts(text.doc, range).length);
  }

  /** Notes a transaction of this replica's, and keeps what it deleted from being collected. */
  record({ doc, deleteSet }: Y.Transaction, clock: number, end: number): void {
    if (end > clock) this.inserted = [[doc.clientID, clock, end - clock]];
    const { type } = this.text;
    const deleted = deleteSet.clients.size ? rangesIn(deleteSet) : NONE;
    const items = deleted.flatMap((range) => itemsIn(doc, range)).filter((item) => Y.isParentOf(type, item));
    if (items.length) this.deleted = deleted;
    for (let item of items as (Y.Item | null)[])
      for (; item && !item.keep; item = (item.parent as AnyType)._item) item.keep = true;
  }

  /** Calls `edit` in the open transaction, and records what that alone does. */
  capture(transaction: Y.Transaction, edit: () => void): void {
    const { doc, deleteSet: outer } = transaction;
    const clock = Y.getState(doc.store, doc.clientID);
    const own = (transaction.deleteSet = Y.createDeleteSet());
    try {
      edit();
      this.record(transaction, clock, Y.getState(doc.store, doc.clientID));
    } finally {
      transaction.deleteSet = outer;
      for (const [client, runs] of own.clients)
        outer.clients.set(client, outer.clients.get(client)?.concat(runs) ?? runs);
    }
  }

  /** Takes the edit back. Returns the originals that it has made copies of. */
  revert(transaction: Y.Transaction, manager: Y.UndoManager): Y.Item[] {
    const { type, doc } = this.text;
    erase(transaction, type, this.successors());
    if (!this.deleted.length) return [];
    const clock = Y.getState(doc.store, doc.clientID);
    // The manager only restores. It would delete an element that others have since written in.
    manager.scope = [type];
    manager.undoStack = [
      { insertions: deleteSetOf(this.inserted), deletions: deleteSetOf(this.deleted), meta: new Map() },
    ];
    manager.undo();
    manager.scope = [];
    return this.deleted
      .flatMap((range) => itemsIn(doc, range))
      .filter(({ redone }) => redone?.client === doc.clientID && redone.clock >= clock);
  }

  private successors(): Range[] {
    return this.inserted.flatMap((range) => this.text.restorations?.follow(range) ?? [range]);
  }
}

/** The range of the copy that undo has made of an item. */
export function copyOf(item: Y.Item): Range {
  return [item.redone!.client, item.redone!.clock, rangeOf(item)[2]];
}
