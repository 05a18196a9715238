import {
  type Agent,
  AnnetteError,
  type Atom,
  type ChangeInfo,
  isAgent,
  type Network,
  type NetworkLike,
  networkOf,
  type Origin,
  type Plugin,
  untrack,
} from '@annette/core';
import {
  afterCommit,
  currentChange,
  fail,
  inTransaction,
  isPersisted,
  onRollback,
  owned,
  readEdits,
  transact,
  validateAgent,
  type ValueEdit,
} from '@annette/core/internal';
import * as Y from 'yjs';
import { randomName } from '../document/hash.ts';
import type { Place, Root } from '../document/place.ts';
import { Reader } from '../document/read.ts';
import { AGENT, segmentOf } from '../document/segments.ts';
import type { TextLog } from '../document/text-log.ts';
import { Tree } from '../document/tree.ts';
import type { Note } from '../note.ts';
import { LIST, shapeOf } from '../shape.ts';
import type { Splice } from '../splice.ts';
import { ConflictResolver } from '../updaters/conflict-resolver.ts';
import { Bindings } from './bindings.ts';
import type { Context } from './context.ts';
import { type FieldMerges, Fields, isStrategy } from './fields.ts';
import { type LocalFilter, Members } from './members.ts';
import { Outgoing } from './outgoing.ts';
import { Puller } from './pull.ts';
import { Pusher } from './push.ts';
import { revertWrite } from './undo.ts';
import { Wiring } from './wiring.ts';

/** Options of `replicate`. */
export interface ReplicateOptions {
  /** The fields that are counters, texts, or resolved by a strategy. */
  fields?: FieldMerges;
  /** The agents and atoms that stay on this replica. */
  local?: LocalFilter;
  /** Has the strategies that `fields` names. The default has the built-in ones. */
  resolver?: ConflictResolver;
  /** Random unless given. With the id of an earlier run, this replica fires the wires that that one left waiting. */
  nodeId?: string;
  /** Hears of data that cannot be sent, and of bad data that arrived. The default is `console.error`. */
  onError?: (error: AnnetteError) => void;
}

/** A network that is attached to a document. */
export interface Replica {
  readonly doc: Y.Doc;
  readonly nodeId: string;
  /** The `Y.Text` of a string, for an editor to bind to. From then on that string merges as text. */
  getText(target: Agent | Atom<unknown>, path?: readonly (string | number)[]): Y.Text;
  /** Detaches the network. Both it and the document keep what they hold. */
  stop(): void;
}

const PLUGIN_ID = 'replicate';

class Replicator implements Replica, Plugin {
  readonly id = PLUGIN_ID;
  readonly nodeId: string;
  private readonly context: Context;
  private readonly pusher: Pusher;
  private readonly members: Members;
  private readonly wiring: Wiring;
  private readonly outgoing: Outgoing;
  private readonly errors: AnnetteError[] = [];
  private readonly onError: (error: AnnetteError) => void;
  /** The name of a change from storage. Overruling it goes by that name, or two tabs would save in turn for ever. */
  private loading: string | undefined;
  private stopReading: (() => void) | undefined;
  /** The change in which the document is being shown, and the edits to texts that an editor made for it. */
  private showing: { change: ChangeInfo; typed: Splice[] } | undefined;

  constructor(
    private readonly network: Network,
    readonly doc: Y.Doc,
    {
      fields = {},
      local = [],
      resolver = new ConflictResolver(),
      nodeId = randomName(),
      onError,
    }: ReplicateOptions,
  ) {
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
      tree: new Tree(doc, report, () => this.sync()),
    };
    this.pusher = new Pusher(this.context);
    this.members = new Members(this.context, this.pusher, new Puller(this.context), local);
    this.wiring = new Wiring(this.context, this.members);
    this.outgoing = new Outgoing(this.context, this.pusher, this.members, this.wiring);
  }

  initialize(): void {
    const { outgoing, context, members } = this;
    try {
      this.receive();
    } catch (error) {
      context.tree.stop();
      throw error;
    }
    this.stopReading = readEdits(this.network, {
      write: (holder, key, edit, change) => outgoing.touch({ holder, key, edit }, this.own(change, edit)),
      splice: (holder, key, removed, inserted, change) =>
        outgoing.touch({ holder, key, removed, inserted }, this.own(change)),
      atom: (name, initial, edit, change) => outgoing.atom(name, initial, edit, this.own(change, edit)),
      agent: (agent, change) => outgoing.agent(agent, this.own(change)),
      wire: (connection, change) => outgoing.wire(connection, this.own(change)),
      settle: () => this.sync(),
      revert: (site, edit, current, write) => revertWrite(context, members, site, edit, current, write),
    });
    // With persistence on, what the network holds may be an older copy of this very document.
    outgoing.begin(isPersisted(this.network) ? 'stored' : 'found');
  }

  shutdown(): void {
    if (!inTransaction()) this.flush();
    this.stopReading?.();
    this.stopReading = undefined;
    this.context.tree.stop();
  }

  stop(): void {
    this.network.unregisterPlugin(this);
  }

  getText(target: Agent | Atom<unknown>, path: readonly (string | number)[] = []): Y.Text {
    if (!this.stopReading) fail('disposed', 'This replica has been stopped. Call replicate() again.');
    if (inTransaction())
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
    if (inTransaction()) {
      // If the transaction rolls back it calls nothing, and the microtask is left.
      afterCommit(() => this.sync());
      return queueMicrotask(() => this.sync());
    }
    const { tree } = this.context;
    this.flush();
    if (tree.hasNews || tree.news.roots.size || this.wiring.isUnsettled) untrack(() => this.show());
    this.loading = undefined;
    while (this.errors.length) this.onError(this.errors.shift()!);
  }

  private flush(): void {
    this.outgoing.flush();
    this.context.tree.send();
  }

  /** The edits of a showing are read like any other, since hooks may add to them. But none is from storage. */
  private own(change: ChangeInfo, edit?: ValueEdit): ChangeInfo {
    if (change !== this.showing?.change) {
      if (change.origin === 'storage') this.loading = change.name;
      return change;
    }
    const { typed } = this.showing;
    if (edit && typed.length) {
      const isOurs = ({ log }: Splice): boolean =>
        typeof edit.after !== 'string' || (log as TextLog).value === edit.after;
      edit.note = { splices: typed.filter(isOurs) } satisfies Note;
    }
    return change.origin === 'storage' ? { ...change, origin: 'remote' } : change;
  }

  private receive(): Splice[] {
    const { tree } = this.context;
    let splices: Splice[] = [];
    tree.receive((_, more) => (splices = splices.concat(more)));
    for (const [key, entry] of tree.news.wires) this.wiring.receive(key, entry);
    tree.news.wires.clear();
    return splices;
  }

  private show(): void {
    if (!this.stopReading) return;
    const { tree, report } = this.context;
    const typedHere = tree.hasNews && tree.typedHere && !tree.news.roots.size;
    const origin = typedHere ? 'local' : this.loading && !tree.hasNews ? 'storage' : 'remote';
    let splices: Splice[];
    try {
      splices = this.receive();
    } catch (error) {
      this.stop();
      return report(error as AnnetteError);
    }
    const roots = [...tree.news.roots];
    tree.news.roots.clear();
    // The document has the text already, so if a schema refuses it, it is shown as a remote change is.
    if (!this.commit(roots, origin, typedHere ? splices : []) && typedHere) this.commit(roots, 'remote', []);
    this.flush();
  }

  /** Returns false if the transaction was rolled back. */
  private commit(roots: Root[], origin: Origin, typed: Splice[]): boolean {
    const { report } = this.context;
    let kept = true;
    const show = (): void => {
      this.showing = { change: currentChange()!, typed };
      onRollback(() => {
        kept = false;
        for (const root of roots) root.hide();
      });
      for (const root of roots) this.showRoot(root);
      this.wiring.settle();
      if (origin !== 'local') for (const { agent } of roots) if (agent) this.validate(agent);
    };
    try {
      transact(show, origin === 'local' ? 'type' : origin === 'storage' ? this.loading! : 'sync', origin);
    } catch (cause) {
      if (kept || origin !== 'local') report(failure('a change from the document', cause));
    }
    return kept;
  }

  private showRoot(root: Root): void {
    const { members, wiring } = this;
    const { agent } = root;
    const outdated = members.isOutdated(root);
    try {
      if (outdated) wiring.release(agent!);
      transact(() => members.show(root), 'sync');
    } catch (cause) {
      root.hide();
      this.context.report(failure(`the document's ${root}`, cause));
    }
    if (root.segment[0] === AGENT && (outdated || root.agent !== agent)) wiring.touchAgent(root.key);
  }

  private validate(agent: Agent): void {
    try {
      validateAgent(agent);
    } catch (cause) {
      const message = `Another replica left ${agent.name} "${agent._agentId}" with a value that fails its schema. It is kept, so that replicas agree: ${(cause as Error).message}`;
      this.context.report(new AnnetteError('invalid-remote-value', message, { cause }));
    }
  }
}

function failure(what: string, cause: unknown): AnnetteError {
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new AnnetteError('sync-failed', `A listener, an effect or a hook threw on ${what}: ${reason}`, {
    cause,
  });
}

/** The replica of a network, with all that it has committed written to its document. */
export function replicaOf(target: NetworkLike): Replica {
  const network = networkOf(target);
  const replica = network.getPlugin(PLUGIN_ID);
  if (!(replica instanceof Replicator))
    return fail(
      'not-replicated',
      `Network "${network.name}" has no document. Use SyncNetwork() or replicate().`,
    );
  if (!inTransaction()) replica.sync();
  return replica;
}

/**
 * Keeps a network's agents, wires and named atoms in step with a `Y.Doc`, until `stop` is called or the current
 * owner or the network ends. Where the document has an agent already, its value wins.
 */
export function replicate(target: NetworkLike, doc: Y.Doc, options: ReplicateOptions = {}): Replica {
  const network = networkOf(target);
  if (!(doc instanceof Y.Doc))
    fail(
      'invalid-argument',
      'replicate() needs a Y.Doc. If this is one, it comes from a second copy of yjs.',
    );
  if (network.getPlugin(PLUGIN_ID))
    fail(
      'duplicate-id',
      `Network "${network.name}" is replicated already. Stop that first, or give its document a second provider.`,
    );
  if (inTransaction())
    fail('open-transaction', 'replicate() cannot start inside a transaction. Let it commit first.');
  const replica = new Replicator(network, doc, options);
  untrack(() => network.registerPlugin(replica).sync());
  owned(() => replica.stop());
  return replica;
}
