/**
 * Replicas that run a program apart each move its cursor, and a merge keeps only one of their numbers. A list keeps all
 * that they added, so a run also lists its statements, and one that is there twice shows that the run has forked.
 */
import type { Cursor } from '../run/machine.ts';

/** A statement, and the lines that it printed. A run's first entry has what it began with, and a random mark. */
export type Entry = readonly [statement: number, lines: readonly string[], mark?: number];

export interface RecordedCursor extends Cursor {
  /** A run that was saved with none begins it at its next statement. */
  ran?: Entry[];
}

export interface Fork {
  /** Whether every branch came to the end of the program. */
  readonly finished: boolean;
  /** Whether all began alike and printed alike. */
  readonly agrees: boolean;
  /** The lines of each statement, once. */
  readonly output: string[];
}

const BEGINNING = -1;

/** The mark is a small integer, since a replica would take a larger one for a generated id, and drop it. */
export const firstEntry = (beginning: string): Entry => [
  BEGINNING,
  [beginning],
  Math.floor(Math.random() * 2 ** 26),
];

export const marksOf = ({ ran = [] }: RecordedCursor): string =>
  ran.flatMap(([, , mark]) => mark ?? []).join();

export const isForked = ({ ran, next }: RecordedCursor): boolean =>
  !!ran?.length && ran.length > next - ran[0]![0];

/** `end` is the number of statements. */
export function forkOf(cursor: RecordedCursor, end: number): Fork | undefined {
  if (!isForked(cursor)) return undefined;
  const runs = new Map<number, (readonly string[])[]>();
  let listed = 0;
  for (const [statement, lines] of cursor.ran!) {
    runs.set(statement, [...(runs.get(statement) ?? []), lines]);
    if (statement !== BEGINNING) listed += lines.length;
  }
  const output = cursor.output.slice(0, Math.max(0, cursor.output.length - listed));
  for (let statement = 0; statement < end; statement++)
    for (const line of runs.get(statement)?.[0] ?? []) output.push(line);
  const all = [...runs.values()];
  return {
    finished: cursor.next > end && all.every(({ length }) => length <= (runs.get(end)?.length ?? 0)),
    agrees: all.every((each) => new Set(each.map((lines) => lines.join('\n'))).size === 1),
    output,
  };
}

/** Takes out the mark of a run that has only been placed. A merge has made one of its other entries and their equals. */
export function withdraw({ ran = [] }: RecordedCursor, mark: string): void {
  const index = ran.findIndex((entry) => `${entry[2]}` === mark);
  if (index >= 0) ran.splice(index, 1);
}
