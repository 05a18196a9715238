/**
 * What the application makes is its defaults. One that is missing from storage is either new in this release or was
 * removed by the user, so storage lists the removed ones.
 */
import { type AnyAgent, snapshot } from '@annette/core';
import { Capabilities, clone, Containers, shapeOf, thaw, toRaw } from '@annette/core/internal';
import { portsOf } from '../../members.ts';
import { emptyImage, type Image, nameAll, type Removed, type StoredAgent, wireKeys } from '../log/image.ts';
import type { Mirror } from './mirror.ts';

type Fields = Record<string, unknown>;

/** Deeper than this is data, and not the outline of a state. */
const DEPTH = 32;

/** Calls `visit` for each field of the defaults that `value` lacks. */
function forMissing(
  defaults: unknown,
  value: unknown,
  path: string[],
  visit: (path: string[], holder: Fields, field: unknown) => void,
  seen = new Set<unknown>(),
): void {
  if (path.length > DEPTH || seen.has(value) || shapeOf(defaults) !== 'object' || shapeOf(value) !== 'object')
    return;
  seen.add(value);
  for (const [key, field] of Object.entries(defaults as Fields)) {
    if (!Object.hasOwn(value as Fields, key)) visit([...path, key], value as Fields, field);
    else if (typeof field === 'object')
      forMissing(field, (value as Fields)[key], [...path, key], visit, seen);
  }
}

function lookUp(removed: readonly Removed[]): (path: string[]) => boolean {
  const paths = new Set(removed.map((path) => JSON.stringify(path)));
  return (path) => paths.has(JSON.stringify(path));
}

/** The id of the agent whose value is all that migrations see, if these agents are such. */
export function bareId(agents: Map<string, unknown>): string | undefined {
  const { wholeStateId: id } = Capabilities;
  return agents.size === 1 && agents.has(id) ? id : undefined;
}

export class Defaults {
  /** What was there before `persist`. Values are snapshots. */
  readonly first: Image;
  /** Agents that the application added later under ids of its own. */
  readonly late = new Map<string, StoredAgent>();
  readonly bare: string | undefined;
  private readonly wireNames: string[];

  constructor(
    private readonly mirror: Mirror,
    private readonly version: number,
  ) {
    const first = (this.first = mirror.capture(version));
    for (const agent of first.agents.values()) agent.value = snapshot(agent.value);
    first.atoms = clone(first.atoms);
    this.wireNames = wireKeys(first.wires.values());
    this.bare = bareId(first.agents);
  }

  note(agent: AnyAgent, value = snapshot(agent.peek())): void {
    if (!this.first.agents.has(agent._agentId))
      this.late.set(agent._agentId, { name: agent.name, ports: portsOf(agent), value });
  }

  /** The state with nothing stored. A later agent is in it if the application made it as it started, or made it again. */
  blank(): Image {
    const image = Object.assign(emptyImage(this.version), {
      wires: new Map(this.first.wires),
      atoms: clone(this.first.atoms),
    });
    const agents = [...this.first.agents, ...[...this.late].filter(([id]) => this.mirror.own.has(id))];
    const copies = new Map<object, object>();
    for (const [id, agent] of agents) image.agents.set(id, { ...agent, value: thaw(agent.value, copies) });
    return nameAll(image, '');
  }

  /** Gives a stored value the fields that are new in `made`. Returns whether there were any. */
  addFields(
    id: string,
    made: StoredAgent,
    value: unknown,
    removed: readonly Removed[],
    added?: (field: unknown, path: string) => void,
  ): boolean {
    const omitted = this.mirror.omitted(id, made.name).map((path) => ['agents', id, ...path]);
    const isRemoved = lookUp([...removed.filter((path) => path[1] === id), ...omitted]);
    let any = false;
    forMissing(made.value, value, ['agents', id], (path, holder, field) => {
      if (isRemoved(path) || !Object.isExtensible(holder)) return;
      const copy = thaw(field);
      Containers.put(holder, path.at(-1), copy);
      added?.(copy, path.slice(1).join('.'));
      any = true;
    });
    return any;
  }

  /** Gives an image what is new in this release. Returns whether there was anything. */
  complete(image: Image): boolean {
    const { agents, wires, atoms, identities } = image;
    let changed = this.renameOrphans(image);
    const isRemoved = lookUp(image.removed);
    for (const [id, made] of [...this.first.agents, ...this.late]) {
      if (agents.has(id)) {
        if (
          this.addFields(id, made, agents.get(id)!.value, image.removed, (field, path) =>
            identities.name(field, path, ''),
          )
        )
          changed = true;
      } else if (this.first.agents.has(id) && !isRemoved(['agents', id])) {
        agents.set(id, { ...made, value: thaw(made.value) });
        identities.name(agents.get(id)!.value, id, '');
        changed = true;
      }
    }
    const present = new Set(wireKeys(wires.values()));
    const isTaken = ([agent, port]: [string, string]): boolean =>
      !['wait', 'hold'].includes(agents.get(agent)?.ports[port] ?? '') &&
      [...wires.values()].some(({ source, destination }) =>
        [source, destination].some((end) => end[0] === agent && end[1] === port),
      );
    [...this.first.wires].forEach(([id, wire], at) => {
      const ends = [wire.source, wire.destination];
      if (wires.has(id) || present.has(this.wireNames[at]!) || isRemoved(['wires', this.wireNames[at]!]))
        return;
      if (ends.some(([agent]) => !agents.has(agent)) || (!wire.waiting && ends.some(isTaken))) return;
      wires.set(id, wire);
      changed = true;
    });
    for (const [name, value] of this.first.atoms)
      if (!atoms.has(name) && !isRemoved(['atoms', name])) changed = !!atoms.set(name, clone(value));
    return changed;
  }

  /** The defaults that the network lacks. Of an agent that this run has not made yet, `earlier` is all that is known. */
  removedNow(earlier: readonly Removed[]): Removed[] {
    const { mirror, first, late } = this;
    const removed = earlier.filter(
      ([list, id]) => list === 'agents' && !first.agents.has(id!) && !late.has(id!) && mirror.agentOf(id!),
    );
    for (const [id, { value }] of [...first.agents, ...late]) {
      const agent = mirror.agentOf(id);
      if (agent) forMissing(value, toRaw(agent.peek()), ['agents', id], (path) => removed.push(path));
      else if (first.agents.has(id)) removed.push(['agents', id]);
    }
    const present = new Set(
      first.wires.size ? wireKeys(mirror.connections().map((each) => mirror.wireOf(each))) : [],
    );
    for (const name of this.wireNames) if (!present.has(name)) removed.push(['wires', name]);
    const atoms = new Map(first.atoms.size ? mirror.namedValues() : []);
    for (const name of first.atoms.keys()) if (!atoms.has(name)) removed.push(['atoms', name]);
    return removed;
  }

  /** An agent that was stored by its name and order, and that this release has given an id, is still that agent. */
  private renameOrphans(image: Image): boolean {
    const { agents } = image;
    const isRemoved = lookUp(image.removed);
    const renamed = new Map<string, string>();
    const gone = image.removed.flatMap(([list, id, field]) =>
      list === 'agents' && field === undefined ? id! : [],
    );
    // One that had been removed stays so.
    const orphans = [...agents.keys(), ...gone].filter(
      (id) => /#\d+$/.test(id) && !this.first.agents.has(id),
    );
    for (const [id, { name }] of this.first.agents) {
      const at =
        agents.has(id) || isRemoved(['agents', id])
          ? -1
          : orphans.findIndex((orphan) => orphan.replace(/#\d+$/, '') === name);
      if (at >= 0) renamed.set(orphans.splice(at, 1)[0]!, id);
    }
    if (!renamed.size) return false;
    const rename = (id: string): string => renamed.get(id) ?? id;
    const entries = [...agents];
    agents.clear();
    for (const [id, agent] of entries) agents.set(rename(id), agent);
    for (const { source, destination } of image.wires.values())
      for (const end of [source, destination]) end[0] = rename(end[0]);
    for (const path of image.removed) if (path[0] === 'agents') path[1] = rename(path[1]!);
    image.history = undefined;
    return true;
  }
}
