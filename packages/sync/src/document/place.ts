/**
 * The document, parsed: one place for each path. What a place holds depends only on the entries of the
 * document, never on the order in which they came, and that is why replicas agree.
 */
import { ABSENT } from '@annette/core/internal';
import { LIST, OBJECT, type Shape } from '../shape.ts';
import type { SharedText } from '../text/shared-text.ts';
import { dictionariesOf, EMPTY, isAbsent, type Json, shapeOfJson, withdrawnShapeOf } from './encoding.ts';
import { comparePositions, type Position } from './positions.ts';
import type { Root } from './root.ts';
import type { Sequence } from './sequence.ts';
import { childrenOf, keyOf, segmentOf } from './segments.ts';

/** One of the concurrent writes to a field that has a strategy. */
export interface Vote {
  at: number;
  by: string;
  strategy: string;
  value: Json;
}

/** Where an item is put. */
export interface Spot {
  readonly list: Place;
  readonly at: Position;
}

/** Where an item began, and with what. */
export interface Birth extends Spot {
  readonly value: Json;
}

export interface Move {
  /** Unset for the list that the item began in. */
  readonly list: Place | undefined;
  readonly at: Position;
  readonly rank: number;
  readonly back: Spot | undefined;
}

export const NO_BASES: readonly Json[] = [];

export class Place {
  /** An item keeps its path wherever it goes. */
  readonly path: string;
  /** What holds it now. */
  parent: Place | undefined;
  /** By the last step of their paths. A field that has nothing but a plain initial value needs none. */
  children: Map<string, Place> | undefined = undefined;

  /** The initial values, oldest first. Any write outranks them. */
  bases = NO_BASES;
  /** The last write. */
  value: Json | undefined = undefined;
  /** The insertion of this item. */
  birth: Birth | undefined = undefined;
  /** Where an initial list has this item. */
  seeded: Position | undefined = undefined;

  /** What the network holds here, as of the last exchange with it. */
  shown: unknown = ABSENT;
  /** Of an item that is shown: in which list, and at which position. */
  shownIn: Place | undefined = undefined;
  shownAt: Position | undefined = undefined;
  /** The children and items under which the document is ahead of the network. */
  dirty: Set<Place> | undefined = undefined;
  /** The document may be ahead anywhere below. */
  stale = false;

  // Few places have any of the rest.
  /** Of a list: the items that are in it, or would be if they were not deleted. */
  declare members?: Set<Place>;
  /** Of a list that is shown: its items, in the network's order. */
  declare items?: Sequence<Place> | undefined;
  /** A copy of an initial item or key, which keeps it whatever becomes of the value that it came in. */
  declare pin?: Birth | undefined;
  /** A migration has made this collection, so no initial value adds to it. */
  declare barred?: boolean;
  /** Its last move. Null is how layout 1 deletes an initial item. */
  declare move?: Move | null | undefined;
  /** Where it is instead, if its move would close a cycle. Null if nowhere will do. */
  declare refuge?: Spot | null | undefined;
  /** The writers that have deleted this item. */
  declare deletions?: Map<string, true>;
  /** Set while it has left one list of the network and is yet to join another. */
  declare inTransit?: boolean;
  /** What each writer has added to this counter. */
  declare shares?: Map<string, number>;
  declare votes?: Map<string, Vote>;
  declare text?: SharedText | undefined;
  /** The name of its text, if that is not its path. */
  declare textName?: string | undefined;
  /** What it showed before it was removed, for whoever holds that object when it returns. */
  declare former?: WeakRef<object>;
  /** What this replica deleted here, which undo may bring back. */
  declare left?: { readonly form: Json; readonly shown: unknown } | undefined;
  /** The key of its write. Kept, since a map would have to hash a new string each time. */
  declare valueKey?: string;

  constructor(
    /** The place whose path its own continues. */
    readonly home: Place | undefined,
    readonly segment: string,
  ) {
    this.path = `${home?.path ?? ''}/${segment}`;
    this.parent = home;
    if (home && this.isItem) (home.members ??= new Set()).add(this);
  }

  get isItem(): boolean {
    return this.segment[0] === LIST;
  }

  /** Unset inside an item that is in no list. */
  get root(): Root | undefined {
    return this.parent?.root;
  }

  get form(): Json | undefined {
    const { value } = this;
    const shape = withdrawnShapeOf(value);
    const dictionaries = dictionariesOf(value);
    if (shape ? this.hasContent(shape) : dictionaries && this.hasCollected(dictionaries))
      return EMPTY[shape ?? OBJECT];
    if ((shape ?? dictionaries) && (value as Json[]).at(-1) === null) return null;
    return value === undefined ? this.bases[0] : value;
  }

  /** Where this item began, if anything says that it did. */
  get origin(): Spot | undefined {
    return this.birth ?? (this.seeded ? { list: this.home!, at: this.seeded } : this.pin);
  }

  /** Unset for an item that is not in a list. */
  get position(): Position | undefined {
    const { move, refuge } = this;
    const first = this.birth?.at ?? this.seeded ?? this.pin?.at;
    if (!first || move === null || refuge === null || this.deletions?.size) return undefined;
    return (refuge ?? move)?.at ?? first;
  }

  child(segment: string): Place {
    let child = (this.children ??= new Map<string, Place>()).get(segment);
    if (child) return child;
    this.children.set(segment, (child = new Place(this, segment)));
    if (segment[0] !== OBJECT || !this.bases.length) return child;
    const bases = this.basesAt(segment);
    child.setBases(bases);
    if (this.shown !== ABSENT && bases.length && isPlain(bases[0])) child.shown = bases[0];
    return child;
  }

  /** The initial values of a field, a Map's key or a Set's member. */
  basesAt(segment: string): readonly Json[] {
    if (segment[0] === OBJECT) return this.basesOf(keyOf(segment) as string);
    return this.bases.flatMap((base) =>
      childrenOf(base).flatMap(([each, json]) => (each === segment ? [json] : [])),
    );
  }

  /** The initial values of a field. */
  basesOf(key: string): readonly Json[] {
    const found: Json[] = [];
    for (const base of this.bases)
      if (shapeOfJson(base) === OBJECT && Object.hasOwn(base as object, key))
        found.push((base as Record<string, Json>)[key]!);
    return found.length ? found : NO_BASES;
  }

  /** Calls `visit` for each field of this object, with its place or else its plain value. */
  forFields(visit: (key: string, child: Place | undefined, plain: Json | undefined) => void): void {
    const { bases, children } = this;
    const seen = children || bases.length > 1 ? new Set<string>() : undefined;
    for (const base of bases) {
      if (shapeOfJson(base) !== OBJECT) continue;
      for (const key of Object.keys(base as object)) {
        const segment = seen && segmentOf(OBJECT, key);
        if (seen && seen.size === seen.add(segment!).size) continue;
        visit(key, children?.get(segment!), (base as Record<string, Json>)[key]);
      }
    }
    for (const [segment, child] of children ?? [])
      if (segment[0] === OBJECT && !seen!.has(segment)) visit(keyOf(segment) as string, child, undefined);
  }

  /** The items of this list, in the document's order. */
  order(): Place[] {
    const items = [...(this.members ?? [])].filter((each) => each.position && !each.inTransit);
    return items.sort((a, b) => compareItems(a, a.position!, b, b.position!));
  }

  /** `top` is what positions begin at. It is needed only by lists. */
  setBases(given: readonly Json[], top?: Position): void {
    const bases = (this.bases = this.barred
      ? NO_BASES
      : given.length || !this.pin
        ? given
        : [this.pin.value]);
    if (!this.children && bases.every(isFlat)) return;
    const below = new Map<Place, Json[]>();
    for (const child of this.children?.values() ?? []) {
      child.seeded = undefined;
      if (!child.birth) below.set(child, []);
    }
    const parts = bases.map((base) => childrenOf(base));
    for (const [segment, json] of parts.flat()) {
      if (this.children?.has(segment) || (segment[0] === OBJECT && isPlain(json))) continue;
      const child = new Place(this, segment);
      (this.children ??= new Map()).set(segment, child);
      below.set(child, []);
    }
    parts.forEach((children, rank) =>
      children.forEach(([segment, json], index) => {
        const child = this.children?.get(segment);
        if (child?.isItem) child.seeded ??= top!.below(index, 0, rank);
        below.get(child!)?.push(json);
      }),
    );
    for (const [child, list] of below) child.setBases(list.length ? list : NO_BASES, top);
  }

  /** Notes that the document is ahead here or below. Returns the root, if it has one. */
  markPath(): Root | undefined {
    if (!this.parent) return this.root;
    (this.parent.dirty ??= new Set()).add(this);
    return this.parent.markPath();
  }

  /** Notes that the network no longer shows this. */
  hide(): void {
    this.shown = ABSENT;
    this.shownIn = this.shownAt = undefined;
    this.hideChildren();
  }

  hideChildren(): void {
    for (const item of this.items?.slice() ?? []) if (item.shownIn === this) item.hide();
    if (this.items) this.items = undefined;
    for (const child of this.children?.values() ?? [])
      if (!child.isItem && child.shown !== ABSENT) child.hide();
  }

  /** For messages. */
  toString(): string {
    const key = this.isItem ? '*' : keyOf(this.segment);
    return this.parent ? `${this.parent}.${typeof key === 'object' ? '*' : String(key)}` : `"${String(key)}"`;
  }

  private hasCollected(dictionaries: unknown[]): boolean {
    return [...(this.children ?? [])].some(([segment, child]) => {
      const shape = shapeOfJson(child.form);
      return !!shape && (shape !== OBJECT || dictionaries.includes(segment)) && child.hasContent(shape);
    });
  }

  private hasContent(shape: Shape): boolean {
    if (shape === LIST) return [...(this.members ?? [])].some((item) => item.position);
    return [...(this.children ?? [])].some(
      ([segment, child]) => segment[0] === shape && !isAbsent(child.form),
    );
  }
}

/** Whether a value stands for itself in the document. */
export function isPlain(json: unknown): boolean {
  return typeof json === 'number'
    ? Number.isFinite(json) && !Object.is(json, -0)
    : json === null || typeof json === 'string' || typeof json === 'boolean';
}

function isFlat(json: Json): boolean {
  const shape = shapeOfJson(json);
  return !shape || (shape === OBJECT && Object.values(json as object).every(isPlain));
}

export function compareItems(a: Place, atA: Position, b: Place, atB: Position): number {
  return (
    comparePositions(atA, atB) ||
    (a.segment < b.segment ? -1 : a.segment > b.segment || a.path > b.path ? 1 : a === b ? 0 : -1)
  );
}

/** Orders writes by time, and then by the key that they are under. */
export function byTime([keyA, a]: [string, { at: number }], [keyB, b]: [string, { at: number }]): number {
  return a.at - b.at || (keyA < keyB ? -1 : 1);
}
