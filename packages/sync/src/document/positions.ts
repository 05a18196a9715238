/**
 * An item's place in a list is a value of its own, so a move is one write. It is made of triples: a rank, the
 * writer, and a count along that writer's run. Two runs added at one spot therefore never interleave.
 */
export type Position = readonly number[];

export function comparePositions(a: Position, b: Position): number {
  for (let at = 0; at < a.length && at < b.length; at++) if (a[at] !== b[at]) return a[at]! - b[at]!;
  return a.length - b.length;
}

export function isPosition(value: unknown): value is Position {
  return (
    Array.isArray(value) && value.length > 0 && value.length % 3 === 0 && value.every(Number.isSafeInteger)
  );
}

/** A position after `left` and before `right`. An empty `left` is the start, and no `right` the end. */
export function between(left: Position, right: Position | undefined, writer: number): Position {
  if (left.at(-2) === writer) {
    const next = [...left.slice(0, -1), left.at(-1)! + 1];
    if (!right || comparePositions(next, right) < 0) return next;
  }
  if (right?.at(-2) === writer) {
    const previous = [...right.slice(0, -1), right.at(-1)! - 1];
    if (comparePositions(left, previous) < 0) return previous;
  }
  let bounded = !!right;
  for (let at = 0; ; at += 3) {
    const low = left[at];
    const high = bounded ? right![at] : undefined;
    if (low === undefined) return [...left, high === undefined ? 0 : high - 1, writer, 0];
    if (high === undefined || high - low > 1) return [...left.slice(0, at), low + 1, writer, 0];
    bounded = low === high && left[at + 1] === right![at + 1] && left[at + 2] === right![at + 2];
  }
}
