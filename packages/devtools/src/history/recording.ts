import {
  type Atom,
  type Interaction,
  isAtom,
  type Network,
  type NetworkLike,
  networkOf,
  type Patch,
  type Plugin,
  untrack,
} from '@annette/core';
import { Atoms, type Moment, Timeline } from '@annette/core/internal';
import { checkCount } from '../check-count.ts';

const ID = 'annette-devtools';

/** Weak, so that a network which is dropped without being disposed can still be collected. */
const recordings = /* @__PURE__ */ new Set<WeakRef<Recording>>();

/** The timeline that all tools on one network share, so that the travel of one is no news to another. */
export class Recording implements Plugin {
  readonly id = ID;
  readonly timeline: Timeline;
  /** Called at commit for each new moment. They must not write. */
  readonly onMoment = new Set<(moment: Moment) => void>();
  /** The value that each atom with no name had before its first write. */
  readonly firstValues = new WeakMap<Atom<unknown>, unknown>();
  private readonly unnamed = new Set<WeakRef<Atom<unknown>>>();
  private sweepAt = 64;
  private readonly ref = new WeakRef(this);
  /** The limit that each tool asked for. */
  private readonly users = new Map<object, number>();

  constructor(readonly network: Network) {
    this.timeline = new Timeline(network, (moment) => {
      for (const patch of patchesOf(moment)) this.noteAtom(patch);
      for (const listener of this.onMoment) listener(moment);
    });
  }

  get now(): Moment {
    return untrack(() => this.timeline.now);
  }

  /** From the oldest moment kept to the newest, through the present. */
  get moments(): Moment[] {
    const line: Moment[] = [];
    for (let moment: Moment | undefined = this.timeline.first; moment; moment = moment.next)
      line.push(moment);
    return line;
  }

  /** The atoms with no name that have been written. The context lists only the named ones. */
  unnamedAtoms(): Atom<unknown>[] {
    for (const ref of this.unnamed) if (!ref.deref()) this.unnamed.delete(ref);
    return [...this.unnamed].map((ref) => ref.deref()!);
  }

  initialize(): void {
    // Entries get their patches only while the network has a listener.
    this.network.subscribe(() => {});
    recordings.add(this.ref);
  }

  shutdown(): void {
    recordings.delete(this.ref);
    this.timeline.stop();
    this.timeline.clear();
  }

  /** Keeps the recording going until the returned function is called. */
  retain(limit: number): () => void {
    const user = {};
    const update = (): void => {
      if (this.users.size) this.timeline.limit = Math.max(...this.users.values());
      else this.network.unregisterPlugin(this);
    };
    this.users.set(user, limit);
    update();
    return () => void (this.users.delete(user) && update());
  }

  private noteAtom(patch: Patch): void {
    const { target } = patch;
    if (
      !isAtom(target) ||
      Atoms.describe(target).name ||
      patch.op !== 'replace' ||
      this.firstValues.has(target)
    )
      return;
    this.firstValues.set(target, patch.previous);
    this.unnamed.add(new WeakRef(target));
    if (this.unnamed.size > this.sweepAt) this.sweepAt = 64 + 2 * this.unnamedAtoms().length;
  }
}

/** Starts or joins the recording of a network, and returns it with a way to leave. */
export function record(target: NetworkLike, limit = 1000): [Recording, () => void] {
  checkCount('limit', limit);
  const network = networkOf(target);
  const recording = recordingOf(network) ?? network.registerPlugin(new Recording(network));
  return [recording, recording.retain(limit)];
}

export function recordingOf(target: NetworkLike): Recording | undefined {
  return networkOf(target).getPlugin<Recording>(ID);
}

export function allRecordings(): Recording[] {
  for (const ref of recordings) if (!ref.deref()) recordings.delete(ref);
  return [...recordings].map((ref) => ref.deref()!);
}

export function patchesOf(moment: Moment): Patch[] {
  return moment.entries.flatMap((entry) => entry.patches ?? []);
}

export function interactionsOf(moment: Moment): Interaction[] {
  return moment.entries.flatMap((entry) => entry.event ?? []);
}
