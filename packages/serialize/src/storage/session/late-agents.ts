/** Agents that the application makes after `persist`, under ids of its own, as a lazily loaded part of it does. */
import { type Agent, type AnyAgent, snapshot } from '@annette/core';
import {
  Capabilities,
  clone,
  type LiveEdit,
  onRollback,
  StandIns,
  thaw,
  toRaw,
  Transactions,
  Wiring,
} from '@annette/core/internal';
import { containersIn, Identities } from '../log/identities.ts';
import type { Context } from './context.ts';

export class LateAgents {
  /** Whether an agent that comes now is still part of starting up, and so outlives a reset. */
  starting = true;
  private readonly declared = new WeakSet<Agent>();
  /** The application's agents that have been taken out of the network, by each container of their values. */
  private readonly dormant = new WeakMap<object, AnyAgent>();
  private readonly waking = new Set<AnyAgent>();

  constructor(private readonly context: Context) {}

  readonly isDeclared = (agent: Agent): boolean => this.declared.has(agent);

  note(agent: AnyAgent): void {
    const { context } = this;
    context.defaults.note(agent);
    this.declared.add(agent);
    if (this.starting) context.mirror.own.set(agent._agentId, agent);
    // A migration has left a value for it.
    if (context.unclaimed.includes(agent._agentId)) context.mustReopen = true;
  }

  /** Has an agent from storage give way to the application's own, once, if that comes. */
  expect(standIn: AnyAgent): void {
    const { context } = this;
    StandIns.onSuccessor(standIn, (successor) => {
      if (context.closed) return false;
      const swap = (): void => this.replace(standIn, successor as AnyAgent);
      const thrown = context.mirror.load(() =>
        context.history ? context.history.carryOver(standIn, successor, swap) : swap(),
      );
      if (thrown) throw thrown[0];
      return true;
    });
  }

  /** Has an agent that is there already count as the application's own, with these defaults. */
  meet(agent: AnyAgent, initial: unknown, fresh: unknown): void {
    const { context } = this;
    const { mirror, defaults } = context;
    const id = agent._agentId;
    defaults.note(agent, initial);
    if (!defaults.first.agents.has(id)) mirror.own.set(id, agent);
    // A migration has left a value for it.
    if (context.unclaimed.includes(id)) context.mustReopen = true;
    if (context.document?.shares(agent)) return;
    const value = clone(toRaw(agent.peek()));
    if (!defaults.addFields(id, { name: agent.name, ports: {}, value: fresh }, value, context.removed))
      return;
    context.scribe.seal();
    const thrown = mirror.load(() => mirror.showValues(new Map([[agent, value]]), mirror.identities, true));
    context.draft?.cancel();
    context.needsCheckpoint = true;
    if (thrown) throw thrown[0];
  }

  /**
   * For a reset. Nothing tells an agent that is part of the application from one that is the user's data, so each gets
   * its first value and leaves. One that the application still writes to comes back.
   */
  retire(): void {
    const { mirror, defaults, network } = this.context;
    for (const [id, { value }] of defaults.late) {
      const agent = network.getAgent(id);
      if (!agent || mirror.own.has(id) || this.context.document?.shares(agent)) continue;
      mirror.showValues(new Map([[agent, clone(value)]]), new Identities());
      for (const raw of [agent, ...containersIn(agent.peek())]) this.dormant.set(raw, agent);
    }
  }

  hear(edits: LiveEdit[]): void {
    for (const edit of edits) {
      if (edit.kind === 'agent' && edit.change.origin !== 'local')
        this.keepDormant(edit.agent as AnyAgent, edit);
      const agent =
        'holder' in edit &&
        !edit.targets.length &&
        edit.change.origin === 'local' &&
        this.dormant.get(edit.holder);
      if (agent) this.waking.add(agent);
    }
  }

  wake(): void {
    const { network, mirror } = this.context;
    for (const agent of this.waking) {
      this.waking.delete(agent);
      if (Wiring.networkOfAgent(agent) || network.getAgent(agent._agentId)) continue;
      mirror.own.set(agent._agentId, agent);
      Transactions.declareAgent(network, agent, 'declare');
    }
  }

  /** `state()` has made these in this run, so an earlier run's removal does not hold. Call it after the first load. */
  revive(): void {
    const { mirror, network, document, defaults } = this.context;
    for (const { id, initial } of Capabilities.declarations.all(network)) {
      const agent = mirror.own.get(id);
      if (!agent || Wiring.networkOfAgent(agent) || network.getAgent(id) || document?.shares(agent)) continue;
      // The stored undo steps may have given it the value that it left with.
      mirror.load(() => mirror.showValues(new Map([[agent, thaw(initial)]]), new Identities(), true));
      // So it is declared, and one that another tab has declared meanwhile stands.
      defaults.first.agents.delete(id);
      Transactions.declareAgent(network, agent, 'declare');
    }
  }

  /** `state()` promises an agent, so one that another tab has removed is back once it is written to. */
  private keepDormant(agent: AnyAgent, { change }: LiveEdit): void {
    const { mirror, network } = this.context;
    if (change.origin === 'history' || mirror.has(agent)) return;
    if (!Capabilities.declarations.all(network).some(({ id }) => id === agent._agentId)) return;
    for (const raw of [agent, ...containersIn(agent.peek())]) this.dormant.set(raw, agent);
  }

  private replace(standIn: AnyAgent, successor: AnyAgent): void {
    const { context } = this;
    const { mirror, defaults, network } = context;
    const id = successor._agentId;
    defaults.note(successor, snapshot(successor.peek()));
    mirror.own.set(id, successor);
    onRollback(() => [defaults.late.delete(id), mirror.own.delete(id)]);

    const copies = new Map<object, object>();
    const value = clone(toRaw(standIn.peek()), undefined, copies);
    const isShared = [...copies.keys()].some((raw) =>
      mirror.holders(raw).some((holder) => holder !== standIn),
    );
    for (const [raw, copy] of copies) {
      const known = mirror.identities.of(raw);
      if (known && !isShared) mirror.identities.pass(known, copy);
    }
    const grew = defaults.addFields(id, defaults.late.get(id)!, value, context.removed);

    const strands = network
      .findConnections({ agent: standIn })
      .map((connection) => mirror.strands.get(connection));
    StandIns.replaceAgent(standIn, successor);
    const connections = network.findConnections({ agent: successor });
    const rewired = connections.length !== strands.length;
    for (const [at, strand] of rewired ? [] : strands.entries())
      if (strand) mirror.strands.set((strand.connection = connections[at]!), strand);
    mirror.showValues(new Map([[successor, value]]), mirror.identities, true);
    context.draft?.cancel();
    context.needsCheckpoint ||=
      grew || isShared || rewired || standIn.name !== successor.name || !!context.document;
  }
}
