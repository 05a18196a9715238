/** The agents that an actor's machine holds besides its states. docs/formats.md describes them. */
import { Agent, type Network, type PortDefinitions } from '@annette/core';
import { Wiring } from '@annette/core/internal';
import { type ChartOptions, CHILDREN } from '../machine/chart.ts';
import { byId } from '../machine/ids.ts';
import type { Claim } from '../machine/invocation.ts';
import type { Run } from '../machine/run.ts';
import type { AnyMachineEvent } from './config.ts';

/** Every agent of a machine hangs from its holder by this port, and a child machine from its invocation. */
export const UP = 'aux';
export const PARTS = 'parts';
export const LAYOUT: ChartOptions = {
  machinePort: CHILDREN,
  statePort: UP,
  partsPort: PARTS,
  isStandard: true,
};

export const TIMER = 'annette/timer';
export const INVOCATION = 'annette/invocation';
export const HISTORY = 'annette/history';
export const OUTPUT = 'annette/output';

interface Values {
  /** `to` is the id of an invocation, or null for the parent. Without it the event is for the machine itself. */
  [TIMER]: { deadline: number; event: AnyMachineEvent; id?: string; to?: string | null };
  /** A child machine's has only the `id`. */
  [INVOCATION]: { id: string } & Claim;
  /** What was active in `state` when it was last left. */
  [HISTORY]: { state: string; active: string[] };
  /** `of` tells the final states that gave it, since replicas may end in different ones. */
  [OUTPUT]: { output?: unknown; of?: string };
}

export type Part<Name extends keyof Values> = Agent<Name, Values[Name]>;
export type Timer = Part<typeof TIMER>;
export type Invoked = Part<typeof INVOCATION>;

/** A state's value: what it has started, and for a parallel one how it was last completed. */
export function notesOf({ value }: Agent): string[] {
  return Array.isArray(value) ? value : [];
}

export function addPart<Name extends keyof Values>(
  run: Run,
  holder: Agent,
  name: Name,
  value: Values[Name],
  key?: string,
): Part<Name> {
  const ports: PortDefinitions = name === INVOCATION ? { [UP]: 'aux', [CHILDREN]: 'aux' } : { [UP]: 'aux' };
  // A copy, since the value may be made of the context's own objects.
  const part = Agent(name, value, ports, { id: run.nextId(name, holder, key), copy: true });
  Wiring.connectByName(run.active.network, holder, PARTS, part, UP);
  return part;
}

export function partsOf<Name extends keyof Values>(
  network: Network,
  holder: Agent,
  name: Name,
): Part<Name>[] {
  return Wiring.peersAt(network, holder, PARTS).filter((part): part is Part<Name> => part.name === name);
}

/** Two replicas may each have made one, and all must read the same. */
export function firstOf<A extends Agent>(rivals: A[]): A | undefined {
  return rivals.sort(byId)[0];
}

export function holderOf(network: Network, agent: Agent): Agent | undefined {
  return Wiring.peersAt(network, agent, UP)[0];
}

export function childOf(network: Network, invocation: Agent): Agent | undefined {
  return Wiring.peersAt(network, invocation, CHILDREN)[0];
}
