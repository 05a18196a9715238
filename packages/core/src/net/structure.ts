/** The half of a network that agents, wires and rules need. It checks arguments, and opens a transaction for each change. */
import { fail } from '../errors.ts';
import { afterCommit, onRollback, transact } from '../journal/transaction.ts';
import type { Rule, RuleNode } from '../rules/rule.ts';
import type { TrackedChange } from '../rules/tracked-action.ts';
import { isTracking, trackTicks } from '../signals/cells.ts';
import { untrack } from '../signals/owner.ts';
import { AgentNode, asAgent, asPort, PortNode } from './agent-node.ts';
import type { Agent, AnyAgent } from './agent.ts';
import { Connection } from './connection.ts';
import { setWire } from './edits.ts';
import { Net } from './net.ts';
import { type NetworkNode, networkNodeOf, noRule, structures } from './network-node.ts';
import type { ConnectionQuery, NetworkLike } from './network.ts';
import type { BoundPort } from './port.ts';
import { printAs } from './print.ts';
import { reduce, step } from './reducer.ts';
import { state } from './state.ts';
import { byOrder, portName, State, Wire, wiresAt } from './wire.ts';
import { addAgent, connect, reclassify, removeAgent, wiresOf } from './wiring.ts';

type AnyConnection = Connection<AnyAgent, AnyAgent>;

function trackAgents(net: Net): void {
  if (!isTracking()) return;
  net.observed = true;
  net.agentsCell = trackTicks(net.agentsCell);
}

/** Depends on the wires of one agent, or else on all wires. */
function trackWires(net: Net, agent?: AgentNode): void {
  if (!isTracking()) return;
  net.observed = true;
  if (agent) agent.root().keysCell = trackTicks(agent.root().keysCell);
  else net.wiresCell = trackTicks(net.wiresCell);
}

export function live(net: Net): Net {
  net.network.checkLive();
  return net;
}

export class Structure {
  readonly net: Net;

  constructor(network: NetworkNode) {
    this.net = new Net(network);
  }

  pending(): number {
    trackWires(this.net);
    return this.net.queue.size;
  }

  state(id: string, initial: unknown, options?: object): Agent {
    return untrack(() => state(live(this.net), id, initial, options));
  }

  addAgent<A extends Agent>(agent: A): A {
    transact(() => addAgent(live(this.net), asAgent(agent)), 'addAgent');
    return agent;
  }

  removeAgent(agent: Agent | string): boolean {
    const node = typeof agent === 'string' ? this.net.byId.get(agent) : asAgent(agent);
    if (node?.net !== this.net) return false;
    transact(() => removeAgent(this.net, node), 'removeAgent');
    return true;
  }

  getAgent<Value>(id: string): AnyAgent<Value> | undefined {
    trackAgents(this.net);
    return this.net.byId.get(id) as AnyAgent as AnyAgent<Value> | undefined;
  }

  getAllAgents(): AnyAgent[] {
    trackAgents(this.net);
    return [...this.net.agents].sort(byOrder);
  }

  findAgents<Value>(query: { name?: string } | ((agent: AnyAgent) => boolean) = {}): AnyAgent<Value>[] {
    trackAgents(this.net);
    const test =
      typeof query === 'function'
        ? (query as (agent: AnyAgent) => boolean)
        : ({ name }: Agent) => name === (query.name ?? name);
    return this.net.agents.filter(test).sort(byOrder).reverse() as AnyAgent[] as AnyAgent<Value>[];
  }

  connectPorts<A extends Agent, B extends Agent>(
    source: BoundPort<A>,
    destination: BoundPort<B>,
    name?: string,
  ): Connection<A, B> {
    return this.addConnection(Connection(source, destination, name));
  }

  addConnection<A extends Agent, B extends Agent>(connection: Connection<A, B>): Connection<A, B> {
    const wire =
      connection instanceof Wire ? connection : fail('invalid-argument', 'Expected a Connection().');
    return transact(() => connect(live(this.net), wire), 'connect') as Connection as Connection<A, B>;
  }

  disconnectPorts(port: BoundPort, other?: BoundPort): boolean {
    const { agent, slot } = asPort(port);
    const wires = (agent.net === this.net ? wiresAt(agent, slot) : []).filter(
      (wire) => !other || (wire.startsAt(agent, slot) ? wire.destinationPort : wire.sourcePort) === other,
    );
    transact(() => wires.forEach((wire) => setWire(this.net, wire, State.Detached)), 'disconnect');
    return wires.length > 0;
  }

  isPortConnected(port: BoundPort): boolean {
    const { agent, slot } = asPort(port);
    trackWires(this.net, agent);
    return agent.net === this.net && !!agent.wires[slot];
  }

  findConnections({ agent, port, name, state }: ConnectionQuery = {}): AnyConnection[] {
    const at = port && asPort(port);
    const node = at?.agent ?? (agent && asAgent(agent));
    trackWires(this.net, node);
    if (node && node.net !== this.net) return [];
    return (at ? wiresAt(at.agent, at.slot) : wiresOf(node ? [node] : this.net.agents)).filter(
      (wire) =>
        (!agent || wire.source === agent || wire.destination === agent) &&
        (name === undefined || wire.name === name) &&
        (!state || wire.state === state),
    );
  }

  addRule(rule: Rule): Rule {
    const node = rule as RuleNode;
    const { all } = live(this.net).rules;
    if (!node?.left || !node.apply) noRule();
    const old = node.named && all.find((each) => each.named && each.name === node.name);
    if (!all.includes(node))
      this.setRules(
        old ? all.map((each) => (each === old ? node : each)) : [...all, node],
        old ? [old, node] : [node],
      );
    return rule;
  }

  removeRule(rule: Rule | string): boolean {
    const { all } = this.net.rules;
    const gone = all.filter((each) => each === rule || each.name === rule);
    this.setRules(
      all.filter((each) => !gone.includes(each)),
      gone,
    );
    return gone.length > 0;
  }

  getAllRules(): Rule[] {
    return [...this.net.rules.all];
  }

  step(options?: { repeat?: boolean }): boolean {
    return step(this.net, options?.repeat !== false);
  }

  reduce(limit?: number): number {
    return reduce(this.net, limit);
  }

  getChangeHistory(): TrackedChange[] {
    return [...this.net.tracked];
  }

  clear(): void {
    const { net } = this;
    net.tracked.length = 0;
    transact(() => [...net.agents].forEach((agent) => removeAgent(net, agent)), 'dispose');
    net.rules.update([], net.rules.all);
  }

  private setRules(next: readonly RuleNode[], changed: RuleNode[]): void {
    const { net } = this;
    const { all } = net.rules;
    transact(() => {
      onRollback(() => net.rules.update(all, changed));
      if (net.rules.update(next, changed)) for (const wire of wiresOf(net.agents)) reclassify(net, wire);
      for (const rule of changed) {
        const type = next.includes(rule) ? 'rule-added' : 'rule-removed';
        afterCommit(() => net.network.ruleListeners.forEach((listener) => listener(type, rule)));
      }
    }, 'rules');
  }
}

/** Called by whatever makes an agent or a rule, which is what brings this file into a bundle. */
export function installStructure(): void {
  if (structures.Class) return;
  structures.Class = Structure;
  printAs(AgentNode, ({ id, name, raw, specs }) => [
    `Agent ${name}`,
    { ...(id && { id }), value: raw, ports: specs.map((spec) => spec.name) },
  ]);
  printAs(PortNode, ({ agent, slot, type }) => [`Port ${portName(agent, slot)} (${type})`]);
  printAs(Wire, ({ name, state }) => [`Connection ${name} (${state})`]);
}

export function netOf(target: NetworkLike): Net {
  installStructure();
  return networkNodeOf(target).net!;
}
