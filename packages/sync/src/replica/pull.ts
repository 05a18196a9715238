/** From the document to the network. Tracked containers change in place, so references and undo stay good. */
import { ABSENT, Containers, Edits, toRaw } from '@annette/core/internal';
import { containerOf, keysIn, putAt, refill, valueAt } from '../document/containers.ts';
import { encode, isSameJson, shapeOfJson } from '../document/encoding.ts';
import { compareItems, type Place } from '../document/place.ts';
import type { Position } from '../document/positions.ts';
import { orUndefined } from '../document/read.ts';
import { keyOf, segmentOf } from '../document/segments.ts';
import { Sequence } from '../document/sequence.ts';
import { LIST, OBJECT, type Shape, shapeOf } from '../shape.ts';
import type { Context } from './context.ts';
import { isStrategy } from './fields.ts';
import { above } from './push.ts';

/** A container being brought up to date: what to read, and how to get something to write to. */
interface Draft {
  readonly place: Place;
  /** Set if the container is written in place, which its children then may be too. */
  readonly holder: object | undefined;
  raw: object;
  writable(): object;
}

/** Where an item with this position is, or belongs. */
function search(items: Sequence<Place>, item: Place, position: Position): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const other = items.get(middle)!;
    if (compareItems(other, other.shownAt!, item, position) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Past this many changed items, laying a list out again is cheaper than a splice for each. */
const BULK = 256;

export class Puller {
  /** Grows with each write to a container, so a caller can tell whether a pull changed anything in place. */
  writes = 0;

  constructor(private readonly context: Context) {}

  /** The value that the network should hold at `place`. It is `current`, if that could be changed in place. */
  pull(place: Place, current: unknown, holder: object | undefined, deep = false): unknown {
    const { dirty } = place;
    const aligned = Object.is(place.shown, current);
    deep ||= place.stale || !aligned;
    // What has changed inside something that was deleted, undo will want to know.
    if (shapeOfJson(place.form) || !place.left) place.dirty = undefined;
    place.stale = false;
    const formed = shapeOfJson(place.form);
    const whole = !!place.votes?.size || (!!formed && isStrategy(this.context.fields.mergeOf(place)));
    const shape = whole ? undefined : formed;
    if (!shape) return this.pullWhole(place, current, whole);

    const fits = shapeOf(current) === shape;
    if (!fits || !aligned) place.hideChildren();
    let target = fits ? holder && Edits.soleProxy(current, holder) : containerOf(shape);
    const draft: Draft = {
      place,
      holder: fits && target ? (current as object) : undefined,
      raw: fits ? (current as object) : target!,
      writable: () => {
        this.writes++;
        return (target ??= draft.raw = containerOf(shape, draft.raw));
      },
    };
    place.shown = draft.raw;
    if (shape !== LIST) this.pullEntries(draft, shape, deep || !fits ? undefined : (dirty ?? []));
    else if (deep || !fits || !place.items || (dirty?.size ?? 0) > BULK) this.layOut(draft, deep, dirty);
    else for (const item of dirty ?? []) if (item.isItem) this.pullItem(draft, item);
    this.context.bindings.bind(place, draft.raw);
    return draft.raw;
  }

  private pullWhole(place: Place, current: unknown, whole: boolean): unknown {
    const { reader, bindings } = this.context;
    if (place.children || place.items) place.hideChildren();
    const next = reader.read(place);
    // An equal Date stays the same object, and so does a value that could not be sent.
    const comparable = typeof next === 'object' || next === undefined;
    const same = comparable && current !== ABSENT && isSameJson(encode(next), encode(current, above(place)));
    place.shown = same ? current : next;
    if (whole) bindings.embed(place, place.shown);
    return place.shown;
  }

  private pullEntries(draft: Draft, shape: Shape, changed: Iterable<Place> | undefined): void {
    const { place, holder } = draft;
    const transients: unknown[] = this.context.fields.transientsOf(place);
    let known: Map<string, unknown> | undefined;
    const keys = (): Map<string, unknown> =>
      (known ??= new Map(keysIn(draft.raw, shape).map((key) => [segmentOf(shape, key), key])));
    const put = (key: unknown, child: Place | undefined, plain?: unknown): void => {
      if (transients.includes(key)) return;
      const current = valueAt(draft.raw, shape, key);
      const next = child ? this.pull(child, current, holder, !changed) : plain;
      if (!Object.is(next, current)) putAt(draft.writable(), shape, key, next);
    };
    if (!changed) {
      for (const [segment, key] of keys())
        if (!place.children?.has(segment) && (shape !== OBJECT || !place.basesOf(key as string).length))
          put(key, undefined, ABSENT);
      if (shape === OBJECT) return place.forFields(put);
    }
    for (const child of changed ?? place.children?.values() ?? []) {
      if (child.segment[0] !== shape) continue;
      let key = keyOf(child.segment);
      if (shape !== OBJECT && typeof key === 'object' && key) {
        key = keys().get(child.segment) ?? key;
        this.context.bindings.embed(place, key);
      }
      put(key, child);
    }
  }

  private pullItem(draft: Draft, item: Place): void {
    const { place: list } = draft;
    const items = list.items!;
    const position = item.parent === list && !item.inTransit ? item.position : undefined;
    const from = item.shownIn === list ? search(items, item, item.shownAt!) : -1;
    if (from < 0 && !position) return;
    const current = from < 0 ? this.formerOf(item) : toRaw((draft.raw as unknown[])[from]);
    if (from >= 0) items.splice(from, 1, []);
    const to = position ? search(items, item, position) : -1;
    if (position) {
      items.splice(to, 0, [item]);
      item.shownIn = list;
      item.shownAt = position;
    } else this.retire(item, current);
    const next = position && orUndefined(this.pull(item, current, draft.holder));
    if (from >= 0 && from === to) {
      if (!Object.is(next, current)) (draft.writable() as unknown[])[from] = next;
      return;
    }
    if (from >= 0) (draft.writable() as unknown[]).splice(from, 1);
    if (to >= 0) (draft.writable() as unknown[]).splice(to, 0, next);
  }

  private layOut(draft: Draft, deep: boolean, dirty: Set<Place> | undefined): void {
    const { place: list, holder } = draft;
    const old = Array.from(draft.raw as unknown[], toRaw);
    const order = list.order();
    const shown = list.items?.slice();
    const indexes = new Map((shown ?? this.recognise(old, order)).map((item, at) => [item, at]));
    for (const item of shown ?? [])
      if (item.shownIn === list && (item.parent !== list || item.inTransit || !item.position))
        this.retire(item, item.shown);
    const sources = order.map((item) => indexes.get(item) ?? -1);
    const next = order.map((item, at) => {
      const current = sources[at]! < 0 ? this.formerOf(item) : old[sources[at]!];
      const settled = !deep && item.shownIn === list && !dirty?.has(item);
      item.shownIn = list;
      item.shownAt = item.position;
      return settled ? current : orUndefined(this.pull(item, current, holder, deep));
    });
    list.items = new Sequence(order);
    if (next.length !== old.length || next.some((value, at) => !Object.is(value, old[at])))
      refill(draft.writable() as unknown[], next, sources);
  }

  /** The item that each value of an array is, if the list was not being shown. */
  private recognise(values: unknown[], order: Place[]): (Place | undefined)[] {
    const { bindings, reader } = this.context;
    if (!values.length) return [];
    const present = new Set(values);
    const known = new Map<Place, unknown>();
    for (const value of present) for (const item of bindings.itemsOf(value)) known.set(item, value);
    const wanted = order.map((item) => known.get(item) ?? reader.read(item));
    const mayPair = (_: unknown, value: unknown): boolean => !bindings.itemsOf(value).length;
    return Containers.matchItems(wanted, values, mayPair).map((at) => order[at]);
  }

  private retire(item: Place, shown: unknown): void {
    if (shapeOf(shown)) item.former = new WeakRef(shown as object);
    // An item inside it may have been moved out by someone else, whose word is yet to come.
    const inside = [item];
    for (const place of inside) {
      for (const child of place.children?.values() ?? [])
        if (!child.isItem && shapeOf(child.shown)) inside.push(child);
      for (const each of place.items?.slice() ?? []) {
        if (each.shownIn !== place || !shapeOf(each.shown)) continue;
        each.former = new WeakRef(each.shown as object);
        inside.push(each);
      }
    }
    item.hide();
  }

  /** The object that an item was before it left, unless someone has put that to another use. */
  private formerOf(item: Place): unknown {
    const former = item.former?.deref();
    const used = this.context.bindings.homesOf(former).some((home) => home.shown === former);
    return former && !used ? former : ABSENT;
  }
}
