/** Stored updates are labelled with their document's name, since one key of a storage may meet several documents. */
import { digest } from '../document/hash.ts';

/** No Yjs update begins so: it would be of billions of clients. */
const MARK = '\xff\xff\xff\xff';
const LENGTH = 18;

const textOf = (update: Uint8Array, length: number): string =>
  String.fromCharCode(...update.subarray(0, length));

export class Label {
  private readonly text: string | undefined;

  /** With no name, it adds no label and accepts any. */
  constructor(name: string | undefined) {
    this.text = name && (MARK + digest(name)).padEnd(LENGTH).slice(0, LENGTH);
  }

  put(update: Uint8Array): Uint8Array {
    if (!this.text) return update;
    const labelled = new Uint8Array(LENGTH + update.length);
    labelled.set([...this.text].map((char) => char.charCodeAt(0)));
    labelled.set(update, LENGTH);
    return labelled;
  }

  fits(update: Uint8Array): boolean {
    return !this.text || textOf(update, MARK.length) !== MARK || textOf(update, LENGTH) === this.text;
  }
}

export function unlabelled(update: Uint8Array): Uint8Array {
  return textOf(update, MARK.length) === MARK ? update.subarray(LENGTH) : update;
}
