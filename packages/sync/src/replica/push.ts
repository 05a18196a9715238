/** From the network to the document: compares a value with what the tree has, and writes the difference. */
import { AnnetteError } from '@annette/core';
import { ABSENT } from '@annette/core/internal';
import { keysIn, valueAt } from '../document/containers.ts';
import { EMPTY, encode, isAbsent, isSameJson, objectionTo, shapeOfJson } from '../document/encoding.ts';
import { Tag } from '../document/entries.ts';
import type { Place, Vote } from '../document/place.ts';
import { total } from '../document/read.ts';
import { segmentOf } from '../document/segments.ts';
import type { TextLog } from '../document/text-log.ts';
import { LIST, OBJECT, type Shape, shapeOf } from '../shape.ts';
import { diffText, type Splice } from '../splice.ts';
import type { Context } from './context.ts';
import { type FieldMerge, isStrategy } from './fields.ts';
import { pushList } from './push-list.ts';

/** How a value came to be at its place: by a write, or as the initial value of something that others may make too, or not. */
export type Arrival = 'write' | 'shared' | 'private';

/** The containers around a place, outermost first. */
export function above(place: Place): unknown[] {
  const containers = new Array<unknown>(place.depth);
  for (let at = place.parent; at; at = at.parent) containers[at.depth] = at.shown;
  return containers;
}

export class Pusher {
  /** The edits to texts that comparing has found, for whoever wants to note them. */
  found: Splice[] = [];
  /** Whether what is being compared comes from undo, redo or time travel. */
  undoing = false;

  constructor(readonly context: Context) {}

  push(place: Place, value: unknown, arrival: Arrival = 'write', hinted?: FieldMerge): void {
    if (value !== ABSENT && Object.is(place.shown, value)) return;
    const merge = this.context.fields.mergeOf(place) ?? hinted;
    if (isStrategy(merge)) return this.vote(place, value, merge!);
    const objection = typeof value === 'object' ? objectionTo(value, above(place)) : objectionTo(value);
    const shape = objection ? undefined : shapeOf(value);
    if (objection) this.refuse(place, objection);
    if (shapeOf(place.shown) !== shape && place.children) place.hideChildren();
    if (!shape) {
      place.shown = value;
      return this.pushLeaf(place, objection ? undefined : value, merge, arrival);
    }
    if (shapeOfJson(place.form) !== shape) this.context.tree.write(Tag.Value, place, EMPTY[shape]);
    this.context.bindings.bind(place, value as object);
    if (shape === LIST) pushList(this, place, arrival);
    else this.pushEntries(place, shape, arrival);
  }

  /** One key of the object, Map or Set that `place` shows. Returns its place. */
  pushKey(place: Place, shape: Shape, key: unknown, arrival: Arrival, hinted?: FieldMerge): Place {
    const child = place.child(segmentOf(shape, key));
    if (shape !== OBJECT) {
      this.context.bindings.embed(place, key);
      encode(key, [], (objection) => this.refuse(child, objection));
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
  open(place: Place, arrival: Arrival = 'write'): TextLog {
    const { tree } = this.context;
    const text = tree.textOf(place);
    if (typeof place.form !== 'string') tree.write(Tag.Value, place, '');
    if (!text.started) text.start(place.form as string, arrival !== 'private');
    tree.unsent.add(text);
    return text;
  }

  private pushEntries(place: Place, shape: Shape, arrival: Arrival): void {
    const kept = new Set(
      keysIn(place.shown as object, shape).map((key) => this.pushKey(place, shape, key, arrival)),
    );
    if (kept.size === (place.children?.size ?? 0)) return;
    for (const [segment, child] of place.children!)
      if (segment[0] === shape && !kept.has(child)) this.push(child, ABSENT);
  }

  private pushLeaf(place: Place, value: unknown, merge: FieldMerge | undefined, arrival: Arrival): void {
    const { tree } = this.context;
    if (typeof value === 'string' && (merge === 'text' || place.text?.started)) {
      // A text that storage restored may be a copy of one that is on its way here, so it waits for its first edit.
      const idle = !place.text?.started && value === place.form && (!value || place.root.first?.stored);
      if (idle) return;
      const text = this.open(place, arrival);
      if (text.value === value) return;
      this.found.push(text.append(diffText(text.value, value), value));
      place.root.edited = true;
    } else if (Number.isFinite(value) && (merge === 'counter' || place.shares?.size)) {
      if (typeof place.form !== 'number') tree.write(Tag.Value, place, 0);
      const tag = Tag.Share + tree.writer;
      const difference = (value as number) - total(place, place.form as number);
      const share = (place.shares?.get(tag) ?? 0) + difference;
      if (difference && Number.isFinite(share)) tree.write(tag, place, share);
      // Fractions round, and the sum is what every replica will show.
      if (!Object.is(total(place, place.form as number), value)) tree.refresh(place);
    } else if (value !== ABSENT || !isAbsent(place.form)) {
      const json = encode(value);
      if (!isSameJson(json, place.form)) tree.write(Tag.Value, place, json);
    }
  }

  /** Replaces every write that this replica has seen. Those that it has not seen will stand beside this one. */
  private vote(place: Place, value: unknown, strategy: string): void {
    const { tree, reader, bindings, nodeId } = this.context;
    const json = encode(value, above(place), (objection) => this.refuse(place, objection));
    place.shown = value;
    bindings.embed(place, value);
    if (isSameJson(json, encode(reader.read(place)))) return;
    for (const tag of [...(place.votes?.keys() ?? [])]) tree.write(tag, place, undefined);
    tree.write(Tag.Vote + tree.writer, place, {
      at: Date.now(),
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
