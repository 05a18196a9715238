import type { ChangeInfo, PatchOf } from './types.ts';

/** A primitive change. It refers to live objects, not paths, so taking it back restores them in place. */
export interface Edit {
  /** Exact only when every later edit has been undone. */
  undo(): void;
}

/** One line of a journal. */
export interface Entry {
  readonly journal: Journal;
  readonly change: ChangeInfo;
  /** Unset for an event, which changes nothing by itself. */
  readonly edit: Edit | undefined;
  /** What the edit shows in. None for a write to something that has left. */
  readonly targets: readonly object[];
  readonly patches: readonly PatchOf<object>[] | undefined;
  readonly event: object | undefined;
}

/** Reads entries at commit, before any listener. It must not write. A commit may hold several changes, one of them `last`. */
export type Recorder = (entries: Entry[], change: ChangeInfo, last: boolean) => void;

/** The readers of one network's changes. It stores nothing itself. */
export class Journal<Summary = unknown> {
  /** Whether anyone reads. If not, no entry is made. */
  active = false;
  /** Patches cost snapshots, so they are made only for these. */
  readonly listeners = new Set<{ hear(summary: Summary): void }>();
  readonly recorders = new Set<Recorder>();
  /** Set once edits may be taken back later. It sees each edit to a value as it is made. */
  keep: ((edit: Edit) => void) | undefined;
  /** Sees each entry as it is made. What it returns is checked before the commit, and may refuse that. */
  guard: ((entry: Entry) => { check(): void } | undefined) | undefined;

  /** `summarize` makes what the listeners get. */
  constructor(readonly summarize: (entries: Entry[], change: ChangeInfo) => Summary) {}

  /** Returns a function that removes the recorder. */
  record(recorder: Recorder): () => void {
    return this.add(this.recorders, recorder);
  }

  /** Returns a function that removes the listener. */
  listen(hear: (summary: Summary) => void): () => void {
    return this.add(this.listeners, { hear });
  }

  clear(): void {
    this.listeners.clear();
    this.recorders.clear();
    this.active = false;
  }

  private add<T>(readers: Set<T>, reader: T): () => void {
    readers.add(reader);
    this.active = true;
    return () => {
      readers.delete(reader);
      this.active = this.listeners.size + this.recorders.size > 0;
    };
  }
}
