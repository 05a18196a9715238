/** A replication layer knows more of an edit than the journal does, such as which characters it typed. */
import type { AtomEdit } from '../atoms/cell.ts';
import type { Edit, Journal } from '../journal/journal.ts';
import { entries, record } from '../journal/transaction.ts';
import type { Net } from '../net/net.ts';
import type { WriteEdit } from '../values/write.ts';
import type { Merger } from './merge.ts';
import { tidyings } from './tidy.ts';

/** An edit with what the replication layer keeps on it. */
export interface Noted extends Edit {
  note?: unknown;
}

/** A change that no value shows, such as making a text bold. */
export class NoteEdit implements Noted {
  constructor(
    readonly note: unknown,
    readonly targets: readonly object[],
  ) {}

  /** A note takes effect after the commit, so a rollback has nothing to do. */
  undo(): void {}
}

export interface Annotator {
  mergerOf(edit: WriteEdit | AtomEdit): Merger | undefined;
  /** The note, if any, for the edit that takes this one back. False if there is nothing left to take back. */
  readonly invert: (edit: { readonly note?: unknown; readonly after?: unknown }) => unknown;
}

/** Gives what a replica knows a deleted item by, as plain data. A stored step keeps that, and so brings the same item back. */
export const identities = /* @__PURE__ */ new WeakMap<object, () => unknown>();

export const annotators = /* @__PURE__ */ new WeakMap<Net, Annotator>();

/** Calls `write`, and leaves a note on the first edit that it journals, other than to tidy up. Returns whether there was one. */
export function withNote(note: unknown, write: () => void): boolean {
  const start = entries.length;
  write();
  const edit: Noted | undefined = entries.slice(start).find((entry) => !tidyings.has(entry))?.edit;
  if (edit) edit.note = note;
  return !!edit;
}

export function recordNote(journal: Journal, note: unknown, targets: readonly object[]): void {
  record(journal, new NoteEdit(note, targets), targets, []);
}
