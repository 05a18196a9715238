/** Cells stand in the graph for state that is stored elsewhere. They are made on the first tracked read. */
import { mark, observer, settle, track } from './graph.ts';
import { Source } from './node.ts';
import { outsider } from './outsider.ts';

let ticks = 0;

/** Whether anything would depend on a read made now. */
export function isTracking(): boolean {
  return observer !== undefined || (outsider !== undefined && outsider.isListening());
}

/** Depends on a cell that says only that something changed, and returns it for the caller to keep. */
export function trackTicks(cell: Source | undefined): Source {
  track((cell ??= new Source<unknown>(0)));
  return cell;
}

/** Changes such a cell, and leaves the effects that this wakes in the queue. */
export function stir(cell: Source | undefined): void {
  if (cell !== undefined) mark(cell, ++ticks);
}

export function tick(cell: Source | undefined): void {
  if (cell === undefined) return;
  stir(cell);
  settle();
}
