/** An item that a guess changed may be copied and moved before the guess is refused. Its `id` finds the copies. */
import type { Edit } from '../journal/journal.ts';
import { getItem, keysOf } from '../values/container.ts';
import { idOf, isCopy } from '../values/match-items.ts';
import { isObject, Kind, nodeOf, type ValueNode } from '../values/node.ts';
import { WriteEdit, writeKey } from '../values/write.ts';
import { originalsIn } from './originals.ts';
import { type Journey, passagesOf } from './passages.ts';

interface Revision {
  /** The item as the guess left it, and then each copy. */
  readonly nodes: ValueNode[];
  readonly fields: Map<unknown, [before: unknown, guessed: unknown]>;
}

export class Revisions {
  private readonly byId = new Map<unknown, Revision>();

  constructor(edits: readonly Edit[], journeys: Map<ValueNode, Journey>) {
    for (const [copy, { original }] of originalsIn(journeys))
      for (const key of new Set([original, copy].flatMap(({ raw }) => keysOf(raw, Kind.Object))))
        this.note(copy, key, getItem(original.raw, Kind.Object, key), getItem(copy.raw, Kind.Object, key));
    for (const edit of edits)
      if (edit instanceof WriteEdit) this.note(edit.node, edit.key, edit.before, edit.after);
  }

  /** Call it with each commit. */
  follow(edits: readonly Edit[]): void {
    for (const { made = [] } of this.byId.size ? edits.flatMap((edit) => passagesOf.get(edit) ?? []) : []) {
      for (const item of made) {
        const { nodes } = this.byId.get(idOf(item)) ?? {};
        if (nodes && nodes[0]!.raw !== item && isCopy(nodes.at(-1)!.raw, item as object))
          nodes.push(nodeOf(item)!);
      }
    }
  }

  /** Once the guess has been taken back. Undo may yet return to any of the copies, so all are put right. */
  withdraw(): void {
    for (const { nodes, fields } of this.byId.values())
      for (const [key, [before, guessed]] of fields)
        for (const node of nodes)
          if ((node !== nodes[0] || !node.edges) && Object.is(getItem(node.raw, node.kind, key), guessed))
            writeKey(node, key, before);
  }

  private note(node: ValueNode, key: unknown, before: unknown, guessed: unknown): void {
    const id = idOf(node.raw);
    // One container in the place of another is merged with that, and not just exchanged.
    if (id === undefined || Object.is(before, guessed) || (isObject(before) && nodeOf(guessed))) return;
    const revision = this.byId.get(id) ?? this.byId.set(id, { nodes: [node], fields: new Map() }).get(id)!;
    if (revision.nodes[0] === node)
      revision.fields.set(key, [(revision.fields.get(key) ?? [before])[0], guessed]);
  }
}
