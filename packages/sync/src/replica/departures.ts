import type { Birth, Place } from '../document/place.ts';

/** The item that a value was, and what that was inserted with. */
interface Departure {
  readonly item: Place;
  readonly birth: Birth | undefined;
}

/** How many deletions a list remembers at least, and half of how many at most. */
const MEMORY = 5000;

/** The values with no identity that this replica has deleted from a list, so that they can return as themselves. */
class Departures {
  private recent = new Map<unknown, Departure[]>();
  private older: typeof this.recent | undefined;
  private count = 0;

  add(value: unknown, departure: Departure): void {
    if (++this.count % MEMORY === 0) [this.older, this.recent] = [this.recent, new Map()];
    if (!this.recent.get(value)?.push(departure)) this.recent.set(value, [departure]);
  }

  /** The latest deletion of a value, which is the one that undo reaches first. */
  take(value: unknown): Departure | undefined {
    return this.recent.get(value)?.pop() ?? this.older?.get(value)?.pop();
  }
}

const lists = /* @__PURE__ */ new WeakMap<Place, Departures>();

export function departuresOf(list: Place): Departures {
  let departures = lists.get(list);
  if (!departures) lists.set(list, (departures = new Departures()));
  return departures;
}
