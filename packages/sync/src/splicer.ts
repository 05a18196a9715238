import { type Splice, splitsPair } from './splice.ts';

/** How much of the text on either side of an edit is kept at hand. */
const REACH = 128;

/**
 * Edits a long string without copying it. Engines join strings lazily but copy the whole on the first read, so
 * this reads only the part around the last edit, where the next one mostly is.
 */
export class Splicer {
  private text = '';
  private before = '';
  private near = '';
  private after = '';

  /** The edit that replaces a range of `text`. There is none if either end would cut a character in two. */
  plan(text: string, index: number, end: number, inserted: string): Splice | undefined {
    const start = this.focus(text, index, end);
    const { near } = this;
    if (splitsPair(near, index - start) || splitsPair(near, end - start)) return undefined;
    return { index, removed: near.slice(index - start, end - start), inserted };
  }

  apply(text: string, { index, removed, inserted }: Splice): string {
    const at = index - this.focus(text, index, index + removed.length);
    this.near = this.near.slice(0, at) + inserted + this.near.slice(at + removed.length);
    return (this.text = this.before + this.near + this.after);
  }

  /** Has `near` hold a range and a code unit on either side, and returns where it starts. */
  private focus(text: string, from: number, to: number): number {
    const { before, near, after } = this;
    const covers = (!before || from > before.length) && (!after || to < before.length + near.length);
    if (covers && near.length <= to - from + 8 * REACH && text === this.text) return before.length;
    const start = Math.max(from - REACH, 0);
    this.text = text;
    this.before = text.slice(0, start);
    this.near = text.slice(start, to + REACH);
    this.after = text.slice(to + REACH);
    return start;
  }
}
