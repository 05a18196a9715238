/** Follows a network's commits, and makes entries of them. */
import { type Agent, type AnyAgent, isAgent } from '@annette/core';
import {
  AtomValues,
  clone,
  isEqual,
  isTracked,
  type LiveEdit,
  StandIns,
  Transactions,
  wrap,
} from '@annette/core/internal';
import { printSafely } from '../../codec/message.ts';
import { portsOf } from '../../members.ts';
import type { Entry, Pending, Rest } from '../log/entry.ts';
import { containersIn, type Known, randomName, sizeOf } from '../log/identities.ts';
import type { Removed } from '../log/image.ts';
import { pack } from '../log/packet.ts';
import { Batch, Writer } from './batch.ts';
import type { Context } from './context.ts';
import { Seal } from './seal.ts';

/** How long an entry is kept after it was stored, in case a write that another tab began earlier lands on top. */
export const GRACE = 5000;

/** A copy of an object that lacks the fields which are left out, or the object itself if it has none. */
export function without(container: object, keys: Set<unknown> | undefined): object {
  return keys ? Object.fromEntries(Object.entries(container).filter(([key]) => !keys.has(key))) : container;
}

export class Scribe {
  /** Oldest first. It may have entries of a tab that has closed. */
  pending: Pending[] = [];
  /** Updates of the document that are in no entry yet, in base64. */
  updates: string[] = [];
  /** Those of them that are revisions. */
  readonly revisions = new Set<string>();
  historyChanged = false;
  /** What the document held when it came, which the first entry must bring. */
  groundwork: string | undefined;
  /** Whether this tab has made an entry. */
  hasWritten = false;
  name = randomName();
  readonly writer = new Writer();
  private number = 0;
  private batch: Batch;
  /** The wire whose firing each wire of this batch comes from. */
  private readonly descent = new Map<object, number>();

  constructor(private readonly context: Context) {
    this.batch = new Batch(context.mirror, this.writer);
  }

  get unstored(): Pending[] {
    return this.pending.filter(({ storedAt }) => storedAt === undefined);
  }

  get isDirty(): boolean {
    return this.batch.subjects.size > 0 || this.updates.length > 0 || this.unstored.length > 0;
  }

  /** Returns whether any of the edits is to be stored. */
  read(edits: LiveEdit[], isShown: (edit: LiveEdit) => boolean): boolean {
    const { batch, context } = this;
    const declared = this.declarations(edits.filter((edit) => !isShown(edit)));
    let guard = 0;
    let any = false;
    for (const [at, edit] of edits.entries()) {
      if (edits[at - 1]?.endsRule) guard = 0;
      batch.displace(edit);
      if (isShown(edit)) {
        if (edit.kind === 'atom' && context.applying) this.noteShown(edit.name);
        if (edit.kind === 'splice' && edit.change.origin === 'remote') batch.keepUp(edit);
        continue;
      }
      const next = edits[at + 1];
      if (next?.kind === 'fired') {
        const strand = context.mirror.strands.get(next.connection);
        guard = this.descent.get(next.connection) ?? (strand?.stored && edit.kind === 'wire' ? strand.id : 0);
      }
      if (guard && edit.kind === 'wire' && !context.mirror.strands.get(edit.connection)?.stored)
        this.descent.set(edit.connection, guard);
      const subject = edit.kind === 'agent' ? edit.agent : edit.kind === 'write' ? edit.holder : undefined;
      if (!declared.has(subject)) batch.add(edit, guard);
      any ||=
        edit.kind === 'atom'
          ? !context.mirror.excludes(edit.name)
          : edit.targets.some((target) => isAgent(target) && context.mirror.covers(target));
    }
    for (const agent of declared) this.declare(agent as AnyAgent);
    return any;
  }

  /** Makes an entry when this task ends, if waiting for the save would lose track of a container. */
  keepTrack(): void {
    const { batch, context } = this;
    if (!batch.hasHeirs) return;
    batch.hasHeirs = false;
    queueMicrotask(() => {
      try {
        if (batch === this.batch) this.seal(true);
      } catch (error) {
        context.engine.report(error, 'save');
      }
    });
  }

  /** Where two tabs have deleted a plain value and both have undone that, takes out the one that the other put back. */
  dropTwins(): void {
    const { mirror, draft } = this.context;
    const { revived } = this.batch;
    for (const { slots, raw, loose } of revived.size ? mirror.identities.byId.values() : []) {
      for (let at = loose ? 0 : (slots?.length ?? 0); at--;) {
        if (!revived.has(slots![at]!)) continue;
        draft?.cancel();
        slots!.splice(at, 1);
        mirror.load(() => (wrap(raw) as unknown[]).splice(at, 1));
      }
    }
    revived.clear();
  }

  /** Notes what has changed with no entry in the journal. */
  lookForUnjournalled(): void {
    const { context, batch } = this;
    const { mirror } = context;
    if (!context.loaded || context.closed) return;
    for (const [name, stored] of mirror.atoms)
      if (!isEqual(stored, AtomValues.namedValue(mirror.network, name)) && !this.batch.atoms.has(name)) {
        this.batch.atoms.set(name, { guard: 0, initial: undefined });
        this.batch.subjects.add(name);
      }
    const changed = mirror.opaques.takeChanged();
    if (!changed.size) return;
    // As assignments, which merge with other tabs' edits.
    for (const agent of mirror.agents())
      for (const holder of [agent, ...containersIn(agent.peek())]) batch.reassign(agent, holder, changed);
    if ([...changed.values()].includes(false)) context.needsCheckpoint = context.owed = true;
    context.document?.recheck();
  }

  /** Makes an entry of all that has been edited. No transaction may be open. `isEarly` if a later one is to have the history. */
  seal(isEarly = false): void {
    Transactions.catchUp();
    const { context, batch } = this;
    const { mirror } = context;
    if (context.closed) return;
    const seal = new Seal(
      mirror,
      batch,
      this.writer,
      (known) => context.draft?.keep(known),
      !!context.document,
    );
    this.begin();
    // The user has edited it since, or brought it back.
    context.orphans.forget((id) => batch.strangers.has(mirror.identities.byId.get(id)?.raw as object));
    if (seal.doubled) context.mustReopen = true;
    if (batch.reshaped) this.noteRemoved(seal);
    let partial = false;
    const rest: Rest = { plain: seal.plain };
    const isNews = seal.ops.length > 0 || this.updates.length > 0 || this.historyChanged;
    if (isNews && context.history && !isEarly) rest.history = context.history.capture();
    const intact = seal.values.flatMap((value, at) =>
      mirror.identities.of(value)?.loose && !mirror.departed.hasStrayed(value as object) ? at : [],
    );
    const define = (raw: object): [Known, object] => {
      const tracked = isTracked(wrap(raw));
      if (!tracked && !Object.isFrozen(raw)) mirror.opaques.note(raw);
      const known =
        (tracked && mirror.departed.recall(raw, mirror.identities, () => this.writer.mint())) ||
        mirror.identities.bind(this.writer.mint(1 + sizeOf(raw)), raw);
      known.loose = false;
      mirror.identities.withdrawn.delete(known.id);
      seal.rehousing.settle(known);
      context.orphans.forget((id) => id === known.id);
      return [known, without(raw, seal.hidden.get(raw))];
    };
    const packet = [
      ...pack(seal.values, rest, {
        define,
        opaque: mirror.opaques.note,
        memberId: context.memberIds(rest.history),
        describe: () => '',
        skip: () => (partial = true),
        knownId(value, inValues) {
          const blob = context.blobId(value);
          partial ||= blob !== undefined;
          const known = inValues ? mirror.identities.of(value) : undefined;
          return blob ?? (known && !known.loose && isTracked(wrap(value)) ? known.id : undefined);
        },
      }),
    ].join('');
    for (const raw of batch.strangers)
      if (mirror.identities.of(raw)?.loose !== false && !seal.unstored.has(raw) && mirror.holds(raw))
        context.needsCheckpoint = context.owed = true;
    if (!isNews) return;
    const { document } = context;
    const head: Omit<Entry, 'packet'> = { writer: this.name, number: ++this.number, ops: seal.ops };
    if (intact.length) head.intact = intact;
    document?.bequeath();
    if (document && this.groundwork) this.updates.unshift(this.groundwork);
    this.groundwork = undefined;
    this.hasWritten ||= seal.ops.some(([name]) => name !== 'declare');
    if (document)
      Object.assign(head, {
        updates: this.updates,
        ...(this.revisions.size > 0 && {
          revisions: this.updates.flatMap((update, at) => (this.revisions.delete(update) ? at : [])),
        }),
        local: [...batch.subjects].some((each) => !document.shares(each)),
      });
    else context.ahead ||= seal.ops.some(([name]) => name !== 'declare');
    const text = `${printSafely(head, {}).slice(0, -1)},"packet":${packet}}`;
    this.updates = [];
    this.historyChanged = isEarly && !!context.history;
    this.pending.push({
      text,
      partial,
      atoms: seal.atoms,
      entry: {
        ...head,
        get packet() {
          return JSON.parse(packet) as Entry['packet'];
        },
      },
    });
  }

  /** Notes which entries the storage has, and lets go of those that it has had for long enough. */
  confirm(writers: Map<string, number>): void {
    const now = Date.now();
    for (const each of this.pending)
      each.storedAt =
        each.entry.number <= (writers.get(each.entry.writer) ?? 0) ? (each.storedAt ?? now) : undefined;
    this.pending = this.pending.filter(({ storedAt = now }) => Math.abs(now - storedAt) < GRACE);
  }

  /** Forgets these entries. Their numbers may have been seen, so what follows goes under another name. */
  abandon(entries = this.pending): void {
    this.pending = this.pending.filter((each) => !entries.includes(each));
    this.name = randomName();
    this.number = 0;
  }

  /** Starts another batch. */
  begin(): void {
    this.batch = new Batch(this.context.mirror, this.writer);
    this.descent.clear();
  }

  /** What a document has brought is stored already, and must not later look like a change made in place. */
  private noteShown(name: string): void {
    const { atoms, network } = this.context.mirror;
    if (atoms.has(name)) atoms.set(name, clone(AtomValues.namedValue(network, name)));
  }

  /** The agents that the application has just made under ids of its own, with values that are theirs alone. */
  private declarations(edits: LiveEdit[]): Set<unknown> {
    const { mirror, defaults } = this.context;
    const moves = edits.flatMap((edit) => (edit.kind === 'agent' && mirror.covers(edit.agent) ? edit : []));
    const counts = new Map<string, number>();
    for (const { agent } of moves) counts.set(agent._agentId, (counts.get(agent._agentId) ?? 0) + 1);
    const declared = new Set<Agent>();
    for (const { agent, change } of moves) {
      const id = agent._agentId;
      if (!mirror.has(agent)) {
        if (!mirror.own.has(id) && change.origin !== 'history') defaults.late.delete(id);
      } else if (
        ((change.origin === 'local' && !Transactions.isNoStep(change)) || StandIns.isDeclared(agent)) &&
        !StandIns.hasMadeId(agent)
      ) {
        const isNew = !defaults.first.agents.has(id) && !defaults.late.has(id);
        if (isNew) this.context.late.note(agent as AnyAgent);
        const isAlone = (): boolean =>
          ![...containersIn(agent.peek())].some((raw) => mirror.identities.of(raw));
        if (
          isNew &&
          counts.get(id) === 1 &&
          !this.batch.agents.has(id) &&
          edits[1]?.kind !== 'fired' &&
          isAlone()
        )
          declared.add(agent);
      }
    }
    return declared;
  }

  private declare(agent: AnyAgent): void {
    const { mirror, defaults } = this.context;
    const id = agent._agentId;
    const { value } = defaults.late.get(id)!;
    if (mirror.omitted(id, agent.name).length || containersIn(agent.peek()).size !== containersIn(value).size)
      this.context.needsCheckpoint = true;
    mirror.identities.name(agent.peek(), id, '');
    this.batch.declared.push([
      ['declare', id, agent.name, portsOf(agent), 0],
      this.context.withoutOmitted(id, agent.name, value),
    ]);
    this.batch.subjects.add(agent);
  }

  private noteRemoved(seal: Seal): void {
    const { context } = this;
    const now = context.defaults.removedNow(context.removed);
    const apart = (from: Removed[], other: Removed[]): Removed[] => {
      const keys = new Set(other.map((path) => JSON.stringify(path)));
      return from.filter((path) => !keys.has(JSON.stringify(path)));
    };
    const [gone, back] = [apart(now, context.removed), apart(context.removed, now)];
    if (gone.length + back.length) seal.emit(0, ['removed', gone, back]);
    context.removed = now;
  }
}
