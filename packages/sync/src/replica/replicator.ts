import {
  type Agent,
  type AnnetteError,
  type Atom,
  isAgent,
  Network,
  onCleanup,
  type Plugin,
  runWithOwner,
  untrack,
} from '@annette/core';
import {
  ABSENT,
  afterCommit,
  AtomValues,
  type Declaration,
  Capabilities,
  Edits,
  fail,
  type Migrator,
  StandIns,
  Transactions,
} from '@annette/core/internal';
import type * as Y from 'yjs';
import { Exchange } from '../document/exchange.ts';
import { Tag } from '../document/entries.ts';
import { randomName } from '../document/hash.ts';
import { Reader } from '../document/read.ts';
import type { TextType } from '../text/plain.ts';
import { ConflictResolver } from '../updaters/conflict-resolver.ts';
import { Bindings } from './bindings.ts';
import { FieldCheck } from './check-fields.ts';
import type { Context } from './context.ts';
import { type Errand, minter } from './errand.ts';
import { type FieldMerges, Fields } from './fields.ts';
import { Incoming } from './incoming.ts';
import { Members } from './members.ts';
import { invert, mergerAt } from './merger.ts';
import { type Derive, Migrations, migratorFor } from './migrations.ts';
import { Outgoing } from './outgoing.ts';
import { Puller } from './pull.ts';
import { Pusher } from './push.ts';
import { derivePatch } from './restate.ts';
import { sharedDocument } from './shared-document.ts';
import { placeAt, textPlace } from './text-place.ts';
import type { Replica, ReplicateOptions } from './types.ts';
import { Wiring } from './wiring.ts';

export const PLUGIN_ID = 'replicate';

/** The plugin that joins a network to a document, and decides when each direction runs. */
export class Replicator implements Replica, Plugin {
  readonly id = PLUGIN_ID;
  readonly nodeId: string;
  readonly context: Context;
  readonly pusher: Pusher;
  readonly members: Members;
  private readonly wiring: Wiring;
  private readonly migrations: Migrations;
  private readonly incoming: Incoming;
  private readonly outgoing: Outgoing;
  private readonly fieldCheck: FieldCheck | undefined;
  private readonly errors: AnnetteError[] = [];
  private readonly onError: (error: AnnetteError) => void;
  private stopReading: (() => void) | undefined;
  /** Set while the tree is being changed, when a write to the document must not start another round. */
  private isExchanging = false;

  constructor(
    private readonly network: Network,
    readonly doc: Y.Doc,
    private readonly options: ReplicateOptions,
    private readonly errand?: Errand,
  ) {
    const { fields = {}, local = [], resolver = new ConflictResolver(), onError } = options;
    const { nodeId = randomName() } = options;
    // Told later, so that a handler which writes or throws never meets a half-updated tree.
    const report = (error: AnnetteError): void => void this.errors.push(error);
    const isVersioned = options.version !== undefined || options.migrations !== undefined;
    const migrator = errand ? errand.migrator : isVersioned ? migratorFor(network, options) : undefined;
    const exchange = new Exchange(doc, {
      version: errand?.version ?? migrator?.version,
      writer: errand?.writer,
      report,
    });
    this.onError = onError ?? ((error) => console.error(error));
    this.nodeId = nodeId;
    const context = (this.context = {
      network,
      nodeId,
      report,
      exchange,
      purpose: errand?.purpose ?? 'live',
      tree: exchange.tree,
      fields: new Fields(network, fields, resolver),
      reader: new Reader(resolver, report),
      bindings: new Bindings(),
      mint: minter(exchange.tree.writer, !!errand),
    });
    this.pusher = new Pusher(context);
    this.members = new Members(context, this.pusher, new Puller(context), local);
    this.wiring = new Wiring(context, this.members);
    this.migrations = Object.assign(new Migrations(context, this.derive), { migrator });
    this.outgoing = new Outgoing(context, this.pusher, this.members, this.wiring);
    this.incoming = new Incoming(context, this.members, this.wiring, this.migrations);
    this.fieldCheck = errand ? undefined : new FieldCheck(network, context.fields);
  }

  initialize(): void {
    const { incoming, outgoing, context, members, network } = this;
    const { exchange } = context;
    const shared = sharedDocument(
      this.doc,
      {
        shares: (subject) => members.shares(subject),
        rename: (agent, id) => this.rename(agent, id),
        inherit: (wires) => this.wiring.inherit(wires),
        bequeath: () => this.wiring.bequeath(),
        recheck: () => this.recheck(),
      },
      (copy, doc, writer) => {
        const { migrator } = this.migrations;
        const errand = {
          purpose: 'revision',
          network,
          writer,
          migrator,
          version: migrator?.version,
        } as const;
        copy.registerPlugin(new Replicator(copy, doc, this.options, errand)).sync();
      },
      (this.options as { name?: string }).name,
    );
    if (context.purpose !== 'patch')
      exchange.follow({
        onNews: () => this.sync(),
        isTraced: () => Edits.areKept(network),
        isStored: (origin) => origin === shared,
      });
    try {
      Capabilities.declarations.watch(
        this.errand?.network ?? network,
        (declaration, present) => present && this.declare(declaration),
      );
      if (!this.errand) AtomValues.warnOfUnnamed(network, 'The replica', 'shared');
      Capabilities.storages.watch(network, (storage, present) => present && this.adopt(storage.migrator));
      // First, so that a storage which has loaded can put its copy in the document before that is read.
      onCleanup(Capabilities.documents.offer(network, shared));
      this.exchanging(() => incoming.receive());
    } catch (error) {
      exchange.stop();
      throw error;
    }
    this.stopReading = Edits.readEdits(network, {
      begin: (stem) => outgoing.beginEdit(stem),
      undoing: (edit) => outgoing.undoing(edit),
      write: (holder, key, edit, change) => outgoing.touch({ holder, key, edit }, incoming.own(change)),
      splice: (holder, key, removed, inserted, change) =>
        outgoing.touch({ holder, key, removed, inserted }, incoming.own(change)),
      atom: (name, initial, edit, change) => outgoing.atom(name, initial, edit, incoming.own(change)),
      agent: (agent, change) => outgoing.agent(agent, incoming.own(change)),
      wire: (connection, change) => outgoing.wire(connection, incoming.own(change)),
      settle: () => this.sync(),
      mergerAt: (site) => mergerAt(context, members, site),
      invert,
    });
    // Values that were stored without their document may be an older copy of this very one.
    const stored = Capabilities.storages.all(network).some((storage) => storage.hasBareValues);
    outgoing.begin(stored ? 'stored' : 'found');
    this.fieldCheck?.run(false);
  }

  shutdown(): void {
    if (!Transactions.isOpen() && !this.isExchanging) this.flush();
    this.stopReading?.();
    this.stopReading = undefined;
    this.context.exchange.stop();
  }

  stop(): void {
    this.network.unregisterPlugin(this);
  }

  getText(target: Agent | Atom<unknown>, path: readonly (string | number)[] = []): Y.Text {
    return this.typeAt(target, path, false) as Y.Text;
  }

  getFragment(target: Agent | Atom<unknown>, path: readonly (string | number)[] = []): Y.XmlFragment {
    return this.typeAt(target, path, true) as Y.XmlFragment;
  }

  /** For a reader. Nobody else will see its defaults, so they must not count beside those of others. */
  yieldDefaults(yields: boolean): void {
    this.members.yields = yields;
    const { tree } = this.context;
    for (const root of yields ? tree.roots.values() : []) if (root.seeds.size > 1) tree.refresh(root);
    this.sync();
  }

  get isAttached(): boolean {
    return !!this.stopReading;
  }

  /** Sends what the network has committed, then shows what the document has received. */
  sync(): void {
    if (!this.stopReading || this.isExchanging) return;
    if (Transactions.isOpen()) {
      // If the transaction rolls back it calls nothing, and the microtask is left.
      afterCommit(() => this.sync());
      return queueMicrotask(() => this.sync());
    }
    const { incoming } = this;
    for (this.flush(); this.isAttached && incoming.isPending; this.flush()) untrack(() => this.show());
    incoming.loading = undefined;
    incoming.afterUndo = false;
    while (this.errors.length) this.onError(this.errors.shift()!);
  }

  private typeAt(
    target: Agent | Atom<unknown>,
    path: readonly (string | number)[],
    isRich: boolean,
  ): TextType {
    const method = isRich ? 'getFragment()' : 'getText()';
    if (!this.stopReading) fail('disposed', 'This replica has been stopped. Call replicate() again.');
    if (Transactions.isOpen())
      fail('open-transaction', `${method} cannot be used inside a transaction. Let it commit first.`);
    this.sync();
    const root = isAgent(target)
      ? this.members.rootOf(target)
      : this.outgoing.rootOfAtom(target as Atom<unknown>);
    const label = [isAgent(target) ? target.name : String(target), ...path].join('.');
    const place = textPlace(this.context.fields, placeAt(root, path), label, isRich);
    const text = this.pusher.open(place);
    // First, since making a root type has Yjs run what is queued, which would make that type too.
    this.sync();
    return text.type;
  }

  /** Takes on the version of a storage, which may be registered after the replica. */
  private adopt(migrator: Migrator): void {
    const { exchange, tree } = this.context;
    if (this.migrations.migrator) return;
    if (this.stopReading) this.flush();
    this.migrations.migrator = migrator;
    const isAlone = ![...tree.roots.values()].some(({ heard }) => heard) && !!this.stopReading;
    const isOwn = (key: string): boolean => isAlone || key.startsWith(`${Tag.Seed}${tree.writer}/`);
    this.exchanging(() => exchange.declare(migrator.version, isOwn));
    this.sync();
  }

  /** A patch is worked out on a network of its own, by a replica that only looks at the document. */
  private readonly derive: Derive = (lower, version, migrate, previous) => {
    const network = Network('migration');
    const errand = {
      purpose: 'patch',
      network: this.errand?.network ?? this.network,
      writer: `m${version}_`,
      version: lower,
    } as const;
    const replica = new Replicator(network, this.doc, { ...this.options, local: [], onError() {} }, errand);
    try {
      runWithOwner(undefined, () => network.registerPlugin(replica).sync());
      return derivePatch(replica, version, migrate, previous);
    } finally {
      network.dispose();
    }
  };

  private declare({ id, initial, fields, meeting }: Declaration): void {
    const { members, context } = this;
    members.declared.set(id, initial);
    if (fields) context.fields.declare(id, fields as FieldMerges[string]);
    if (!meeting || this.errand || !members.shares(meeting.agent)) return;
    meeting.isMet = true;
    const extend = (): void => {
      this.sync();
      const root = this.isAttached && members.rootOf(meeting.agent);
      if (root) this.exchanging(() => members.extend(root, meeting.defaults));
      this.sync();
    };
    // In a listener, the change that brought the agent is still being shown.
    if (this.isExchanging) queueMicrotask(extend);
    else afterCommit(extend);
  }

  private recheck(): void {
    if (!this.stopReading || Transactions.isOpen()) return;
    this.sync();
    this.exchanging(() => {
      for (const root of this.context.tree.roots.values())
        if (root.shown !== ABSENT) this.pusher.push(root, root.shown, 'deep');
    });
    this.sync();
  }

  private rename(agent: Agent, id: string): void {
    const { network, members, outgoing } = this;
    if (agent._agentId === id) return;
    if (!this.stopReading) return void (network.getAgent(id) || StandIns.renameAgent(agent, id));
    this.flush();
    // The server has been quicker than the storage, and brought this very agent.
    const twin = network.getAgent(id);
    if (twin) {
      this.wiring.release(twin);
      members.release(twin);
      network.transaction(() => network.removeAgent(twin), { name: 'sync', origin: 'remote' });
    }
    this.wiring.withdraw(agent);
    members.withdraw(agent);
    StandIns.renameAgent(agent, id);
    outgoing.find([agent], network.findConnections({ agent }), 'found');
    this.flush();
  }

  private show(): void {
    let news: ReturnType<Incoming['receive']>;
    try {
      news = this.exchanging(() => this.incoming.receive());
    } catch (error) {
      this.stop();
      return this.context.report(error as AnnetteError);
    }
    this.incoming.show(news);
  }

  private flush(): void {
    if (!this.stopReading) return;
    const { edited, undid } = this.exchanging(() => this.outgoing.flush());
    this.incoming.afterUndo ||= undid;
    if (edited) this.fieldCheck?.run(true);
    this.context.exchange.send();
  }

  private exchanging<T>(work: () => T): T {
    const { isExchanging } = this;
    this.isExchanging = true;
    try {
      return work();
    } finally {
      this.isExchanging = isExchanging;
    }
  }
}
