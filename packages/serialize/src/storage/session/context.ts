import type { AnyAgent, Network } from '@annette/core';
import { ABSENT, Containers, type PortableHistory, type SharedDocument, thaw } from '@annette/core/internal';
import type { Engine } from '../engine.ts';
import { Archive } from '../log/archive.ts';
import { randomId } from '../log/identities.ts';
import type { Image } from '../log/image.ts';
import type { PersistOptions } from '../options.ts';
import type { Shelf } from '../shelves/shelf.ts';
import { Defaults } from './defaults.ts';
import type { Draft } from './draft.ts';
import type { KeptHistory } from './kept-history.ts';
import { LateAgents } from './late-agents.ts';
import { holderAt, Mirror } from './mirror.ts';
import { Orphans } from './orphans.ts';
import { Scribe } from './scribe.ts';
import { Trays } from './trays.ts';

/** What the parts of one `persist` share. The network shows what is stored, with the scribe's entries on top. */
export class Context {
  readonly mirror: Mirror;
  readonly defaults: Defaults;
  readonly archive: Archive;
  readonly scribe: Scribe;
  readonly late: LateAgents;
  readonly trays: Trays;
  readonly orphans = new Orphans();
  history: KeptHistory | undefined;
  /** A checkpoint that is being made a little at a time. */
  draft: Draft | undefined;

  /** The last entry of each writer that the storage has. */
  writers = new Map<string, number>();
  /** As in an image. `updates` are kept here only while there is no replica to keep them. */
  removed: Image['removed'] = [];
  unclaimed: Image['unclaimed'] = [];
  transformed: Image['transformed'] = [];
  updates: Image['updates'] = [];
  /** The updates of other documents that have been stored under this key. They are kept for when those are back. */
  foreign: Image['updates'] = [];
  ahead = false;
  copy = false;
  lags = false;
  /** The values as they were loaded, while no replica has come. They may lack some of the document, so only changes to them count. */
  base: Image['base'];
  sharedIds: Image['sharedIds'] = [];

  document: SharedDocument | undefined;
  /** Whether the network shows stored values that came with no document. */
  hasBareValues = false;
  /** The older version that such values were stored by, if they were. */
  bareVersion: number | undefined;
  /** The changes that the replica makes now show what was stored. */
  applying = false;

  /** Whether another `persist` loaded the network before this one could. */
  borrows = false;
  loaded = false;
  closed = false;
  clearing = false;
  /** Whether the network has defaults, or the work of a migration, that the storage lacks. */
  hasNewDefaults = false;
  /** No entry could take what is stored to what the network shows, so the next write must be a checkpoint. */
  needsCheckpoint = true;
  /** That checkpoint is due even if there is no entry. */
  owed = false;
  /** Whether the replica shows items that another tab has stored, under ids that this one has yet to read. See likeness.ts. */
  lacksIds = false;
  /** What is stored must be read whole before the next write. */
  mustReopen = true;
  /** What is stored has something that the next checkpoint will not, and must be copied first. */
  mustSetAside = false;

  readonly blobs = new Map<number, Blob>();
  private readonly blobIds = new WeakMap<object, number>();

  constructor(
    readonly network: Network,
    readonly options: PersistOptions,
    readonly version: number,
    readonly shelf: Shelf,
    readonly engine: Engine,
  ) {
    this.mirror = new Mirror(network, options);
    this.defaults = new Defaults(this.mirror, version);
    this.archive = new Archive(shelf, options.key, options.compress);
    this.scribe = new Scribe(this);
    this.late = new LateAgents(this);
    this.trays = new Trays(this);
  }

  changed(): void {
    if (!this.closed) this.engine.changed();
  }

  /** The whole live state. */
  capture(): Image {
    const { removed, unclaimed, transformed, ahead, document } = this;
    const writers = new Map(this.writers);
    for (const { entry } of this.scribe.unstored) {
      writers.delete(entry.writer);
      writers.set(entry.writer, entry.number);
    }
    return Object.assign(this.mirror.capture(this.version), {
      ...{ removed, unclaimed, transformed, writers },
      bare: !!this.defaults.bare,
      history: this.history?.capture(),
      updates: document ? [...this.foreign, document.encode()] : this.updates,
      sharedIds: this.sharedIdsNow(),
      ahead: ahead && !document,
      base: this.base,
      lags: this.lags,
      copy: (this.copy && !document) || undefined,
    });
  }

  sharedIdsNow(): Image['sharedIds'] {
    return this.document
      ? Array.from(this.mirror.aliases, ([agent, id]) => [id, agent._agentId])
      : this.sharedIds;
  }

  /** An agent in a value is only named if it is stored, or if undo can bring it back. */
  memberIds(history: PortableHistory | undefined): (agent: AnyAgent) => string | undefined {
    const past = new Set(history?.agents.map(({ agent }) => agent));
    return (agent) => (past.has(agent) || this.mirror.has(agent) ? this.mirror.idOf(agent) : undefined);
  }

  /** The id of a Blob, if this is one and the storage can keep it. */
  blobId(value: object): number | undefined {
    if (!this.shelf.blobs || !(value instanceof Blob)) return undefined;
    if (!this.blobIds.has(value)) this.noteBlob(randomId(), value);
    const id = this.blobIds.get(value)!;
    this.blobs.set(id, value);
    return id;
  }

  noteBlob(id: number, blob: Blob): void {
    this.blobs.set(id, blob);
    this.blobIds.set(blob, id);
  }

  /** Gives the fields that are left out their defaults, as a schema expects. Returns their paths. */
  fillOmitted({ agents }: Image): string[][] {
    const { mirror, defaults } = this;
    return [...agents].flatMap(([id, { name, value }]) =>
      mirror.omitted(id, name).map((path) => {
        const standard = (defaults.first.agents.get(id) ?? defaults.late.get(id))?.value;
        const [from, to] = [holderAt(standard, path), holderAt(value, path)];
        if (from && to) Containers.put(to, path.at(-1), thaw(Containers.get(from, path.at(-1))));
        return [id, ...path];
      }),
    );
  }

  /** A snapshot, less the fields that are left out. */
  withoutOmitted(id: string, name: string, value: unknown): unknown {
    const paths = this.mirror.omitted(id, name);
    const copy = paths.length ? thaw(value) : value;
    for (const path of paths) {
      const holder = holderAt(copy, path);
      if (holder) Containers.put(holder, path.at(-1), ABSENT);
    }
    return copy;
  }
}
