/** The two primitive changes to a network's structure. They check nothing, and log if a transaction is open. */
import { frame, log, record } from '../journal/transaction.ts';
import { tick } from '../signals/cells.ts';
import { link, unlink } from '../values/links.ts';
import { VALUE } from '../values/publish.ts';
import { takeSnapshot } from '../values/snapshot.ts';
import type { AgentNode } from './agent-node.ts';
import type { Arrival } from './change-set.ts';
import type { Patch } from './change-types.ts';
import type { Net } from './net.ts';
import { plug, State, unplug, type Wire } from './wire.ts';

export class AgentEdit implements Arrival {
  readonly list = 'agents';

  /** `before` and `after` are the agent's place in the order of adding, and 0 for outside the network. */
  constructor(
    readonly net: Net,
    readonly subject: AgentNode,
    readonly before: number,
    readonly after: number,
  ) {}

  undo(): void {
    setAgent(this.net, this.subject, this.before);
  }
}

export class WireEdit implements Arrival {
  readonly list = 'connections';

  constructor(
    readonly net: Net,
    readonly subject: Wire,
    readonly before: State,
    readonly after: State,
    private readonly lastFired: Wire | undefined,
  ) {}

  undo(): void {
    setWire(this.net, this.subject, this.before);
    this.net.lastFired = this.lastFired;
  }
}

function publishAgent(edit: AgentEdit): void {
  const { journal } = edit.net;
  const target = edit.subject;
  log(edit);
  if (!journal.active) return;
  let patches: Patch[] | undefined;
  if (journal.listeners.size) {
    const value = takeSnapshot(target.raw);
    patches = [
      edit.after
        ? { target, path: [], op: 'add', value }
        : { target, path: [], op: 'remove', previous: value },
    ];
  }
  record(journal, edit, [target], patches);
}

/** Puts an agent in the network at the given place in the order, or, given 0, takes out one that has no wires. */
export function setAgent(net: Net, agent: AgentNode, order: number): void {
  const { agents } = net;
  const before = agent.order;
  agent.order = order;
  if (order !== 0) {
    agent.net = net;
    agent.index = agents.push(agent) - 1;
    if (agent.id !== undefined) net.byId.set(agent.id, agent);
    if (agent.released) {
      agent.released = false;
      if (agent.node) link(agent.node, VALUE, agent.raw);
    }
    if (agent.node?.rival) agent.node.retook(agent.node.rival);
  } else {
    const last = agents.pop()!;
    if (last !== agent) agents[(last.index = agent.index)] = last;
    if (agent.id !== undefined) net.byId.delete(agent.id);
    agent.net = undefined;
  }
  tick(net.agentsCell);
  if (net.kinds !== undefined) net.kinds.get(agent.name)?.watch?.(agent, order !== 0);
  if (frame !== undefined) publishAgent(new AgentEdit(net, agent, before, order));
  if (order !== 0) return;
  agent.released = true;
  const node = net.journal.active ? agent.root() : agent.node;
  if (node !== undefined) unlink(node, [agent.raw], (node.homes = [net.journal]));
}

/** Moves a wire to another state; from `Detached` that attaches it, and to `Detached` that removes it. */
export function setWire(net: Net, wire: Wire, status: State): void {
  const { source, destination, status: before } = wire;
  const { lastFired } = net;
  wire.status = status;
  if (before === State.Waiting) net.queue.delete(wire);
  else if (before === State.Detached) {
    plug(source, wire.sourceSlot, wire);
    plug(destination, wire.destinationSlot, wire);
    net.lastFired = undefined;
  }
  if (status === State.Waiting) net.queue.add(wire);
  else if (status === State.Detached) {
    unplug(source, wire.sourceSlot, wire);
    unplug(destination, wire.destinationSlot, wire);
    if (lastFired === wire) net.lastFired = undefined;
  }
  if (net.observed) {
    tick(net.wiresCell);
    tick(source.node?.keysCell);
    tick(destination.node?.keysCell);
  }
  if (frame === undefined) return;
  const edit = new WireEdit(net, wire, before, status, lastFired);
  log(edit);
  if (net.journal.active) record(net.journal, edit, [source, destination]);
}
