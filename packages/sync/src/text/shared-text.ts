import { Formats } from '@annette/core/internal';
import * as Y from 'yjs';
import type { Place } from '../document/place.ts';
import { diffText, type Splice } from '../splice.ts';
import { Splicer } from '../splicer.ts';
import { Beginnings, clientFor, TextTag } from './beginnings.ts';
import { smallChanges, type TextChange } from './changes.ts';
import { fill, spliceType, stringOf, type TextType, wellFormed } from './plain.ts';
import { type Range, rangeOf } from './ranges.ts';
import { Restorations } from './restorations.ts';
import { RICH_ROOT, TEXT_ROOT, type Texts } from './texts.ts';
import { copyOf, Trace } from './trace.ts';

type Task = (transaction: Y.Transaction) => void;

/** What undoing an edit from `before` to `after` will most likely leave of `current`. */
export function predictUndo(before: string, after: string, current: string): string {
  return current === after ? before : Formats.rebaseText(after, before, 0, current)[0];
}

/** A `Y.Text` or a `Y.XmlFragment`, the string that the network shows for it, and the edits on their way to it. */
export class SharedText {
  /** The string, once the edits that wait have been made. */
  value = '';
  /** Until then, its place's plain string stands. */
  started = false;
  isRich = false;
  place: Place | undefined = undefined;
  /** What has been done to the type since it was last read: nothing, these changes, or `true` for anything. */
  behind: boolean | TextChange[] = false;
  private known: TextType | undefined = undefined;
  private tasks: Task[] | undefined = undefined;
  declare private splicer?: Splicer;
  declare beginnings?: Beginnings;
  declare restorations?: Restorations;
  /** Whether an undo of it has been made, or at least rehearsed, and is still to be sent. */
  declare isBeingUndone?: boolean;

  constructor(
    private readonly texts: Texts,
    readonly name: string,
  ) {}

  get doc(): Y.Doc {
    return this.texts.doc;
  }

  get rootName(): string {
    return (this.isRich ? RICH_ROOT : TEXT_ROOT) + this.name;
  }

  /** Unless it has a nested one, it is a root type, which any number of replicas can make at once. */
  get type(): TextType {
    const { doc, rootName } = this;
    if (!this.known) this.attach(this.isRich ? doc.getXmlFragment(rootName) : doc.getText(rootName));
    return this.known!;
  }

  attach(type: TextType): void {
    this.known = type;
    this.isRich = !(type instanceof Y.Text);
    this.texts.byType.set(type, this);
  }

  post(tag: string, entry: unknown): void {
    this.texts.post(tag + this.name, entry);
  }

  /** The string that it stands for, at a place whose plain string is `form`. */
  read(form: string): string {
    return this.started ? this.value : form + (this.beginnings?.string ?? '');
  }

  begin(): Beginnings {
    this.texts.opened.add(this);
    return (this.beginnings ??= new Beginnings(this));
  }

  /** Starts a text that no other replica can know of yet, as a nested type. */
  create(string: string, isRich: boolean): void {
    const type = isRich ? new Y.XmlFragment() : new Y.Text();
    this.attach(type);
    Object.assign(this, { started: true, value: string });
    this.enqueue(() => {
      this.texts.map.set(TextTag.Type + this.name, type);
      fill(type, string);
      this.behind ||= wellFormed(string) !== string;
    });
  }

  /** Starts it from its place's plain string. */
  open(form: string, isRich: boolean): void {
    if (this.started) return;
    if (!this.known) this.isRich = isRich;
    Object.assign(this, { value: this.read(form), started: true });
    this.enqueue((transaction) => {
      for (const task of this.begin().plan(form, true)) task(transaction);
      this.behind ||= stringOf(this.type) !== this.value;
    });
  }

  /** Returns what undo needs, if `traced`. What several replicas insert under one `name` is there once. */
  edit(after: string, traced: boolean, hint?: Splice, name?: string): Trace | undefined {
    const before = this.value;
    const trace = traced ? new Trace(this, before, after) : undefined;
    const write = (): void => {
      const { type, texts } = this;
      // It may have changed with no word yet, if Yjs is in a transaction.
      const actual = this.behind || texts.isBusy ? stringOf(type) : before;
      const wanted = actual === before ? after : Formats.rebaseText(before, after, 0, actual)[0];
      const splice = (actual === before && hint) || diffText(actual, wanted);
      const { store, clientID } = this.doc;
      const clock = name ? Y.getState(store, clientID) : 0;
      spliceType(type, actual, splice);
      const length = name ? Y.getState(store, clientID) - clock : 0;
      // As a copy of characters that never were. They are sorted, since comparing may find an insertion a little to one side.
      if (length)
        this.noteCopy(
          [clientFor(name!, [...splice.inserted].sort().join('')), 0, length],
          [clientID, clock, length],
        );
      if (this.behind || texts.isBusy || wellFormed(splice.inserted) !== splice.inserted) this.behind = true;
    };
    this.value = after;
    this.enqueue(trace ? (transaction) => trace.capture(transaction, write) : write);
    return trace;
  }

  /** Takes back the edit that `trace` undoes. The string is a prediction until that has been done. */
  undo(trace: Trace): void {
    const undone = trace.undoes!;
    trace.undoes = undefined;
    trace.before = this.value;
    trace.after = this.value = predictUndo(undone.before, undone.after, this.value);
    this.enqueue((transaction) => {
      trace.capture(transaction, () => {
        for (const item of undone.revert(transaction, this.texts.undoManager))
          this.noteCopy(rangeOf(item), copyOf(item));
      });
      if (this.restorations?.isUnchecked) this.restorations.dropTwins(transaction, this.type, true);
      this.behind = true;
    });
  }

  send(transaction: Y.Transaction): void {
    const { tasks = [] } = this;
    this.tasks = undefined;
    if (this.isBeingUndone) this.isBeingUndone = false;
    for (const task of tasks) task(transaction);
  }

  /** Notes an edit that someone else has made to the type. */
  hear(transaction: Y.Transaction): void {
    const { type } = this;
    const isSimple = !this.behind && this.started && type instanceof Y.Text && type.length > SHORT;
    this.behind = (isSimple && smallChanges(transaction, type)) || true;
  }

  /** What it takes to put right what two replicas have both done. */
  repairs(): Task[] {
    const form = this.place?.form;
    const isOpen = this.started || !!this.known?._start || !!this.beginnings?.origins.size;
    const tasks = (isOpen && typeof form === 'string' && this.beginnings?.plan(form, false)) || [];
    const { restorations } = this;
    if (restorations?.isUnchecked)
      tasks.push((transaction) => restorations.dropTwins(transaction, this.type, false));
    if (tasks.length) this.behind = true;
    return tasks;
  }

  /** Catches up with the type. No edit may be waiting. */
  receive(): void {
    const { behind, known, beginnings } = this;
    this.behind = false;
    this.started ||= !!(
      known?._start ||
      known?._item ||
      beginnings?.origins.size ||
      beginnings?.retired.size
    );
    if (!behind || !this.started) return;
    this.value = (behind !== true && this.replay(behind)) || stringOf(this.type);
  }

  /** Spares reading the whole of a long text for a keystroke. */
  private replay(changes: TextChange[]): string | undefined {
    const splicer = (this.splicer ??= new Splicer());
    let string = this.value;
    for (const { index, count, inserted } of changes) {
      // Yjs replaces the halves of a character that is cut in two.
      const splice = splicer.plan(string, index, index + count, inserted);
      if (!splice) return undefined;
      string = splicer.apply(string, splice);
    }
    // An embed would have shifted the indexes.
    return string.length === this.type.length ? string : undefined;
  }

  private noteCopy(original: Range, copy: Range): void {
    (this.restorations ??= new Restorations()).add({ original, copy });
    this.post(`${TextTag.Copy}${copy[0].toString(36)}.${copy[1].toString(36)}`, original);
  }

  private enqueue(task: Task): void {
    (this.tasks ??= []).push(task);
    this.texts.unsent.add(this);
  }
}

/** Up to this length, reading a whole text is as quick as finding what changed. */
const SHORT = 64;
