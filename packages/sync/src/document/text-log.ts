import { Formats, onRollback } from '@annette/core/internal';
import * as Y from 'yjs';
import { applySplice, diffText, type Splice } from '../splice.ts';
import { Splicer } from '../splicer.ts';
import { allChanges, smallChanges, type TextChange } from './text-changes.ts';

/** Yjs sends text as UTF-8, so other replicas would see U+FFFD here. */
const LONE_SURROGATES = /\p{Cs}/gu;

function wellFormed(text: string): string {
  return text.replace(LONE_SURROGATES, '\ufffd');
}

const NONE: readonly TextChange[] = [];

/** A `Y.Text`, the string that the network shows for it, and the chain of edits to both. */
export class TextLog {
  /** The text after the last edit in the chain. */
  value = '';
  /** Whether the `Y.Text` has ever held anything. Until then the place's plain string stands. */
  started = false;
  /** Whether the `Y.Text` may hold something that the chain lacks. */
  behind = true;
  /** What the `Y.Text` has reported since it was last read. */
  private heard = NONE;
  /** Whether that is sure to be all that the chain lacks, which spares reading the whole text. */
  private exact = false;
  /** Whether the `Y.Text` was used in the middle of a transaction, whose event may repeat what the chain has. */
  private early = false;
  /** Embeds count in the indexes of the `Y.Text`, but are not in the string. */
  private hasEmbeds = false;
  private readonly splicer = new Splicer();
  private last: Splice = { index: 0, removed: '', inserted: '' };
  private sent = this.last;
  private sentValue = '';
  private initial: { text: string; sown: boolean } | undefined;

  constructor(
    readonly y: Y.Text,
    readonly name: string,
  ) {}

  get hasUnsent(): boolean {
    return this.sent !== this.last || !!this.initial;
  }

  /** Books the initial text. If `sown`, every replica that starts with it makes the very same Yjs operation. */
  start(text: string, sown: boolean): void {
    this.started = true;
    this.value = this.sentValue = text;
    if (text) this.initial = { text, sown };
  }

  append(splice: Splice, after = applySplice(this.value, splice)): Splice {
    splice.log = this;
    this.value = after;
    return (this.last = this.last.next = splice);
  }

  /** Has a rollback of the open transaction drop the edits appended from now on. */
  guard(): void {
    const { last, value } = this;
    onRollback(() => {
      (this.last = last).next = undefined;
      this.value = value;
    });
  }

  /** Makes the unsent edits in the `Y.Text`. `unsure` says that it may have changed with no word yet. */
  send(transaction: Y.Transaction, unsure: boolean): void {
    const { y, initial } = this;
    this.initial = undefined;
    this.early ||= unsure;
    if (initial) {
      const text = wellFormed(initial.text);
      if (initial.sown) this.sow(transaction, text);
      else y.insert(0, text);
      this.behind ||= text !== initial.text || y.length !== text.length;
    }
    const actual = unsure || this.behind ? y.toString() : this.sentValue;
    const theirs = actual === this.sentValue ? undefined : diffText(wellFormed(this.sentValue), actual);
    for (let splice = this.sent.next; splice; splice = splice.next) {
      if (theirs) this.sendAround(splice, theirs);
      else this.write(splice.index, splice.removed.length, splice.inserted);
    }
    this.behind ||= !!theirs;
    this.forget();
    this.sent = this.last;
    this.sentValue = this.value;
  }

  /** Notes an edit that someone else has made to the `Y.Text`. */
  hear(event: Y.YTextEvent): void {
    const small = smallChanges(event);
    this.exact = !!small && !this.behind && !this.early;
    this.behind = true;
    this.heard = this.heard.concat(small ?? allChanges(event));
  }

  /** Catches up with the `Y.Text`, and returns the edits that this took. Nothing may be unsent. */
  receive(unsure: boolean): Splice[] {
    this.early = unsure;
    const { splicer, heard } = this;
    let { exact } = this;
    let splices: Splice[] = [];
    let actual = this.value;
    for (const { index, count, inserted } of heard) {
      const splice = splicer.plan(actual, index, index + count, inserted);
      // Yjs replaces the halves of a character that is cut in two.
      if (!splice) {
        exact = false;
        break;
      }
      splices.push(splice);
      actual = splicer.apply(actual, splice);
    }
    if (!exact || this.hasEmbeds || actual.length !== this.y.length) {
      const expected = actual;
      actual = this.y.toString();
      this.hasEmbeds = actual.length !== this.y.length;
      if (actual !== expected) splices = this.value === actual ? [] : [diffText(this.value, actual)];
    }
    for (const splice of splices) this.append(splice, actual);
    this.forget();
    this.started ||= this.y._start !== null;
    this.behind = false;
    this.sent = this.last;
    this.value = this.sentValue = actual;
    return splices;
  }

  private forget(): void {
    this.heard = NONE;
    this.exact = false;
  }

  private write(index: number, count: number, inserted: string): void {
    if (count) this.y.delete(index, count);
    if (!inserted) return;
    const text = wellFormed(inserted);
    this.y.insert(index, text);
    if (text !== inserted) this.behind = true;
  }

  /** Makes an edit in a text that has had `theirs` made to it first, and keeps `theirs` pointing at its place. */
  private sendAround(mine: Splice, theirs: Splice): void {
    const { index, inserted } = mine;
    const end = index + mine.removed.length;
    const from = theirs.index;
    const to = from + theirs.removed.length;
    const shift = theirs.inserted.length - theirs.removed.length;
    const before = Math.max(Math.min(end, from) - index, 0);
    if (end > Math.max(index, to)) this.write(Math.max(index, to) + shift, end - Math.max(index, to), '');
    this.write(index <= from ? index : Math.max(index, to) + shift, before, inserted);
    if (index <= from) theirs.index += inserted.length - before;
  }

  private sow(transaction: Y.Transaction, text: string): void {
    const origin = new Y.Doc();
    origin.clientID = Formats.fnv(`${this.name}\n${text}`);
    origin.getText(this.name).insert(0, text);
    const { local } = transaction;
    Y.applyUpdate(transaction.doc, Y.encodeStateAsUpdate(origin));
    // Applying an update marks the transaction as remote, and Yjs would then take our own writes for a clash.
    transaction.local = local;
  }
}
