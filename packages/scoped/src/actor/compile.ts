/** Turns a chart given as an object into the chart that the interpreter runs. */
import type { Agent } from '@annette/core';
import { checkDelay } from '../machine/alarms.ts';
import { Chart, type Transition, wildcardPrefix } from '../machine/chart.ts';
import { type Activity, hooksFor, type Invoke, type Perform } from './activities.ts';
import { checkKeys, checkLogic, listOf, refuse } from './checks.ts';
import type { LooseSchema, MachineConfig, TransitionConfig } from './config.ts';
import { actors } from './directory.ts';
import { recallFor } from './history.ts';
import { LAYOUT } from './parts.ts';
import { bind, type Names } from './references.ts';
import { type ConfigNode, Tree } from './tree.ts';

export interface Definition {
  readonly id: string;
  readonly config: MachineConfig;
  readonly chart: Chart;
  readonly tree: Tree;
  /** Spares a chart with no final state the look for one on each event. */
  readonly hasFinal: boolean;
  readonly names: Names;
  readonly invokes: Invoke[];
  /** The delays and invocations of each state that has any, by the state's name. */
  readonly activities: Map<string, readonly Activity[]>;
}

function actionsOf(given: unknown, where: string, { names }: Definition): Perform | undefined {
  const actions = listOf(given).map((action) => bind('actions', action, where, names));
  if (!actions.length) return undefined;
  return (machine, event) => {
    const actor = actors.get(machine)!;
    for (const action of actions) action(actor.args(event));
  };
}

function transitionsOf(
  node: ConfigNode,
  trigger: string,
  given: unknown,
  definition: Definition,
): Transition[] {
  const where = `${node.where}, on ${trigger},`;
  return (Array.isArray(given) ? given : [given]).map((each: unknown): Transition => {
    const config = (
      each === undefined || typeof each === 'string' ? { target: each || undefined } : each
    ) as TransitionConfig<LooseSchema, never>;
    checkKeys(config, ['target', 'guard', 'actions', 'reenter', 'description', 'meta'], where);
    const guard =
      config.guard === undefined
        ? undefined
        : bind('guards', config.guard, `${where} has a guard that`, definition.names);
    const perform = actionsOf(config.actions, `${where} has an action that`, definition);
    return {
      source: node,
      targets: definition.tree.targets(node, config.target),
      reenter: !!config.reenter,
      trigger,
      guard:
        guard && ((_: Agent, event: unknown, machine: Agent) => !!guard(actors.get(machine)!.args(event))),
      action: perform && ((_: Agent, event: unknown, machine: Agent) => perform(machine, event)),
    };
  });
}

function compileState(node: ConfigNode, definition: Definition): void {
  const { config, where, id } = node;
  const listen = (type: string, given: unknown): void =>
    void node.on.set(type, [...transitionsOf(node, type, given, definition), ...(node.on.get(type) ?? [])]);

  for (const key of ['on', 'after'] as const) {
    if (config[key] !== undefined)
      checkKeys(config[key], Object.keys(config[key] ?? {}), `${where}'s "${key}"`);
  }
  for (const [type, given] of Object.entries(config.on ?? {})) {
    if (!type) refuse(where, 'has an event with no name. Use always.');
    const prefix = wildcardPrefix(type);
    if (prefix !== undefined) node.addWildcard(prefix, transitionsOf(node, type, given, definition));
    else if (type.includes('*')) refuse(where, `has the event "${type}". A wildcard is "*" or ends in ".*".`);
    else listen(type, given);
  }
  if (config.always) node.always.push(...transitionsOf(node, 'always', config.always, definition));
  if (node.always.length) definition.chart.hasAlways = true;
  if (config.onDone) listen(`xstate.done.state.${id}`, config.onDone);

  const activities: Activity[] = [];
  for (const [name, given] of Object.entries(config.after ?? {})) {
    const delay = Number.isNaN(+name) ? name : checkDelay(+name, where);
    if (typeof delay === 'string') definition.names.push(['delays', delay]);
    const type = `xstate.after.${name}.${id}`;
    activities.push({ key: `after ${name}`, type, delay });
    listen(type, given);
  }
  for (const [index, invoke] of listOf(config.invoke).entries()) {
    checkKeys(invoke, ['id', 'src', 'input', 'onDone', 'onError'], `${where} has an invoke that`);
    const { src, input, onDone, onError, id: name = `${index}.${id}` } = invoke;
    if (typeof src !== 'string') checkLogic(src, `${where} has an invoke whose src`);
    const activity: Invoke = { key: `invoke ${name}`, id: name, src, input };
    if (activities.some(({ key }) => key === activity.key))
      refuse(where, `invokes "${name}" twice. Give each its own id.`);
    activities.push(activity);
    definition.invokes.push(activity);
    if (onDone) listen(`xstate.done.actor.${name}`, onDone);
    if (onError) listen(`xstate.error.actor.${name}`, onError);
  }
  if (activities.length) definition.activities.set(node.name, activities);

  const initial = typeof config.initial === 'object' ? config.initial : undefined;
  if (initial) checkKeys(initial, ['target', 'actions', 'description', 'meta'], `${where}'s initial`);
  const entry = actionsOf(config.entry, `${where} has an entry action that`, definition);
  const exit = actionsOf(config.exit, `${where} has an exit action that`, definition);
  node.options = {
    final: node.type === 'final',
    value: activities.length ? () => activities.map(({ key }) => key) : undefined,
    entry: entry && ((_, machine, event) => entry(machine, event)),
    exit: exit && ((_, machine, event) => exit(machine, event)),
  };
  node.hooks = hooksFor(
    node,
    activities,
    actionsOf(initial?.actions, `${where} has an initial action that`, definition),
  );
}

export function compile(given: object): Definition {
  const config = given as MachineConfig;
  const id = config?.id ?? '(machine)';
  if (typeof id !== 'string' || !id) refuse('A machine', 'needs an id that is text, and not empty.');
  const chart = new Chart(LAYOUT);
  const tree = new Tree(chart, id, config as never);
  const hasFinal = [...tree.byId.values()].some(({ type }) => type === 'final');
  const definition: Definition = {
    id,
    config,
    chart,
    tree,
    hasFinal,
    names: [],
    invokes: [],
    activities: new Map(),
  };
  for (const node of tree.byId.values()) {
    if (node.type === 'history') node.hooks = { recall: recallFor(node, tree) };
    else compileState(node, definition);
  }
  return definition;
}
