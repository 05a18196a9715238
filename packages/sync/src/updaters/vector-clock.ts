import { fail } from '@annette/core/internal';

/** A count of events for each node. Comparing two tells whether one came before the other. */
export class VectorClock {
  private readonly counts = new Map<string, number>();

  /** Takes what `toJSON` returned. */
  constructor(counts: Readonly<Record<string, number>> = {}) {
    for (const [nodeId, count] of Object.entries(counts)) {
      if (!Number.isSafeInteger(count) || count < 0)
        fail(
          'invalid-argument',
          `A vector clock counts in whole numbers from 0, but "${nodeId}" has ${count}.`,
        );
      if (count) this.counts.set(nodeId, count);
    }
  }

  /** The count of a node, which is 0 until it has an event. */
  get(nodeId: string): number {
    return this.counts.get(nodeId) ?? 0;
  }

  /** Counts one event on a node. */
  increment(nodeId: string): this {
    this.counts.set(nodeId, this.get(nodeId) + 1);
    return this;
  }

  /** Takes in the events that `other` knows of. */
  merge(other: VectorClock): this {
    for (const [nodeId, count] of other.counts) if (count > this.get(nodeId)) this.counts.set(nodeId, count);
    return this;
  }

  clone(): VectorClock {
    return new VectorClock().merge(this);
  }

  /** Whether `other` knows all that this does, and more. */
  isBefore(other: VectorClock): boolean {
    return other.covers(this) && !this.covers(other);
  }

  isAfter(other: VectorClock): boolean {
    return other.isBefore(this);
  }

  /** Whether each knows of an event that the other does not. */
  isConcurrentWith(other: VectorClock): boolean {
    return !this.covers(other) && !other.covers(this);
  }

  equals(other: VectorClock): boolean {
    return this.covers(other) && other.covers(this);
  }

  toJSON(): Record<string, number> {
    return Object.fromEntries(this.counts);
  }

  private covers(other: VectorClock): boolean {
    return [...other.counts].every(([nodeId, count]) => count <= this.get(nodeId));
  }
}
