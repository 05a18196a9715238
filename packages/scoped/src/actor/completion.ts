/** What entering a final state brings about. */
import type { Agent } from '@annette/core';
import { clone } from '@annette/core/internal';
import type { Configuration } from '../machine/configuration.ts';
import { digest } from '../machine/ids.ts';
import { whenIdle } from '../machine/interpreter.ts';
import { alwaysLeaves } from '../machine/mend.ts';
import type { Run } from '../machine/run.ts';
import type { AnyMachineEvent } from './config.ts';
import { actors } from './directory.ts';
import { finishInvocation } from './invoke.ts';
import { addPart, firstOf, HISTORY, notesOf, OUTPUT, type Part, partsOf } from './parts.ts';
import { evaluate } from './references.ts';
import type { ConfigNode } from './tree.ts';

function doneEvent({ id }: ConfigNode, output?: unknown): AnyMachineEvent {
  return { type: `xstate.done.state.${id}`, output };
}

/** The state forgets that it started these, so they start again if undo takes the machine back from its end. */
function cutShort(holder: Agent, { active, machine }: Run): void {
  const parts = active.parts(holder).filter(({ name }) => name !== HISTORY);
  const ids = parts.map(({ value }) => (value as { id?: string } | undefined)?.id);
  const activities = actors.get(machine)!.logic.definition.activities.get(holder.name) ?? [];
  const keys = activities
    .filter((each) => ids.includes('src' in each ? each.id : each.type))
    .map(({ key }) => key);
  if (keys.length) holder.value = notesOf(holder).filter((note) => !keys.includes(note));
  for (const part of parts) active.discard(part);
}

/** Runs the exit actions and ends what is pending. The states stay, to show where the machine ended. */
function finish(run: Run, last: AnyMachineEvent): void {
  const { active, machine } = run;
  const actor = actors.get(machine)!;
  const output = clone(evaluate(actor.logic.definition.config.output, actor.args(last)));
  const states = active.all(machine).reverse();
  for (const state of states) active.nodeOf(state)!.options.exit?.(state, machine, run.event);
  for (const holder of [...states, machine]) cutShort(holder, run);
  const of = completionNote(active.top(machine)!, active);
  addPart(run, machine, OUTPUT, output === undefined ? { of } : { output, of });
  run.halt();
  const [parent, part] = [actor.parent, actor.invocation()];
  if (parent && part) whenIdle(() => finishInvocation(parent, part, { output }));
}

/** Says which final states complete this one. */
function completionNote(state: Agent, active: Configuration): string {
  const leaves = (each: Agent): string[] =>
    active.isFinal(each) ? [each._agentId] : active.inside(each).flatMap(leaves);
  return `done ${digest(leaves(state).join())}`;
}

/** The output that goes with the final states that a finished machine is in. */
export function resultOf(machine: Agent, active: Configuration): Part<typeof OUTPUT> | undefined {
  const all = partsOf(active.network, machine, OUTPUT);
  const note = completionNote(active.top(machine)!, active);
  return firstOf(all.filter(({ value }) => value.of === note)) ?? firstOf(all);
}

/** Completes the parallel states from `node` outwards, for as long as all their regions are. */
function completeOutwards(state: Agent, node: ConfigNode | undefined, run: Run, last: AnyMachineEvent): void {
  for (; node; node = node.parent, state = run.active.holder(state)!) {
    if (!node.isParallel || !run.active.isComplete(state)) return;
    state.value = [
      ...notesOf(state).filter((note) => !note.startsWith('done ')),
      completionNote(state, run.active),
    ];
    last = doneEvent(node);
    run.raise(last.type, last);
  }
  finish(run, last);
}

export function complete(state: Agent, node: ConfigNode, run: Run): void {
  const { active, machine } = run;
  const [parent, holder] = [node.parent!, active.holder(state)!];
  const output = evaluate(node.config.output, actors.get(machine)!.args(run.event));
  if (parent.isParallel) return completeOutwards(holder, parent, run, doneEvent(node, output));
  const event = doneEvent(parent, output);
  run.raise(event.type, event);
  completeOutwards(active.holder(holder)!, parent.parent, run, doneEvent(node, output));
}

/** Replicas may each finish one region, so that the state is complete and none of them saw it happen. */
export function completeMerged(state: Agent, node: ConfigNode, run: Run): boolean {
  if (!run.active.isComplete(state) || notesOf(state).includes(completionNote(state, run.active)))
    return false;
  completeOutwards(state, node, run, doneEvent(node));
  return true;
}

/** The chart may have made the active state final, or gained an `onDone`, since the machine was saved. */
export function completeOverdue(state: Agent, node: ConfigNode, run: Run): boolean {
  const { active, machine } = run;
  if (!active.isComplete(state)) return false;
  const last = active.inside(state)[0]!;
  const final = active.nodeOf(last) as ConfigNode;
  const { type } = doneEvent(node);
  const transitions = node.on.get(type) ?? [];
  // Nothing notes that the event was raised, but one that is sure to leave the state cannot have been.
  const isDue = node.isRoot
    ? !partsOf(active.network, machine, OUTPUT).length
    : !actors.get(machine)!.isDone() &&
      !final.transitionsFor(type)?.length &&
      transitions.some(({ guard }) => !guard) &&
      transitions.every((each) => alwaysLeaves({ ...each, guard: undefined }));
  if (isDue) complete(last, final, run);
  return isDue;
}
