import type { Edit, Entry } from '../journal/journal.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { Agent } from './agent.ts';
import type { ChangeSet, Interaction, Patch } from './change-types.ts';
import type { Connection } from './connection.ts';

/** An edit by which an agent or a wire comes, goes or changes state. A state of 0 is outside the network. */
export interface Arrival extends Edit {
  readonly list: 'agents' | 'connections';
  readonly subject: object;
  readonly before: number;
  readonly after: number;
}

/** A network's journal has no other events, and no other targets. */
export interface NetworkEntry extends Entry {
  readonly targets: readonly Patch['target'][];
  readonly patches: readonly Patch[] | undefined;
  readonly event: Interaction | undefined;
}

function invert(patch: Patch): Patch {
  const { target, path } = patch;
  if (patch.op === 'add') return { target, path, op: 'remove', previous: patch.value };
  if (patch.op === 'remove') return { target, path, op: 'add', value: patch.previous };
  if (patch.op === 'replace') return { ...patch, value: patch.previous, previous: patch.value };
  return { ...patch, removed: patch.inserted, inserted: patch.removed };
}

/** The subjects of one kind of edit, by their net fate: added, removed, changed. */
function netEffect<Subject>(entries: Entry[], list: Arrival['list']): Subject[][] {
  const spans = new Map<Subject, [number, number]>();
  for (const entry of entries) {
    const edit = entry.edit as (Arrival & { subject: Subject }) | undefined;
    if (edit?.list === list)
      spans.set(edit.subject, [spans.get(edit.subject)?.[0] ?? edit.before, edit.after]);
  }
  const fates: Subject[][] = [[], [], []];
  for (const [subject, [before, after]] of spans) {
    if (before !== after) fates[before ? (after ? 2 : 1) : 0]!.push(subject);
  }
  return fates;
}

export function toChangeSet(all: Entry[], change: ChangeInfo): ChangeSet {
  const entries = all as NetworkEntry[];
  const agents = netEffect<Agent>(entries, 'agents');
  const wires = netEffect<Connection>(entries, 'connections');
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
    interactions: entries.flatMap((entry) => entry.event ?? []),
  };
}
