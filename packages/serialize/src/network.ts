import {
  type Agent,
  type AnyAgent,
  isAgent,
  Network,
  type NetworkLike,
  networkOf,
  type Rule,
} from '@annette/core';
import {
  AtomValues,
  fail,
  isEqual,
  type NetworkState,
  StandIns,
  States,
  toRaw,
} from '@annette/core/internal';
import { Decoder } from './codec/decoder.ts';
import { Encoder } from './codec/encoder.ts';
import { readMessage, writeMessage } from './codec/message.ts';
import type { DeserializeOptions, SerializeOptions } from './codec/options.ts';
import { checkState, describeIn, Members, type Ports, portsOf } from './members.ts';
import { checkKind, deserializeValue, serializeValue } from './value.ts';

/** Options of `deserializeNetwork`. */
export interface DeserializeNetworkOptions extends DeserializeOptions {
  /** Rules are code, and are not saved. These are added before any wire. */
  rules?: readonly Rule[];
  /** A network to restore, in place of a new one. An agent with the same id, name and ports stays the same object. */
  into?: NetworkLike;
}

/** Saves an agent's id, name, ports and value. */
export function serializeAgent(agent: Agent, options?: SerializeOptions): string {
  if (!isAgent(agent))
    fail('invalid-agent', 'serializeAgent needs an agent. Use serializeValue for other values.');
  return serializeValue(agent, options);
}

/** Makes an agent, in no network, from what `serializeAgent` wrote. `Value` is not checked. */
export function deserializeAgent<Value = unknown>(
  text: string | Uint8Array,
  options?: DeserializeOptions,
): AnyAgent<Value> {
  const agent = deserializeValue(text, options);
  return isAgent(agent)
    ? (agent as AnyAgent<Value>)
    : fail('wrong-kind', 'This data is not an agent. Read it with deserializeValue().');
}

/** Saves a network's agents, its wires in their order of waiting, and its named atoms. */
export function serializeNetwork(target: NetworkLike, options: SerializeOptions = {}): string {
  const network = networkOf(target);
  const state = {
    name: network.name,
    // Live values: a snapshot would part an object from the Map that has it as a key.
    agents: network
      .getAllAgents()
      .map((agent) => ({ id: agent._agentId, name: agent.name, ports: portsOf(agent), value: agent.value })),
    wires: network.getAllConnections().map(States.captureWire),
    atoms: [...AtomValues.namedValues(network)],
  };
  const memberId = (agent: AnyAgent): string | undefined =>
    network.getAgent(agent._agentId) === agent ? agent._agentId : undefined;
  const data = new Encoder(options, { memberId, describe: describeIn(state) }).run(state);
  return writeMessage({ kind: 'network' }, data, options);
}

/** Reads what `serializeNetwork` wrote, as one change with the origin `storage`. If it throws, nothing has changed. */
export function deserializeNetwork(
  text: string | Uint8Array,
  options: DeserializeNetworkOptions = {},
): Network {
  const message = readMessage(text, options);
  checkKind(message, 'network');
  const into = options.into && networkOf(options.into);
  const members = new Members((id: string, name: string, ports: Ports) => {
    const agent = into?.getAgent(id);
    return agent?.name === name && isEqual(portsOf(agent), ports) ? agent : undefined;
  });
  const state = checkState<NetworkState & { name: unknown }>(
    new Decoder(message.data, options, { member: members.get }).run(),
  );
  const network = into ?? Network(typeof state.name === 'string' ? state.name : 'network');
  const restore = (): void => {
    for (const rule of options.rules ?? []) network.addRule(rule);
    // Saved values already hold these very objects, so they are added here and not left to restoreNetwork.
    const agents = state.agents.map(({ id, name, ports, value }) => {
      const agent = members.get(id, name, ports);
      if (network.getAgent(id) !== agent) {
        network.removeAgent(id);
        agent.value = value;
        network.addAgent(agent);
        value = toRaw(agent.peek());
      }
      return { id, name, ports, value };
    });
    States.restoreNetwork(network, { ...state, agents });
    if (into) network.getAllAgents().forEach(StandIns.rewatch);
  };
  try {
    network.transaction(restore, { name: 'restore', origin: 'storage' });
  } catch (error) {
    if ((error as { code?: string })?.code !== 'port-occupied') throw error;
    fail(
      'missing-rule',
      `A saved port has a queue, but no rule for it. Pass the network's rules as { rules }.`,
      {
        cause: error,
      },
    );
  }
  return network;
}
