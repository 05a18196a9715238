import { Network, type NetworkLike, networkOf } from '@annette/core';
import { joiningFails } from '../audit/audit.ts';
import { dataOf, type Program } from '../program.ts';
import { Doubts } from '../run/doubts.ts';
import type { Execution, ExecutionOptions } from '../run/execution.ts';
import { Rulebook } from '../run/rulebook.ts';
import type { ExtraOf, Input, Value } from '../value.ts';
import { Beginning } from './begin.ts';
import { cursorOf, NetworkMachine } from './machine.ts';
import { factoriesOf, rulesOf } from './rules.ts';
import { NetworkRunner } from './runner.ts';

/** Options of `load`. */
export interface LoadOptions<Given = Value> extends ExecutionOptions<Given> {
  /**
   * The default is a new network. One that was saved in the middle of this program goes on from there, unless the inputs
   * or the seed are new.
   */
  network?: NetworkLike;
}

/** A run of a program in a core network. */
export interface NetworkExecution<Extra = never> extends Execution<Extra> {
  readonly network: Network;
}

/** Adds a program's rules and its first net to a core network. Nothing has interacted when it returns. */
export function load<Given = Value>(
  program: Program,
  options?: LoadOptions<Given & Input>,
): NetworkExecution<ExtraOf<Given>>;
export function load(program: Program, options: LoadOptions<Input> = {}): NetworkExecution<unknown> {
  const data = dataOf(program);
  const network = options.network ? networkOf(options.network) : Network('inet');
  const beginning = new Beginning(data, network, options);
  const fresh = beginning.isNew();
  const factories = factoriesOf(data);
  const book = new Rulebook(data);
  const audit = (): boolean => beginning.hasInputs && joiningFails(book, beginning.inputs, beginning.seed);
  const machine = new NetworkMachine(network, book, factories, new Doubts(data, options, audit));
  const rules = rulesOf(book, factories, network, () => cursorOf(network), machine.referee, machine.doubts);
  return network.transaction(() => {
    for (const rule of rules) network.addRule(rule);
    if (fresh) beginning.plant(machine);
    return new NetworkRunner(data, machine, network, beginning, options.onPrint);
  }, 'load');
}
