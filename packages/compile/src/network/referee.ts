/**
 * Holds back the meetings of Dups that need a verdict. Their wires stay spent, and a pair of referees goes round the queue
 * until it is the last in it. All of that is in the network, so `network.step()`, undo and saving need nothing more.
 */
import { Agent, type AnyAgent, type BoundPort, type Network, RewriteRule, type Rule } from '@annette/core';
import type { ProgramData } from '../program.ts';
import type { Machine } from '../run/machine.ts';
import { Judge, type Meeting, type Verdict } from '../run/meetings.ts';
import { beyond } from './wires.ts';

type Port = BoundPort<AnyAgent>;

const NAME = 'inet.referee';
const IDS = [NAME, `${NAME}2`];
/** The value of a copier whose meeting has no verdict yet. */
const WAITING = 'waiting';

const sideOf = ({ ports: { p1, p2, p3 } }: AnyAgent): Port[] => (p3 ? [p1!, p2!, p3] : [p1!, p2!]);

export const verdictOn = (a: AnyAgent, b: AnyAgent): Verdict | undefined =>
  [a.value, b.value].find((value): value is Verdict => typeof value === 'number');

export const isHeld = (a: AnyAgent, b: AnyAgent): boolean => a.value === WAITING || b.value === WAITING;

export class Referee {
  private readonly judge: Judge<Port>;

  constructor(
    private readonly network: Network,
    private readonly machine: Machine<Port>,
    program: ProgramData,
  ) {
    this.judge = new Judge(machine, program);
  }

  /** Whether a meeting may fire now. If not, it is held. */
  admits(copier: AnyAgent, other: AnyAgent): boolean {
    if (verdictOn(copier, other) !== undefined || !this.judge.areStrangers([sideOf(copier), sideOf(other)]))
      return true;
    this.hold(copier, other);
    return false;
  }

  private hold(copier: AnyAgent, other: AnyAgent): void {
    const { network } = this;
    if (isHeld(copier, other)) return;
    copier.value = WAITING;
    if (!network.getAgent(NAME)) {
      for (const id of IDS) network.addAgent(Agent(NAME, id === NAME ? [] : null, undefined, { id }));
      this.wake();
    }
    network.getAgent<string[]>(NAME)!.value.push(copier._agentId);
  }

  /** Whether they hold meetings that must fire before the next statement. */
  isDue(): boolean {
    return !!this.network.getAgent(NAME) && this.judge.isDue(this.machine.cursor.next);
  }

  /** Puts the referees at the back of the queue, if there are any. */
  wake(): void {
    const [first, second] = IDS.map((id) => this.network.getAgent(id)?.ports.main);
    // A replica may bring back the wire of earlier referees. With two in the queue, each would wait for the other.
    if (
      first &&
      second &&
      !this.network.findConnections({ port: first }).some(({ state }) => state === 'waiting')
    )
      this.network.connectPorts(first, second);
  }

  dismiss(): void {
    for (const id of IDS) if (this.network.getAgent(id)) this.network.removeAgent(id);
  }

  /** The referees leave once they hold nothing. */
  rule(): Rule {
    const { main } = Agent.factory(NAME).ports;
    return RewriteRule(main, main, {}, { name: NAME, guard: () => this.takeTurn() });
  }

  /** Returns whether every meeting has its verdict. */
  private takeTurn(): boolean {
    const { network, machine } = this;
    if (!network.pending) {
      machine.forget?.();
      // The next statement wakes them.
      if (!this.judge.isDue(machine.cursor.next)) return false;
    }
    const finished = !network.pending && this.decide();
    if (!finished) this.wake();
    return finished;
  }

  private decide(): boolean {
    const { network, machine } = this;
    const waiting = network.getAgent<string[]>(NAME)!.value;
    const pairOf = (id: string): [AnyAgent, AnyAgent] => {
      const copier = network.getAgent(id)!;
      return [copier, beyond(network, copier.ports.main!)!.agent];
    };
    const meetingOf = (id: string): Meeting<Port> => {
      const [a, b] = pairOf(id);
      return [sideOf(a), sideOf(b)];
    };
    for (const [id, verdict] of this.judge.decide(waiting, meetingOf, machine.cursor.next)) {
      const [a, b] = pairOf(id);
      a.value = verdict;
      network.connectPorts(a.ports.main!, b.ports.main!);
    }
    return !waiting.length;
  }
}
