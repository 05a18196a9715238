import type { StandardSchemaV1 } from '@standard-schema/spec';
import { fail } from './errors.ts';

/** The path is written with dots. */
interface Issue {
  path: string;
  message: string;
}

/** A schema's output, or its first issue. */
export type SchemaResult<T> = { ok: true; value: T } | ({ ok: false } & Issue);

/** A schema must be synchronous, since a transaction cannot wait. */
function run<T>(schema: StandardSchemaV1<unknown, T>, value: unknown): StandardSchemaV1.Result<T> {
  const standard =
    schema?.['~standard'] ?? fail('invalid-schema', 'Expected a Standard Schema, such as one from zod.');
  const result = standard.validate(value);
  if (!(result instanceof Promise)) return result;
  result.catch(() => undefined);
  return fail('invalid-schema', `This ${standard.vendor} schema is asynchronous. Remove its async checks.`);
}

function describe({ path = [], message = 'invalid' }: Partial<StandardSchemaV1.Issue> = {}): Issue {
  return { path: path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'), message };
}

export function issuesOf(schema: StandardSchemaV1, value: unknown): Issue[] {
  const { issues } = run(schema, value);
  return !issues ? [] : issues.length ? issues.map(describe) : [describe()];
}

/** Runs a Standard Schema. */
export function checkSchema<T>(schema: StandardSchemaV1<unknown, T>, value: unknown): SchemaResult<T> {
  const result = run(schema, value);
  return result.issues ? { ok: false, ...describe(result.issues[0]) } : { ok: true, value: result.value };
}
