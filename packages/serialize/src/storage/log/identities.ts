/**
 * Each stored container has an id, and each position in a list has one too, its slot. Entries name these, and never a
 * path, so an edit finds its item wherever others have moved it.
 */
import { Formats, isPlainObject, shapeOf, toRaw } from '@annette/core/internal';

export interface Known {
  readonly id: number;
  raw: object;
  /** Until a list is first edited, its slots are the `size` numbers after its id. */
  readonly size: number;
  slots: number[] | undefined;
  /** It has left the stored state, so a checkpoint may have dropped it, and it must be given whole to come back. */
  loose: boolean;
}

export type Withdrawal = [holder: number, key: string | number, shape: string];

const PROTOTYPES: unknown[] = [Array.prototype, Map.prototype, Set.prototype];
/** So many of a default value's containers are named by their paths. A dictionary may have any number. */
const PATH_LIMIT = 1000;

export function isContainer(value: unknown): value is object {
  return (
    isPlainObject(value) ||
    (typeof value === 'object' && value !== null && PROTOTYPES.includes(Object.getPrototypeOf(value)))
  );
}

export function sizeOf(container: object): number {
  return Array.isArray(container) ? container.length : 0;
}

/** The objects directly inside a container. Getters are not called. */
export function childrenOf(container: object): object[] {
  const raw = toRaw(container);
  const children =
    raw instanceof Map
      ? [...raw].flat()
      : Array.isArray(raw) || raw instanceof Set
        ? [...raw]
        : Object.keys(raw).map((key) => Object.getOwnPropertyDescriptor(raw, key)!.value as unknown);
  return (children as unknown[]).filter((child) => typeof child === 'object' && child !== null).map(toRaw);
}

/** A value's containers, at any depth. */
export function containersIn(value: unknown): Set<object> {
  const found = new Set(isContainer(value) ? [toRaw(value)] : []);
  for (const raw of found) for (const child of childrenOf(raw)) if (isContainer(child)) found.add(child);
  return found;
}

/** A number of 52 bits for a text. That is far enough from any other to count on from. */
export function hashOf(text: string): number {
  const low = Formats.fnv(text);
  return (Formats.fnv(text, ~low) >>> 12) * 2 ** 32 + low + 1;
}

export function randomId(): number {
  return hashOf(`${Math.random()}${Math.random()}`);
}

export function randomName(): string {
  return randomId().toString(36);
}

export function slotsOf(list: Known): number[] {
  if (list.slots) return list.slots;
  const slots: number[] = [];
  for (let at = 1; at <= list.size; at++) slots.push(list.id + at);
  return (list.slots = slots);
}

export class Identities {
  readonly byId = new Map<number, Known>();
  readonly byRaw = new Map<unknown, Known>();
  /** Where the collections were that undo has lately taken away, by id. See withdrawals.ts. */
  withdrawn = new Map<number, Withdrawal>();

  of(value: unknown): Known | undefined {
    return typeof value === 'object' ? this.byRaw.get(toRaw(value)) : undefined;
  }

  /** Gives a container an id, which any other that had it loses. */
  bind(id: number, raw: object, size = sizeOf(raw)): Known {
    const known: Known = { id, raw, size, slots: undefined, loose: false };
    const old = this.byId.get(id);
    if (old) this.byRaw.delete(old.raw);
    this.byId.set(id, known);
    this.byRaw.set(raw, known);
    return known;
  }

  /** Has another container go on under an identity. */
  pass(known: Known, raw: object): void {
    if (this.byRaw.get(known.raw) === known) this.byRaw.delete(known.raw);
    this.byRaw.set((known.raw = raw), known);
  }

  drop(known: Known): void {
    if (this.byId.get(known.id) === known) this.byId.delete(known.id);
    if (this.byRaw.get(known.raw) === known) this.byRaw.delete(known.raw);
  }

  /**
   * Gives ids to the containers of a value that has none, such that any tab would give the same. Those that only keys
   * lead to go by their paths alone, so an edit to a default applies to what is stored there. What is inside a list
   * or a collection depends on `salt` too, since the items of two lists at one path need not be the same items.
   */
  name(value: unknown, path: string, salt: string): void {
    const top = toRaw(value);
    const outline: [unknown, string][] = [[top, path]];
    const rest: [object, string][] = [];
    const met = new Set<unknown>();
    for (const [raw, at] of outline) {
      if (!isContainer(raw) || met.size === met.add(raw).size) continue;
      const known = this.byRaw.get(raw) ? undefined : this.bind(hashOf(at), raw);
      if (known && Array.isArray(raw)) {
        const first = hashOf(`${at}#${salt}`);
        known.slots = Array.from(raw, (_, index) => first + index);
      }
      const keys = isPlainObject(raw) ? Object.keys(raw) : undefined;
      if (!keys || outline.length + keys.length > PATH_LIMIT) rest.push([raw, at]);
      else
        for (const key of keys)
          outline.push([toRaw(Object.getOwnPropertyDescriptor(raw, key)!.value), `${at}.${key}`]);
    }
    for (const [container, at] of rest) this.nameInside(container, hashOf(`${at}/${salt}`));
  }

  /** Lets the id that a default has by its path stand for what `stored` has there, if no other has it. Returns those ids. */
  alias(standard: unknown, stored: unknown, path: string): number[] {
    const aliases: number[] = [];
    const pending: [unknown, unknown, string][] = [[standard, stored, path]];
    for (const [left, right, at] of pending) {
      const known = shapeOf(left) && shapeOf(left) === shapeOf(right) ? this.of(right) : undefined;
      if (!known || pending.length > PATH_LIMIT) continue;
      if (!this.byId.has(hashOf(at))) this.byId.set(aliases[aliases.push(hashOf(at)) - 1]!, known);
      if (isPlainObject(left) && isPlainObject(right))
        for (const key of Object.keys(left))
          if (isContainer(left[key]) && Object.hasOwn(right, key))
            pending.push([left[key], right[key], `${at}.${key}`]);
    }
    return aliases;
  }

  /** Returns a function that gives each list, however it has been changed meanwhile, the slots of the items that it kept. */
  followLists(salt: string): () => void {
    const lists = [...this.byId.values()].flatMap((known) =>
      Array.isArray(known.raw) ? [[known, known.raw.slice()] as const] : [],
    );
    return () => {
      for (const [known, old] of lists) {
        const items = known.raw as unknown[];
        if (items.length === old.length && items.every((item, at) => Object.is(item, old[at]))) continue;
        const slots = new Map(slotsOf(known).map((slot, at) => [old[at], slot]));
        const first = hashOf(`${known.id}#${salt}`);
        known.slots = Array.from(items, (item, at) => {
          const slot = slots.get(item);
          return slots.delete(item) ? slot! : first + at;
        });
      }
    };
  }

  /** In the order that the codec meets them, which makes one run of ids. */
  private nameInside(container: object, next: number): void {
    const pending = childrenOf(container).reverse();
    const met = new Set<object>();
    for (let raw; (raw = pending.pop());) {
      if (!isContainer(raw)) continue;
      if (!this.byRaw.has(raw)) next += 1 + this.bind(next, raw).size;
      if (met.size < met.add(raw).size) for (const child of childrenOf(raw).reverse()) pending.push(child);
    }
  }
}
