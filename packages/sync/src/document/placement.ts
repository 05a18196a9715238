/**
 * Which list each item is in. Two moves made at once can put two items inside each other. The later one then goes back
 * to where it came from, or else to where it began. That depends on the entries alone, so every replica agrees.
 */
import type { Place, Spot } from './place.ts';

/** The list that an item's entries put it in. */
function wantedBy(item: Place): Place | undefined {
  return item.move?.list ?? item.birth?.list ?? item.home;
}

function listOf(item: Place): Place | undefined {
  return item.refuge === undefined ? wantedBy(item) : item.refuge?.list;
}

/** The items of the cycle above a place, if there is one. */
function cycleAbove(start: Place): Place[] | undefined {
  const up = (place: Place | undefined): Place | undefined => (place?.isItem ? listOf(place) : place?.home);
  for (let [slow, fast] = [up(start), up(up(start))]; fast; [slow, fast] = [up(slow), up(up(fast))]) {
    if (slow !== fast) continue;
    const cycle = [fast];
    for (let at = up(fast)!; at !== fast; at = up(at)!) cycle.push(at);
    return cycle.filter((place) => place.isItem);
  }
  return undefined;
}

/** Where an item can go next, in order. */
function refugesOf(item: Place): (Spot | null)[] {
  const spots = item.move?.list ? [item.move.back, item.origin] : [];
  return [...spots.filter((spot) => !!spot), null];
}

export class Placement {
  /** The items that are not where their last move put them. */
  readonly overruled = new Set<Place>();
  /** The highest rank of any move. */
  rank = 0;
  private touched: Place[] = [];

  /** `onMoved` is told of an item whose list or position may have changed, and of the list that it was in. */
  constructor(private readonly onMoved: (item: Place, from: Place | undefined) => void) {}

  touch(item: Place): void {
    this.touched.push(item);
    this.rank = Math.max(this.rank, item.move?.rank ?? 0);
  }

  settle(): void {
    if (!this.touched.length) return;
    const items = this.touched.concat([...this.overruled]);
    this.touched = [];
    for (const item of this.overruled) item.refuge = undefined;
    this.overruled.clear();
    const turns = new Map<Place, number>();
    // Only a minted item that a stranger made can be in a cycle with no move to take back.
    const order = (item: Place): number => (refugesOf(item)[turns.get(item) ?? 0] ? item.move!.rank : -1);
    for (let at = 0; at < items.length; at++) {
      for (let cycle; (cycle = cycleAbove(items[at]!));) {
        const [latest] = cycle.sort((a, b) => order(b) - order(a) || (a.path < b.path ? 1 : -1)) as [Place];
        const turn = turns.get(latest) ?? 0;
        latest.refuge = refugesOf(latest)[turn];
        turns.set(latest, turn + 1);
        this.overruled.add(latest);
        items.push(latest);
      }
    }
    const moves = items.map((item) => [item, item.parent] as const);
    for (const item of items) {
      const list = listOf(item);
      if (list === item.parent) continue;
      item.parent?.members!.delete(item);
      item.parent = list;
      if (list) (list.members ??= new Set()).add(item);
    }
    for (const [item, from] of moves) this.onMoved(item, from);
  }
}
