/** Enters a write in the journal of each network that holds the container. */
import type { Edit, Journal } from '../journal/journal.ts';
import { frame, record } from '../journal/transaction.ts';
import type { Operation, PatchOf } from '../journal/types.ts';
import { stir } from '../signals/cells.ts';
import type { Root, ValueNode } from './node.ts';
import { outdate } from './outdate.ts';
import { pathsOf, rootsOf } from './places.ts';
import { takeSnapshot } from './snapshot.ts';

/** The key of a root's own node under which its value is stored. */
export const VALUE = 'raw';

/** See late-fill.ts. A journalled write ends the watch, since the container is then filled as it should be. */
export const watched: { images?: Map<ValueNode, object> | undefined } = {};

export interface ValueChange extends Edit {
  /** The keys to add to the container's path, and what happened there. Nothing if no snapshot would show it. */
  describe(): [tail: unknown[], operation: Operation] | undefined;
}

function snapshotOf({ target }: Root): unknown {
  return takeSnapshot(target[VALUE as never]);
}

function isHeard({ journal }: Root): boolean {
  return frame !== undefined && !!journal?.listeners.size;
}

/** One write on its way to the journals. Make it just before the container changes. */
export class Publication {
  /** The journals of the networks that hold the container, or that it has left. */
  readonly journals: readonly Journal[] | undefined;
  private readonly roots: Root[];
  private readonly paths: Map<Root, unknown[][]> | undefined = undefined;
  /** The whole values of the roots from which the paths could not be listed. */
  private previous: Map<Root, unknown> | undefined = undefined;

  constructor(node: ValueNode) {
    watched.images?.delete(node);
    const roots = (this.roots = rootsOf(node));
    const journals: Journal[] = [];
    for (const root of roots) {
      const { journal } = root;
      if (journal && !journals.includes(journal)) journals.push(journal);
      if (isHeard(root) && !(this.paths ??= pathsOf(node)).has(root))
        (this.previous ??= new Map()).set(root, snapshotOf(root));
    }
    this.journals = journals.length ? journals : node.homes;
    // Before the edit is logged, so that a rollback undoes it first and then rewinds what undoing stirs.
    stir(node.itemsCell);
    outdate(node);
  }

  send(edit: ValueChange): void {
    for (const root of this.roots) root.changed();
    for (const journal of this.journals ?? []) {
      if (!frame || !journal.active) continue;
      const roots = this.roots.filter((root) => root.journal === journal);
      const targets = roots.map((root) => root.target);
      record(journal, edit, targets, roots.some(isHeard) ? this.patches(edit, roots) : undefined);
      journal.keep?.(edit);
    }
  }

  private patches(edit: ValueChange, roots: Root[]): PatchOf<object>[] {
    const patches: PatchOf<object>[] = [];
    const [tail, operation] = edit.describe() ?? [];
    if (!tail || !operation) return patches;
    for (const root of roots) {
      const { target } = root;
      const paths = this.paths!.get(root);
      if (paths) for (const path of paths) patches.push({ target, path: path.concat(tail), ...operation });
      else
        patches.push({
          target,
          path: [],
          op: 'replace',
          value: snapshotOf(root),
          previous: this.previous!.get(root),
        });
    }
    return patches;
  }
}
