/**
 * The keys under which a log is kept, and the order of writes that makes a crash between any two harmless. The head,
 * under the user's key, is a checkpoint. A large one is followed by numbered records, each of which holds entries.
 */
import { Formats, isThenable } from '@annette/core/internal';
import { damaged, writeMessage } from '../../codec/message.ts';
import type { MaybeAsync } from '../backend.ts';
import type { Item, Shelf } from '../shelves/shelf.ts';
import { attempt, type Steps, wait } from '../steps.ts';
import { compressed, headerOf, inflated } from './envelope.ts';
import { randomName } from './identities.ts';

/** Android reads no item of more than about 2 MB, and a character takes up to three bytes. */
export const ITEM_LIMIT = 500_000;
/** No write overtakes more records than this. */
const RECENT = 256;
/** So many tabs may write parts at once. The oldest draft then gives way, since its tab has most likely died. */
const DRAFTS = 4;
/** How far past the end of a log we look, in case that end is a record that has gone missing. */
const PROBE = 8;

/** The keys that a checkpoint has besides its head. */
interface Belongings {
  /** The name of its log, and the number of the last record that it includes. */
  log?: string | undefined;
  from?: number | undefined;
  parts?: [name: string, count: number] | undefined;
  blobs?: number[] | undefined;
}

export interface Header extends Belongings {
  version: number;
  /** The same from the first write until the data is removed. */
  life: string;
  sum: number;
  outline?: number | undefined;
  /** What the checkpoint before it had, which is removed once this one is stored. */
  stale?: (Belongings & { to: number }) | undefined;
}

export interface Stored {
  head: string | null;
  /** The data of a checkpoint that is in parts. */
  body?: string;
  records: string[];
  blobs: Map<number, Blob>;
}

export function* all<T>(values: MaybeAsync<T>[]): Steps<T[]> {
  return values.some(isThenable) ? yield* wait(Promise.all(values)) : (values as T[]);
}

/** Damaged text may still name its log and its parts. */
function belongingsOf(head: string): Belongings & Partial<Header> {
  try {
    const header = headerOf(inflated(head));
    if (header.kind) return header.kind === 'checkpoint' ? (header as Belongings) : {};
  } catch {
    // Whoever reads its data reports it.
  }
  const [, log, from] = /"log":"(\w+)","from":(\d+)/.exec(head.slice(0, 200)) ?? [];
  return { log, from: Number(from ?? 0) };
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
  private readonly recent = new Map<string, string>();

  constructor(
    readonly shelf: Shelf,
    readonly key: string,
    private readonly compress?: boolean,
  ) {}

  get nextKey(): string | undefined {
    return this.header.log && this.recordKey(this.header.log, this.position + 1);
  }

  /** Reads a checkpoint, from under `key` or another, and all its records. */
  *open(key = this.key): Steps<Stored> {
    for (;;) {
      const head = yield* wait(this.shelf.get(key));
      this.adopt(head);
      this.position = this.header.from ?? 0;
      const { parts, blobs = [], log } = this.header;
      const texts = yield* all(
        Array.from({ length: parts?.[1] ?? 0 }, (_, at) => this.shelf.get(this.partKey(parts![0], at))),
      );
      const found = yield* all(blobs.map((id) => this.shelf.blobs?.get(this.blobKey(id))));
      const records = yield* this.readPastGaps();
      // Another tab may have replaced the checkpoint meanwhile, and removed what belonged to it.
      if ((log || parts || blobs.length) && (yield* wait(this.shelf.get(key))) !== head) continue;
      const stored: Stored = {
        head,
        records,
        blobs: new Map(found.flatMap((blob, at) => (blob ? [[blobs[at]!, blob]] : []))),
      };
      if (!parts) return stored;
      stored.body = texts.map((text) => inflated(text ?? damaged('a part of it is missing'))).join('');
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

  /** Writes the parts of a checkpoint that is too large for one item. Nothing if the head has changed. */
  *writeParts(pieces: string[]): Steps<Belongings['parts']> {
    const { shelf, draftKey } = this;
    const name = randomName();
    // Drafts are listed, so that one which was broken off can be found. Those begun on another head are of no use.
    const stamp = String(Formats.fnv(this.head ?? ''));
    for (;;) {
      const last = yield* wait(shelf.get(draftKey));
      const [began, ...names] = last?.split(' ') ?? [];
      const dead = names.splice(0, began === stamp ? names.length + 1 - DRAFTS : Infinity);
      const listed: Item = [draftKey, [stamp, ...names, name].join(' ')];
      if (yield* wait(shelf.swap([this.guards()[0]!, [draftKey, last]], listed))) {
        for (const each of dead)
          if (each !== this.header.parts?.[0] && !(yield* this.isAside(each))) yield* this.removeDraft(each);
        break;
      }
      if ((yield* wait(shelf.get(this.key))) !== this.head) return undefined;
    }
    let [count, text] = [0, ''];
    for (const [at, piece] of pieces.entries()) {
      text += piece;
      while (text.length > (at < pieces.length - 1 ? ITEM_LIMIT : 0)) {
        // Not between the halves of a character.
        const end = ITEM_LIMIT - Number(/[\ud800-\udbff]/.test(text[ITEM_LIMIT - 1] ?? ''));
        yield* wait(shelf.put(this.partKey(name, count++), compressed(text.slice(0, end), this.compress)));
        text = text.slice(end);
      }
    }
    return [name, count];
  }

  *writeBlobs(blobs: Map<number, Blob>): Steps {
    for (const [id, blob] of blobs)
      if (!this.header.blobs?.includes(id)) yield* wait(this.shelf.blobs!.put(this.blobKey(id), blob));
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
      if (!(yield* this.replaceHead(guards, head, header.parts?.[0]))) return false;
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
      ...blobs.map((id) => this.blobKey(id)),
      ...Array.from({ length: parts?.[1] ?? 0 }, (_, at) => this.partKey(parts![0], at)),
      ...Array.from({ length: log ? to - from : 0 }, (_, at) => this.recordKey(log!, from + 1 + at)),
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
    for (const each of [key, ...(yield* this.asideKeys()).reverse()]) {
      // One that cannot even be read goes all the same.
      if (!(yield* attempt(this.remove(each)))) yield* wait(shelf.put(each, null));
    }
    this.adopt(null);
    const draft = yield* wait(shelf.get(this.draftKey));
    if (draft) {
      for (const name of draft.split(' ').slice(1)) yield* this.removeDraft(name);
      yield* wait(shelf.put(this.draftKey, null));
    }
    for (const each of (shelf.keys && (yield* wait(shelf.keys(`${key}.`)))) ?? [])
      if (/^(log\.\w+\.\d+|part\.\w+\.\d+|blob\.\d+|unreadable\.\d+)$/.test(each.slice(key.length + 1)))
        yield* wait(shelf.put(each, null));
  }

  /** The keys of what has been set aside, oldest first. */
  *asideKeys(): Steps<string[]> {
    const keys: string[] = [];
    while ((yield* wait(this.shelf.get(this.asideKey(keys.length)))) !== null)
      keys.push(this.asideKey(keys.length));
    return keys;
  }

  asideKey(at: number): string {
    return `${this.key}.unreadable${at ? `.${at + 1}` : ''}`;
  }

  /** Copies the head to a free key, unless it is there already. */
  *setAside(): Steps {
    const { shelf, key, head } = this;
    const keys = yield* this.asideKeys();
    if (!head || (yield* all(keys.map((each) => shelf.get(each)))).includes(head)) return;
    const spare = this.asideKey(keys.length);
    try {
      yield* wait(shelf.copy(key, spare));
    } catch (error) {
      if (shelf.slow || shelf.editable) throw error;
      // With no room for two, it is moved.
      shelf.put(key, null);
      try {
        shelf.put(spare, head);
        this.adopt(null);
      } catch {
        shelf.put(key, head);
        throw error;
      }
    }
  }

  /** A head with parts also needs its draft to be listed still. Parts that no head will have are removed. */
  private *replaceHead(guards: Item[], head: string, draft: string | undefined): Steps<boolean> {
    const { shelf, key, draftKey } = this;
    if (!draft) return yield* wait(shelf.swap(guards, [key, head]));
    for (let tried: string | undefined; ;) {
      const listed = yield* wait(shelf.get(draftKey));
      if (listed === tried || !listed?.includes(draft)) break;
      if (yield* wait(shelf.swap([...guards, [draftKey, (tried = listed)]], [key, head]))) return true;
    }
    yield* attempt(this.removeDraft(draft));
    return false;
  }

  /** Where the log has filled a synchronous storage, it has to go first. If the head still has no room, it comes back. */
  private squeezeIn(head: string): boolean {
    const {
      shelf,
      header: { log, from = 0 },
    } = this;
    if (shelf.slow || !log || this.position === from) return false;
    const keys = Array.from({ length: this.position - from }, (_, at) => this.recordKey(log, from + 1 + at));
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
      this.shelf.get(this.recordKey(log!, this.position + step));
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

  private *isAside(parts: string): Steps<boolean> {
    const heads = yield* all((yield* this.asideKeys()).map((key) => this.shelf.get(key)));
    return heads.some((head) => head?.slice(0, 1000).includes(parts));
  }

  private *removeDraft(name: string): Steps {
    let count = 0;
    while ((yield* wait(this.shelf.get(this.partKey(name, count)))) !== null) count++;
    while (count--) yield* wait(this.shelf.put(this.partKey(name, count), null));
  }

  private *readOn(): Steps<string[]> {
    const { log } = this.header;
    const records: string[] = [];
    for (let count = 1, more = !!log; more; count = this.shelf.slow ? Math.min(count * 4, 256) : 1) {
      const first = this.position + records.length + 1;
      const texts = yield* all(
        Array.from({ length: count }, (_, at) => this.shelf.get(this.recordKey(log!, first + at))),
      );
      for (const text of texts) if ((more &&= text !== null)) records.push(text!);
    }
    for (const text of records) {
      this.remember(this.recordKey(log!, ++this.position), text);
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

  private get draftKey(): string {
    return `${this.key}.draft`;
  }

  private recordKey(log: string, number: number): string {
    return `${this.key}.log.${log}.${number}`;
  }

  private partKey(name: string, at: number): string {
    return `${this.key}.part.${name}.${at}`;
  }

  private blobKey(id: number): string {
    return `${this.key}.blob.${id}`;
  }
}
