/** Finds a place in one version of a text again in another. */

/** A stretch that two texts have in common: where it starts in each, and its length. */
export type Stretch = [from: number, to: number, length: number];

/** Past this many separate edits the rest count as one, which bounds the work on unrelated texts. */
const SPLITS = 64;
const TRIES = 8;

export function splitsPair(text: string, at: number): boolean {
  return /^[\ud800-\udbff][\udc00-\udfff]$/.test(text.slice(at - 1, at + 1));
}

/** Where some piece of `a`, the longer the better, lies in `a` and in `b`. */
function anchor(a: string, b: string): [number, number] | undefined {
  for (let size = Math.min(a.length, b.length, 64); size; size >>= 1) {
    const step = Math.ceil((a.length - size) / TRIES) || 1;
    for (let at = 0; at + size <= a.length; at += step) {
      const piece = a.slice(at, at + size);
      const [after, before] = [b.indexOf(piece, at), b.lastIndexOf(piece, at)];
      const found = after < 0 || (before >= 0 && at - before < after - at) ? before : after;
      if (found >= 0) return [at, found];
    }
  }
  return undefined;
}

/** What `a` and `b` share, in order and in whole characters. Edits on both sides of a place leave it standing. */
export function align(a: string, b: string): Stretch[] {
  const shared: Stretch[] = [];
  let splits = 0;
  const keep = (from: number, to: number, length: number): void => {
    const last = shared.at(-1);
    if (last && last[0] + last[2] === from && last[1] + last[2] === to) last[2] += length;
    else if (length) shared.push([from, to, length]);
  };
  const visit = (from: number, fromEnd: number, to: number, toEnd: number): void => {
    const most = Math.min(fromEnd - from, toEnd - to);
    let [head, tail] = [0, 0];
    while (head < most && a[from + head] === b[to + head]) head++;
    // Two emoji often share a first half, which must be left for the tail.
    if (head && splitsPair(a, from + head)) head--;
    while (head + tail < most && a[fromEnd - tail - 1] === b[toEnd - tail - 1]) tail++;
    keep(from, to, head);
    [from, to, fromEnd, toEnd] = [from + head, to + head, fromEnd - tail, toEnd - tail];
    const found = splits++ < SPLITS && anchor(a.slice(from, fromEnd), b.slice(to, toEnd));
    if (found) {
      visit(from, from + found[0], to, to + found[1]);
      visit(from + found[0], fromEnd, to + found[1], toEnd);
    }
    keep(fromEnd, toEnd, tail);
  };
  visit(0, a.length, 0, b.length);
  return shared.flatMap(([from, to, length]): Stretch[] => {
    const head = +(splitsPair(a, from) || splitsPair(b, to));
    const left = length - head - +(splitsPair(a, from + length) || splitsPair(b, to + length));
    return left > 0 ? [[from + head, to + head, left]] : [];
  });
}

/** Where `at` lies in the second text, of `length`. It stays before what was inserted just there, unless `after`. */
export function follow(shared: Stretch[], at: number, length: number, after: boolean): number {
  if (!after && !at) return 0;
  const found = shared.find(([from, , size]) => (after ? at < from + size : at <= from + size));
  return found ? found[1] + Math.max(0, at - found[0]) : length;
}

/** Makes on `theirs` the one edit that turned `base` into `mine` and left the caret at `caret`. What they inserted stays. */
export function rebase(
  base: string,
  mine: string,
  caret: number,
  theirs: string,
): [text: string, caret: number] {
  let [head, tail] = [0, 0];
  while (tail < Math.min(base.length, mine.length - caret) && base.at(-1 - tail) === mine.at(-1 - tail))
    tail++;
  if (splitsPair(mine, mine.length - tail)) tail--;
  while (head + tail < Math.min(base.length, mine.length) && base[head] === mine[head]) head++;
  if (splitsPair(mine, head)) head--;
  const shared = align(base, theirs);
  const place = follow(shared, head, theirs.length, false);
  const before = theirs.slice(0, place) + mine.slice(head, mine.length - tail);
  let [text, next] = [before, place];
  for (const [from, to, length] of shared) {
    const [start, end] = [Math.max(from, head), Math.min(from + length, base.length - tail)];
    if (start >= end) continue;
    text += theirs.slice(next, to + start - from);
    next = to + end - from;
  }
  return [text + theirs.slice(next), before.length];
}
