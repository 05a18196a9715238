/** What a state of an actor starts when it is entered. */
import type { Agent } from '@annette/core';
import type { StateHooks } from '../machine/chart.ts';
import type { Run } from '../machine/run.ts';
import { complete, completeMerged, completeOverdue } from './completion.ts';
import { schedule } from './delayed.ts';
import { actors } from './directory.ts';
import { record } from './history.ts';
import { startInvocation, startMissingChildren } from './invoke.ts';
import type { ActorLogic } from './logic.ts';
import { notesOf } from './parts.ts';
import { evaluate } from './references.ts';
import type { ConfigNode } from './tree.ts';

export type Perform = (machine: Agent, event: unknown) => void;

/** A state's value lists the `key` of each that it has started, which tells a new one from one that is over. */
export type Activity = Delay | Invoke;

export interface Delay {
  readonly key: string;
  readonly type: string;
  readonly delay: number | string;
}

export interface Invoke {
  readonly key: string;
  readonly id: string;
  readonly src: string | ActorLogic;
  readonly input: unknown;
}

function start(activity: Activity, state: Agent, run: Run): void {
  const actor = actors.get(run.machine)!;
  const args = actor.args(run.event);
  if ('src' in activity) startInvocation(actor, run, state, activity, evaluate(activity.input, args));
  else schedule(args, state, { event: { type: activity.type }, id: activity.type }, activity.delay);
}

function startAdded(activities: readonly Activity[], state: Agent, run: Run): boolean {
  const notes = notesOf(state);
  const added = activities.filter(({ key }) => !notes.includes(key));
  if (!added.length || actors.get(run.machine)!.isDone()) return false;
  state.value = [...notes, ...added.map(({ key }) => key)];
  for (const activity of added) start(activity, state, run);
  return true;
}

export function hooksFor(
  node: ConfigNode,
  activities: readonly Activity[],
  onInitial: Perform | undefined,
): StateHooks {
  const hooks: StateHooks = {};
  const isFinal = node.type === 'final';
  if (activities.length || onInitial || isFinal) {
    hooks.entered = (state, run, isDefault) => {
      for (const activity of activities) start(activity, state, run);
      if (isDefault) onInitial?.(run.machine, run.event);
      if (isFinal) complete(state, node, run);
    };
  }
  if (activities.length) {
    hooks.resume = (state, run) => {
      const hasStarted = startMissingChildren(actors.get(run.machine)!, run, state);
      return startAdded(activities, state, run) || hasStarted;
    };
  }
  if (node.isParallel) hooks.merged = (state, run) => completeMerged(state, node, run);
  else if (node.children.some(({ type }) => type === 'final'))
    hooks.merged = (state, run) => completeOverdue(state, node, run);
  if (node.byKey.size > node.children.length) hooks.leaving = (state, run) => record(state, node, run);
  return hooks;
}
