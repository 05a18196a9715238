/**
 * With a replica, its document is the truth, and storage keeps its updates. The values are stored too, so that they
 * show before the replica starts, and open without one.
 */
import { type Agent, onCleanup } from '@annette/core';
import { Capabilities, clone, Formats, type SharedDocument } from '@annette/core/internal';
import { type Image, stateOf } from '../log/image.ts';
import type { Context } from './context.ts';

export class Replication {
  private stop: (() => void) | undefined;
  private revised = false;
  private echoes = new Set<string>();

  constructor(
    private readonly context: Context,
    private readonly changed: () => void,
  ) {}

  start(): void {
    const { context } = this;
    onCleanup(Capabilities.storages.offer(context.network, context));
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
    return document && (isBlank || image.updates.length) ? (subject) => document.shares(subject) : undefined;
  }

  /** Takes in the document of an image that has just been shown. */
  take(image: Image, isBlank: boolean): void {
    const { context } = this;
    const { document } = context;
    context.hasBareValues = !isBlank && !image.updates.length;
    Object.assign(context, { updates: document ? [] : image.updates, ahead: image.ahead });
    if (document) this.join(document, image);
  }

  /** What this changes in the network is stored already, but not as values that this tab's entries could build on. */
  apply(updates: Uint8Array[]): void {
    const { context } = this;
    context.applying = context.needsCheckpoint = true;
    try {
      context.document!.apply(updates);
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

  /** Makes the document hold a state, as edits of this replica. */
  revise(document: SharedDocument, updates: Uint8Array[], image: Image): Uint8Array {
    const { mirror } = this.context;
    const state = stateOf(image);
    const isShared = ({ id }: { id: string }): boolean => {
      const agent = mirror.agentOf(id);
      return !agent || (document.shares(agent) && agent._agentId === id);
    };
    const shared = {
      ...state,
      agents: state.agents.filter(isShared),
      atoms: state.atoms.filter(([name]) => document.shares(name)),
    };
    const update = document.revise(updates, clone(shared));
    this.context.scribe.updates.push(Formats.toBase64(update));
    this.context.owed = true;
    return update;
  }

  private join(document: SharedDocument, image: Image): void {
    const { context } = this;
    if (!image.updates.length) return void (context.needsCheckpoint = true);
    const updates = [...image.updates];
    // Once only, since the document then has the changes, whether or not it has been stored.
    if (image.ahead && !this.revised) updates.push(this.revise(document, updates, image));
    this.revised = true;
    context.ahead = false;
    this.apply(updates);
  }

  private attach(document: SharedDocument): void {
    const { context } = this;
    const { scribe } = context;
    scribe.seal();
    const image = context.loaded && context.updates.length ? context.capture() : undefined;
    context.document = document;
    this.revised = false;
    // Later updates build on what it holds already.
    scribe.groundwork = Formats.toBase64(document.encode());
    this.stop = document.listen((update) => {
      scribe.updates.push(Formats.toBase64(update));
      this.changed();
    });
    const { needsCheckpoint } = context;
    if (image) this.join(document, image);
    // The replica has yet to show the document, so what that changes will be in an entry.
    context.needsCheckpoint = needsCheckpoint || !image || image.ahead;
    context.updates = [];
    if (context.owed) context.changed();
  }

  private detach(document: SharedDocument): void {
    const { context } = this;
    context.scribe.seal();
    this.stop?.();
    Object.assign(context, {
      document: undefined,
      updates: context.closed ? [] : [document.encode()],
      ahead: false,
    });
  }
}
