/** Runs the handlers of one network, and stops those whose request no longer stands. */
import {
  type Agent,
  AnnetteError,
  type BoundPort,
  type ChangeRef,
  type ChangeSet,
  type Network,
  runWithOwner,
} from '@annette/core';
import { afterCommit, currentChange, Transactions, Wiring } from '@annette/core/internal';
import { activityOf, type Outcome } from '../activity.ts';

/** What a handler gets after its request. */
export interface HandlerContext {
  /** Aborted when the requester is removed, the request is undone, or the network is disposed. */
  readonly signal: AbortSignal;
}

export interface Job {
  /** What its result's change is called. */
  readonly name: string;
  /** The agent that stands for it in the network, until the result takes its place. */
  readonly agent: Agent;
  /** Others whose fate it depends on. */
  readonly watches?: readonly Agent[];
  run(context: HandlerContext): unknown;
  /** Whether the request was made, as far as the network now knows. */
  stands(): boolean;
  /** Whether whoever asked is still there. */
  wanted(): boolean;
  /** Puts the result in the network. */
  deliver(outcome: Outcome): void;
}

export function unhandled(type: string): never {
  throw new AnnetteError(
    'unhandled-effect',
    `No connected handler takes "${type}". Add one, or check the spelling.`,
  );
}

/** The port at the far end of each wire on a port. */
export function farPorts(network: Network, port: BoundPort): BoundPort[] {
  return network
    .findConnections({ port })
    .map((wire) => (wire.sourcePort === port ? wire.destinationPort : wire.sourcePort));
}

/** Wires a result to a port. An earlier result that no rule took gives up the port, and stays in the network. */
export function connectResult(network: Network, port: BoundPort, result: BoundPort): void {
  if (port.type !== 'wait' && port.type !== 'hold') {
    for (const wire of network.findConnections({ port, state: 'structural' })) {
      if (wire.sourcePort === port && ['Result', 'ErrorResult'].includes(wire.destination.name))
        Wiring.removeConnection(network, wire);
    }
  }
  network.connectPorts(port, result);
}

class Jobs {
  private readonly running = new Map<Job, AbortController>();
  private readonly byAgent = new Map<Agent, Set<Job>>();
  /** Set while anything runs, so that an idle network has no listener to make patches for. */
  private unsubscribe: (() => void) | undefined;

  constructor(private readonly network: Network) {}

  /** Starts a job once the open transaction has committed. */
  add(job: Job): void {
    const cause = currentChange();
    afterCommit(() => {
      if (!this.isRunning(job.agent) && this.holds(job)) this.start(job, cause);
    });
  }

  abort(which: (job: Job) => boolean): void {
    for (const job of [...this.running.keys()]) if (which(job)) this.end(job)?.abort();
  }

  private isRunning(agent: Agent): boolean {
    return [...(this.byAgent.get(agent) ?? [])].some((job) => job.agent === agent);
  }

  /** Whether a job should go on. One that has only lost its requester is cleared away. */
  private holds(job: Job): boolean {
    if (Wiring.networkOfAgent(job.agent) !== this.network || !job.stands()) return false;
    if (job.wanted()) return true;
    // Another replica clears away after its own changes, and undo must be able to redo.
    if (currentChange()?.origin === 'local')
      Transactions.outsideUndo(() => this.network.removeAgent(job.agent), 'abort');
    return false;
  }

  private start(job: Job, cause: ChangeRef | undefined): void {
    const controller = new AbortController();
    const activity = activityOf(this.network);
    const done = activity.begin(() => this.end(job)?.abort());
    controller.signal.addEventListener('abort', done);
    this.running.set(job, controller);
    for (const agent of [job.agent, ...(job.watches ?? [])])
      this.byAgent.set(agent, (this.byAgent.get(agent) ?? new Set()).add(job));
    this.unsubscribe ??= runWithOwner(undefined, () =>
      this.network.subscribe((change) => this.review(change)),
    );

    const finish = (outcome: Outcome): void => {
      if (!this.end(job)) return;
      try {
        this.network.transaction(() => job.deliver(outcome), { name: job.name, cause });
      } catch (error) {
        activity.report(error);
      }
      this.reduce();
      done();
    };
    new Promise((resolve) => resolve(job.run({ signal: controller.signal }))).then(
      (value) => finish({ value }),
      (error: unknown) => finish({ error }),
    );
  }

  private reduce(): void {
    for (let going = true; going && this.network.pending;) {
      try {
        this.network.reduce();
      } catch (error) {
        activityOf(this.network).report(error);
        // A failed rule has spent its wire, and what waits behind it has nobody else to fire it.
        going = error instanceof AnnetteError && error.code === 'rule-failed';
      }
    }
  }

  private end(job: Job): AbortController | undefined {
    const controller = this.running.get(job);
    if (!this.running.delete(job)) return undefined;
    for (const agent of [job.agent, ...(job.watches ?? [])]) {
      const jobs = this.byAgent.get(agent);
      if (jobs?.delete(job) && !jobs.size) this.byAgent.delete(agent);
    }
    if (!this.running.size) {
      this.unsubscribe?.();
      this.unsubscribe = undefined;
    }
    return controller;
  }

  private review(change: ChangeSet): void {
    const check = (job: Job): void => {
      if (this.running.has(job) && !this.holds(job)) this.end(job)?.abort();
    };
    for (const agent of change.agentsRemoved) this.byAgent.get(agent)?.forEach(check);
    for (const wire of [
      ...change.connectionsAdded,
      ...change.connectionsRemoved,
      ...change.connectionsChanged,
    ]) {
      for (const agent of [wire.source, wire.destination]) {
        // Only the job that the agent stands for, which is its first: a requester may have thousands.
        const [job] = this.byAgent.get(agent) ?? [];
        if (job?.agent === agent) check(job);
      }
    }
  }
}

const all = /* @__PURE__ */ new WeakMap<Network, Jobs>();

export function jobsOf(network: Network): Jobs {
  if (!all.has(network)) all.set(network, new Jobs(network));
  return all.get(network)!;
}
