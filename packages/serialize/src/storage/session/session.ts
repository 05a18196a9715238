import { AnnetteError, type AnyAgent, type Network, onCleanup } from '@annette/core';
import { AtomValues, Capabilities, Edits, fail, type LiveEdit, Transactions } from '@annette/core/internal';
import type { MaybeAsync } from '../backend.ts';
import type { Engine } from '../engine.ts';
import { Archive } from '../log/archive.ts';
import type { Image } from '../log/image.ts';
import type { PersistOptions, SetAside } from '../options.ts';
import type { Shelf, Watch } from '../shelves/shelf.ts';
import { attempt, run, type Steps } from '../steps.ts';
import { Context } from './context.ts';
import { follow } from './follow.ts';
import { KeptHistory } from './kept-history.ts';
import { isLeaving, onLeaving } from './leaving.ts';
import { Loader } from './loader.ts';
import { isLoad } from './mirror.ts';
import { Reading } from './reading.ts';
import { Replication } from './replication.ts';
import { Saver } from './saver.ts';

/** These pass, or are put right by the application. After any other failure to read, this tab may never save again. */
const PASSING = ['storage-failed', 'missing-rule'];

/** `persist` on one network. It decides what happens when, and its parts do the work. */
export class Session {
  private readonly context: Context;
  private readonly replication: Replication;
  private readonly loader: Loader;
  private readonly saver: Saver;
  private watch: Watch | undefined;
  private edited = false;
  /** Whether the next save must leave nothing out, journalled or not. */
  private thorough = false;
  /** Whether the data has been removed, so that defaults alone are not worth storing. */
  private cleared = false;
  /** The state at shutdown. */
  private final: Image | undefined;

  constructor(network: Network, options: PersistOptions, version: number, shelf: Shelf, engine: Engine) {
    const context = (this.context = new Context(network, options, version, shelf, engine));
    this.replication = new Replication(
      context,
      () => this.changed(),
      (image) => this.keep(image),
    );
    this.loader = new Loader(context, this.replication, (records) =>
      follow(context, this.replication, records),
    );
    this.saver = new Saver(context, this.loader);
    if (!options.history) return;
    const shortened = (): void => {
      context.scribe.historyChanged = true;
      this.changed();
    };
    context.history = new KeptHistory(context.mirror, shortened, (error) =>
      engine.report(error, 'restore the undo history of'),
    );
  }

  start(): void {
    const { context } = this;
    const { network, engine, shelf, archive, options } = context;
    onCleanup(
      Edits.readCommits(
        network,
        (edits) => this.read(edits),
        () => this.settle(),
      ),
    );
    network.addEventListener(
      'rule-added',
      () => engine.error.peek()?.code === 'missing-rule' && engine.reload(),
    );
    onCleanup(onLeaving(() => this.leave()));
    Capabilities.declarations.watch(network, ({ initial, meeting }) => {
      if (!meeting || !context.mirror.covers(meeting.agent)) return;
      context.late.meet(meeting.agent as AnyAgent, initial, meeting.defaults);
      meeting.isMet = true;
    });
    AtomValues.warnOfUnnamed(network, `persist("${options.key}")`, 'stored');
    this.replication.start();
    engine.reload();
    try {
      this.watch = shelf.watch(
        options.key,
        () => archive.nextKey,
        (key) => this.heard(key),
      );
      this.listen();
      onCleanup(() => this.watch!.stop());
    } catch (error) {
      if (!engine.error.peek()) engine.report(error, 'watch');
    }
    void engine.idle().then(() => (context.late.starting = false));
  }

  stop(): void {
    const { context } = this;
    this.prepareFlush(false);
    context.scribe.seal();
    context.engine.saveNow();
    if (context.engine.status.peek() !== 'saved') this.final = context.capture();
    context.closed = true;
    this.saver.stop();
    this.replication.end();
  }

  /** Has the next save store what no change has: defaults that are new, and what was changed behind the journal's back. */
  prepareFlush(withDefaults: boolean): void {
    const { context } = this;
    if (context.closed || context.clearing) return;
    const { scribe } = context;
    scribe.lookForUnjournalled();
    this.thorough ||= withDefaults && !this.cleared;
    if (context.owed || scribe.isDirty || (this.thorough && (!context.loaded || context.hasNewDefaults)))
      context.engine.dirty = true;
    else this.thorough = false;
  }

  clear(): Promise<void> {
    const { context } = this;
    context.clearing = this.cleared = true;
    this.thorough = false;
    if (context.closed) context.scribe.abandon();
    else this.loader.reset();
    context.engine.dirty = true;
    return context.engine.flush();
  }

  load(): MaybeAsync<unknown> {
    return this.context.clearing ? undefined : run(this.guarded(this.catchUp()));
  }

  save(): MaybeAsync<unknown> {
    return run(this.guarded(this.write()));
  }

  async listSetAside(): Promise<SetAside[]> {
    const { archive, shelf } = this.context;
    const keys = await run(archive.aside.list());
    return Promise.all(keys.map(async (key) => ({ key, text: (await shelf.get(key)) ?? '' })));
  }

  async restore(key: string): Promise<void> {
    const { context, replication } = this;
    const { mirror, shelf, options, engine } = context;
    await engine.idle();
    if (!(await run(context.archive.aside.list())).includes(key))
      fail('invalid-argument', `Nothing is set aside under "${key}". Use a key from listSetAside().`);
    const stored = await run(new Archive(shelf, options.key).open(key));
    const read = (): Reading => {
      const reading = new Reading(context);
      reading.read(stored);
      reading.upgrade();
      return reading;
    };
    // Tried first, so that one which cannot be read changes nothing.
    read();
    context.scribe.seal();
    await run(this.saver.setAside(context.capture(), true));
    await engine.flush();
    const { image, members } = read();
    const { document } = context;
    mirror.load(() => {
      mirror.settled = false;
      mirror.show(image, members, document && ((subject) => document.shares(subject)));
      context.scribe.begin();
    });
    if (document) replication.apply([replication.reviser.revise(document, [document.encode()], image)]);
    Object.assign(context, { removed: image.removed, needsCheckpoint: true, owed: true, ahead: true });
    engine.dirty = true;
    await engine.flush();
  }

  private read(edits: LiveEdit[]): void {
    const { context } = this;
    const { mirror, applying } = context;
    context.draft?.hear(edits);
    context.late.hear(edits);
    this.replication.hear(edits);
    // What another `persist` loads first, or a machine's start writes, is no edit to apply on top of this one's own copy.
    const isBorrowed = ({ change }: LiveEdit): boolean =>
      !context.loaded && ((isLoad(change) && !mirror.shown.has(change)) || Transactions.isDefaults(change));
    context.borrows ||= edits.some(isBorrowed);
    const isShown = (edit: LiveEdit): boolean =>
      mirror.shown.has(edit.change) || (applying && edit.change.origin === 'remote') || isBorrowed(edit);
    if (context.scribe.read(edits, isShown)) this.edited = true;
  }

  private settle(): void {
    const { context } = this;
    context.late.wake();
    if (!this.edited) return;
    this.edited = false;
    if (!context.document) context.scribe.dropTwins();
    context.history?.outdate();
    context.scribe.historyChanged ||= !!context.history;
    if (context.loaded && context.mustReopen && !context.engine.error.peek()) context.engine.reload();
    this.changed();
    if (!context.document) context.scribe.keepTrack();
  }

  /** Sets aside values that a document has won over. */
  private keep(image: Image): void {
    const { engine } = this.context;
    const steps = (): unknown => run(this.saver.setAside(image, true));
    engine
      .idle()
      .then(steps)
      .catch((error: unknown) => engine.report(error, 'set aside the values of'));
  }

  private changed(): void {
    this.cleared = false;
    this.context.changed();
    if (isLeaving()) this.leave();
  }

  private listen(): void {
    const { shelf, engine } = this.context;
    // A record may have come between the last look and now.
    if (this.watch?.move() && shelf.slow) engine.reload();
  }

  private heard(key: string): void {
    const { archive, engine, options } = this.context;
    const rest = key.slice(options.key.length);
    if (rest && !rest.startsWith('.log.')) return;
    if (rest && this.context.shelf.racy && archive.wasOverwritten(key)) this.context.mustReopen = true;
    engine.reload();
  }

  private leave(): void {
    const { context } = this;
    const { engine, scribe, trays } = context;
    if (context.closed) return;
    this.prepareFlush(false);
    engine.saveNow();
    if (engine.status.peek() === 'saved' || context.clearing) return;
    scribe.seal();
    void run(trays.leave());
  }

  private *catchUp(): Steps {
    const { context } = this;
    const had = context.archive.head;
    yield* this.loader.catchUp(true);
    if (had && context.archive.head === null) this.cleared = true;
    if ((context.scribe.unstored.length || context.owed) && !context.engine.dirty) context.changed();
    if (!context.trays.isEmpty && !context.scribe.unstored.length) yield* this.saver.tidy();
  }

  private *write(): Steps {
    const { context } = this;
    if (context.clearing) {
      yield* context.trays.tidy(true);
      yield* context.archive.clear();
      Object.assign(context, { clearing: false, loaded: true, mustReopen: false });
      context.engine.setUnreadable();
    }
    // Another tab may have stored them since, with undo steps that a needless checkpoint would replace.
    if (this.thorough && context.hasNewDefaults && context.history) yield* this.loader.catchUp(false);
    if (this.thorough && context.hasNewDefaults) context.owed = true;
    this.thorough = false;
    yield* this.saver.save();
  }

  /** If this tab can no longer save, its work is set aside, since the reload that the user needs would discard it. */
  private *guarded(steps: Steps): Steps {
    const { context } = this;
    try {
      yield* steps;
    } catch (error) {
      if (context.mustReopen && error instanceof AnnetteError && !PASSING.includes(error.code)) {
        context.scribe.seal();
        const image = context.scribe.unstored.length ? (this.final ?? context.capture()) : undefined;
        if (image) yield* attempt(this.saver.setAside(image));
      }
      throw error;
    } finally {
      if (!context.closed) this.listen();
    }
  }
}
