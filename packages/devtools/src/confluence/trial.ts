import {
  type Agent,
  AnnetteError,
  type Atom,
  type Connection,
  isAtom,
  type Network,
  type NetworkLike,
  networkOf,
  snapshot,
} from '@annette/core';
import { Atoms, AtomValues, fail, Wiring } from '@annette/core/internal';
import { labelOf, show } from '../text/show.ts';
import { fingerprint } from './fingerprint.ts';
import { Numbering } from '../numbering.ts';
import { shapeOf } from './shape.ts';

/** One firing. `key` is the same for the same pair in every run. */
export interface Firing {
  key: number;
  rules: string[];
  agents: [string, string];
}

/** One reduction to the end. */
export interface Run {
  firings: Firing[];
  /** Equal for equal results. */
  outcome: number;
  /** The result, for people. */
  lines: string[];
}

/** Given the keys of the wires that are ready, oldest first, returns the index of the one to fire. */
export type Chooser = (keys: number[]) => number;

/** Builds and reduces one net again and again, and names what it finds alike in every run. */
export class Trials<Target extends NetworkLike> {
  private readonly texts = new Numbering<string>();
  private readonly built = new WeakSet<Network>();

  constructor(
    private readonly build: () => Target,
    private readonly limit: number,
    private readonly observe: ((target: Target) => unknown) | undefined,
  ) {}

  /** Fires the wires of `keys` in that order as far as they are ready, and otherwise the oldest. */
  follow(keys: readonly number[]): Run {
    const ranks = new Map(keys.map((key, at) => [key, at]));
    return this.run((ready) => indexOfLeast(ready.map((key) => ranks.get(key) ?? Infinity)));
  }

  run(choose: Chooser): Run {
    const target = this.build();
    const network = networkOf(target);
    if (this.built.has(network))
      fail('invalid-argument', 'checkConfluence() needs a new network from each call.');
    this.built.add(network);
    try {
      return this.reduce(target, network, choose);
    } finally {
      network.dispose();
    }
  }

  private reduce(target: Target, network: Network, choose: Chooser): Run {
    const { texts } = this;
    const places = new Map<Agent, number>(network.getAllAgents().map((agent, at) => [agent, at]));
    const nameOf = (agent: Agent): string =>
      places.has(agent) ? `${agent.name}#${places.get(agent)}` : agent.name;
    // Ids differ between runs, so an agent is known by the firing that made it, and a wire by its ends.
    const agentKeys = new Map<Agent, string>([...places].map(([agent, at]) => [agent, String(at)]));
    const wireKeys = new WeakMap<Connection, number>();
    const repeats = new Map<string, number>();
    const noteWire = (wire: Connection): void => {
      const ends = [wire.sourcePort, wire.destinationPort].map(
        (port) => `${agentKeys.get(port.agent)}.${port.name}`,
      );
      const text = ends.sort().join('~');
      repeats.set(text, (repeats.get(text) ?? 0) + 1);
      wireKeys.set(wire, texts.of(`${text}*${repeats.get(text)}`));
    };
    const firings: Firing[] = [];
    const failures: string[] = [];
    const atoms = new Map<unknown, { atom: Atom<unknown>; first: unknown }>();
    let made = 0;
    network.getAllConnections().forEach(noteWire);
    network.subscribe(({ agentsAdded, connectionsAdded, interactions, patches }) => {
      const firing = firings.at(-1);
      for (const agent of agentsAdded)
        if (!agentKeys.has(agent)) agentKeys.set(agent, `${firing?.key}/${made++}`);
      connectionsAdded.forEach(noteWire);
      for (const { rule } of interactions) firing?.rules.push(rule.name);
      for (const patch of patches) {
        const { target: atom } = patch;
        if (isAtom(atom) && patch.op === 'replace' && !atoms.has(Atoms.describe(atom).name ?? atom))
          atoms.set(Atoms.describe(atom).name ?? atom, { atom, first: patch.previous });
      }
    });

    for (let ready; (ready = Wiring.readyConnections(network)).length; made = 0) {
      if (firings.length >= this.limit) {
        fail(
          'reduction-limit',
          `Network "${network.name}" is still busy after ${this.limit} interactions. Check a smaller net, or raise "limit".`,
        );
      }
      for (const wire of ready) if (!wireKeys.has(wire)) noteWire(wire);
      const wire = ready[choose(ready.map((each) => wireKeys.get(each)!))]!;
      const firing: Firing = {
        key: wireKeys.get(wire)!,
        rules: [],
        agents: [nameOf(wire.source), nameOf(wire.destination)],
      };
      firings.push(firing);
      try {
        Wiring.fireConnection(network, wire);
      } catch (error) {
        if (!(error instanceof AnnetteError && error.code === 'rule-failed')) throw error;
        failures.push(`${firing.agents.toSorted().join(' >< ')} fails: ${show(error.cause)}`);
      }
      // A rule that fails or is passed over by its guard is still the one at fault.
      if (!firing.rules.length) firing.rules = rulesFor(network, wire);
    }

    const print = (value: unknown): number => fingerprint(value, texts, nameOf);
    if (this.observe) {
      const seen = snapshot(this.observe(target));
      return { firings, outcome: print([seen, failures.sort()]), lines: [show(seen, 200), ...failures] };
    }
    const agents = network.getAllAgents();
    const wires = network.getAllConnections();
    const labels = new Map(
      agents.map((agent) => [agent, texts.of(`${nameOf(agent)}=${print(agent.value)}`)]),
    );
    const written = [...atoms.values()]
      .map(({ atom, first }) => ({
        label: atom.name ?? atom.debugLabel,
        atom,
        first,
        value: AtomValues.storedValue(network, atom),
      }))
      .filter(({ first, value }) => print(first) !== print(value));
    const shape = shapeOf(labels, wires, texts);
    return {
      firings,
      outcome: print([
        shape,
        written.map(({ label, value }) => print([label, value])).sort(),
        failures.sort(),
      ]),
      lines: [
        ...agents.map(
          (agent) => nameOf(agent) + (agent.value == null ? '' : ` = ${show(snapshot(agent.value), 200)}`),
        ),
        ...written.map(
          ({ label, atom, value }) => `${label ? labelOf(atom) : 'an atom'} = ${show(value, 200)}`,
        ),
        ...wires.map((wire) =>
          [wire.sourcePort, wire.destinationPort]
            .map((port) => `${nameOf(port.agent)}.${port.name}`)
            .sort()
            .join(' ~ '),
        ),
        ...failures,
      ],
    };
  }
}

function rulesFor(network: Network, { sourcePort, destinationPort }: Connection): string[] {
  const pair = (...ports: { agentName: string; name: string }[]): string =>
    ports
      .map(({ agentName, name }) => JSON.stringify([agentName, name]))
      .sort()
      .join();
  const wanted = pair(sourcePort, destinationPort);
  return network.getAllRules().flatMap(({ name, left, right }) => (pair(left, right) === wanted ? name : []));
}

export function indexOfLeast(numbers: readonly number[]): number {
  return numbers.reduce((least, number, at) => (number < numbers[least]! ? at : least), 0);
}
