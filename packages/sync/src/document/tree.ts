import { AnnetteError } from '@annette/core';
import { fail } from '@annette/core/internal';
import type * as Y from 'yjs';
import { LIST } from '../shape.ts';
import type { Splice } from '../splice.ts';
import { DEPTH_LIMIT, type Json } from './encoding.ts';
import { LAYOUT, parseEntry, Tag, VERSION, type WireEntry } from './entries.ts';
import { randomName } from './hash.ts';
import { type Place, Root, type Seed, type Vote } from './place.ts';
import type { Position } from './positions.ts';
import { AGENT, checkSegment, isInitial } from './segments.ts';
import { TextLog } from './text-log.ts';

const FORMAT = `${Tag.Format}/${VERSION}`;

/** What changed in the document without the network's doing. */
export interface News {
  readonly roots: Set<Root>;
  readonly wires: Map<string, WireEntry | undefined>;
}

/** Keeps a tree of places in step with a `Y.Doc`. It reads only in `receive`, and writes only in `send`. */
export class Tree {
  readonly roots = new Map<string, Root>();
  readonly news: News = { roots: new Set(), wires: new Map() };
  /** The texts that may have unsent edits. */
  readonly unsent = new Set<TextLog>();
  /** Whether all that `receive` will find was written here, as by an editor that is bound to a text. */
  typedHere = false;
  private readonly map: Y.Map<unknown>;
  private readonly outbox: [key: string, text: string | undefined][] = [];
  private readonly inbox: Set<string>;
  private readonly textInbox = new Set<Place>();
  readonly texts = new Map<TextLog, Place>();
  private readonly stops: (() => void)[] = [];
  /** Never run to its end, so that it yields each new root type once. */
  private readonly names: Iterator<string, undefined>;
  private namesSeen = 0;
  private minted = 0;
  /** Whether Yjs is in a transaction, or telling observers of one. */
  private busy = false;

  constructor(
    readonly doc: Y.Doc,
    private readonly report: (error: AnnetteError) => void,
    onNews: () => void,
    /** This replica's part of the keys that each writer has one of. */
    readonly writer = randomName(),
  ) {
    this.map = doc.getMap(LAYOUT);
    this.inbox = new Set(this.map.keys());
    this.names = doc.share.keys();
    const observer = ({ keysChanged, transaction }: Y.YMapEvent<unknown>): void => {
      if (transaction.origin === this) return;
      for (const key of keysChanged as Set<string>) this.inbox.add(key);
      this.typedHere &&= transaction.meta.has(this);
    };
    const before = (): void => void (this.busy = true);
    const after = (): void => {
      this.busy = false;
      if (this.hasNews) onNews();
    };
    this.map.observe(observer);
    doc.on('beforeAllTransactions', before);
    doc.on('afterAllTransactions', after);
    this.stops.push(() => {
      this.map.unobserve(observer);
      doc.off('beforeAllTransactions', before);
      doc.off('afterAllTransactions', after);
    });
  }

  get hasNews(): boolean {
    return this.inbox.size + this.textInbox.size > 0 || this.namesSeen < this.doc.share.size;
  }

  /** A name that no replica has used. */
  mint(): string {
    return `${this.writer}${(this.minted++).toString(36)}`;
  }

  stop(): void {
    for (const stop of this.stops.splice(0)) stop();
  }

  root(segment: string): Root {
    let root = this.roots.get(segment);
    if (!root) this.roots.set(segment, (root = new Root(segment)));
    return root;
  }

  /** Has the network catch up with a place. */
  refresh(place: Place): void {
    place.markStale();
    this.news.roots.add(place.root);
  }

  textOf(place: Place): TextLog {
    if (place.text) return place.text;
    const name = LAYOUT + place.path;
    const text = (place.text = new TextLog(this.doc.getText(name), name));
    const observer = (event: Y.YTextEvent, { origin, local }: Y.Transaction): void => {
      if (origin === this) return;
      text.hear(event);
      this.textInbox.add(place);
      this.typedHere &&= local;
    };
    text.y.observe(observer);
    this.stops.push(() => text.y.unobserve(observer));
    text.behind = text.y._start !== null;
    this.texts.set(text, place);
    return text;
  }

  /** Sets an entry, or deletes it given nothing. The tree has it at once, and the document on `send`. */
  write(tag: string, place: Place, entry: unknown): void {
    this.post(tag === Tag.Value ? (place.valueKey ??= tag + place.path) : tag + place.path, entry);
    this.absorb(tag, place, entry);
    if (tag[0] !== Tag.Seed && tag[0] !== Tag.Kept) place.root.edited = true;
  }

  post(key: string, entry: unknown): void {
    this.outbox.push([key, typeof entry === 'number' ? `${entry}` : JSON.stringify(entry)]);
  }

  /** Makes all that was written one Yjs transaction. */
  send(): void {
    const { map, outbox, unsent, busy } = this;
    if (!outbox.length && !unsent.size) return;
    this.doc.transact((transaction) => {
      if (transaction.origin !== this) transaction.meta.set(this, true);
      if (outbox.length) {
        if (!map.has(FORMAT)) map.set(FORMAT, 'true');
        for (const [key, text] of outbox.splice(0)) {
          if (text === undefined) map.delete(key);
          else map.set(key, text);
        }
      }
      for (const text of unsent) {
        unsent.delete(text);
        if (text.hasUnsent) text.send(transaction, busy);
        if (!text.behind) continue;
        this.textInbox.add(this.texts.get(text)!);
        this.typedHere = false;
      }
    }, this);
  }

  /** Reads what others wrote into the tree and `news`, and passes on the edits to texts. Nothing may be unsent. */
  receive(onText?: (text: TextLog, splices: Splice[]) => void): void {
    for (const key of this.inbox) {
      if (key.startsWith(`${Tag.Format}/`) && key !== FORMAT && this.map.has(key)) {
        fail(
          'unsupported-version',
          `This document has layout ${key.slice(2)}, and this @annette/sync reads ${VERSION}. Upgrade it.`,
        );
      }
    }
    for (const key of this.inbox) if (key !== FORMAT) this.attempt(key, () => this.read(key));
    // Clearing allocates, even when there is nothing to clear.
    if (this.inbox.size) this.inbox.clear();
    for (; this.namesSeen < this.doc.share.size; this.namesSeen++) {
      const name = this.names.next().value!;
      if (!name.startsWith(`${LAYOUT}/`)) continue;
      this.attempt(name, () => {
        const place = this.locate(name.split('/').slice(1));
        if (place.text) return;
        this.textOf(place);
        this.textInbox.add(place);
        this.typedHere = false;
      });
    }
    for (const place of this.textInbox) {
      const splices = place.text!.receive(this.busy);
      onText?.(place.text!, splices);
      place.root.heard ||= !this.typedHere;
      place.root.edited = true;
      this.refresh(place);
    }
    if (this.textInbox.size) this.textInbox.clear();
    this.typedHere = true;
  }

  private attempt(key: string, read: () => void): void {
    try {
      read();
    } catch (cause) {
      const message = `Ignored the document's entry "${key.slice(0, 200)}": ${(cause as Error).message}.`;
      this.report(new AnnetteError('malformed-entry', message, { cause }));
    }
  }

  private locate(segments: string[]): Place {
    if (!segments.length || segments.length > DEPTH_LIMIT + 1)
      throw new Error('its path is empty or too long');
    let place: Place | undefined;
    for (const segment of segments) {
      const known: Place | undefined = place ? place.children?.get(segment) : this.roots.get(segment);
      if (!known) checkSegment(segment, !place);
      place = known ?? place?.child(segment) ?? this.root(segment);
    }
    return place!;
  }

  private read(key: string): void {
    const [tag, ...segments] = key.split('/') as [string, ...string[]];
    const text = this.map.get(key);
    const place = tag === Tag.Wire ? undefined : this.locate(segments);
    if ((tag === Tag.Item || tag === Tag.Move) && place!.segment[0] !== LIST)
      throw new Error('it is no list item');
    if (tag === Tag.Item && isInitial(place!.segment)) throw new Error('it inserts an initial item');
    let entry: unknown;
    try {
      if (text !== undefined) entry = parseEntry(tag, text, place?.depth ?? 0, place?.segment[0] === AGENT);
    } finally {
      // A bad entry counts as none, so that it does not matter whether a replica saw the one that it replaced.
      if (!place) this.news.wires.set(key, entry as WireEntry | undefined);
      else {
        this.absorb(tag, place, entry);
        place.root.heard = true;
        if (tag !== Tag.Move) place.stale = true;
        place.markPath();
        this.news.roots.add(place.root);
      }
    }
  }

  private absorb(tag: string, place: Place, entry: unknown): void {
    const put = <T>(map: Map<string, T>): unknown =>
      entry === undefined ? map.delete(tag) : map.set(tag, entry as T);
    if (tag === Tag.Value) place.value = entry as Json | undefined;
    else if (tag === Tag.Move) place.move = entry as Position | null | undefined;
    else if (tag === Tag.Item) {
      place.item = entry as Place['item'];
      place.setBases(place.item ? [place.item[1]] : []);
    } else if (tag[0] === Tag.Share) put((place.shares ??= new Map<string, number>()));
    else if (tag[0] === Tag.Vote) put((place.votes ??= new Map<string, Vote>()));
    else if (!(place instanceof Root)) return;
    else if (tag === Tag.Removed) place.removed = !!entry;
    else if (tag[0] === Tag.Kept) put((place.kept ??= new Map<string, true>()));
    else if (tag[0] === Tag.Seed) {
      put<Seed>(place.seeds);
      place.reseed();
    }
  }
}
