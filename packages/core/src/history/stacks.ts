import type { Edit } from '../journal/journal.ts';
import { currentChange, onRollback } from '../journal/transaction.ts';
import type { Net } from '../net/net.ts';
import { tick, trackTicks } from '../signals/cells.ts';
import type { Source } from '../signals/node.ts';
import { guessOf, type Refusal } from './guess.ts';
import { Step } from './step.ts';

/** One step that can be undone or redone. */
export interface HistoryStep<Data = unknown> {
  readonly name: string;
  /** When it last grew. */
  readonly timestamp: number;
  /** What the application gave it. */
  readonly data?: Data;
}

/** A step on one of the two stacks. */
export class UserStep extends Step {
  timestamp = Date.now();
  data: unknown;
  /** The gesture that made it, whose further changes join it. */
  gesture = 0;
  /** Set once a pause can no longer join a change to it. */
  sealed = false;
  /** Whether it came from storage. */
  restored = false;
  /** Whether the user has made any edit in it that is in no step of its own. */
  hasOwnEdits: boolean;

  constructor(
    readonly name: string,
    edits: Edit[] = [],
  ) {
    super(edits);
    this.hasOwnEdits = edits.length > 0;
  }

  describe(): HistoryStep {
    const { name, timestamp, data } = this;
    return data === undefined ? { name, timestamp } : { name, timestamp, data };
  }
}

/** The steps on either side of the present. In both stacks the nearest is last. */
export class Stacks<S extends UserStep = UserStep> {
  readonly past: S[] = [];
  readonly future: S[] = [];
  net: Net | undefined;
  /** The last change that may have left the state other than as the steps have it. */
  disturbed = 0;
  private cell: Source | undefined;
  /** It outlasts one undo, since the two halves of a move may be two steps. */
  private stuck = new Set<unknown>();

  /** The latest step, and the future that it ended. That comes back if the step was only a guess, and is refused. */
  private ended: [S, S[]] | undefined;

  constructor(readonly limit: number) {}

  /** Makes the caller depend on the stacks. */
  track(): void {
    this.cell = trackTicks(this.cell);
  }

  changed(): void {
    tick(this.cell);
  }

  /** Begins a step, and ends the future. */
  push(step: S): S {
    this.ended = [step, this.future.splice(0)];
    this.stuck.clear();
    if (this.past.push(step) > this.limit) this.past.shift();
    this.changed();
    return step;
  }

  /** The parts that stand for these edits. A guess's edits are one part, which goes if the guess is refused. */
  partsOf(edits: readonly Edit[]): (Edit | Step)[] {
    return [...new Set(edits.map((edit) => guessOf(edit, this.withdraw) ?? edit))];
  }

  /** Crosses the nearest step that has any effect, in the open transaction, and returns it. */
  move(backwards: boolean): S | undefined {
    const [from, to] = backwards ? [this.past, this.future] : [this.future, this.past];
    const { stuck } = this;
    onRollback(() => (this.stuck = stuck));
    this.stuck = new Set(stuck);
    // A step that others have wholly overwritten is passed over, so that each call has a visible effect.
    while (from.length) {
      const step = from.pop()!;
      onRollback(() => from.push(step));
      this.changed();
      if (
        !step.cross(this.net!, {
          stuck: this.stuck,
          restored: step.restored,
          isAlone: step.since > this.disturbed && !step.restored && !this.stuck.size,
        })
      )
        continue;
      to.push(step);
      onRollback(() => to.pop());
      return step;
    }
    return undefined;
  }

  /** Removes steps. A rollback puts them back. */
  remove(test: (step: S) => boolean): void {
    this.ended = undefined;
    for (const stack of [this.past, this.future]) {
      const old = stack.splice(0);
      for (const step of old) if (!test(step)) stack.push(step);
      onRollback(() => old.forEach((step, at) => (stack[at] = step)));
    }
    this.changed();
  }

  /** Takes a refused guess out of the steps that came after it, and drops a step that it alone made. */
  private readonly withdraw = ({ step: refused, strip }: Refusal): void => {
    this.disturbed = currentChange()!.id;
    const holds = (step: Step): boolean =>
      step === refused || step.parts.some((part) => part instanceof Step && holds(part));
    const steps = [...this.past, ...this.future.toReversed()];
    const at = steps.findIndex(holds);
    strip(steps.slice(Math.max(at, 0)));
    const home = steps[at];
    if (
      home &&
      !home.hasOwnEdits &&
      home.parts.every((part) => !(part instanceof Step) || !part.edits.length)
    ) {
      const future = this.ended?.[0] === home && !this.future.length ? this.ended[1] : [];
      this.remove((step) => step === home);
      for (const step of future) this.future.push(step);
    }
  };
}
