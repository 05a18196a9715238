/**
 * The keys under which a log is kept, and the order of writes that makes a crash between any two harmless. The head,
 * under the user's key, is a checkpoint. A large one is followed by numbered records, each of which holds entries.
 */
import { writeMessage } from '../../codec/message.ts';
import type { MaybeAsync } from '../backend.ts';
import type { Item, Shelf } from '../shelves/shelf.ts';
import { all, attempt, type Steps, wait } from '../steps.ts';
import { Aside } from './aside.ts';
import { compressed } from './envelope.ts';
import { type Belongings, belongingsOf, type Header, Keys } from './head.ts';
import { joinParts, Parts } from './parts.ts';

/** No write overtakes more records than this. */
const RECENT = 256;
/** How far past the end of a log we look, in case that end is a record that has gone missing. */
const PROBE = 8;

export interface Stored {
  head: string | null;
  /** The data of a checkpoint that is in parts. */
  body?: string;
  records: string[];
  blobs: Map<number, Blob>;
}

export class Archive {
  /** The head as last seen. Unset until it has been read. */
  head: string | null | undefined = undefined;
  header: Belongings & Partial<Header> = {};
  /** The number of the last record seen. */
  position = 0;
  /** The length of the checkpoint, and of the records since. */
  size = 0;
  logged = 0;
  readonly aside: Aside;
  readonly parts: Parts;
  private readonly keys: Keys;
  private readonly recent = new Map<string, string>();

  constructor(
    readonly shelf: Shelf,
    readonly key: string,
    private readonly compress?: boolean,
  ) {
    this.keys = new Keys(key);
    this.aside = new Aside(shelf, this.keys);
    this.parts = new Parts(shelf, this.keys, this.aside, compress);
  }

  get nextKey(): string | undefined {
    return this.header.log && this.keys.record(this.header.log, this.position + 1);
  }

  /** Reads a checkpoint, from under `key` or another, and all its records. */
  *open(key = this.key): Steps<Stored> {
    for (;;) {
      const head = yield* wait(this.shelf.get(key));
      this.adopt(head);
      this.position = this.header.from ?? 0;
      const { parts, blobs = [], log } = this.header;
      const texts = yield* this.parts.read(parts);
      const found = yield* all(blobs.map((id) => this.shelf.blobs?.get(this.keys.blob(id))));
      const records = yield* this.readPastGaps();
      // Another tab may have replaced the checkpoint meanwhile, and removed what belonged to it.
      if ((log || parts || blobs.length) && (yield* wait(this.shelf.get(key))) !== head) continue;
      const stored: Stored = {
        head,
        records,
        blobs: new Map(found.flatMap((blob, at) => (blob ? [[blobs[at]!, blob]] : []))),
      };
      if (!parts) return stored;
      stored.body = joinParts(texts);
      this.size = stored.body.length;
      return stored;
    }
  }

  /** The records that are new. Nothing if the head has changed such that all must be read again. */
  *poll(): Steps<string[] | undefined> {
    const { position, logged } = this;
    const records = yield* this.readOn();
    let head: string | null | undefined;
    try {
      head = yield* wait(this.shelf.get(this.key));
    } finally {
      if (head === undefined) Object.assign(this, { position, logged });
    }
    if (head === this.head) return records;
    // A checkpoint of what has been seen already says nothing new.
    const { log, from = 0 } = head === null ? {} : belongingsOf(head);
    if (!log || log !== this.header.log || from > this.position || from <= this.header.from!)
      return undefined;
    const { size } = this;
    this.adopt(head);
    this.size = Math.max(this.size, size);
    return records;
  }

  /** For a synchronous storage: whether another tab's record has taken the place of one that was seen there. */
  wasOverwritten(key: string): boolean {
    const text = this.recent.has(key) ? this.shelf.get(key) : null;
    return text !== null && text !== this.recent.get(key);
  }

  /** Returns false, having written nothing, if another writer has been there first. */
  *append(text: string): Steps<boolean> {
    const key = this.nextKey!;
    const stored = compressed(text, this.compress);
    if (!(yield* wait(this.shelf.swap(this.guards(), [key, stored])))) return false;
    this.position++;
    this.remember(key, stored);
    this.logged += text.length;
    return true;
  }

  *writeBlobs(blobs: Map<number, Blob>): Steps {
    for (const [id, blob] of blobs)
      if (!this.header.blobs?.includes(id)) yield* wait(this.shelf.blobs!.put(this.keys.blob(id), blob));
  }

  /**
   * Replaces the head. One that goes on with the same log needs only the head to be as it was, and any other needs
   * the log to be. If `keep`, what belonged to the old one stays, for a copy that has been set aside.
   */
  *publish(header: Header, body: string, size: number, keep: boolean): Steps<boolean> {
    const old = this.header;
    const continues = !!header.log && header.log === old.log;
    const guards = this.guards().slice(0, continues ? 1 : 2);
    const blobs = old.blobs?.filter((id) => !header.blobs?.includes(id));
    if (!keep && (old.log || old.parts || blobs?.length))
      header.stale = {
        log: old.log,
        from: old.from,
        to: continues ? header.from! : this.position,
        parts: old.parts,
        blobs,
      };
    yield* attempt(this.sweep(old.stale));
    const head = compressed(writeMessage({ kind: 'checkpoint', ...header }, body, {}), this.compress);
    try {
      const done = header.parts
        ? yield* this.parts.publish(header.parts[0], guards, head)
        : yield* wait(this.shelf.swap(guards, [this.key, head]));
      if (!done) return false;
    } catch (error) {
      const isFull = (error as Error)?.name === 'QuotaExceededError';
      if (!isFull || keep || continues || !this.squeezeIn(head)) throw error;
    }
    Object.assign(this, { head, header, size, logged: 0 });
    if (!continues) this.position = 0;
    return true;
  }

  /** Removes what an earlier checkpoint had. The last key goes last, and so tells whether this has been done. */
  *sweep(stale = this.header.stale): Steps {
    if (!stale) return;
    const { log, from = 0, to, parts, blobs = [] } = stale;
    const keys = [
      ...blobs.map((id) => this.keys.blob(id)),
      ...this.parts.keysOf(parts),
      ...Array.from({ length: log ? to - from : 0 }, (_, at) => this.keys.record(log!, from + 1 + at)),
    ];
    if (!keys.length || (yield* wait(this.shelf.get(keys.at(-1)!))) === null) return;
    for (const key of keys) yield* wait(this.shelf.put(key, null));
  }

  /** Removes a head and all that belongs to it. */
  *remove(key: string): Steps {
    const head = yield* wait(this.shelf.get(key));
    if (head === null) return;
    const other = new Archive(this.shelf, this.key);
    other.adopt(head);
    other.position = other.header.from ?? 0;
    yield* wait(this.shelf.put(key, null));
    yield* other.readPastGaps();
    yield* this.sweep(other.header.stale ?? { to: 0 });
    yield* this.sweep({ ...other.header, to: other.position });
  }

  /** Removes everything, what has been set aside too. */
  *clear(): Steps {
    const { shelf, key } = this;
    for (const each of [key, ...(yield* this.aside.list()).reverse()]) {
      // One that cannot even be read goes all the same.
      if (!(yield* attempt(this.remove(each)))) yield* wait(shelf.put(each, null));
    }
    this.adopt(null);
    yield* this.parts.clear();
    for (const each of (shelf.keys && (yield* wait(shelf.keys(`${key}.`)))) ?? [])
      if (this.keys.owns(each)) yield* wait(shelf.put(each, null));
  }

  *setAside(): Steps {
    if (this.head && (yield* this.aside.keep(this.head))) this.adopt(null);
  }

  /** Where the log has filled a synchronous storage, it has to go first. If the head still has no room, it comes back. */
  private squeezeIn(head: string): boolean {
    const {
      shelf,
      header: { log, from = 0 },
    } = this;
    if (shelf.slow || !log || this.position === from) return false;
    const keys = Array.from({ length: this.position - from }, (_, at) =>
      this.keys.record(log, from + 1 + at),
    );
    const records = keys.map((key): Item => [key, shelf.get(key) as string | null]);
    // This throws in a storage that refuses every write, where nothing could come back.
    shelf.put(...records[0]!);
    for (const key of keys) shelf.put(key, null);
    try {
      shelf.put(this.key, head);
      return true;
    } catch {
      for (const record of records) shelf.put(...record);
      return false;
    }
  }

  /** The records after one that is missing, with an empty text for that, which is read as damage. */
  private *readPastGaps(): Steps<string[]> {
    const { log } = this.header;
    const records = yield* this.readOn();
    const at = (step: number): MaybeAsync<string | null> =>
      this.shelf.get(this.keys.record(log!, this.position + step));
    while (log && (yield* all(Array.from({ length: PROBE }, (_, step) => at(step + 2)))).some(Boolean)) {
      // Another tab may just have written both.
      if ((yield* wait(at(1))) === null) {
        records.push('');
        this.position++;
      }
      for (const text of yield* this.readOn()) records.push(text);
    }
    return records;
  }

  private *readOn(): Steps<string[]> {
    const { log } = this.header;
    const records: string[] = [];
    for (let count = 1, more = !!log; more; count = this.shelf.slow ? Math.min(count * 4, 256) : 1) {
      const first = this.position + records.length + 1;
      const texts = yield* all(
        Array.from({ length: count }, (_, at) => this.shelf.get(this.keys.record(log!, first + at))),
      );
      for (const text of texts) if ((more &&= text !== null)) records.push(text!);
    }
    for (const text of records) {
      this.remember(this.keys.record(log!, ++this.position), text);
      this.logged += text.length;
    }
    return records;
  }

  private remember(key: string, text: string): void {
    if (this.shelf.racy && this.recent.set(key, text).size > RECENT)
      this.recent.delete(this.recent.keys().next().value!);
  }

  private adopt(head: string | null): void {
    Object.assign(this, {
      head,
      header: head === null ? {} : belongingsOf(head),
      size: head?.length ?? 0,
      logged: 0,
    });
  }

  private guards(): Item[] {
    const { nextKey } = this;
    return [[this.key, this.head ?? null], ...(nextKey ? [[nextKey, null] as const] : [])];
  }
}
