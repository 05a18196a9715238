import { AtomEdit } from '../atoms/cell.ts';
import { fail } from '../errors.ts';
import { gesture } from '../journal/gesture.ts';
import type { Edit } from '../journal/journal.ts';
import { afterCommit, onRollback, unprompted } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Patch } from '../net/change-types.ts';
import { netOf } from '../net/structure.ts';
import type { NetworkLike } from '../net/network.ts';
import { untrack } from '../signals/owner.ts';
import { Stacks, UserStep } from './stacks.ts';
import { Step } from './step.ts';

/** What a `StateHistory` covers, and what it makes of each local change. */
export interface StateHistoryOptions<State> {
  /** How many steps are kept. */
  limit: number;
  include: (target: Patch['target']) => boolean;
  read: () => State;
  /** A skipped change goes with the next step, or is taken back by the next move. */
  judge: (state: State, states: State[], position: number) => 'add' | 'replace' | 'skip';
}

interface StateStep<State> extends UserStep {
  before: State;
  after: State;
}

/** An undo history of some atoms that also knows their state on either side of each step. */
export class StateHistory<State> {
  private readonly stacks: Stacks<StateStep<State>>;
  /** The state at the present position. Skipped changes lead from it to the real one. */
  private present: State;
  private skipped: Edit[] = [];
  private stop: (() => void) | undefined;

  constructor(
    target: NetworkLike,
    private readonly options: StateHistoryOptions<State>,
  ) {
    if (!(options.limit >= 0))
      fail('invalid-argument', `A history needs a limit of 0 or more, not ${options.limit}.`);
    this.stacks = new Stacks(options.limit);
    this.stacks.net = netOf(target);
    this.present = untrack(options.read);
  }

  /** Reactive. */
  view(): { states: State[]; position: number } {
    this.stacks.track();
    const ahead = this.stacks.future.map((step) => step.after).reverse();
    return {
      states: [...this.stacks.past.map((step) => step.before), this.present, ...ahead],
      position: this.stacks.past.length,
    };
  }

  /** Reads the journal from now on. */
  listen(): void {
    const { journal } = this.stacks.net!;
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
    const { stacks } = this;
    if (!by || !stacks[by < 0 ? 'past' : 'future'].length) return;
    this.listenOnce();
    new Step(this.skipped).cross(stacks.net!);
    for (let left = Math.abs(by); left >= 1 && stacks.move(by < 0);) left--;
    this.rest();
  }

  clear(): void {
    this.stacks.remove(() => true);
    this.rest();
  }

  private rest(): void {
    const { present, skipped } = this;
    onRollback(() => Object.assign(this, { present, skipped }));
    this.present = untrack(this.options.read);
    this.skipped = [];
    this.stacks.changed();
  }

  private record(entries: NetworkEntry[], change: ChangeInfo): void {
    const { include, read, judge } = this.options;
    const mine = entries.filter((entry) => entry.edit instanceof AtomEdit && entry.targets.some(include));
    if (!mine.length) return;
    if (change.origin !== 'local' || unprompted.has(change)) return this.rest();
    for (const { edit } of mine) this.skipped.push(edit!);
    const after = read();
    const { states, position } = this.view();
    const verdict = judge(after, states, position);
    if (verdict === 'skip') return;
    const { stacks } = this;
    const last = stacks.past.at(-1);
    const joins = gesture && last?.gesture === gesture && !stacks.future.length;
    stacks.future.length = 0;
    const step =
      verdict === 'add' && !joins
        ? stacks.push(Object.assign(new UserStep(change.name), { before: this.present, after }))
        : last;
    if (step) {
      const parts = stacks.partsOf(this.skipped);
      const hasOwnEdits = step.hasOwnEdits || parts.some((part) => !(part instanceof Step));
      Object.assign(step, { after, gesture, hasOwnEdits }).add(parts);
    }
    this.rest();
  }
}
