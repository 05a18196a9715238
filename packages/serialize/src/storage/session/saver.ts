/** Stores a tab's entries: as a record of the log where it can, and else as a checkpoint. */
import { clone, Formats, isTracked, wrap } from '@annette/core/internal';
import { writeMessage } from '../../codec/message.ts';
import { writeCheckpoint } from '../log/checkpoint.ts';
import { compressed, outlineSum } from '../log/envelope.ts';
import type { Header } from '../log/head.ts';
import { randomName, sizeOf } from '../log/identities.ts';
import type { Image } from '../log/image.ts';
import { ITEM_LIMIT } from '../log/parts.ts';
import { writeRecord } from '../log/record.ts';
import { attempt, later, run, type Steps, wait } from '../steps.ts';
import type { Context } from './context.ts';
import { Draft } from './draft.ts';
import type { Loader } from './loader.ts';
import { GRACE, without } from './scribe.ts';

/** A state this small is stored whole each time. It costs no more than an entry, and stays under one key. */
const SMALL = 16_000;
/** A checkpoint is due after this many records, or one for each 10 kB of the state if that is more. */
const RECORDS = 200;
/** How many milliseconds a checkpoint may work before it lets a frame be drawn. */
const SLICE = 8;

interface Encoded {
  pieces: string[];
  size: number;
  sum: number;
  blobs: Map<number, Blob>;
}

export class Saver {
  /** After a failure the other kind of write is tried, since either may be the one that has no room. */
  private preferCheckpoint = false;
  /** A draft that only needs its head written. */
  private ready: (() => Steps) | undefined;
  private stopTidying: (() => void) | undefined;
  private ownCopy: string | undefined;

  constructor(
    private readonly context: Context,
    private readonly loader: Loader,
  ) {}

  *save(): Steps {
    const { context, loader } = this;
    const { scribe, archive } = context;
    for (let stale = false; ; stale = true) {
      scribe.seal();
      // Making a large checkpoint takes long enough that it pays to look first.
      if (stale || context.mustReopen || (context.needsCheckpoint && archive.size > SMALL))
        yield* loader.catchUp(false);
      if (context.clearing) return;
      scribe.seal();
      if (!scribe.unstored.length && !context.owed) break;
      if ((context.mustReopen ||= context.lacksIds)) continue;
      try {
        if (yield* this.write()) break;
      } catch (error) {
        this.preferCheckpoint = !this.preferCheckpoint;
        throw error;
      }
    }
    this.preferCheckpoint = false;
    const { ready } = this;
    this.ready = undefined;
    if (ready) yield* attempt(ready());
    yield* this.tidy();
  }

  /** Removes what is no longer needed. Where writes can overtake each other, that waits until none can. */
  *tidy(): Steps {
    const { archive, trays, shelf, engine } = this.context;
    const clean = function* (): Steps {
      yield* attempt(trays.tidy());
      yield* attempt(archive.sweep());
    };
    if (!shelf.racy) return yield* clean();
    if (this.context.closed || (trays.isEmpty && !archive.header.stale)) return;
    this.stopTidying?.();
    this.stopTidying = later(() => {
      engine.reload();
      if (engine.status.peek() === 'saved') run(clean());
    }, GRACE);
  }

  stop(): void {
    this.stopTidying?.();
    this.context.draft?.cancel();
  }

  /** Keeps a state that cannot be saved among what is set aside. Each call replaces the copy of the last, unless `anew`. */
  *setAside(image: Image, anew = false): Steps {
    const { archive, shelf, version, options } = this.context;
    const { pieces, sum, blobs } = this.encodeNow(image);
    const header = { kind: 'checkpoint', version, sum, blobs: blobs.size ? [...blobs.keys()] : undefined };
    const text = compressed(writeMessage(header, pieces.join(''), {}), options.compress);
    yield* archive.writeBlobs(blobs);
    if (this.ownCopy && !anew) return void (yield* wait(shelf.put(this.ownCopy, text)));
    for (;;) {
      const key = yield* archive.aside.freeKey();
      if (yield* wait(shelf.swap([[key, null]], [key, text])))
        return void (this.ownCopy = anew ? this.ownCopy : key);
    }
  }

  /** Returns false if it must be tried again, as when another writer has been there first. */
  private *write(): Steps<boolean> {
    const { context } = this;
    const { archive, scribe, shelf, writers } = context;
    const entries = scribe.unstored;
    if (shelf.racy) yield* context.trays.leave();
    const numbers = new Map(writers);
    const follows = entries.every(
      ({ entry, partial }) =>
        !partial &&
        entry.number === (numbers.get(entry.writer) ?? 0) + 1 &&
        numbers.set(entry.writer, entry.number),
    );
    const text =
      archive.nextKey &&
      follows &&
      !context.needsCheckpoint &&
      !context.owed &&
      !this.preferCheckpoint &&
      writeRecord(entries, context.version);
    if (!text || text.length > Math.max(archive.size / 2, SMALL) || (shelf.slow && text.length > ITEM_LIMIT))
      return yield* this.checkpoint();
    try {
      if (!(yield* archive.append(text))) return false;
    } catch (error) {
      // With the quota full, a checkpoint makes room by taking the log's place.
      if (!archive.logged || archive.header.parts) {
        yield* attempt(archive.sweep());
        throw error;
      }
      this.preferCheckpoint = true;
      return false;
    }
    scribe.confirm((context.writers = numbers));
    const records = archive.position - archive.header.from!;
    if (archive.logged > archive.size / 2 || records > Math.max(RECORDS, archive.size / 10_000))
      this.startDraft();
    return true;
  }

  private *checkpoint(): Steps<boolean> {
    const { context, loader } = this;
    const { archive, scribe, mirror } = context;
    if (context.closed) {
      yield* loader.catchUp(false);
      if (!scribe.unstored.length && !context.owed) return true;
    }
    context.draft?.cancel();
    this.ready = undefined;
    const image = context.closed ? loader.detached! : context.capture();
    const encoded = this.encodeNow(image);
    const keep = context.mustSetAside;
    // What is edited from here on builds on this checkpoint, or else finds that it needs another.
    Object.assign(context, { needsCheckpoint: false, owed: false });
    let done = false;
    try {
      if (keep) yield* archive.setAside();
      const log = encoded.size > SMALL ? { log: randomName(), from: 0 } : {};
      const publish = yield* this.prepare(encoded, log);
      done = !!publish && (yield* publish(keep));
    } finally {
      if (!done)
        Object.assign(context, { needsCheckpoint: true, owed: context.owed || !scribe.unstored.length });
    }
    if (!done) return false;
    context.mustSetAside = false;
    scribe.confirm((context.writers = image.writers));
    loader.wrote();
    for (const known of mirror.identities.byId.values()) if (known.loose) mirror.identities.drop(known);
    return true;
  }

  /** Writes all but the head, and returns the step that writes that. Nothing if another writer has been there first. */
  private *prepare(
    { pieces, size, sum, blobs }: Encoded,
    log: Pick<Header, 'log' | 'from'>,
  ): Steps<((keep: boolean) => Steps<boolean>) | undefined> {
    const { archive, shelf, version } = this.context;
    const header: Header = { version, ...log, life: archive.header.life ?? randomName(), sum };
    if (blobs.size) header.blobs = [...blobs.keys()];
    yield* archive.writeBlobs(blobs);
    if (
      shelf.slow &&
      size > ITEM_LIMIT &&
      !(header.parts = yield* archive.parts.write(pieces, archive.head ?? null))
    )
      return undefined;
    const body = header.parts ? '[]' : pieces.join('');
    if (shelf.editable && size < ITEM_LIMIT) header.outline = outlineSum(JSON.parse(body) as unknown[]);
    return (keep) => archive.publish(header, body, size, keep);
  }

  private encodeNow(image: Image): Encoded {
    const steps = this.encode(image);
    for (;;) {
      const { done, value } = steps.next();
      if (done) return value;
    }
  }

  /** Yields after each piece. */
  private *encode(image: Image, draft?: Draft): Generator<void, Encoded> {
    const { context } = this;
    const { mirror, scribe, closed } = context;
    const { identities } = image;
    const hidden = closed ? undefined : mirror.hidden();
    const encoded: Encoded = { pieces: [], size: 0, sum: Formats.fnv(''), blobs: new Map() };
    const members = closed ? new Set(image.agents.keys()) : undefined;
    const memberId = context.memberIds(image.history);
    if (!draft) mirror.opaques.clear();
    const pieces = writeCheckpoint(image, {
      opaque: draft ? undefined : mirror.opaques.note,
      memberId: (agent) =>
        memberId(agent) ?? (members?.has(mirror.idOf(agent)) ? mirror.idOf(agent) : undefined),
      knownId(value) {
        const id = context.blobId(value);
        if (id !== undefined) encoded.blobs.set(id, value as Blob);
        return id;
      },
      define(raw) {
        const [frozen, source] = draft?.view(raw) ?? [identities.byRaw.get(raw), raw];
        const known = frozen ?? identities.bind(scribe.writer.mint(1 + sizeOf(source)), raw, sizeOf(source));
        if (!draft && !closed) {
          Object.assign(known, { loose: false });
          if (!isTracked(wrap(raw)) && !Object.isFrozen(raw)) mirror.opaques.note(raw);
        }
        return [known, without(source, hidden?.get(raw))];
      },
    });
    for (const piece of pieces) {
      encoded.pieces.push(piece);
      encoded.size += piece.length;
      encoded.sum = Formats.fnv(piece, encoded.sum);
      yield;
    }
    return encoded;
  }

  private startDraft(): void {
    const { context } = this;
    const { archive, scribe, mirror } = context;
    scribe.seal();
    if (context.draft || context.closed || context.needsCheckpoint || scribe.unstored.length) return;
    const draft = new Draft(
      (raw) => mirror.identities.byRaw.get(raw),
      () => context.draft === draft && (context.draft = undefined),
    );
    context.draft = draft;
    const image = Object.assign(context.capture(), { atoms: clone(mirror.atoms), continues: true });
    const log = { log: archive.header.log, from: archive.position };
    const work = function* (this: Saver): Steps {
      const steps = this.encode(image, draft);
      let next = steps.next();
      for (let started = -Infinity; !next.done && !draft.cancelled; next = steps.next()) {
        if (Math.abs(Date.now() - started) < SLICE) continue;
        yield* wait(new Promise<void>((resolve) => later(resolve, 0)));
        started = Date.now();
      }
      const publish = next.done && !draft.cancelled && (yield* this.prepare(next.value, log));
      if (!publish || draft.cancelled) return draft.cancel();
      this.ready = function* () {
        try {
          if (
            !draft.cancelled &&
            archive.header.log === log.log &&
            log.from > archive.header.from! &&
            (yield* publish(false))
          )
            for (const known of mirror.identities.byId.values())
              if (known.loose) mirror.identities.drop(known);
        } finally {
          draft.cancel();
        }
      };
      // At once, since a debounce would keep a process alive and the status at `unsaved`.
      context.engine.dirty = true;
      context.engine.saveNow();
    };
    // The log holds everything, so a failure here costs nothing. The next record starts another.
    void Promise.resolve(run(attempt(work.call(this)))).then((succeeded) => succeeded || draft.cancel());
  }
}
