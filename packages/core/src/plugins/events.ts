import { fail } from '../errors.ts';
import type { Agent } from '../net/agent.ts';
import type { ChangeSet, Interaction } from '../net/change-types.ts';
import type { Connection } from '../net/connection.ts';
import type { Rule } from '../rules/rule.ts';

/** The data of each type of event. */
export interface NetworkEventMap {
  'agent-added': { readonly agent: Agent };
  'agent-removed': { readonly agent: Agent };
  'connection-added': { readonly connection: Connection };
  'connection-removed': { readonly connection: Connection };
  'rule-added': { readonly rule: Rule };
  'rule-removed': { readonly rule: Rule };
  'rule-applied': Interaction;
}

/** The types of event. */
export type NetworkEventType = keyof NetworkEventMap;

/** Something that happened in a network, whether a caller or a rule did it. */
export interface NetworkEvent<T extends NetworkEventType = NetworkEventType> {
  readonly type: T;
  readonly data: NetworkEventMap[T];
}

/** Reads one type of event off a change set. Rules are code and not state, so their coming and going is in none. */
export function eventsOf(type: NetworkEventType): ((change: ChangeSet) => readonly unknown[]) | undefined {
  switch (type) {
    case 'agent-added':
      return (change) => change.agentsAdded.map((agent) => ({ agent }));
    case 'agent-removed':
      return (change) => change.agentsRemoved.map((agent) => ({ agent }));
    case 'connection-added':
      return (change) => change.connectionsAdded.map((connection) => ({ connection }));
    case 'connection-removed':
      return (change) => change.connectionsRemoved.map((connection) => ({ connection }));
    case 'rule-applied':
      return (change) => change.interactions;
    case 'rule-added':
    case 'rule-removed':
      return undefined;
  }
  return fail('invalid-argument', `There is no event "${String(type)}". See NetworkEventMap.`);
}
