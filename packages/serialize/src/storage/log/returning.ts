/**
 * A deleted container that comes back is given whole, as its writer last saw it. Another writer may have edited it
 * meanwhile, or moved an item out of it, and the copy must not take that back.
 */
import { containersIn, type Identities, isContainer, type Known, slotsOf } from './identities.ts';
import type { Image } from './image.ts';

/** An entry's containers, each with the one whose id it has taken, if any. */
export type Given = Map<object, Known | undefined>;

export function giveBack(identities: Identities, copy: object, original: Known): void {
  identities.byRaw.delete(copy);
  identities.byRaw.set(original.raw, original);
  identities.byId.set(original.id, original);
}

/** What the image had in place of a copy, if it had anything. */
export function originalOf({ identities }: Image, given: Given, value: unknown): unknown {
  const top = isContainer(value) ? given.get(value) : undefined;
  if (!top) return value;
  for (const copy of containersIn(value)) {
    const original = given.get(copy);
    if (original && given.delete(copy)) giveBack(identities, copy, original);
  }
  return top.raw;
}

/** An item that is elsewhere by now stays there, and does not come back a second time. */
export function dropMovedOut({ identities, agents }: Image, given: Given): void {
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
        if (isPresent(original)) giveBack(identities, copy, original);
      }
    }
  }
}
