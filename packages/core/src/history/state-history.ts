import { AtomEdit } from '../atoms/cell.ts';
import { gesture } from '../journal/gesture.ts';
import type { Edit } from '../journal/journal.ts';
import { afterCommit, onRollback } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Patch } from '../net/change-types.ts';
import { netOf } from '../net/structure.ts';
import type { NetworkLike } from '../net/network.ts';
import { untrack } from '../signals/owner.ts';
import { revert } from './revert.ts';
import { type Step, UndoHistory } from './undo-redo.ts';

/** What a `StateHistory` covers, and what it makes of each local change. */
export interface StateHistoryOptions<State> {
  /** How many steps are kept. */
  limit: number;
  include: (target: Patch['target']) => boolean;
  read: () => State;
  /** A skipped change goes with the next step, or is taken back by the next move. */
  judge: (state: State, states: State[], position: number) => 'add' | 'replace' | 'skip';
}

interface StateStep<State> extends Step {
  before: State;
  after: State;
}

/** An undo history of some atoms that also knows their state on either side of each step. */
export class StateHistory<State> {
  private readonly steps: UndoHistory;
  private readonly past: StateStep<State>[];
  private readonly future: StateStep<State>[];
  /** The state at the present position. Skipped changes lead from it to the real one. */
  private present: State;
  private skipped: Edit[] = [];
  private stop: (() => void) | undefined;

  constructor(
    target: NetworkLike,
    private readonly options: StateHistoryOptions<State>,
  ) {
    this.steps = new UndoHistory(options);
    this.steps.net = netOf(target);
    this.past = this.steps.past as StateStep<State>[];
    this.future = this.steps.future as StateStep<State>[];
    this.present = untrack(options.read);
  }

  /** Reactive. */
  view(): { states: State[]; position: number } {
    this.steps.getHistory();
    const ahead = this.future.map((step) => step.after).reverse();
    return {
      states: [...this.past.map((step) => step.before), this.present, ...ahead],
      position: this.past.length,
    };
  }

  /** Reads the journal from now on. */
  listen(): void {
    const { journal } = this.steps.net!;
    this.stop ??= journal.record((entries, change) => this.record(entries as NetworkEntry[], change));
  }

  /** Reads the journal for the open transaction only, so that a history at rest costs a commit nothing. */
  listenOnce(): void {
    if (this.stop) return;
    const stop = (): void => {
      this.stop?.();
      this.stop = undefined;
    };
    this.listen();
    onRollback(stop);
    afterCommit(stop);
  }

  /** Moves through the history, as far as it goes. Must be called inside a transaction of origin `history`. */
  jump(by: number): void {
    const [stack, move] = by < 0 ? [this.past, this.steps.undo] : [this.future, this.steps.redo];
    if (!by || !stack.length) return;
    this.listenOnce();
    revert(this.steps.net!, this.skipped);
    for (let left = Math.abs(by); left >= 1 && move();) left--;
    this.rest();
  }

  clear(): void {
    this.steps.clearHistory();
    this.rest();
  }

  private rest(): void {
    const { present, skipped } = this;
    onRollback(() => Object.assign(this, { present, skipped }));
    this.present = untrack(this.options.read);
    this.skipped = [];
    this.steps.changed();
  }

  private record(entries: NetworkEntry[], change: ChangeInfo): void {
    const { include, read, judge, limit } = this.options;
    const mine = entries.filter((entry) => entry.edit instanceof AtomEdit && entry.targets.some(include));
    if (!mine.length) return;
    if (change.origin !== 'local') return this.rest();
    for (const { edit } of mine) this.skipped.push(edit!);
    const after = read();
    const { states, position } = this.view();
    const verdict = judge(after, states, position);
    if (verdict === 'skip') return;
    const last = this.past.at(-1);
    const joins = gesture && last?.gesture === gesture && !this.future.length;
    this.future.length = 0;
    if (verdict === 'add' && !joins) {
      const { skipped: edits, present: before } = this;
      this.past.push({ name: change.name, timestamp: Date.now(), edits, before, after, gesture });
      if (this.past.length > limit) this.past.shift();
    } else if (last) {
      last.after = after;
      last.gesture = gesture;
      for (const edit of this.skipped) last.edits.push(edit);
    }
    this.rest();
  }
}
