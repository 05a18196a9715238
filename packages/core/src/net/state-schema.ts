/** The schema of `network.state`. A fault that storage or a merge has brought must not block every later write. */
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { fail } from '../errors.ts';
import { frame } from '../journal/transaction.ts';
import { issuesOf } from '../schema.ts';
import { toRaw } from '../values/node.ts';
import type { Agent } from './agent.ts';
import type { AgentKind, Net } from './net.ts';

/** Throws at the first issue whose path is not excused. */
export function check(id: string, schema: StandardSchemaV1, value: unknown, excused: string[] = []): void {
  const issue = issuesOf(schema, value).find(({ path }) => !excused.includes(path));
  if (issue)
    fail(
      'invalid-value',
      `"${id}" breaks its schema at value${issue.path && `.${issue.path}`}: ${issue.message}`,
    );
}

export function guard(net: Net, { name, _agentId: id }: Agent, schema: () => StandardSchemaV1): void {
  let excused: string[] = [];
  const review = (): void => {
    const agent = net.byId.get(id);
    excused = agent ? issuesOf(schema(), agent.raw).map(({ path }) => path) : [];
  };
  review();
  net.journal.record((entries, { origin }) => {
    const isWritten = (): boolean => entries.some(({ targets }) => targets.includes(net.byId.get(id)!));
    if ((origin !== 'local' || excused.length) && isWritten()) review();
  });
  const kinds = (net.kinds ??= new Map<string, AgentKind>());
  const kind = kinds.get(name);
  const validate = (agent: Agent): void => {
    kind?.validate?.(agent);
    if (agent._agentId === id)
      check(id, schema(), toRaw(agent.peek()), frame?.change.origin === 'local' ? excused : []);
  };
  kinds.set(name, { ...kind, validate });
}
