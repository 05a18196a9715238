/** Cells stand in the graph for state that is stored elsewhere. They are made on the first tracked read. */
import { Source, track, write } from './graph.ts';

let ticks = 0;

/** Depends on a cell that says only that something changed, and returns it for the caller to keep. */
export function trackTicks(cell: Source | undefined): Source {
  track((cell ??= new Source<unknown>(0)));
  return cell;
}

export function tick(cell: Source | undefined): void {
  if (cell !== undefined) write(cell, ++ticks);
}
