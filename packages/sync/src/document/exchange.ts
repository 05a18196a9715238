/** Keeps a tree of places in step with a `Y.Doc`. It reads only in `receive`, and writes only there and in `send`. */
import { AnnetteError } from '@annette/core';
import type * as Y from 'yjs';
import type { SharedText } from '../text/shared-text.ts';
import { Texts } from '../text/texts.ts';
import { randomName } from './hash.ts';
import { Layers } from './layers.ts';
import { Root, Standing } from './root.ts';
import { Tree } from './tree.ts';

export interface ExchangeOptions {
  /** The application's. With none, the document is read as its newest version left it. */
  readonly version?: number | undefined;
  readonly writer?: string | undefined;
  readonly report?: (error: AnnetteError, key: string) => void;
}

/** What an exchange that follows its document needs to know. Without one, it only looks, and never writes. */
export interface Follower {
  onNews(): void;
  /** Whether undo may want to take an editor's edits back. */
  isTraced(): boolean;
  /** Whether an update of this origin is this device's own, from storage. */
  isStored(origin: unknown): boolean;
}

export class Exchange {
  readonly layers: Layers;
  readonly texts: Texts;
  readonly tree: Tree;
  /** Whether what `receive` will find is, in any part, not the work of an editor here. */
  isForeign = false;
  /** The standing that a seed has if it was there when the document last heard from elsewhere. */
  contact = 0;
  private readonly report: (error: AnnetteError, key: string) => void;
  private stopFollowing: (() => void) | undefined;
  private depth = 0;

  constructor(
    readonly doc: Y.Doc,
    { version, writer = randomName(), report = () => {} }: ExchangeOptions = {},
  ) {
    this.layers = new Layers(doc, version);
    this.texts = new Texts(doc);
    this.tree = new Tree(this.texts, writer);
    this.report = report;
  }

  get hasNews(): boolean {
    return this.layers.hasNews || this.texts.hasNews;
  }

  get isOutdated(): boolean {
    return this.layers.newest > this.layers.version;
  }

  follow(follower: Follower): void {
    const { doc, layers, texts } = this;
    const hear = (transaction: Y.Transaction): void => {
      const { origin, local, changed, meta } = transaction;
      if (origin === this) return;
      const keys = changed.get(layers.map as never);
      if (keys) layers.hear(keys);
      texts.hear(transaction, follower.isTraced());
      this.isForeign ||= !local || (!!keys && !meta.has(this));
      if (!local)
        this.contact = Math.max(this.contact, follower.isStored(origin) ? Standing.Stored : Standing.Settled);
    };
    const before = (): void => void (texts.isBusy = !this.depth);
    const after = (): void => {
      texts.isBusy = false;
      follower.onNews();
    };
    doc.on('beforeObserverCalls', hear);
    doc.on('beforeAllTransactions', before);
    doc.on('afterAllTransactions', after);
    this.stopFollowing = () => {
      doc.off('beforeObserverCalls', hear);
      doc.off('beforeAllTransactions', before);
      doc.off('afterAllTransactions', after);
    };
  }

  stop(): void {
    this.stopFollowing?.();
    this.stopFollowing = undefined;
    this.texts.stop();
  }

  /** Calls `write` in a Yjs transaction that is not heard as news. */
  transact(write: (transaction: Y.Transaction) => void): void {
    this.depth++;
    this.doc.transact((transaction) => {
      this.depth--;
      if (transaction.origin !== this) transaction.meta.set(this, true);
      write(transaction);
    }, this);
  }

  /** Says which version this is, late. The entries that `isOwn` accepts were written for it. */
  declare(version: number, isOwn: (key: string) => boolean): void {
    this.transact(() => this.layers.declare(version, isOwn));
  }

  /** Makes all that was written one Yjs transaction. */
  send(): void {
    const { layers, texts } = this;
    const { outbox } = this.tree;
    if (!this.stopFollowing || (!outbox.length && !texts.hasUnsent)) return;
    this.transact((transaction) => {
      layers.mark();
      for (const [key, text] of outbox.splice(0)) layers.set(key, text);
      texts.send(transaction);
      // What is written from here on is an observer's doing.
      texts.isBusy = true;
    });
  }

  /** Reads what others wrote into the tree. Nothing may be unsent. Throws if the document is of a newer layout. */
  receive(): SharedText[] {
    const { layers, texts, tree } = this;
    layers.gather();
    const { inbox } = layers;
    layers.inbox = [];
    for (const key of inbox)
      this.attempt(key, () => tree.read(key, layers.get(key))?.forEach((waiting) => inbox.push(waiting)));
    // A text that began from a plain string follows that string, and an initial value may have changed it.
    const places = tree.settle();
    for (const { text } of places) if (text) texts.inbox.add(text);
    if (places.some((place) => place instanceof Root && place.seeds.size > 1))
      for (const text of texts.opened) texts.inbox.add(text);
    texts.gather((key, read) => this.attempt(key, read));
    if (!texts.inbox.size) return [];
    for (const text of texts.inbox) this.attempt(text.name, () => void tree.placeOf(text));
    this.repair();
    const heard = [...texts.inbox].filter((text) => text.behind);
    texts.inbox.clear();
    for (const text of heard) text.receive();
    return heard;
  }

  private repair(): void {
    // A newer version may have another plain string there, and the two would undo each other's repairs for ever.
    if (!this.stopFollowing || this.isOutdated) return;
    const tasks = [...this.texts.inbox].flatMap((text) => text.repairs());
    if (!tasks.length) return;
    this.transact((transaction) => {
      this.layers.mark();
      for (const task of tasks) task(transaction);
      this.texts.send(transaction);
    });
  }

  private attempt(key: string, read: () => void): void {
    try {
      read();
    } catch (cause) {
      const message = `Ignored the document's entry "${key.slice(0, 200)}": ${(cause as Error).message}.`;
      this.report(new AnnetteError('malformed-entry', message, { cause }), key);
    }
  }
}
