/** Works out the terms on which a write to a key is stored. */
import { Containers, isTracked, shapeOf, toRaw, wrap } from '@annette/core/internal';
import type { Terms } from '../log/entry.ts';
import { childrenOf, type Identities, isContainer, type Known, slotsOf } from '../log/identities.ts';
import { isVacant, noteWithdrawal } from '../log/withdrawals.ts';
import type { Batch, KeyEdit } from './batch.ts';

interface Sink {
  /** What must not be stored. */
  readonly unstored: ReadonlySet<object>;
  value(value: unknown): number;
}

/** An object with keys may be a record. */
function isCollection(value: unknown): value is object {
  return isContainer(value) && (shapeOf(value) !== 'object' || !Containers.keys(value).length);
}

export class KeyTerms {
  constructor(
    private readonly batch: Batch,
    private readonly identities: Identities,
    private readonly sink: Sink,
  ) {}

  of(holder: Known, key: unknown, edit: KeyEdit): [] | [Terms] {
    if (edit.readded || holder.raw instanceof Set) return [];
    const gone = this.withdrawn(holder.raw, key, edit);
    if (gone) {
      noteWithdrawal(this.identities, gone, holder.id, key);
      return [{ only: this.membersOf(gone) }];
    }
    const open = this.openIn(edit, toRaw(Containers.get(holder.raw, key)))
      .filter(([raw]) => !this.sink.unstored.has(raw))
      .map(([raw, size]): [number, number] => [this.sink.value(raw), size]);
    return open.length ? [{ open }] : [];
  }

  /** The collection that an undo has taken away from under a key, if it has. */
  withdrawn(holder: object, key: unknown, { before, restored }: KeyEdit): Known | undefined {
    const isGone = restored && isCollection(before) && isVacant(Containers.get(holder, key));
    return isGone ? this.identities.of(before) : undefined;
  }

  /** A member that has itself been withdrawn is left out, since it may have had to stay. */
  private membersOf(gone: Known): number[] {
    if (Array.isArray(gone.raw)) return slotsOf(gone).slice();
    const edited = [...(this.batch.keys.get(gone) ?? [])].filter(
      (each) => !this.withdrawn(gone.raw, ...each),
    );
    return [...Containers.keys(gone.raw), ...edited.map(([key]) => key)].map((key) => this.sink.value(key));
  }

  private openIn({ before, first, restored }: KeyEdit, after: unknown): [object, number][] {
    const { batch, identities } = this;
    if (!isVacant(before) || !isContainer(after) || !isTracked(wrap(after))) return [];
    if (!restored) return [...batch.beginnings.openIn(before, first, after, identities)];
    const open = new Set([after]);
    const wasWithdrawn = (value: unknown): value is object =>
      identities.withdrawn.has(identities.of(value)?.id ?? 0);
    if (!isCollection(after) && !wasWithdrawn(after)) return [];
    for (const raw of open)
      for (const child of Array.isArray(raw) ? [] : childrenOf(raw)) if (wasWithdrawn(child)) open.add(child);
    return Array.from(open, (raw) => [raw, Containers.keys(raw).length]);
  }
}
