import type { Journal } from '../journal/journal.ts';
import { RuleTable } from '../rules/table.ts';
import type { TrackedChange } from '../rules/tracked-action.ts';
import type { Source } from '../signals/node.ts';
import type { AgentNode } from './agent-node.ts';
import type { Agent } from './agent.ts';
import type { NetworkNode } from './network-node.ts';
import { Queue } from './queue.ts';
import type { Wire } from './wire.ts';

/** What a network does for every agent of one name, however it arrives. */
export interface AgentKind {
  /** Throws if the value is wrong, which rolls a local change back. */
  validate?: (agent: Agent) => void;
  /** Called when such an agent is added. */
  adopt?: (agent: Agent) => void;
  /** Called whenever such an agent comes or goes, by undo and rollback too. It must neither write nor throw. */
  watch?: (agent: Agent, present: boolean) => void;
  /** Such an agent exists only to be consumed, so it is removed if its interaction fails. */
  transient?: boolean;
}

/** The agents, wires and rules of a network. `Network` is the face that users see. */
export class Net {
  /** In no order, so that removal is a swap and no agent points at another. */
  readonly agents: AgentNode[] = [];
  /** Only the agents whose id has been made: nobody can ask for another. */
  readonly byId = new Map<string, AgentNode>();
  readonly queue = new Queue();
  readonly rules = new RuleTable();
  readonly journal: Journal;
  readonly tracked: TrackedChange[] = [];
  kinds: Map<string, AgentKind> | undefined = undefined;
  /** Gives agents and wires their order. */
  clock = 0;
  /** The wire that `step` may repeat. */
  lastFired: Wire | undefined = undefined;
  /** Whether an observer has ever read the structure. */
  observed = false;
  agentsCell: Source | undefined = undefined;
  wiresCell: Source | undefined = undefined;

  constructor(readonly network: NetworkNode) {
    this.journal = network.journal;
    // Whoever asked while the network could hold nothing must hear of the first agent or wire.
    this.observed = !!(this.agentsCell = this.wiresCell = network.emptyCell);
  }
}
