import type { Splice } from './splice.ts';

/** What replication keeps on an edit in the journal. */
export interface Note {
  /** From an updater: the exact edit of a text, which spares comparing two strings. */
  hint?: Splice;
  /** From an updater: the write is an addition. */
  counts?: true;
  /** The edits to shared texts that the write amounted to. */
  splices?: Splice[];
  /** Shallow copies of the assigned containers, since remote edits will change those in place. */
  images?: Map<object, object>;
}
