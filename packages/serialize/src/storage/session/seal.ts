/** Turns a batch into the ops and the values of one entry. */
import {
  ABSENT,
  AtomValues,
  clone,
  Containers,
  isEqual,
  isTracked,
  toRaw,
  wrap,
} from '@annette/core/internal';
import { portsOf } from '../../members.ts';
import { differencesOf } from '../log/atom-patch.ts';
import type { Op, Pending, Terms } from '../log/entry.ts';
import { childrenOf, isContainer, type Known } from '../log/identities.ts';
import type { Batch, KeyEdit, Writer } from './batch.ts';
import { KeyTerms } from './key-terms.ts';
import { emitListOps, type OpSink } from './list-ops.ts';
import type { Mirror } from './mirror.ts';
import { Rehousing } from './rehousing.ts';
import { Succession } from './succession.ts';

/** Whether an initial value is small enough to go in each entry, for when another tab has just reset the atom. */
function isSlight(value: unknown, depth = 0): boolean {
  if (!isContainer(value))
    return value === null || ['boolean', 'number'].includes(typeof value) || value === '';
  const keys = Containers.keys(value);
  return (
    depth < 2 && keys.length <= 4 && keys.every((key) => isSlight(Containers.get(value, key), depth + 1))
  );
}

export class Seal implements OpSink {
  readonly ops: Op[] = [];
  readonly values: unknown[] = [];
  readonly plain: unknown[] = [];
  readonly atoms: Pending['atoms'] = new Map();
  /** The fields that are left out, and all that is inside them. */
  readonly hidden: Map<object, Set<unknown>>;
  readonly rehousing: Rehousing;
  readonly unstored = new Set<object>();
  /** Whether the network has an item twice that storage will have once. */
  readonly doubled: boolean;
  private guard = 0;

  constructor(
    private readonly mirror: Mirror,
    private readonly batch: Batch,
    writer: Writer,
    passing: (known: Known) => void,
    /** Whether a replica does the merging, and each tab stores what that has merged. */
    isReplicated: boolean,
  ) {
    this.hidden = mirror.hidden();
    this.rehousing = new Rehousing(batch, mirror, passing);
    for (const [op, value] of batch.declared)
      this.emit(0, [op[0], op[1], op[2], op[3], this.plain.push(value) - 1]);
    new Succession(mirror, batch, passing).run();
    this.loosen();
    this.agents();
    const terms = isReplicated ? undefined : new KeyTerms(batch, mirror.identities, this);
    for (const [known, edits] of batch.keys) this.keys(known, edits, terms);
    this.doubled = emitListOps(batch, writer, mirror.identities, this);
    this.wires();
    for (const [name, { guard, initial }] of batch.atoms) this.atom(name, initial, guard);
    this.emit(0);
  }

  emit(guard: number, op?: Op): void {
    if (guard !== this.guard) this.ops.push(['if', (this.guard = guard)]);
    if (op) this.ops.push(op);
  }

  value(value: unknown): number {
    return this.values.push(value) - 1;
  }

  private loosen(): void {
    const { mirror, unstored } = this;
    const gone = new Set([...this.batch.displaced].map(toRaw));
    for (const raw of gone) {
      if (mirror.holds(raw)) continue;
      const known = mirror.identities.of(raw);
      if (known && !known.loose && Array.isArray(raw)) this.rehousing.depart(known);
      if (known) mirror.departed.add(known);
      for (const child of childrenOf(raw)) if (isContainer(child)) gone.add(child);
    }
    for (const known of [...this.batch.keys.keys(), ...this.batch.insertions.keys()])
      if (known.loose) mirror.departed.edit(known.raw);
    for (const [holder, keys] of this.hidden)
      for (const key of keys)
        if (isContainer(Containers.get(holder, key))) unstored.add(Containers.get(holder, key) as object);
    for (const raw of unstored)
      for (const child of childrenOf(raw)) if (isContainer(child)) unstored.add(child);
  }

  private agents(): void {
    const { mirror, batch } = this;
    const order = [...batch.agents.values()].some(({ restored }) => restored) ? mirror.agents() : [];
    const places = new Map(order.map((agent, at) => [agent, at]));
    const ids = [...batch.agents.keys()];
    // From the last, so that the one that each goes before is there.
    if (order.length)
      ids.sort((a, b) => (places.get(mirror.agentOf(b)!) ?? 0) - (places.get(mirror.agentOf(a)!) ?? 0));
    for (const id of ids) {
      const agent = mirror.agentOf(id);
      const { guard } = batch.agents.get(id)!;
      const next = order[places.get(agent!)! + 1];
      if (!agent || !mirror.has(agent)) this.emit(guard, ['drop', id]);
      else
        this.emit(guard, [
          'add',
          id,
          agent.name,
          portsOf(agent),
          this.value(agent.peek()),
          next ? mirror.idOf(next) : null,
        ]);
    }
    for (const [id, { before, guard }] of batch.values) {
      const agent = mirror.agentOf(id);
      if (agent && !batch.agents.has(id) && this.differs(before, toRaw(agent.peek())))
        this.emit(guard, ['value', id, this.value(agent.peek())]);
    }
  }

  private differs(before: unknown, after: unknown): boolean {
    if (!Object.is(before, after)) return true;
    // It may have been changed in place, or have left the stored state meanwhile.
    return (
      typeof after === 'object' &&
      after !== null &&
      !(isTracked(wrap(after)) && this.mirror.identities.of(after)?.loose === false)
    );
  }

  private keys(known: Known, edits: Map<unknown, KeyEdit>, keyTerms: KeyTerms | undefined): void {
    const { id, raw } = known;
    const misplaced = new Set<unknown>();
    for (const [key, edit] of edits) {
      // What it is in may be withdrawn too, and another writer must find the way back to both.
      if (known.loose && !keyTerms?.withdrawn(raw, key, edit)) continue;
      const { before, guard, readded, misplaced: moves } = edit;
      const hiddenProperty =
        !(raw instanceof Map || raw instanceof Set) &&
        !Object.prototype.propertyIsEnumerable.call(raw, key as string);
      const after = hiddenProperty ? ABSENT : Containers.get(raw, key);
      if (this.hidden.get(raw)?.has(key) || (after === ABSENT && before === ABSENT)) continue;
      const terms = (): [] | [Terms] => keyTerms?.of(known, key, edit) ?? [];
      if (after === ABSENT || readded) this.emit(guard, ['delete', id, this.value(key), ...terms()]);
      if (after === ABSENT) continue;
      if (readded || this.differs(before, after))
        this.emit(guard, [
          before === ABSENT || readded ? 'set' : 'change',
          id,
          this.value(key),
          this.value(after),
          ...terms(),
        ]);
      if (moves) misplaced.add(key);
    }
    if (!misplaced.size) return;
    const keys = Containers.keys(toRaw(raw)).filter((key) => !this.hidden.get(raw)?.has(key));
    const pairs = keys.flatMap((key, at): [number, number][] =>
      misplaced.has(key) ? [[this.value(key), at + 1 < keys.length ? this.value(keys[at + 1]) : -1]] : [],
    );
    this.emit(0, ['place', id, pairs]);
  }

  private wires(): void {
    const { mirror, batch } = this;
    const order = [...batch.wires.values()].some(({ restored }) => restored)
      ? mirror.connections().map((each) => mirror.strandOf(each))
      : [];
    const places = new Map(order.map((strand, at) => [strand, at]));
    const strands = [...batch.wires.keys()];
    if (order.length) strands.sort((a, b) => (places.get(b) ?? 0) - (places.get(a) ?? 0));
    for (const strand of strands) {
      const { guard } = batch.wires.get(strand)!;
      const stands = strand.connection.state !== 'detached';
      if (stands)
        this.emit(guard, [
          'wire',
          strand.id,
          mirror.wireOf(strand.connection),
          order[places.get(strand)! + 1]?.id ?? null,
        ]);
      else if (strand.stored) this.emit(guard, ['unwire', strand.id]);
      strand.stored = stands;
    }
  }

  private atom(name: string, initial: unknown, guard: number): void {
    const { atoms, network } = this.mirror;
    const live = AtomValues.namedValue(network, name);
    const stored = atoms.has(name);
    if (live === ABSENT) {
      if (!stored) return;
      // Undoing an atom's first write resets it, which must not take what another tab has added.
      const merges = isContainer(initial) && isContainer(atoms.get(name));
      if (merges) this.patchAtom(name, initial, clone(initial), guard);
      atoms.delete(name);
      return this.emit(
        guard,
        merges ? ['reset', name, this.plain.push(clone(initial)) - 1] : ['reset', name],
      );
    }
    this.patchAtom(name, initial, clone(live), guard);
  }

  private patchAtom(name: string, initial: unknown, after: unknown, guard: number): void {
    const stored = this.mirror.atoms.has(name);
    const before = stored ? this.mirror.atoms.get(name) : clone(initial);
    const differences = differencesOf(before, after);
    if (stored && !differences.length) return;
    this.mirror.atoms.set(name, after);
    // The first write of a plain value counts even if it equals the initial one.
    this.atoms.set(name, [
      !stored && !isContainer(after) && isEqual(before, after) ? ABSENT : before,
      after,
      initial,
    ]);
    this.emit(guard, [
      'atom',
      name,
      this.plain.push(differences) - 1,
      !stored ? this.plain.push(before) - 1 : isSlight(initial) ? this.plain.push(clone(initial)) - 1 : null,
    ]);
  }
}
