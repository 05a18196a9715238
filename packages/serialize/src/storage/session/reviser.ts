/**
 * A tab or a run with no replica stores values alone. A revision puts their changes in the document, as edits of this
 * replica. Any that finds the same values beside the same updates makes the same revision, so it counts once.
 */
import { clone, Formats, type NetworkState, type SharedDocument } from '@annette/core/internal';
import { type Image, stateOf } from '../log/image.ts';
import type { Context } from './context.ts';

export class Reviser {
  /** That of the last image to be shown. */
  progress: Image['progress'];
  /** What it was when the document last took an image in. Unset until then. */
  private taken: { progress: Image['progress'] } | undefined;
  /** The values of the last revision, if only changes to them count. */
  private base: NetworkState | undefined;
  /** The bytes of the stored updates that its unstored revisions build on. */
  private basisSize = 0;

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
    const { taken, progress } = this;
    const basis = this.basisOf(image).filter((update) => document.owns(update));
    this.taken = { progress };
    // Once only, since the document then has the changes, whether or not it has been stored.
    if (taken && (progress === undefined || progress === taken.progress)) return [];
    // What the user did with no replica is edits to the defaults, and so merges with what other devices did.
    if (isOwn && !basis.length) basis.push(this.revise(document, [], this.context.defaults.blank()));
    image.ahead ||= isOwn;
    const last = image.ahead
      ? [this.revise(document, basis, image, image.base && (this.base ?? image.base))]
      : [];
    return isOwn ? basis.concat(last) : last;
  }

  /** Makes the document hold an image's state, or only the changes to that from `base`. */
  revise(document: SharedDocument, updates: Uint8Array[], image: Image, base = image.base): Uint8Array {
    const { context } = this;
    const state = image.wanted?.state ?? stateOf(image);
    if (base) this.base = clone(state);
    const update = document.revise(
      updates,
      this.sharedPart(document, state),
      base && this.sharedPart(document, base),
    );
    const text = Formats.toBase64(update);
    context.scribe.updates.push(text);
    context.scribe.revisions.add(text);
    context.owed = true;
    return update;
  }

  /** The updates that an image's values are to be compared with. */
  private basisOf({ wanted, updates }: Image): Uint8Array[] {
    const [stored, revisions] = [wanted?.updates ?? updates, wanted?.revisions ?? []];
    const size = stored.reduce((sum, { length }) => sum + length, 0);
    if (!this.taken || !revisions.length) this.basisSize = size;
    // Another replica that has stored since has made this one's revisions too, and may have built on them.
    return size === this.basisSize ? stored.concat(revisions) : stored;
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
