import { type Agent, AnnetteError, batch, Network, networkOf, untrack } from '@annette/core';
import { afterCommit, fail, onRollback, owned, transact, Transactions } from '@annette/core/internal';
import type { Occasion } from '../machine/chart.ts';
import { whenIdle } from '../machine/interpreter.ts';
import { MachineActor } from './actor.ts';
import { checkKeys } from './checks.ts';
import type { AnyMachineEvent, Schema } from './config.ts';
import { makeMachine } from './context.ts';
import { actors } from './directory.ts';
import { MachineLogic, type StateMachine } from './machine.ts';
import { Supervisor } from './supervisor.ts';
import type { Actor, ActorOptions } from './types.ts';

/** An actor that the application starts and stops. */
class RootActor extends MachineActor {
  /** Events sent before the first start. */
  private early: AnyMachineEvent[] | undefined = [];
  private disown: (() => void) | undefined = undefined;

  constructor(
    logic: MachineLogic,
    agent: Agent,
    supervisor: Supervisor,
    private readonly input: unknown,
  ) {
    super(logic, agent, supervisor);
  }

  override start = (): this => {
    const { agent, supervisor } = this;
    const { active } = this.interpreter;
    if (supervisor.isRunning.peek()) return this;
    if (!active.has(agent) || actors.get(agent)!.supervisor.isRunning.peek())
      fail(
        'disposed',
        `${agent.name} has left its network, or has another actor. Make a new one with createActor().`,
      );
    // A later actor may have been made and thrown away, as React's strict mode does.
    actors.set(agent, this);
    batch(() => {
      if (untrack(() => active.top(agent))) {
        this.attach();
        this.resume('restore', true);
      } else Transactions.asDefaults(() => (this.attach(), this.begin(this.input)), `${agent.name}.start`);
      // A client that may only read waits for another to start it.
      if (!supervisor.isRunning.peek()) this.attach();
    });
    this.sendEarly();
    return this;
  };

  override stop = (): this => {
    whenIdle(() => {
      this.early = undefined;
      this.detach();
      this.disown?.();
    });
    return this;
  };

  override restart = (): this => {
    const afresh = (): void => {
      const { active } = this.interpreter;
      for (const below of [...active.wired(this.agent), ...active.parts(this.agent)]) active.discard(below);
      if (this.supervisor.isRunning.peek()) this.begin(this.input);
      else this.start();
    };
    whenIdle(() => transact(() => untrack(afresh), `${this.agent.name}.restart`));
    return this;
  };

  override remove = (): void =>
    whenIdle(() =>
      transact(() => untrack(() => this.interpreter.active.discard(this.agent)), `${this.agent.name}.remove`),
    );

  override resume(occasion: Occasion, hasCaller?: boolean): void {
    super.resume(occasion, hasCaller);
    const { active } = this.interpreter;
    // Clearing the storage takes away the states of a machine that was started after the load.
    if (occasion !== 'restore' || !active.has(this.agent) || untrack(() => active.top(this.agent))) return;
    try {
      Transactions.asNoStep(() => this.begin(this.input), `${this.agent.name}.start`);
    } catch (error) {
      if (!this.supervisor.report(error)) console.error(error);
    }
  }

  override receive(event: AnyMachineEvent): void {
    const { early } = this;
    if (!early || this.supervisor.isRunning.peek()) return super.receive(event);
    early.push(event);
    if (Transactions.isOpen()) onRollback(() => early.pop());
  }

  /** Each event is a change of its own, so one that fails does not take the rest with it. */
  private sendEarly(): void {
    const { early } = this;
    this.early = undefined;
    if (Transactions.isOpen()) onRollback(() => (this.early = early));
    const errors: unknown[] = [];
    for (const event of early ?? []) {
      try {
        this.send(event);
      } catch (error) {
        errors.push(error);
      }
    }
    for (const error of errors.slice(1)) if (!this.supervisor.report(error)) console.error(error);
    if (errors.length) throw errors[0];
  }

  private attach(): void {
    const { supervisor } = this;
    const { running } = supervisor.directory;
    running.add(this);
    supervisor.isRunning.value = true;
    onRollback(() => running.delete(this));
    this.disown = owned(() => this.detach());
  }

  private detach(): void {
    const { supervisor } = this;
    batch(() => {
      supervisor.isRunning.value = false;
      afterCommit(() => {
        if (supervisor.isRunning.peek()) return;
        supervisor.directory.running.delete(this);
        supervisor.release();
      });
    });
  }
}

/** The machine's agent. Storage or a replica may have brought it already. */
function place(network: Network, made: Agent, id: string | undefined): Agent {
  const found = id === undefined ? undefined : untrack(() => network.getAgent(id));
  if (found && (found.name !== made.name || actors.get(found)?.supervisor.isRunning.peek())) {
    fail(
      'duplicate-id',
      `The id "${id}" belongs to ${found.name}, which is another agent or is running. Choose another.`,
    );
  }
  try {
    return Transactions.declareAgent(network, made, 'createActor');
  } catch (error) {
    // An agent from `persist` gives way to the application's own. Any other stays.
    if (found && error instanceof AnnetteError && error.code === 'duplicate-id') return found;
    throw error;
  }
}

/** Puts a machine in a network, and returns the actor that runs it. Call `start` on that. */
export function createActor<S extends Schema>(
  machine: StateMachine<S>,
  ...options: undefined extends S['input']
    ? [options?: ActorOptions<S['input']>]
    : [options: ActorOptions<S['input']> & { input: S['input'] }]
): Actor<S['context'], S['events'], S['output']>;
export function createActor(machine: unknown, options: ActorOptions = {}): unknown {
  if (!(machine instanceof MachineLogic))
    return fail('invalid-argument', "createActor() needs a machine from Annette's createMachine().");
  const allowed = ['network', 'id', 'input', 'clock', 'remoteDelay', 'takeoverDelay', 'onError'];
  checkKeys(options, allowed, 'The second argument of createActor()', 'invalid-argument');
  machine.checkNames();
  const { id, input } = options;
  const network = options.network ? networkOf(options.network) : Network(machine.id);
  const supervisor = new Supervisor(network, options);
  const agent = place(
    network,
    makeMachine(machine, input, () => actor, id),
    id,
  );
  const actor: MachineActor = new RootActor(machine, agent, supervisor, input);
  return actor;
}
