/**
 * Wires in both directions. The document may hold several wires for one port. The one with the highest rank
 * stands, so every replica chooses the same, and W3 holds.
 */
import type { Agent, AnyAgent, BoundPort, Connection } from '@annette/core';
import { States, Wiring as Wires } from '@annette/core/internal';
import { isSameJson } from '../document/encoding.ts';
import { Tag, type WireEntry } from '../document/entries.ts';
import { digest } from '../document/hash.ts';
import type { Context } from './context.ts';
import type { Members, Provenance } from './members.ts';

interface SharedWire {
  readonly key: string;
  /** Unset once it is deleted. */
  entry?: WireEntry;
  /** The network's wire, and the entry that it was made from or written as. */
  shown?: { connection: Connection; entry: WireEntry; foreign: boolean };
}

const isSingle = ({ type }: BoundPort): boolean => type !== 'wait' && type !== 'hold';

function byRank(a: SharedWire, b: SharedWire): number {
  return a.entry!.rank - b.entry!.rank || (a.key < b.key ? -1 : 1);
}

/** All that decides what a wire looks like on a replica that did not make it. */
function looks({ ends, name, state }: WireEntry): (string | boolean)[] {
  return [...ends, name ?? false, state === 'structural'];
}

/** The same on each replica, and another each time that the wire waits. */
function stemOf(key: string, round: number | undefined): string {
  return key.slice(2) + (round ? `_${round}` : '');
}

export class Wiring {
  private readonly wires = new Map<string, SharedWire>();
  private readonly byPort = new Map<string, Map<string, Set<SharedWire>>>();
  private readonly byConnection = new WeakMap<Connection, SharedWire>();
  private readonly unsettled = new Set<SharedWire>();
  /** Wires that should stand, but whose port is busy with work of this replica's own. */
  private readonly blocked = new Set<SharedWire>();
  /** Wires of the network that the document overrules. */
  private readonly strays: Connection[] = [];
  /** The ends of the wires that an earlier run on this device left waiting. */
  private inherited = new Set<string>();
  /** This replica's wires that may be waiting with no stem. */
  private readonly unnamed = new Set<SharedWire>();
  /** The stems of the wires that have fired. A run that took one over meanwhile may still say that it waits. */
  private readonly fired = new Set<string>();
  private rank = 0;

  constructor(
    private readonly context: Context,
    private readonly members: Members,
  ) {}

  get isUnsettled(): boolean {
    return this.unsettled.size + this.strays.length > 0;
  }

  /** Writes what became of these wires of the network. */
  push(connections: Map<Connection, Provenance>, undoing: boolean): void {
    for (const [connection, provenance] of connections)
      if (connection.state === 'detached') this.removed(connection, provenance, connections);
    for (const [connection, provenance] of connections)
      if (connection.state !== 'detached') this.stands(connection, provenance, undoing);
    for (const wire of this.blocked) this.unsettled.add(wire);
  }

  receive(key: string, entry: WireEntry | undefined): void {
    this.set(this.wires.get(key) ?? { key }, entry);
  }

  /** An agent has come or gone, so its wires may stand or fall. */
  touchAgent(id: string): void {
    for (const wires of this.byPort.get(id)?.values() ?? []) for (const wire of wires) this.touch(wire);
  }

  /** Lets go of the wires of an agent that the document is about to remove, which is no reason to delete them. */
  release(agent: Agent): void {
    for (const connection of this.context.network.findConnections({ agent })) {
      const wire = this.byConnection.get(connection);
      if (wire?.shown?.connection === connection) wire.shown = undefined;
    }
  }

  /** Deletes the wires of an agent from the document alone. */
  withdraw(agent: Agent): void {
    for (const connection of this.context.network.findConnections({ agent })) {
      const wire = this.byConnection.get(connection);
      this.byConnection.delete(connection);
      if (wire?.shown?.connection !== connection) continue;
      wire.shown = undefined;
      this.write(wire, undefined);
    }
  }

  inherit(wires: string[][]): void {
    this.inherited = new Set(wires.map((ends) => JSON.stringify(ends)));
    for (const wire of this.wires.values()) if (wire.entry && this.isInherited(wire.entry)) this.touch(wire);
  }

  /** Gives the wires that wait their stems, since other runs may now fire them too. */
  bequeath(): void {
    for (const { key, entry, shown } of this.unnamed)
      if (entry && shown?.connection.state === 'waiting')
        Wires.setStem(shown.connection, stemOf(key, entry.round));
    this.unnamed.clear();
  }

  /** Tells the other runs that these wires have fired here. */
  markFired(stems: string[]): void {
    for (const stem of stems) {
      this.fired.add(stem);
      this.context.tree.post(`${Tag.Fired}/${stem}`, true);
    }
  }

  noteFired(stems: string[]): void {
    for (const stem of stems) {
      this.fired.add(stem);
      const wire = this.wires.get(`${Tag.Wire}/${stem.replace(/_\d+$/, '')}`);
      if (wire) this.touch(wire);
    }
  }

  /** Makes the network's wires match the document's. */
  settle(): void {
    if (!this.isUnsettled && !this.blocked.size) return;
    const { network } = this.context;
    const wires = [...this.unsettled];
    this.unsettled.clear();
    this.blocked.clear();
    for (const stray of this.strays.splice(0)) Wires.removeConnection(network, stray);
    for (const wire of wires) {
      if (!wire.shown || this.isShownRightly(wire)) continue;
      const { connection } = wire.shown;
      wire.shown = undefined;
      Wires.removeConnection(network, connection);
    }
    for (const wire of wires) if (!wire.entry) this.wires.delete(wire.key);
    for (const wire of wires.filter(({ entry, shown }) => entry && !shown).sort(byRank)) this.attach(wire);
  }

  private removed(
    connection: Connection,
    provenance: Provenance,
    changed: Map<Connection, Provenance>,
  ): void {
    const wire = this.byConnection.get(connection);
    if (wire?.shown?.connection !== connection) return;
    const { foreign } = wire.shown;
    const ports = [connection.sourcePort, connection.destinationPort].filter(isSingle);
    wire.shown = undefined;
    this.touch(wire);
    if (!wire.entry || (provenance === 'stored' && this.isHeard(connection))) return;
    const replaces = (other: Connection): boolean =>
      other !== connection && (ports.includes(other.sourcePort) || ports.includes(other.destinationPort));
    // It looks spent here, but its maker has yet to fire it, and waiting work is never dropped.
    if (foreign && wire.entry.state === 'waiting' && [...changed.keys()].some(replaces)) return;
    // The wires that it outranked go too, or disconnecting a port would uncover one.
    for (const rival of new Set(ports.flatMap((port) => [...this.at(port.agent._agentId, port.name)])))
      if (rival !== wire && !rival.shown && rival.entry!.state !== 'waiting' && byRank(rival, wire) < 0)
        this.write(rival, undefined);
    this.write(wire, undefined);
  }

  private stands(connection: Connection, provenance: Provenance, undoing: boolean): void {
    const { members, context } = this;
    const state = connection.state as WireEntry['state'];
    const known = this.byConnection.get(connection) ?? this.heirloomOf(connection, provenance);
    if (known?.entry && known.shown?.connection === connection) {
      if (known.shown.foreign) return this.touch(known);
      if (known.shown.entry.state === state) return;
      return this.writeOwn(known, connection, { ...known.entry, state, by: context.nodeId });
    }
    if (!members.rootOf(connection.source) || !members.rootOf(connection.destination)) return;
    if (provenance !== 'made' && this.recognise(connection)) return;
    const overruled = provenance === 'stored' || (provenance === 'found' && state !== 'waiting');
    if (overruled && this.isHeard(connection)) return void this.strays.push(connection);
    if (known?.entry?.state === 'waiting' && !known.shown) {
      this.takeOver(known);
      this.byConnection.set(connection, known);
      known.shown = { connection, entry: known.entry, foreign: known.entry.by !== context.nodeId };
      Wires.setStem(connection, stemOf(known.key, known.entry.round));
      return this.touch(known);
    }
    const { source, destination, name } = States.captureWire(connection);
    const entry: WireEntry = {
      ends: [...source, ...destination],
      state,
      // A start-up wire is a default, and must not outrank one that took its place in an earlier run.
      rank: overruled ? 0 : ++this.rank,
      by: context.nodeId,
      name,
    };
    // Replicas that make the same structural wire make one wire. Work to be done is never merged.
    // Nor is one that undo brings back, if rank can tell twins apart: a removal that has not seen it must not take it.
    const isReturn = undoing && [connection.sourcePort, connection.destinationPort].some(isSingle);
    // Each run that fired a wire may undo that, and it is then one wire that waits.
    const fired = undoing && state === 'waiting' && known && this.lastFiringOf(known.key);
    if (fired) Wires.setStem(connection, digest(`${fired} again`));
    const stem =
      state === 'structural' && !isReturn
        ? digest(JSON.stringify(looks(entry)))
        : ((!undoing || fired) && Wires.stemOf(connection)) ||
          context.mint(() => JSON.stringify(looks(entry)));
    let key = `${Tag.Wire}/${stem}`;
    for (let twins = 1; this.wires.get(key)?.shown; twins++) key = `${Tag.Wire}/${stem}~${twins}`;
    this.writeOwn(this.wires.get(key) ?? { key }, connection, entry);
  }

  private writeOwn(wire: SharedWire, connection: Connection, entry: WireEntry): void {
    while (this.hasFired(wire.key, entry)) entry.round = (entry.round ?? 0) + 1;
    const stem =
      Wires.stemOf(connection) && entry.state === 'waiting' ? stemOf(wire.key, entry.round) : undefined;
    Wires.setStem(connection, stem);
    wire.shown = { connection, entry, foreign: false };
    this.byConnection.set(connection, wire);
    this.write(wire, entry);
    if (entry.state === 'waiting') this.unnamed.add(wire);
  }

  private lastFiringOf(key: string): string | undefined {
    let round = 0;
    while (this.fired.has(stemOf(key, round))) round++;
    return round ? stemOf(key, round - 1) : undefined;
  }

  private hasFired(key: string, { state, round }: WireEntry): boolean {
    return state === 'waiting' && this.fired.size > 0 && this.fired.has(stemOf(key, round));
  }

  private isInherited({ ends, state, by }: WireEntry): boolean {
    return state === 'waiting' && by !== this.context.nodeId && this.inherited.has(JSON.stringify(ends));
  }

  /** The document's wire for one that storage has brought back. */
  private heirloomOf(connection: Connection, provenance: Provenance): SharedWire | undefined {
    if (provenance === 'made' || connection.state !== 'waiting') return undefined;
    const { source, destination } = States.captureWire(connection);
    return [...this.at(...source)].find(
      ({ entry, shown }) =>
        !shown && this.isInherited(entry!) && isSameJson(entry!.ends, [...source, ...destination]),
    );
  }

  /** Keeps a wire that storage has brought back as the document has it, since stored undo steps refer to it. */
  private recognise(connection: Connection): boolean {
    const { source, destination, name } = States.captureWire(connection);
    const { state } = connection;
    const isSame = ({ entry, shown }: SharedWire): boolean =>
      !shown &&
      entry!.state === state &&
      entry!.name === name &&
      isSameJson(entry!.ends, [...source, ...destination]);
    const wire = state === 'waiting' ? undefined : [...this.at(...source)].find(isSame);
    if (!wire?.entry) return false;
    this.byConnection.set(connection, wire);
    wire.shown = { connection, entry: wire.entry, foreign: wire.entry.by !== this.context.nodeId };
    this.touch(wire);
    return true;
  }

  /** Says so in the document, so that a tab which is still open lets go of the wire. */
  private takeOver(wire: SharedWire): void {
    if (!wire.entry || !this.isInherited(wire.entry)) return;
    this.inherited.delete(JSON.stringify(wire.entry.ends));
    this.write(wire, { ...wire.entry, by: this.context.nodeId });
  }

  private isHeard({ source, destination }: Connection): boolean {
    return !!(this.members.lastRootOf(source)?.heard && this.members.lastRootOf(destination)?.heard);
  }

  private write(wire: SharedWire, entry: WireEntry | undefined): void {
    this.context.tree.post(wire.key, entry);
    this.set(wire, entry);
  }

  private set(wire: SharedWire, entry: WireEntry | undefined): void {
    this.touch(wire);
    for (const [id, port] of endsOf(wire)) {
      const ports = this.byPort.get(id)!;
      ports.get(port)!.delete(wire);
      if (!ports.get(port)!.size) ports.delete(port);
      if (!ports.size) this.byPort.delete(id);
    }
    this.wires.set(wire.key, wire);
    if (entry?.state !== 'waiting') this.unnamed.delete(wire);
    wire.entry = entry;
    this.rank = Math.max(this.rank, entry?.rank ?? 0);
    for (const [id, port] of endsOf(wire)) {
      const ports = this.byPort.get(id) ?? new Map<string, Set<SharedWire>>();
      this.byPort.set(id, ports.set(port, (ports.get(port) ?? new Set<SharedWire>()).add(wire)));
    }
    this.touch(wire);
  }

  private at(id: string, port: string): Iterable<SharedWire> {
    return this.byPort.get(id)?.get(port) ?? [];
  }

  private portOf(id: string, name: string): BoundPort | undefined {
    const agent: AnyAgent | undefined = this.context.network.getAgent(id);
    return agent && this.members.rootOf(agent) && Object.hasOwn(agent.ports, name)
      ? agent.ports[name]
      : undefined;
  }

  /** Nothing unless both ends exist. */
  private portsOf(wire: SharedWire): [BoundPort, BoundPort] | undefined {
    const [source, destination] = endsOf(wire).map(([id, name]) => this.portOf(id, name));
    return source && destination && [source, destination];
  }

  /** The other wires that want one of this wire's ports. */
  private rivalsOf(wire: SharedWire): SharedWire[] {
    return endsOf(wire).flatMap(([id, name]) => {
      const port = this.portOf(id, name);
      return port && isSingle(port) ? [...this.at(id, name)].filter((other) => other !== wire) : [];
    });
  }

  private touch(wire: SharedWire): void {
    for (const each of [wire, ...this.rivalsOf(wire)]) this.unsettled.add(each);
  }

  private wins(wire: SharedWire): boolean {
    return !this.rivalsOf(wire).some((rival) => byRank(rival, wire) > 0 && this.portsOf(rival));
  }

  private isShownRightly(wire: SharedWire): boolean {
    const { connection, entry, foreign } = wire.shown!;
    if (!wire.entry || !this.portsOf(wire)) return false;
    if (connection.state === 'waiting')
      return !foreign && wire.entry.by === this.context.nodeId && !this.hasFired(wire.key, wire.entry);
    if (this.isInherited(wire.entry)) return false;
    return (entry === wire.entry || isSameJson(looks(entry), looks(wire.entry))) && this.wins(wire);
  }

  private attach(wire: SharedWire): void {
    const { network, nodeId } = this.context;
    this.takeOver(wire);
    if (wire.entry!.by === nodeId && this.hasFired(wire.key, wire.entry!))
      this.write(wire, { ...wire.entry!, state: 'spent' });
    const entry = wire.entry!;
    const ports = this.portsOf(wire);
    const foreign = entry.by !== nodeId;
    const ours = !foreign && entry.state === 'waiting';
    if (!ports || !(ours || this.wins(wire))) return;
    const standing = ports.filter(isSingle).flatMap((port) => network.findConnections({ port }));
    if (standing.some(({ state }) => state === 'structural' || (state === 'waiting' && !ours)))
      return void this.blocked.add(wire);
    const connection = foreign
      ? States.connectForeign(network, ...ports, entry.state === 'structural', entry.name)
      : entry.state === 'spent'
        ? States.connectSpent(network, ...ports, entry.name)
        : network.connectPorts(...ports, entry.name);
    if (ours) Wires.setStem(connection, stemOf(wire.key, entry.round));
    wire.shown = { connection, entry, foreign };
    this.byConnection.set(connection, wire);
  }
}

function endsOf({ entry }: SharedWire): [id: string, port: string][] {
  return entry
    ? [
        [entry.ends[0], entry.ends[1]],
        [entry.ends[2], entry.ends[3]],
      ]
    : [];
}
