import type { AgentEdit, WireEdit } from '../net/edits.ts';
import { EditKind, type Entry } from './journal.ts';
import type { ChangeInfo, ChangeSet, Patch } from './types.ts';

function invert(patch: Patch): Patch {
  const { target, path } = patch;
  if (patch.op === 'add') return { target, path, op: 'remove', previous: patch.value };
  if (patch.op === 'remove') return { target, path, op: 'add', value: patch.previous };
  if (patch.op === 'replace') return { ...patch, value: patch.previous, previous: patch.value };
  return { ...patch, removed: patch.inserted, inserted: patch.removed };
}

/** The subjects of one kind of edit, by their net fate: added, removed, changed. */
function netEffect<E extends AgentEdit | WireEdit>(entries: Entry[], kind: EditKind): E['subject'][][] {
  const spans = new Map<E['subject'], [unknown, unknown]>();
  for (const entry of entries) {
    if (entry.edit?.kind !== kind) continue;
    const { subject, before, after } = entry.edit as E;
    spans.set(subject, [(spans.get(subject) ?? [before])[0], after]);
  }
  const fates: E['subject'][][] = [[], [], []];
  for (const [subject, [before, after]] of spans) {
    if (before !== after) fates[before ? (after ? 2 : 1) : 0]!.push(subject);
  }
  return fates;
}

export function toChangeSet(entries: Entry[], change: ChangeInfo): ChangeSet {
  const agents = netEffect<AgentEdit>(entries, EditKind.Agent);
  const wires = netEffect<WireEdit>(entries, EditKind.Wire);
  const patches = entries.flatMap((entry) => entry.patches ?? []);
  return {
    // Spelled out: in V8, a spread followed by this many fields costs several times the rest of a write.
    id: change.id,
    name: change.name,
    origin: change.origin,
    cause: change.cause,
    timestamp: Date.now(),
    patches,
    inversePatches: patches.map(invert).reverse(),
    agentsAdded: agents[0]!,
    agentsRemoved: agents[1]!,
    connectionsAdded: wires[0]!,
    connectionsRemoved: wires[1]!,
    connectionsChanged: wires[2]!,
    interactions: entries.flatMap((entry) => entry.interaction ?? []),
  };
}
