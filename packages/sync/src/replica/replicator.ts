import {
  type Agent,
  type AnnetteError,
  type Atom,
  isAgent,
  type Network,
  onCleanup,
  type Plugin,
  untrack,
} from '@annette/core';
import { afterCommit, Capabilities, Edits, fail, StandIns, Transactions } from '@annette/core/internal';
import type * as Y from 'yjs';
import { randomName } from '../document/hash.ts';
import type { Place } from '../document/place.ts';
import { Reader } from '../document/read.ts';
import { segmentOf } from '../document/segments.ts';
import { Tree } from '../document/tree.ts';
import { LIST, shapeOf } from '../shape.ts';
import { ConflictResolver } from '../updaters/conflict-resolver.ts';
import { Bindings } from './bindings.ts';
import type { Context } from './context.ts';
import { Fields, isStrategy } from './fields.ts';
import { Incoming } from './incoming.ts';
import { Members } from './members.ts';
import { Outgoing } from './outgoing.ts';
import { Puller } from './pull.ts';
import { Pusher } from './push.ts';
import { sharedDocument } from './shared-document.ts';
import type { Replica, ReplicateOptions } from './types.ts';
import { revertWrite } from './undo.ts';
import { Wiring } from './wiring.ts';

export const PLUGIN_ID = 'replicate';

/** The plugin that joins a network to a document, and decides when each direction runs. */
export class Replicator implements Replica, Plugin {
  readonly id = PLUGIN_ID;
  readonly nodeId: string;
  private readonly context: Context;
  private readonly pusher: Pusher;
  private readonly members: Members;
  private readonly wiring: Wiring;
  private readonly incoming: Incoming;
  private readonly outgoing: Outgoing;
  private readonly errors: AnnetteError[] = [];
  private readonly onError: (error: AnnetteError) => void;
  private stopReading: (() => void) | undefined;

  constructor(
    private readonly network: Network,
    readonly doc: Y.Doc,
    private readonly options: ReplicateOptions,
    writer?: string,
  ) {
    const {
      fields = {},
      local = [],
      resolver = new ConflictResolver(),
      nodeId = randomName(),
      onError,
    } = options;
    if (typeof nodeId !== 'string' || !nodeId)
      fail('invalid-argument', 'A nodeId must be text, and not empty.');
    if (typeof local !== 'function' && !Array.isArray(local))
      fail('invalid-argument', 'The option "local" must be a list of names, or a function.');
    // Told later, so that a handler which writes or throws never meets a half-updated tree.
    const report = (error: AnnetteError): void => void this.errors.push(error);
    this.onError = onError ?? ((error) => console.error(error));
    this.nodeId = nodeId;
    this.context = {
      network,
      nodeId,
      report,
      fields: new Fields(fields, resolver),
      reader: new Reader(resolver, report),
      bindings: new Bindings(),
      tree: new Tree(doc, report, () => this.sync(), writer),
    };
    this.pusher = new Pusher(this.context);
    this.members = new Members(this.context, this.pusher, new Puller(this.context), local);
    const wiring = (this.wiring = new Wiring(this.context, this.members));
    this.outgoing = new Outgoing(this.context, this.pusher, this.members, wiring);
    this.incoming = new Incoming(this.context, this.members, wiring, () => this.stop());
  }

  initialize(): void {
    const { incoming, outgoing, context, members } = this;
    const shared = sharedDocument(
      this.doc,
      {
        shares: (subject) => members.shares(subject),
        rename: (agent, id) => this.rename(agent, id),
        inherit: (wires) => this.wiring.inherit(wires),
      },
      (network, doc, writer) =>
        network.registerPlugin(new Replicator(network, doc, this.options, writer)).sync(),
    );
    try {
      // First, so that a storage which has loaded can put its copy in the document before that is read.
      onCleanup(Capabilities.documents.offer(this.network, shared));
      incoming.receive();
    } catch (error) {
      context.tree.stop();
      throw error;
    }
    this.stopReading = Edits.readEdits(this.network, {
      write: (holder, key, edit, change) => outgoing.touch({ holder, key, edit }, incoming.own(change, edit)),
      splice: (holder, key, removed, inserted, change) =>
        outgoing.touch({ holder, key, removed, inserted }, incoming.own(change)),
      atom: (name, initial, edit, change) => outgoing.atom(name, initial, edit, incoming.own(change, edit)),
      agent: (agent, change) => outgoing.agent(agent, incoming.own(change)),
      wire: (connection, change) => outgoing.wire(connection, incoming.own(change)),
      settle: () => this.sync(),
      revert: (site, edit, current, write) => revertWrite(context, members, site, edit, current, write),
    });
    // Values that were stored without their document may be an older copy of this very one.
    const stored = Capabilities.storages.all(this.network).some((storage) => storage.hasBareValues);
    outgoing.begin(stored ? 'stored' : 'found');
  }

  shutdown(): void {
    if (!Transactions.isOpen()) this.flush();
    this.stopReading?.();
    this.stopReading = undefined;
    this.context.tree.stop();
  }

  stop(): void {
    this.network.unregisterPlugin(this);
  }

  getText(target: Agent | Atom<unknown>, path: readonly (string | number)[] = []): Y.Text {
    if (!this.stopReading) fail('disposed', 'This replica has been stopped. Call replicate() again.');
    if (Transactions.isOpen())
      fail('open-transaction', 'getText() cannot be used inside a transaction. Let it commit first.');
    this.sync();
    let place: Place | undefined = isAgent(target)
      ? this.members.rootOf(target)
      : this.outgoing.rootOfAtom(target as Atom<unknown>);
    for (const key of path) {
      const shape = shapeOf(place?.shown);
      place =
        shape === LIST
          ? place!.items?.[key as number]
          : shape && place!.children?.get(segmentOf(shape, shape === '.' ? String(key) : key));
    }
    if (typeof place?.shown !== 'string' || isStrategy(this.context.fields.mergeOf(place))) {
      const name = isAgent(target) ? target.name : String(target);
      return fail(
        'invalid-argument',
        `${[name, ...path].join('.')} is not a string that this replica shares as text.`,
      );
    }
    const { y } = this.pusher.open(place);
    this.sync();
    return y;
  }

  /** Sends what the network has committed, then shows what the document has received. */
  sync(): void {
    if (!this.stopReading) return;
    if (Transactions.isOpen()) {
      // If the transaction rolls back it calls nothing, and the microtask is left.
      afterCommit(() => this.sync());
      return queueMicrotask(() => this.sync());
    }
    this.flush();
    if (this.incoming.isPending) untrack(() => this.show());
    this.incoming.loading = undefined;
    while (this.errors.length) this.onError(this.errors.shift()!);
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
    if (this.stopReading && this.incoming.show()) this.flush();
  }

  private flush(): void {
    this.outgoing.flush();
    this.context.tree.send();
  }
}
