import { fail } from '@annette/core/internal';
import { type Fields, OBJECT, setField, shapeOf } from '../shape.ts';
import type { VectorClock } from './vector-clock.ts';

/** What is known of two writes that conflict. */
export interface ConflictMetadata {
  localTimestamp: number;
  remoteTimestamp: number;
  localNodeId: string;
  remoteNodeId: string;
  path: readonly (string | number)[];
  localClock?: VectorClock;
  remoteClock?: VectorClock;
}

/** A named way to make one value of two. */
export interface ConflictStrategy<T = unknown> {
  readonly name: string;
  resolve(local: T, remote: T, metadata: ConflictMetadata): T;
}

function latest(local: unknown, remote: unknown, metadata: ConflictMetadata): unknown {
  const { localTimestamp, remoteTimestamp, localNodeId, remoteNodeId } = metadata;
  // A tie goes to the greater node id, so that both sides choose the same write.
  const mine =
    localTimestamp === remoteTimestamp ? localNodeId > remoteNodeId : localTimestamp > remoteTimestamp;
  return mine ? local : remote;
}

/** Merges plain objects at any depth. Where the two hold anything else, `pick` decides. */
export function mergeDeep(
  left: unknown,
  right: unknown,
  pick: (left: unknown, right: unknown) => unknown,
): unknown {
  const merged = new Map<unknown, Map<unknown, Fields>>();
  const pending: [Fields, Fields][] = [];
  const merge = (a: unknown, b: unknown): unknown => {
    if (shapeOf(a) !== OBJECT || shapeOf(b) !== OBJECT) return pick(a, b);
    const withA = merged.get(a) ?? new Map<unknown, Fields>();
    if (!withA.has(b)) {
      merged.set(a, withA.set(b, { ...(a as Fields) }));
      pending.push([withA.get(b)!, b as Fields]);
    }
    return withA.get(b);
  };
  const result = merge(left, right);
  for (let next; (next = pending.pop());) {
    const [into, from] = next;
    for (const key of Object.keys(from))
      setField(into, key, Object.hasOwn(into, key) ? merge(into[key], from[key]) : from[key]);
  }
  return result;
}

function custom<T = unknown>(name: string, resolve: ConflictStrategy<T>['resolve']): ConflictStrategy<T> {
  return typeof name === 'string' && name && typeof resolve === 'function'
    ? { name, resolve }
    : fail('invalid-argument', 'A strategy needs a name and a function.');
}

type BuiltIn =
  'lastWriteWins' | 'highestValue' | 'keepLocal' | 'keepRemote' | 'causalityBased' | 'mergeObjects';

/** The built-in strategies, and `custom` (or `customStrategy`) to make your own. */
export const conflictStrategies: Readonly<
  Record<BuiltIn, ConflictStrategy> & Record<'custom' | 'customStrategy', typeof custom>
> = {
  lastWriteWins: { name: 'lastWriteWins', resolve: latest },
  highestValue: {
    name: 'highestValue',
    resolve(local, remote, metadata) {
      const [a, b] = [local, remote] as [number, number];
      return a > b ? a : b > a ? b : latest(a, b, metadata);
    },
  },
  keepLocal: { name: 'keepLocal', resolve: (local) => local },
  keepRemote: { name: 'keepRemote', resolve: (_, remote) => remote },
  causalityBased: {
    name: 'causalityBased',
    resolve(local, remote, metadata) {
      const { localClock, remoteClock } = metadata;
      if (localClock && remoteClock?.isBefore(localClock)) return local;
      return remoteClock && localClock?.isBefore(remoteClock) ? remote : latest(local, remote, metadata);
    },
  },
  mergeObjects: {
    name: 'mergeObjects',
    resolve: (local, remote, metadata) => mergeDeep(local, remote, (a, b) => latest(a, b, metadata)),
  },
  custom,
  customStrategy: custom,
};
