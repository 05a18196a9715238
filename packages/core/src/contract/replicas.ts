/** What replication needs of agents, wires and tracked values. */
import { transact } from '../journal/transaction.ts';
import { nodeOf } from '../values/node.ts';
import { wrap } from '../values/proxy.ts';
import { asAgent, asPort } from '../net/agent-node.ts';
import type { Agent } from '../net/agent.ts';
import { Connection } from '../net/connection.ts';
import { layOut } from '../net/layout.ts';
import { live, netOf } from '../net/structure.ts';
import type { NetworkLike } from '../net/network.ts';
import type { BoundPort, PortDefinitions } from '../net/port.ts';
import { State, type Wire } from '../net/wire.ts';
import { classify, connect } from '../net/wiring.ts';

/** Attaches a wire that another replica made. It is spent wherever it would wait, and so never fires here. */
export function connectForeign(
  target: NetworkLike,
  source: BoundPort,
  destination: BoundPort,
  structural: boolean,
  name?: string,
): Connection {
  const net = live(netOf(target));
  const wire = Connection(asPort(source), asPort(destination), name) as Wire;
  wire.foreign = true;
  const status = structural && classify(net, wire) === State.Structural ? State.Structural : State.Spent;
  return transact(() => connect(net, wire, status), 'connect');
}

/** What the firing of a wire will name its work after, if anything. */
export function stemOf(connection: Connection): string | undefined {
  return (connection as Wire).stem;
}

/** For a wire that other runs may fire too. Each must give it the same stem, and no other wire that one. */
export function setStem(connection: Connection, stem: string | undefined): void {
  (connection as Wire).stem = stem;
}

/** The agent's id, if it was given one or has been asked for it. */
export function knownId(agent: Agent): string | undefined {
  return asAgent(agent).id;
}

/** No other agent of its network may have the id. */
export function renameAgent(agent: Agent, id: string): void {
  const node = asAgent(agent);
  node.net?.byId.delete(node._agentId);
  node.net?.byId.set(id, node);
  node.id = id;
}

/** Gives an agent that is in no network another name and other ports. */
export function recastAgent(agent: Agent, name: string, ports: PortDefinitions): void {
  const specs = layOut(name, ports);
  Object.assign(asAgent(agent), { name, specs, wires: new Array(specs.length), bound: undefined });
}

/** The proxy of a tracked container that sits nowhere but in `holder`. Writing to it shows in one place only. */
export function soleProxy(raw: unknown, holder: object | undefined): object | undefined {
  const node = nodeOf(raw);
  const edge = node?.edges;
  return node && (!edge || (!edge.next && edge.count === 1 && !node.backEdges && edge.parent.raw === holder))
    ? (wrap(raw) as object)
    : undefined;
}
