/**
 * A tab or a run with no replica stores values alone. A revision puts their changes in the document, as edits of this
 * replica. Any that finds the same values beside the same updates makes the same revision, so it counts once.
 */
import { clone, Formats, type NetworkState, type SharedDocument } from '@annette/core/internal';
import { type Image, stateOf } from '../log/image.ts';
import type { Context } from './context.ts';

/** It changes whenever a replica stores anything. */
export function sizeOf(updates: Uint8Array[]): number {
  return updates.reduce((sum, { length }) => sum + length, 0);
}

export class Reviser {
  /** The stored entries and the bytes of the stored updates, when the document last took an image in. */
  private taken: { entries: string; size: number } | undefined;
  /** The values of the last revision, if only changes to them count. */
  private base: NetworkState | undefined;

  constructor(private readonly context: Context) {}

  get hasBegun(): boolean {
    return !!this.taken;
  }

  /** For another document. */
  reset(): void {
    this.taken = this.base = undefined;
  }

  /** The updates that the document needs, besides an image's own. `isOwn` if no replica has had a part in the image. */
  catchUp(document: SharedDocument, image: Image, isOwn: boolean): Uint8Array[] {
    const { taken } = this;
    const { stored = image, revisions = [] } = image;
    const [entries, size] = [JSON.stringify([...this.context.writers].sort()), sizeOf(stored.updates)];
    const isNews = !!taken && entries !== taken.entries;
    // Another replica has stored its own revisions since, and may have built on them.
    const isOvertaken =
      !!taken && revisions.length > 0 && size > 0 && (size !== taken.size || (isNews && !stored.ahead));
    this.taken = { entries, size };
    const owned = (updates: Uint8Array[]): Uint8Array[] => updates.filter((update) => document.owns(update));
    const basis = owned(image.wanted?.updates ?? image.updates).concat(
      isOvertaken || !image.wanted ? [] : revisions,
    );
    const made: Uint8Array[] = [];
    // Once only, since the document then has the changes, whether or not it has been stored.
    if (!taken || (isNews && stored.ahead)) {
      // What the user did with no replica is edits to the defaults, and so merges with what other devices did.
      if (isOwn && !basis.length) basis.push(this.revise(document, [], this.context.defaults.blank()));
      if (isOwn) made.push(...basis);
      image.ahead ||= isOwn;
      if (image.ahead)
        made.push(this.revise(document, basis, image, image.base && (this.base ?? image.base)));
    }
    if (isOvertaken)
      made.push(
        this.retract(document, made.length ? basis.concat(made) : owned(stored.updates), image, revisions),
      );
    for (const update of made)
      if (!revisions.includes(update)) this.context.scribe.revisions.add(Formats.toBase64(update));
    return made;
  }

  /** Makes the document hold an image's state, or only the changes to that from `base`. */
  revise(document: SharedDocument, updates: Uint8Array[], image: Image, base = image.base): Uint8Array {
    const state = image.wanted?.state ?? stateOf(image);
    if (base) this.base = clone(state);
    return this.send(
      document.revise(updates, this.sharedPart(document, state), base && this.sharedPart(document, base)),
    );
  }

  /**
   * Two replicas that found different values have made different revisions, so what both found is there twice. The one
   * that was stored stands, with this tab's edits from before it had a replica.
   */
  private retract(
    document: SharedDocument,
    updates: Uint8Array[],
    image: Image,
    revisions: Uint8Array[],
  ): Uint8Array {
    const state = this.sharedPart(document, image.wanted?.state ?? stateOf(image));
    const base = image.base && !image.stored?.ahead ? this.sharedPart(document, image.base) : state;
    return this.send(document.revise(updates, state, base, revisions));
  }

  private send(update: Uint8Array): Uint8Array {
    const { context } = this;
    context.scribe.updates.push(Formats.toBase64(update));
    context.owed = true;
    return update;
  }

  private sharedPart(document: SharedDocument, state: NetworkState): NetworkState {
    const { mirror } = this.context;
    const idOf = (id: string): string => mirror.own.get(id)?._agentId ?? id;
    const endOf = ([id, port]: [string, string]): [string, string] => [idOf(id), port];
    const isShared = ({ id }: { id: string }): boolean => {
      const agent = mirror.agentOf(id);
      return !agent || document.shares(agent);
    };
    return clone({
      agents: state.agents.filter(isShared).map((agent) => ({ ...agent, id: idOf(agent.id) })),
      wires: state.wires.map((wire) => ({
        ...wire,
        source: endOf(wire.source),
        destination: endOf(wire.destination),
      })),
      atoms: state.atoms.filter(([name]) => document.shares(name)),
    });
  }
}
