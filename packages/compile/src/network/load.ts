import { Agent, Network, type NetworkLike, networkOf } from '@annette/core';
import { fail } from '@annette/core/internal';
import { checkVersion, dataOf, type Program } from '../program.ts';
import { type Execution, type ExecutionOptions, Runner, startCursor } from '../run/execution.ts';
import { fingerprint } from '../run/fingerprint.ts';
import { lowerInputs } from '../run/inputs.ts';
import { Rulebook } from '../run/rulebook.ts';
import { CURSOR, cursorOf, NetworkMachine } from './machine.ts';
import { factoriesOf, rulesOf } from './rules.ts';

/** Options of `load`. */
export interface LoadOptions extends ExecutionOptions {
  /** The default is a new network. One that was saved in the middle of this program goes on from there. */
  network?: NetworkLike;
}

/** A run of a program in a core network. */
export interface NetworkExecution extends Execution {
  readonly network: Network;
}

/** Adds a program's rules and its first net to a core network. Nothing has interacted when it returns. */
export function load(program: Program, options: LoadOptions = {}): NetworkExecution {
  const data = dataOf(program);
  const network = options.network ? networkOf(options.network) : Network('inet');
  const id = fingerprint(data);
  const saved = network.getAgent<{ program: string; version: number }>(CURSOR);
  if (saved) checkVersion(saved.value.version, `Network "${network.name}"`);
  if (saved && saved.value.program !== id)
    fail('invalid-argument', `Network "${network.name}" holds another program. Load this into a new one.`);
  const inputs = saved ? undefined : lowerInputs(data, options.inputs);
  const factories = factoriesOf(data);
  const machine = new NetworkMachine(network, new Rulebook(data), factories);
  return network.transaction(() => {
    if (!saved) {
      const cursor = { ...startCursor(options.seed), program: id, version: data.version };
      network.addAgent(Agent(CURSOR, cursor, {}, { id: CURSOR }));
    }
    for (const rule of rulesOf(data, factories, network, () => cursorOf(network))) network.addRule(rule);
    return Object.assign(new Runner(data, machine, inputs, options.onPrint), { network });
  }, 'load');
}
