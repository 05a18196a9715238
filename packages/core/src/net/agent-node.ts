import { notOurs } from '../errors.ts';
import { isTracking } from '../signals/cells.ts';
import { adopt } from '../values/adopt.ts';
import { link } from '../values/links.ts';
import { assign, trackKey, wrapChild } from '../values/proxy.ts';
import { VALUE } from '../values/publish.ts';
import { AgentRoot } from './agent-root.ts';
import type { Agent, AnyAgent } from './agent.ts';
import { firing } from './firing.ts';
import type { PortSpec } from './layout.ts';
import type { Net } from './net.ts';
import type { BoundPort, PortType } from './port.ts';
import type { Bundle, Wire } from './wire.ts';

/** Random, so that agents made on different machines do not collide. */
let idPrefix: string | undefined;
let ids = 0;

/** What comes before the number, in an id that this process makes up. */
export function idStart(name: string): string {
  return `${name}-${(idPrefix ??= Math.random().toString(36).slice(2, 12))}-`;
}

export class PortNode implements BoundPort {
  readonly agentName: string;
  readonly name: string;
  readonly type: PortType;

  constructor(
    readonly agent: AgentNode,
    readonly slot: number,
  ) {
    const spec = agent.specs[slot]!;
    this.agentName = spec.agentName;
    this.name = spec.name;
    this.type = spec.type;
  }
}

/** Most agents of a pure net live for a few interactions, so ids, port objects and tracking are made on demand. */
export class AgentNode implements Agent {
  /** What is on each port. */
  readonly wires: (Wire | Bundle | undefined)[];
  raw: unknown = undefined;
  net: Net | undefined = undefined;
  /** Its index in the network's array. */
  index = 0;
  /** When it was added. */
  order = 0;
  /** Removed from a network, and so no longer linked to its value. */
  released = false;
  node: AgentRoot | undefined = undefined;
  id: string | undefined = undefined;
  /** The id that a firing gave it, if one did. */
  declare readonly madeId?: string;
  private bound: Record<string, PortNode> | undefined = undefined;

  constructor(
    readonly name: string,
    readonly specs: readonly PortSpec[],
    value: unknown,
  ) {
    this.wires = new Array(specs.length);
    if (firing.name) this.id = this.madeId = `${name}-${firing.name(name, value)}`;
    if (typeof value === 'object' && value !== null) link(this.root(), VALUE, (this.raw = adopt(value)));
    else this.raw = value;
  }

  get _agentId(): string {
    if (this.id === undefined) {
      this.id = idStart(this.name) + ++ids;
      this.net?.byId.set(this.id, this);
    }
    return this.id;
  }

  get value(): unknown {
    if (isTracking()) trackKey(this.root(), VALUE);
    return this.peek();
  }

  set value(value: unknown) {
    assign(this.root(), VALUE, value);
  }

  get ports(): Record<string, PortNode> {
    return (this.bound ??= Object.fromEntries(
      this.specs.map((spec, slot) => [spec.name, new PortNode(this, slot)]),
    ));
  }

  peek(): unknown {
    return this.node ? wrapChild(this.node, VALUE, this.raw) : this.raw;
  }

  toJSON(): object {
    return { id: this._agentId, name: this.name, value: this.value };
  }

  root(): AgentRoot {
    return (this.node ??= new AgentRoot(this));
  }

  /** Books a check of the value, if the network has one for agents of this name. */
  changed(): void {
    if (this.net?.kinds?.get(this.name)?.validate) this.root().changed();
  }
}

/** Whether `value` is an agent. */
export function isAgent(value: unknown): value is AnyAgent {
  return value instanceof AgentNode;
}

export function asAgent(agent: unknown): AgentNode {
  return agent instanceof AgentNode ? agent : notOurs('agent', 'Make one with Agent()');
}

export function asPort(port: unknown): PortNode {
  return port instanceof PortNode ? port : notOurs('port', 'Declare the missing port');
}
