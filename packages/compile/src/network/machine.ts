/** The back end that keeps everything in a core network, so that undo and saving see all of it. */
import { AnnetteError, type AnyAgent, type BoundPort, type Connection, type Network } from '@annette/core';
import { Capabilities, fail, Wiring } from '@annette/core/internal';
import { NetBuilder } from '../lower/builder.ts';
import { agentAt, arityOf, FREE, INT, portAt, type SourceLocation } from '../program.ts';
import type { Doubts } from '../run/doubts.ts';
import type { LoweredInputs } from '../run/inputs.ts';
import { type Loose, type Machine, WIRE } from '../run/machine.ts';
import type { Replacement, Rulebook } from '../run/rulebook.ts';
import { isForked, type RecordedCursor } from './record.ts';
import { isHeld, Referee } from './referee.ts';
import type { Factory } from './rules.ts';
import { beyond, wireAt } from './wires.ts';

export const CURSOR = 'inet.cursor';

type Port = BoundPort<AnyAgent>;

export function cursorOf(network: Network): RecordedCursor {
  return (
    network.getAgent<RecordedCursor>(CURSOR)?.value ??
    fail(
      'disposed',
      `Network "${network.name}" no longer holds its program. Redo the load, or load it again.`,
    )
  );
}

export class NetworkMachine implements Machine<Port> {
  interactions = 0;
  readonly referee: Referee;
  private readonly indexes: ReadonlyMap<string, number>;
  /** Searching the whole network for each statement would make a program's time quadratic, so these two remember. */
  private named: Map<string, AnyAgent> | undefined;
  /** The wires made since the last search for pairs with no rule, if they are all known. */
  private unchecked: Connection[] | undefined;
  /** How many wires that search went through. */
  private searched = 0;
  /** The statement after the last that ran here. */
  private expected: number | undefined;
  /** Whether `checkWhole` has passed since others could last change the net. */
  private whole = false;

  constructor(
    private readonly network: Network,
    private readonly book: Rulebook,
    private readonly factories: readonly Factory[],
    readonly doubts: Doubts,
  ) {
    this.indexes = new Map(book.kinds.map(({ name }, index) => [name, index]));
    this.referee = new Referee(network, this, book.program);
  }

  get cursor(): RecordedCursor {
    return cursorOf(this.network);
  }

  get busy(): boolean {
    return this.network.pending > 0;
  }

  atomically(name: string, run: () => void): void {
    const { cursor } = this;
    const { next } = cursor;
    // A listener may have moved the run on, or back.
    if (next !== this.expected) this.forget();
    this.expected = undefined;
    this.network.transaction(() => {
      const printed = cursor.output.length;
      run();
      cursor.ran ??= [];
      cursor.ran.push([next, cursor.output.slice(printed)]);
      this.referee.wake();
    }, name);
    this.expected = next + 1;
  }

  forget(): void {
    this.named = this.unchecked = undefined;
    this.whole = false;
  }

  /** Removes the whole run. */
  clear(): void {
    const { network } = this;
    network.removeAgent(CURSOR);
    this.referee.dismiss();
    for (const agent of this.agents()) network.removeAgent(agent);
    this.forget();
  }

  /** The agents of the net. */
  agents(): AnyAgent[] {
    return this.network.getAllAgents().filter(({ name }) => this.indexes.has(name));
  }

  /** Replicas or tabs that fire the same pairs apart leave ports with no wire when they merge, which would read as open wires. */
  isTorn(): boolean {
    const shared = Capabilities.loaders.all(this.network).length || this.agents().some(Wiring.hasForeignWire);
    return !!shared && this.hasBarePort();
  }

  hasBarePort(): boolean {
    return this.agents().some(({ ports }) =>
      Object.values(ports).some((port) => !wireAt(this.network, port)),
    );
  }

  /** Two nets lie side by side if a name is there twice. */
  hasTwinNames(): boolean {
    const roots = this.network.findAgents({ name: 'free' }).filter(({ value }) => typeof value === 'string');
    return roots.length > this.roots().size;
  }

  plant({ names, tape }: LoweredInputs): void {
    const net = new NetBuilder();
    net.tape(tape, (kind) => arityOf(this.book.kinds[kind]!)).forEach((end, index) => net.wire(~index, end));
    this.add({ net, values: net.values as number[], waiting: false }, names);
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
      if (!root) return roots.set(names[~end]!, factories[FREE]!(names[~end])).get(names[~end]!)!.ports.wire;
      roots.delete(names[~end]!);
      const far = beyond(network, root.ports.wire!);
      network.removeAgent(root);
      return far;
    };
    for (let index = 0; index < net.wires.length; index += 2) {
      const [a, b] = [portFor(net.wires[index]!), portFor(net.wires[index + 1]!)];
      // Two names that led to each other have closed a loop, and one has no far end left.
      if (!a || !b) continue;
      const wire = network.connectPorts(a, b);
      this.unchecked?.push(wire);
    }
  }

  reduce(budget: number): void {
    try {
      // Hearing of each wire costs more than a search does, once the work is in proportion to the network.
      if (this.unchecked) budget -= this.reduceWatched(Math.min(budget, this.searched >> 3), this.unchecked);
      if (!budget || !this.busy) return;
      this.unchecked = undefined;
      this.interactions += this.network.reduce(budget);
    } catch (error) {
      this.whole = false;
      this.checkWhole();
      const failed = error instanceof AnnetteError && error.code === 'rule-failed';
      throw failed && error.cause instanceof AnnetteError ? error.cause : error;
    }
  }

  settle(at: SourceLocation | undefined, takeOver: boolean): boolean {
    const { network, referee } = this;
    if (isForked(this.cursor)) return false;
    const stalled = this.stalledPairs(at);
    if (!stalled.length && !referee.isDue()) {
      this.unchecked = [];
      return true;
    }
    // A wire that another replica made is spent here, though its pair has yet to fire.
    const foreign = !stalled.length || stalled.some((wire) => Wiring.hasForeignWire(wire.sourcePort.agent));
    if (foreign && !takeOver) return false;
    network.transaction(() => {
      for (const { sourcePort, destinationPort } of stalled)
        network.connectPorts(sourcePort, destinationPort);
      referee.wake();
    }, 'resume');
    // Its rule threw. Firing it again gives the same error, as the compiled reducer does.
    if (!foreign) this.reduce(1);
    return !this.busy && this.settle(at, takeOver);
  }

  names(): string[] {
    return [...this.roots().keys()];
  }

  port(name: string): Port | undefined {
    return this.roots().get(name)?.ports.wire;
  }

  kindAt(port: Port): number {
    const far = beyond(this.network, port);
    return (far && this.principal(far)) ?? WIRE;
  }

  intAt(port: Port): number {
    return beyond(this.network, port)!.agent.value as number;
  }

  inside(port: Port, index: number): Port {
    const far = beyond(this.network, port)!;
    return far.agent.ports[this.book.kinds[this.principal(far)!]!.ports[index]!]!;
  }

  wireAt(port: Port): Loose {
    this.checkWhole();
    const far = beyond(this.network, port);
    const name = far?.agentName === 'free' ? far.agent.value : undefined;
    return typeof name === 'string' ? { name } : { wire: wireAt(this.network, port) ?? port };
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
    for (const agent of doomed) {
      if (agent.name === 'free') this.named?.delete(agent.value as string);
      network.removeAgent(agent);
    }
    for (const end of ends)
      if (!doomed.has(end.agent)) network.connectPorts(end, this.factories[FREE]!(null).ports.wire!);
  }

  private checkWhole(): void {
    if (this.whole) return;
    const { network } = this;
    if (this.isTorn()) {
      const reason = `Two replicas or tabs of network "${network.name}" reduced its program at once, and their nets do not fit together.`;
      fail(
        'invalid-state',
        `${reason} Load the program into a new network, and reduce it on one replica at a time.`,
      );
    }
    this.whole = true;
  }

  /** The active pairs that are not in the queue. Throws at one that has no rule. */
  private stalledPairs(at: SourceLocation | undefined): Connection[] {
    const { network, unchecked, book } = this;
    const wires =
      unchecked?.filter((wire) => wireAt(network, wire.sourcePort) === wire) ?? network.getAllConnections();
    if (!unchecked) this.searched = wires.length;
    this.unchecked = undefined;
    return wires.filter(({ sourcePort, destinationPort, state }) => {
      const [a, b] = [this.principal(sourcePort), this.principal(destinationPort)];
      if (a === undefined || b === undefined) return false;
      if (state !== 'spent') book.refuse(a, b, book.blame({ kind: a }, { kind: b }, at));
      return !isHeld(sourcePort.agent, destinationPort.agent);
    });
  }

  private reduceWatched(budget: number, unchecked: Connection[]): number {
    if (!budget) return 0;
    let heard = false;
    const stop = this.network.subscribe(({ connectionsAdded }) => {
      heard = true;
      for (const wire of connectionsAdded) unchecked.push(wire);
    });
    try {
      const fired = this.network.reduce(budget);
      this.interactions += fired;
      return fired;
    } finally {
      stop();
      // Inside a transaction, the news comes too late.
      if (!heard) this.unchecked = undefined;
    }
  }

  private principal({ agentName, type }: Port): number | undefined {
    return type === 'main' ? this.indexes.get(agentName) : undefined;
  }

  private roots(): Map<string, AnyAgent> {
    this.named ??= new Map(
      this.network
        .findAgents({ name: 'free' })
        .flatMap((root) => (typeof root.value === 'string' ? [[root.value, root]] : [])),
    );
    return this.named;
  }
}
