/** A move is two edits. Where others have left only one of them to take back, this puts the item in one place again. */
import type { Edit } from '../journal/journal.ts';
import { rootOf } from '../values/edges.ts';
import { Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { splice, SpliceEdit } from '../values/write.ts';
import { guardHandovers } from './handovers.ts';
import { hasLostItsList } from './provenance.ts';
import { gapOf } from './revert-items.ts';
import type { Terms } from './revert.ts';
import { guardTransfers } from './transfers.ts';
import { insideOf } from './wrappers.ts';

const splicesIn = (edits: readonly Edit[]): SpliceEdit[] =>
  edits.filter((edit) => edit instanceof SpliceEdit);

/** Make one before the edits are reverted. */
export class HalfMoves {
  private readonly deleted = new Set<ValueNode>();
  private readonly guards: ((() => void) | undefined)[];

  constructor(
    edits: readonly Edit[],
    private readonly terms: Terms,
  ) {
    this.guards = [
      terms.force ? undefined : guardTransfers(edits),
      terms.isAlone ? undefined : guardHandovers(edits),
    ];
  }

  /** Call it just before a splice is reverted. */
  note(edit: SpliceEdit): void {
    if (!this.terms.force && hasLostItsList(edit)) this.deleted.add(edit.node);
  }

  /** `made` gives the edits that the revert has made so far. */
  mend(made: () => Edit[]): void {
    for (const guard of this.guards) guard?.();
    if (this.terms.stuck.size) this.dropStuck(splicesIn(made()));
    if (this.deleted.size) this.rescue(splicesIn(made()));
  }

  /** Takes out of what has just come back the items that undo could not fetch, since others have moved or deleted them. */
  private dropStuck(splices: SpliceEdit[]): void {
    const moved = new Set(splices.flatMap(({ removed }) => removed));
    for (const top of splices.flatMap(({ inserted }) => inserted.flatMap((item) => nodeOf(item) ?? []))) {
      const isStale = (node?: ValueNode): boolean =>
        !!node &&
        this.terms.stuck.has(node.raw) &&
        (!!node.edges?.next || !(this.terms.stuckBefore?.has(node.raw) || moved.has(top.raw)));
      for (const list of insideOf(top)) {
        const items = list.kind === Kind.Array ? (list.raw as unknown[]) : [];
        for (let at = items.length; at--;) if (isStale(nodeOf(items[at]))) splice(list, at, 1, []);
      }
    }
  }

  /** A move back to a list that has been deleted would lose the item, so it is taken back in its turn. */
  private rescue(splices: SpliceEdit[]): void {
    const lost = new Map<unknown, ValueNode>();
    for (const { node, inserted } of splices)
      if (this.deleted.has(node) && !rootOf(node))
        for (const item of inserted) if (!nodeOf(item)?.edges) lost.set(item, node);
    for (const edit of lost.size ? splices.filter(({ node }) => rootOf(node)) : []) {
      let at = gapOf(edit);
      edit.removed.forEach((item, offset) => {
        const list = lost.get(item);
        const index = list ? (list.raw as unknown[]).indexOf(item) : -1;
        if (!list || index < 0) return;
        lost.delete(item);
        splice(list, index, 1, []);
        splice(edit.node, at++, 0, [item], [edit.removedSlots![offset]!]);
      });
    }
  }
}
