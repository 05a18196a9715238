/** Steps that stay open across events and awaits. */
import { watchGroup } from '../journal/gesture.ts';
import { afterCommit, onRollback, transact } from '../journal/transaction.ts';
import { getOwner } from '../signals/graph.ts';
import type { ChangeInfo } from '../journal/types.ts';
import { owned, untrack } from '../signals/owner.ts';
import { type Stacks, UserStep } from './stacks.ts';
import { Step } from './step.ts';

/** An open step. Once either function has been called, both do nothing. */
export interface HistoryGroup {
  /** Ends the step. */
  readonly commit: () => void;
  /** Takes back the group's changes, and leaves no step. */
  readonly cancel: () => void;
}

interface Group {
  readonly name: string | undefined;
  readonly data: unknown;
  /** Where its changes go. Unset until the first, and again once undo has taken that away. */
  step: Step | undefined;
  readonly made: Step[];
  /** The stacks as they were before its first change, which ended the future and may have pushed out a step. */
  before?: { past: UserStep[]; future: UserStep[] };
  unwatch?: () => void;
}

export class Groups {
  /** Oldest first. Each is part of those before it. */
  private open: Group[] = [];
  private top: UserStep | undefined;

  constructor(private readonly stacks: Stacks) {}

  get isOpen(): boolean {
    return this.open.length > 0;
  }

  /** The step that the innermost group has begun, if that is the latest. */
  get current(): Step | undefined {
    return this.top === this.stacks.past.at(-1) ? this.open.at(-1)?.step : undefined;
  }

  begin(name: string | undefined, data: unknown): HistoryGroup {
    const group: Group = { name, data, step: undefined, made: [] };
    const close = (): boolean => {
      const isOpen = this.open.includes(group);
      this.open = this.open.filter((each) => each !== group);
      if (!this.open.length) this.top = undefined;
      if (isOpen) group.unwatch?.();
      return isOpen;
    };
    this.open.push(group);
    onRollback(close);
    // After the commit, since the changes of an open transaction have yet to be recorded.
    const commit = owned(() => afterCommit(() => close() && group.made.forEach((step) => step.tidy())));
    if (!getOwner()) group.unwatch = watchGroup?.(commit);
    const cancel = (): void =>
      afterCommit(() => {
        if (close()) untrack(() => transact(() => this.withdraw(group), 'cancel', 'history'));
        commit();
      });
    return { commit, cancel };
  }

  /** The step on the stack, and the one inside it that a change goes to. */
  target({ name, id }: ChangeInfo): [top: UserStep, inner: Step] {
    const { stacks } = this;
    const first = this.open[0]!;
    if (!this.top || this.top !== stacks.past.at(-1) || stacks.future.length) {
      for (const group of this.open) group.step = undefined;
      if (!first.before || stacks.future.length)
        first.before = { past: [...stacks.past], future: [...stacks.future] };
      const top = new UserStep(first.name ?? name);
      this.top = stacks.push(Object.assign(top, { data: first.data, sealed: true }));
    }
    let holder: Step = this.top;
    for (const group of this.open) {
      if (!group.step) {
        group.made.push((group.step = Object.assign(new Step(), { since: id })));
        holder.add([group.step]);
      }
      holder = group.step;
    }
    return [this.top, holder];
  }

  private withdraw({ made, before }: Group): void {
    const { stacks } = this;
    const { past, future, net } = stacks;
    if (!net) return;
    for (const step of made.toReversed()) {
      if (!step.undone) step.cross(net);
      step.replace([]);
    }
    // What was inside it has gone with it.
    for (const group of this.open) if (group.step?.undone) group.step = undefined;
    const isEmpty = (step: UserStep): boolean =>
      step.parts.some((part) => made.includes(part as Step)) && !step.edits.length;
    stacks.remove(isEmpty);
    if (!before || future.length || past.at(-1) !== before.past.at(-1)) return;
    past.splice(0, past.length, ...before.past);
    future.push(...before.future.filter((step) => step.edits.length));
  }

  /** The history has been cleared, so cancelling must not bring its steps back. */
  forget(): void {
    for (const group of this.open) group.before = { past: [], future: [] };
  }
}
