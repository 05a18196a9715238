import type { ChangeInfo, ChangeSet, Interaction, Patch } from './types.ts';

export const enum EditKind {
  Write,
  Splice,
  Atom,
  Agent,
  Wire,
}

/** A primitive change. It refers to live objects, not paths, so taking it back restores them in place. */
export interface Edit {
  readonly kind: EditKind;
  /** Exact only when every later edit has been undone. */
  undo(): void;
}

/** One line of a journal. */
export interface Entry {
  readonly journal: Journal;
  readonly change: ChangeInfo;
  readonly edit: Edit | undefined;
  /** The agents or the atom that the edit shows in. None for a write to something that left the network. */
  readonly targets: readonly Patch['target'][];
  readonly patches: readonly Patch[] | undefined;
  readonly interaction: Interaction | undefined;
}

/** Reads entries at commit, before any listener. It must not write. */
export type Recorder = (entries: Entry[], change: ChangeInfo) => void;

/** The readers of one network's changes. It stores nothing itself. */
export class Journal {
  /** Whether anyone reads. If not, no entry is made. */
  active = false;
  /** Patches cost snapshots, so they are made only for these. */
  readonly listeners = new Set<(change: ChangeSet) => void>();
  readonly recorders = new Set<Recorder>();

  add<T>(readers: Set<T>, reader: T): () => void {
    readers.add(reader);
    this.active = true;
    return () => {
      readers.delete(reader);
      this.active = this.listeners.size + this.recorders.size > 0;
    };
  }

  clear(): void {
    this.listeners.clear();
    this.recorders.clear();
    this.active = false;
  }
}
