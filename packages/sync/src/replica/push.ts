/** From the network to the document: compares a value with what the tree has, and writes the difference. */
import { AnnetteError } from '@annette/core';
import { ABSENT, Edits, type ValueEdit } from '@annette/core/internal';
import { keysIn, valueAt } from '../document/containers.ts';
import {
  EMPTY,
  encode,
  isAbsent,
  isSameJson,
  objectionTo,
  shapeOfJson,
  withdrawn,
  withdrawnRecord,
} from '../document/encoding.ts';
import { Tag } from '../document/entries.ts';
import { isPlain, type Place, type Vote } from '../document/place.ts';
import { total } from '../document/read.ts';
import { keyOf, segmentOf } from '../document/segments.ts';
import type { Note, Share } from '../note.ts';
import { LIST, OBJECT, type Shape, shapeOf } from '../shape.ts';
import { diffAtCaret } from '../splice.ts';
import type { SharedText } from '../text/shared-text.ts';
import type { Trace } from '../text/trace.ts';
import type { Context } from './context.ts';
import { type FieldMerge, isStrategy, isText } from './fields.ts';
import { Firings } from './firings.ts';
import { Lists } from './push-list.ts';

/** How a value came to be at its place. */
export type Arrival =
  /** In the place of one like it, which it is compared with. */
  | 'write'
  /** The same, but it may have been changed in place with no word in the journal. */
  | 'deep'
  /** Where there was none, so it owes nothing to what the place once held. */
  | 'fresh'
  /** Back from being deleted. What others did to it meanwhile stands. */
  | 'return'
  /** As the initial value of something that others may make too, or of something that they cannot. */
  | 'shared'
  | 'private';

/** The edit whose result is being compared, and the edits to texts that this has found in it. */
export interface Source {
  readonly edit: ValueEdit;
  traces?: Trace[];
}

/** The containers around a place, outermost first. */
export function above(place: Place): unknown[] {
  const containers: unknown[] = [];
  for (let at = place.parent; at; at = at.parent) containers.push(at.shown);
  return containers.reverse();
}

function isEmpty(container: unknown): boolean {
  return !(Array.isArray(container) ? container : keysIn(container as object, shapeOf(container)!)).length;
}

export class Pusher {
  readonly firings = new Firings();
  /** Whether what is being compared comes from undo, redo or time travel. */
  undoing = false;
  /** The texts in which that has been done by characters. The strings that it wrote only predict the result. */
  undone: ReadonlySet<SharedText> | undefined;
  readonly lists: Lists;
  /** For a patch: the places whose strings it changes, and the collections that it makes. */
  readonly patched: Place[] = [];
  /** The last write to each key of the containers that had no place yet, since they came in the same change. */
  readonly unplaced = new Map<unknown, Map<unknown, ValueEdit>>();
  /** For each counter, by how much undo has misjudged what taking back firings does to it. */
  readonly misjudged = new Map<Place, number>();
  source: Source | undefined;

  constructor(readonly context: Context) {
    this.lists = new Lists(this);
  }

  push(place: Place, value: unknown, arrival: Arrival = 'write', hinted?: FieldMerge): void {
    const { fields, bindings } = this.context;
    if (
      value !== ABSENT &&
      Object.is(place.shown, value) &&
      (arrival !== 'deep' || typeof value !== 'object')
    )
      return;
    const merge = fields.mergeOf(place) ?? hinted;
    if (arrival === 'return' && place.stale) return this.lists.reread(place, value);
    if (isStrategy(merge)) return this.vote(place, value, merge!);
    const objection = typeof value === 'object' ? objectionTo(value, above(place)) : objectionTo(value);
    const shape = objection ? undefined : shapeOf(value);
    if (objection && !Object.is(place.shown, value)) this.refuse(place, objection);
    const { form } = place;
    if (shape ? shapeOfJson(form) !== shape : typeof value !== typeof form || typeof value === 'object') {
      if ((value === ABSENT || (value === null && Edits.isBegun(place.shown))) && this.withdraw(place, value))
        return;
      const next = this.changeKind(place, value, shape, arrival);
      if (!next) return;
      arrival = next;
    }
    if (!shape) {
      place.shown = value;
      return this.pushLeaf(place, objection ? undefined : value, merge, arrival);
    }
    // Which of its items others have added or removed meanwhile, only the document knows.
    if (shape === LIST && arrival === 'return' && place.dirty) return this.lists.reread(place, value);
    bindings.bind(place, value as object);
    if (shape === LIST) this.lists.push(place, arrival);
    else this.pushEntries(place, shape, arrival);
  }

  /** Calls `push` for the result of one edit, and notes on the edit what that did to texts. */
  pushEdit(edit: ValueEdit | undefined, push: () => void): void {
    this.resume(edit && { edit }, push);
  }

  /** The same, for a part of that result which had to wait. */
  resume(source: Source | undefined, push: () => void): void {
    this.source = source;
    try {
      push();
    } finally {
      this.source = undefined;
    }
    if (source?.traces) ((source.edit.note ??= {}) as Note).traces ??= source.traces;
  }

  /** What a firing added to a number. Returns whether that is a counter. */
  addShare(place: Place, stem: string, difference: number): boolean {
    const { tree, fields } = this.context;
    if (!Number.isFinite(difference)) return false;
    if (typeof place.form !== 'number' || !(fields.mergeOf(place) === 'counter' || place.shares?.size))
      return false;
    tree.write(Tag.Share + stem, place, (place.shares?.get(Tag.Share + stem) ?? 0) + difference);
    // Or it would pass for unchanged if later edits have brought the number back.
    place.shown = total(place, place.form);
    return true;
  }

  /** Undoes or redoes that. Each run that made the firing may do so, and it counts once. */
  crossShare({ place, stem, difference, cancels }: Share): void {
    const { tree } = this.context;
    const tag = Tag.Share + stem;
    if (typeof place.form !== 'number' || !place.shares?.has(tag)) return;
    const [old, wanted] = [place.shares.get(`${tag}~`) ?? 0, cancels ? -place.shares.get(tag)! : 0];
    if (old !== wanted) tree.write(`${tag}~`, place, wanted);
    this.misjudged.set(place, (this.misjudged.get(place) ?? 0) + wanted - old - difference);
    if (place.shown !== ABSENT) place.shown = total(place, place.form);
    tree.refresh(place);
  }

  /** One key of the object, Map or Set that `place` shows. Returns its place. */
  pushKey(place: Place, shape: Shape, key: unknown, arrival: Arrival, hinted?: FieldMerge): Place {
    const child = place.child(segmentOf(shape, key));
    if (arrival === 'private') child.shown = ABSENT;
    if (shape !== OBJECT) {
      this.context.bindings.embed(place, key);
      encode(key, [], { onObjection: (objection) => this.refuse(child, objection) });
    }
    this.push(child, valueAt(place.shown as object, shape, key), arrival, hinted);
    return child;
  }

  /** After a write inside something that `place` sends as one piece. */
  pushWhole(place: Place): void {
    const merge = this.context.fields.mergeOf(place);
    const shape = shapeOf(place.shown);
    if (shape && isStrategy(merge)) this.vote(place, place.shown, merge!);
    else if (shape && shape !== LIST) this.pushEntries(place, shape, 'write');
  }

  /** The text at a place, started with the place's string if it has never held anything. */
  open(place: Place): SharedText {
    const { tree, fields } = this.context;
    const text = tree.textOf(place);
    if (typeof place.form !== 'string') tree.write(Tag.Value, place, '');
    text.open(place.form as string, fields.mergeOf(place) === 'richText');
    return text;
  }

  /** Returns what undo needs, if anything may undo it. */
  editText(
    place: Place,
    value: string,
    { hint, tail }: Note = {},
    // Two tabs may make one revision, too.
    stem = this.context.purpose === 'revision' ? this.context.tree.writer : this.firings.sole,
  ): Trace | undefined {
    const text = this.open(place);
    if (text.value === value) return undefined;
    this.context.tree.edit(place);
    const typed = tail === undefined ? undefined : diffAtCaret(text.value, value, tail);
    const name = stem && this.firings.name(stem, place, null);
    return text.edit(value, Edits.areKept(this.context.network), hint ?? typed, name);
  }

  /** Readies a place for a value of another kind. Returns how that arrives, or nothing if there is no more to do. */
  private changeKind(
    place: Place,
    value: unknown,
    shape: Shape | undefined,
    arrival: Arrival,
  ): Arrival | undefined {
    const { tree, purpose } = this.context;
    const { shown, form, left } = place;
    const isBack =
      left && (shape ? place.former?.deref() === value : this.undoing && Object.is(left.shown, value));
    const old = shapeOf(shown);
    if (old) {
      place.former = new WeakRef(shown as object);
      this.lists.noteLoss();
    }
    if (shown !== ABSENT && (old || typeof form === 'string' || typeof form === 'number'))
      place.left = { form: old ? EMPTY[old] : form!, shown: old ? undefined : shown };
    else if (left && value !== ABSENT) place.left = undefined;
    place.hideChildren();
    if (isBack) {
      place.shown = ABSENT;
      tree.write(Tag.Value, place, left.form);
      return shape ? 'return' : void tree.refresh(place);
    }
    if (shape) tree.write(Tag.Value, place, EMPTY[shape]);
    if (purpose === 'patch' && shape && shape !== OBJECT) this.patched.push(place);
    if (arrival === 'shared' || arrival === 'private') return arrival;
    return this.undoing ? 'write' : 'fresh';
  }

  /** Undo takes away a collection's content, and the collection only for as long as nobody else has put anything in it. */
  private withdraw(place: Place, value: unknown): boolean {
    const shape = shapeOf(place.shown);
    if (!this.undoing || !shape) return false;
    const isRecord = shape === OBJECT && !isEmpty(place.shown);
    const children = isRecord ? [...(place.children?.values() ?? [])] : [place];
    const collections = children.filter(({ shown }) => shapeOf(shown));
    const isHollow = collections.length > 0 && collections.every(({ shown }) => isEmpty(shown));
    if (isRecord && !(isHollow && Edits.isBegun(place.shown))) return false;
    const dictionaries = collections
      .filter(({ shown }) => shapeOf(shown) === OBJECT)
      .map(({ segment }) => segment);
    for (const collection of collections) this.empty(collection);
    place.hide();
    place.left = undefined;
    place.shown = value;
    const mark = isRecord ? withdrawnRecord(dictionaries) : withdrawn(shape);
    this.context.tree.write(Tag.Value, place, value === null ? [...mark, null] : mark);
    return true;
  }

  private empty(place: Place): void {
    const shape = shapeOf(place.shown);
    if (shape === LIST) return this.lists.empty(place);
    for (const [segment, child] of place.children ?? [])
      if (segment[0] === shape && child.shown !== ABSENT) this.push(child, ABSENT);
  }

  private pushEntries(place: Place, shape: Shape, arrival: Arrival): void {
    const raw = place.shown as Record<string, unknown>;
    const transients = this.context.fields.transientsOf(place);
    const keys = keysIn(raw, shape).filter((key) => !transients.includes(key as string));
    const kept = new Set<Place>();
    for (const key of keys)
      if (shape !== OBJECT || !this.isAsBorn(place, key as string, raw[key as string], arrival))
        kept.add(this.pushKey(place, shape, key, arrival));
    const remove = (child: Place): void => void (kept.has(child) || this.push(child, ABSENT, arrival));
    if (shape !== OBJECT)
      for (const [segment, child] of place.children ?? []) if (segment[0] === shape) remove(child);
    if (shape !== OBJECT || (arrival === 'private' && !place.children)) return;
    place.forFields((key, child) => {
      if (transients.includes(key)) return;
      if (child || !Object.hasOwn(raw, key)) remove(child ?? place.child(segmentOf(OBJECT, key)));
    });
  }

  /** Whether a field has its plain initial value, and so needs no place. */
  private isAsBorn(place: Place, key: string, value: unknown, arrival: Arrival): boolean {
    if (!isPlain(value) || place.children?.has(segmentOf(OBJECT, key))) return false;
    if (arrival !== 'private') return Object.is(place.basesOf(key)[0], value);
    return typeof value !== 'string' || !isText(this.context.fields.mergeOf(place, key));
  }

  private pushLeaf(place: Place, value: unknown, merge: FieldMerge | undefined, arrival: Arrival): void {
    const { tree, purpose } = this.context;
    if (typeof value === 'string' && purpose === 'patch') {
      if (value !== this.context.reader.read(place)) this.patched.push(place);
      else return;
    } else if (
      typeof value === 'string' &&
      (isText(merge) || place.text?.started || place.text?.beginnings)
    ) {
      return this.pushText(place, value, merge, arrival);
    } else if (Number.isFinite(value) && (merge === 'counter' || place.shares?.size)) {
      return this.pushCount(place, value as number, arrival);
    }
    const json = encode(value);
    if (value === ABSENT ? !isAbsent(place.form) : !isSameJson(json, place.form))
      tree.write(Tag.Value, place, json);
  }

  private pushText(place: Place, value: string, merge: FieldMerge | undefined, arrival: Arrival): void {
    const { tree } = this.context;
    const { form, text } = place;
    if (!text?.started && arrival === 'private')
      return tree.textOf(place).create(value, merge === 'richText');
    if (!text?.started && (arrival === 'fresh' || typeof form !== 'string')) {
      if (form !== '') tree.write(Tag.Value, place, '');
      return tree.textOf(place).begin().restart(value);
    }
    if (typeof form === 'string' && value === (text ? text.read(form) : form)) return;
    if (arrival === 'write' && this.undone?.has(text!)) return void tree.refresh(place);
    // Two tabs may make one revision, and a plain string counts once where an edit would not.
    if (this.context.purpose !== 'live' && !text?.started && !text?.beginnings)
      return tree.write(Tag.Value, place, value);
    for (const next of arrival === 'fresh' ? ['', value] : [value]) {
      const { source } = this;
      const trace = this.editText(place, next, { tail: (source?.edit.note as Note | undefined)?.tail });
      if (!trace || arrival === 'fresh') continue;
      const typing = this.unplaced.get(place.parent?.shown)?.get(keyOf(place.segment));
      if (typing) (((typing.note ??= {}) as Note).traces ??= []).push(trace);
      else if (source) (source.traces ??= []).push(trace);
    }
  }

  private pushCount(place: Place, value: number, arrival: Arrival): void {
    const { tree } = this.context;
    const isFresh = arrival === 'fresh';
    if (isFresh ? place.form !== 0 : typeof place.form !== 'number') tree.write(Tag.Value, place, 0);
    // Whoever makes a counter again cancels each share under one key, so two who do that at once cancel it once.
    for (const [tag, share] of isFresh ? [...(place.shares ?? [])] : [])
      if (!tag.endsWith('~') && place.shares!.get(`${tag}~`) !== -share) tree.write(`${tag}~`, place, -share);
    const tag = Tag.Share + (this.firings.sole ?? tree.writer);
    const difference = value + (this.misjudged.get(place) ?? 0) - total(place, place.form as number);
    const share = (place.shares?.get(tag) ?? 0) + difference;
    if (difference && Number.isFinite(share)) tree.write(tag, place, share);
    // Fractions round, and the sum is what every replica will show.
    if (!Object.is(total(place, place.form as number), value)) tree.refresh(place);
  }

  /** Replaces every write that this replica has seen. Those that it has not seen will stand beside this one. */
  private vote(place: Place, value: unknown, strategy: string): void {
    const { tree, reader, bindings, nodeId } = this.context;
    const json = encode(value, above(place), { onObjection: (objection) => this.refuse(place, objection) });
    place.shown = value;
    bindings.embed(place, value);
    if (isSameJson(json, encode(reader.read(place)))) return;
    for (const tag of [...(place.votes?.keys() ?? [])]) tree.write(tag, place, undefined);
    tree.write(Tag.Vote + tree.writer, place, {
      at: tree.now(),
      by: nodeId,
      strategy,
      value: json,
    } satisfies Vote);
  }

  private refuse(place: Place, objection: string): void {
    const message = `The value at ${place} is ${objection}, so other replicas get undefined. Store plain data, or keep it local.`;
    this.context.report(new AnnetteError('not-replicable', message));
  }
}
