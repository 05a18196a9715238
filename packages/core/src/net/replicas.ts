/** What replication needs of agents, wires and tracked values. */
import { asAtom, type Atom } from '../atoms/atom.ts';
import { storeOf } from '../atoms/ctx.ts';
import { transact } from '../journal/transaction.ts';
import { ABSENT } from '../values/container.ts';
import { nodeOf } from '../values/node.ts';
import { wrap } from '../values/proxy.ts';
import { asAgent, asPort } from './agent-node.ts';
import type { Agent } from './agent.ts';
import { Connection } from './connection.ts';
import { layOut } from './layout.ts';
import { live, netOf, type NetworkNode } from './network-node.ts';
import type { NetworkLike } from './network.ts';
import type { BoundPort, PortDefinitions } from './port.ts';
import { State, type Wire } from './wire.ts';
import { classify, connect } from './wiring.ts';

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

/** Whether a plugin loads this network from storage. Such a plugin's id starts with `persist:`. */
export function isPersisted(target: NetworkLike): boolean {
  const plugins = (netOf(target).network as NetworkNode)['plugins'].all();
  return plugins.some(({ id }) => id?.startsWith('persist:'));
}

/** The agent's id, if it was given one or has been asked for it. */
export function knownId(agent: Agent): string | undefined {
  return asAgent(agent).id;
}

/** Gives an agent that is in no network another name and other ports. */
export function recastAgent(agent: Agent, name: string, ports: PortDefinitions): void {
  const specs = layOut(name, ports);
  Object.assign(asAgent(agent), { name, specs, wires: new Array(specs.length), bound: undefined });
}

/** The name and the initial value of an atom, or of the one that keeps its value. */
export function describeAtom(atom: Atom<unknown>): { name: string | undefined; initial: unknown } {
  let node = asAtom(atom);
  while (node.backing) node = node.backing;
  return { name: node.name, initial: node.init };
}

/** The value of a named atom, or `ABSENT` while it has not been written. */
export function writtenValue(target: NetworkLike, name: string): unknown {
  const cell = storeOf(target).named.get(name);
  return cell?.written ? cell.current : ABSENT;
}

/** The proxy of a tracked container that sits nowhere but in `holder`. Writing to it shows in one place only. */
export function soleProxy(raw: unknown, holder: object | undefined): object | undefined {
  const node = nodeOf(raw);
  const edge = node?.edges;
  return node && (!edge || (!edge.next && edge.parent.raw === holder)) ? (wrap(raw) as object) : undefined;
}
