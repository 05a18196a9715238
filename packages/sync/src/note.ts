import type { Splice } from './splice.ts';
import type { Trace } from './text/trace.ts';

/** What replication keeps on an edit in the journal. */
export interface Note {
  /** From an updater: the exact edit of a text, which spares comparing two strings. */
  hint?: Splice;
  /** From a text binding: how many characters follow the caret. */
  tail?: number | undefined;
  /** From an updater: the write is an addition. */
  counts?: true;
  /** What the edit did to shared texts. */
  traces?: Trace[];
}
