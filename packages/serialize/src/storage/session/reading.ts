/** Turns what is stored into an image: replayed, migrated and checked. It leaves the network alone. */
import { AnnetteError } from '@annette/core';
import { clone, Formats, type NetworkState } from '@annette/core/internal';
import type { Members } from '../../members.ts';
import type { Stored } from '../log/archive.ts';
import { readCheckpoint } from '../log/checkpoint.ts';
import type { Entry, Pending } from '../log/entry.ts';
import { checkNotNewer } from '../log/envelope.ts';
import { isContainer } from '../log/identities.ts';
import { type Image, nameAll, stateOf } from '../log/image.ts';
import { readPlainJson } from '../log/plain-json.ts';
import { readRecord } from '../log/record.ts';
import { replay, type ReplayOptions } from '../log/replay.ts';
import type { Context } from './context.ts';
import { migrate, validate } from './upgrade.ts';

/** No later release will read these either, so they are set aside and saving goes on. */
const HOPELESS = ['damaged-data', 'truncated-data', 'invalid-stored-value'];

export function isHopeless(error: unknown): boolean {
  return error instanceof AnnetteError && HOPELESS.includes(error.code);
}

/** One reading of a checkpoint and its log. */
export class Reading {
  readonly members: Members;
  /** The state without this tab's own entries, if those have undo steps that were made before it was known. */
  stored: NetworkState | undefined;
  image!: Image;
  /** The last entry of each writer that the storage has. */
  writers = new Map<string, number>();
  /** Whether the image is more than replaying what is stored would give. */
  adjusted = false;
  migrated = false;
  /** Whether it has ids that other tabs know. */
  identified = false;
  /** Whether it lacks something that is stored, and why, if that is a fault. */
  lossy = false;
  fault: unknown;
  readonly opaques: object[] = [];

  constructor(private readonly context: Context) {
    this.members = context.mirror.members(context.late.isDeclared);
  }

  /** Reads what is stored, as the release that stored it left it. */
  read(stored: Stored): void {
    const { version, defaults, shelf } = this.context;
    for (const [id, blob] of stored.blobs) this.context.noteBlob(id, blob);
    const plain =
      stored.head === null ? undefined : readPlainJson(stored.head, defaults.first.agents, version);
    const opaque = (value: object): unknown => this.opaques.push(value);
    this.image =
      stored.head === null
        ? defaults.blank()
        : (plain ??
          readCheckpoint(stored, { version, editable: shelf.editable, member: this.members.get, opaque }));
    this.identified = !plain && (stored.head === null || this.image.bare !== undefined);
    this.adjusted = stored.head === null || !this.identified;
    this.lossy = !!plain;
    for (const text of stored.records) {
      try {
        const record = readRecord(text);
        checkNotNewer(record.version, version);
        for (const entry of record.entries) this.take(entry);
      } catch (error) {
        if (!isHopeless(error)) throw error;
        this.fault ??= error;
        this.adjusted = this.lossy = true;
      }
    }
    this.writers = new Map(this.image.writers);
    const { updates, ahead } = this.image;
    Object.assign(this.image, { stored: { updates: updates.slice(), ahead }, revisions: [] });
  }

  /** Replays an entry unless it has been, or one before it is missing and may yet be stored. */
  take(entry: Entry, own?: Pending): void {
    const { image } = this;
    const last = image.writers.get(entry.writer) ?? 0;
    if (entry.number <= last || (entry.number > last + 1 && !own && !this.fault)) return;
    const isAhead = !entry.updates && entry.ops.some(([name]) => name !== 'declare');
    if (isAhead && own && !image.ahead && image.updates.length) image.base = clone(stateOf(image));
    if (entry.updates ? image.ahead || !image.updates.length : !isAhead && image.ahead && image.base)
      image.wanted ??= { state: clone(stateOf(image)), updates: image.updates.slice() };
    image.writers.delete(entry.writer);
    image.writers.set(entry.writer, entry.number);
    this.replay(entry, { atoms: own?.atoms });
    if (own && !entry.updates) this.context.orphans.note(entry, image, this.context.mirror.identities);
    if (own?.atoms.size) this.adjusted = true;
    entry.updates?.map(Formats.fromBase64).forEach((update, at) => {
      image.updates.push(update);
      if (entry.revisions?.includes(at)) (image.revisions ?? image.wanted?.updates)?.push(update);
    });
    image.ahead ||= isAhead;
    if (isAhead) delete image.wanted;
  }

  /** Makes again this tab's edits to what another tab deleted, and has brought back. */
  adoptOrphans(): void {
    for (const entry of this.context.orphans.take(this.image)) {
      this.replay(entry, { again: true, missing: (id) => this.missing(id, entry.known) });
      this.adjusted = this.context.owed = true;
    }
  }

  /** Brings the image up to this release. */
  upgrade(): void {
    const { image, context } = this;
    if (image.version < context.version) {
      const { ahead } = image;
      if (!image.updates.length) context.bareVersion = image.version;
      this.migrated = this.revise(() => migrate(image, context.options, context.defaults), Boolean);
      // A replica migrates its document by itself.
      image.ahead = ahead;
    }
    if (image.version !== context.version) {
      if (this.migrated) Object.assign(image, { base: undefined, wanted: undefined });
      Object.assign(image, { history: undefined, version: context.version, lags: true });
      this.adjusted = true;
    }
    if (context.defaults.complete(image)) this.adjusted = true;
  }

  check(): void {
    const { options, defaults } = this.context;
    const { schema } = options;
    if (!schema) return;
    const omitted = this.context.fillOmitted(this.image);
    const verdict = this.revise(
      () => validate(this.image, schema, defaults, this.migrated, omitted),
      ({ changed }) => changed,
    );
    this.lossy ||= verdict.lossy;
    if (verdict.fault) this.fault ??= new AnnetteError('invalid-stored-value', verdict.fault);
  }

  private replay(entry: Entry, options: Partial<ReplayOptions>): void {
    replay(this.image, entry, {
      member: this.members.get,
      missing: (id) => this.missing(id),
      opaque: (value) => this.opaques.push(value),
      ...options,
    });
  }

  /** Calls the user's code, which may change any list. Returns what that does, and gives ids to what it made. */
  private revise<T>(change: () => T, changed: (result: T) => unknown): T {
    const { image, context } = this;
    const salt = `${context.archive.header.sum ?? Formats.fnv(context.archive.head ?? '')}`;
    const realign = image.identities.followLists(salt);
    const result = change();
    if (!changed(result)) return result;
    realign();
    nameAll(image, salt);
    image.ahead = this.adjusted = true;
    if (!image.base) delete image.wanted;
    this.identified = false;
    return result;
  }

  /**
   * Calls `replay` for entries that may have been made on the defaults, before what is stored was known. A default
   * container that storage does not have stands for the one in its place.
   */
  onDefaults(entries: Entry[], replay: () => void): void {
    const { identities, agents } = this.image;
    const { first, late } = this.context.defaults;
    const aliases = new Set<unknown>();
    for (const [id, { value }] of entries.length ? [...first.agents, ...late] : [])
      for (const alias of identities.alias(value, agents.get(id)?.value, id)) aliases.add(alias);
    replay();
    for (const alias of aliases) identities.byId.delete(alias as number);
    if (entries.some(({ ops }) => ops.some((op) => aliases.has(op[1])))) this.adjusted = true;
  }

  /** An entry may refer to what another tab has deleted and a checkpoint has dropped. This tab may still have it. */
  private missing(id: number, known = this.context.mirror.identities): unknown {
    const { blobs } = this.context;
    if (blobs.has(id)) return blobs.get(id);
    const live = known.byId.get(id)?.raw;
    const copy = live && clone(live);
    if (isContainer(copy)) this.image.identities.bind(id, copy);
    this.adjusted = true;
    return copy;
  }
}
