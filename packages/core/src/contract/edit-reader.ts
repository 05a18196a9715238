/** The journal as live objects, for replication. Unlike patches it needs no paths and no snapshots. */
import { AtomEdit } from '../atoms/cell.ts';
import { storeOf } from '../contexts/ctx.ts';
import type { Merger } from '../history/merge.ts';
import { type Annotator, annotators, recordNote } from '../history/notes.ts';
import { undoings } from '../history/step.ts';
import { afterRecording } from '../journal/delivery.ts';
import type { ChangeInfo } from '../journal/types.ts';
import { AgentNode } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import { AgentEdit, WireEdit } from '../net/edits.ts';
import { stems } from '../net/firing.ts';
import type { NetworkLike } from '../net/network.ts';
import { netOf } from '../net/structure.ts';
import { SpliceEdit, WriteEdit } from '../values/write.ts';
import { hasMadeId } from './stand-in.ts';

/** A write to a key, an agent's value or an atom. `note` is the reader's own, and comes back on undo. */
export interface ValueEdit {
  readonly before: unknown;
  readonly after: unknown;
  note?: unknown;
}

/** Where a write went. The holder of an agent's whole value is the agent. */
export type EditSite =
  { readonly holder: object; readonly key: unknown } | { readonly atom: string | undefined };

/** All but `settle` must not write. Containers are raw. */
export interface EditReader {
  /** Called before each edit, with the stem of the wire whose firing made it, if that had one. */
  begin(stem: string | undefined): void;
  /** Called next, for an edit that takes an earlier one back. */
  undoing(edit: Partial<ValueEdit>): void;
  write(holder: object, key: unknown, edit: ValueEdit, change: ChangeInfo): void;
  splice(array: unknown[], index: number, removed: number, inserted: unknown[], change: ChangeInfo): void;
  /** Only for named atoms. */
  atom(name: string, initial: unknown, edit: ValueEdit, change: ChangeInfo): void;
  agent(agent: Agent, change: ChangeInfo): void;
  wire(connection: Connection, change: ChangeInfo): void;
  /** Called after each commit, before its listeners. */
  settle(): void;
  /** How undo merges at a site. */
  mergerAt(site: EditSite): Merger | undefined;
  invert: Annotator['invert'];
}

/** Passes every edit of a network to `reader`. Returns a function that stops it. */
export function readEdits(target: NetworkLike, reader: EditReader): () => void {
  const net = netOf(target);
  const settle = (): void => reader.settle();
  annotators.set(net, {
    mergerOf: (edit) =>
      reader.mergerAt(
        edit instanceof AtomEdit ? { atom: edit.cell.name } : { holder: edit.node.raw, key: edit.key },
      ),
    invert: reader.invert,
  });
  const stop = net.journal.record((run, change) => {
    for (const entry of run) {
      const { edit } = entry;
      if (!edit) continue;
      reader.begin(stems.get(entry));
      if (undoings.has(edit)) reader.undoing(edit as Partial<ValueEdit>);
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
    annotators.delete(net);
    stop();
  };
}

/** Journals a change to an agent, or to the atom of that name, that its value does not show. */
export function addNote(target: NetworkLike, subject: Agent | string, note: unknown): void {
  const shown = typeof subject === 'string' ? storeOf(target).cellNamed(subject).atom : subject;
  recordNote(netOf(target).journal, note, [shown]);
}

/** Whether anything may take this network's edits back. */
export function areKept(target: NetworkLike): boolean {
  return !!netOf(target).journal.keep;
}

/**
 * Shows `check` the agents, or the named atom, that each edit of a local change or an undo alters, unless it declared them.
 * If it throws, the change is refused. Returns a function that stops it.
 */
export function guardEdits(target: NetworkLike, check: (subjects: (Agent | string)[]) => void): () => void {
  const { journal } = netOf(target);
  const added = new WeakMap<object, ChangeInfo>();
  journal.guard = ({ edit, change, targets }) => {
    if (edit instanceof AgentEdit && edit.after) {
      const agent = edit.subject;
      added.set(agent, change);
      // One with an id of its own may be a default that is declared late.
      return { check: () => change.origin === 'local' && agent.net && hasMadeId(agent) && check([agent]) };
    }
    if (!edit || targets.some((each) => added.get(each) === change)) return undefined;
    const name = edit instanceof AtomEdit ? edit.cell.name : undefined;
    const subjects = name === undefined ? targets.filter((each) => each instanceof AgentNode) : [name];
    return { check: () => (change.origin === 'local' || undoings.has(edit)) && check(subjects) };
  };
  return () => void (journal.guard = undefined);
}
