/** Marks a longest increasing run of the old indexes, skipping -1. Leaving those items alone makes the fewest moves. */
export function longestRun(sources: ArrayLike<number>): Uint8Array {
  const tails: number[] = [];
  const previous = new Int32Array(sources.length);
  for (let at = 0; at < sources.length; at++) {
    const source = sources[at]!;
    if (source < 0) continue;
    let low = 0;
    let high = tails.length;
    if (high && sources[tails[high - 1]!]! < source) low = high;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (sources[tails[middle]!]! < source) low = middle + 1;
      else high = middle;
    }
    previous[at] = low ? tails[low - 1]! : -1;
    tails[low] = at;
  }
  const marks = new Uint8Array(sources.length);
  for (let at = tails.at(-1) ?? -1; at >= 0; at = previous[at]!) marks[at] = 1;
  return marks;
}
