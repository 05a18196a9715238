/** Optimistic updates, as layers over what the server has confirmed. */
import type { Ctx } from '@annette/core';
import { type Guess, isEqual, onRollback, Reversals, Transactions } from '@annette/core/internal';
import { activityOf } from '../activity.ts';
import type { Call } from './call.ts';
import type { Task } from './task.ts';

/** What a guess did to the `data` of a task. */
export interface Amendment {
  /** What that data was about. Unset if nothing had been asked for yet. */
  readonly subject: unknown;
  readonly before: unknown;
  readonly after: unknown;
  /** Whether `data` now shows the guess, shows it because the server has it too, or is about something else. */
  state: 'shown' | 'contained' | 'away';
}

/** The task that each `data` atom belongs to. */
export const dataOwners = /* @__PURE__ */ new WeakMap<object, Task>();
/** A context's layers, oldest first, from the oldest that is still in doubt. Different actions may touch one atom. */
const stacks = /* @__PURE__ */ new WeakMap<Ctx, Layer[]>();

export function isAbout({ subject }: Amendment, other: unknown): boolean {
  return subject === undefined || isEqual(subject, other);
}

export function amend(value: unknown, { before, after }: Amendment): unknown {
  return Reversals.Guess.overlay(before, after, value);
}

/** The guess of one call. All but the constructor need an open transaction. */
export class Layer {
  private readonly guess: Guess;
  private readonly layers: Layer[];
  private amendments = new Map<Task, Amendment>();
  private accepted = false;

  constructor(
    private readonly ctx: Ctx,
    private readonly update: () => void,
    name: string,
  ) {
    this.guess = new Reversals.Guess(ctx, name);
    this.layers = stacks.get(ctx) ?? [];
    stacks.set(ctx, this.layers);
  }

  /** Puts an answer in a task's `data`, under the guesses that are still in doubt. */
  static show(task: Task, { ctx, subject }: Call, value: unknown): void {
    const calls = task.in(ctx);
    ctx.set(task.data, () => value);
    if (calls.subject !== undefined && !isEqual(calls.subject, subject))
      Reversals.Guess.supersede(ctx, task.data);
    calls.subject = subject;
    for (const layer of stacks.get(ctx) ?? []) layer.cover(task, subject);
  }

  apply(): void {
    this.make();
    this.layers.push(this);
    onRollback(() => this.layers.splice(this.layers.indexOf(this), 1));
  }

  /** The answers that are on their way, or kept, are from before the server knew of this. */
  accept(): void {
    this.accepted = true;
    this.amendAnswers();
    this.prune();
  }

  private amendAnswers(): void {
    for (const [task, amendment] of this.amendments) {
      for (const call of task.in(this.ctx).running)
        if (isAbout(amendment, call.subject)) call.missed.push(amendment);
      task.amendCache?.(this.ctx, amendment);
    }
  }

  /** Takes the guess out from under the later ones, which were worked out on top of it and so are made again. */
  refuse(): void {
    const { layers, guess, ctx } = this;
    const at = layers.indexOf(this);
    const gone = [guess];
    const lifted = layers
      .slice(at + 1)
      .filter((layer) => layer.guess.needsRemaking(gone) && gone.push(layer.guess))
      .reverse()
      .filter((layer) => [...layer.amendments.values()].every(({ state }) => state === 'shown'))
      .filter((layer) => layer.guess.lift());
    layers.splice(at, 1);
    for (const [{ data }, { state }] of this.amendments)
      if (state === 'contained') guess.rebase(data, ctx.get(data));
    guess.refuse();
    for (const layer of lifted.reverse()) {
      try {
        layer.make();
      } catch (error) {
        activityOf(ctx.network).report(error);
      }
    }
    this.prune();
  }

  private prune(): void {
    while (this.layers[0]?.accepted) this.layers.shift()!.guess.release();
  }

  private make(): void {
    const { guess, ctx, amendments: old } = this;
    this.amendments = new Map();
    guess.make(this.update);
    for (const atom of guess.atoms) {
      const task = dataOwners.get(atom);
      const [before, after] = guess.changeTo(atom)!;
      const subject = task && (old.get(task) ?? task.in(ctx).last)?.subject;
      if (task) this.amendments.set(task, { subject, before, after, state: 'shown' });
    }
    if (this.accepted) this.amendAnswers();
  }

  private cover(task: Task, subject: unknown): void {
    const { guess, ctx } = this;
    const amendment = this.amendments.get(task);
    if (!amendment || this.accepted || guess.isUndone) return;
    const answer = ctx.get(task.data);
    if (!isAbout(amendment, subject)) {
      amendment.state = 'away';
      return guess.rebase(task.data, answer);
    }
    let value = amend(answer, amendment);
    amendment.state = isEqual(value, answer) ? 'contained' : 'shown';
    if (amendment.state === 'contained') return;
    try {
      // Only this atom lies under the new answer, so the update's other writes are taken back.
      value = Transactions.rehearse(() => (this.update(), ctx.get(task.data)));
    } catch (error) {
      activityOf(ctx.network).report(error);
    }
    guess.rebase(task.data, value);
    this.amendments.set(task, { ...amendment, before: answer, after: value });
  }
}
