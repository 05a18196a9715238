/** The definition of a statechart. What is active lives in the network, not here. */
import { Agent, type AgentFactory, type PortDefinitions } from '@annette/core';
import type { Run } from './run.ts';

/** The port on which a state holds its inner states. */
export const CHILDREN = 'children';

/** An event is an agent or a plain object, depending on how the chart was defined. */
export interface Callbacks {
  guard?(state: Agent, event: unknown, machine: Agent): boolean;
  action?(state: Agent, event: unknown, machine: Agent): void;
  mapValue?(state: Agent, event: unknown, machine: Agent): unknown;
}

export interface Transition extends Readonly<Callbacks> {
  readonly source: StateNode;
  /** Empty if it stays. */
  readonly targets: readonly StateNode[];
  /** Whether the source is left even though the targets are within it. Only standard charts ask. */
  readonly reenter: boolean;
  /** What sets it off, for diagrams. */
  readonly trigger: string;
}

export interface Delayed {
  readonly delay: (state: Agent, machine: Agent) => number;
  readonly transition: Transition;
}

export interface StateBehaviour {
  final?: boolean;
  tags?: readonly string[];
  value?(machine: Agent): unknown;
  entry?(state: Agent, machine: Agent, event: unknown): void;
  exit?(state: Agent, machine: Agent, event: unknown): void;
}

/** What a state does besides its actions: timers, invocations and history. */
export interface StateHooks {
  /** After the entry action. `isDefault` says that its initial state is entered next. */
  entered?(state: Agent, run: Run, isDefault: boolean): void;
  /** Before the states inside it are left. What it returns is called once their exit actions and its own have run. */
  leaving?(state: Agent, run: Run): (() => void) | void;
  /** Starts what the chart has gained since the state was entered, and returns whether there was any. */
  resume?(state: Agent, run: Run, occasion: Occasion): boolean;
  /** Completes a state that a merge or a changed chart has left complete, and returns whether it did. */
  merged?(state: Agent, run: Run): boolean;
  /** The states that a history state stands for. */
  recall?(machine: Agent): readonly StateNode[];
  /** The values that those states had, by name. */
  recallValues?(machine: Agent): [string, unknown][];
}

/** Why a machine is compared with its chart. */
export type Occasion = 'restore' | 'remote' | 'event';

export class StateNode {
  parent: StateNode | undefined = undefined;
  children: readonly StateNode[] = [];
  /** Whether it stands for the whole machine, and holds every other state. */
  isRoot = false;
  /** Whether it is only a target, which stands for what was last active in its parent. */
  isHistory = false;
  /** Its place among its parent's children. */
  index = 0;
  /** Unset if it is parallel or has no children. */
  initial: StateNode | undefined = undefined;
  options: StateBehaviour = {};
  hooks: StateHooks = {};
  readonly on = new Map<string, Transition[]>();
  /** By the start of the event's name, longest first. */
  readonly wildcards: [prefix: string, transitions: Transition[]][] = [];
  readonly after: Delayed[] = [];
  readonly always: Transition[] = [];
  readonly done: Transition[] = [];
  /** Whether it may hold timers or the like on the chart's `partsPort`. */
  hasParts = false;
  /** Whether the user's factory has a port of that name, which may be for other things than inner states. */
  hasOwnChildrenPort: boolean;
  /** Made on first use, and unset when the ports that it needs change. */
  create: AgentFactory | undefined = undefined;

  constructor(
    readonly name: string,
    /** The ports that it has in any case. */
    readonly ports: PortDefinitions,
  ) {
    this.hasOwnChildrenPort = CHILDREN in ports;
  }

  get isParallel(): boolean {
    return this.children.length > 0 && !this.initial;
  }

  /** Whether `other` is this state or lies inside it. */
  contains(other: StateNode | undefined): boolean {
    while (other && other !== this) other = other.parent;
    return !!other;
  }

  addWildcard(prefix: string, transitions: Transition[]): void {
    this.wildcards.push([prefix, transitions]);
    this.wildcards.sort(([a], [b]) => b.length - a.length);
  }

  /** The transitions that an event may take here, in the order of trying. */
  transitionsFor(type: string): readonly Transition[] | undefined {
    const exact = this.on.get(type);
    if (!this.wildcards.length) return exact;
    const matching = this.wildcards.filter(([prefix]) => `${type}.`.startsWith(prefix));
    return [...(exact ?? []), ...matching.flatMap(([, transitions]) => transitions)];
  }
}

/** What the names of the events that `*` or `key.*` takes start with, or nothing if this is no wildcard. */
export function wildcardPrefix(pattern: string): string | undefined {
  return /^([^*]+\.)?\*$/.test(pattern) ? pattern.slice(0, -1) : undefined;
}

/** Whether two targets lie in different regions. A history state stands for its parent. */
export function canBeTogether(...pair: [StateNode, StateNode]): boolean {
  const [one, other] = pair.map((node) => (node.isHistory ? node.parent : node));
  let shared = one;
  while (shared && !shared.contains(other)) shared = shared.parent;
  return !!shared?.isParallel && shared !== one && shared !== other;
}

export interface ChartOptions {
  readonly machinePort: string;
  readonly statePort: string;
  /** The port on which a state holds what ends with it. */
  readonly partsPort: string;
  /** Whether transitions follow XState where the builder's default differs. */
  readonly isStandard: boolean;
}

export class Chart {
  readonly nodes = new Map<string, StateNode>();
  /** Spares a chart without them the search after each transition. */
  hasAlways = false;
  /** Holds a built chart's transitions from every state. */
  anywhere: StateNode | undefined = undefined;

  constructor(readonly options: ChartOptions) {}

  make(node: StateNode, value: unknown, id: string | undefined): Agent {
    const { statePort, partsPort } = this.options;
    node.create ??= Agent.factory(node.name, {
      ports: {
        ...node.ports,
        [statePort]: node.ports[statePort] ?? 'aux',
        ...(node.children.length > 0 && { [CHILDREN]: 'hold' }),
        ...(node.hasParts && { [partsPort]: 'hold' }),
      },
    });
    return node.create(value, id === undefined ? undefined : { id });
  }
}
