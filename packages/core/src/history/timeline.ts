import { fail } from '../errors.ts';
import type { Edit } from '../journal/journal.ts';
import { rehearse } from '../journal/rehearse.ts';
import { currentChange, entries, onRollback, transact } from '../journal/transaction.ts';
import type { ChangeInfo } from '../journal/types.ts';
import type { NetworkEntry } from '../net/change-set.ts';
import type { Net } from '../net/net.ts';
import { netOf } from '../net/structure.ts';
import type { NetworkLike } from '../net/network.ts';
import { tick, trackTicks } from '../signals/cells.ts';
import type { Source } from '../signals/node.ts';
import { untrack } from '../signals/owner.ts';
import { Step } from './step.ts';

/** The state after one change. Moments form a tree, since a change made in the past starts a new branch. */
export interface Moment {
  /** Unset for the first moment. */
  parent: Moment | undefined;
  /** The child that was visited last. */
  next: Moment | undefined;
  readonly depth: number;
  /** Unset at depth 0. */
  readonly change: ChangeInfo | undefined;
  readonly timestamp: number;
  /** What the change did when it was made. */
  entries: readonly NetworkEntry[];
  /** Crossing it leads between the parent and this moment, in whichever direction is open. */
  step: Step;
}

/** Every change to a network since this was made, whatever its origin, and travel between them. */
export class Timeline {
  /** How many changes before the present are kept. */
  limit = Infinity;
  /** The oldest moment kept. Following `next` from here passes through the present. */
  first: Moment = origin();
  private present: Moment = this.first;
  private cell: Source | undefined;
  private readonly net: Net;
  /** The edits that travel makes, which are not news. */
  private readonly own = new WeakSet<Edit>();
  /** Stops recording. */
  readonly stop: () => void;

  /** `onMoment` is called at commit, and must not write. */
  constructor(target: NetworkLike, onMoment?: (moment: Moment) => void) {
    const { journal } = (this.net = netOf(target));
    this.stop = journal.record((all, change) => {
      const news = (all as NetworkEntry[]).filter((entry) => !entry.edit || !this.own.has(entry.edit));
      if (!news.length) return;
      const parent = this.present;
      parent.next = {
        parent,
        next: undefined,
        depth: parent.depth + 1,
        change,
        timestamp: Date.now(),
        entries: news,
        step: new Step(news.flatMap((entry) => entry.edit ?? [])),
      };
      this.arrive(parent.next);
      while (this.present.depth - this.first.depth > this.limit) this.forgetFirst();
      onMoment?.(this.present);
    });
  }

  /** Reactive. */
  get now(): Moment {
    this.cell = trackTicks(this.cell);
    return this.present;
  }

  /** Restores a moment in place, as one change. */
  goTo(moment: Moment, name = 'travel'): void {
    this.checkSettled();
    untrack(() => transact(() => this.travel(moment), name, 'history'));
  }

  /** Calls `look` with the network as it was at a moment. Nobody else sees that, and writes are taken back. */
  visit<T>(moment: Moment, look: () => T): T {
    this.checkSettled();
    return untrack(() =>
      rehearse(() => {
        this.travel(moment);
        return look();
      }),
    );
  }

  /** Forgets the past and the future. */
  clear(): void {
    this.arrive((this.first = origin()));
  }

  /** Throws if the open transaction has changed the network, since no moment stands for that state. */
  checkSettled(): void {
    if (!entries.some(({ journal, edit }) => journal === this.net.journal && !(edit && this.own.has(edit))))
      return;
    fail(
      'open-transaction',
      `History cannot be used halfway through "${currentChange()?.name}". Let it commit first.`,
    );
  }

  private travel(to: Moment): void {
    const from = this.present;
    const { up, down } = route(from, to);
    for (const moment of [...up, ...down]) {
      const { step, parent } = moment;
      const { next } = parent!;
      onRollback(() => (parent!.next = next));
      step.cross(this.net, { exact: true, force: true });
      for (const edit of step.edits) this.own.add(edit);
      parent!.next = moment;
    }
    onRollback(() => (this.present = from));
    this.arrive(to);
  }

  private forgetFirst(): void {
    const old = this.first;
    const first = (this.first = old.next!);
    // Both links go, so that a bookmark on the old moment holds nothing.
    old.next = first.parent = undefined;
    first.entries = [];
    first.step = new Step();
  }

  private arrive(moment: Moment): void {
    this.present = moment;
    tick(this.cell);
  }
}

function origin(): Moment {
  return {
    parent: undefined,
    next: undefined,
    depth: 0,
    change: undefined,
    timestamp: Date.now(),
    entries: [],
    step: new Step(),
  };
}

/** The moments to take back, and then those to make again, to get from one to another. */
export function route(from: Moment, to: Moment): { up: Moment[]; down: Moment[] } {
  const up: Moment[] = [];
  const down: Moment[] = [];
  while (from !== to) {
    if (!(from.depth > to.depth ? from : to).parent)
      fail('unknown-snapshot', 'That moment is from a history that has been cleared.');
    if (from.depth > to.depth) from = (up.push(from), from.parent!);
    else to = (down.push(to), to.parent!);
  }
  return { up, down: down.reverse() };
}
