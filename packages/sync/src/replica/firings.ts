/**
 * Two runs may both fire a wire that was stored while it waited. They name what that writes after the wire's stem and
 * its content, and not after themselves. So what both wrote counts once, and what only one did is kept.
 */
import { Containers, toRaw } from '@annette/core/internal';
import type { Json } from '../document/encoding.ts';
import { digest } from '../document/hash.ts';
import type { Place } from '../document/place.ts';
import { segmentOf } from '../document/segments.ts';
import { LIST, shapeOf } from '../shape.ts';

/** Deeper than this, nothing is replicated. */
const DEPTH = 100;

/** The firings of such wires among the edits that are yet to be pushed. */
export class Firings {
  /** The stem of each edit. `undefined` stands for the edits of no such firing. */
  private readonly sources = new Set<string | undefined>();
  /** For each list, the stems of the firings that inserted each value. */
  private readonly inserted = new Map<Place, Map<unknown, string[]>>();
  private readonly counts = new Map<string, number>();

  get stems(): string[] {
    return [...this.sources].filter((stem) => stem !== undefined);
  }

  /** The stem of all the edits, if they have just one. Then any difference between values can be put down to it. */
  get sole(): string | undefined {
    return this.sources.size === 1 ? this.sources.values().next().value : undefined;
  }

  note(stem: string | undefined): void {
    this.sources.add(stem);
  }

  insert(stem: string, list: Place, values: readonly unknown[]): void {
    const stems = this.inserted.get(list) ?? new Map<unknown, string[]>();
    this.inserted.set(list, stems);
    for (const value of values.map(toRaw)) if (!stems.get(value)?.push(stem)) stems.set(value, [stem]);
  }

  /**
   * For a firing that replaced the value at a place: notes the items that are new in it, and passes each changed leaf to
   * `visit`. It passes over the containers in `edited`, which are no longer as the firing left them.
   */
  compare(
    stem: string,
    top: [Place, before: unknown, after: unknown],
    edited: ReadonlySet<unknown>,
    visit: (place: Place, before: unknown, after: unknown) => void,
  ): void {
    const walk = (place: Place, before: unknown, after: unknown, depth: number): void => {
      const shape = shapeOf(after);
      if (Object.is(before, after) || edited.has(toRaw(after)) || depth > DEPTH) return;
      if (!shape) return visit(place, before, after);
      const old = shapeOf(before) === shape ? (before as object) : undefined;
      if (shape === LIST)
        return this.insert(stem, place, added((old ?? []) as unknown[], after as unknown[]));
      for (const key of Containers.keys(after as object))
        if (typeof key !== 'symbol')
          walk(
            place.child(segmentOf(shape, key)),
            old && Containers.get(old, key),
            Containers.get(after as object, key),
            depth + 1,
          );
    };
    walk(...top, 0);
  }

  /** The stem of the firing that put a value in a list, if one did. Ask once for each new item. */
  takeStem(list: Place, value: unknown): string | undefined {
    return this.inserted.get(list)?.get(value)?.shift() ?? this.sole;
  }

  /** A name for the next thing with this content that a firing makes at a place. */
  name(stem: string, { path }: Place, content: Json): string {
    const name = digest(stem + path + JSON.stringify(content));
    return `${name}~${this.counts.set(name, (this.counts.get(name) ?? 0) + 1).get(name)}`;
  }

  clear(): void {
    this.sources.clear();
    if (this.inserted.size) this.inserted.clear();
    if (this.counts.size) this.counts.clear();
  }
}

/** The items of `after` that `before` does not account for. */
function added(before: unknown[], after: unknown[]): unknown[] {
  const left = new Map<unknown, number>();
  for (const item of before.map(toRaw)) left.set(item, (left.get(item) ?? 0) + 1);
  return after.map(toRaw).filter((item) => left.set(item, (left.get(item) ?? 0) - 1).get(item)! < 0);
}
