/** Finds the actor that an agent belongs to, and passes on the comings and goings of its states and parts. */
import type { Agent, Network, Origin } from '@annette/core';
import { Wiring } from '@annette/core/internal';
import { Chart } from '../machine/chart.ts';
import { Configuration } from '../machine/configuration.ts';
import { type Follower, followersOf, oncePerChange } from '../machine/follow.ts';
import { followRewinds } from '../machine/rewind.ts';
import { waitUntil } from '../machine/wait.ts';
import type { MachineActor } from './actor.ts';
import type { Definition } from './compile.ts';
import { HISTORY, holderOf, INVOCATION, LAYOUT, OUTPUT, TIMER, UP } from './parts.ts';
import type { Supervisor } from './supervisor.ts';

/** By the machine's agent. */
export const actors = /* @__PURE__ */ new WeakMap<Agent, MachineActor>();

const directories = /* @__PURE__ */ new WeakMap<Network, Directory>();

export function directoryOf(network: Network): Directory {
  if (!directories.has(network)) directories.set(network, new Directory(network));
  return directories.get(network)!;
}

export class Directory {
  /** The outermost actors that are running, while their machines are in the network. */
  readonly running = new Set<MachineActor>();
  /** Who follows a timer or an invocation, since one that has left has no wire to tell by. */
  readonly supervisors = new WeakMap<Agent, Supervisor>();
  private readonly loose = new WeakMap<Agent, () => void>();
  private readonly definitions = new WeakSet<Definition>();
  /** Of the agents that hang from another. */
  private readonly names = new Set([TIMER, INVOCATION, HISTORY, OUTPUT]);
  private readonly noteRewind: () => void;

  /** A state that a chart lacks cannot be watched for, so a restore that takes one away has every machine checked. */
  private readonly reviewAll = oncePerChange(() => {
    for (const actor of [...this.running]) actor.resume('restore');
  });

  private readonly states: Follower = {
    outsideOnly: true,
    rewinding: () => this.noteRewind(),
    hear: (state, origin) => {
      if (origin === 'storage') return this.reviewAll();
      const actor = this.ownerOf(state);
      if (actor?.isRunning()) actor.interpreter.review(actor.agent, 'remote');
    },
  };

  private readonly machines: Follower = {
    outsideOnly: false,
    hear: (machine, origin) => {
      const actor = actors.get(machine);
      if (!actor) return;
      const { interpreter } = actor;
      const isRunning = interpreter.active.has(machine) && actor.isRunning();
      if (isRunning && !actor.parent) this.running.add(actor);
      else this.running.delete(actor);
      // The merged context may pass a guard that neither side's did.
      if (isRunning && (origin === 'remote' || origin === 'storage') && interpreter.active.chart.hasAlways)
        interpreter.review(machine, 'remote');
    },
  };

  constructor(private readonly network: Network) {
    this.noteRewind = followRewinds({
      active: new Configuration(network, new Chart(LAYOUT)),
      portOf: (agent) => (this.names.has(agent.name) || actors.get(agent)?.parent ? UP : undefined),
      find: (holder) => {
        const actor = this.ownerOf(holder);
        return actor && { interpreter: actor.interpreter, machine: actor.agent };
      },
    });
    const parts: Follower = {
      outsideOnly: false,
      rewinding: this.noteRewind,
      hear: (part, origin) => this.hearPart(part, origin),
    };
    for (const name of [TIMER, INVOCATION]) followersOf(network, name).add(parts);
  }

  follow(definition: Definition): void {
    if (this.definitions.has(definition)) return;
    this.definitions.add(definition);
    followersOf(this.network, definition.id).add(this.machines);
    for (const name of definition.chart.nodes.keys()) {
      this.names.add(name);
      followersOf(this.network, name).add(this.states);
    }
  }

  ownerOf(agent: Agent): MachineActor | undefined {
    // A set, since damaged data may hold a ring of wires.
    const path = new Set<Agent>();
    let at: Agent | undefined = agent;
    for (; at && !path.has(at); at = holderOf(this.network, at)) path.add(at);
    const downwards = [...path].reverse();
    let owner = actors.get(downwards[0]!);
    for (const each of downwards)
      if (each !== agent && each.name === INVOCATION) owner = owner?.childAt(each);
    return owner;
  }

  /** One that hangs from a state which a merge has cut loose has no actor, until undo brings back what held that. */
  private hearPart(part: Agent, origin: Origin): void {
    const { network, loose } = this;
    const owner = this.ownerOf(part);
    loose.get(part)?.();
    loose.delete(part);
    (owner?.supervisor ?? this.supervisors.get(part))?.update(part, origin);
    if (owner || Wiring.networkOfAgent(part) !== network) return;
    loose.set(
      part,
      waitUntil(
        () => !!this.ownerOf(part),
        () => this.hearPart(part, origin),
      ),
    );
  }
}
