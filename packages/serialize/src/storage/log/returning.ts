/**
 * A deleted container that comes back is given whole, as its writer last saw it. Another writer may have moved an item
 * out of it meanwhile. That item stays where it is, and does not come back a second time.
 */
import { containersIn, isContainer, type Known, slotsOf } from './identities.ts';
import type { Image } from './image.ts';

/** `given` are an entry's containers, each with the one whose id it has taken, if any. Call it before the ops run. */
export function dropMovedOut({ identities, agents }: Image, given: Map<object, Known | undefined>): void {
  let present: Set<object> | undefined;
  const isPresent = (old: Known | undefined): old is Known =>
    !!old &&
    !old.loose &&
    (present ??= containersIn([...agents.values()].map(({ value }) => value))).has(old.raw);

  for (const [items, former] of given) {
    if (!Array.isArray(items)) continue;
    // What is still in the deleted list has not moved, which spares a walk of the whole state.
    const stayed = new Set(former?.raw as unknown[] | undefined);
    for (let at = items.length; at--;) {
      const item: unknown = items[at];
      const old = isContainer(item) ? given.get(item) : undefined;
      if (!old || stayed.has(old.raw) || !isPresent(old)) continue;
      slotsOf(identities.of(items)!).splice(at, 1);
      items.splice(at, 1);
      for (const copy of containersIn(item)) {
        const original = given.get(copy);
        if (!isPresent(original)) continue;
        identities.byRaw.delete(copy);
        identities.byRaw.set(original.raw, original);
        identities.byId.set(original.id, original);
      }
    }
  }
}
