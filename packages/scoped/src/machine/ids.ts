/** Ids that every replica works out alike, so that doing the same thing twice makes one agent. */
import type { Agent, Network } from '@annette/core';
import { Capabilities, fail, StandIns } from '@annette/core/internal';

/** Gives the id of a new agent that will hang from `holder`. `key` tells agents of one name apart. */
export type Ids = (name: string, holder: Agent, key?: string) => string | undefined;

/** A short hash, since an id that is derived from an id must not grow with each timer. */
export function digest(text: string): string {
  let [low, high] = [0x811c9dc5, 0x9e3779b9];
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x01000193);
    high = Math.imul(high ^ (low >>> 13), 0x85ebca6b);
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`;
}

/** Replicas may go different ways from one seed, and two states must not then share a timer. So the holder counts. */
function derive(seed: string, mark: '-' | '@'): Ids {
  let made = 0;
  return (name, holder, key = '') => `${name}${mark}${digest(`${seed} ${holder._agentId} ${key}`)}-${++made}`;
}

/** For what a timer or an invocation brings about. */
export function idsFrom(seed: string): Ids {
  return derive(seed, '-');
}

/** For a machine's first states, which each launch makes again. They go by name, so a changed chart keeps them. */
export function startIds(machine: Agent): Ids {
  const used = new Set<string>();
  return (name, _, key) => {
    const id = `${name}@${key ? `${key}@` : ''}${machine._agentId}`;
    return used.size < used.add(id).size ? id : undefined;
  };
}

/** For a state that must give way to any rival, as a first state does. */
export function reserveIds(seed: string): Ids {
  return derive(seed, '@');
}

export function hasStartId({ name, _agentId }: Agent): boolean {
  return _agentId.startsWith(`${name}@`);
}

export function hasDerivedId({ name, _agentId }: Agent): boolean {
  return /^-\w+\.\w+-\d+$/.test(_agentId.slice(name.length));
}

/** For an agent that names its machine. An id that was made up differs in the next launch. */
export function lastingId(network: Network, machine: Agent, what: string): string {
  if (StandIns.hasMadeId(machine) && Capabilities.storages.all(network).length)
    fail(
      'invalid-machine',
      `${machine.name} is stored and has ${what}, so it needs an id. Give Agent() one.`,
    );
  return machine._agentId;
}

export function byId(a: Agent, b: Agent): number {
  return a._agentId < b._agentId ? -1 : 1;
}
