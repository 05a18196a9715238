import type { Edit } from '../journal/journal.ts';
import { currentChange, onRollback } from '../journal/transaction.ts';
import type { Net } from '../net/net.ts';
import { coalesce } from './coalesce.ts';
import { revert, type Terms } from './revert.ts';

/** The edits that crossing a step has made. */
export const undoings = /* @__PURE__ */ new WeakSet<Edit>();

/** The edits of a long step are coalesced when there are this many, and again each time that they have doubled. */
const MANY = 32;

/**
 * Edits that are taken back together, and made again together. Undo, atom histories, time travel and optimistic updates
 * all keep these. A step may hold others, such as a group in a group, which can be withdrawn by themselves.
 */
export class Step {
  /** Whether crossing it makes its change again. */
  undone = false;
  /** The change that made it or last crossed it. */
  since = currentChange()?.id ?? 0;
  private tidied = MANY / 2;

  constructor(
    /** Oldest first. Reverting them leads to the other side. */
    public parts: (Edit | Step)[] = [],
  ) {}

  /** Its edits, with those of the steps that it holds. */
  get edits(): Edit[] {
    return this.parts.flatMap((part) => (part instanceof Step ? part.edits : part));
  }

  add(parts: readonly (Edit | Step)[]): void {
    // Before they join, since a replica has yet to leave its notes on the newest.
    if (this.parts.length >= 2 * this.tidied) this.tidy();
    for (const part of parts) this.parts.push(part);
  }

  /** Leaves one edit for each field that was written again and again. */
  tidy(): void {
    this.replace(coalesce(this.parts));
    this.tidied = Math.max(this.parts.length, MANY / 2);
  }

  /** A rollback puts the old ones back. */
  replace(parts: (Edit | Step)[]): void {
    const { parts: old, undone, since } = this;
    onRollback(() => Object.assign(this, { parts: old, undone, since }));
    this.parts = parts;
  }

  /** Undoes it or redoes it, in the open transaction. Returns whether that changed anything. */
  cross(net: Net, options: Partial<Terms> = {}): boolean {
    const terms: Terms = { stuck: new Set(), ...options, since: this.since };
    const inverse: (Edit | Step)[][] = [];
    let changed = false;
    let run: Edit[] = [];
    const flush = (): void => {
      const made = run.length ? revert(net, run.reverse(), terms) : [];
      for (const edit of made) undoings.add(edit);
      changed ||= made.length > 0;
      inverse.push(made);
      run = [];
    };
    for (const part of this.parts.toReversed()) {
      if (!(part instanceof Step)) run.push(part);
      else {
        flush();
        // Two histories may hold one step, and the other may have crossed it already.
        if (part.undone === this.undone && part.cross(net, terms)) changed = true;
        inverse.push([part]);
      }
    }
    flush();
    this.replace(inverse.flat());
    this.undone = !this.undone;
    this.since = currentChange()!.id;
    return changed;
  }
}
