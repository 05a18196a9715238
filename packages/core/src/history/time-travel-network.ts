import { fail } from '../errors.ts';
import type { Agent } from '../net/agent.ts';
import type { Connection } from '../net/connection.ts';
import { WireEdit } from '../net/edits.ts';
import { NetworkNode } from '../net/network-node.ts';
import type { Network } from '../net/network.ts';
import { netOf } from '../net/structure.ts';
import { State } from '../net/wire.ts';
import type { Rule } from '../rules/rule.ts';
import { untrack } from '../signals/owner.ts';
import { compare, type SnapshotComparison } from './compare.ts';
import { type Moment, Timeline } from './timeline.ts';

/** A point in a network's history. It is a bookmark, and copies nothing. */
export interface NetworkSnapshot {
  readonly id: string;
  readonly description: string;
  readonly timestamp: number;
}

/** One event in the life of a wire. */
export interface ConnectionRecord {
  readonly type: 'connected' | 'fired' | 'disconnected';
  readonly connection: Connection;
  readonly timestamp: number;
  /** The name of the change that did it. */
  readonly changeName: string;
}

/** A network that remembers every change, and can return to any point in place. */
export interface TimeTravelNetwork extends Network {
  takeSnapshot(description?: string): NetworkSnapshot;
  /** In the order taken. A rollback discards none. */
  getSnapshots(): NetworkSnapshot[];
  /** Restores a snapshot, earlier or later. Rules stay as they are. */
  rollbackTo(id: string): void;
  compareSnapshots(fromId: string, toId: string): SnapshotComparison;
  /** Returns to just before the latest interaction, and says whether there was one. */
  stepBack(): boolean;
  /** Goes on to just after the next interaction that was taken back, and says whether there was one. No rule runs. */
  stepForward(): boolean;
  /** What happened to wires on the way to the present, oldest first; to those of one agent, if given. */
  getConnectionHistory(agent?: Agent): ConnectionRecord[];
  /** Frees all snapshots and remembered changes. */
  clearHistory(): void;
}

function isInteraction(moment: Moment): boolean {
  return moment.entries.some((entry) => entry.event);
}

function recordsOf({ entries, timestamp, change }: Moment): ConnectionRecord[] {
  return entries.flatMap(({ edit, event: interaction }): ConnectionRecord | [] => {
    const changeName = change!.name;
    if (interaction) return { type: 'fired', connection: interaction.connection, timestamp, changeName };
    if (!(edit instanceof WireEdit)) return [];
    const { subject: connection, before, after } = edit;
    if (before !== State.Detached && after !== State.Detached) return [];
    return { type: after ? 'connected' : 'disconnected', connection, timestamp, changeName };
  });
}

class TimeTravelNode extends NetworkNode implements TimeTravelNetwork {
  private readonly timeline = new Timeline(this);
  private readonly snapshots = new Map<string, [NetworkSnapshot, Moment]>();
  private taken = 0;

  takeSnapshot(description = ''): NetworkSnapshot {
    this.timeline.checkSettled();
    const snapshot = { id: `snapshot-${++this.taken}`, description, timestamp: Date.now() };
    this.snapshots.set(snapshot.id, [snapshot, this.now()]);
    return snapshot;
  }

  getSnapshots(): NetworkSnapshot[] {
    return [...this.snapshots.values()].map(([snapshot]) => snapshot);
  }

  rollbackTo(id: string): void {
    this.timeline.goTo(this.momentOf(id), 'rollbackTo');
  }

  compareSnapshots(fromId: string, toId: string): SnapshotComparison {
    return compare(netOf(this), this.timeline, this.momentOf(fromId), this.momentOf(toId));
  }

  stepBack(): boolean {
    let moment: Moment | undefined = this.now();
    while (moment && !isInteraction(moment)) moment = moment.parent;
    if (moment) this.timeline.goTo(moment.parent!, 'stepBack');
    return !!moment;
  }

  stepForward(): boolean {
    let moment = this.now().next;
    while (moment && !isInteraction(moment)) moment = moment.next;
    if (moment) this.timeline.goTo(moment, 'stepForward');
    return !!moment;
  }

  getConnectionHistory(agent?: Agent): ConnectionRecord[] {
    const moments: Moment[] = [];
    for (let moment = this.timeline.now; moment.parent; moment = moment.parent) moments.push(moment);
    const records = moments.reverse().flatMap(recordsOf);
    return records.filter(
      ({ connection }) => !agent || connection.source === agent || connection.destination === agent,
    );
  }

  clearHistory(): void {
    this.snapshots.clear();
    this.timeline.clear();
  }

  override dispose(): void {
    try {
      super.dispose();
    } finally {
      this.clearHistory();
    }
  }

  private now(): Moment {
    return untrack(() => this.timeline.now);
  }

  private momentOf(id: string): Moment {
    return (
      this.snapshots.get(id)?.[1] ??
      fail(
        'unknown-snapshot',
        `Network "${this.name}" has no snapshot "${id}". Use an id from getSnapshots().`,
      )
    );
  }
}

/** Makes a network with time travel. Its memory grows with each change, until `clearHistory()`. */
export function TimeTravelNetwork(
  name: string,
  agents: readonly Agent[] = [],
  rules: readonly Rule[] = [],
): TimeTravelNetwork {
  return new TimeTravelNode(name, agents, rules);
}
