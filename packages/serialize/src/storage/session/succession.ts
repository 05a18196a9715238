/**
 * `state.list = state.list.filter(…)` replaces a container with one that is meant to be the same. The new one goes on
 * under the old one's identity, so that only what differs is stored, and what other tabs did to the old one counts.
 * This is the one place where an agent's values are compared.
 */
import {
  Containers,
  Edits,
  isEqual,
  isTracked,
  longestRun,
  shapeOf,
  toRaw,
  wrap,
} from '@annette/core/internal';
import { type Known, slotsOf } from '../log/identities.ts';
import type { Batch, KeyEdit, Removal } from './batch.ts';
import type { Mirror } from './mirror.ts';

const { idOf, matchItems } = Containers;

/** An `id` that is an object finds no item, but still tells two apart. */
const labelOf = (item: unknown): unknown =>
  shapeOf(item) === 'object' ? Containers.get(item as object, 'id') : undefined;

export class Succession {
  private readonly pending: [Known, before: object, after: object, guard: number][] = [];
  private readonly standIns = new Set<unknown>();
  private removals: Map<unknown, Removal> | undefined;

  constructor(
    private readonly mirror: Mirror,
    private readonly batch: Batch,
    /** Told of an identity just before it passes on. */
    private readonly passing: (known: Known) => void,
  ) {}

  run(): void {
    const { batch, mirror } = this;
    this.releaseHanded();
    this.passItems();
    for (const [id, edit] of batch.values)
      if (!batch.agents.has(id)) this.tryKey(edit, toRaw(mirror.agentOf(id)?.peek()));
    for (const [known, edits] of [...batch.keys])
      for (const [key, edit] of [...edits]) this.tryKey(edit, Containers.get(known.raw, key));
    this.compare();
    // Now that replaced lists have shown what left them and what came.
    this.pairCopies();
    this.compare();
  }

  private compare(): void {
    for (const [known, before, after, guard] of this.pending) {
      if (Array.isArray(after)) this.compareItems(known, before as unknown[], after, guard);
      else this.compareKeys(known, before, after, guard);
    }
    this.pending.length = 0;
  }

  /**
   * `done = todo; todo = []` moves the items. If the array took its identity along, the list that it replaces would end,
   * and with it what other tabs put there. So a stand-in keeps that identity at the old place.
   */
  private releaseHanded(): void {
    const { batch, mirror } = this;
    const edits = [...batch.keys].flatMap(([{ raw }, keys]) =>
      [...keys].flatMap(([key, edit]) => (Array.isArray(edit.before) ? { raw, key, edit } : [])),
    );
    for (const { raw, key, edit } of edits) {
      const after = toRaw(Containers.get(raw, key));
      const known = Array.isArray(after) ? mirror.identities.of(after) : undefined;
      if (
        known?.loose !== false ||
        !this.hasLeft(edit.before) ||
        !mirror.holds(raw) ||
        !Edits.soleProxy(after, raw)
      )
        continue;
      const standIn = (after as unknown[]).slice();
      this.passing(known);
      mirror.identities.pass(known, standIn);
      this.standIns.add(standIn);
      batch.displaced.add(standIn);
      const source = edits.find((other) => toRaw(other.edit.before) === after);
      if (source) source.edit.before = standIn;
      else mirror.departed.stray(after as object);
    }
  }

  /** `done.push({ ...todo.pop(), status })` moves an item too. */
  private pairCopies(): void {
    const { batch, mirror } = this;
    const originals = new Map<unknown, Removal>();
    const travelled = new Set(batch.insertions.size > 1 ? Array.from(batch.passing, idOf) : []);
    for (const removal of batch.insertions.size > 1 || batch.undoes ? batch.removals.values() : [])
      if (idOf(removal.item) !== undefined) originals.set(idOf(removal.item), removal);
    for (const [list, insertions] of originals.size ? batch.insertions : []) {
      for (const [at, slot] of insertions.size && !list.loose ? slotsOf(list).entries() : []) {
        const copy = toRaw((list.raw as unknown[])[at]);
        const removal =
          insertions.has(slot) && !mirror.identities.of(copy) ? originals.get(idOf(copy)) : undefined;
        // In one list, an id may just have been used again.
        if (
          !removal ||
          (removal.list === list && !batch.undoes && !travelled.has(idOf(copy))) ||
          this.isAssignedOverStored(copy)
        )
          continue;
        if (
          !Containers.isCopy(removal.item as object, copy as object) ||
          !this.pass(removal.item, copy, removal.guard)
        )
          continue;
        removal.item = copy;
        batch.displaced.add(copy as object);
      }
    }
  }

  /** An item that was assigned over another is that one. It counts as moved, unless it is still in the same slot. */
  private passItems(): void {
    const { batch } = this;
    for (const [after, before] of batch.successors) {
      const removal = this.removalOf(before);
      if (!removal || !this.pass(before, after, removal.guard)) continue;
      removal.item = after;
      this.removals!.set(after, removal);
      batch.displaced.add(after as object);
    }
    for (const [list, insertions] of batch.successors.size ? batch.insertions : []) {
      for (const [slot, { replaces, hint }] of insertions) {
        const removal = replaces ? batch.removals.get(replaces) : undefined;
        if (!removal || !batch.successors.has(removal.item)) continue;
        const at = slotsOf(list)[hint] === slot ? hint : slotsOf(list).indexOf(slot);
        if (toRaw((list.raw as unknown[])[at]) !== removal.item) continue;
        slotsOf(list)[at] = replaces!;
        insertions.delete(slot);
        batch.removals.delete(replaces!);
      }
    }
  }

  private isAssignedOverStored(item: unknown): boolean {
    const { successors } = this.batch;
    return successors.has(item) && !!this.removalOf(successors.get(item));
  }

  private removalOf(item: unknown): Removal | undefined {
    this.removals ??= new Map([...this.batch.removals.values()].map((each) => [toRaw(each.item), each]));
    return this.removals.get(toRaw(item));
  }

  private mayPass(before: unknown, after: unknown): boolean {
    const { identities } = this.mirror;
    const shape = shapeOf(after);
    if (!shape || shape !== shapeOf(before) || identities.of(after)) return false;
    if (
      Object.getPrototypeOf(before) !== Object.getPrototypeOf(after) ||
      !Object.is(labelOf(before), labelOf(after))
    )
      return false;
    return isTracked(wrap(after)) && this.hasLeft(before);
  }

  /** Whether storage has a container that the network no longer holds. */
  private hasLeft(value: unknown): boolean {
    const { mirror } = this;
    return (
      mirror.identities.of(value)?.loose === false &&
      (this.standIns.has(value) || (isTracked(wrap(value)) && !mirror.holds(value as object)))
    );
  }

  private pass(before: unknown, after: unknown, guard: number): boolean {
    if (!this.mayPass(before, after)) return false;
    const known = this.mirror.identities.of(before)!;
    this.passing(known);
    this.mirror.identities.pass(known, toRaw(after as object));
    this.pending.push([known, toRaw(before as object), known.raw, guard]);
    return true;
  }

  private tryKey(edit: KeyEdit, after: unknown): void {
    if (this.pass(edit.before, after, edit.guard)) edit.before = after;
  }

  private compareKeys(
    known: Known,
    before: object,
    after: object,
    guard: number,
    keys = Containers.keys,
  ): void {
    const [old, now] = [keys(before), keys(after)];
    const present = new Set(now);
    const stays = old.filter((key) => present.has(key));
    const reordered = stays.some((key, at) => !Object.is(key, now[at]));
    for (const key of new Set([...old, ...now])) {
      const [was, is] = [Containers.get(before, key), Containers.get(after, key)];
      const noted = this.batch.keys.get(known)?.has(key);
      if (!noted && !reordered && (Object.is(was, is) || (was instanceof Date && isEqual(was, is)))) continue;
      const edit = this.batch.key(known, key, was, guard);
      edit.misplaced ||= reordered;
      edit.first ??= is;
      edit.restored ??= this.batch.undoes;
      this.tryKey(edit, is);
      if (!noted && shapeOf(was)) this.batch.displaced.add(was as object);
    }
  }

  /** A deleted item that has come back, and been copied before it was stored, leaves its old slot to the copy. */
  private passReturns(old: unknown[], items: unknown[]): void {
    const { formerSlots, cut } = this.batch.writer;
    const slots = new Map<unknown, number>();
    for (const item of old) {
      const slot = formerSlots.get(toRaw(item) as object);
      if (slot && cut.has(slot) && idOf(item) !== undefined) slots.set(idOf(item), slot);
    }
    for (const item of slots.size ? items : [])
      if (slots.has(idOf(item))) formerSlots.set(toRaw(item) as object, slots.get(idOf(item))!);
  }

  private compareItems(list: Known, old: unknown[], items: unknown[], guard: number): void {
    const { batch } = this;
    const sources = matchItems(old, items, (before, after) => this.mayPass(before, after));
    const unsaved = batch.insertions.get(list);
    if (unsaved?.size) this.passReturns(old, items);
    sources.forEach((source, at) => {
      if (source < 0 || Object.is(old[source], items[at])) return;
      if (!this.pass(old[source], items[at], guard)) return void (sources[at] = -1);
      // It has been moved since the last entry, and it is the copy that has arrived.
      if (!unsaved?.has(slotsOf(list)[source]!)) return;
      const removal = this.removalOf(old[source]);
      if (removal) removal.item = items[at];
    });
    const successors = new Map(sources.flatMap((source, at) => (source < 0 ? [] : [[source, items[at]]])));
    const before = old.map((item, at) => (successors.has(at) ? successors.get(at) : item));
    for (const item of before) if (shapeOf(item)) batch.displaced.add(item as object);
    const stays = longestRun(sources);
    let [oldEnd, end] = [old.length, items.length];
    for (let at = items.length - 1; at >= -1; at--) {
      if (at >= 0 && !stays[at]) continue;
      const from = (sources[at] ?? -1) + 1;
      if (oldEnd > from || end > at + 1) {
        const gone = before.slice(from, oldEnd);
        // As many plain values in the place of others, as in a pair of coordinates, are assignments.
        const isAssignment = gone.length === end - at - 1 && old.length === items.length;
        const slots = isAssignment ? gone.map((_, step) => batch.standing(list, from + step)) : [];
        const [, insertions] = batch.splice(list, from, gone, end - at - 1, guard);
        slots.forEach((slot, step) => shapeOf(items[at + 1 + step]) || (insertions[step]!.replaces = slot));
      }
      [oldEnd, end] = [from - 1, at];
    }
    const names = (array: object): unknown[] =>
      Object.keys(array).filter((key) => String(+key >>> 0) !== key);
    if (Object.values(items).length > items.length || Object.values(old).length > old.length)
      this.compareKeys(list, old, items, guard, names);
  }
}
