/** Begins a run in a network, or goes on with the one that it holds. */
import { Agent, type Network } from '@annette/core';
import { fail } from '@annette/core/internal';
import { checkVersion, type ProgramData, VERSION } from '../program.ts';
import { type ExecutionOptions, startCursor } from '../run/execution.ts';
import { digestOfInputs, digestOfNets, fingerprint } from '../run/fingerprint.ts';
import { type LoweredInputs, lowerInputs } from '../run/inputs.ts';
import type { Input } from '../value.ts';
import { CURSOR, type NetworkMachine } from './machine.ts';
import { firstEntry } from './record.ts';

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

const savedIn = (network: Network): Saved | undefined => network.getAgent<Saved>(CURSOR)?.value;

const describe = ({ program, start }: Saved): string =>
  [program, start?.inputs, start?.nets, start?.seed].join();

/** Tells the run that a network holds from any that began otherwise. */
export function beginningOf(network: Network): string | undefined {
  const saved = savedIn(network);
  return saved && describe(saved);
}

/** What `load` was given. It is worked out at once, since the caller may go on to change the inputs. */
export class Beginning {
  readonly inputs: LoweredInputs;
  private readonly id: string;
  private readonly digests: Omit<Start, 'seed'>;
  private readonly givenSeed: number | undefined;

  constructor(
    program: ProgramData,
    private readonly network: Network,
    { inputs, seed }: ExecutionOptions<Input>,
  ) {
    this.id = fingerprint(program);
    this.checkProgram();
    this.inputs = lowerInputs(program, inputs);
    this.digests = { inputs: digestOfInputs(inputs ?? {}), nets: digestOfNets(program) };
    this.givenSeed = seed;
  }

  get seed(): number {
    return this.givenSeed ?? savedIn(this.network)?.start?.seed ?? 1;
  }

  /** Whether nothing is lost by starting again. */
  get hasInputs(): boolean {
    return this.inputs.names.length > 0 || savedIn(this.network)?.start?.inputs === this.digests.inputs;
  }

  /** Whether the network holds no run, or one that began otherwise. Throws if that one cannot be replaced. */
  isNew(): boolean {
    const { network, inputs, digests } = this;
    const saved = this.checkProgram();
    const before = saved?.start;
    if (!saved || (inputs.names.length && digests.inputs !== before?.inputs)) return true;
    if (!before || (digests.nets === before.nets && this.seed === before.seed)) return false;
    if (this.hasInputs) return true;
    const reason = `Network "${network.name}" holds a run with other constants or another seed.`;
    return fail('invalid-argument', `${reason} Pass the inputs too, to start again.`);
  }

  /** Puts a new cursor and the inputs in the place of any run that is there. */
  plant(machine: NetworkMachine): void {
    const { network, inputs } = this;
    const saved = savedIn(network);
    const start = { ...this.digests, seed: this.seed };
    const own: Saved = { program: this.id, version: VERSION, start };
    const cursor = {
      ...startCursor(start.seed, [...inputs.scalars]),
      ...own,
      ran: [firstEntry(describe(own))],
    };
    if (saved) machine.clear();
    network.addAgent(Agent(CURSOR, cursor, {}, { id: CURSOR }));
    if (inputs.names.length) machine.plant(inputs);
  }

  private checkProgram(): Saved | undefined {
    const { name } = this.network;
    const saved = savedIn(this.network);
    if (saved) checkVersion(saved.version, `Network "${name}"`);
    if (saved && saved.program !== this.id)
      fail('invalid-argument', `Network "${name}" holds another program. Load this into a new one.`);
    return saved;
  }
}
