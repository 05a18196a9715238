/**
 * The document's map, as one version of the application sees it. Each version writes under a prefix of its own, and
 * sees its own entries over the patch that its migrations made, over all that the version before sees. So a migration
 * overwrites nobody's edit, and an outdated replica's edits are still there to be migrated.
 */
import type * as Y from 'yjs';
import { checkLayout, LAYOUT, Tag, VERSION } from './entries.ts';

/** What the migrations to one version did to the entries below it. */
export interface Patch {
  /** The version that those entries were taken to be of. */
  readonly from: number;
  /** A digest of those entries, and of the texts in `watch`. */
  readonly basis: string;
  /** The texts that the migrations took a copy of. */
  readonly watch: readonly string[];
  /** `null` deletes an entry. */
  readonly entries: readonly (readonly [key: string, text: string | null])[];
}

const PREFIX = /^([1-9]\d{0,14})\|/;
const MARKER = /^[ag]\/(0|[1-9]\d{0,14})$/;

const prefixed = (version: number, key: string): string => (version ? `${version}|${key}` : key);

function parsePatch(text: unknown): Patch | undefined {
  try {
    const patch = JSON.parse(text as string) as Patch;
    const fits = Number.isSafeInteger(patch.from) && patch.watch.every((name) => typeof name === 'string');
    return fits && patch.entries.every(([key]) => typeof key === 'string') ? patch : undefined;
  } catch {
    // It is as good as missing, and so is made again.
    return undefined;
  }
}

export class Layers {
  readonly map: Y.Map<unknown>;
  /** The keys whose entries may have changed. */
  inbox: string[] = [];
  /** Every version that has written here. */
  readonly versions = new Set([0]);
  /** Whether what a patch is made from may have changed. */
  isUnmigrated = true;
  /** The versions that this one sees, newest first. */
  private seen = [0];
  private readonly patches = new Map<number, { patch: Patch; entries: Map<string, string | null> }>();
  private raw: string[];
  private marked = false;
  /** The version under which this replica has written. */
  private written: number | undefined;

  constructor(
    doc: Y.Doc,
    /** With none, it follows the newest until it writes, and is then an application that a newer one can outdate. */
    private declared: number | undefined,
  ) {
    this.map = doc.getMap(LAYOUT);
    this.raw = [...this.map.keys()];
    this.review();
  }

  get version(): number {
    return this.seen[0]!;
  }

  get newest(): number {
    return Math.max(...this.versions);
  }

  get hasNews(): boolean {
    return this.raw.length + this.inbox.length > 0;
  }

  /** Whether layout 1 alone has written the lowest layer, and so has not said which version that is. */
  get isLegacy(): boolean {
    return this.map.has(`${Tag.Format}/1`) && !this.map.has(`${Tag.Version}/0`);
  }

  hear(keys: Iterable<string | null>): void {
    for (const key of keys) this.raw.push(key!);
  }

  /** Takes the entries that `moves` accepts, which were written before the version was known, along to it. */
  declare(version: number, moves: (key: string) => boolean): void {
    const old = this.version;
    this.declared = version;
    this.marked = false;
    this.isUnmigrated = true;
    if (version === old) return;
    const moved = [...this.map].flatMap(([raw, text]) => {
      const [layer, key] = this.split(raw);
      // Others may have made the very same wire, and would lose it.
      return layer === old && key[0] !== Tag.Wire && moves(key) ? [[key, text as string] as const] : [];
    });
    for (const [key] of moved) this.map.delete(prefixed(old, key));
    this.review();
    if (moved.length) this.mark();
    for (const [key, text] of moved)
      this.set(
        key,
        key[0] === Tag.Seed ? JSON.stringify({ ...(JSON.parse(text) as object), version }) : text,
      );
    for (const key of this.map.keys()) this.raw.push(key);
  }

  /** Sorts what has been heard into the inbox. Throws if the document is of a newer layout. */
  gather(): void {
    if (!this.raw.length) return;
    const { raw, versions } = this;
    for (const key of raw)
      if (key[0] === Tag.Format && key[1] === '/' && this.map.has(key)) checkLayout(key, 'This document');
    this.raw = [];
    const known = versions.size;
    for (const each of raw) {
      const [layer, key] = this.split(each);
      if (layer < this.version && layer >= 0) this.isUnmigrated = true;
      if (layer >= 0) this.inbox.push(key);
      const marked = layer < 0 ? MARKER.exec(key) : undefined;
      if (marked || layer > 0) versions.add(marked ? Number(marked[1]) : layer);
      if (marked && key[0] === Tag.Patch) this.readPatch(Number(marked[1]));
    }
    if (versions.size > known) this.review();
  }

  get(key: string, seen = this.seen): unknown {
    for (const version of seen) {
      const own = this.map.get(prefixed(version, key));
      const text = own === undefined && version ? this.patches.get(version)?.entries.get(key) : own;
      if (text !== undefined) return version && text === null ? undefined : text;
    }
    return undefined;
  }

  /** Every entry that a version sees. */
  entries(version = this.version): [key: string, text: unknown][] {
    const seen = this.seen.filter((each) => each <= version);
    const keys = new Set(
      [...this.map.keys()].map((raw) => this.split(raw)).flatMap(([layer, key]) => (layer < 0 ? [] : key)),
    );
    for (const { entries } of this.patches.values()) for (const key of entries.keys()) keys.add(key);
    return [...keys].flatMap((key) => {
      const text = this.get(key, seen);
      return text === undefined ? [] : [[key, text] as [string, unknown]];
    });
  }

  /** Says which layout and version write here. A Yjs transaction must be open, as for all that writes. */
  mark(): void {
    if (this.marked) return;
    this.marked = true;
    this.written = this.version;
    const versions = this.declared === undefined ? [] : [`${Tag.Version}/${this.declared}`];
    for (const key of [`${Tag.Format}/${VERSION}`, ...versions])
      if (!this.map.has(key)) this.map.set(key, 'true');
  }

  set(key: string, text: string | undefined): void {
    const { map, version } = this;
    if (text !== undefined) return void map.set(prefixed(version, key), text);
    map.delete(prefixed(version, key));
    if (version && this.get(key) !== undefined) map.set(prefixed(version, key), null);
  }

  patchOf(version: number): Patch | undefined {
    return this.patches.get(version)?.patch;
  }

  setPatch(version: number, patch: Patch): void {
    this.mark();
    this.map.set(`${Tag.Patch}/${version}`, JSON.stringify(patch));
    this.readPatch(version);
  }

  private readPatch(version: number): void {
    const patch = parsePatch(this.map.get(`${Tag.Patch}/${version}`));
    const [old, entries] = [
      this.patches.get(version)?.entries ?? new Map<string, null>(),
      new Map(patch?.entries),
    ];
    if (patch) this.patches.set(version, { patch, entries });
    else this.patches.delete(version);
    for (const key of [...old.keys(), ...entries.keys()])
      if (old.get(key) !== entries.get(key)) this.inbox.push(key);
    this.isUnmigrated = true;
  }

  /** -1 for a key that speaks of the whole document. */
  private layerOf(raw: string): number {
    if (raw.charCodeAt(0) <= 57) return Number(PREFIX.exec(raw)?.[1] ?? 0);
    return raw[1] === '/' && (raw[0] === Tag.Format || MARKER.test(raw)) ? -1 : 0;
  }

  private split(raw: string): [layer: number, key: string] {
    const layer = this.layerOf(raw);
    return [layer, layer > 0 ? raw.slice(raw.indexOf('|') + 1) : raw];
  }

  private review(): void {
    const { declared, versions } = this;
    const top = declared ?? this.written ?? this.newest;
    this.seen = [...new Set([...versions, top])].filter((each) => each <= top).sort((a, b) => b - a);
    this.isUnmigrated = true;
  }
}
