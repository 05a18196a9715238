/** A run in a network, which a storage or another replica may replace, or mix with a run of its own. */
import { type AnyAgent, type BoundPort, type Network, untrack } from '@annette/core';
import { Capabilities, fail } from '@annette/core/internal';
import type { ProgramData } from '../program.ts';
import { Runner } from '../run/execution.ts';
import type { Reader } from '../run/read.ts';
import { type Beginning, beginningOf } from './begin.ts';
import { CURSOR, type NetworkMachine } from './machine.ts';
import { Printer } from './printer.ts';
import { type Fork, forkOf, marksOf, withdraw } from './record.ts';

type Port = BoundPort<AnyAgent>;

/** A run as `load` left it, before any storage had loaded. */
interface Unstored {
  readonly marks: string;
  readonly next: number;
  /** None once the run has been reduced. */
  agents: AnyAgent[] | undefined;
}

/** The last `load` of each network has the say over a stored run. */
const latest = /* @__PURE__ */ new WeakMap<Network, NetworkRunner>();

export class NetworkRunner extends Runner<Port> {
  declare protected readonly machine: NetworkMachine;
  /** What the run began with, until the first `reduce`. */
  private began: string | undefined;
  private readonly printer: Printer;
  private unstored: Unstored | undefined;

  constructor(
    program: ProgramData,
    machine: NetworkMachine,
    readonly network: Network,
    private readonly beginning: Beginning,
    onPrint: ((line: string) => void) | undefined,
  ) {
    const printer = new Printer(onPrint);
    super(program, machine, undefined, onPrint && ((line) => printer.print(machine.cursor.next, line)));
    this.printer = printer;
    latest.set(network, this);
    this.began = beginningOf(network);
    const loaders = Capabilities.loaders.all(network);
    const loading = loaders.find((each) => each.loading);
    const { cursor } = machine;
    if (loading || !loaders.length)
      this.unstored = { marks: marksOf(cursor), next: cursor.next, agents: machine.agents() };
    // If this throws, so will the next use of the execution.
    loading
      ?.idle()
      .then(() => this.meetStorage())
      .catch(() => {});
  }

  override get done(): boolean {
    this.meetStorage();
    return super.done && !this.isMixed(this.fork);
  }

  override get output(): readonly string[] {
    this.meetStorage();
    const { output } = this.checkedFork() ?? {};
    const listed = super.output;
    return output ?? listed;
  }

  override reduce(budget?: number): number {
    const { network, machine } = this;
    this.meetStorage();
    machine.forget();
    const { began, fork: before } = this;
    // A document or a restore may have put another run in the place of ours, or beside it.
    if (began && began !== beginningOf(network) && this.beginning.isNew()) this.restart();
    else if (began && !before && machine.hasTwinNames()) this.restart();
    this.began = undefined;
    const { fork } = this;
    if (this.isMixed(fork) || (fork && this.beginning.hasInputs && machine.isTorn())) this.restart();
    if (this.unstored) this.unstored.agents = undefined;
    return super.reduce(budget);
  }

  protected override reader(): Reader<Port> {
    this.meetStorage();
    this.checkedFork();
    return super.reader();
  }

  private get fork(): Fork | undefined {
    return forkOf(this.machine.cursor, this.program.statements.length);
  }

  private isMixed(fork: Fork | undefined): boolean {
    return !!fork && !(fork.finished && fork.agrees);
  }

  private checkedFork(): Fork | undefined {
    const { fork } = this;
    if (fork && !fork.agrees) this.refuse('Call reduce() to start it again.');
    return fork;
  }

  /** Once a storage has loaded, does what `load` would have done had it waited. */
  private meetStorage(): void {
    const { network, machine, unstored } = this;
    if (!unstored || latest.get(network) !== this) return;
    const loaders = Capabilities.loaders.all(network);
    if (!loaders.length || loaders.some((each) => each.loading)) return;
    untrack(() => {
      if (!network.getAgent(CURSOR) || marksOf(machine.cursor) === unstored.marks) return;
      // What was reduced meanwhile has been applied on top of the stored run.
      if (this.beginning.isNew() || !unstored.agents) return this.restart();
      network.transaction(() => this.giveWay(unstored.agents!, unstored), 'load');
    });
    this.unstored = this.began = undefined;
  }

  /**
   * Removes the net that `load` placed, which now lies beside the stored one. A storage may instead have taken our
   * agents for those that an earlier start made. Then the stored run has used up some, or has nothing else.
   */
  private giveWay(own: readonly AnyAgent[], { marks, next }: Unstored): void {
    const { network, machine } = this;
    withdraw(machine.cursor, marks);
    const present = new Set(machine.agents());
    const isBeside =
      own.every((agent) => present.has(agent)) && (present.size > own.length || machine.cursor.next !== next);
    for (const agent of own)
      if (present.has(agent) && (isBeside || !network.findConnections({ agent }).length))
        network.removeAgent(agent);
    machine.forget();
    if (machine.hasBarePort() || machine.hasTwinNames()) this.restart();
  }

  private restart(): void {
    if (!this.beginning.hasInputs) this.refuse('Load it with its inputs, and reduce() will start it again.');
    this.printer.restart();
    this.network.transaction(() => {
      this.beginning.plant(this.machine);
      this.advance(false);
    }, 'load');
  }

  private refuse(advice: string): never {
    const reason = `Network "${this.network.name}" holds two runs of its program that were made apart, and they do not fit together.`;
    return fail('invalid-state', `${reason} ${advice}`);
  }
}
