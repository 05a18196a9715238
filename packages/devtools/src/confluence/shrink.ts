/** From two runs with different results to two that differ in the order of one pair of firings, as early as can be. */
import type { Run } from './trial.ts';

type Follow = (keys: readonly number[]) => Run;

/** Runs spent on shortening, after the pair is found. */
const BUDGET = 300;

function keysOf({ firings }: Run): number[] {
  return firings.map(({ key }) => key);
}

/** How many firings two runs share before they part. */
export function sharedLength([a, b]: [Run, Run]): number {
  const at = a.firings.findIndex(({ key }, index) => key !== b.firings[index]?.key);
  return at < 0 ? a.firings.length : at;
}

/** Finds neighbours in a series of runs whose ends have different results, and returns them with the first's index. */
function bisect(low: Run, high: Run, length: number, runAt: (index: number) => Run): [Run, Run, number] {
  let from = 0;
  for (let to = length; to - from > 1;) {
    const middle = (from + to) >> 1;
    const run = runAt(middle);
    if (run.outcome === low.outcome) [from, low] = [middle, run];
    else [to, high] = [middle, run];
  }
  return [low, high, from];
}

function findSwap(first: Run, second: Run, follow: Follow): [Run, Run] {
  // Follow the second for a while and then the first. Somewhere, taking one more step from the second tips the result.
  const [u, v] = [keysOf(first), keysOf(second)];
  const blend = (count: number): number[] => [...new Set([...v.slice(0, count), ...u])];
  const [late, early, start] = bisect(first, second, v.length, (count) => follow(blend(count)));
  // That step overtook several others. Somewhere, overtaking one more tips it.
  const mover = v[start]!;
  const others = keysOf(late).filter((key) => key !== mover);
  const place = (delay: number): Run => follow(others.toSpliced(start + delay, 0, mover));
  const soonest = place(0);
  if (soonest.outcome === late.outcome) return [late, early];
  const [before, after] = bisect(soonest, late, others.length - start, place);
  return [after, before];
}

export function shrink(first: Run, second: Run, follow: Follow): [Run, Run] {
  let pair = findSwap(first, second, follow);
  let budget = BUDGET;
  // Put off shared firings until after the pair, in ever smaller blocks, for as long as the results still differ.
  for (let size = sharedLength(pair); size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (
      let end = sharedLength(pair);
      end > 0 && budget > 0;
      end = Math.min(end - size, sharedLength(pair))
    ) {
      const shared = sharedLength(pair);
      const rivals = pair.flatMap(({ firings }) => firings[shared]?.key ?? []);
      const [a, b] = pair.map((run, side) => {
        const keys = keysOf(run);
        const kept = keys.slice(0, shared).toSpliced(Math.max(end - size, 0), Math.min(size, end));
        return follow([...new Set([...kept, ...(side ? rivals.toReversed() : rivals), ...keys])]);
      }) as [Run, Run];
      budget -= 2;
      const at = sharedLength([a, b]);
      const sameRivals = a.firings[at]?.key === rivals[0] && b.firings[at]?.key === rivals[1];
      if (a.outcome !== b.outcome && at < shared && sameRivals) pair = [a, b];
    }
  }
  return pair;
}
