/** Takes back an edit to a text, wherever the edits since have left its characters. */
import type { TextLog } from '../document/text-log.ts';
import type { Splice } from '../splice.ts';

type Range = [start: number, end: number];

/** Where the characters that `splice` inserted are now, and where what it removed belongs. */
function follow(splice: Splice): { ranges: Range[]; anchor: number } {
  let anchor = splice.index;
  let ranges: Range[] = [[anchor, anchor + splice.inserted.length]];
  // What a later edit removed, relative to that edit, in case an undo puts it back.
  const parked = new Map<Splice | undefined, { ranges: Range[]; anchor?: number }>();
  for (let later = splice.next; later; later = later.next) {
    const from = later.index;
    const to = from + later.removed.length;
    const shift = later.inserted.length - later.removed.length;
    const inside = ranges.map(([start, end]): Range => [
      Math.max(start, from) - from,
      Math.min(end, to) - from,
    ]);
    const anchored = anchor >= from && anchor <= to;
    if (to > from) parked.set(later, { ranges: inside, anchor: anchored ? anchor - from : undefined });
    const back = parked.get(later.restores);
    ranges = [
      ...ranges.map(([start, end]): Range => [start, Math.min(end, from)]),
      ...(back?.ranges ?? []).map(([start, end]): Range => [start + from, end + from]),
      ...ranges.map(([start, end]): Range => [Math.max(start, to) + shift, end + shift]),
    ].filter(([start, end]) => start < end);
    anchor =
      back?.anchor !== undefined ? from + back.anchor : anchor > to ? anchor + shift : Math.min(anchor, from);
  }
  return { ranges, anchor };
}

/** Appends the edits that undo `splice`, and returns them. */
export function revertSplice(text: TextLog, splice: Splice): Splice[] {
  const { ranges, anchor } = follow(splice);
  const made: Splice[] = [];
  let index = ranges[0]?.[0] ?? anchor;
  for (const [start, end] of ranges.reverse()) {
    made.push(text.append({ index: start, removed: text.value.slice(start, end), inserted: '' }));
    index = Math.min(index, start);
  }
  if (splice.removed)
    made.push(text.append({ index, removed: '', inserted: splice.removed, restores: splice }));
  return made;
}
