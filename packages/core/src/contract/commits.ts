/** The journal as live objects, for storage. Unlike patches it needs no paths and no snapshots. */
import { AtomEdit } from '../atoms/cell.ts';
import { afterRecording } from '../journal/delivery.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { Agent } from '../net/agent.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Connection } from '../net/connection.ts';
import { AgentEdit, WireEdit } from '../net/edits.ts';
import type { NetworkLike } from '../net/network.ts';
import { lastEntries } from '../net/reducer.ts';
import { netOf } from '../net/structure.ts';
import { nodeOf } from '../values/node.ts';
import { rootsOf } from '../values/places.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';

/** Containers are raw. The holder of an agent's whole value is the agent. */
export type LiveEdit = {
  readonly change: ChangeInfo;
  readonly targets: readonly object[];
  /** Whether an interaction ends with it. What follows is the user's own again, or another interaction. */
  endsRule?: true;
} & (
  | {
      readonly kind: 'write';
      readonly holder: object;
      readonly key: unknown;
      readonly before: unknown;
      readonly after: unknown;
    }
  | {
      readonly kind: 'splice';
      readonly holder: unknown[];
      readonly index: number;
      readonly removed: readonly unknown[];
      readonly inserted: readonly unknown[];
      /** Undo inserts under the mark that the items were removed under. */
      readonly marks: readonly [removed: object | undefined, inserted: object | undefined];
    }
  | { readonly kind: 'atom'; readonly name: string; readonly initial: unknown }
  | { readonly kind: 'agent'; readonly agent: Agent }
  | { readonly kind: 'wire' | 'fired'; readonly connection: Connection }
);

function describe({ edit, event, change, targets }: NetworkEntry): LiveEdit | undefined {
  if (edit instanceof WriteEdit) {
    const { node, key, before, after } = edit;
    return { kind: 'write', change, targets, holder: node.raw, key, before, after };
  }
  if (edit instanceof SpliceEdit) {
    const { node, index, removed, inserted } = edit;
    const marks = [edit.removedSlots, edit.insertedSlots] as const;
    return {
      kind: 'splice',
      change,
      targets,
      holder: node.raw as unknown[],
      index,
      removed,
      inserted,
      marks,
    };
  }
  if (edit instanceof AgentEdit) return { kind: 'agent', change, targets, agent: edit.subject };
  if (edit instanceof WireEdit) return { kind: 'wire', change, targets, connection: edit.subject };
  if (edit instanceof AtomEdit && edit.cell.name !== undefined)
    return { kind: 'atom', change, targets, name: edit.cell.name, initial: edit.cell.init };
  return event && { kind: 'fired', change, targets, connection: event.connection };
}

/**
 * Passes each commit's edits to `read`, which must not write, and then calls `settle` before the listeners. The state
 * is then as those edits left it. Returns a function that stops it.
 */
export function readCommits(
  target: NetworkLike,
  read: (edits: LiveEdit[]) => void,
  settle: () => void,
): () => void {
  const { journal } = netOf(target);
  let edits: LiveEdit[] = [];
  return journal.record((entries, change, last) => {
    for (const entry of entries as NetworkEntry[]) {
      const edit = describe(entry);
      if (edit) edits.push(edit);
      if (edits.length && lastEntries.has(entry)) edits.at(-1)!.endsRule = true;
    }
    if (!last) return;
    const all = edits;
    edits = [];
    read(all);
    afterRecording(settle, change);
  });
}

/** The agents whose values contain a tracked container. */
export function holdersOf(container: object): Agent[] {
  const node = nodeOf(container);
  return node ? rootsOf(node).map((root) => root.target as Agent) : [];
}
