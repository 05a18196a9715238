import { type Agent, computed, type Network, untrack } from '@annette/core';
import { afterCommit, fail, transact } from '@annette/core/internal';
import type { Occasion } from '../machine/chart.ts';
import { Configuration } from '../machine/configuration.ts';
import { Interpreter, isIdle, whenIdle } from '../machine/interpreter.ts';
import type { Run } from '../machine/run.ts';
import type { Invoke } from './activities.ts';
import { checkEvent, refuse } from './checks.ts';
import type { AnyMachineEvent, LooseArgs } from './config.ts';
import { CallArgs } from './context.ts';
import { actors } from './directory.ts';
import { supervise } from './invoke.ts';
import type { ActorLogic } from './logic.ts';
import type { MachineLogic } from './machine.ts';
import { withOriginals } from './originals.ts';
import { childOf, holderOf, INVOCATION, type Invoked, type Part, partsOf, TIMER } from './parts.ts';
import { isSame, takeSnapshot, type View } from './snapshot.ts';
import { subscribe } from './subscribe.ts';
import type { Supervisor } from './supervisor.ts';
import type { Actor, MachineSnapshot } from './types.ts';

const INIT = { type: 'xstate.init' };

/** One machine of a chart given as an object. As it is, this is a child, which its parent's state starts and ends. */
export class MachineActor implements Actor {
  readonly network: Network;
  readonly interpreter: Interpreter;
  /** Set while a snapshot asks the guards. */
  view: View | undefined = undefined;
  private readonly current = computed(() => takeSnapshot(this), { equals: isSame });

  constructor(
    readonly logic: MachineLogic,
    readonly agent: Agent,
    readonly supervisor: Supervisor,
    readonly parent?: MachineActor,
  ) {
    this.network = supervisor.network;
    const active = new Configuration(this.network, logic.definition.chart);
    this.interpreter = new Interpreter(active, (error) => supervisor.report(error));
    actors.set(agent, this);
    supervisor.directory.follow(logic.definition);
  }

  readonly send = (event: AnyMachineEvent): void => {
    checkEvent(event, 'send()');
    if (isIdle()) this.receive(event);
    else this.receiveLater(event);
  };

  readonly getSnapshot = (): MachineSnapshot => this.current.value;
  readonly subscribe: Actor['subscribe'] = (observer) => subscribe(this, observer);
  start = (): this => this.refuseControl('start');
  stop = (): this => this.refuseControl('stop');
  restart = (): this => this.refuseControl('restart');
  remove = (): void => this.refuseControl('remove');

  /** A snapshot lists its children, and must not bring their network into `JSON.stringify`. */
  toJSON(): { id: string } {
    return { id: this.agent._agentId };
  }

  /** Handles an event now. The machine must not be in the middle of a transition. */
  receive(event: AnyMachineEvent): void {
    if (!this.takesEvents()) return;
    this.supervisor.noteSnapshots();
    event = withOriginals(event, this.agent);
    if (this.parent) this.receiveUnder(this.parent, event);
    else this.interpreter.dispatch(this.agent, event.type, event);
  }

  begin(input: unknown): void {
    this.interpreter.start(this.agent, { targets: [this.logic.definition.tree.root] }, { ...INIT, input });
  }

  /** Takes up a machine that has a state already: brings it into line with the chart, and runs what is pending. */
  resume(occasion: Occasion, hasCaller = false): void {
    const origin = occasion === 'remote' ? occasion : undefined;
    try {
      this.interpreter.review(this.agent, occasion, hasCaller);
    } finally {
      untrack(() => {
        for (const part of [...this.parts(TIMER), ...this.parts(INVOCATION)]) {
          afterCommit(() => this.supervisor.update(part, origin));
          if (part.name === INVOCATION) this.childAt(part)?.resume(occasion);
        }
      });
    }
  }

  args(event: unknown): LooseArgs {
    const context = this.view ? this.view.context : this.agent.value;
    return new CallArgs(
      context as LooseArgs['context'],
      (event ?? INIT) as AnyMachineEvent,
      this as Actor as LooseArgs['self'],
    );
  }

  /** The run that an action is part of. */
  currentRun(user: string): Run {
    return this.interpreter.runOf(this.agent) ?? refuse(user, 'works only as an action of a chart.');
  }

  isMoving(): boolean {
    return !!this.interpreter.runOf(this.agent);
  }

  isRunning(): boolean {
    if (!this.parent) return this.supervisor.isRunning.value;
    const invocation = this.invocation();
    return !!invocation && this.parent.holds(invocation);
  }

  isDone(): boolean {
    const { active } = this.interpreter;
    const top = this.logic.definition.hasFinal && active.top(this.agent);
    return !!top && active.isComplete(top);
  }

  /** The invocation that holds this machine, if it is a child. */
  invocation(): Invoked | undefined {
    return holderOf(this.network, this.agent) as Invoked | undefined;
  }

  /** Whether a timer or an invocation counts: its state may have lost to another replica's. */
  holds(part: Agent): boolean {
    const holder = holderOf(this.network, part);
    return !!holder && this.isRunning() && !this.isDone() && this.holders().includes(holder);
  }

  parts<Name extends typeof TIMER | typeof INVOCATION>(name: Name): Part<Name>[] {
    return this.holders().flatMap((holder) => partsOf(this.network, holder, name));
  }

  /** Whether an active state invokes something under this id, which may have finished. */
  declares(id: string): boolean {
    const { activities } = this.logic.definition;
    return this.holders().some(({ name }) =>
      activities.get(name)?.some((each) => 'src' in each && each.id === id),
    );
  }

  /** What an invocation runs, unless the chart has lost it. */
  logicOf(part: Agent): ActorLogic | undefined {
    const activities = this.logic.definition.activities.get(holderOf(this.network, part)?.name ?? '');
    const invoke = activities?.find(
      (each): each is Invoke => 'src' in each && each.id === (part as Invoked).value?.id,
    );
    return invoke && this.logic.sourceOf(invoke);
  }

  /** The actor of the machine that an invocation holds. One that came from elsewhere gets it here. */
  childAt(part: Agent): MachineActor | undefined {
    const machine = childOf(this.network, part);
    const known = machine && actors.get(machine);
    if (!machine || known?.parent === this) return known;
    const logic = this.logicOf(part);
    return logic?.kind === 'machine'
      ? new MachineActor(logic as MachineLogic, machine, this.supervisor, this)
      : undefined;
  }

  private takesEvents(): boolean {
    if (!this.parent && !this.logic.definition.hasFinal) return this.supervisor.isRunning.peek();
    return untrack(() => this.isRunning() && !this.isDone());
  }

  private receiveLater(event: AnyMachineEvent): void {
    whenIdle(() => this.receive(event));
  }

  private receiveUnder(parent: MachineActor, event: AnyMachineEvent): void {
    const { agent, interpreter } = this;
    const dispatch = (): void => void interpreter.dispatch(agent, event.type, event);
    untrack(() =>
      transact(() => supervise(parent, this.invocation()!, dispatch), `${agent.name}.${event.type}`),
    );
  }

  private holders(): Agent[] {
    return [this.agent, ...this.interpreter.active.all(this.agent)];
  }

  private refuseControl(verb: string): never {
    return fail(
      'invalid-machine',
      `Cannot ${verb} ${this.agent.name}: it lasts as long as the state that invokes it.`,
    );
  }
}
