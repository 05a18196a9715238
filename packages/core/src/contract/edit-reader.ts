/** The journal as live objects, for replication. Unlike patches it needs no paths and no snapshots. */
import { AtomEdit } from '../atoms/cell.ts';
import { reconcilers } from '../history/revert.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import { AgentEdit, WireEdit } from '../net/edits.ts';
import { netOf } from '../net/structure.ts';
import type { NetworkLike } from '../net/network.ts';
import { adopt } from '../values/adopt.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';
import { afterRecording } from '../journal/delivery.ts';
import { entries } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';

/** A write to a key, an agent's value or an atom. `note` is the reader's own, and comes back on undo. */
export interface ValueEdit {
  readonly before: unknown;
  readonly after: unknown;
  note?: unknown;
}

/** Where a write went. The holder of an agent's whole value is the agent. */
export type EditSite =
  | { readonly holder: object; readonly key: unknown; readonly atom?: undefined }
  | { readonly atom: string | undefined; readonly initial: unknown };

/** All but `settle` are called at commit, and must not write. Containers are raw. */
export interface EditReader {
  write(holder: object, key: unknown, edit: ValueEdit, change: ChangeInfo): void;
  splice(array: unknown[], index: number, removed: number, inserted: unknown[], change: ChangeInfo): void;
  /** Only for named atoms. */
  atom(name: string, initial: unknown, edit: ValueEdit, change: ChangeInfo): void;
  agent(agent: Agent, change: ChangeInfo): void;
  wire(connection: Connection, change: ChangeInfo): void;
  /** Called after each commit, before its listeners. */
  settle(): void;
  /** Takes a write back, by passing `write` the value that should be left. */
  revert(site: EditSite, edit: ValueEdit, current: unknown, write: (value: unknown) => void): void;
}

/** Passes every edit of a network to `reader`. Returns a function that stops it. */
export function readEdits(target: NetworkLike, reader: EditReader): () => void {
  const net = netOf(target);
  const settle = (): void => reader.settle();
  reconcilers.set(net, (edit, current, write) => {
    if (edit instanceof AtomEdit)
      reader.revert({ atom: edit.cell.name, initial: edit.cell.init }, edit, current, write);
    else
      reader.revert({ holder: edit.node.raw, key: edit.key }, edit, current, (value) => write(adopt(value)));
  });
  const stop = net.journal.record((run, change) => {
    for (const { edit } of run) {
      if (!edit) continue;
      if (edit instanceof WireEdit) reader.wire(edit.subject, change);
      else if (edit instanceof AgentEdit) reader.agent(edit.subject, change);
      else if (edit instanceof WriteEdit) {
        reader.write(edit.node.raw, edit.key, edit, change);
      } else if (edit instanceof SpliceEdit) {
        const { node, index, removed, inserted } = edit;
        reader.splice(node.raw as unknown[], index, removed.length, inserted, change);
      } else if (edit instanceof AtomEdit) {
        const { name, init } = edit.cell;
        if (name !== undefined) reader.atom(name, init, edit, change);
      }
    }
    afterRecording(settle, change);
  });
  return () => {
    reconcilers.delete(net);
    stop();
  };
}

/** Calls `write`, and leaves a note on the first edit that it journals. */
export function withNote(note: unknown, write: () => void): void {
  const at = entries.length;
  write();
  const edit = entries[at]?.edit;
  if (edit) (edit as unknown as ValueEdit).note = note;
}
