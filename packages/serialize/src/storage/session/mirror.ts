import type { Agent, AnnetteError, AnyAgent, ChangeInfo, Connection, Network } from '@annette/core';
import {
  ABSENT,
  AtomValues,
  Capabilities,
  clone,
  Containers,
  currentChange,
  Edits,
  fail,
  isEqual,
  isPlainObject,
  onRollback,
  reconcile,
  StandIns,
  States,
  toRaw,
  Wiring,
  wrap,
} from '@annette/core/internal';
import { Members, portsOf } from '../../members.ts';
import {
  childrenOf,
  containersIn,
  hashOf,
  Identities,
  isContainer,
  randomId,
  slotsOf,
} from '../log/identities.ts';
import { emptyImage, type Image, type StoredWire, wireKeys } from '../log/image.ts';
import { takeJoinedIds } from '../log/joining.ts';
import type { PersistOptions } from '../options.ts';
import { Departed } from './departed.ts';
import { FiredItems } from './fired-items.ts';
import { Opaques } from './opaques.ts';

const LOAD = 'load ';

/** Whether any `persist` made a change, to show what it has stored. */
export function isLoad({ origin, name }: ChangeInfo): boolean {
  return origin === 'storage' && name.startsWith(LOAD);
}

/** A wire's identity. */
export interface Strand {
  readonly id: number;
  connection: Connection;
  /** Whether the stored state has it. */
  stored: boolean;
}

/** Reads and writes the stored part of a network, under ids that stay the same from one run to the next. */
export class Mirror {
  identities = new Identities();
  /** The agents that the application made and still holds, even if they have left. */
  readonly own = new Map<string, AnyAgent>();
  /** A copy of each atom's value as stored, since one may be changed in place. */
  atoms = new Map<string, unknown>();
  readonly opaques = new Opaques();
  readonly strands = new WeakMap<Connection, Strand>();
  readonly departed = new Departed();
  readonly fired = new FiredItems();
  /** The changes that show what is stored, and so need no saving. */
  readonly shown = new WeakSet<ChangeInfo>();
  readonly excludes: (name: string) => boolean;
  /** Whether the network's containers and the storage's have their ids from one source. If not, places are all to go by. */
  settled = false;
  /** What the start-up agents that have no id of their own are stored as. */
  readonly aliases = new Map<Agent, string>();
  private readonly omit: NonNullable<PersistOptions['omit']>;
  private readonly changeName: string;

  constructor(
    readonly network: Network,
    { key, exclude = [], omit = {} }: PersistOptions,
  ) {
    this.excludes = typeof exclude === 'function' ? exclude : (name) => exclude.includes(name);
    this.omit = omit;
    this.changeName = LOAD + key;
    const counts = new Map<string, number>();
    for (const agent of this.agents()) {
      if (StandIns.hasMadeId(agent)) {
        // The same code makes the same agents in the same order, and that is all that identifies these.
        counts.set(agent.name, (counts.get(agent.name) ?? 0) + 1);
        this.aliases.set(agent, `${agent.name}#${counts.get(agent.name)}`);
      }
      this.own.set(this.idOf(agent), agent);
      this.identities.name(agent.peek(), this.idOf(agent), '');
    }
    const connections = this.connections();
    wireKeys(connections.map((each) => this.wireOf(each))).forEach((name, at) =>
      this.tie(hashOf(name), connections[at]!),
    );
    for (const [name, value] of this.namedValues()) this.atoms.set(name, clone(value));
  }

  covers(agent: Agent): boolean {
    return !this.excludes(agent.name) && !this.excludes(agent._agentId);
  }

  has(agent: Agent): boolean {
    return Wiring.networkOfAgent(agent) === this.network && this.covers(agent);
  }

  /** The stored agents whose values have a container. */
  holders(container: object): Agent[] {
    return Edits.holdersOf(container).filter((agent) => this.has(agent));
  }

  holds(container: object): boolean {
    return this.holders(container).length > 0;
  }

  idOf(agent: Agent): string {
    return this.aliases.get(agent) ?? agent._agentId;
  }

  agentOf(id: string): AnyAgent | undefined {
    const own = this.own.get(id);
    return own && this.has(own) ? own : this.network.getAgent(id);
  }

  agents(): AnyAgent[] {
    return this.network.getAllAgents().filter((agent) => this.covers(agent));
  }

  connections(): Connection[] {
    return this.network
      .getAllConnections()
      .filter(({ source, destination }) => this.covers(source) && this.covers(destination));
  }

  namedValues(): [string, unknown][] {
    return [...AtomValues.namedValues(this.network)].filter(([name]) => !this.excludes(name));
  }

  wireOf(connection: Connection): StoredWire {
    const { source, destination, ...rest } = States.captureWire(connection);
    return {
      source: [this.idOf(connection.source), source[1]],
      destination: [this.idOf(connection.destination), destination[1]],
      ...rest,
      waiting: connection.state === 'waiting',
    };
  }

  strandOf(connection: Connection): Strand {
    return this.strands.get(connection) ?? Object.assign(this.tie(randomId(), connection), { stored: false });
  }

  /** The fields of an agent that are left out, each as the keys that lead to it. */
  omitted(id: string, name: string): string[][] {
    const transient = Capabilities.transients.all(this.network).filter((field) => field.id === id);
    return [id, name]
      .flatMap((key) => (Object.hasOwn(this.omit, key) ? this.omit[key]!.map((path) => path.split('.')) : []))
      .concat(transient.map(({ key }) => [key]));
  }

  /** Those fields as they are now: the keys, by the object that has them. */
  hidden(): Map<object, Set<unknown>> {
    const hidden = new Map<object, Set<unknown>>();
    for (const agent of Object.keys(this.omit).length + Capabilities.transients.all(this.network).length
      ? this.agents()
      : []) {
      for (const path of this.omitted(this.idOf(agent), agent.name)) {
        const holder = holderAt(toRaw(agent.peek()), path);
        if (holder) hidden.set(holder, (hidden.get(holder) ?? new Set()).add(path.at(-1)));
      }
    }
    return hidden;
  }

  /** The object for each stored id. The application's own is used even if a new release gave it another name or other ports. */
  members(declared: (agent: Agent) => boolean): Members {
    return new Members((id, name, ports) => {
      const own = this.own.get(id);
      const live = this.network.getAgent(id);
      if (!live || live === own) return own;
      return declared(live) || (live.name === name && isEqual(portsOf(live), ports)) ? live : undefined;
    });
  }

  /** Has `opaques` watch what the network holds, whether or not that came from storage. */
  noteOpaques(): void {
    const found = new Set(this.agents().map((agent) => toRaw(agent.peek())));
    for (const value of found) {
      if (isContainer(value)) for (const child of childrenOf(value)) found.add(child);
      else if (typeof value === 'object' && value) this.opaques.note(value);
    }
  }

  /** An image whose values are the live ones. */
  capture(version: number): Image {
    const image = Object.assign(emptyImage(version), {
      identities: this.identities,
      atoms: new Map(this.namedValues()),
    });
    for (const agent of this.agents())
      image.agents.set(this.idOf(agent), {
        name: agent.name,
        ports: portsOf(agent),
        value: toRaw(agent.peek()),
      });
    for (const connection of this.connections())
      image.wires.set(this.strandOf(connection).id, this.wireOf(connection));
    return image;
  }

  /** Makes a change that shows what is stored. Returns what an observer threw, if the change stands all the same. */
  load(change: () => void): [unknown] | undefined {
    let applied = false;
    try {
      const apply = (): void => {
        this.shown.add(currentChange()!);
        change();
        applied = true;
      };
      this.network.transaction(apply, { name: this.changeName, origin: 'storage' });
      return undefined;
    } catch (cause) {
      if (applied) return [cause];
      if ((cause as AnnetteError)?.code !== 'port-occupied') throw cause;
      return fail('missing-rule', 'A stored port has a queue, but no rule for it. Add the rule.', { cause });
    }
  }

  /** Inside `load`: makes the network match an image, and takes the image over. What `spares` names is left as it is. */
  show(image: Image, members: Members, spares: (subject: Agent | string) => boolean = () => false): void {
    const { network } = this;
    const agents = new Map<string, AnyAgent>();
    const values = new Map<Agent, unknown>();
    for (const [id, { name, ports, value }] of image.agents) {
      if (this.excludes(name) || this.excludes(id)) continue;
      const agent = members.get(id, name, ports);
      agents.set(id, agent);
      if (!spares(agent)) values.set(agent, value);
    }
    for (const agent of this.agents()) if (!values.has(agent) && !spares(agent)) network.removeAgent(agent);
    takeJoinedIds(this.identities, image.joined);
    this.showValues(values, image.identities, !this.settled, spares);
    for (const agent of values.keys()) network.addAgent(agent);
    this.showWires(image, agents, spares);

    const atoms = new Map(this.namedValues());
    for (const name of new Set([...atoms.keys(), ...image.atoms.keys()])) {
      if (this.excludes(name) || spares(name)) continue;
      const [now, wanted] = [atoms, image.atoms].map((each) => (each.has(name) ? each.get(name) : ABSENT));
      if (now === wanted && image.identities === this.identities) continue;
      if (!isEqual(now, wanted)) AtomValues.setNamedValue(network, name, wanted);
      if (wanted === ABSENT) this.atoms.delete(name);
      else this.atoms.set(name, clone(wanted));
    }
    const { identities } = this;
    onRollback(() => (this.identities = identities));
    this.identities = image.identities;
    // Replaying the deletion of a container leaves its id in the image, and a checkpoint does not.
    for (const old of identities === image.identities ? [] : identities.byId.values()) {
      const known = image.identities.byId.get(old.id);
      const gone = old.loose ? known : this.settled && !known && old;
      if (gone && !this.holds(gone.raw)) this.departed.add(gone);
    }
  }

  /** Gives agents values in place. A container stays the same object if it has the same id, or else the same place. */
  showValues(
    values: Map<Agent, unknown>,
    next: Identities,
    byPlace = !this.settled,
    spares?: (agent: Agent) => boolean,
  ): void {
    const old = this.identities;
    const changing = [...values].filter(
      ([agent, value]) => old !== next || !Object.is(toRaw(agent.peek()), toRaw(value)),
    );
    // A default that is left out may have been stored all the same, once the user had put it somewhere else.
    const leftOut = new Map<object, object>();
    for (const [agent, value] of changing) {
      for (const path of this.omitted(this.idOf(agent), agent.name)) {
        const [from, to] = [toRaw(agent.peek()), value].map((each) => holderAt(each, path));
        if (!from || !to) continue;
        Containers.put(to, path.at(-1), wrap(Containers.get(from, path.at(-1))));
        clone(Containers.get(from, path.at(-1)), undefined, leftOut);
      }
    }
    const pairs: [object, object][] = [];
    let stored: Set<object> | undefined;
    for (const { id, raw, loose } of old === next ? [] : old.byId.values()) {
      const wanted = next.byId.get(id)?.raw;
      // What is deleted takes other tabs' edits too, for undo to bring back, unless that would cost it its own.
      if (
        loose &&
        wanted &&
        this.departed.hasStrayed(raw) &&
        !(stored ??= containersIn([...values.values()])).has(wanted)
      )
        continue;
      if (wanted && !leftOut.has(raw) && !(spares && this.holders(raw).some(spares)))
        pairs.push([raw, wanted]);
    }
    for (const pair of old === next || byPlace ? [] : this.departed.returned(old, next))
      if (!this.holds(pair[0]) && (stored ??= containersIn([...values.values()])).has(pair[1]))
        pairs.push(pair);
    const results = reconcile(
      changing.map(([agent, value]) => [old === next && !byPlace ? undefined : agent.peek(), value]),
      {
        key: 'id',
        restoring: true,
        identity: {
          pairs,
          // An item that another tab removed is not the one that it added in its place.
          isFree: (live) => byPlace || !old.byRaw.has(live),
          sourcesOf: (live, wanted) => {
            const [from, to] = [old.of(live), next.of(wanted)];
            if (!from || !to || from.id !== to.id || slotsOf(from).length !== live.length) return undefined;
            const places = new Map(slotsOf(from).map((slot, at) => [slot, at]));
            const sources = slotsOf(to).map((slot) => places.get(slot) ?? -1);
            return this.fired.pair(sources, slotsOf(from), live, wanted);
          },
          became: (wanted, live) => {
            const known = next.of(wanted);
            if (known) next.pass(known, live);
            else this.opaques.note(live);
          },
        },
      },
    );
    changing.forEach(([agent], at) => {
      if (!Object.is(agent.peek(), results[at])) agent.value = results[at];
      // A machine's timer, for one, has set its alarm by the old value.
      StandIns.rewatch(agent);
    });
  }

  private showWires(image: Image, agents: Map<string, AnyAgent>, spares: (agent: Agent) => boolean): void {
    const { network } = this;
    const wanted = [...image.wires].flatMap(([id, wire]) => {
      const [from, to] = [wire.source, wire.destination].map(
        ([agent, port]) => agents.get(agent)?.ports[port],
      );
      const stands =
        from && to && this.has(from.agent) && this.has(to.agent) && !(spares(from.agent) && spares(to.agent));
      return stands ? { id, wire, from, to } : [];
    });
    let same = 0;
    let agrees = true;
    for (const connection of this.connections()) {
      if (spares(connection.source) && spares(connection.destination)) continue;
      const strand = this.strandOf(connection);
      if (image.wires.has(strand.id)) {
        const next = wanted[same];
        agrees &&=
          next?.id === strand.id &&
          next.wire.spent === (connection.state === 'spent') &&
          next.from === connection.sourcePort &&
          next.to === connection.destinationPort;
      }
      strand.stored = agrees && image.wires.has(strand.id);
      if (strand.stored) same++;
      else Wiring.removeConnection(network, connection);
    }
    for (const { id, wire, from, to } of wanted.slice(same)) {
      // A wire to what is not stored gives way.
      for (const port of [from, to].filter(({ type }) => type !== 'wait' && type !== 'hold'))
        for (const other of network.findConnections({ port, state: 'structural' }))
          if (!this.covers(other.source) || !this.covers(other.destination))
            Wiring.removeConnection(network, other);
      this.tie(
        id,
        wire.spent
          ? States.connectSpent(network, from, to, wire.name)
          : network.connectPorts(from, to, wire.name),
      );
    }
  }

  private tie(id: number, connection: Connection): Strand {
    const strand = { id, connection, stored: true };
    this.strands.set(connection, strand);
    return strand;
  }
}

/** The object that has the last key of a path. */
export function holderAt(value: unknown, path: string[]): object | undefined {
  for (const key of path.slice(0, -1)) value = isPlainObject(value) ? Containers.get(value, key) : undefined;
  return isPlainObject(value) ? toRaw(value) : undefined;
}
