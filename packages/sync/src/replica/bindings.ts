import { toRaw } from '@annette/core/internal';
import type { Place } from '../document/place.ts';
import { OBJECT, shapeOf } from '../shape.ts';

const NONE: readonly Place[] = [];
/** How many places an object remembers having left. */
const MEMORY = 4;

/** Which places each of the network's containers shows, and which it used to. */
export class Bindings {
  private readonly homes = new WeakMap<object, Place[]>();
  private readonly wholes = new WeakMap<object, Set<Place>>();

  bind(place: Place, raw: object): void {
    place.shown = raw;
    const homes = this.homes.get(raw);
    if (!homes) this.homes.set(raw, [place]);
    else if (!homes.includes(place))
      this.homes.set(raw, [place, ...homes.filter((each, at) => at < MEMORY || each.shown === raw)]);
  }

  forget(place: Place, raw: unknown): void {
    const homes = this.homesOf(raw);
    if (homes.length)
      this.homes.set(
        raw as object,
        homes.filter((each) => each !== place),
      );
  }

  /** Newest first. A place shows `raw` now only if its `shown` says so. */
  homesOf(raw: unknown): readonly Place[] {
    return (typeof raw === 'object' && raw !== null && this.homes.get(raw)) || NONE;
  }

  /** The items that `raw` is or was. */
  itemsOf(raw: unknown): readonly Place[] {
    const homes = this.homesOf(raw);
    return homes.length ? homes.filter((place) => place.isItem) : NONE;
  }

  /** Notes that `place` sends `value` as one piece, and so must hear of a write anywhere inside it. */
  embed(place: Place, value: unknown): void {
    if (!shapeOf(value)) return;
    const found = new Set([toRaw(value) as object]);
    for (const raw of found) {
      this.wholes.set(raw, (this.wholes.get(raw) ?? new Set<Place>()).add(place));
      const children = shapeOf(raw) === OBJECT ? Object.values(raw) : (raw as unknown[]).values();
      for (const child of children) if (shapeOf(child)) found.add(toRaw(child as object));
    }
  }

  wholesOf(raw: object): Iterable<Place> {
    return this.wholes.get(raw) ?? NONE;
  }
}
