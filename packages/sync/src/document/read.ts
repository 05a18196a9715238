/** Works out the plain value at a place. */
import { AnnetteError } from '@annette/core';
import { ABSENT } from '@annette/core/internal';
import { LIST, OBJECT } from '../shape.ts';
import type { ConflictResolver } from '../updaters/conflict-resolver.ts';
import { VectorClock } from '../updaters/vector-clock.ts';
import { containerOf, putAt } from './containers.ts';
import { decode, encode, shapeOfJson } from './encoding.ts';
import { byTime, type Place } from './place.ts';
import { keyOf } from './segments.ts';

/** Added in one order everywhere, since the sum of fractions depends on it. */
export function total(place: Place, base: number): number {
  const { shares } = place;
  return shares?.size ? [...shares.keys()].sort().reduce((sum, key) => sum + shares.get(key)!, base) : base;
}

export class Reader {
  constructor(
    private readonly resolver: ConflictResolver,
    private readonly report: (error: AnnetteError) => void,
  ) {}

  read(place: Place): unknown {
    if (place.votes?.size) return this.elect(place);
    const { form, text } = place;
    if (typeof form === 'number') return total(place, form);
    if (typeof form === 'string') return text ? text.read(form) : form;
    const shape = shapeOfJson(form);
    if (!shape) return form === undefined ? ABSENT : decode(form);
    if (shape === LIST) return place.order().map((item) => orUndefined(this.read(item)));
    const container = containerOf(shape);
    if (shape === OBJECT)
      place.forFields((key, child, plain) => putAt(container, shape, key, child ? this.read(child) : plain));
    else
      for (const [segment, child] of place.children ?? [])
        if (segment[0] === shape) putAt(container, shape, keyOf(segment), this.read(child));
    return container;
  }

  /** Folds concurrent writes from the earliest to the latest, which every replica sees as the same order. */
  private elect(place: Place): unknown {
    const votes = [...place.votes!].sort(byTime).map(([, vote]) => vote);
    const path: string[] = [];
    for (let at = place; at.parent; at = at.parent)
      path.unshift(at.segment[0] === LIST ? '*' : String(keyOf(at.segment)));
    let value = decode(votes[0]!.value);
    votes.slice(1).forEach((later, index) => {
      const earlier = votes[index]!;
      const next = decode(later.value);
      const metadata = {
        path,
        localTimestamp: earlier.at,
        remoteTimestamp: later.at,
        localNodeId: earlier.by,
        remoteNodeId: later.by,
        localClock: new VectorClock().increment(earlier.by),
        remoteClock: new VectorClock().increment(later.by),
      };
      try {
        // A write outlasts a concurrent deletion, and no strategy has to know of absence.
        if (value === ABSENT) value = next;
        else if (next !== ABSENT)
          value = decode(encode(this.resolver.resolve(value, next, metadata, later.strategy)));
      } catch (cause) {
        const message = `Strategy "${later.strategy}" failed on ${place}, so the later write stands: ${(cause as Error)?.message}`;
        this.report(new AnnetteError('strategy-failed', message, { cause }));
        value = next;
      }
    });
    return value;
  }
}

/** A list has no holes. */
export function orUndefined(value: unknown): unknown {
  return value === ABSENT ? undefined : value;
}
