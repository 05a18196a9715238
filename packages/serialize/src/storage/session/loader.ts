/** Brings what is stored into the network, under the entries that are still to be stored. */
import { type Agent, untrack } from '@annette/core';
import {
  ABSENT,
  afterCommit,
  Capabilities,
  clone,
  Formats,
  type NetworkState,
  PortableHistories,
} from '@annette/core/internal';
import { printSafely } from '../../codec/message.ts';
import type { Stored } from '../log/archive.ts';
import type { Entry, Pending } from '../log/entry.ts';
import { type Image, settleWires, stateOf } from '../log/image.ts';
import { attempt, type Steps } from '../steps.ts';
import type { Context } from './context.ts';
import { isHopeless, Reading } from './reading.ts';
import type { Replication } from './replication.ts';
import type { Left } from './trays.ts';

export class Loader {
  /** What is stored, with this tab's entries, for a network that has closed. */
  detached: Image | undefined;
  private life: string | undefined;
  private storedVersion = 0;

  constructor(
    private readonly context: Context,
    private readonly replication: Replication,
    private readonly follow: (records: string[]) => boolean,
  ) {}

  /** `mayReset` unless this tab is about to write, when a key that has gone is no reason to drop its work. */
  *catchUp(mayReset: boolean): Steps {
    const { context } = this;
    if (!context.mustReopen && !context.closed) {
      let records: string[] | undefined;
      try {
        records = yield* context.archive.poll();
      } catch (error) {
        if (!isHopeless(error)) throw error;
      }
      if (records && !context.closed && this.follow(records)) return;
    }
    // It stays set if this fails.
    context.mustReopen = true;
    yield* this.reopen(mayReset);
  }

  /** Returns the network to its defaults. */
  reset(): void {
    const { context } = this;
    const { mirror, scribe, network, document } = context;
    context.draft?.cancel();
    const thrown = mirror.load(() => {
      mirror.settled = false;
      context.late.retire();
      mirror.show(
        context.defaults.blank(),
        mirror.members(context.late.isDeclared),
        document && ((each) => document.shares(each)),
      );
      scribe.begin();
      scribe.abandon();
      Object.assign(context, {
        removed: [],
        unclaimed: [],
        transformed: [],
        updates: [],
        ahead: false,
        copy: false,
        base: undefined,
        hasBareValues: false,
        lacksIds: false,
      });
      Object.assign(context, { writers: new Map(), needsCheckpoint: true, owed: false, mustSetAside: false });
      mirror.opaques.clear();
      context.orphans.forget(() => true);
      context.engine.discard();
    });
    // Undo must not bring back what was cleared, and so store it again.
    for (const history of Capabilities.histories.all(network)) history.clearHistory();
    scribe.historyChanged = false;
    if (!scribe.isDirty) context.engine.discard();
    this.life = undefined;
    if (thrown) context.engine.report(thrown[0], 'show');
  }

  private *reopen(mayReset: boolean): Steps {
    const { context } = this;
    const { archive, engine, trays } = context;
    const hadData = this.life !== undefined;
    const left = context.loaded ? [] : yield* trays.find();
    const reading = new Reading(context);
    let stored: Stored | undefined;
    try {
      stored = yield* archive.open();
      if (context.clearing) return;
      if (stored.head === null && hadData && !context.closed) {
        if (mayReset) {
          this.reset();
          yield* attempt(trays.tidy(true));
        } else Object.assign(context, { needsCheckpoint: true, writers: new Map(), lacksIds: false });
        context.mustReopen = false;
        return engine.setUnreadable();
      }
      reading.read(stored);
      this.rebase(reading, left);
    } catch (error) {
      if (!isHopeless(error)) throw error;
      return yield* this.giveUp(error, left);
    }
    this.show(reading, stored.head === null);
    for (const each of left)
      if (!each.record || each.record.version < Math.min(context.version, this.storedVersion))
        yield* attempt(trays.setAside(each));
  }

  /** What is stored is of no use, so the network goes on with what it has. */
  private *giveUp(error: unknown, left: Left[]): Steps {
    const { context } = this;
    if (!context.loaded || context.closed) {
      const reading = new Reading(context);
      reading.read({ head: null, records: [], blobs: new Map() });
      this.rebase(reading, [], false);
      this.show(reading, true);
    }
    Object.assign(context, { needsCheckpoint: true, mustSetAside: true, mustReopen: false, lacksIds: false });
    context.engine.setUnreadable(error);
    for (const each of left) yield* attempt(context.trays.setAside(each));
  }

  /** Replays on top what closed tabs have left, and what this tab has yet to store. */
  private rebase(reading: Reading, left: Left[], check = true): void {
    const { context } = this;
    const { scribe, version, archive } = context;
    const { image } = reading;
    const leftBy = (wanted: number): Entry[] =>
      left.flatMap(({ record }) => (record?.version === wanted ? record.entries : []));
    const isBare = archive.head !== null && !image.updates.length && check;
    this.storedVersion = image.version;
    if (image.version < version) {
      for (const entry of leftBy(image.version)) reading.take(entry);
      context.owed ||= leftBy(image.version).length > 0;
    }
    reading.upgrade();

    scribe.lookForUnjournalled();
    scribe.seal();
    if (context.loaded) reading.adoptOrphans();
    // What was stored before the data was removed is not to come back.
    if (archive.header.life !== this.life && !context.shelf.racy) scribe.pending = scribe.unstored;
    const known = new Set(scribe.pending.map(({ entry }) => `${entry.writer} ${entry.number}`));
    const found = leftBy(version).filter(
      ({ writer, number }) => known.size < known.add(`${writer} ${number}`).size,
    );
    scribe.pending.unshift(
      ...found.map((entry): Pending => ({
        entry,
        text: printSafely(entry, {}),
        partial: false,
        atoms: new Map(),
      })),
    );
    scribe.confirm(reading.writers);
    // Declaring what is stored already is no change.
    const isKnown = ({ entry }: Pending): boolean =>
      !entry.updates && entry.ops.every((op) => op[0] === 'declare' && image.agents.has(op[1]));
    if (!context.loaded && scribe.pending.length && scribe.pending.every(isKnown)) scribe.abandon();
    const { unstored } = scribe;
    const { history } = image;
    const hasSteps = Capabilities.histories.all(context.network).some((each) => untrack(each.canUndo));
    if (!context.loaded && unstored.length && hasSteps && archive.head !== null)
      reading.stored = clone(stateOf(image));
    reading.onDefaults(
      unstored.map(({ entry }) => entry),
      () => unstored.forEach((each) => reading.take(each.entry, each)),
    );
    // A document that was begun on the defaults knows nothing of stored values that came with none.
    if (isBare) Object.assign(image, { updates: [], base: undefined });
    if (isBare && !context.document)
      image.ahead ||= unstored.some(({ entry }) => entry.updates && entry.ops.length);
    if (!context.loaded && !scribe.hasWritten && !found.length) image.history = history;
    if (settleWires(image)) reading.adjusted = true;
    if (check && archive.head !== null && (!context.loaded || !reading.identified || context.shelf.editable))
      reading.check();
  }

  private show(reading: Reading, isBlank: boolean): void {
    const { context } = this;
    const { mirror, scribe, engine, network } = context;
    const { image, members } = reading;
    const first = !context.loaded;
    const accept = (): void => {
      const { removed, unclaimed, transformed } = image;
      Object.assign(context, {
        removed,
        transformed,
        writers: reading.writers,
        unclaimed: unclaimed.filter((name) => image.atoms.has(name)),
      });
      Object.assign(context, { loaded: true, mustReopen: false, lacksIds: false });
      context.needsCheckpoint = reading.adjusted || unclaimed.length > context.unclaimed.length;
      context.mustSetAside = reading.lossy;
      context.hasNewDefaults = reading.adjusted;
      this.life = isBlank ? undefined : (context.archive.header.life ?? '');
      engine.setUnreadable(reading.fault);
    };
    if (context.closed) {
      // With no entry to bring the document, the defaults would pass for the values of a run that had no replica.
      if (isBlank && !image.updates.length && !image.ahead && scribe.groundwork)
        image.updates.push(Formats.fromBase64(scribe.groundwork));
      this.detached = Object.assign(image, { bare: !!context.defaults.bare });
      return accept();
    }
    context.draft?.cancel();
    const before = new Set<Agent>(network.getAllAgents());
    const keepsAll = isBlank && context.borrows;
    context.owed ||= keepsAll;
    const spares = keepsAll ? () => true : this.replication.spares(image, isBlank);
    this.replication.prepare(image, isBlank, first);
    const thrown = mirror.load(() => {
      mirror.settled = !first && reading.identified;
      mirror.opaques.clear();
      reading.opaques.forEach(mirror.opaques.note);
      mirror.show(image, members, spares);
      accept();
    });
    if (thrown) engine.report(thrown[0], 'show');
    this.replication.take(image, isBlank, first && reading.opaques.length > 0);
    if (isBlank || context.document) mirror.noteOpaques();
    for (const agent of mirror.agents())
      if (!before.has(agent) && mirror.own.get(mirror.idOf(agent)) !== agent) context.late.expect(agent);
    if (reading.stored) this.rebaseSteps(reading.stored);
    // Its steps fit only the state that it was stored with.
    const { history } = image;
    if (first && history && !scribe.hasWritten) afterCommit(() => context.history?.restore(history));
    else if (!first) context.history?.outdate();
    if (scribe.unstored.length && context.history) context.needsCheckpoint = true;
    if (first) afterCommit(() => context.late.revive());
  }

  private rebaseSteps({ agents, atoms }: NetworkState): void {
    const { mirror, network } = this.context;
    const [values, named] = [new Map(agents.map(({ id, value }) => [id, value])), new Map(atoms)];
    const lookUp = (subject: Agent | string): unknown => {
      const [map, key] = typeof subject === 'string' ? [named, subject] : [values, mirror.idOf(subject)];
      return map.has(key) ? map.get(key) : ABSENT;
    };
    for (const history of Capabilities.histories.all(network))
      PortableHistories.rebaseHistory(history, lookUp);
  }

  /** Notes that this tab has just stored the data. */
  wrote(): void {
    this.life = this.context.archive.header.life;
    this.context.hasNewDefaults = this.context.borrows = false;
  }
}
