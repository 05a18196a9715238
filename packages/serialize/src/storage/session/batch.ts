/** What has been edited since the last entry. It notes places only: their values are read when the entry is made. */
import { type Agent, isAgent } from '@annette/core';
import { ABSENT, Containers, Edits, isTracked, type LiveEdit, toRaw, wrap } from '@annette/core/internal';
import type { Op } from '../log/entry.ts';
import { isContainer, type Known, randomId, slotsOf } from '../log/identities.ts';
import { Beginnings } from './beginnings.ts';
import type { Mirror, Strand } from './mirror.ts';

type ValueEdit = Extract<LiveEdit, { kind: 'write' | 'splice' }>;

/** The wire whose firing made an edit, or 0. Another tab may have fired it first. */
export interface Guarded {
  guard: number;
}

export interface KeyEdit extends Guarded {
  /** What the stored state has there. */
  before: unknown;
  /** What was first written in its place. */
  first?: unknown;
  /** Whether the last write was an undo's or a redo's. */
  restored?: boolean;
  /** It was deleted and added again, which made it the last key. */
  readded?: boolean;
  /** It may be anywhere in the order. */
  misplaced?: boolean;
}

export interface Insertion extends Guarded {
  /** Where it was put, which is where to start looking for it. */
  hint: number;
  /** The slot whose item an assignment replaced with this one. */
  replaces?: number | undefined;
  /** The slot that it had before it was deleted. */
  former?: number | undefined;
}

export interface Removal extends Guarded {
  list: Known;
  item: unknown;
}

/** What one writer keeps from batch to batch. */
export class Writer {
  /** The slots of what has been cut from lists, so that undo brings an item back as itself. */
  readonly formerSlots = new WeakMap<object, number>();
  readonly markedSlots = new WeakMap<object, number[]>();
  readonly cut = new Set<number>();
  private next = randomId();

  /** Returns the first of `count` new ids. */
  mint(count = 1): number {
    return (this.next += count) - count;
  }
}

/** Of two edits to one place, the later is all that is stored, so it counts whenever either does. */
function note<K, V extends Guarded>(edits: Map<K, V>, key: K, fresh: V): V {
  const known = edits.get(key) ?? fresh;
  known.guard &&= fresh.guard;
  edits.set(key, known);
  return known;
}

export class Batch {
  readonly keys = new Map<Known, Map<unknown, KeyEdit>>();
  readonly insertions = new Map<Known, Map<number, Insertion>>();
  readonly removals = new Map<number, Removal>();
  /** Items that were inserted and removed again. One that came from a deleted list has no other removal to show. */
  readonly passing = new Set<unknown>();
  /** Each container that was assigned to an index or spliced over its original, with the first one that it took the place of. */
  readonly successors = new Map<unknown, unknown>();
  /** The slots of the plain values that undo has just put back. Another tab may have put them back already. */
  readonly revived = new Set<number>();
  /** By stored id. `restored` if it may be anywhere in the order. */
  readonly agents = new Map<string, Guarded & { restored?: boolean }>();
  readonly values = new Map<string, KeyEdit>();
  readonly wires = new Map<Strand, Guarded & { restored?: boolean }>();
  readonly atoms = new Map<string, Guarded & { initial: unknown }>();
  readonly declared: [Extract<Op, ['declare', ...unknown[]]>, value: unknown][] = [];
  /** Containers that have left a place, and may have left the state. */
  readonly displaced = new Set<object>();
  /** Edited containers that storage does not have. Each must turn out to be inside something that the entry gives whole. */
  readonly strangers = new Set<object>();
  readonly beginnings = new Beginnings();
  /** Whether any edit is an undo's or a redo's. */
  undoes = false;
  /** Whether a default may have come or gone. */
  reshaped = false;
  /** Whether a container has been replaced or brought back. Later edits would hide which stored one it is. */
  hasHeirs = false;
  /** The agents and atoms that it touches. */
  readonly subjects = new Set<Agent | string>();

  private readonly spliced = new Set<unknown>();

  constructor(
    private readonly mirror: Mirror,
    readonly writer: Writer,
  ) {}

  /** Takes in an edit that is to be stored. */
  add(edit: LiveEdit, guard: number): void {
    const { mirror } = this;
    const restored = edit.change.origin === 'history';
    this.undoes ||= restored;
    if (edit.kind === 'atom') {
      if (mirror.excludes(edit.name)) return;
      note(this.atoms, edit.name, { guard, initial: edit.initial });
      this.subjects.add(edit.name);
      this.reshaped = true;
    } else if (edit.kind === 'agent') {
      if (!mirror.covers(edit.agent)) return;
      note(this.agents, mirror.idOf(edit.agent), { guard }).restored ||= restored;
    } else if (edit.kind === 'wire') {
      const { connection } = edit;
      if (!mirror.covers(connection.source) || !mirror.covers(connection.destination)) return;
      note(this.wires, mirror.strandOf(connection), { guard }).restored ||= restored;
    } else if (edit.kind === 'write' || edit.kind === 'splice') this.addValueEdit(edit, guard, restored);
    else return;
    this.reshaped ||= edit.kind === 'agent' || edit.kind === 'wire';
    for (const target of edit.targets)
      if (isAgent(target) && mirror.covers(target)) this.subjects.add(target);
  }

  /** Takes each of these objects that `holder` has as if it had been assigned there again, and ticks it off. */
  reassign(agent: Agent, holder: object, objects: Map<unknown, boolean>): void {
    const known = this.mirror.identities.of(holder);
    if (holder !== agent && (!known || holder instanceof Set || !isTracked(wrap(holder)))) return;
    const keys = !known ? ['value'] : Array.isArray(holder) ? [...holder.keys()] : Containers.keys(holder);
    for (const key of keys) {
      const after = known ? Containers.get(holder, key) : agent.peek();
      if (!objects.has(after)) continue;
      objects.set(after, true);
      this.subjects.add(agent);
      this.addValueEdit({ kind: 'write', holder, key, before: undefined, after } as ValueEdit, 0);
    }
  }

  /** Keeps a list's slots in step with a splice that a document has made, and that only a checkpoint will store. */
  keepUp({ holder, index, removed, inserted }: Extract<LiveEdit, { kind: 'splice' }>): void {
    const list = this.mirror.identities.of(holder);
    if (!list) return;
    const slots = slotsOf(list);
    for (const slot of slots.splice(index, removed.length)) this.insertions.get(list)?.delete(slot);
    const tail = slots.splice(index);
    for (let count = inserted.length; count--;) slots.push(this.writer.mint());
    for (const slot of tail) slots.push(slot);
  }

  /** Notes what an edit has pushed out, whoever made it. */
  displace(edit: LiveEdit): void {
    const gone =
      edit.kind === 'write'
        ? [edit.before]
        : edit.kind === 'splice'
          ? edit.removed
          : edit.kind === 'agent'
            ? [edit.agent.peek()]
            : [];
    for (const value of gone)
      if (isContainer(value) && this.mirror.identities.of(value)) this.displaced.add(value);
  }

  key(known: Known, key: unknown, before: unknown, guard: number): KeyEdit {
    if (!this.keys.has(known)) this.keys.set(known, new Map());
    return note(this.keys.get(known)!, key, { guard, before });
  }

  /** The stored slot that is still at an index, if one is. An item that has moved there has left its own behind. */
  standing(list: Known, index: number): number | undefined {
    const slot = slotsOf(list)[index]!;
    const unsaved = this.insertions.get(list)?.get(slot);
    return unsaved ? unsaved.replaces : slot;
  }

  /** Keeps a list's slots in step with a splice. Returns the slots that went, and what came. */
  splice(
    list: Known,
    index: number,
    removed: readonly unknown[],
    count: number,
    guard: number,
  ): [number[], Insertion[]] {
    if (!this.insertions.has(list)) this.insertions.set(list, new Map());
    const insertions = this.insertions.get(list)!;
    const slots = slotsOf(list);
    const first = this.writer.mint(count);
    const fresh = Array.from({ length: count }, (_, at) => first + at);
    if (guard) this.mirror.fired.add(fresh);
    const gone =
      count > 1000
        ? slots.slice(index, index + removed.length)
        : slots.splice(index, removed.length, ...fresh);
    if (count > 1000) list.slots = slots.slice(0, index).concat(fresh, slots.slice(index + removed.length));
    const stored = gone.map((slot, at) => {
      const unsaved = insertions.get(slot);
      if (insertions.delete(slot)) this.passing.add(toRaw(removed[at]));
      else this.removals.set(slot, { guard, list, item: at in removed ? removed[at] : ABSENT });
      return unsaved ? (unsaved.replaces ?? unsaved.former ?? 0) : slot;
    });
    return [stored, fresh.map((slot, at) => insertions.set(slot, { guard, hint: index + at }).get(slot)!)];
  }

  /** `list.splice(at, 1, { ...item })` gives an item a new value, as an assignment does. */
  private noteSuccessors(removed: readonly unknown[], inserted: readonly unknown[]): void {
    const byId = new Map(inserted.length ? removed.map((item) => [Containers.idOf(item), toRaw(item)]) : []);
    byId.delete(undefined);
    for (const after of byId.size ? inserted.map(toRaw) : []) {
      const before = byId.get(Containers.idOf(after));
      if (!before || before === after || this.mirror.identities.of(after)) continue;
      this.succeed(before, after);
      this.hasHeirs = true;
    }
  }

  private succeed(before: unknown, after: unknown): void {
    this.successors.set(after, this.successors.get(before) ?? before);
    this.successors.delete(before);
  }

  private addValueEdit(edit: ValueEdit, guard: number, restored = false): void {
    const { mirror, writer } = this;
    const { holder } = edit;
    this.hasHeirs ||=
      edit.kind === 'write'
        ? isContainer(edit.after) && isContainer(edit.before)
        : edit.inserted.some((item) => writer.formerSlots.has(item as object));
    if (edit.kind === 'write' && isAgent(holder)) {
      if (mirror.has(holder)) note(this.values, mirror.idOf(holder), { guard, before: edit.before });
      return void (this.reshaped ||= isContainer(edit.before));
    }
    const known = mirror.identities.of(holder);
    if (!known || known.loose) {
      this.strangers.add(holder);
      mirror.departed.edit(holder, !!known);
    }
    if (!known) return this.beginnings.grow(edit);
    if (edit.kind === 'splice') {
      const [gone, insertions] = this.splice(known, edit.index, edit.removed, edit.inserted.length, guard);
      for (const item of edit.inserted)
        if (isContainer(item) || typeof item === 'string') this.spliced.add(toRaw(item));
      this.noteSuccessors(edit.removed, edit.inserted);
      const [removedMark, insertedMark] = edit.marks;
      if (removedMark && gone.length) writer.markedSlots.set(removedMark, gone);
      const former = insertedMark && writer.markedSlots.get(insertedMark);
      if (former?.length !== insertions.length) return;
      former.forEach((slot, at) => {
        insertions[at]!.former = slot;
        if (writer.cut.has(slot) && !isContainer(edit.inserted[at])) this.revived.add(slot);
      });
    } else if (Array.isArray(holder) && typeof edit.key === 'number') {
      const replaces = this.standing(known, edit.key);
      const [[former], [insertion]] = this.splice(
        known,
        edit.key,
        edit.before === ABSENT ? new Array(1) : [edit.before],
        1,
        guard,
      );
      const [before, after] = [edit.before, edit.after].map(toRaw);
      // One that is being swapped into place, or that wraps the old item, is no new value for it.
      if (this.spliced.has(after) || this.successors.has(after) || Edits.wraps(after, before)) return;
      Object.assign(insertion!, replaces ? { replaces } : { former });
      if (isContainer(after) && !mirror.identities.of(after)) this.succeed(before, after);
    } else {
      const noted = this.key(known, edit.key, edit.before, guard);
      noted.first ??= edit.after;
      noted.restored = restored;
      this.reshaped ||= edit.before === ABSENT || edit.after === ABSENT || isContainer(edit.before);
      if (edit.before !== ABSENT) return;
      // New keys are added in the order that they came.
      const edits = this.keys.get(known)!;
      edits.delete(edit.key);
      edits.set(
        edit.key,
        Object.assign(noted, {
          readded: noted.before !== ABSENT,
          misplaced: restored,
        }),
      );
    }
  }
}
