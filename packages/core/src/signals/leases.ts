/**
 * An unwatched computed gets no pushes, so after any write it must check all that it depends on. One that is checked
 * again and again takes a lease instead: its sources point at it, until one of them changes or the task ends.
 */
import { Flag, type Link, type Observer, type Source } from './node.ts';

/** A long task lets go after this many writes, since links that are no longer used may be piling up. */
const TERM = 4096;

const lent: Source[] = [];
/** The version at which this task first checked an unwatched computed. */
let since = 0;

/** Lets a computed that has just been checked skip its checks, if all of its sources will tell it of a change. */
export function lease(node: Observer, version: number): void {
  if (!since) void Promise.resolve().then(endLeases);
  // A task that reads only once would gain nothing.
  if ((since ||= version) === version || node.checkedAt !== version || node.flags & Flag.Dirty) return;
  if (version - since > TERM) return endLeases();
  for (let edge = node.firstDep; edge !== undefined; edge = edge.nextDep) {
    if (edge.prevSub !== undefined) continue;
    const { source } = edge;
    if (source.flags & (Flag.Check | Flag.Running)) return;
    if (!(source.flags & Flag.Lent)) lent.push(source);
    source.flags |= Flag.Lent;
    edge.nextSub = source.firstReader;
    source.firstReader = edge.prevSub = edge;
  }
  node.flags &= ~Flag.Check;
}

/** Ends the leases on a source, and on all that depends on it through them. */
export function expire(first: Source): void {
  const pending = [first];
  for (let source; (source = pending.pop());) {
    for (let edge: Link | undefined; (edge = source.firstReader);) {
      const reader = edge.observer;
      source.firstReader = edge.nextSub;
      edge.prevSub = edge.nextSub = undefined;
      const { flags } = reader;
      reader.flags = flags | Flag.Check;
      if (!(flags & Flag.Check)) pending.push(reader);
    }
  }
}

export function endLeases(): void {
  for (let source; (source = lent.at(-1)); lent.pop()) {
    expire(source);
    source.flags &= ~Flag.Lent;
  }
  since = 0;
}
