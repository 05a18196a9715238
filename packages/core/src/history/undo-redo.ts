import { fail } from '../errors.ts';
import { gesture } from '../journal/gesture.ts';
import type { Edit } from '../journal/journal.ts';
import { currentChange, onRollback, reactions, transact } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Patch } from '../net/change-types.ts';
import type { Net } from '../net/net.ts';
import { netOf } from '../net/structure.ts';
import type { Network, NetworkLike } from '../net/network.ts';
import { Capability } from '../plugins/capability.ts';
import type { Plugin } from '../plugins/plugin.ts';
import { tick, trackTicks } from '../signals/cells.ts';
import { computed } from '../signals/computed.ts';
import type { Source } from '../signals/node.ts';
import { untrack } from '../signals/owner.ts';
import { revert } from './revert.ts';
import { changesNothing, isSignificant } from './significance.ts';

/** Options of `undoRedo`. */
export interface UndoRedoOptions {
  /** How many steps are kept. The default is 50. */
  limit?: number;
  /** Changes that are no step, and that undo leaves in place: their names, or a test. */
  exclude?: readonly string[] | ((change: ChangeInfo) => boolean);
  /** Whether a change that leaves equal values behind joins the step before it. The default is false. */
  compress?: boolean;
  /** Which agents and atoms this history covers. The default is all. */
  include?: (target: Patch['target']) => boolean;
  /** Whether a change joins the step before it, as the letters of a word might. */
  merge?: (change: ChangeInfo, previous: HistoryStep) => boolean;
}

/** One step that can be undone or redone. */
export interface HistoryStep {
  readonly name: string;
  readonly timestamp: number;
}

/** Undo and redo of local changes, to values, atoms and wiring alike. Its functions can be passed around on their own. */
export interface UndoRedo extends Plugin {
  /** Takes back the latest step, and returns whether there was one. */
  readonly undo: () => boolean;
  /** Makes the latest undone step again, and returns whether there was one. */
  readonly redo: () => boolean;
  /** Reactive. */
  readonly canUndo: () => boolean;
  /** Reactive. */
  readonly canRedo: () => boolean;
  /** The steps on either side of the present, each in the order made. Reactive. */
  readonly getHistory: () => { past: HistoryStep[]; future: HistoryStep[] };
  /** Forgets every step, and leaves the state as it is. */
  readonly clearHistory: () => void;
}

export interface Step extends HistoryStep {
  readonly edits: Edit[];
  /** The gesture that made it, whose further changes join it. */
  gesture?: number;
}

function describe({ name, timestamp }: Step): HistoryStep {
  return { name, timestamp };
}

/** The undo histories of a network. */
export const histories = /* @__PURE__ */ new Capability<UndoRedo>();

/** The history that covers the whole network, or else the first. */
export function historyOf(target: NetworkLike): UndoRedo | undefined {
  const all = histories.all(target);
  return all.find((history) => history.id) ?? all[0];
}

export class UndoHistory implements UndoRedo {
  /** Unset when it covers only some targets, since a network may have many such histories. */
  readonly id: string | undefined;
  /** In both stacks the step nearest to the present is last. */
  readonly past: Step[] = [];
  readonly future: Step[] = [];
  net: Net | undefined;
  readonly limit: number;
  /** The step that each recent change is in, if any. What an effect writes in reaction to one goes with it. */
  private readonly fates = new Map<number, Step | undefined>();
  private cell: Source | undefined;
  private stop: (() => void) | undefined;
  private withdraw: (() => void) | undefined;

  constructor(private readonly options: UndoRedoOptions) {
    this.id = options.include ? undefined : 'undo-redo';
    this.limit = options.limit ?? 50;
    if (!(this.limit >= 0))
      fail('invalid-argument', `undoRedo needs a limit of 0 or more, not ${options.limit}.`);
  }

  readonly undo = (): boolean => this.move(this.past, this.future, 'undo');
  readonly redo = (): boolean => this.move(this.future, this.past, 'redo');
  readonly canUndo = this.hasSteps(this.past);
  readonly canRedo = this.hasSteps(this.future);

  readonly getHistory = (): { past: HistoryStep[]; future: HistoryStep[] } => {
    this.cell = trackTicks(this.cell);
    return { past: this.past.map(describe), future: this.future.map(describe).reverse() };
  };

  readonly clearHistory = (): void => {
    this.fates.clear();
    for (const stack of [this.past, this.future]) {
      const steps = stack.splice(0);
      onRollback(() => steps.forEach((step) => stack.push(step)));
    }
    this.changed();
  };

  initialize(network: Network): void {
    if (this.net) fail('plugin-in-use', 'This undoRedo() serves another network. Make one for each.');
    const { journal } = (this.net = netOf(network));
    this.stop = journal.record((entries, change) => this.record(entries as NetworkEntry[], change));
    this.withdraw = histories.offer(network, this);
  }

  shutdown(): void {
    this.withdraw?.();
    this.stop?.();
    this.net = this.stop = undefined;
    this.clearHistory();
  }

  /** Tells observers that the stacks are different. */
  changed(): void {
    tick(this.cell);
  }

  private hasSteps(stack: Step[]): () => boolean {
    const has = computed(() => {
      this.cell = trackTicks(this.cell);
      return stack.length > 0;
    });
    return () => has.value;
  }

  private record(all: NetworkEntry[], change: ChangeInfo): void {
    const { exclude, include, compress, merge } = this.options;
    const { fates } = this;
    const follows = reactions.has(change) && fates.has(change.cause!.id);
    const moved = fates.get(change.id);
    if (!change.cause) fates.clear();
    fates.set(change.id, moved);
    if (fates.size > 100) fates.delete(fates.keys().next().value!);
    if (change.origin !== 'local') return;
    if (typeof exclude === 'function' ? exclude(change) : exclude?.includes(change.name)) return;
    const entries = all.filter((entry) => entry.edit && (!include || entry.targets.some(include)));
    const edits = entries.map((entry) => entry.edit!);
    if (follows) {
      for (const edit of edits) fates.get(change.cause!.id)?.edits.push(edit);
      return;
    }
    const last = this.past.at(-1);
    fates.set(change.id, last);
    const significant = entries.some(isSignificant) && !(compress && changesNothing(edits));
    // Even an edit that nobody can see must be undone in its turn, or older steps would find other objects there.
    const joins = (step: Step): unknown =>
      (gesture && step.gesture === gesture) || merge?.(change, describe(step));
    if (!significant || (last && !this.future.length && joins(last))) {
      if (significant) last!.gesture = gesture;
      for (const edit of edits) last?.edits.push(edit);
      if (!significant) for (const edit of edits) this.future.at(-1)?.edits.push(edit);
      return;
    }
    this.future.length = 0;
    this.past.push({ name: change.name, timestamp: Date.now(), edits, gesture });
    fates.set(change.id, this.past.at(-1));
    if (this.past.length > this.limit) this.past.shift();
    this.changed();
  }

  private move(from: Step[], to: Step[], name: string): boolean {
    const net =
      this.net ?? fail('plugin-not-registered', `Register undoRedo() on a network before calling ${name}().`);
    const move = (): boolean => {
      // A step that others have wholly overwritten is passed over, so that each call has a visible effect.
      while (from.length) {
        const step = from.pop()!;
        onRollback(() => from.push(step));
        const edits = revert(net, step.edits);
        this.changed();
        if (!edits.length) continue;
        to.push({ ...step, edits });
        this.fates.set(currentChange()!.id, to.at(-1));
        onRollback(() => to.pop());
        return true;
      }
      return false;
    };
    return untrack(() => transact(move, name, 'history'));
  }
}

/** Makes an undo plugin: `const history = network.registerPlugin(undoRedo())`. Each local change is one step. */
export function undoRedo(options: UndoRedoOptions = {}): UndoRedo {
  return new UndoHistory(options);
}
