/**
 * With a replica, its document is the truth, and storage keeps its updates. The values are stored too, so that they
 * show before the replica starts, and open without one.
 */
import { type Agent, isAgent, onCleanup } from '@annette/core';
import {
  AtomValues,
  Capabilities,
  clone,
  Formats,
  type LiveEdit,
  type SharedDocument,
} from '@annette/core/internal';
import { emptyImage, type Image, setState, stateOf } from '../log/image.ts';
import type { Context } from './context.ts';
import { takeStoredIds } from './likeness.ts';
import { restoreOpaques } from './opaques.ts';
import { Reviser, sizeOf } from './reviser.ts';
import { migratorFor } from './upgrade.ts';

/** Whether an image's values are those of another document. */
function isOfAnother({ updates }: Pick<Image, 'updates'>, document: SharedDocument): boolean {
  return updates.length > 0 && !document.owns(updates.at(-1)!);
}

export class Replication {
  readonly reviser: Reviser;
  private stop: (() => void) | undefined;
  /** Whether the stored values are those of runs that had no replica at all. */
  private hasOwnValues = false;
  /** Whether the document has something that must not be stored, so that only values are. */
  private refused = false;
  /** Values that came with no document, until one has won over them. */
  private bare: Image | undefined;
  private echoes = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly changed: () => void,
    private readonly setAside: (image: Image) => void,
  ) {
    this.reviser = new Reviser(context);
  }

  start(): void {
    const { context } = this;
    const migrator = {
      ...migratorFor(context.options, context.defaults),
      get legacyVersion() {
        return context.bareVersion;
      },
    };
    const storage = {
      migrator,
      overruled: () => this.overruled(),
      get hasBareValues() {
        return context.hasBareValues;
      },
    };
    onCleanup(Capabilities.storages.offer(context.network, storage));
    Capabilities.documents.watch(context.network, (document, present) =>
      present ? this.attach(document) : this.detach(document),
    );
  }

  end(): void {
    this.stop?.();
  }

  /** What an image has no say on, since the document has. */
  spares(image: Image, isBlank: boolean): ((subject: Agent | string) => boolean) | undefined {
    const { document } = this.context;
    return document && (isBlank || image.updates.length || this.isOwn(image))
      ? (subject) => document.shares(subject)
      : undefined;
  }

  /** Call it before an image is shown, which takes its values over. */
  prepare(image: Image, isBlank: boolean, isFirst: boolean): void {
    const { context } = this;
    // A base goes with the updates that were stored beside it.
    const isOutdated = !context.document && sizeOf(image.updates) !== sizeOf(context.updates);
    if (!context.document && !image.ahead)
      context.base = image.updates.length ? clone(stateOf(image)) : undefined;
    else if (isOutdated || !context.base) context.base = image.base;
    this.context.lags ||= !!image.lags;
    if (isFirst && !isBlank && !image.updates.length && !this.isOwn(image) && this.context.document)
      this.keepBare(image);
  }

  /** Takes in the document of an image that has just been shown. `hasOpaques` if that may have what no document can. */
  take(image: Image, isBlank: boolean, hasOpaques: boolean): void {
    const { context } = this;
    const { document } = context;
    const { ahead, sharedIds } = image;
    const updates = this.refused ? [] : image.updates;
    const isBare = !isBlank && !updates.length;
    this.hasOwnValues = isBare && this.isOwn(image);
    context.hasBareValues = isBare && !this.hasOwnValues;
    Object.assign(context, {
      updates: document ? [] : updates,
      ahead,
      sharedIds,
      copy: context.hasBareValues,
    });
    if (document) this.join(document, image);
    if (!document) return;
    const { mirror, scribe, engine } = context;
    // At once, or another replica might find these changes mixed with later ones, and make them a second time.
    if (scribe.revisions.size) {
      engine.dirty = true;
      engine.saveNow();
    }
    if (hasOpaques) restoreOpaques(mirror, image);
    const pairs = [...image.agents].map(([id, { value }]): [unknown, unknown] => [
      mirror.agentOf(id)?.peek(),
      value,
    ]);
    takeStoredIds(mirror.identities, pairs, () => scribe.writer.mint());
  }

  /** Call it at each commit, before an entry is made of it. */
  hear(edits: LiveEdit[]): void {
    const { document, options } = this.context;
    if (!document || !(options.exclude || options.omit)) return;
    const subjects = edits.flatMap((edit): (Agent | string)[] =>
      edit.kind === 'atom' ? [edit.name] : edit.targets.filter(isAgent),
    );
    this.refuses(document, subjects);
  }

  /** What this changes in the network is stored already, but not as values that this tab's entries could build on. */
  apply(updates: Uint8Array[]): void {
    const { context } = this;
    context.applying = context.needsCheckpoint = true;
    try {
      const { document, foreign } = context;
      for (const update of updates) if (!document!.owns(update)) foreign.push(update);
      document!.apply(updates.filter((update) => document!.owns(update)));
    } finally {
      context.applying = false;
    }
  }

  /** Tabs hear the same updates from their server, and one of them storing each is enough. */
  dropEchoes(stored: string[]): void {
    const { scribe } = this.context;
    const { unstored } = scribe;
    for (const update of stored) this.echoes.add(update);
    if (this.echoes.size > 1000) this.echoes = new Set(stored);
    const isEcho = ({ entry }: (typeof unstored)[number]): boolean =>
      !entry.local && !!entry.updates?.every((update) => this.echoes.has(update));
    if (unstored.length && unstored.every(isEcho)) scribe.abandon(unstored);
  }

  /** Whether an image is sure to be no copy of a document. Wires that wait are left to the replica, which must fire them. */
  private isOwn({ updates, copy, wires }: Image): boolean {
    return !updates.length && !copy && !this.refused && ![...wires.values()].some(({ waiting }) => waiting);
  }

  private keepBare(image: Image): void {
    this.bare = emptyImage(image.version);
    setState(this.bare, clone(stateOf(image)));
  }

  private overruled(): void {
    const { bare } = this;
    this.bare = undefined;
    if (bare) this.setAside(bare);
  }

  private join(document: SharedDocument, image: Image): void {
    const { context } = this;
    const updates = image.updates.filter((update) => document.owns(update));
    context.foreign = image.updates.filter((update) => !document.owns(update));
    if (isOfAnother(image, document)) {
      Object.assign(image, { ahead: false, history: undefined, sharedIds: [], wires: new Map() });
      context.owed = true;
    }
    const { hasOwnValues, reviser } = this;
    this.hasOwnValues = false;
    if (!updates.length && !hasOwnValues) return void (context.needsCheckpoint = true);
    if (!reviser.hasBegun) this.resume(document, image);
    const revisions = reviser.catchUp(document, image, hasOwnValues);
    context.ahead = false;
    this.apply(updates.concat(revisions));
  }

  /** Has the replica go on from where the run that stored an image left off. */
  private resume(document: SharedDocument, { sharedIds, wires }: Image): void {
    const { own, aliases } = this.context.mirror;
    for (const [stored, shared] of sharedIds) {
      const agent = own.get(stored);
      if (agent && aliases.has(agent) && document.shares(agent)) document.rename(agent, shared);
    }
    const endOf = ([id, port]: [string, string]): string[] => [own.get(id)?._agentId ?? id, port];
    const waiting = [...wires.values()].filter((wire) => wire.waiting);
    document.inherit(waiting.map(({ source, destination }) => [...endOf(source), ...endOf(destination)]));
  }

  /** A document cannot be stored in part. So if it has what is to be left out, values are stored without it. */
  private refuses(document: SharedDocument, subjects: (Agent | string)[]): boolean {
    const { context } = this;
    const {
      mirror,
      scribe,
      options: { key, omit = {} },
    } = context;
    const isLeftOut = (subject: Agent | string): boolean =>
      typeof subject === 'string'
        ? mirror.excludes(subject)
        : !mirror.covers(subject) ||
          [subject.name, mirror.idOf(subject)].some((name) => Object.hasOwn(omit, name));
    const found = subjects.find((subject) => isLeftOut(subject) && document.shares(subject));
    if (found === undefined) return false;
    const name = typeof found === 'string' ? found : found.name;
    console.warn(
      `persist("${key}") leaves out all or part of "${name}", which is replicated, so it cannot store the document and offline edits will not merge. Add "${name}" to the replica's option local.`,
    );
    this.stop?.();
    this.refused = true;
    Object.assign(scribe, { updates: [], groundwork: undefined });
    const hasBareValues = context.hasBareValues || this.hasOwnValues || context.updates.length > 0;
    Object.assign(context, {
      document: undefined,
      updates: [],
      hasBareValues,
      copy: true,
      needsCheckpoint: true,
    });
    return true;
  }

  private attach(document: SharedDocument): void {
    const { context } = this;
    const { scribe } = context;
    scribe.seal();
    const { network } = context;
    const present = [...network.getAllAgents(), ...AtomValues.namedValues(network).keys()];
    if ((this.refused = this.refuses(document, present))) return;
    // What this run has stored is no different from what it might have loaded.
    if (context.loaded && context.ahead && context.archive.head && !context.updates.length)
      this.hasOwnValues ||= this.isOwn(context.capture());
    const image =
      context.loaded && (context.updates.length || this.hasOwnValues) ? context.capture() : undefined;
    if (context.loaded && context.hasBareValues) this.keepBare(context.capture());
    // With nothing stored, the replica takes what has been written so far for its initial values.
    if (context.loaded && !image)
      for (const { entry } of scribe.unstored) Object.assign(entry, { updates: [] });
    if (isOfAnother(context, document)) this.showDefaults(document);
    context.document = document;
    this.reviser.reset();
    // Later updates build on what it holds already.
    scribe.groundwork = Formats.toBase64(document.encode());
    this.stop = document.listen((update) => {
      scribe.updates.push(Formats.toBase64(update));
      this.changed();
    });
    const { needsCheckpoint } = context;
    if (image) this.join(document, image);
    Object.assign(context, { base: undefined, lags: false });
    // The replica has yet to show the document, so what that changes will be in an entry.
    context.needsCheckpoint = needsCheckpoint || !image || image.ahead;
    context.updates = [];
    if (context.owed) context.changed();
    if (scribe.revisions.size) queueMicrotask(() => context.closed || context.engine.saveNow());
  }

  /** Takes another document's values out of the network, before this one takes them for its own. */
  private showDefaults(document: SharedDocument): void {
    const { mirror, defaults, network, engine, late } = this.context;
    const thrown = mirror.load(() => {
      mirror.settled = false;
      mirror.show(defaults.blank(), mirror.members(late.isDeclared), (subject) => !document.shares(subject));
    });
    if (thrown) engine.report(thrown[0], 'show');
    for (const history of Capabilities.histories.all(network)) history.clearHistory();
  }

  private detach(document: SharedDocument): void {
    const { context } = this;
    if (this.refused) return;
    context.scribe.seal();
    this.stop?.();
    Object.assign(context, {
      sharedIds: context.sharedIdsNow(),
      document: undefined,
      updates: context.closed ? [] : [...context.foreign, document.encode()],
      ahead: false,
    });
    // From now on a reading would drop the edits to what has no stored id. So they are stored, or the ids are read, at once.
    const { lacksIds, shelf, engine, scribe, closed } = context;
    context.lacksIds = false;
    if (closed) return;
    if (scribe.unstored.length) engine.saveNow();
    else if (lacksIds && !shelf.slow) {
      context.mustReopen = true;
      engine.reload();
    }
  }
}
