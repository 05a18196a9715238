import { Agent, Network, type NetworkLike, networkOf } from '@annette/core';
import { fail } from '@annette/core/internal';
import { checkVersion, dataOf, type Program, VERSION } from '../program.ts';
import { Doubts } from '../run/doubts.ts';
import { type Execution, type ExecutionOptions, Runner, startCursor } from '../run/execution.ts';
import { digestOfInputs, digestOfNets, fingerprint } from '../run/fingerprint.ts';
import { lowerInputs } from '../run/inputs.ts';
import { Rulebook } from '../run/rulebook.ts';
import type { ExtraOf, Input, Value } from '../value.ts';
import { CURSOR, cursorOf, NetworkMachine } from './machine.ts';
import { factoriesOf, rulesOf } from './rules.ts';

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

/** What a run began with. */
interface Start {
  readonly inputs: string;
  readonly nets: string;
  readonly seed: number;
}

interface Saved {
  readonly program: string;
  readonly version: number;
  /** Version 1 has none. */
  readonly start?: Start;
}

/** Tells the run that a network holds from any that began otherwise. */
function beginningOf(network: Network): string | undefined {
  const saved = network.getAgent<Saved>(CURSOR)?.value;
  return saved && [saved.program, saved.start?.inputs, saved.start?.nets, saved.start?.seed].join();
}

/** Calls `before` at its first `reduce`. */
class NetworkRunner<Port> extends Runner<Port> {
  before: (() => void) | undefined;

  override reduce(budget?: number): number {
    this.before?.();
    this.before = undefined;
    return super.reduce(budget);
  }
}

/** Adds a program's rules and its first net to a core network. Nothing has interacted when it returns. */
export function load<Given = Value>(
  program: Program,
  options?: LoadOptions<Given & Input>,
): NetworkExecution<ExtraOf<Given>>;
export function load(program: Program, options: LoadOptions<Input> = {}): NetworkExecution<unknown> {
  const data = dataOf(program);
  const network = options.network ? networkOf(options.network) : Network('inet');
  const id = fingerprint(data);
  const saved = network.getAgent<Saved>(CURSOR)?.value;
  if (saved) checkVersion(saved.version, `Network "${network.name}"`);
  if (saved && saved.program !== id)
    fail('invalid-argument', `Network "${network.name}" holds another program. Load this into a new one.`);

  const inputs = lowerInputs(data, options.inputs);
  const before = saved?.start;
  const start: Start = {
    inputs: digestOfInputs(options.inputs ?? {}),
    nets: digestOfNets(data),
    seed: options.seed ?? before?.seed ?? 1,
  };
  const newInputs = inputs.names.length > 0 && start.inputs !== before?.inputs;
  const fresh =
    !saved || newInputs || (!!before && (start.nets !== before.nets || start.seed !== before.seed));
  if (fresh && before && !newInputs && start.inputs !== before.inputs) {
    const reason = `Network "${network.name}" holds a run with other constants or another seed.`;
    fail('invalid-argument', `${reason} Pass the inputs too, to start again.`);
  }

  const factories = factoriesOf(data);
  const book = new Rulebook(data);
  const machine = new NetworkMachine(network, book, factories, new Doubts(data, options));
  return network.transaction(() => {
    if (fresh) {
      const cursor = { ...startCursor(start.seed, inputs.scalars), program: id, version: VERSION, start };
      if (saved) machine.clear();
      network.addAgent(Agent(CURSOR, cursor, {}, { id: CURSOR }));
    }
    for (const rule of rulesOf(
      book,
      factories,
      network,
      () => cursorOf(network),
      machine.referee,
      machine.doubts,
    ))
      network.addRule(rule);
    const runner = new NetworkRunner(data, machine, fresh ? inputs : undefined, options.onPrint);
    const began = beginningOf(network);
    // A storage that is registered after this puts its own run in the place of ours.
    runner.before = () => {
      const now = beginningOf(network);
      if (now && now !== began) load(program, { ...options, network });
    };
    return Object.assign(runner, { network });
  }, 'load');
}
