/** The places of a document, and the one way in which an entry changes them. */
import { LIST } from '../shape.ts';
import type { SharedText } from '../text/shared-text.ts';
import type { Texts } from '../text/texts.ts';
import { DEPTH_LIMIT, type Json } from './encoding.ts';
import { type ItemEntry, type MoveEntry, parseEntry, Tag, type WireEntry } from './entries.ts';
import { Pins } from './pins.ts';
import { type Birth, type Move, NO_BASES, Place, type Spot, type Vote } from './place.ts';
import { Placement } from './placement.ts';
import { type Position, Positions } from './positions.ts';
import { Root, type Seed } from './root.ts';
import { AGENT, checkSegment, isInitial } from './segments.ts';

/** What changed in the document without the network's doing. */
export interface News {
  readonly roots: Set<Root>;
  readonly wires: Map<string, WireEntry | undefined>;
  /** The stems of the wires that others have fired. */
  readonly fired: string[];
  /** The items that the network may show in another list than the document has them in. */
  readonly strays: Set<Place>;
}

const ONE_STEP = /^\/#[\w~]+$/;

/** Says that an entry cannot be read until the stem of one of its positions has arrived. */
class MissingStem extends Error {}

export class Tree {
  readonly roots = new Map<string, Root>();
  readonly news: News = { roots: new Set(), wires: new Map(), fired: [], strays: new Set() };
  /** What has been written, and is yet to be sent. */
  readonly outbox: [key: string, text: string | undefined][] = [];
  readonly positions = new Positions((name, json) => this.post(`${Tag.Stem}/${name}`, json));
  readonly placement = new Placement((item, from) => this.moved(item, from));
  readonly pins = new Pins((place) => this.pin(place));
  /** The latest time of any write, so that a slow clock cannot date a new one before it. */
  private latest = 0;
  /** The items whose paths name no list. */
  private readonly items = new Map<string, Place>();
  /** The places whose texts have other names than their paths. */
  private readonly aliases = new Map<string, Place>();
  /** The keys that wait for each stem. */
  private readonly waiting = new Map<string, string[]>();
  /** The places that entries have been read for since the last `settle`. */
  private heard: Place[] = [];
  private readonly reseeded = new Set<Root>();
  private lastList: Place | undefined;
  private isReading = false;

  constructor(
    readonly texts: Texts,
    /** This replica's part of the keys that each writer has one of. */
    readonly writer: string,
  ) {}

  now(): number {
    return Math.max(Date.now(), this.latest + 1);
  }

  root(segment: string): Root {
    let root = this.roots.get(segment);
    if (!root) this.roots.set(segment, (root = new Root(segment)));
    return root;
  }

  item(segment: string): Place {
    let item = this.items.get(segment);
    if (!item) this.items.set(segment, (item = new Place(undefined, segment)));
    return item;
  }

  /** Throws if `path` is none. */
  locate(path: string): Place {
    // Most entries of a large document are for whole items, whose paths have one step.
    if (path[0] === '/' && path[1] === LIST && ONE_STEP.test(path)) return this.item(path.slice(1));
    const [start, ...segments] = path.split('/');
    if (start || !segments.length || segments.length > DEPTH_LIMIT + 1)
      throw new Error('its path is empty or too long');
    let place: Place | undefined;
    for (const segment of segments) {
      const isItem = segment[0] === LIST;
      const known: Place | undefined = (place ? place.children : isItem ? this.items : this.roots)?.get(
        segment,
      );
      if (!known) checkSegment(segment, !place);
      place = known ?? place?.child(segment) ?? (isItem ? this.item(segment) : this.root(segment));
    }
    return place!;
  }

  /** Has the network catch up with a place. */
  refresh(place: Place): Root | undefined {
    place.stale = true;
    return this.markPath(place);
  }

  markPath(place: Place): Root | undefined {
    const root = place.markPath();
    if (root) this.news.roots.add(root);
    return root;
  }

  textOf(place: Place): SharedText {
    const text = (place.text ??= this.texts.named(place.textName ?? place.path));
    text.place = place;
    return text;
  }

  /** The place that shows a text, if any does. Throws if its name is no path. */
  placeOf(text: SharedText): Place | undefined {
    const { name } = text;
    if (text.place) return text.place;
    const place = this.aliases.get(name) ?? (name.includes('/^') ? undefined : this.locate(name));
    return place && (place.textName ?? place.path) === name ? this.textOf(place).place : undefined;
  }

  /** Sets an entry, or deletes it given nothing. The tree has it at once, and the document when it is sent. */
  write(tag: string, place: Place, entry: unknown): void {
    const isEdit = tag[0] !== Tag.Seed && tag[0] !== Tag.Kept && tag[0] !== Tag.Standing;
    if (isEdit) this.edit(place, tag === Tag.Value ? (entry as Json) : null);
    this.post(tag === Tag.Value ? (place.valueKey ??= tag + place.path) : tag + place.path, entry);
    this.absorb(tag, place, entry);
    if (this.reseeded.size) this.reseed();
  }

  /** Notes that this replica is about to change what is at a place. */
  edit(place: Place, written: Json = null): void {
    const { root } = place;
    if (root) root.edited = true;
    this.pins.mention(written);
    this.pins.touch(place);
  }

  post(key: string, entry: unknown): void {
    this.outbox.push([key, typeof entry === 'number' ? `${entry}` : JSON.stringify(entry)]);
  }

  /** Inserts an item, or puts back the insertion of one that was deleted. */
  insert(item: Place, birth: Birth): void {
    const { list, at, value } = birth;
    const entry: ItemEntry = [this.positions.encode(at), value];
    this.edit(list, value);
    this.post(Tag.Item + item.path, item.home ? entry : [...entry, list.path]);
    this.bear(item, birth);
  }

  /** Moves an item that was last at `from`. */
  put(item: Place, { list, at }: Spot, from: Spot | undefined): void {
    const { positions, placement } = this;
    const first = item.origin!.list;
    this.edit(list);
    if (list === first) return this.write(Tag.Move, item, positions.encode(at));
    // What it came in may be deleted, and its initial value with that.
    if (!item.birth && !item.pin) this.pin(item);
    const old = item.move?.list === list ? item.move : undefined;
    const back = old ? old.back : from?.list === first || from?.list === list ? undefined : from;
    this.write(Tag.Move, item, {
      to: list.path,
      at: positions.encode(at),
      rank: old?.rank ?? placement.rank + 1,
      ...(back && { back: [back.list.path, positions.encode(back.at)] }),
    } satisfies MoveEntry);
  }

  /** Takes in another's entry. Returns the keys that were waiting for it. A bad entry throws, and counts as none. */
  read(key: string, text: unknown): string[] | undefined {
    const cut = key.indexOf('/');
    const [tag, path] = cut < 0 ? [key, ''] : [key.slice(0, cut), key.slice(cut)];
    const place = tag === Tag.Wire || tag === Tag.Stem || tag === Tag.Fired ? undefined : this.locate(path);
    if ((tag === Tag.Item || tag === Tag.Move || tag[0] === Tag.Deleted) && !place!.isItem)
      throw new Error('it is no list item');
    if (tag === Tag.Item && isInitial(place!.segment)) throw new Error('it inserts an initial item');
    let depth = 0;
    for (let at = place?.home; at; at = at.home) depth++;
    const take = (entry: unknown): void => {
      if (place) this.absorb(tag, place, entry);
      else if (tag === Tag.Wire) this.news.wires.set(key, entry as WireEntry | undefined);
      else if (tag === Tag.Fired) this.news.fired.push(path.slice(1));
      else if (entry) this.positions.define(path.slice(1), this.positionOf(entry));
    };
    if (place) {
      this.heard.push(place);
      if (tag !== Tag.Move && tag[0] !== Tag.Deleted && tag[0] !== Tag.Kept) place.stale = true;
    }
    try {
      take(text === undefined ? undefined : parseEntry(tag, text, depth, place?.segment[0] === AGENT));
    } catch (error) {
      // So it does not matter whether a replica saw the entry that this one replaced.
      take(undefined);
      if (!(error instanceof MissingStem)) throw error;
      if (!this.waiting.get(error.message)?.push(key)) this.waiting.set(error.message, [key]);
      return undefined;
    }
    if (tag !== Tag.Stem) return undefined;
    const waiting = this.waiting.get(path.slice(1));
    this.waiting.delete(path.slice(1));
    return waiting;
  }

  /** Ends a round of reading. Returns the places that it concerned. */
  settle(): Place[] {
    const { heard } = this;
    this.heard = [];
    this.reseed();
    this.isReading = true;
    this.placement.settle();
    this.isReading = false;
    for (const place of heard) {
      const root = this.markPath(place);
      if (root) root.heard = true;
    }
    return heard;
  }

  private reseed(): void {
    for (const root of this.reseeded) root.reseed(this.positions.top);
    this.reseeded.clear();
  }

  private moved(item: Place, from: Place | undefined): void {
    if (item.shownIn && item.shownIn !== item.parent) this.news.strays.add(item);
    if (!this.isReading && !item.refuge) return;
    if (item.refuge !== undefined || from) this.markPath(item);
    // A list that is not shown must know, for when undo brings it back.
    if (from && from !== item.parent) {
      (from.dirty ??= new Set()).add(item);
      this.markPath(from);
    }
  }

  private pin(place: Place): void {
    const at = place.seeded ?? this.positions.top.below(0, 0);
    const entry: ItemEntry = [this.positions.encode(at), place.bases[0]!];
    this.post(Tag.Pin + place.path, entry);
    place.pin = { list: place.home!, at, value: entry[1] };
  }

  private positionOf(json: unknown): Position {
    const position = this.positions.decode(json);
    if (!position) throw new MissingStem((json as string[])[0]);
    return position;
  }

  private listAt(path: string): Place {
    return (this.lastList = this.lastList?.path === path ? this.lastList : this.locate(path));
  }

  birthOf({ home }: Place, [at, value, list]: ItemEntry): Birth {
    return { list: home ?? this.listAt(list ?? ''), at: this.positionOf(at), value };
  }

  private moveOf(entry: MoveEntry | unknown[]): Move {
    if (Array.isArray(entry))
      return { list: undefined, at: this.positionOf(entry), rank: 0, back: undefined };
    const { to, at, rank, back } = entry;
    const spot = back && { list: this.listAt(back[0]), at: this.positionOf(back[1]) };
    return { list: this.listAt(to), at: this.positionOf(at), rank, back: spot };
  }

  private bear(item: Place, birth: Birth | undefined): void {
    item.birth = birth;
    item.setBases(birth ? [birth.value] : NO_BASES, this.positions.top);
    this.placement.touch(item);
  }

  private rename(place: Place, name: string | undefined): void {
    if (place.text?.place === place) place.text.place = undefined;
    this.aliases.delete(place.textName!);
    Object.assign(place, { text: undefined, textName: name });
    if (name) this.aliases.set(name, place);
    const text = this.textOf(place);
    text.behind = true;
    this.texts.inbox.add(text);
  }

  private absorb(tag: string, place: Place, entry: unknown): void {
    const { top } = this.positions;
    const put = <T>(map: Map<string, T>): unknown =>
      entry === undefined ? map.delete(tag) : map.set(tag, entry as T);
    if (tag === Tag.Value) place.value = entry as Json | undefined;
    else if (tag === Tag.Item) this.bear(place, entry ? this.birthOf(place, entry as ItemEntry) : undefined);
    else if (tag === Tag.Move) {
      place.move = entry ? this.moveOf(entry as MoveEntry) : (entry as null | undefined);
      this.placement.touch(place);
    } else if (tag === Tag.Pin) {
      const isOwn = place.bases[0] === place.pin?.value && !place.seeded;
      place.pin = entry && place.home ? this.birthOf(place, entry as ItemEntry) : undefined;
      if (isOwn && !place.birth) place.setBases(NO_BASES, top);
    } else if (tag === Tag.Bar) {
      place.barred = !!entry;
      if (place.home && !place.isItem) place.setBases(place.home.basesAt(place.segment), top);
    } else if (tag === Tag.TextName) this.rename(place, entry as string | undefined);
    else if (tag[0] === Tag.Deleted) put((place.deletions ??= new Map<string, true>()));
    else if (tag[0] === Tag.Share) put((place.shares ??= new Map<string, number>()));
    else if (tag[0] === Tag.Vote) {
      put((place.votes ??= new Map<string, Vote>()));
      this.latest = Math.max(this.latest, (entry as Vote | undefined)?.at ?? 0);
    } else if (!(place instanceof Root)) return;
    else if (tag === Tag.Removed) place.removed = !!entry;
    else if (tag[0] === Tag.Kept) put((place.kept ??= new Map<string, true>()));
    else if (tag[0] === Tag.Seed || tag[0] === Tag.Standing) {
      if (tag[0] === Tag.Seed) put<Seed>(place.seeds);
      else put((place.standings ??= new Map<string, number>()));
      this.reseeded.add(place);
    }
  }
}
