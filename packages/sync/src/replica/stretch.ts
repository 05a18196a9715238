import type { Place } from '../document/place.ts';
import type { Moves } from './moves.ts';
import type { Arrival, Pusher, Source } from './push.ts';

/** The stretch of a list that differs: its old items, its new values, and the old item that each value is. */
export interface Stretch {
  readonly raw: unknown[];
  readonly head: number;
  readonly olds: Place[];
  readonly values: unknown[];
  readonly matched: (Place | undefined)[];
  readonly placed: ReadonlySet<unknown> | undefined;
  readonly arrival: Arrival;
  readonly source: Source | undefined;
  /** The values that only their places match with items. Either may instead have moved to or from another list. */
  readonly guesses: number[];
}

/** The stretch that may have gained each value, and the one that may have lost it. */
function trafficIn(stretches: Stretch[]): Record<'arriving' | 'leaving', Map<unknown, Stretch>> {
  const [arriving, leaving] = [new Map<unknown, Stretch>(), new Map<unknown, Stretch>()];
  for (const stretch of stretches.length > 1 ? stretches : []) {
    const { olds, values, matched } = stretch;
    const unsure = new Set(stretch.guesses);
    const kept = new Set(matched.filter((_, at) => !unsure.has(at)));
    for (const [at, value] of values.entries())
      if (!matched[at] || unsure.has(at)) arriving.set(value, stretch);
    for (const item of olds) if (!kept.has(item)) leaving.set(item.shown, stretch);
  }
  return { arriving, leaving };
}

/** Takes a value for an edit of the item in its place, unless one of the two is part of a move. That may add stretches. */
export function settleGuesses(waiting: Map<Place, Stretch>, pusher: Pusher, moves: Moves): void {
  for (;;) {
    const stretches = [...waiting.values()];
    if (!stretches.some(({ guesses }) => guesses.length)) return;
    const { arriving, leaving } = trafficIn(stretches);
    for (const stretch of stretches) {
      const { values, matched, arrival, source } = stretch;
      for (const at of stretch.guesses.splice(0)) {
        const item = matched[at]!;
        if ([arriving.get(item.shown), leaving.get(values[at])].some((other) => other && other !== stretch)) {
          matched[at] = undefined;
          moves.leave(item);
        } else pusher.resume(source, () => pusher.push(item, values[at], arrival));
      }
    }
  }
}
