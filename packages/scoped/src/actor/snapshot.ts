import { snapshot } from '@annette/core';
import { strayError, straysOf } from '../machine/mend.ts';
import { firstEnabled } from '../machine/select.ts';
import type { MachineActor } from './actor.ts';
import { checkEvent, listOf } from './checks.ts';
import { resultOf } from './completion.ts';
import type { AnyMachineEvent, StateValue } from './config.ts';
import { INVOCATION } from './parts.ts';
import type { ConfigNode } from './tree.ts';
import type { MachineSnapshot } from './types.ts';

/** The context and the active states, which is all that a guard can ask about. */
export interface View {
  readonly context: unknown;
  readonly nodes: ReadonlySet<ConfigNode>;
}

export function activeNodes({ interpreter: { active }, agent }: MachineActor): Set<ConfigNode> {
  return new Set(
    active.all(agent).flatMap((state) => (active.nodeOf(state) as ConfigNode | undefined) ?? []),
  );
}

function valueOf(node: ConfigNode, nodes: View['nodes']): StateValue {
  const inside = node.children.filter((child) => nodes.has(child));
  if (node.initial && inside[0] && !inside[0].children.length) return inside[0].key;
  return Object.fromEntries(inside.map((child) => [child.key, valueOf(child, nodes)]));
}

export function matches(node: ConfigNode | undefined, value: StateValue, nodes: View['nodes']): boolean {
  if (!node || !nodes.has(node)) return false;
  if (typeof value !== 'string')
    return Object.entries(value).every(([key, inner]) => matches(node.byKey.get(key), inner, nodes));
  const found = value.split('.').reduce<ConfigNode | undefined>((at, key) => at?.byKey.get(key), node);
  return !!found && nodes.has(found);
}

/** Asks the view and not the network, so that an old snapshot answers for its own moment. */
function can(actor: MachineActor, view: View, event: AnyMachineEvent): boolean {
  const chosen = (node: ConfigNode): boolean[] => {
    const inner = node.children.filter((child) => view.nodes.has(child)).flatMap(chosen);
    if (inner.length) return inner;
    const transition = firstEnabled(node.transitionsFor(event.type), actor.agent, event, actor.agent);
    return transition ? [transition.targets.length > 0 || !!transition.action] : [];
  };
  const outer = actor.view;
  actor.view = view;
  try {
    return chosen(actor.logic.definition.tree.root).includes(true);
  } finally {
    actor.view = outer;
  }
}

export function takeSnapshot(actor: MachineActor): MachineSnapshot {
  const { agent } = actor;
  const { active } = actor.interpreter;
  const { root } = actor.logic.definition.tree;
  const nodes = activeNodes(actor);
  const view = { context: snapshot(agent.value), nodes };
  const stuck = straysOf(active, agent).find(({ isStuck }) => isStuck);
  const isDone = actor.isDone();
  const result = isDone ? resultOf(agent, active) : undefined;
  const status = stuck ? 'error' : isDone ? 'done' : nodes.size && actor.isRunning() ? 'active' : 'stopped';
  const tags = new Set([...nodes].flatMap(({ config }) => listOf(config.tags)));
  const children = actor.parts(INVOCATION).flatMap((part) => {
    const child = actor.childAt(part);
    return child ? [[part.value.id, child] as const] : [];
  });
  return Object.freeze<MachineSnapshot>({
    value: valueOf(root, nodes),
    context: view.context,
    status,
    output: result && snapshot(result.value).output,
    error: stuck && strayError(agent, stuck),
    tags,
    children: Object.fromEntries(children),
    matches: (value) => matches(root, value, nodes),
    hasTag: (tag) => tags.has(tag),
    can: (event) => (checkEvent(event, 'can()'), nodes.size > 0 && !isDone && can(actor, view, event)),
    getMeta: () =>
      Object.fromEntries(
        [...nodes]
          .filter(({ config }) => config.meta !== undefined)
          .map(({ id, config }) => [id, config.meta]),
      ),
  });
}

/** Whether nothing that a snapshot shows has changed, as after a transition back into the same state. */
export function isSame(a: MachineSnapshot, b: MachineSnapshot): boolean {
  const children = Object.entries(a.children);
  return (
    a.context === b.context &&
    a.status === b.status &&
    a.output === b.output &&
    JSON.stringify(a.value) === JSON.stringify(b.value) &&
    children.length === Object.keys(b.children).length &&
    children.every(([id, child]) => b.children[id] === child)
  );
}
