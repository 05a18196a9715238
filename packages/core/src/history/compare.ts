import type { Entry } from '../journal/journal.ts';
import { AgentNode } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import { WireEdit } from '../net/edits.ts';
import type { Net } from '../net/net.ts';
import { diff } from '../values/diff.ts';
import { takeSnapshot } from '../values/snapshot.ts';
import { type Moment, route, type Timeline } from './timeline.ts';

/** Differences by dotted path, such as `value.user.name`. Arrays, Maps and Sets are compared whole. */
export type ValueChanges = Record<string, { before: unknown; after: unknown }>;

/** What differs between two snapshots. */
export interface SnapshotComparison {
  agentsAdded: Agent[];
  agentsRemoved: Agent[];
  agentsChanged: { id: string; name: string; changes: ValueChanges }[];
  connectionsAdded: Connection[];
  connectionsRemoved: Connection[];
}

function differences(from: unknown, to: unknown): ValueChanges {
  const changes: ValueChanges = {};
  for (const change of diff(from, to, (shape) => shape === 'object')) {
    changes[['value', ...change.path].map(String).join('.')] = {
      before: change.op === 'add' ? undefined : change.previous,
      after: change.op === 'remove' ? undefined : change.value,
    };
  }
  return changes;
}

/** Looks only at the agents and wires that the changes between the two moments touched. */
export function compare(net: Net, timeline: Timeline, from: Moment, to: Moment): SnapshotComparison {
  const { up, down } = route(from, to);
  const entries: Entry[] = [...up, ...down].flatMap((moment) => moment.entries);
  const agents = [...new Set(entries.flatMap((entry) => entry.targets))].filter(
    (target) => target instanceof AgentNode,
  );
  const wires = [...new Set(entries.flatMap(({ edit }) => (edit instanceof WireEdit ? edit.subject : [])))];
  const look = (): { values: Map<AgentNode, unknown>; standing: Set<Connection> } => ({
    values: new Map(
      agents.filter((agent) => agent.net === net).map((agent) => [agent, takeSnapshot(agent.raw)]),
    ),
    standing: new Set(wires.filter((wire) => wire.status)),
  });
  const before = timeline.visit(from, look);
  const after = timeline.visit(to, look);
  return {
    agentsAdded: agents.filter((agent) => !before.values.has(agent) && after.values.has(agent)),
    agentsRemoved: agents.filter((agent) => before.values.has(agent) && !after.values.has(agent)),
    agentsChanged: agents.flatMap((agent) => {
      if (!before.values.has(agent) || !after.values.has(agent)) return [];
      const changes = differences(before.values.get(agent), after.values.get(agent));
      return Object.keys(changes).length ? { id: agent._agentId, name: agent.name, changes } : [];
    }),
    connectionsAdded: wires.filter((wire) => !before.standing.has(wire) && after.standing.has(wire)),
    connectionsRemoved: wires.filter((wire) => before.standing.has(wire) && !after.standing.has(wire)),
  };
}
