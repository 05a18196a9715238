import { VectorClock } from './vector-clock.ts';

/** A value with the clock at which it was written. */
export class VersionedData<T> {
  constructor(
    public value: T,
    public vectorClock: VectorClock = new VectorClock(),
  ) {}

  /** The version that follows this one when `nodeId` writes `value`. */
  update(value: T, nodeId: string): VersionedData<T> {
    return new VersionedData(value, this.vectorClock.clone().increment(nodeId));
  }

  /** The version that follows both. It has the newer value, or else what `resolve` makes of the two. */
  merge(other: VersionedData<T>, resolve: (local: T, remote: T) => T): VersionedData<T> {
    const [mine, theirs] = [this.vectorClock, other.vectorClock];
    const newer = mine.isBefore(theirs) ? other : this;
    const value = mine.isConcurrentWith(theirs) ? resolve(this.value, other.value) : newer.value;
    return new VersionedData(value, mine.clone().merge(theirs));
  }
}
