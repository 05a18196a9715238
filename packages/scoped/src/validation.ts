import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Agent } from '@annette/core';
import { checkSchema, fail, toRaw, Wiring } from '@annette/core/internal';
import type { Home } from './home.ts';

export function validate(agent: Agent, schema: StandardSchemaV1): void {
  const result = checkSchema(schema, toRaw(agent.peek()));
  if (result.ok) return;
  const path = result.path ? `value.${result.path}` : 'value';
  fail('invalid-value', `${agent.name} (${agent._agentId}) breaks its schema at ${path}: ${result.message}`);
}

export function defineSchema(home: Home, name: string, schema: StandardSchemaV1): void {
  if (typeof schema?.['~standard']?.validate !== 'function') {
    fail('invalid-schema', `The schema of ${name} must be a Standard Schema, such as one from zod.`);
  }
  home.kind(name).schema = schema;
  Wiring.defineKind(home.network, name, { validate: (agent) => validate(agent, schema) });
}
