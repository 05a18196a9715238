/** Brings a machine that came from storage or a replica into line with today's chart. Nothing saved is lost. */
import { type Agent, AnnetteError, snapshot } from '@annette/core';
import { StandIns, Wiring } from '@annette/core/internal';
import { CHILDREN, type Occasion, type StateNode, type Transition } from './chart.ts';
import type { Configuration } from './configuration.ts';
import { idsFrom, reserveIds } from './ids.ts';
import type { Run } from './run.ts';
import { resolve, select } from './select.ts';

/** A state that the chart no longer has in that place. */
export interface Stray {
  readonly state: Agent;
  /** Whether the machine has no other state there, as it has when a whole region was dropped. */
  readonly isStuck: boolean;
}

export function straysOf(active: Configuration, machine: Agent): Stray[] {
  return active.all(machine).flatMap((state): Stray[] => {
    const node = active.nodeOf(state);
    if (!node) return [{ state, isStuck: true }];
    const isStuck = !!node.initial && !active.inside(state, node).length;
    return active
      .wired(state, node)
      .filter((child) => active.nodeOf(child)?.parent !== node)
      .map((child) => ({ state: child, isStuck }));
  });
}

export function strayError(machine: Agent, { state, isStuck }: Stray): AnnetteError {
  const advice = isStuck ? 'Put the state back, or restart the machine.' : 'It will leave with its parent.';
  return new AnnetteError(
    'unknown-state',
    `${machine.name} is in the state ${state.name}, which its chart no longer has there. ${advice}`,
  );
}

/** Gives a state the port for inner states or timers that it did not need when it was entered. */
export function withPort(run: Run, state: Agent, port: string): Agent {
  if (Object.hasOwn(state.ports, port)) return state;
  const { active } = run;
  const successor = active.chart.make(
    active.nodeOf(state)!,
    snapshot(state.peek()),
    run.nextId(state.name, state),
  );
  StandIns.replaceAgent(state, successor);
  return successor;
}

function unwire({ network, chart }: Configuration, state: Agent): void {
  const port = (state as Agent<string, unknown, string>).ports[chart.options.statePort]!;
  for (const wire of network.findConnections({ port })) Wiring.removeConnection(network, wire);
}

export function alwaysLeaves({ source, guard, targets }: Transition): boolean {
  return !guard && targets.some((target) => !source.contains(target));
}

/** Whether an eventless transition would enter a state. */
function isUnsettled({ active, machine }: Run): boolean {
  const top = active.top(machine)!;
  if (!active.chart.hasAlways || (active.nodeOf(top)?.isRoot && active.isComplete(top))) return false;
  const nodes = active.all(machine).map((state) => active.nodeOf(state));
  return select(active, machine, undefined, undefined).some(([{ targets }]) =>
    resolve(targets, machine).some((target) => !nodes.includes(target)),
  );
}

/** Returns whether the machine has more to do, as when it has entered a state. */
export function mend(run: Run, occasion: Occasion): boolean {
  const { active, machine } = run;
  // A state that was wired by hand has no inner states, and only a restore gives reason to doubt that.
  const isRestored = occasion !== 'event';
  let changed = false;

  function enterMissing(state: Agent, node: StateNode): Agent {
    const inside = active.inside(state, node);
    if (inside.length >= (node.initial ? 1 : node.children.length)) return state;
    if (!isRestored && !Object.hasOwn(state.ports, CHILDREN)) return state;
    const others = active.wired(state, node).filter((child) => active.nodeOf(child)?.parent !== node);
    // The chart has put a new state between this one and its child.
    const kept = others.find((child) => {
      const below = active.nodeOf(child);
      return node.contains(below) && !inside.some((region) => active.nodeOf(region)!.contains(below));
    });
    if (node.initial && others.length && !kept) return state;
    changed = true;
    state = withPort(run, state, CHILDREN);
    if (kept) unwire(active, kept);
    const { ids } = run;
    // The state that belongs here may still be on its way.
    if (occasion === 'remote' && !kept) run.ids = reserveIds(`${state._agentId}/mend`);
    run.fill(state, node, kept && { targets: [active.nodeOf(kept)!], kept });
    run.ids = ids;
    return state;
  }

  function completeMerged(state: Agent, node: StateNode): boolean {
    if (node.hooks.merged) return node.hooks.merged(state, run);
    if (!node.isParallel) return false;
    // A built chart keeps no note of completions, but one that always leaves the state cannot have been taken.
    const isDue = occasion === 'remote' && node.done.some(alwaysLeaves) && active.isComplete(state);
    if (isDue) run.complete(state);
    return isDue;
  }

  function visit(state: Agent): void {
    const node = active.nodeOf(state);
    if (!node || run.isHalted) return;
    run.ids = idsFrom(`${state._agentId}/mend`);
    state = enterMissing(state, node);
    const inside = active.inside(state, node);
    if (!run.isHalted && node.hooks.resume?.(state, run, occasion)) changed = true;
    inside.forEach(visit);
    if (!run.isHalted && completeMerged(state, node)) changed = true;
  }

  const top = active.top(machine) ?? active.spares.promote(machine);
  if (!top) return false;
  const node = active.nodeOf(top);
  if (node?.parent && isRestored) {
    changed = true;
    run.ids = idsFrom(`${top._agentId}/wrap`);
    unwire(active, top);
    run.begin({ targets: [node], kept: top });
  }
  visit(active.top(machine)!);
  const mayMove = occasion === 'remote' || (isRestored && active.chart.options.isStandard);
  return changed || (mayMove && isUnsettled(run));
}

/**
 * Storage takes a first state that it has never heard of for a new default, and keeps it beside the saved ones.
 * `ids` are those of the states that starting the machine made in this launch.
 */
export function dropUnusedStart(active: Configuration, ids: readonly string[]): void {
  for (const id of ids) {
    const state = active.network.getAgent(id);
    if (!state) continue;
    const holder = active.holder(state);
    const isRival = (other: Agent): boolean =>
      other !== state && (other.name === state.name || !!active.nodeOf(holder!)?.initial);
    if (!holder || active.wired(holder).some(isRival)) active.discard(state);
  }
}
