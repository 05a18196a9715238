/** `network.state`: the agent with an id, wherever it has come from. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { fail } from '../errors.ts';
import { onRollback, transact } from '../journal/transaction.ts';
import { Capability } from '../plugins/capability.ts';
import { clone } from '../values/clone.ts';
import { isEqual } from '../values/equal.ts';
import { toRaw } from '../values/node.ts';
import { isPlainObject } from '../values/shape.ts';
import { snapshot } from '../values/snapshot.ts';
import { AgentNode } from './agent-node.ts';
import type { Agent } from './agent.ts';
import { layOut } from './layout.ts';
import type { Net } from './net.ts';
import { copyDefault } from './state-copy.ts';
import { check, guard } from './state-schema.ts';
import { addAgent } from './wiring.ts';

type Fields = Record<string, unknown>;

/** What the application has said of one id. */
export interface Declaration {
  readonly id: string;
  readonly initial: unknown;
  readonly fields: unknown;
  readonly schema: StandardSchemaV1 | undefined;
  /**
   * Set while it is being offered, if the agent was there already: the defaults that have not been declared before.
   * Only a plugin that keeps the agent can tell a new field from a deleted one. It adds those, and sets `isMet`.
   */
  meeting?: { readonly agent: Agent; readonly defaults: unknown; isMet?: true } | undefined;
}

export const declarations = /* @__PURE__ */ new Capability<Declaration>();

const latest = /* @__PURE__ */ new WeakMap<Net, Map<string, [Declaration, withdraw: () => void]>>();

const takenBack = /* @__PURE__ */ new WeakMap<Net, Map<string, AgentNode>>();

/** The fields of `wanted`, at any depth, that `known` lacks. */
function beyond(known: unknown, wanted: unknown, depth = 0): Fields | undefined {
  if (!isPlainObject(known) || !isPlainObject(wanted) || depth > 32) return undefined;
  const fields = Object.entries(wanted).flatMap(([key, value]) => {
    const more = Object.hasOwn(known, key) && beyond((known as Fields)[key], value, depth + 1);
    return more === undefined ? [] : [[key, more || value] as const];
  });
  return fields.length ? Object.fromEntries(fields) : undefined;
}

function fill(value: Fields, fields: Fields = {}): void {
  for (const [key, field] of Object.entries(fields)) {
    if (Object.hasOwn(value, key)) fill(value[key] as Fields, field as Fields);
    else value[key] = clone(field);
  }
}

/** The caller holds the agent, so if the open transaction fails, that same agent is added again. */
function add(net: Net, agent: AgentNode): void {
  const id = agent._agentId;
  takenBack.get(net)?.delete(id);
  addAgent(net, agent);
  onRollback(() => {
    const agents = takenBack.get(net) ?? new Map<string, AgentNode>();
    takenBack.set(net, agents.set(id, agent));
    queueMicrotask(() => {
      if (agents.delete(id) && !net.byId.has(id) && !agent.net && !net.network.disposed)
        transact(() => addAgent(net, agent), 'state', 'history');
    });
  });
}

export function state(
  net: Net,
  id: string,
  given: unknown,
  { fields, schema }: { fields?: unknown; schema?: StandardSchemaV1 } = {},
): Agent {
  if (typeof id !== 'string' || !id)
    fail('invalid-agent', `state() needs an id that is text, not "${String(id)}".`);
  const known = latest.get(net) ?? latest.set(net, new Map()).get(net)!;
  const [earlier, withdraw] = known.get(id) ?? [];
  const found = net.byId.get(id);
  const hasNews = !earlier || !!beyond(earlier.initial, toRaw(given));
  const isSaid =
    !hasNews && (!fields || isEqual(fields, earlier.fields)) && (!schema || schema === earlier.schema);
  if (found && isSaid) return found;

  const initial = snapshot(clone(given));
  const news = earlier ? beyond(earlier.initial, initial) : initial;
  if (schema) check(id, schema, toRaw(given));
  const agent =
    found ??
    takenBack.get(net)?.get(id) ??
    Object.assign(new AgentNode(id, layOut(id, undefined), copyDefault(net, id, given)), { id });
  const meeting: Declaration['meeting'] = found && news ? { agent, defaults: news } : undefined;
  const declaration = {
    id,
    initial,
    fields: fields ?? earlier?.fields,
    schema: schema ?? earlier?.schema,
    meeting,
  };
  try {
    known.set(id, [declaration, declarations.offer(net.network, declaration)]);
  } finally {
    declaration.meeting = undefined;
  }
  withdraw?.();
  if (schema && !earlier?.schema) guard(net, agent, () => known.get(id)![0].schema!);
  const missing = meeting && !meeting.isMet ? beyond(toRaw(agent.peek()), meeting.defaults) : undefined;
  if (found && !missing) return found;
  agent.root().declared ||= !found;
  // Declaring is no step of the user's.
  transact(() => (found ? fill(found.peek() as Fields, missing) : add(net, agent)), 'state', 'history');
  return agent;
}
