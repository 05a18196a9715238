/** Tells an item that moves, or comes back, from a new one. */
import { ABSENT, Containers, Edits, isEqual } from '@annette/core/internal';
import { type ItemEntry, Tag } from '../document/entries.ts';
import type { Birth, Place, Spot } from '../document/place.ts';
import { shapeOf } from '../shape.ts';
import { departuresOf } from './departures.ts';
import type { Pusher } from './push.ts';

/** In place of an item: undo has put the value back, but another replica has already. */
export const DOUBLE: unique symbol = /* @__PURE__ */ Symbol();

/** An item's path, and its entry if it was inserted. */
type Identity = [path: string, entry: ItemEntry | undefined];

/** An item that has left the array of its list. */
interface Leaver {
  readonly item: Place;
  readonly value: unknown;
  readonly list: Place;
  readonly birth: Birth | undefined;
}

export function isUnique(list: unknown[], value: unknown): boolean {
  return list.indexOf(value) === list.lastIndexOf(value);
}

/** Whether a plain value is known by being equal from one list to another, as an id is. */
function mayCross(value: unknown, from: Place, to: Place): boolean {
  if (typeof value !== 'string' && typeof value !== 'number') return false;
  return (
    Array.isArray(from.shown) &&
    !from.shown.includes(value) &&
    Array.isArray(to.shown) &&
    isUnique(to.shown, value)
  );
}

export class Moves {
  private readonly leaving = new Map<Place, Leaver>();
  /** The same by `id` or by plain value, once something has asked. */
  private byKey: Map<unknown, Leaver[]> | undefined;
  /** The insertions that deleted items need to come back, be it as an earlier or a later copy. */
  private readonly births = new WeakMap<Place, Birth>();
  private readonly restoring = new Map<Place, Birth | undefined>();
  /** A move may be two commits, in either order. These hold the first half until the current task ends. */
  private removed = new Map<unknown, Leaver>();
  private readonly removedObjects = new Map<unknown, Leaver>();
  private readonly copies = new Map<unknown, Place>();
  private lastInserted: [value: unknown, Place] | undefined;
  private inserted: Moves['lastInserted'];
  private isBooked = false;
  /** Whether the original of a copy may have gone with a key, as in `done = todo; delete todo`. */
  private hasLoss = false;

  constructor(private readonly pusher: Pusher) {}

  get isIdle(): boolean {
    return !this.leaving.size && !this.hasLoss;
  }

  /** Whether an object is an item that no list is showing. */
  readonly isFree = (value: unknown): boolean => !!this.freeItemOf(value);

  leave(item: Place): void {
    this.leaving.set(item, { item, value: item.shown, list: item.shownIn!, birth: item.birth });
    this.byKey = undefined;
  }

  noteLoss(): void {
    this.hasLoss = this.copies.size > 0;
  }

  stay(item: Place): void {
    this.leaving.delete(item);
  }

  /** The item that a value is, which `put` must then be given. */
  claim(value: unknown, list: Place): Place | typeof DOUBLE | undefined {
    const { undoing } = this.pusher;
    const item =
      this.freeItemOf(value) ??
      (undoing ? this.storedItemOf(value) : undefined) ??
      this.leaverLike(value, list)?.item ??
      this.originalOf(value, list);
    if (item) {
      this.leaving.delete(item);
      this.restoring.set(item, shapeOf(value) && this.births.get(item));
      return item;
    }
    if (shapeOf(value)) return undefined;
    const half = this.removed.get(value);
    this.removed.delete(value);
    const isMove = half && (half.list === list || mayCross(value, half.list, list));
    const departure = isMove
      ? departuresOf(half.list).take(value)
      : undoing
        ? departuresOf(list).take(value)
        : undefined;
    if (departure?.item.shownIn) return undoing && !this.leaving.has(departure.item) ? DOUBLE : undefined;
    if (!departure || !(departure.item.origin ?? departure.birth)) return undefined;
    this.restoring.set(departure.item, departure.birth);
    return departure.item;
  }

  /** The same for an object that has just left a list, or that this replica deleted. */
  claimOwn(value: unknown, list: Place): Place | undefined {
    const item = this.freeItemOf(value);
    const isOwn =
      item &&
      (item.shownIn ||
        this.leaving.has(item) ||
        item.deletions?.has(Tag.Deleted + this.pusher.context.tree.writer));
    return isOwn && this.claim(value, list) === item ? item : undefined;
  }

  /** Gives an item a spot, and brings it back if it was deleted. */
  put(item: Place, spot: Spot): void {
    const { tree } = this.pusher.context;
    const birth = item.origin ? undefined : this.restoring.get(item);
    const { move, refuge } = item;
    const from = refuge ?? (move?.list && { list: move.list, at: move.at });
    for (const tag of [...(item.deletions?.keys() ?? [])]) tree.write(tag, item, undefined);
    const isHome = birth?.list === spot.list && move === undefined;
    if (birth) tree.insert(item, isHome ? { ...birth, at: spot.at } : birth);
    if (!isHome) tree.put(item, spot, from);
  }

  created(item: Place, value: unknown): void {
    if (!shapeOf(value)) this.inserted = [value, item];
    else if (this.pusher.context.bindings.itemsOf(value).length) this.copies.set(value, item);
    else return;
    this.book();
  }

  /** Deletes the items that have joined no other list. */
  finish(): void {
    const { leaving } = this;
    if (this.removed.size) this.removed = new Map();
    if (this.removedObjects.size) this.removedObjects.clear();
    // An original may have gone with what it was in.
    for (const [value, copy] of this.isIdle ? [] : this.copies) {
      const item = this.freeItemOf(value);
      const list = item?.shownIn ?? (this.hasLoss && item?.position && item.parent);
      if (!item || !list || item === copy || leaving.has(item)) continue;
      const isHidden = !item.shownIn;
      if (this.replaceCopy({ item, value, list, birth: item.birth }) && isHidden)
        this.pusher.push(item, value, 'return');
    }
    this.hasLoss = false;
    for (const leaver of leaving.values()) if (!this.replaceCopy(leaver)) this.remove(leaver);
    if (leaving.size) leaving.clear();
    if (this.restoring.size) this.restoring.clear();
    this.lastInserted = this.inserted;
    this.byKey = this.inserted = undefined;
  }

  private freeItemOf(value: unknown): Place | undefined {
    const isFree = (item: Place): boolean =>
      item.shownIn
        ? this.isLeaving(item)
        : this.leaving.has(item) || !!(item.origin ?? this.births.get(item));
    return this.pusher.context.bindings.itemsOf(value).find(isFree);
  }

  /** The item that an earlier change of this task removed, and that a value is a copy of. */
  private originalOf(value: unknown, list: Place): Place | undefined {
    const id = shapeOf(value) && Containers.idOf(value);
    const half = id === undefined ? undefined : this.removedObjects.get(id);
    if (!half || half.item.shownIn || !Containers.isCopy(half.value as object, value as object))
      return undefined;
    // In one list, an id may just have been used again.
    if (half.list === list && !isEqual(half.value, value)) return undefined;
    this.removedObjects.delete(id);
    if (half.birth) this.births.set(half.item, half.birth);
    return (half.item.origin ?? half.birth) && half.item;
  }

  /** The deleted item that a stored step brings back a copy of. */
  private storedItemOf(value: unknown): Place | undefined {
    const { tree, bindings } = this.pusher.context;
    const identity = Edits.identities.get(value as object)?.() as Identity | undefined;
    if (!identity || bindings.itemsOf(value).length) return undefined;
    try {
      const item = tree.locate(identity[0]);
      const birth = identity[1] && tree.birthOf(item, identity[1]);
      if (item.shownIn || !(item.origin ?? birth)) return undefined;
      if (birth) this.births.set(item, birth);
      return item;
    } catch {
      // It is of another document, or from before this one was compacted.
      return undefined;
    }
  }

  /** Whether an item has left its list, or is inside one that has left the network. */
  private isLeaving(item: Place): boolean {
    const { leaving } = this;
    // It may just have been claimed, which its `parent` does not show yet.
    for (let at = item.shownIn; at && leaving.size && !leaving.has(item); at = at.parent)
      if (leaving.has(at) && shapeOf(at.shown) && !Edits.holdersOf(at.shown as object).length) return true;
    return leaving.has(item);
  }

  /** A copy that has an item's `id` and fields is that item, and so is an equal plain value. */
  private leaverLike(value: unknown, list: Place): Leaver | undefined {
    const keyOf = (each: unknown): unknown => (shapeOf(each) ? Containers.idOf(each) : each);
    if (!this.leaving.size || keyOf(value) === undefined) return undefined;
    if (!this.byKey) {
      const byKey = (this.byKey = new Map<unknown, Leaver[]>());
      for (const leaver of this.leaving.values())
        if (!byKey.get(keyOf(leaver.value))?.push(leaver)) byKey.set(keyOf(leaver.value), [leaver]);
    }
    const isLike = (leaver: Leaver): boolean =>
      shapeOf(value)
        ? !!shapeOf(leaver.value) && Containers.isCopy(leaver.value as object, value as object)
        : leaver.value === value && mayCross(value, leaver.list, list);
    return this.byKey.get(keyOf(value))?.find((leaver) => this.leaving.has(leaver.item) && isLike(leaver));
  }

  /** A value that was inserted in one place, and is now removed from another, has moved. */
  private replaceCopy({ item, value, list: from }: Leaver): boolean {
    const [plain, inserted] = this.lastInserted ?? [];
    const copy = this.copies.get(value) ?? (Object.is(plain, value) ? inserted : undefined);
    const [list, at] = [copy?.shownIn, copy?.shownAt];
    if (!copy || !list || !at || copy === item || this.leaving.has(copy) || this.pusher.undoing) return false;
    if (
      (item.shownIn && item.shown !== value) ||
      copy.shown !== value ||
      !(shapeOf(value) || mayCross(value, from, list))
    )
      return false;
    this.copies.delete(value);
    list.items!.splice(list.items!.slice().indexOf(copy), 1, [item]);
    this.delete(copy);
    this.pusher.context.bindings.forget(copy, value);
    this.put(item, { list, at });
    Object.assign(item, { shownIn: list, shownAt: at });
    return true;
  }

  private remove(leaver: Leaver): void {
    const { item, value, list, birth } = leaver;
    if (shapeOf(value)) {
      item.former = new WeakRef(value as object);
      if (birth) this.births.set(item, birth);
      const id = Containers.idOf(value);
      if (id !== undefined) {
        this.removedObjects.set(id, leaver);
        this.book();
      }
      const { positions } = this.pusher.context.tree;
      Edits.identities.set(value as object, (): Identity => [
        item.path,
        birth && [positions.encode(birth.at), birth.value, birth.list.path],
      ]);
    } else if (value !== ABSENT) {
      departuresOf(list).add(value, { item, birth });
      this.removed.set(value, leaver);
      this.book();
    }
    this.delete(item);
  }

  /** The mark is what wins over a move, which another replica may have made as a deletion and a return. */
  private delete(item: Place): void {
    const { tree } = this.pusher.context;
    tree.write(Tag.Deleted + tree.writer, item, true);
    if (item.birth) tree.write(Tag.Item, item, undefined);
    item.hide();
  }

  private book(): void {
    if (this.isBooked) return;
    this.isBooked = true;
    queueMicrotask(() => {
      this.isBooked = false;
      this.lastInserted = undefined;
      this.removed.clear();
      this.removedObjects.clear();
      this.copies.clear();
    });
  }
}
