/** The back end that keeps everything in a core network, so that undo and saving see all of it. */
import { AnnetteError, type AnyAgent, type BoundPort, type Network } from '@annette/core';
import { fail } from '@annette/core/internal';
import { agentAt, FREE, INT, portAt, type SourceLocation } from '../program.ts';
import type { Cursor, Far, Machine } from '../run/machine.ts';
import type { Replacement, Rulebook } from '../run/rulebook.ts';
import { beyond, type Factory, wireAt } from './rules.ts';

export const CURSOR = 'inet.cursor';

type Port = BoundPort<AnyAgent>;

export function cursorOf(network: Network): Cursor {
  return (
    network.getAgent<Cursor>(CURSOR)?.value ??
    fail(
      'disposed',
      `Network "${network.name}" no longer holds its program. Redo the load, or load it again.`,
    )
  );
}

export class NetworkMachine implements Machine<Port> {
  interactions = 0;
  private readonly indexes: ReadonlyMap<string, number>;

  constructor(
    private readonly network: Network,
    private readonly book: Rulebook,
    private readonly factories: readonly Factory[],
  ) {
    this.indexes = new Map(book.kinds.map(({ name }, index) => [name, index]));
  }

  get cursor(): Cursor {
    return cursorOf(this.network);
  }

  get busy(): boolean {
    return this.network.pending > 0;
  }

  atomically(name: string, run: () => void): void {
    this.network.transaction(run, name);
  }

  add({ net, values }: Replacement, names: readonly string[]): void {
    const { network, factories } = this;
    const agents = net.agents.map((kind, index) =>
      factories[kind]!(kind === INT ? values[index] : undefined),
    );
    const roots = this.roots();
    const portFor = (end: number): Port | undefined => {
      if (end >= 0) {
        const { ports } = this.book.kinds[net.agents[agentAt(end)]!]!;
        return agents[agentAt(end)]!.ports[ports[portAt(end)]!];
      }
      const root = roots.get(names[~end]!);
      if (!root) return factories[FREE]!(names[~end]).ports.wire;
      const far = beyond(network, root.ports.wire!);
      network.removeAgent(root);
      return far;
    };
    for (let index = 0; index < net.wires.length; index += 2) {
      const [a, b] = [portFor(net.wires[index]!), portFor(net.wires[index + 1]!)];
      // Two names that led to each other have closed a loop, and one has no far end left.
      if (a && b) network.connectPorts(a, b);
    }
  }

  reduce(budget: number): void {
    try {
      this.interactions += this.network.reduce(budget);
    } catch (error) {
      const failed = error instanceof AnnetteError && error.code === 'rule-failed';
      throw failed && error.cause instanceof AnnetteError ? error.cause : error;
    }
  }

  settle(at: SourceLocation | undefined): void {
    for (const { sourcePort, destinationPort, state } of this.network.getAllConnections()) {
      const [a, b] = [this.principal(sourcePort), this.principal(destinationPort)];
      if (a === undefined || b === undefined) continue;
      if (state !== 'spent') this.book.refuse(a, b, at);
      // Its rule threw. Firing it again gives the same error, as the compiled reducer does.
      this.network.connectPorts(sourcePort, destinationPort);
      this.reduce(1);
    }
  }

  names(): string[] {
    return [...this.roots().keys()];
  }

  port(name: string): Port | undefined {
    return this.roots().get(name)?.ports.wire;
  }

  across(port: Port): Far<Port> {
    const far = beyond(this.network, port);
    const kind = far && this.principal(far);
    if (!far || kind === undefined) {
      const name = far?.agentName === 'free' ? far.agent.value : undefined;
      return typeof name === 'string' ? { name } : { wire: wireAt(this.network, port) ?? port };
    }
    const { agent } = far;
    if (kind === INT) return agent.value as number;
    return { kind, ports: this.book.kinds[kind]!.ports.slice(1).map((name) => agent.ports[name]!) };
  }

  free(name: string): void {
    const { network } = this;
    const root = this.port(name);
    if (!root) return;
    const doomed = new Set([root.agent]);
    const ends: Port[] = [];
    for (const agent of doomed) {
      for (const port of Object.values(agent.ports)) {
        const far = port.type === 'aux' ? beyond(network, port) : undefined;
        if (far?.type === 'main' || far?.agentName === 'free') doomed.add(far.agent);
        else if (far) ends.push(far);
      }
    }
    for (const agent of doomed) network.removeAgent(agent);
    for (const end of ends)
      if (!doomed.has(end.agent)) network.connectPorts(end, this.factories[FREE]!(null).ports.wire!);
  }

  private principal({ agentName, type }: Port): number | undefined {
    return type === 'main' ? this.indexes.get(agentName) : undefined;
  }

  private roots(): Map<string, AnyAgent> {
    const roots = this.network.findAgents({ name: 'free' });
    return new Map(roots.flatMap((root) => (typeof root.value === 'string' ? [[root.value, root]] : [])));
  }
}
