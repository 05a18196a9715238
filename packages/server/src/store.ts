import * as Y from 'yjs';
import type { Database } from './database.ts';

/** A document's rows are merged into one when it has this many. */
const ROW_LIMIT = 100;

/** Documents as logs of updates. */
export class Store {
  private batch: { document: string; data: Uint8Array }[] = [];
  private next: Promise<void> | undefined;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly database: Database) {}

  /** Resolves once the update is on disk. Updates that come together share one commit, and resolve in order. */
  append(document: string, data: Uint8Array): Promise<void> {
    this.batch.push({ document, data });
    if (this.next) return this.next;
    this.next = this.last
      .then(() => new Promise((resolve) => setImmediate(resolve)))
      .then(() => {
        this.next = undefined;
        return this.database.write(this.batch.splice(0));
      });
    this.last = this.next.catch(() => {});
    return this.next;
  }

  /** Applies all that is stored of a document to `doc`. Returns its bytes, or throws if any cannot be read. */
  async load(document: string, doc: Y.Doc): Promise<number> {
    await this.last;
    const rows = await this.database.read(document);
    doc.transact(() => rows.forEach(({ data }) => Y.applyUpdate(doc, data)));
    return rows.reduce((sum, { data }) => sum + data.length, 0);
  }

  /** Resolves once every update so far has been stored, or has failed to be. */
  async idle(): Promise<void> {
    await this.last;
  }

  /** Replaces only the rows that it has read, so it is safe beside other writers. */
  async merge(document: string): Promise<void> {
    const rows = await this.database.read(document);
    if (rows.length < ROW_LIMIT) return;
    const doc = new Y.Doc();
    doc.transact(() => rows.forEach(({ data }) => Y.applyUpdate(doc, data)));
    await this.database.write(
      [{ document, data: Y.encodeStateAsUpdate(doc) }],
      rows.map(({ id }) => id),
    );
  }

  async close(): Promise<void> {
    await this.last;
    await this.database.close();
  }
}
