/** Which agents and atoms exist: their seeds and removals, in both directions. */
import { type Agent, AnnetteError } from '@annette/core';
import {
  ABSENT,
  AtomValues,
  Capabilities,
  isEqual,
  StandIns,
  States,
  toRaw,
  Wiring,
} from '@annette/core/internal';
import { decode, encode, type Json, shapeOfJson } from '../document/encoding.ts';
import { Tag } from '../document/entries.ts';
import type { Place } from '../document/place.ts';
import { isSameKind, type Root, type Seed, signatureOf, Standing } from '../document/root.ts';
import { withoutTwins } from '../document/twins.ts';
import { orUndefined } from '../document/read.ts';
import { AGENT, ATOM, escape, segmentOf } from '../document/segments.ts';
import { OBJECT, setField } from '../shape.ts';
import { isUpdaterName } from '../updaters/names.ts';
import type { Context } from './context.ts';
import type { Puller } from './pull.ts';
import type { Arrival, Pusher } from './push.ts';

/** The name of an agent that stands in for one that has yet to arrive. */
export const STAND_IN = 'RemoteAgent';

/** What stays on this replica: the names of agents and atoms, or a test. An atom comes with no agent. */
export type LocalFilter = readonly string[] | ((name: string, agent?: Agent) => boolean);

/** How something came to be in the network. Only `made` may overrule what the document knows already. */
export type Provenance = 'made' | 'found' | 'stored';

export function valueOf(agent: Agent): unknown {
  return toRaw(agent.peek());
}

function kindOf(agent: Agent): Pick<Seed, 'name' | 'ports'> {
  const ports = Object.values<{ name: string; type: never }>(agent.ports);
  return { name: agent.name, ports: Object.fromEntries(ports.map(({ name, type }) => [name, type])) };
}

/** The fields of an initial value that the document has never heard of, such as a newer release adds. */
function unheardOf(place: Place, json: Json): Json | undefined {
  if (shapeOfJson(json) !== OBJECT || shapeOfJson(place.form) !== OBJECT) return undefined;
  let fields: Json | undefined;
  for (const [key, value] of Object.entries(json as Record<string, Json>)) {
    const child = place.children?.get(segmentOf(OBJECT, key));
    // A place may be left over from a seed that has been withdrawn.
    const isKnown = child?.value !== undefined || !!child?.votes?.size || place.basesOf(key).length > 0;
    const unheard = !isKnown ? value : child && unheardOf(child, value);
    if (unheard !== undefined) setField((fields ??= {}) as object, key, unheard);
  }
  return fields;
}

export class Members {
  private readonly roots = new WeakMap<Agent, Root>();
  /** The seeds of removed agents. Undo writes the same ones again, since every edit refers to them. */
  private readonly departed = new WeakMap<Agent, Seed[]>();
  /** The seed that each agent was last found to be of a kind with. */
  private readonly fitting = new WeakMap<Agent, Seed>();

  /** The roots whose seeds this replica wrote before it had heard from elsewhere. Unset once it has. */
  private unsettled: Set<Root> | undefined = new Set();

  /** The initial values that `state()` has been given, by id. */
  readonly declared = new Map<string, unknown>();
  /** Whether this replica's seeds give way to any other. */
  yields = false;

  private readonly yielded = new WeakSet<Root>();

  /** How many more texts start at once. */
  private eager = 8;

  constructor(
    private readonly context: Context,
    private readonly pusher: Pusher,
    private readonly puller: Puller,
    private readonly local: LocalFilter,
  ) {}

  /** The root of an agent that is shared now. */
  rootOf(agent: Agent): Root | undefined {
    const root = this.roots.get(agent);
    return root?.agent === agent && root.exists ? root : undefined;
  }

  /** The root that an agent has, or last had. */
  lastRootOf(agent: Agent): Root | undefined {
    return this.roots.get(agent);
  }

  rootOfAtom(name: string): Root | undefined {
    return this.isLocal(name) ? undefined : this.context.tree.root(ATOM + escape(name));
  }

  shares(subject: Agent | string): boolean {
    return typeof subject === 'string' ? !this.isLocal(subject) : !this.isLocal(subject.name, subject);
  }

  has(agent: Agent): boolean {
    return Wiring.networkOfAgent(agent) === this.context.network;
  }

  added(agent: Agent, provenance: Provenance): void {
    if (this.roots.get(agent)?.agent === agent || this.isLocal(agent.name, agent)) return;
    const { tree } = this.context;
    const arrival = StandIns.knownId(agent) === undefined ? 'private' : 'shared';
    const root = tree.root(AGENT + escape(agent._agentId));
    const seeds = this.departed.get(agent);
    this.roots.set((root.agent = agent), root);
    if (agent.name === STAND_IN || root.exists || (root.removed && provenance !== 'made')) {
      const fits = root.exists && provenance !== 'made' && this.fits(root, agent);
      if (provenance === 'stored' && root.exists) this.overrule(root, encode(valueOf(agent)));
      if (fits) this.extend(root, valueOf(agent));
      return void tree.refresh(root);
    }
    const again = root.removed || !!(root.children?.size ?? root.members?.size ?? root.shares?.size);
    if (root.removed) tree.write(Tag.Removed, root, undefined);
    // What the change that declares it goes on to write is edits, and no default.
    const initial = provenance === 'made' && !again ? this.declared.get(root.key) : undefined;
    if (!seeds) return this.seed(root, valueOf(agent), provenance, again ? 'fresh' : arrival, initial);
    // Under new keys, so that a removal which has not seen this return cannot take it.
    seeds.forEach((seed, at) => {
      const first = !at ? { settled: true } : {};
      tree.write(Tag.Seed + this.context.mint(() => `${root.path} ${at}`), root, {
        ...seed,
        ...first,
        again: true,
      });
    });
    this.pusher.push(root, valueOf(agent), 'return');
  }

  /** Gives a shared agent those of these defaults that the document has never heard of. */
  extend(root: Root, defaults: unknown): void {
    const { tree, exchange, mint } = this.context;
    const unheard = unheardOf(root, encode(defaults));
    const value = unheard && withoutTwins(root.first!.value, unheard);
    if (!value || !Object.keys(value).length) return;
    const tag = Tag.Seed + (root.seeds.has(Tag.Seed + tree.writer) ? mint(() => root.path) : tree.writer);
    const { name, ports } = root.first!;
    tree.write(tag, root, { name, ports, at: after(root), version: exchange.layers.version, value });
    tree.refresh(root);
  }

  removed(agent: Agent, provenance: Provenance): void {
    const { tree } = this.context;
    const root = this.roots.get(agent);
    if (root?.agent !== agent) return;
    root.agent = undefined;
    root.former = new WeakRef(agent);
    if (provenance === 'stored' && root.heard) tree.refresh(root);
    else if (root.exists) {
      this.departed.set(
        agent,
        root.ranked().map(([, seed]) => seed),
      );
      for (const tag of [...root.seeds.keys()]) tree.write(tag, root, undefined);
      // That storage lacks an agent says nothing against the same agent on another replica.
      if (provenance !== 'stored') tree.write(Tag.Removed, root, true);
    }
    root.hide();
  }

  /** Lets go of an agent, and leaves its root as it is. */
  release(agent: Agent): void {
    const root = this.roots.get(agent);
    this.roots.delete(agent);
    if (root?.agent !== agent) return;
    root.agent = undefined;
    root.hide();
  }

  /** Takes an agent out of the document, as if it had never been shared. */
  withdraw(agent: Agent): void {
    const root = this.rootOf(agent);
    this.release(agent);
    for (const tag of [...(root?.seeds.keys() ?? [])]) this.context.tree.write(tag, root!, undefined);
  }

  seed(
    root: Root,
    value: unknown,
    provenance: Provenance,
    arrival: Arrival = 'shared',
    initial: unknown = value,
  ): void {
    const { tree } = this.context;
    const { version } = this.context.exchange.layers;
    const seed: Seed = {
      at: Date.now(),
      ...(root.agent && kindOf(root.agent)),
      version,
      value: encode(initial),
    };
    if (provenance === 'stored') seed.stored = true;
    if (this.unsettled && arrival !== 'private' && this.context.purpose === 'live') {
      this.unsettled.add(root);
      if (root.agent && this.declared.has(root.key) && isEqual(initial, this.declared.get(root.key)))
        seed.fallback = true;
      tree.pins.watch(root);
    } else if (provenance !== 'stored' && this.context.purpose !== 'revision') seed.settled = true;
    if (arrival === 'fresh') seed.again = true;
    tree.write(Tag.Seed + tree.writer, root, seed);
    root.hide();
    this.pusher.push(root, value, initial === value || isEqual(initial, value) ? arrival : 'write');
    if (arrival === 'shared' && provenance !== 'stored' && this.context.purpose === 'live')
      this.startTexts(root);
  }

  /** A text starts with its first edit. The first few start at once, so that a program with only the Y.Doc finds them. */
  private startTexts(root: Root): void {
    for (const steps of this.eager ? this.context.fields.textFieldsOf(root) : []) {
      const child = (at: Place | undefined, step: string): Place | undefined =>
        at?.basesOf(step).length ? at.child(segmentOf(OBJECT, step)) : undefined;
      const place = steps.reduce(child, root);
      if (!this.eager || typeof place?.shown !== 'string' || !place.shown) continue;
      this.eager--;
      this.pusher.open(place);
    }
  }

  /** The document has heard from elsewhere, and whoever was in it by then came first, whatever the clocks say. */
  settleSeeds(standing: number): void {
    const { tree } = this.context;
    for (const root of this.unsettled ?? []) {
      const ranked = root.standing < standing ? root.ranked() : [];
      const other = ranked.find(([tag]) => tag !== Tag.Seed + tree.writer);
      const [tag] = other ?? (standing === Standing.Settled ? ranked[0] : undefined) ?? [];
      if (tag) tree.write(Tag.Standing + tag.slice(1), root, standing);
      if (tag && ranked.length > 1) tree.refresh(root);
    }
    if (standing < Standing.Settled) return;
    this.unsettled = undefined;
    tree.pins.clear();
  }

  /** Storage has replaced a value. It is an older copy of the document, so it counts only until that is heard from. */
  restored(root: Root, value: unknown): void {
    if (root.heard) {
      this.overrule(root, encode(value));
      root.hide();
      this.context.tree.refresh(root);
    } else if (!root.edited) this.seed(root, value, 'stored');
    else {
      root.hide();
      this.pusher.push(root, value);
    }
  }

  /** Whether the agent that shows `root` has to go. */
  isOutdated(root: Root): boolean {
    const { agent, first } = root;
    if (!agent) return false;
    if (!root.exists) return agent.name !== STAND_IN;
    if (!root.stale || this.fitting.get(agent) === first) return false;
    const fits = this.fits(root, agent);
    if (fits && agent.name !== STAND_IN) this.fitting.set(agent, first!);
    return !fits;
  }

  /** Makes the network match a root. The wires of an outdated agent must have been let go. */
  show(root: Root): void {
    if (root.segment[0] === ATOM) return this.showAtom(root);
    const { network } = this.context;
    const old = root.agent;
    if (old && this.isOutdated(root)) {
      root.agent = undefined;
      root.former = new WeakRef(old);
      root.hide();
      network.removeAgent(old);
      if (old.name === STAND_IN) StandIns.recastAgent(old, root.first!.name!, root.first!.ports!);
    }
    if (!root.exists) return;
    if (root.stale) this.dropEcho(root);
    const agent = root.agent ?? this.revive(root);
    if (!agent) return;
    const current = valueOf(agent);
    const { writes } = this.puller;
    const next = orUndefined(this.puller.pull(root, current, agent));
    if (!Object.is(next, current)) agent.value = next;
    if (!root.agent) {
      if (this.isLocal(agent.name, agent)) return root.hide();
      this.roots.set((root.agent = network.addAgent(agent)), root);
    } else if (this.puller.writes !== writes || !Object.is(next, current)) {
      // A machine's timer, for one, has set its alarm by the old value.
      StandIns.rewatch(agent);
    }
  }

  private showAtom(root: Root): void {
    const { network } = this.context;
    if (!root.exists || this.isLocal(root.key)) return;
    if (root.stale) this.dropEcho(root);
    const current = toRaw(AtomValues.namedValue(network, root.key));
    const next = orUndefined(this.puller.pull(root, current === ABSENT ? root.shown : current, undefined));
    if (!Object.is(next, current)) AtomValues.setNamedValue(network, root.key, next);
  }

  private revive(root: Root): Agent | undefined {
    const { key: id, first } = root;
    if (this.context.network.getAgent(id)) {
      const message = `Another replica shares an agent with id "${id}", which a local agent has here. Give the local one another.`;
      return void this.context.report(new AnnetteError('duplicate-id', message));
    }
    const former = root.former?.deref() as Agent | undefined;
    if (former && !Wiring.networkOfAgent(former) && isSameKind(first!, States.captureAgent(former)))
      return former;
    return States.reviveAgent({ id, name: first!.name!, ports: first!.ports!, value: undefined });
  }

  /**
   * Each run that makes an agent before it has the document adds a seed, and one that says nothing new can go.
   * It gives way only to a seed that its maker has promised to keep, or both might go.
   */
  private dropEcho(root: Root): void {
    const { tree } = this.context;
    const tag = Tag.Seed + tree.writer;
    const own = root.seeds.get(tag);
    const isMisnamed = own && !isSameKind(own, root.first!) && this.declared.has(root.key);
    if (own && !own.stored && root.seeds.size > 1 && (this.yields || isMisnamed) && !this.yielded.has(root)) {
      this.yielded.add(root);
      tree.write(tag, root, undefined);
      return this.extend(root, decode(own.value));
    }
    if (
      !own ||
      own === root.first ||
      root.standings?.has(Tag.Standing + tree.writer) ||
      root.kept?.has(Tag.Kept + tree.writer)
    )
      return;
    const twins = [...root.seeds].filter(
      ([other, seed]) =>
        other !== tag && !seed.stored && isSameKind(seed, own) && signatureOf(seed) === signatureOf(own),
    );
    if (own.stored) this.overrule(root, own.value);
    if (own.stored || twins.some(([other]) => root.kept?.has(Tag.Kept + other.slice(1)))) {
      tree.write(tag, root, undefined);
    } else if (twins.length) tree.write(Tag.Kept + tree.writer, root, true);
  }

  /** Tells storage if the document wins over values of its own that are not the same. */
  private overrule(root: Root, stored: Json): void {
    const { network, reader } = this.context;
    if (isEqual(decode(stored), reader.read(root))) return;
    for (const storage of Capabilities.storages.all(network)) storage.overruled();
  }

  /** `state()` knows an agent by its id alone, and the document may have it under another name. */
  private fits({ first, key }: Root, agent: Agent): boolean {
    const kind = kindOf(agent);
    return isSameKind(
      first!,
      this.declared.has(key) && agent.name === key ? { ...kind, name: first!.name } : kind,
    );
  }

  private isLocal(name: string, agent?: Agent): boolean {
    if (agent && isUpdaterName(name)) return true;
    return typeof this.local === 'function' ? this.local(name, agent) : this.local.includes(name);
  }
}

/** A time that is later than the first seed, whatever this machine's clock says. */
function after(root: Root): number {
  return Math.max(Date.now(), root.first!.at + 1);
}
