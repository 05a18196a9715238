import { IndexeddbPersistence } from 'y-indexeddb';
import * as Y from 'yjs';

const NAME = 'annette-playground-board';

/** Loads a document from this browser, and keeps it there. */
export async function store(doc: Y.Doc): Promise<void> {
  await new IndexeddbPersistence(NAME, doc).whenSynced;
  // A page that closes drops its unfinished IndexedDB writes, so this visit's edits go to localStorage as well.
  const loaded = Y.encodeStateVector(doc);
  const lastVisit = localStorage.getItem(NAME);
  if (lastVisit) Y.applyUpdate(doc, Uint8Array.from(JSON.parse(lastVisit)));
  addEventListener('pagehide', () => localStorage.setItem(NAME, `[${Y.encodeStateAsUpdate(doc, loaded)}]`));
}
