import * as Y from 'yjs';

interface Size {
  /** At least the document's size: what was last measured, and every update since. */
  bound: number;
  measured: number;
  /** The bytes that are being stored, and are not in it yet. */
  reserved: number;
}

/** Holds documents to a size, without measuring them at each edit. */
export class Sizes {
  private readonly sizes = new WeakMap<Y.Doc, Size>();

  constructor(private readonly limit: number) {}

  follow(doc: Y.Doc, bytes: number): void {
    const size = { bound: bytes, measured: 0, reserved: 0 };
    this.sizes.set(doc, size);
    doc.on('update', (update) => (size.bound += update.length));
  }

  /** Whether there is room for an update. If so, `release` must follow. */
  reserve(doc: Y.Doc, update: Uint8Array): boolean {
    const size = this.sizes.get(doc)!;
    const fits = (bytes: number): boolean => size.bound + size.reserved + bytes <= this.limit;
    // Updates overwrite each other, so the truth may be far less. It is looked at once for each twentieth of growth.
    if (!fits(update.length) && size.bound - size.measured > this.limit / 20)
      size.bound = size.measured = Y.encodeStateAsUpdate(doc).length;
    if (!fits(update.length) && !fits(Y.diffUpdate(update, Y.encodeStateVector(doc)).length)) return false;
    size.reserved += update.length;
    return true;
  }

  release(doc: Y.Doc, update: Uint8Array): void {
    this.sizes.get(doc)!.reserved -= update.length;
  }
}
