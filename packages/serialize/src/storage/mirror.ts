import { type Agent, type AnyAgent, type Atom, isAgent, type Network, snapshot } from '@annette/core';
import { ABSENT, AtomValues, isEqual, StandIns, States, toRaw, type WireState } from '@annette/core/internal';
import { Members, portsOf } from '../members.ts';
import { patchAgents } from './patch.ts';
import { type State, toState } from './state.ts';

/** Reads and writes the stored part of a network, under ids that stay the same from one run to the next. */
export class Mirror {
  /** The agents that the application made at start-up, which it still holds even if they have left. */
  readonly own = new Map<string, AnyAgent>();
  private readonly aliases = new Map<Agent, string>();

  constructor(
    readonly network: Network,
    private readonly excludes: (name: string) => boolean,
  ) {
    const counts = new Map<string, number>();
    for (const agent of network.getAllAgents().filter((each) => this.covers(each))) {
      if (StandIns.hasMadeId(agent)) {
        // The same code makes the same agents in the same order, and that is all that identifies these.
        counts.set(agent.name, (counts.get(agent.name) ?? 0) + 1);
        this.aliases.set(agent, `${agent.name}#${counts.get(agent.name)}`);
      }
      this.own.set(this.idOf(agent), agent);
    }
  }

  covers(target: Agent | Atom<unknown>): boolean {
    if (target.name === undefined || this.excludes(target.name)) return false;
    return !isAgent(target) || !this.excludes(target._agentId);
  }

  idOf(agent: Agent): string {
    return this.aliases.get(agent) ?? agent._agentId;
  }

  /** The object for each stored id. The application's own is used even if a new release gave it other ports. */
  members(): Members {
    return new Members((id, name, ports) => {
      const own = this.own.get(id);
      const live = this.network.getAgent(id);
      if (!live || live === own) return own;
      return live.name === name && isEqual(portsOf(live), ports) ? live : undefined;
    });
  }

  /** `frozen` gives snapshots, which later writes leave alone. */
  capture(frozen: boolean): State {
    const { network } = this;
    return toState({
      agents: network
        .getAllAgents()
        .filter((agent) => this.covers(agent))
        .map((agent) => ({
          id: this.idOf(agent),
          name: agent.name,
          ports: portsOf(agent),
          value: frozen ? snapshot(agent.peek()) : toRaw(agent.peek()),
        })),
      wires: this.wires(true).map(({ source, destination, ...rest }) => ({
        source: [this.idOf(network.getAgent(source[0])!), source[1]],
        destination: [this.idOf(network.getAgent(destination[0])!), destination[1]],
        ...rest,
      })),
      atoms: [...AtomValues.namedValues(network)].filter(([name]) => !this.excludes(name)),
    });
  }

  /** Makes the network match `state`, in the open transaction. A wire that is not `required` yields to one that is. */
  apply(state: State, members: Members, required: (wire: string) => boolean): void {
    const { network } = this;
    const agents = new Map<string, AnyAgent>();
    const values = new Map<Agent, unknown>();
    for (const [id, { name, ports, value }] of state.agents) {
      if (this.excludes(name) || this.excludes(id)) continue;
      agents.set(id, members.get(id, name, ports));
      values.set(agents.get(id)!, value);
    }
    for (const agent of network.getAllAgents())
      if (this.covers(agent) && !values.has(agent)) network.removeAgent(agent);
    const before = network.getAllAgents().map((agent) => [agent, snapshot(agent.peek())] as const);
    patchAgents(values);
    for (const [agent, value] of before)
      if (!Object.is(value, snapshot(agent.peek()))) StandIns.rewatch(agent);
    for (const agent of agents.values()) network.addAgent(agent);

    const end = ([id, port]: [string, string]): [string, string] | undefined => {
      const agent = agents.get(id);
      return agent && Object.hasOwn(agent.ports, port) ? [agent._agentId, port] : undefined;
    };
    const wires = [...state.wires].flatMap(([key, wire]) => {
      const [source, destination] = [end(wire.source), end(wire.destination)];
      return source && destination ? { wire: { ...wire, source, destination }, required: required(key) } : [];
    });
    if (
      !isEqual(
        this.wires(true),
        wires.map(({ wire }) => wire),
      )
    ) {
      this.rewire(
        wires.flatMap(({ wire, required }) => (required ? wire : [])),
        [...wires.flatMap(({ wire, required }) => (required ? [] : wire)), ...this.wires(false)],
      );
    }

    const atoms = AtomValues.namedValues(network);
    for (const name of atoms.keys())
      if (!state.atoms.has(name) && !this.excludes(name)) AtomValues.setNamedValue(network, name, ABSENT);
    for (const [name, value] of state.atoms) {
      if (!this.excludes(name) && !(atoms.has(name) && isEqual(atoms.get(name), value)))
        AtomValues.setNamedValue(network, name, value);
    }
  }

  /** The wires that are stored, or else those that are not. */
  private wires(stored: boolean): WireState[] {
    return this.network
      .getAllConnections()
      .filter(({ source, destination }) => stored === (this.covers(source) && this.covers(destination)))
      .map(States.captureWire);
  }

  private rewire(wires: WireState[], optional: WireState[]): void {
    const { network } = this;
    const agents = network
      .getAllAgents()
      .map((agent) => ({ id: agent._agentId, name: agent.name, ports: portsOf(agent), value: agent.peek() }));
    States.restoreNetwork(network, { agents, wires, atoms: [...AtomValues.namedValues(network)] });
    for (const { source, destination, spent, name } of optional) {
      const [from, to] = [source, destination].map(([id, port]) => network.getAgent(id)!.ports[port]!);
      try {
        if (spent) States.connectSpent(network, from!, to!, name);
        else network.connectPorts(from!, to!, name);
      } catch (error) {
        if ((error as { code?: string })?.code !== 'port-occupied') throw error;
      }
    }
  }
}
