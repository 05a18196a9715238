/**
 * What a replica shows comes from its document, and so has no stored ids. Another tab may have no replica, and its
 * edits name those ids. So each container takes the id of the stored one that is in its place.
 */
import { Containers, shapeOf, toRaw } from '@annette/core/internal';
import { type Identities, slotsOf } from '../log/identities.ts';

export function takeStoredIds(
  identities: Identities,
  pairs: [live: unknown, stored: unknown][],
  mint: () => number,
): void {
  for (const [value, stored] of pairs) {
    const live = toRaw(value) as object;
    const known = identities.of(stored);
    if (!known || identities.of(live) || shapeOf(live) !== shapeOf(stored)) continue;
    const { raw } = known;
    if (Array.isArray(live)) {
      const [sources, slots] = [Containers.matchItems(raw as unknown[], live), slotsOf(known)];
      known.slots = sources.map((source) => slots[source] ?? mint());
      sources.forEach(
        (source, at) => shapeOf(live[at]) && pairs.push([live[at], (raw as unknown[])[source]]),
      );
    } else
      for (const key of Containers.keys(live)) {
        const child = Containers.get(live, key);
        if (shapeOf(child)) pairs.push([child, Containers.get(raw, key)]);
      }
    identities.pass(known, live);
  }
}
