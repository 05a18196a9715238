/**
 * A default gives way to its twin from another run, unless someone has used it: edited it, or written its id anywhere.
 * So until its seed is settled, the first such write pins it.
 */
import { OBJECT } from '../shape.ts';
import { type Json, shapeOfJson } from './encoding.ts';
import type { Place } from './place.ts';
import { type Root, Standing } from './root.ts';
import { keyOf } from './segments.ts';
import { isGenerated, outlineOf } from './twins.ts';

/** A small number is a count as often as an id. */
const isId = (part: Json): boolean => typeof part === 'string' || isGenerated(part);

export class Pins {
  /** The roots whose ids are still to be gathered. */
  private readonly waiting = new Set<Root>();
  private readonly byId = new Map<Json, Place[]>();
  private readonly checked = new WeakSet<Place>();

  constructor(private readonly pin: (place: Place) => void) {}

  watch(root: Root): void {
    this.waiting.add(root);
  }

  /** Every seed here is settled. */
  clear(): void {
    this.waiting.clear();
    this.byId.clear();
  }

  /** Call it before anything is written at a place, or put in it. */
  touch(place: Place): void {
    const { root } = place;
    if (!root?.first || root.standing >= Standing.Settled) return;
    const mayGiveWay = !!root.first.version || [...root.seeds.values()].some(({ fallback }) => fallback);
    for (let at = place; at.home && !at.birth && !this.checked.has(at); at = at.home) {
      this.checked.add(at);
      const [base] = at.bases;
      if (base === undefined || at.pin || at.path[1] === '#') continue;
      const ids: Json[] = [];
      const key = at.isItem ? undefined : (keyOf(at.segment) as Json);
      if (
        key === undefined
          ? (outlineOf(base, (id) => ids.push(id)), ids.length || mayGiveWay)
          : isGenerated(key)
      )
        this.pin(at);
      for (const id of [key ?? null, ...ids]) this.mention(id);
    }
  }

  /** Call it with each value that is written. */
  mention(json: Json): void {
    for (const root of this.waiting) {
      this.waiting.delete(root);
      if (root.standing < Standing.Settled) this.gather(root);
    }
    if (!this.byId.size || json === null) return;
    if (typeof json === 'object') {
      if (shapeOfJson(json) === OBJECT) for (const key of Object.keys(json)) this.mention(key);
      return Object.values(json).forEach((part) => this.mention(part));
    }
    const places = this.byId.get(json);
    this.byId.delete(json);
    for (const place of places ?? []) this.touch(place);
  }

  private gather(place: Place): void {
    const note = (id: Json | undefined, holder: Place): void => {
      if (id !== undefined && isId(id) && !this.byId.get(id)?.push(holder)) this.byId.set(id, [holder]);
    };
    for (const child of place.children?.values() ?? []) {
      const [base] = child.bases;
      const key = child.isItem ? base : (keyOf(child.segment) as Json);
      if (key !== undefined && isGenerated(key)) note(key, child);
      if (child.isItem && shapeOfJson(base) === OBJECT) {
        const { id, key: name } = base as Record<string, Json | undefined>;
        note(id ?? name, child);
      }
      this.gather(child);
    }
  }
}
