/**
 * The document, parsed: one place for each path. What a place holds depends only on the entries of the
 * document, never on the order in which they came, and that is why replicas agree.
 */
import type { Agent, PortType } from '@annette/core';
import { ABSENT } from '@annette/core/internal';
import { LIST } from '../shape.ts';
import { isSameJson, type Json } from './encoding.ts';
import { comparePositions, type Position } from './positions.ts';
import { childrenOf, keyOf } from './segments.ts';
import type { TextLog } from './text-log.ts';

/** The value that one replica made an agent with, or that an atom had before its first write there. */
export interface Seed {
  at: number;
  name?: string;
  ports?: Record<string, PortType>;
  /** It came from storage, and so is a copy of the document if anyone was there before. */
  stored?: true;
  value: Json;
}

/** One of the concurrent writes to a field that has a strategy. */
export interface Vote {
  at: number;
  by: string;
  strategy: string;
  value: Json;
}

const NONE: readonly Json[] = [];

export class Place {
  readonly path: string;
  readonly depth: number;
  readonly root: Root;
  children: Map<string, Place> | undefined = undefined;

  /** The initial values, oldest first. Any write outranks them. */
  bases = NONE;
  /** The last write. */
  value: Json | undefined = undefined;
  /** The key of that write. Kept, since a map would have to hash a new string each time. */
  valueKey: string | undefined = undefined;
  /** Where an initial list has this item. */
  seeded: Position | undefined = undefined;
  /** The insertion of this item. */
  item: [Position, Json] | undefined = undefined;
  /** Its last move. Null deletes an initial item. */
  move: Position | null | undefined = undefined;
  /** What each writer has added to this counter. */
  declare shares?: Map<string, number>;
  declare votes?: Map<string, Vote>;
  declare text?: TextLog;

  /** What the network holds here, as of the last exchange with it. */
  shown: unknown = ABSENT;
  /** Of a list that is shown: its items, in the network's order. */
  items: Place[] | undefined = undefined;
  /** Of an item that is shown: the position that it is shown at. */
  shownAt: Position | undefined = undefined;
  /** What it showed before it was removed, for whoever holds that object when it returns. */
  declare former?: WeakRef<object>;
  /** The children under which the document is ahead of the network. */
  dirty: Set<Place> | undefined = undefined;
  /** The document may be ahead anywhere below. */
  stale = false;

  constructor(
    readonly parent: Place | undefined,
    readonly segment: string,
  ) {
    this.path = `${parent?.path ?? ''}/${segment}`;
    this.depth = parent ? parent.depth + 1 : 0;
    this.root = parent?.root ?? (this as Place as Root);
  }

  get form(): Json | undefined {
    return this.value === undefined ? this.bases[0] : this.value;
  }

  /** Unset for an item that is not in its list. */
  get position(): Position | undefined {
    const first = this.item?.[0] ?? this.seeded;
    return this.move === null || !first ? undefined : (this.move ?? first);
  }

  /** Whether there is anything to remember here. */
  get isBare(): boolean {
    const written = this.value !== undefined || this.move !== undefined || this.item || this.text;
    return !(written || this.bases.length || this.children?.size || this.shares?.size || this.votes?.size);
  }

  child(segment: string): Place {
    let child = (this.children ??= new Map<string, Place>()).get(segment);
    if (!child) this.children.set(segment, (child = new Place(this, segment)));
    return child;
  }

  /** The items of this list, in the document's order. */
  order(): Place[] {
    const items = [...(this.children?.values() ?? [])].filter(
      (each) => each.segment[0] === LIST && each.position,
    );
    return items.sort((a, b) => compareItems(a, a.position!, b, b.position!));
  }

  setBases(bases: readonly Json[]): void {
    this.bases = bases;
    if (!this.children && !bases.some((base) => typeof base === 'object')) return;
    const below = new Map<Place, Json[]>();
    for (const child of this.children?.values() ?? []) {
      child.seeded = undefined;
      if (!child.item) below.set(child, []);
    }
    bases.forEach((base, rank) =>
      childrenOf(base).forEach(([segment, json], index) => {
        const child = this.child(segment);
        if (segment[0] === LIST) child.seeded ??= [index, 0, rank];
        if (!below.get(child)?.push(json)) below.set(child, [json]);
      }),
    );
    for (const [child, list] of below) child.setBases(list.length ? list : NONE);
  }

  /** Notes that the document is ahead here. */
  markStale(): void {
    this.stale = true;
    this.markPath();
  }

  markPath(): void {
    if (!this.parent) return;
    (this.parent.dirty ??= new Set()).add(this);
    this.parent.markPath();
  }

  /** Notes that the network no longer shows this. */
  hide(): void {
    this.shown = ABSENT;
    this.shownAt = undefined;
    this.hideChildren();
  }

  hideChildren(): void {
    this.items = undefined;
    for (const child of this.children?.values() ?? []) {
      if (child.shown !== ABSENT) child.hide();
      if (child.isBare) this.children!.delete(child.segment);
    }
  }

  /** For messages. */
  toString(): string {
    const key = this.segment[0] === LIST ? '*' : keyOf(this.segment);
    return this.parent ? `${this.parent}.${typeof key === 'object' ? '*' : String(key)}` : `"${String(key)}"`;
  }
}

export function compareItems(a: Place, atA: Position, b: Place, atB: Position): number {
  return comparePositions(atA, atB) || (a.segment < b.segment ? -1 : a === b ? 0 : 1);
}

/** Orders writes by time, and then by the key that they are under. */
export function byTime([keyA, a]: [string, { at: number }], [keyB, b]: [string, { at: number }]): number {
  return a.at - b.at || (keyA < keyB ? -1 : 1);
}

export function isSameKind(a: Pick<Seed, 'name' | 'ports'>, b: Pick<Seed, 'name' | 'ports'>): boolean {
  const ports = (seed: typeof a): Json => Object.entries(seed.ports ?? {}).sort();
  return a.name === b.name && isSameJson(ports(a), ports(b));
}

/** The place of an agent or a named atom. */
export class Root extends Place {
  readonly seeds = new Map<string, Seed>();
  /** The writers that have promised to keep their seeds. */
  declare kept?: Map<string, true>;
  /** The oldest seed, which gives an agent its name and its ports. */
  first: Seed | undefined = undefined;
  removed = false;
  /** Whether another replica, or an earlier run, has written anything here. */
  heard = false;
  /** Whether this replica has written anything here but a seed. */
  edited = false;
  /** The agent that shows it. */
  agent: Agent | undefined = undefined;

  constructor(segment: string) {
    super(undefined, segment);
  }

  get key(): string {
    return keyOf(this.segment) as string;
  }

  get exists(): boolean {
    return !!this.first && !this.removed;
  }

  reseed(): void {
    const [first, ...later] = [...this.seeds].sort(byTime).map(([, seed]) => seed);
    const merged = later.filter((seed) => !seed.stored && isSameKind(first!, seed));
    this.first = first;
    this.setBases(first ? [first.value, ...merged.map((seed) => seed.value)] : NONE);
  }
}
