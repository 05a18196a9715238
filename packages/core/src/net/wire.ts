import type { ChangeRef } from '../journal/types.ts';
import type { AgentNode, PortNode } from './agent-node.ts';
import type { Connection, ConnectionState } from './connection.ts';

export const enum State {
  Detached,
  Structural,
  Waiting,
  Spent,
}

export const STATE_NAMES: readonly ConnectionState[] = ['detached', 'structural', 'waiting', 'spent'];

export function portName(agent: AgentNode, slot: number): string {
  return `${agent.name}.${agent.specs[slot]!.name}`;
}

/** The ends of a wire that anyone has seen never change: a rewrite that moves it makes a new one. */
export class Wire implements Connection {
  status = State.Detached;
  /** When it was made, which is its place among the waiting wires and among the wires of a port. */
  order = 0;
  /** Its neighbours in the queue, while it waits. */
  previous: Wire | undefined = undefined;
  next: Wire | undefined = undefined;
  /** Its rules are running: it is spent already, but new wires queue behind it. */
  firing = false;
  madeBy: ChangeRef | undefined = undefined;
  /** Made on another replica, which alone may fire it. */
  declare foreign?: boolean;
  /** See firing.ts. */
  declare stem?: string | undefined;

  constructor(
    readonly source: AgentNode,
    readonly sourceSlot: number,
    readonly destination: AgentNode,
    readonly destinationSlot: number,
    /** The name that the user gave it. */
    readonly label?: string,
  ) {}

  get state(): ConnectionState {
    return STATE_NAMES[this.status]!;
  }

  get sourcePort(): PortNode {
    return this.source.ports[this.source.specs[this.sourceSlot]!.name]!;
  }

  get destinationPort(): PortNode {
    return this.destination.ports[this.destination.specs[this.destinationSlot]!.name]!;
  }

  get name(): string {
    const ends = [this.sourcePort, this.destinationPort];
    return this.label ?? ends.map((port) => `${port.agentName}.${port.name}(${port.type})`).join('-to-');
  }

  /** Whether the given port is this wire's source end. */
  startsAt(agent: AgentNode, slot: number): boolean {
    return this.source === agent && this.sourceSlot === slot;
  }
}

export function byOrder(a: { order: number }, b: { order: number }): number {
  return a.order - b.order;
}

/** The wires of a port that has had more than one at once. */
export class Bundle extends Set<Wire> {
  /** Lets the reducer tell this from a wire with one read. */
  readonly status = undefined;
  /** Unset when that wire leaves, and found again on demand. */
  newest: Wire | undefined = undefined;
}

/** The wires on a port, oldest first. */
export function wiresAt(agent: AgentNode, slot: number): Wire[] {
  const held = agent.wires[slot];
  return held instanceof Bundle ? [...held].sort(byOrder) : held ? [held] : [];
}

export function newestAt(agent: AgentNode, slot: number): Wire | undefined {
  const held = agent.wires[slot];
  return held instanceof Bundle ? (held.newest ??= wiresAt(agent, slot).pop()) : held;
}

export function plug(agent: AgentNode, slot: number, wire: Wire): void {
  const held = agent.wires[slot];
  if (held === undefined) agent.wires[slot] = wire;
  else {
    const bundle = held instanceof Bundle ? held : (agent.wires[slot] = new Bundle().add(held));
    if (bundle.newest && bundle.newest.order < wire.order) bundle.newest = wire;
    bundle.add(wire);
  }
}

export function unplug(agent: AgentNode, slot: number, wire: Wire): void {
  const held = agent.wires[slot];
  if (held !== wire) {
    const bundle = held as Bundle;
    bundle.delete(wire);
    if (bundle.newest === wire) bundle.newest = undefined;
    if (bundle.size) return;
  }
  agent.wires[slot] = undefined;
}
