/**
 * Keeps machines legal under undo and redo. Those take back edits, and the machine may have moved on since by a change
 * that is no step. A state then comes back to a place that is taken or gone, or leaves without what is now inside it.
 */
import { type Agent, effect, runWithOwner, signal, untrack } from '@annette/core';
import {
  currentChange,
  Edits,
  type LiveEdit,
  onRollback,
  Reversals,
  transact,
  Transactions,
  Wiring,
} from '@annette/core/internal';
import { type Configuration, yielding } from './configuration.ts';
import { demote, keepInReserve } from './demote.ts';
import { isRewind } from './follow.ts';
import { hasDerivedId, hasStartId } from './ids.ts';
import type { Interpreter } from './interpreter.ts';
import { mend } from './mend.ts';

/** The machines of one built chart, or all the actors of a network. */
export interface Family {
  readonly active: Configuration;
  /** The port by which an agent hangs from its holder, if it is one that a machine made. */
  portOf(agent: Agent): string | undefined;
  /** The machine that a holder is, or is in. */
  find(holder: Agent): Place | undefined;
}

export interface Place {
  readonly interpreter: Interpreter;
  readonly machine: Agent;
}

/** Several states where there is room for one. */
interface Contest extends Place {
  readonly holder: Agent;
  readonly winner: Agent;
  readonly losers: readonly Agent[];
  /** The one that undo brought back. */
  readonly comer: Agent;
}

/** How to bring back what a state has displaced, should the history not have kept that with the step. */
const displaced = /* @__PURE__ */ new WeakMap<Agent, () => void>();

/** What one commit's undo or redo did to a family. */
class Rewind {
  /** Each agent that came or went, and how late. One step may hold several events, so edits count and not changes. */
  private readonly moved = new Map<Agent, number>();
  private moves = 0;
  /** What each agent hung from, if only for a moment. */
  private readonly holders = new Map<Agent, Agent>();
  /** Each machine's outermost state as the commit ended. A replica may rewire that before we decide. */
  private readonly tops = new Map<Agent, Agent | undefined>();
  private readonly contests: Contest[] = [];

  constructor(private readonly family: Family) {}

  read(edit: LiveEdit): void {
    const { portOf } = this.family;
    if (edit.kind === 'agent' && portOf(edit.agent)) this.moved.set(edit.agent, ++this.moves);
    if (edit.kind !== 'wire') return;
    const { source, sourcePort, destination, destinationPort } = edit.connection;
    if (portOf(destination) === destinationPort.name) this.holders.set(destination, source);
    else if (portOf(source) === sourcePort.name) this.holders.set(source, destination);
  }

  noteTops(): void {
    const { active } = this.family;
    for (const [state, holder] of this.holders)
      if (this.isOutermost(state)) this.tops.set(holder, active.top(holder));
  }

  /** Writes nothing, but has readers pass over the states that are about to go. */
  decide(): void {
    const { active, find } = this.family;
    this.findHomes();
    for (const state of this.moved.keys()) {
      const holder = this.holders.get(state);
      const place = holder && active.has(state) && !yielding.has(state) && find(holder);
      const rivals = place ? rivalsOf(state, holder, place) : [];
      const top = holder && this.tops.get(holder);
      if (top && active.has(top) && active.nodeOf(top) && !rivals.includes(top)) rivals.push(top);
      if (!place || !rivals.length || this.contests.some(({ winner }) => winner === state)) continue;
      if (rivals.length < 2 && active.holder(state)) continue;
      const winner = rivals.reduce((best, each) => (this.rank(each) > this.rank(best) ? each : best));
      const losers = rivals.filter((each) => each !== winner);
      for (const loser of losers) yielding.add(loser);
      this.contests.push({
        ...place,
        holder,
        winner,
        losers,
        comer: this.moved.has(winner) ? winner : state,
      });
    }
  }

  repair(): void {
    const { active } = this.family;
    for (const { losers } of this.contests) for (const loser of losers) yielding.delete(loser);
    const places = new Map<Agent, Place>();
    for (const contest of this.contests) settle(contest);
    for (const agent of new Set([...this.holders.keys(), ...this.moved.keys()])) {
      const holder = this.holders.get(agent);
      const isHeld = !!holder && active.has(holder);
      const place = isHeld && this.family.find(holder);
      if (place) places.set(place.machine, place);
      // It was here already, with no wire, so another replica may be clearing it away.
      if (place && !this.moved.has(agent) && this.isOutermost(agent) && active.top(holder) === agent)
        keepInReserve(active, agent, holder, holder);
      if (!active.has(agent)) {
        if (place && rivalsOf(agent, holder, place).length === 1) displaced.get(agent)?.();
      } else if (!isHeld && this.isLitter(agent)) active.discard(agent);
    }
    for (const { interpreter, machine } of places.values()) {
      // Like a merge, a contest pairs states and a context that have never been together.
      const occasion = this.contests.some((each) => each.machine === machine) ? 'remote' : 'event';
      if (active.has(machine))
        interpreter.run(machine, 'mend', (run) => mend(run, occasion) || (run.halt(), false));
    }
  }

  /** A merge that removes a state may leave none in its place, or one that had lost and that nobody has kept whole. */
  fillGaps(): void {
    const { active, find } = this.family;
    const places = new Map<Agent, Place>();
    for (const [agent, holder] of this.holders) {
      const place = !active.has(agent) && active.has(holder) && find(holder);
      if (place && rivalsOf(agent, holder, place).length) places.set(place.machine, place);
    }
    for (const { interpreter, machine } of places.values()) interpreter.review(machine, 'remote');
  }

  private isOutermost(state: Agent): boolean {
    const node = this.family.active.nodeOf(state);
    return !!node && !node.parent;
  }

  private isLitter(agent: Agent): boolean {
    const { active, portOf } = this.family;
    return (
      !Wiring.peersAt(active.network, agent, portOf(agent) ?? '').length && !active.spares.machineOf(agent)
    );
  }

  /** An outermost state that lost its wire to another replica's comes back with none, though its machine needs it. */
  private findHomes(): void {
    const { active } = this.family;
    const states = [...this.moved.keys()].filter((state) => this.isOutermost(state));
    const vacant = states
      .flatMap((state) => this.holders.get(state) ?? [])
      .filter((each) => !active.top(each));
    const homes = vacant.length ? vacant : states.flatMap((state) => active.spares.machineOf(state) ?? []);
    this.notePredecessors(states);
    if (new Set(homes).size !== 1) return;
    // One that storage has removed and brought again is a new agent, which the step does not know.
    const returned = vacant.length ? states.flatMap((state) => active.predecessorOf(state) ?? []) : [];
    const [homeless, ...others] = [...new Set([...states, ...returned])].filter(
      (state) =>
        active.has(state) &&
        !active.holder(state) &&
        !this.holders.has(state) &&
        !active.spares.machineOf(state),
    );
    if (!homeless || others.length) return;
    this.holders.set(homeless, homes[0]!);
    if (!this.moved.has(homeless)) this.moved.set(homeless, ++this.moves);
  }

  /** Crossing this step again is to bring back the states that it has just removed. */
  private notePredecessors(states: readonly Agent[]): void {
    const { active } = this.family;
    for (const state of states) {
      const holder = !active.has(state) && this.holders.get(state);
      if (holder) active.noteSuccession(holder, state);
    }
  }

  /** Another's event stands, as their edit would. Where the machine went by itself gives way. */
  private rank(state: Agent): number {
    if (yielding.has(state)) return -1;
    return this.moved.get(state) ?? (hasDerivedId(state) || hasStartId(state) ? 0 : Infinity);
  }
}

/** A state and the others in its place, the active one first. */
function rivalsOf(state: Agent, holder: Agent, { interpreter: { active }, machine }: Place): Agent[] {
  const node = active.nodeOf(state);
  if (!node) return [];
  const wired =
    holder === machine
      ? Wiring.peersAt(active.network, machine, active.chart.options.machinePort)
      : active.wired(holder).filter((each) => !node.parent?.isParallel || each.name === state.name);
  return [...new Set([...wired.filter((each) => active.nodeOf(each)), state])];
}

function settle(contest: Contest): void {
  const { interpreter, machine, holder, winner, losers, comer } = contest;
  const { active } = interpreter;
  if (![winner, comer, holder].every((each) => active.has(each))) return;
  const displace = (): void => {
    for (const state of new Set([...losers, ...rivalsOf(winner, holder, contest)]))
      if (state !== winner && state !== comer && active.has(state)) active.discard(state);
    if (comer !== winner) demote(active, comer, holder, machine);
    // A machine's port has room for one wire, so undo may have left the winner with none.
    if (holder === machine && !active.top(machine)) active.attach(machine, winner);
  };
  const takeBack = Reversals.reversibly(active.network, displace, 'mend');
  displaced.set(winner, () => {
    takeBack();
    // One that had no wire when it left comes back with none.
    const loser = holder === machine && !active.top(machine) && losers.find((each) => active.has(each));
    if (loser) active.attach(machine, loser);
  });
}

/** A history keeps what an effect writes in answer to an undo with that step, so redo takes the repair back too. */
function inAnswer(repair: () => void): void {
  const change = currentChange()!;
  const isDue = signal(false);
  const stop = effect(() => {
    if (!isDue.value) return;
    stop();
    // In a batch the effect comes too late for that, and must not make a step of its own.
    const make =
      currentChange() === change && change.origin === 'history' ? transact : Transactions.outsideUndo;
    untrack(() => make(repair, 'mend'));
  });
  isDue.value = true;
}

/** Returns a function to call whenever undo, redo or a merge moves one of the family's agents. */
export function followRewinds(family: Family): () => void {
  let stop: (() => void) | undefined;
  const end = (): void => {
    stop?.();
    stop = undefined;
  };
  return () => {
    if (stop) return;
    const rewind = new Rewind(family);
    const isMerge = currentChange()?.origin === 'remote';
    const read = (edits: LiveEdit[]): void => {
      end();
      for (const edit of edits) if (isMerge || isRewind(edit.change)) rewind.read(edit);
      rewind.noteTops();
    };
    // Only for this commit, since a reader of the journal makes every change pay.
    stop = Edits.readCommits(family.active.network, read, () =>
      runWithOwner(undefined, () => {
        if (isMerge) return rewind.fillGaps();
        rewind.decide();
        inAnswer(() => rewind.repair());
      }),
    );
    onRollback(end);
  };
}
