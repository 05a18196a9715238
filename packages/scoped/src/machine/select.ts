/** Works out which transitions an event takes, and which states each leaves. It writes nothing. */
import type { Agent } from '@annette/core';
import type { StateNode, Transition } from './chart.ts';
import type { Configuration } from './configuration.ts';

/** A transition, and the active state that takes it. */
export type Choice = readonly [Transition, Agent];

export interface Move {
  readonly transition: Transition;
  readonly source: Agent;
  /** The state, or the machine, inside which everything happens. */
  readonly domain: Agent;
  /** The domain's place in the chart, unless it is the machine. */
  readonly around: StateNode | undefined;
  /** The outermost states that it leaves. */
  readonly exits: readonly Agent[];
}

export function firstEnabled(
  transitions: readonly Transition[] | undefined,
  state: Agent,
  event: unknown,
  machine: Agent,
): Transition | undefined {
  if (!transitions) return undefined;
  for (const transition of transitions) {
    const { guard } = transition;
    if (!guard || guard(state, event, machine)) return transition;
  }
  return undefined;
}

class Search {
  readonly choices: Choice[] = [];

  constructor(
    private readonly active: Configuration,
    private readonly machine: Agent,
    private readonly type: string | undefined,
    private readonly event: unknown,
  ) {}

  /** A state is asked only if none inside it has a transition. */
  inwards(state: Agent, node: StateNode): void {
    const { active, choices, type } = this;
    const found = choices.length;
    if (node.children.length) {
      for (const child of active.inside(state, node)) this.inwards(child, active.nodeOf(child)!);
      if (choices.length > found) return;
    }
    const candidates = type === undefined ? node.always : node.transitionsFor(type);
    const transition = firstEnabled(candidates, state, this.event, this.machine);
    if (transition) choices.push([transition, state]);
  }

  /** Each innermost state looks outwards by itself, so one region cannot hide its parent's from another. */
  outwards(path: readonly Agent[]): void {
    const { active, choices } = this;
    const inside = active.inside(path[0]!);
    if (inside.length) return inside.forEach((child) => this.outwards([child, ...path]));
    for (const state of path) {
      const transition = firstEnabled(active.nodeOf(state)!.always, state, this.event, this.machine);
      if (!transition) continue;
      if (!choices.some(([chosen]) => chosen === transition)) choices.push([transition, state]);
      return;
    }
  }
}

/** The transitions that an event enables, or with no `type` the eventless ones. The innermost states go first. */
export function select(
  active: Configuration,
  machine: Agent,
  type: string | undefined,
  event: unknown,
): Choice[] {
  const top = active.top(machine);
  const node = top && active.nodeOf(top);
  if (!node || node.options.final) return [];
  const search = new Search(active, machine, type, event);
  if (type === undefined && active.chart.options.isStandard) search.outwards([top]);
  else search.inwards(top, node);
  const { anywhere } = active.chart;
  if (anywhere && type !== undefined && !search.choices.length) {
    const transition = firstEnabled(anywhere.transitionsFor(type), top, event, machine);
    if (transition) return [[{ ...transition, source: node }, top]];
  }
  return search.choices;
}

/** Puts the states that a history state stands for in its place. */
export function resolve(targets: readonly StateNode[], machine: Agent): readonly StateNode[] {
  return targets.some(isHistory) ? recall(targets, machine) : targets;
}

function isHistory(node: StateNode): boolean {
  return node.isHistory;
}

function recall(targets: readonly StateNode[], machine: Agent): StateNode[] {
  return targets.flatMap((node) => (node.hooks.recall ? recall(node.hooks.recall(machine), machine) : node));
}

function encloses(node: StateNode, targets: readonly StateNode[], orIs = false): boolean {
  for (const target of targets) if (!node.contains(orIs ? target : target.parent)) return false;
  return true;
}

/** The builder's default keeps the regions that a transition neither comes from nor goes to. */
function regionsLeft(
  active: Configuration,
  wired: Agent[],
  left: Agent | undefined,
  targets: readonly StateNode[],
): Agent[] {
  return wired.filter(
    (region) =>
      region.name === left?.name || targets.some((target) => active.nodeOf(region)?.contains(target)),
  );
}

function plan(active: Configuration, machine: Agent, transition: Transition, source: Agent): Move {
  if (!transition.targets.length) return { transition, source, domain: source, around: undefined, exits: [] };
  const { isStandard } = active.chart.options;
  const { reenter } = transition;
  const targets = resolve(transition.targets, machine);
  let node = transition.source;
  let domain = source;
  let left: Agent | undefined;
  for (let stays = !reenter && encloses(node, targets, isStandard); !stays;) {
    domain = active.holder((left = domain))!;
    if (domain === machine) return { transition, source, domain, around: undefined, exits: [left] };
    node = active.nodeOf(domain)!;
    // A root is left only on request.
    stays = encloses(node, targets) || (node.isRoot && !reenter);
  }
  const wired = active.wired(domain, node);
  const exits = isStandard || node.initial ? wired : regionsLeft(active, wired, left, targets);
  return { transition, source, domain, around: node, exits };
}

function overlap(active: Configuration, a: Move, b: Move): boolean {
  for (const one of a.exits) {
    for (const other of b.exits) {
      const [x, y] = [active.nodeOf(one), active.nodeOf(other)];
      if (one === other || x?.contains(y) || y?.contains(x)) return true;
    }
  }
  return false;
}

function admit(active: Configuration, moves: Move[], move: Move): Move[] {
  const rivals = moves.filter((other) => overlap(active, move, other));
  const { parent } = move.transition.source;
  if (!rivals.every(({ transition }) => transition.source.contains(parent))) return moves;
  return [...moves.filter((other) => !rivals.includes(other)), move];
}

/** Of two transitions that would leave the same state, the one from further in wins, and else the earlier. */
export function planAll(active: Configuration, machine: Agent, choices: readonly Choice[]): Move[] {
  if (choices.length === 1) return [plan(active, machine, choices[0]![0], choices[0]![1])];
  let moves: Move[] = [];
  for (const choice of choices) {
    const move = plan(active, machine, choice[0], choice[1]);
    let clashes = false;
    for (const other of moves) clashes ||= overlap(active, move, other);
    if (clashes) moves = admit(active, moves, move);
    else moves.push(move);
  }
  return moves;
}
