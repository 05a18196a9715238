/**
 * Transactions. There is one stack for the process, because a rule may write to signals, atoms and other
 * networks, and all of it must roll back together.
 */
import type { Agent } from '../net/agent.ts';
import { endBatch, setRecorder, type Source, startBatch } from '../signals/graph.ts';
import { outsider } from '../signals/outsider.ts';
import { untrack } from '../signals/owner.ts';
import { rewinder } from '../signals/rewind.ts';
import { restoreKeyOrder } from '../values/key-order.ts';
import { deliver, reactingTo } from './delivery.ts';
import type { Entry, Journal } from './journal.ts';
import type { ChangeInfo, ChangeRef, Origin } from './types.ts';

interface Step {
  undo(): void;
}

/** An open transaction, and how long each list was when it began. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly change: ChangeInfo;
  readonly steps: number;
  readonly entries: number;
  readonly tasks: number;
  readonly checks: number;
}

/** The innermost open transaction. Unset during a rollback, so that undoing logs nothing. */
export let frame: Frame | undefined;
/** What the open transactions have journalled. */
export const entries: Entry[] = [];
const steps: Step[] = [];
const tasks: (() => void)[] = [];
const checks: [Agent, (agent: Agent) => void][] = [];
let changes = 0;

function remember(node: Source): void {
  const step = rewinder(node);
  if (step) steps.push(step);
}

function resume(next: Frame | undefined): void {
  frame = next;
  setRecorder(next && remember);
}

export function log(step: Step): void {
  if (frame) steps.push(step);
}

export function record(
  journal: Journal,
  edit: Entry['edit'],
  targets: Entry['targets'],
  patches?: Entry['patches'],
  interaction?: Entry['interaction'],
): void {
  if (frame) entries.push({ journal, change: frame.change, edit, targets, patches, interaction });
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

/** Runs `check` at the end of the interaction or of the outermost transaction. Only local changes are checked. */
export function beforeCommit(agent: Agent, check: (agent: Agent) => void): void {
  if (frame?.change.origin === 'local') checks.push([agent, check]);
}

/** The change being made, or else the one being reacted to. Pass it as a `cause` after an `await`. */
export function currentChange(): ChangeInfo | undefined {
  return frame?.change ?? reactingTo;
}

export function begin(name: string, origin?: Origin, cause?: ChangeRef): Frame {
  const parent = frame;
  let change = parent?.change;
  if (!change || (origin && origin !== change.origin)) {
    cause ??= currentChange();
    // A copy of the cause, or each change would keep its whole ancestry alive.
    cause &&= { id: cause.id, name: cause.name, origin: cause.origin };
    change = { id: ++changes, name, origin: origin ?? 'local', cause };
  }
  startBatch();
  resume({
    parent,
    change,
    steps: steps.length,
    entries: entries.length,
    tasks: tasks.length,
    checks: checks.length,
  });
  return frame!;
}

export function verify(own: Frame): void {
  if (checks.length === own.checks) return;
  untrack(() => new Map(checks.splice(own.checks)).forEach((check, agent) => check(agent)));
}

export function commit(own: Frame): void {
  resume(own.parent);
  if (own.parent) return endBatch();
  while (steps.length) steps.pop();
  if (entries.length || tasks.length) deliver(own.change, entries.splice(0), tasks.splice(0));
  else endBatch();
}

export function rollback(own: Frame): void {
  resume(undefined);
  while (steps.length > own.steps) steps.pop()!.undo();
  restoreKeyOrder();
  entries.length = own.entries;
  tasks.length = own.tasks;
  checks.length = own.checks;
  resume(own.parent);
  endBatch();
}

/** Calls `fn` atomically. */
export function transact<T>(fn: () => T, name: string, origin?: Origin, cause?: ChangeRef): T {
  const own = begin(name, origin, cause);
  let result: T;
  try {
    result = outsider ? outsider.hide(fn) : fn();
    if (!own.parent) verify(own);
  } catch (error) {
    rollback(own);
    throw error;
  }
  commit(own);
  return result;
}

/** Calls `fn`, then takes back all that it did. No observer hears of it. */
export function rehearse<T>(fn: () => T): T {
  const own = begin('rehearse', 'history');
  try {
    return fn();
  } finally {
    rollback(own);
  }
}
