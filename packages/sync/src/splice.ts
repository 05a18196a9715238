/** One edit of a text. */
export interface Splice {
  readonly index: number;
  readonly removed: string;
  readonly inserted: string;
}

/** Whether `index` lies between the halves of a surrogate pair. */
export function splitsPair(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00 && (text.charCodeAt(index - 1) & 0xfc00) === 0xd800;
}

/** Comparing slices is native code, and many times faster than comparing characters. */
const BLOCK = 256;

/** The edit, if it can be one that left `tail` characters after the caret. */
export function diffAtCaret(from: string, to: string, tail: number): Splice | undefined {
  const [fromEnd, toEnd] = [from.length - tail, to.length - tail];
  if (fromEnd < 0 || toEnd < 0 || splitsPair(from, fromEnd) || from.slice(fromEnd) !== to.slice(toEnd))
    return undefined;
  const [before, after] = [from.slice(0, fromEnd), to.slice(0, toEnd)];
  return diffText(before, after);
}

/** The one edit that turns `from` into `to`, in whole code points. */
export function diffText(from: string, to: string): Splice {
  const shorter = Math.min(from.length, to.length);
  const ending = (text: string, skip: number): string =>
    text.slice(text.length - skip - BLOCK, text.length - skip);
  let head = 0;
  let tail = 0;
  while (head + BLOCK <= shorter && from.slice(head, head + BLOCK) === to.slice(head, head + BLOCK))
    head += BLOCK;
  while (head < shorter && from.charCodeAt(head) === to.charCodeAt(head)) head++;
  if (splitsPair(from, head) || splitsPair(to, head)) head--;
  while (head + tail + BLOCK <= shorter && ending(from, tail) === ending(to, tail)) tail += BLOCK;
  while (head + tail < shorter && from.at(-1 - tail) === to.at(-1 - tail)) tail++;
  if (tail && (splitsPair(from, from.length - tail) || splitsPair(to, to.length - tail))) tail--;
  return {
    index: head,
    removed: from.slice(head, from.length - tail),
    inserted: to.slice(head, to.length - tail),
  };
}
