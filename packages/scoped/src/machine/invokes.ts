/** The builder's `invoke`: work that a state owns. invocation.ts runs it. */
import { Agent, type ChangeRef, type Origin, untrack } from '@annette/core';
import { afterCommit, Transactions, Wiring } from '@annette/core/internal';
import type { Timing } from './alarms.ts';
import type { StateNode } from './chart.ts';
import { followParts, TIMERS } from './delays.ts';
import type { Follower } from './follow.ts';
import type { Interpreter } from './interpreter.ts';
import { type Claim, Invocation, type Job, type Line, type Result, Runner } from './invocation.ts';
import { withPort } from './mend.ts';
import type { Run } from './run.ts';
import { select } from './select.ts';

export interface Work {
  start(state: Agent, machine: Agent, line: Line): unknown;
  /** The event that tells the machine of a result, if it asked for one. */
  eventFor(result: Result): Agent | undefined;
}

/** One that is over stays, which tells it from one that the chart has gained. */
type Part = Agent<string, Claim & { index: number; isOver?: true }>;

const nameFor = ({ name }: StateNode): string => `${name}/invocation`;

export class Invokes implements Follower {
  readonly outsideOnly = false;
  private readonly works = new Map<string, Work[]>();
  private readonly open = new Map<Agent, Invocation>();
  private readonly followed: Set<Follower>[] = [];
  private readonly runner: Runner;

  constructor(
    private readonly interpreter: Interpreter,
    private readonly timing: Timing,
    takeoverDelay: number | undefined,
  ) {
    this.runner = new Runner(timing.clock, takeoverDelay);
  }

  add(node: StateNode, work: Work): void {
    const { network } = this.interpreter.active;
    const name = nameFor(node);
    if (!this.works.has(name)) this.follow(node);
    this.works.get(name)!.push(work);
    // Storage or a replica came first. The work must wait for the rest of the chart, which its events need.
    for (const part of network.findAgents({ name }).reverse()) queueMicrotask(() => this.adopt(part));
  }

  /** Takes up what a machine has pending. */
  resume(machine: Agent): void {
    const { active } = this.interpreter;
    for (const part of untrack(() => active.all(machine).flatMap((state) => active.parts(state))))
      afterCommit(() => this.adopt(part));
  }

  hear(part: Agent, origin?: Origin): void {
    const { open } = this;
    const known = open.get(part);
    if (!this.interpreter.active.has(part)) {
      open.delete(part);
      return known?.close();
    }
    if (known) return known.arrivedBy(origin);
    const job = untrack(() => this.jobOf(part as Part));
    if (!job) return;
    const invocation = new Invocation(this.runner, part as Part, job, origin);
    open.set(part, invocation);
    invocation.open();
  }

  dispose(): void {
    const all = [...this.open.values()];
    for (const followers of this.followed.splice(0)) followers.delete(this);
    this.works.clear();
    this.open.clear();
    for (const invocation of all) invocation.close();
  }

  private adopt(part: Agent): void {
    this.hear(part, Wiring.hasForeignWire(part) ? 'remote' : undefined);
  }

  private follow(node: StateNode): void {
    const { active } = this.interpreter;
    const name = nameFor(node);
    const works: Work[] = [];
    const missing = (state: Agent): number[] => {
      const parts = active.parts(state).filter((part): part is Part => part.name === name);
      return [...works.keys()].filter((index) => !parts.some(({ value }) => value.index === index));
    };
    const followers = followParts(active.network, node, name, 'invocations', {
      entered: (state, run) => this.start(state, node, run, [...works.keys()]),
      resume: (state, run, occasion) => {
        const added = occasion === 'restore' ? missing(state) : [];
        if (added.length) this.start(withPort(run, state, TIMERS), node, run, added);
        return added.length > 0;
      },
    });
    this.followed.push(followers.add(this));
    this.works.set(name, works);
  }

  private start(state: Agent, node: StateNode, run: Run, indexes: readonly number[]): void {
    for (const index of indexes) {
      const id = run.nextId('invocation', state, `${node.name}/${index}`);
      const part = Agent(nameFor(node), { index, ...this.runner.claim() }, undefined, { id });
      Wiring.connectByName(run.active.network, state, TIMERS, part, 'main');
    }
  }

  private jobOf(part: Part): Job | undefined {
    const { active } = this.interpreter;
    const work = this.works.get(part.name)?.[part.value?.index];
    const stateOf = (): Agent | undefined => Wiring.peersAt(active.network, part, 'main')[0];
    const machineOf = (): Agent | undefined => {
      const state = stateOf();
      const machine = state && active.machineOf(state);
      return machine && active.all(machine).includes(state) ? machine : undefined;
    };
    let machine: Agent;
    return (
      work && {
        get machine() {
          return (machine = untrack(machineOf) ?? machine);
        },
        kind: undefined,
        isWanted: () => !part.value.isOver && !!machineOf(),
        start: (line) => untrack(() => work.start(stateOf()!, (machine = machineOf()!), line)),
        conclude: (result, cause) => this.conclude(machine, part, work, result, cause),
        report: (error) => this.interpreter.report(error, machine),
      }
    );
  }

  private conclude(machine: Agent, part: Part, work: Work, result: Result, cause?: ChangeRef): void {
    const { interpreter } = this;
    const finish = (run: Run): boolean => {
      const event = work.eventFor(result);
      if ('error' in result && !(event && select(run.active, machine, event.name, event).length))
        throw result.error;
      part.value.isOver = true;
      return !!event && run.handle(event.name, event);
    };
    try {
      interpreter.runFor(part, machine, 'invoke', finish, cause);
    } catch (error) {
      if (!part.peek().isOver)
        Transactions.outsideUndo(() => (part.value.isOver = true), `${machine.name}.invoke`);
      this.timing.fail(error, machine);
    }
  }
}
