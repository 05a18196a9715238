import { type Agent, type AnyAgent, type ChangeSet, snapshot } from '@annette/core';
import { onRollback, StandIns } from '@annette/core/internal';
import { portsOf } from '../members.ts';
import { addNewDefaults, addNewFields, type Removed, removedFields, removedFrom } from './defaults.ts';
import type { Mirror } from './mirror.ts';
import { patchAgents } from './patch.ts';
import { copyState, type State } from './state.ts';
import { REACTOR } from './upgrade.ts';

type Made = State['agents'] extends Map<string, infer Value> ? Value : never;

/** What the application itself made: all that was there before `persist`, and agents that it gave an id later. */
export class StartUp {
  readonly defaults: State;
  readonly isReactor: boolean;
  /** Whether an agent that comes now is still part of starting up, and so outlives a reset. */
  starting = true;
  /** What the latest read said had been removed. */
  private removed: readonly Removed[] = [];
  private readonly late = new Map<string, Made>();

  constructor(private readonly mirror: Mirror) {
    this.defaults = mirror.capture(true);
    this.isReactor = this.defaults.agents.size === 1 && this.defaults.agents.has(REACTOR);
  }

  /** Notes the first value of each agent that the application adds under an id of its own. */
  follow({ patches, origin, agentsAdded, agentsRemoved }: ChangeSet): void {
    for (const agent of agentsRemoved)
      if (!this.mirror.own.has(agent._agentId)) this.late.delete(agent._agentId);
    const added = new Set<unknown>(
      agentsAdded.filter((agent) => origin === 'local' || StandIns.isDeclared(agent)),
    );
    if (!added.size) return;
    for (const patch of patches) {
      const agent = patch.target as AnyAgent;
      if (patch.op !== 'add' || patch.path.length || !added.has(agent) || StandIns.hasMadeId(agent)) continue;
      if (this.mirror.covers(agent)) this.note(agent, patch.value, this.starting);
    }
  }

  /** The state with nothing stored. */
  blank(): State {
    const state = copyState(this.defaults);
    for (const [id, made] of this.late) if (this.mirror.own.has(id)) state.agents.set(id, made);
    return state;
  }

  /** Adds what is new in this release to a freshly read state. */
  complete(state: State, removed: readonly Removed[], first: boolean): void {
    this.removed = removed;
    addNewDefaults(this.defaults, state, removed);
    if (first)
      for (const [id, { value }] of this.late) addNewFields(id, value, state.agents.get(id)?.value, removed);
  }

  /** An agent that is both stored and newly made has changed here only if it differs from how it was made. */
  widen(base: State, stored: State): State {
    const wider = copyState(base);
    for (const [id, made] of this.late)
      if (stored.agents.has(id) && !base.agents.has(id)) wider.agents.set(id, made);
    return wider;
  }

  /** The defaults that `state` lacks. */
  removedFrom(state: State): Removed[] {
    const isKnown = (id: string): boolean => this.late.has(id) || this.defaults.agents.has(id);
    return [
      ...removedFrom(this.defaults, state),
      ...[...this.late].flatMap(([id, { value }]) => removedFields(id, value, state.agents.get(id)?.value)),
      // This run has not made these agents yet, so it goes by what the last one knew.
      ...this.removed.filter(([list, id]) => list === 'agents' && state.agents.has(id!) && !isKnown(id!)),
    ];
  }

  /** Has an agent from storage give way to the application's own, once, if that comes. `swap` wraps the change. */
  expect(standIn: AnyAgent, swap: (successor: Agent, change: () => void) => boolean): void {
    StandIns.onSuccessor(standIn, (successor) => {
      if (successor.name !== standIn.name) return false;
      return swap(successor, () => {
        const id = successor._agentId;
        const made = snapshot(successor.peek());
        const value = standIn.peek();
        addNewFields(id, made, value, this.removed);
        StandIns.replaceAgent(standIn, successor);
        patchAgents(new Map([[successor, snapshot(value)]]));
        this.note(successor as AnyAgent, made, true);
        onRollback(() => [this.late.delete(id), this.mirror.own.delete(id)]);
      });
    });
  }

  private note(agent: AnyAgent, value: unknown, lasting: boolean): void {
    const id = agent._agentId;
    if (this.defaults.agents.has(id)) return;
    this.late.set(id, { name: agent.name, ports: portsOf(agent), value });
    if (lasting) this.mirror.own.set(id, agent);
  }
}
