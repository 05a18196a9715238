import { fail } from '../errors.ts';
import { gesture } from '../journal/gesture.ts';
import type { Edit } from '../journal/journal.ts';
import { afterCommit, currentChange, reactions, transact, unprompted } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Patch } from '../net/change-types.ts';
import type { Network, NetworkLike } from '../net/network.ts';
import { netOf } from '../net/structure.ts';
import { Capability } from '../plugins/capability.ts';
import type { Plugin } from '../plugins/plugin.ts';
import { computed } from '../signals/computed.ts';
import { untrack } from '../signals/owner.ts';
import { type ChangedField, fieldsOf, Sites } from './fields.ts';
import { Groups, type HistoryGroup } from './groups.ts';
import { noteTheirs } from './others.ts';
import { keepEdits } from './provenance.ts';
import { changesNothing, isSignificant } from './significance.ts';
import { type HistoryStep, Stacks, UserStep } from './stacks.ts';
import { Step } from './step.ts';

/** Options of `undoRedo`. */
export interface UndoRedoOptions<Data = unknown> {
  /** How many steps are kept. The default is 50. */
  limit?: number;
  /** Changes that are no step, and that undo leaves in place: their names, or a test. */
  exclude?: readonly string[] | ((change: ChangeInfo) => boolean);
  /** Whether a change that leaves equal values behind joins the step before it. The default is false. */
  compress?: boolean;
  /** Which agents and atoms this history covers. The default is all. */
  include?: (target: Patch['target']) => boolean;
  /** Changes to the same fields are one step until this many milliseconds pass without one. */
  pause?: number;
  /** Whether a change joins the step before it. The `fields` of that step are those of its latest change. */
  merge?: (
    change: ChangeInfo & { readonly fields: readonly ChangedField[] },
    previous: HistoryStep<Data> & { readonly fields: readonly ChangedField[] },
  ) => boolean;
  /** Gives each new step its data, such as the selection. It runs after the step's first change and before effects, and must not write. */
  capture?(): Data;
  /** Is handed a step's data once that step has been undone or redone. */
  restore?(data: Data, direction: 'undo' | 'redo'): void;
}

/** Undo and redo of local changes, to values, atoms and wiring alike. Its functions can be passed around on their own. */
export interface UndoRedo<Data = unknown> extends Plugin {
  /** Takes back the latest step, and returns whether there was one. */
  readonly undo: () => boolean;
  /** Makes the latest undone step again, and returns whether there was one. */
  readonly redo: () => boolean;
  /** Reactive. */
  readonly canUndo: () => boolean;
  /** Reactive. */
  readonly canRedo: () => boolean;
  /** Opens a step that takes every local change until it is committed or cancelled, or the current owner ends. */
  group(this: void, name?: string, data?: Data): HistoryGroup;
  /** The steps on either side of the present, each in the order made. Reactive. */
  readonly getHistory: () => { past: HistoryStep<Data>[]; future: HistoryStep<Data>[] };
  /** Forgets every step, and leaves the state as it is. */
  readonly clearHistory: () => void;
}

/** The undo histories of a network. */
export const histories = /* @__PURE__ */ new Capability<UndoRedo>();

/** The history that covers the whole network, or else the first. */
export function historyOf(target: NetworkLike): UndoRedo | undefined {
  const all = histories.all(target);
  return all.find((history) => history.id) ?? all[0];
}

/** How many recent changes an effect can still be reacting to. */
const FATES = 100;

export class UndoHistory implements UndoRedo {
  /** Unset when it covers only some targets, since a network may have many such histories. */
  readonly id: string | undefined;
  readonly stacks: Stacks;
  private readonly groups: Groups;
  /** The step that each recent change is in, if any. What an effect writes in reaction to one goes with it. */
  private readonly fates = new Map<number, Step | undefined>();
  /** What the latest step began by writing to, and what it last wrote to. */
  private latest: { step: UserStep; sites: Sites | undefined; fields: ChangedField[] } | undefined;
  /** What the gesture under way has added to an earlier step, on the strength of a pause. */
  private lent: (Edit | Step)[] | undefined;
  private stop: (() => void) | undefined;
  private withdraw: (() => void) | undefined;

  constructor(private readonly options: UndoRedoOptions) {
    const { include, limit = 50, pause = 0 } = options;
    for (const [name, value] of Object.entries({ limit, pause }))
      if (!(value >= 0)) fail('invalid-argument', `undoRedo needs a ${name} of 0 or more, not ${value}.`);
    this.id = include ? undefined : 'undo-redo';
    this.stacks = new Stacks(limit);
    this.groups = new Groups(this.stacks);
  }

  readonly undo = (): boolean => this.move('undo');
  readonly redo = (): boolean => this.move('redo');
  readonly canUndo = this.hasSteps('past');
  readonly canRedo = this.hasSteps('future');

  readonly group = (name?: string, data?: unknown): HistoryGroup => {
    this.checkRegistered('group');
    if (name !== undefined && typeof name !== 'string')
      fail('invalid-argument', 'group() takes a name, and returns the commit() that ends the step.');
    return this.groups.begin(name, data === undefined ? this.capture() : data);
  };

  readonly getHistory = (): { past: HistoryStep[]; future: HistoryStep[] } => {
    const { past, future } = this.stacks;
    this.stacks.track();
    return {
      past: past.map((step) => step.describe()),
      future: future.map((step) => step.describe()).reverse(),
    };
  };

  readonly clearHistory = (): void => {
    this.fates.clear();
    this.latest = undefined;
    this.groups.forget();
    this.stacks.remove(() => true);
  };

  initialize(network: Network): void {
    if (this.stacks.net) fail('plugin-in-use', 'This undoRedo() serves another network. Make one for each.');
    const { journal } = (this.stacks.net = netOf(network));
    keepEdits(journal);
    this.stop = journal.record((entries, change) => this.record(entries as NetworkEntry[], change));
    this.withdraw = histories.offer(network, this);
  }

  shutdown(): void {
    this.withdraw?.();
    this.stop?.();
    this.stacks.net = this.stop = undefined;
    this.clearHistory();
  }

  private hasSteps(side: 'past' | 'future'): () => boolean {
    const has = computed(() => {
      this.stacks.track();
      return this.stacks[side].length > 0;
    });
    return () => has.value;
  }

  private capture(): unknown {
    return this.options.capture && untrack(() => this.options.capture!());
  }

  private checkRegistered(name: string): void {
    if (!this.stacks.net)
      fail('plugin-not-registered', `Register undoRedo() on a network before calling ${name}().`);
  }

  private covers(change: ChangeInfo): boolean {
    const { exclude } = this.options;
    if (change.origin !== 'local' || unprompted.has(change)) return false;
    return !(typeof exclude === 'function' ? exclude(change) : exclude?.includes(change.name));
  }

  private record(all: NetworkEntry[], change: ChangeInfo): void {
    const { include, compress } = this.options;
    const { fates, stacks } = this;
    // A cause that left no entry, such as the end of a request, is still no act of the user's.
    const follows =
      reactions.has(change) && (fates.has(change.cause!.id) || change.cause!.origin !== 'local');
    const moved = fates.get(change.id);
    if (!change.cause) fates.clear();
    fates.set(change.id, moved);
    if (fates.size > FATES) fates.delete(fates.keys().next().value!);
    noteTheirs(all, change);
    const isRecorded = this.covers(change);
    // Only a change that is wholly in a step of its own leaves the state as the steps have it.
    if (!moved && (!isRecorded || include || follows))
      stacks.disturbed = Math.max(stacks.disturbed, change.id);
    if (!isRecorded) return;
    const entries = all.filter((entry) => entry.edit && (!include || entry.targets.some(include)));
    const edits = entries.map((entry) => entry.edit!);
    if (follows) {
      const step = fates.get(change.cause!.id);
      fates.set(change.id, step);
      step?.add(stacks.partsOf(edits));
    } else if (entries.some(isSignificant) && !(compress && changesNothing(edits))) {
      this.grow(entries, edits, change);
    } else {
      // Even an edit that nobody can see must be undone in its turn, or older steps would find other objects there.
      fates.set(change.id, stacks.past.at(-1));
      for (const step of [this.groups.current ?? stacks.past.at(-1), stacks.future.at(-1)]) step?.add(edits);
    }
  }

  /** Adds a change of the user's to the step that it belongs to, which may be a new one. */
  private grow(entries: NetworkEntry[], edits: Edit[], change: ChangeInfo): void {
    const { stacks, groups, options } = this;
    const sites = options.pause ? new Sites(edits) : undefined;
    const fields = options.merge ? fieldsOf(entries) : [];
    if (sites) this.reclaim(sites, change);
    const last = stacks.future.length ? undefined : stacks.past.at(-1);
    const latest = last && this.latest?.step === last ? this.latest : undefined;
    const joins = (step: UserStep): unknown =>
      (gesture && step.gesture === gesture) ||
      (!step.sealed &&
        sites &&
        latest?.sites?.covers(sites) &&
        Date.now() - step.timestamp < options.pause!) ||
      options.merge?.({ ...change, fields }, { ...step.describe(), fields: latest?.fields ?? [] });
    const [top, inner] = groups.isOpen
      ? groups.target(change)
      : [last && joins(last) ? last : stacks.push(new UserStep(change.name))];
    const step = inner ?? top;
    const isNew = !top.parts.length;
    const parts = stacks.partsOf(edits);
    if (!step.parts.length) step.since = change.id;
    step.add(parts);
    const isSameGesture = gesture && top.gesture === gesture;
    if (isSameGesture) this.lent?.push(...parts);
    else this.lent = gesture && sites && !inner && !isNew ? [...parts] : undefined;
    if (isSameGesture && !this.lent) latest?.sites?.add(edits);
    top.hasOwnEdits ||= parts.some((part) => !(part instanceof Step));
    Object.assign(top, { gesture, timestamp: Date.now() });
    this.latest = { step: top, sites: top === last ? latest?.sites : sites, fields };
    this.fates.set(change.id, step);
    if (isNew) top.data = this.capture();
  }

  /** A click that began by clearing the field just typed in has turned out to be more than typing. */
  private reclaim(sites: Sites, change: ChangeInfo): void {
    const { lent, latest, stacks } = this;
    const step = stacks.past.at(-1);
    if (!lent || !gesture || step?.gesture !== gesture || latest?.sites?.covers(sites)) return;
    this.lent = undefined;
    if (stacks.future.length || step.parts.at(-lent.length) !== lent[0]) return;
    step.replace(step.parts.slice(0, -lent.length));
    const own = stacks.push(Object.assign(new UserStep(change.name), { gesture, data: this.capture() }));
    own.add(lent);
  }

  private move(direction: 'undo' | 'redo'): boolean {
    this.checkRegistered(direction);
    const move = (): boolean => {
      const step = this.stacks.move(direction === 'undo');
      if (!step) return false;
      step.sealed = true;
      this.fates.set(currentChange()!.id, step);
      const { data } = step;
      if (data !== undefined) afterCommit(() => this.restore(data, direction));
      return true;
    };
    return untrack(() => transact(move, direction, 'history'));
  }

  /** What it writes, such as a selection that is state, is no step and leaves redo alone. */
  private restore(data: unknown, direction: 'undo' | 'redo'): void {
    const { options } = this;
    if (options.restore) transact(() => options.restore!(data, direction), `after ${direction}`, 'history');
  }
}

/** Makes an undo plugin: `const history = network.registerPlugin(undoRedo())`. Each local change is one step. */
export function undoRedo<Data = unknown>(options: UndoRedoOptions<Data> = {}): UndoRedo<Data> {
  return new UndoHistory(options as UndoRedoOptions) as UndoRedo<Data>;
}
