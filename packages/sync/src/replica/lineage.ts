/**
 * A migration may make a new list by mapping an old one. Its items are then named after their sources, so that they stay
 * the same items when the migration runs again on an outdated replica's edits.
 */
import { Containers, shapeOf } from '@annette/core/internal';
import type { Place } from '../document/place.ts';

interface Source {
  readonly path: string;
  readonly leaves: Set<unknown>;
}

/** The strings and numbers in a value and in its fields. Booleans are too common to tell anything by. */
function leavesOf(value: unknown): unknown[] {
  const parts = shapeOf(value)
    ? Containers.keys(value as object).map((key) => Containers.get(value as object, key))
    : [value];
  return parts.filter((part) => typeof part === 'string' || typeof part === 'number');
}

export class Lineage {
  private readonly lists: Source[][] = [];

  /** Notes the lists that no other list holds. Call it before the migration runs. */
  survey(place: Place): void {
    const items = place.items?.slice();
    if (items) this.lists.push(items.map(({ path, shown }) => ({ path, leaves: new Set(leavesOf(shown)) })));
    else for (const child of place.children?.values() ?? []) this.survey(child);
  }

  /** The paths of the items of the one list that has something in common with each of these, in order. */
  sourcesOf(values: unknown[]): string[] | undefined {
    const fits = (list: Source[]): boolean =>
      list.length === values.length &&
      list.every(({ leaves }, at) => leavesOf(values[at]).some((leaf) => leaves.has(leaf)));
    const [list, rival] = this.lists.filter(fits);
    return rival ? undefined : list?.map(({ path }) => path);
  }
}
