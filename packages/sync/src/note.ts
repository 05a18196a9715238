import type { Place } from './document/place.ts';
import type { Splice } from './splice.ts';
import type { Trace } from './text/trace.ts';

/** What an edit did to a counter, for a firing that other runs may have made too. */
export interface Share {
  readonly place: Place;
  readonly stem: string;
  readonly difference: number;
  /** Whether it took the firing back. */
  readonly cancels: boolean;
}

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
  shares?: Share[];
}
