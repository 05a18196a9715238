/** The agents of a saved network, which its values may hold. */
import { Agent, type AnyAgent, type PortType } from '@annette/core';
import { type AgentState, isPlainObject, type NetworkState, type WireState } from '@annette/core/internal';
import { damaged } from './codec/message.ts';
import { joinSteps } from './codec/path.ts';

export type Ports = Record<string, PortType>;

export function portsOf(agent: AnyAgent): Ports {
  return Object.fromEntries(Object.values(agent.ports).map((port) => [port.name, port.type]));
}

/** Gives each id one object, whether a value or the list of agents asks first. */
export class Members {
  private readonly agents = new Map<string, AnyAgent>();

  constructor(private readonly existing: (id: string, name: string, ports: Ports) => AnyAgent | undefined) {}

  readonly get = (id: string, name: string, ports: Ports): AnyAgent => {
    if (!this.agents.has(id))
      this.agents.set(
        id,
        this.existing(id, name, ports) ?? Agent<string, unknown>(name, undefined, ports, { id }),
      );
    return this.agents.get(id)!;
  };
}

/** Turns a path into saved state, `.agents[0].value.x`, into one that names the agent or the atom. */
export function describeIn({ agents, atoms }: NetworkState): (steps: string[]) => string {
  return ([list, index = '', , ...rest]) => {
    const at = Number(index.slice(1, -1));
    if (list === '.agents') return `value${joinSteps(rest)} of ${agents[at]!.name} "${agents[at]!.id}"`;
    return list === '.atoms'
      ? `value${joinSteps(rest)} of atom "${atoms[at]![0]}"`
      : 'a value in the undo history';
  };
}

export function isListOf<T>(list: unknown, test: (item: T) => boolean): list is T[] {
  // Unlike every, findIndex visits holes.
  return Array.isArray(list) && list.findIndex((item) => !test(item as T)) < 0;
}

const isName = (name: unknown): boolean => typeof name === 'string' && name !== '';
const isEnd = (end: unknown): boolean =>
  isListOf(end, (part) => typeof part === 'string') && end.length === 2;

export function checkState<T extends NetworkState>(value: unknown): T {
  const { agents, wires, atoms } = (isPlainObject(value) ? value : {}) as Partial<NetworkState>;
  if (
    !isListOf<AgentState>(
      agents,
      (agent) => isName(agent?.id) && isName(agent.name) && isPlainObject(agent.ports),
    )
  )
    damaged('its list of agents is wrong');
  if (new Set(agents.map((agent) => agent.id)).size < agents.length) damaged('two of its agents have one id');
  if (!isListOf<WireState>(wires, (wire) => isEnd(wire?.source) && isEnd(wire.destination)))
    damaged('its list of wires is wrong');
  if (!isListOf<unknown[]>(atoms, (atom) => Array.isArray(atom) && isName(atom[0])))
    damaged('its list of atoms is wrong');
  return value as T;
}
