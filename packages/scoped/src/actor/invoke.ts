/** What an invocation is to its machine: how it is entered, sent to and concluded. job.ts has the work. */
import type { Agent, ChangeRef } from '@annette/core';
import { afterCommit, clone, fail, transact, Transactions, Wiring } from '@annette/core/internal';
import { CHILDREN } from '../machine/chart.ts';
import { whenIdle } from '../machine/interpreter.ts';
import type { Result } from '../machine/invocation.ts';
import type { Run } from '../machine/run.ts';
import { select } from '../machine/select.ts';
import type { Invoke } from './activities.ts';
import type { MachineActor } from './actor.ts';
import type { AnyMachineEvent } from './config.ts';
import { makeMachine } from './context.ts';
import { actors } from './directory.ts';
import type { MachineLogic } from './machine.ts';
import { addPart, childOf, INVOCATION, type Invoked, partsOf, UP } from './parts.ts';

export function startInvocation(
  actor: MachineActor,
  run: Run,
  state: Agent,
  invoke: Invoke,
  input: unknown,
): void {
  const { supervisor } = actor;
  const { id } = invoke;
  const key = `${state.name} ${id}`;
  const logic = actor.logic.sourceOf(invoke);
  if (logic.kind !== 'machine') {
    const value = { id, ...supervisor.runner.claim(), inbox: [] };
    addPart(run, state, INVOCATION, input === undefined ? value : { ...value, input }, key);
    return;
  }
  startChild(actor, run, addPart(run, state, INVOCATION, { id }, key), logic as MachineLogic, input, key);
}

/** The chart may now invoke a machine where it had other work. Returns whether there was any such. */
export function startMissingChildren(actor: MachineActor, run: Run, state: Agent): boolean {
  const { network } = actor;
  const vacant = partsOf(network, state, INVOCATION).filter(
    (part) => actor.logicOf(part)?.kind === 'machine' && !childOf(network, part),
  );
  for (const part of vacant) {
    const { id, input } = part.value;
    startChild(actor, run, part, actor.logicOf(part) as MachineLogic, input, `${state.name} ${id}`);
  }
  return vacant.length > 0;
}

function startChild(
  actor: MachineActor,
  run: Run,
  part: Invoked,
  logic: MachineLogic,
  input: unknown,
  key: string,
): void {
  const machineId = run.nextId(logic.id, part, key);
  // The rest of the transition may write to the context that it came from.
  const given = clone(input);
  const start = (): void => {
    const machine = makeMachine(logic, given, () => actors.get(machine)!, machineId);
    Wiring.connectByName(actor.network, part, CHILDREN, machine, UP);
    actor.childAt(part)!.begin(given);
  };
  whenIdle(() => actor.holds(part) && !childOf(actor.network, part) && supervise(actor, part, start));
}

export function findInvocation(actor: MachineActor, id: string): Invoked | undefined {
  return actor.parts(INVOCATION).find(({ value }) => value.id === id);
}

export function sendToInvocation(actor: MachineActor, id: string, event: AnyMachineEvent): void {
  const { agent, network, supervisor, interpreter } = actor;
  const found = findInvocation(actor, id);
  const deliver = (): void => {
    const part = found ?? findInvocation(actor, id);
    if (!part && actor.declares(id)) return;
    if (!part)
      fail('unknown-actor', `${agent.name} sends ${event.type} to "${id}", which no active state invokes.`);
    if (!interpreter.active.has(part)) return;
    const child = actor.childAt(part);
    const local = supervisor.invocations.get(part);
    if (child) child.receive(event);
    else if (local?.isRunning && !part.value.inbox?.length) afterCommit(() => local.deliver(event));
    else part.value.inbox?.push(clone(event));
  };
  // What has started already hears at once, as the transition may be about to end it.
  const hasStarted = found && (childOf(network, found) || found.value.inbox);
  if (hasStarted && !actor.childAt(found)?.isMoving()) deliver();
  else whenIdle(deliver);
}

function eventFor({ value: { id } }: Invoked, result: Result): AnyMachineEvent {
  return { type: `xstate.${'error' in result ? 'error' : 'done'}.actor.${id}`, ...result, actorId: id };
}

function catches(actor: MachineActor, part: Invoked, error: unknown): boolean {
  const event = eventFor(part, { error });
  return select(actor.interpreter.active, actor.agent, event.type, event).length > 0;
}

/** Removes the invocation, and gives the machine its result. */
export function finishInvocation(
  actor: MachineActor,
  part: Invoked,
  result: Result,
  cause?: ChangeRef,
): void {
  if (!actor.holds(part)) return;
  const event = eventFor(part, result);
  const handle = (run: Run): void => {
    run.active.discard(part);
    run.handle(event.type, event);
  };
  actor.interpreter.runFor(part, actor.agent, event.type, handle, cause);
}

/** What a child throws takes the invoking state's `onError`, and fails the whole change only if there is none. */
export function supervise(parent: MachineActor, part: Invoked, work: () => void): void {
  try {
    transact(work, parent.agent.name);
  } catch (error) {
    if (!catches(parent, part, error)) throw error;
    whenIdle(() => finishInvocation(parent, part, { error }));
  }
}

/** Ends an invocation with a result that came from outside any change. */
export function conclude(actor: MachineActor, part: Invoked, result: Result, cause?: ChangeRef): void {
  try {
    if ('error' in result && !catches(actor, part, result.error)) throw result.error;
    finishInvocation(actor, part, result, cause);
  } catch (error) {
    const { active } = actor.interpreter;
    if (!active.has(part)) return reportOrThrow(actor, error);
    // Undoing this alone would run the work again, to fail again.
    Transactions.outsideUndo(() => active.discard(part), `${actor.agent.name}.invoke`);
    escalate(actor, error);
  }
}

/** Goes straight to the application, as what an observer throws after a commit must: no machine has failed. */
export function reportOrThrow({ supervisor }: MachineActor, error: unknown): void {
  if (!supervisor.report(error)) throw error;
}

/** Gives an error that no caller can catch to the nearest `onError` of a parent, or else to the application. */
export function escalate(actor: MachineActor, error: unknown): void {
  const { parent } = actor;
  const part = actor.invocation();
  if (parent && part && catches(parent, part, error)) conclude(parent, part, { error });
  else if (parent) escalate(parent, error);
  else reportOrThrow(actor, error);
}
