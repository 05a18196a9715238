import { checkForSecondCopy } from '../copies.ts';
import { fail, notOurs } from '../errors.ts';
import { Journal } from '../journal/journal.ts';
import { transact } from '../journal/transaction.ts';
import type { TransactionOptions } from '../journal/types.ts';
import { eventsOf, type NetworkEvent, type NetworkEventType } from '../plugins/events.ts';
import { PluginHost } from '../plugins/host.ts';
import type { Plugin } from '../plugins/plugin.ts';
import type { Rule } from '../rules/rule.ts';
import type { TrackedChange } from '../rules/tracked-action.ts';
import { trackTicks } from '../signals/cells.ts';
import type { Source } from '../signals/node.ts';
import { owned } from '../signals/owner.ts';
import { warnOnce } from '../warn.ts';
import type { Agent, AnyAgent } from './agent.ts';
import { toChangeSet } from './change-set.ts';
import type { ChangeSet } from './change-types.ts';
import type { Connection } from './connection.ts';
import { printAs } from './print.ts';
import type { Net } from './net.ts';
import type { ConnectionQuery, Network, NetworkLike } from './network.ts';
import type { BoundPort } from './port.ts';
import type { Structure } from './structure.ts';

type AnyConnection = Connection<AnyAgent, AnyAgent>;

/** Unset until the process has made an agent or a rule, so that a program of atoms alone carries no reducer. */
export const structures: { Class?: new (network: NetworkNode) => Structure } = {};

/** The implementation of `Network`: a journal and plugins, and a structure once there can be anything in it. */
export class NetworkNode implements Network {
  readonly journal = new Journal(toChangeSet);
  readonly ruleListeners = new Set<(type: NetworkEventType, rule: Rule) => void>();
  /** What a query depends on while there is no structure. */
  emptyCell: Source | undefined = undefined;
  private made: Structure | undefined = undefined;
  disposed = false;
  private readonly plugins = new PluginHost(this);

  constructor(
    readonly name: string,
    agents: readonly Agent[],
    rules: readonly Rule[],
  ) {
    checkForSecondCopy();
    printAs(NetworkNode, summarize);
    this.transaction(() => {
      for (const rule of rules) this.addRule(rule);
      for (const agent of agents) this.addAgent(agent);
    });
  }

  get net(): Net | undefined {
    return this.structure()?.net;
  }

  get pending(): number {
    return this.structure()?.pending() ?? 0;
  }

  state<Value>(id: string, initial: Value, options?: object): Agent<string, Value, 'main'> {
    const structure =
      this.structure() ?? fail('invalid-argument', 'For state(), give createCtx a Network().');
    return structure.state(id, initial, options) as Agent<string, Value, 'main'>;
  }

  addAgent<A extends Agent>(agent: A): A {
    return this.needFor('agent').addAgent(agent);
  }

  removeAgent(agent: Agent | string): boolean {
    return !!(typeof agent === 'string' ? this.structure() : this.needFor('agent'))?.removeAgent(agent);
  }

  getAgent<Value>(id: string): AnyAgent<Value> | undefined {
    return this.structure()?.getAgent(id);
  }

  getAllAgents(): AnyAgent[] {
    return this.structure()?.getAllAgents() ?? [];
  }

  findAgents<Value>(query?: { name?: string } | ((agent: AnyAgent) => boolean)): AnyAgent<Value>[] {
    return this.structure()?.findAgents(query) ?? [];
  }

  connectPorts<A extends Agent, B extends Agent>(
    source: BoundPort<A>,
    destination: BoundPort<B>,
    name?: string,
  ): Connection<A, B> {
    return this.needFor('port').connectPorts(source, destination, name);
  }

  addConnection<A extends Agent, B extends Agent>(connection: Connection<A, B>): Connection<A, B> {
    return (
      this.structure()?.addConnection(connection) ?? fail('invalid-argument', 'Expected a Connection().')
    );
  }

  disconnectPorts(port: BoundPort, other?: BoundPort): boolean {
    return this.needFor('port').disconnectPorts(port, other);
  }

  isPortConnected(port: BoundPort): boolean {
    return this.needFor('port').isPortConnected(port);
  }

  getAllConnections(): AnyConnection[] {
    return this.findConnections();
  }

  findConnections(query?: ConnectionQuery): AnyConnection[] {
    return this.structure()?.findConnections(query) ?? [];
  }

  addRule(rule: Rule): Rule {
    return this.structure()?.addRule(rule) ?? noRule();
  }

  removeRule(rule: Rule | string): boolean {
    return !!this.structure()?.removeRule(rule);
  }

  getAllRules(): Rule[] {
    return this.structure()?.getAllRules() ?? [];
  }

  step(options?: { repeat?: boolean }): boolean {
    return !!this.structure()?.step(options);
  }

  reduce(limit?: number): number {
    return this.structure()?.reduce(limit) ?? 0;
  }

  getChangeHistory(): TrackedChange[] {
    return this.structure()?.getChangeHistory() ?? [];
  }

  transaction<T>(fn: () => T, options?: string | TransactionOptions): T {
    const given: TransactionOptions = typeof options === 'object' ? options : { name: options };
    const name = given.name ?? 'transaction';
    if (fn?.constructor?.name === 'AsyncFunction')
      warnOnce(
        'async',
        `The function of "${name}" is async, but a transaction ends at its first await. Await first.`,
      );
    return transact(fn, name, given.origin, given.cause);
  }

  subscribe(listener: (change: ChangeSet) => void): () => void {
    this.checkLive();
    return owned(this.journal.listen((change) => listener(change)));
  }

  addEventListener<T extends NetworkEventType>(
    type: T,
    listener: (event: NetworkEvent<T>) => void,
  ): () => void {
    const emit = (data: unknown): void => listener({ type, data } as NetworkEvent<T>);
    const select = eventsOf(type);
    if (select) return this.subscribe((change) => select(change).forEach(emit));
    const onRule = (happened: NetworkEventType, rule: Rule): unknown => happened === type && emit({ rule });
    this.ruleListeners.add(onRule);
    return owned(() => void this.ruleListeners.delete(onRule));
  }

  registerPlugin<P extends Plugin>(plugin: P): P {
    this.checkLive();
    this.plugins.add(plugin);
    return plugin;
  }

  unregisterPlugin(plugin: Plugin | string): boolean {
    return this.plugins.remove(plugin);
  }

  getPlugin<P extends Plugin>(id: string): P | undefined {
    return this.plugins.find(id) as P | undefined;
  }

  dispose(): void {
    try {
      this.plugins.clear();
    } finally {
      this.disposed = true;
      this.journal.clear();
      this.ruleListeners.clear();
      this.made?.clear();
    }
  }

  checkLive(): void {
    if (this.disposed) fail('disposed', `Network "${this.name}" has been disposed. Make a new one.`);
  }

  private structure(): Structure | undefined {
    if (!(this.made ??= structures.Class && new structures.Class(this)))
      this.emptyCell = trackTicks(this.emptyCell);
    return this.made;
  }

  private needFor(kind: 'agent' | 'port'): Structure {
    return this.structure() ?? notOurs(kind, 'Make one with Agent()');
  }
}

function summarize({ name, net }: NetworkNode): [string, object] {
  return [
    `Network ${name}`,
    { agents: net?.agents.length ?? 0, pending: net?.queue.size ?? 0, rules: net?.rules.all.length ?? 0 },
  ];
}

export function noRule(): never {
  return fail('invalid-rule', 'Expected a rule. Make one with ActionRule() or RewriteRule().');
}

export function networkNodeOf(target: NetworkLike): NetworkNode {
  const network =
    target instanceof NetworkNode ? target : (target as { network?: unknown } | undefined)?.network;
  return network instanceof NetworkNode
    ? network
    : fail(
        'invalid-argument',
        'Expected a network or a context. If it is one, it comes from a second copy of @annette/core.',
      );
}

/** The network that `target` is, or is built on. */
export function networkOf(target: NetworkLike): Network {
  return networkNodeOf(target);
}
