/** The builder's events: which the chart names, which transitions hear them, and the rules for those wired by hand. */
import { ActionRule, Agent, isAgent, type Rule, untrack } from '@annette/core';
import { afterCommit, fail, Transactions } from '@annette/core/internal';
import { type AnyFactory, checkFactory, make } from '../factory.ts';
import type { Home } from '../home.ts';
import { type Transition, wildcardPrefix } from './chart.ts';
import type { Interpreter } from './interpreter.ts';

export class Events {
  private readonly factories = new Map<string, AnyFactory>();
  private readonly states = new Map<string, AnyFactory>();
  /** The events that every state takes. */
  private readonly everywhere = new Set<AnyFactory>();
  /** Of the chart's wildcards. */
  private readonly prefixes = new Set<string>();
  /** By the names of the state and the event. */
  private readonly rules = new Map<string, Rule>();

  constructor(
    private readonly home: Home,
    private readonly interpreter: Interpreter,
    private readonly stateEventPort: string,
    private readonly eventPort: string,
  ) {}

  /** Takes note of a kind of event. */
  name(event: AnyFactory, user: string): string {
    const { agentName } = checkFactory(event, user);
    this.factories.set(agentName, event);
    // Otherwise making the event would be a change of its own, and undoing the dispatch would strand it.
    this.home.kind(agentName).isEvent = true;
    return agentName;
  }

  noteState(state: AnyFactory): void {
    if (this.states.has(state.agentName)) return;
    this.states.set(state.agentName, state);
    for (const event of this.everywhere) this.addRule(state, event);
  }

  listen(from: AnyFactory | '*', event: AnyFactory | string, transition: Transition): void {
    const { source } = transition;
    if (typeof event === 'string') {
      const prefix = wildcardPrefix(event);
      if (prefix === undefined)
        fail(
          'invalid-argument',
          `An event needs a factory, or a wildcard such as "*" or "key.*", not "${event}".`,
        );
      this.prefixes.add(prefix);
      this.home.madeAlone ??= new WeakSet();
      return source.addWildcard(prefix, [transition]);
    }
    const name = this.name(event, 'An event');
    source.on.set(name, [...(source.on.get(name) ?? []), transition]);
    if (from === '*') this.everywhere.add(event);
    for (const state of from === '*' ? this.states.values() : [from]) this.addRule(state, event);
  }

  /** The agent for an event that may be given as a factory and a value. It is added to no network. */
  from(event: Agent | AnyFactory, value: unknown = null): Agent {
    if (isAgent(event)) return event;
    const { home } = this;
    const factory = checkFactory(event as AnyFactory, 'An event that is not an agent');
    if (home.kinds.get(factory.agentName)?.isEvent) return make(factory, value);
    return home.with('registering', false, () => make(factory, value));
  }

  named(name: string, value: unknown): Agent {
    const factory = this.factories.get(name) ?? this.home.kinds.get(name)?.factory;
    return factory ? this.from(factory, value) : Agent(name, value);
  }

  /**
   * Returns what takes an event out of the network, in the change that uses it. One that only a wildcard names was
   * added by its factory, and leaves outside undo instead, or undo would bring it back to stay.
   */
  claim(event: Agent): () => void {
    const { network } = this.home;
    const remove = (): void => void network.removeAgent(event);
    if (!this.isStray(event)) return remove;
    const withdraw = (): void => Transactions.outsideUndo(remove, 'removeAgent');
    if (Transactions.isOpen()) afterCommit(withdraw);
    else withdraw();
    return () => {};
  }

  dispatch(machine: Agent, event: Agent): boolean {
    const current = this.interpreter.runOf(machine);
    const consume = this.claim(event);
    if (!current) return this.interpreter.dispatch(machine, event.name, event, consume);
    consume();
    current.raise(event.name, event);
    return true;
  }

  dispose(): void {
    for (const rule of this.rules.values()) this.home.network.removeRule(rule);
    this.rules.clear();
  }

  private isStray(event: Agent): boolean {
    const { network, madeAlone } = this.home;
    return (
      !!madeAlone?.has(event) &&
      [...this.prefixes].some((prefix) => `${event.name}.`.startsWith(prefix)) &&
      !untrack(() => network.findConnections({ agent: event })).length
    );
  }

  /** An event that is wired to an active state by hand is dispatched when the wire fires. */
  private addRule(from: AnyFactory, event: AnyFactory): void {
    const { network } = this.home;
    const key = JSON.stringify([from.agentName, event.agentName]);
    const [left, right] = [from.ports[this.stateEventPort], event.ports[this.eventPort]];
    if (!left || !right || this.rules.has(key)) return;
    const rule = ActionRule(left, right, (state, agent) => {
      const machine = this.interpreter.active.machineOf(state);
      if (machine) this.dispatch(machine, agent);
      else network.removeAgent(agent);
    });
    this.rules.set(key, network.addRule(rule));
  }
}
