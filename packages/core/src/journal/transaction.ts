/**
 * Transactions. There is one stack for the process, because a rule may write to signals, atoms and other
 * networks, and all of it must roll back together. `transact` is the only way in.
 */
import { batched, runWithOwner, setRecorder, waking } from '../signals/graph.ts';
import type { Failure, Source } from '../signals/node.ts';
import { outsider } from '../signals/outsider.ts';
import { untrack } from '../signals/owner.ts';
import { rewinder } from '../signals/rewind.ts';
import { needRoom } from '../signals/stack.ts';
import { deliver, reacting } from './delivery.ts';
import type { Edit, Entry, Journal } from './journal.ts';
import type { ChangeInfo, ChangeRef, Origin } from './types.ts';

/** An open transaction, and how long each list was when it began. */
interface Frame {
  readonly fn: () => unknown;
  readonly parent: Frame | undefined;
  readonly change: ChangeInfo;
  readonly steps: number;
  readonly entries: number;
  readonly tasks: number;
  readonly checks: number;
  /** What a reader of the commit threw. */
  failure: Failure | undefined;
}

/** Something that can say, at the end of a transaction, that it is not as it should be. */
export interface Checked {
  /** Throws if so. */
  check(): void;
}

/** The innermost open transaction. Unset during a rollback, so that undoing logs nothing. */
export let frame: Frame | undefined;
/** What the open transactions have journalled. */
export const entries: Entry[] = [];
const steps: Edit[] = [];
const tasks: (() => void)[] = [];
const checks: Checked[] = [];
/** A transaction that failed and is still to be taken back, as it may be when the stack has run out. */
let failed: Frame | undefined;
let changes = 0;
/** The changes that an effect made because their cause woke it. */
export const reactions = /* @__PURE__ */ new WeakSet<ChangeInfo>();
/** The local changes that no user asked for, such as a timer's. They are checked like any other, and are no step. */
export const unprompted = /* @__PURE__ */ new WeakSet<ChangeInfo>();
let begun = 0;
let lag: (() => void) | undefined;

/** `fn` journals what has been written behind our back. It is called before and at the end of each transaction. */
export function setLag(fn: (() => void) | undefined): void {
  lag = fn;
}

export function catchUp(): void {
  lag?.();
}

/** Inside a transaction, a number that grows with each write, even one that changes nothing. */
export function progress(): number {
  return begun + steps.length;
}

function remember(node: Source): void {
  recover();
  const step = frame && rewinder(node);
  if (step) steps.push(step);
}

export function log(step: Edit): void {
  if (frame) steps.push(step);
}

export function record(
  journal: Journal,
  edit: Entry['edit'],
  targets: Entry['targets'],
  patches?: Entry['patches'],
  event?: Entry['event'],
): void {
  if (!frame) return;
  entries.push({ journal, change: frame.change, edit, targets, patches, event });
  const subject = journal.guard?.(entries.at(-1)!);
  if (subject) checks.push(subject);
}

/** Calls `undo` if the open transaction rolls back. */
export function onRollback(undo: () => void): void {
  log({ undo });
}

/** Calls `task` after the outermost transaction commits, never if it rolls back, and at once if none is open. */
export function afterCommit(task: () => void): void {
  if (frame) tasks.push(task);
  else task();
}

/** Books a check for the end of the outermost transaction. Only local changes are checked. */
export function beforeCommit(subject: Checked): void {
  if (frame?.change.origin === 'local') checks.push(subject);
}

/** Runs the checks that the innermost transaction has booked, now. */
export function verify(): void {
  const from = frame!.checks;
  if (checks.length > from) untrack(() => new Set(checks.splice(from)).forEach((subject) => subject.check()));
}

/** The change being made, or else the one being reacted to. Pass it as a `cause` after an `await`. */
export function currentChange(): ChangeInfo | undefined {
  return (
    frame?.change ?? reacting.to ?? (waking.isUnderWay ? (waking.cause as ChangeInfo | undefined) : undefined)
  );
}

function rollBack(own: Frame): void {
  const outer = frame;
  frame = failed = undefined;
  let done = false;
  try {
    for (; steps.length > own.steps; steps.pop()) {
      try {
        steps[steps.length - 1]!.undo();
      } catch {
        // With no stack left, the step is tried again later. Otherwise the writer gets the error that caused the
        // rollback, and the other steps must still be taken.
        needRoom();
      }
    }
    entries.length = own.entries;
    tasks.length = own.tasks;
    checks.length = own.checks;
    done = true;
  } finally {
    frame = outer;
    if (!done) failed = own;
  }
}

/** Finishes a rollback that ran out of stack. Every write calls it first, or the rollback would take that back too. */
export function recover(): void {
  if (failed) batched(rollBack, failed);
}

function attempt(own: Frame): unknown {
  const { fn, parent } = own;
  let result: unknown;
  setRecorder(remember);
  frame = own;
  try {
    result = outsider ? outsider.hide(fn) : fn();
    recover();
    lag?.();
    if (!parent) verify();
  } catch (error) {
    rollBack((failed = own));
    throw error;
  } finally {
    frame = parent;
    if (!parent && !failed) setRecorder(undefined);
  }
  if (parent) return result;
  // An answer may change only signals, such as a request's status, and what effects then write is still its doing.
  const isAnswer = own.change.origin === 'remote' && steps.length > 0 && !waking.cause;
  while (steps.length) steps.pop();
  if (entries.length || tasks.length || isAnswer) {
    // A transaction may be only the wrapper of one with another origin, which is then what effects react to.
    const made = entries.some(({ change }) => change === own.change)
      ? own.change
      : (entries[0]?.change ?? own.change);
    own.failure = runWithOwner(undefined, () => deliver(own.change, entries.splice(0), tasks.splice(0)));
    reacting.to = made;
    reacting.inEffect = true;
    // An outer batch runs the effects after this transaction has returned.
    if (!waking.isUnderWay) waking.cause = made;
  }
  return result;
}

/** Calls `fn` atomically. If a listener or an effect throws, the change stands, and the first error is thrown last. */
export function transact<T>(fn: () => T, name: string, origin?: Origin, cause?: ChangeRef): T {
  recover();
  lag?.();
  begun++;
  let change = frame?.change;
  if (!change || (origin && origin !== change.origin)) {
    const isReaction = !cause && !frame && (reacting.to ? reacting.inEffect : !!currentChange());
    cause ??= currentChange();
    // A copy of the cause, or each change would keep its whole ancestry alive.
    cause &&= { id: cause.id, name: cause.name, origin: cause.origin };
    change = { id: ++changes, name, origin: origin ?? 'local', cause };
    if (isReaction) reactions.add(change);
  }
  const own: Frame = {
    fn,
    parent: frame,
    change,
    steps: steps.length,
    entries: entries.length,
    tasks: tasks.length,
    checks: checks.length,
    failure: undefined,
  };
  const { to, inEffect } = reacting;
  try {
    const result = batched(attempt, own) as T;
    if (own.failure) throw own.failure.error;
    return result;
  } catch (error) {
    throw own.failure ? own.failure.error : error;
  } finally {
    reacting.to = to;
    reacting.inEffect = inEffect;
  }
}
