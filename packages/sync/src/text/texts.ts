/** The texts of a document, by name. A text's name is the path of the place that it began at. */
import * as Y from 'yjs';
import { TextTag } from './beginnings.ts';
import type { Range } from './ranges.ts';
import { Restorations } from './restorations.ts';
import { SharedText } from './shared-text.ts';
import { Trace } from './trace.ts';

/** The map of nested texts, and of what is noted about any text. */
export const TEXTS = 'annette-texts';
/** What a root type's name has before its text's. */
export const TEXT_ROOT = 'annette';
export const RICH_ROOT = 'annette-xml';

function isRange(value: unknown): value is Range {
  return Array.isArray(value) && value.length === 3 && value.every((n) => Number.isSafeInteger(n) && n >= 0);
}

/** The text's name in the name of a root type, if that is one of ours. */
export function nameOfRoot(rootName: string): string | undefined {
  const prefix = [TEXT_ROOT, RICH_ROOT].find((each) => rootName.startsWith(`${each}/`));
  return prefix && rootName.slice(prefix.length);
}

export class Texts {
  readonly map: Y.Map<unknown>;
  readonly byName = new Map<string, SharedText>();
  readonly byType = new Map<unknown, SharedText>();
  /** The texts that have begun from a plain string, or from pieces. */
  readonly opened = new Set<SharedText>();
  readonly unsent = new Set<SharedText>();
  /** The texts that the document may be ahead on. */
  readonly inbox = new Set<SharedText>();
  /** What editors have done to texts here since the last `receive`, if `isTraced`. */
  typed: Trace[] = [];
  /** Whether Yjs is in another's transaction, or telling observers of one. */
  isBusy = false;
  private readonly keys: Set<string>;
  private readonly outbox: [key: string, entry: unknown][] = [];
  /** Never run to its end, so that it yields each new root type once. */
  private readonly rootNames: Iterator<string, undefined>;
  private rootsSeen = 0;
  private manager: Y.UndoManager | undefined;

  constructor(readonly doc: Y.Doc) {
    this.map = doc.getMap(TEXTS);
    this.keys = new Set(this.map.keys());
    this.rootNames = doc.share.keys();
  }

  get hasNews(): boolean {
    return this.keys.size + this.inbox.size > 0 || this.rootsSeen < this.doc.share.size;
  }

  get hasUnsent(): boolean {
    return this.unsent.size + this.outbox.length > 0;
  }

  /** It follows no edits by itself, and is only handed those to restore. */
  get undoManager(): Y.UndoManager {
    const options = { doc: this.doc, trackedOrigins: new Set(), deleteFilter: () => false };
    return (this.manager ??= new Y.UndoManager([], { ...options, captureTransaction: () => false }));
  }

  named(name: string): SharedText {
    let text = this.byName.get(name);
    if (!text) this.byName.set(name, (text = new SharedText(this, name)));
    return text;
  }

  stop(): void {
    this.manager?.destroy();
  }

  post(key: string, entry: unknown): void {
    this.outbox.push([key, entry]);
  }

  send(transaction: Y.Transaction): void {
    for (const text of this.unsent) {
      this.unsent.delete(text);
      text.send(transaction);
      if (text.behind) this.inbox.add(text);
    }
    if (!this.outbox.length) return;
    for (const [key, entry] of this.outbox.splice(0)) {
      if (entry === undefined) this.map.delete(key);
      else this.map.set(key, entry);
    }
  }

  /** Notes what another's transaction did. Returns whether it touched a text. */
  hear(transaction: Y.Transaction, isTraced: boolean): boolean {
    const touched = new Set<SharedText>();
    for (const [changed, keys] of transaction.changed) {
      if ((changed as unknown) === this.map) for (const key of keys) this.keys.add(key!);
      let text: SharedText | undefined;
      for (
        let type: typeof changed | undefined = changed;
        type && !text;
        type = type._item?.parent as typeof type
      )
        text = this.byType.get(type);
      if (text) touched.add(text);
    }
    for (const text of touched) {
      text.hear(transaction);
      this.inbox.add(text);
      if (!transaction.local) continue;
      const trace = new Trace(text, text.value, text.value);
      const [from, to] = [transaction.beforeState, transaction.afterState].map(
        (state) => state.get(this.doc.clientID) ?? 0,
      );
      if (isTraced) trace.record(transaction, from!, to!);
      this.typed.push(trace);
    }
    return touched.size > 0;
  }

  /** Reads the new entries and root types. `attempt` is to report what throws. */
  gather(attempt: (key: string, read: () => void) => void): void {
    for (const key of this.keys) attempt(key, () => this.read(key));
    if (this.keys.size) this.keys.clear();
    for (; this.rootsSeen < this.doc.share.size; this.rootsSeen++) {
      const rootName = this.rootNames.next().value!;
      const name = nameOfRoot(rootName);
      if (!name || this.byType.has(this.doc.share.get(rootName))) continue;
      attempt(rootName, () => {
        const isRich = rootName.startsWith(RICH_ROOT);
        this.adopt(this.named(name), isRich ? this.doc.getXmlFragment(rootName) : this.doc.getText(rootName));
      });
    }
  }

  private adopt(text: SharedText, type: Y.Text | Y.XmlFragment): void {
    text.attach(type);
    text.behind = true;
    this.inbox.add(text);
  }

  private read(key: string): void {
    const cut = key.indexOf('/');
    if (cut < 1) throw new Error('it names no text');
    const [tag, text, entry] = [key[0], this.named(key.slice(cut)), this.map.get(key)];
    if (tag === TextTag.Type && (entry instanceof Y.Text || entry instanceof Y.XmlFragment))
      return this.adopt(text, entry);
    const [client = NaN, clock = 0] = key
      .slice(1, cut)
      .split('.')
      .map((part) => parseInt(part, 36));
    if (!Number.isSafeInteger(client + clock)) throw new Error('its id is no number');
    if (tag === TextTag.Piece && entry === undefined) text.begin().pieces.delete(client);
    else if (tag === TextTag.Piece && typeof entry === 'string') text.begin().pieces.set(client, entry);
    else if (tag === TextTag.Origin) text.begin().origins.add(client);
    else if (tag === TextTag.Retired) text.begin().retired.add(client);
    else if (tag === TextTag.Copy && isRange(entry))
      (text.restorations ??= new Restorations()).add({ original: entry, copy: [client, clock, entry[2]] });
    else throw new Error('its value does not fit its key');
    text.behind = true;
    this.inbox.add(text);
  }
}
