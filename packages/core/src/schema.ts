import type { StandardSchemaV1 } from '@standard-schema/spec';
import { fail } from './errors.ts';

/** A schema's output, or its first issue with the path written with dots. */
export type SchemaResult<T> = { ok: true; value: T } | { ok: false; path: string; message: string };

/** Runs a Standard Schema. It must be synchronous, since a transaction cannot wait. */
export function checkSchema<T>(schema: StandardSchemaV1<unknown, T>, value: unknown): SchemaResult<T> {
  const standard =
    schema?.['~standard'] ?? fail('invalid-schema', 'Expected a Standard Schema, such as one from zod.');
  const result = standard.validate(value);
  if (result instanceof Promise) {
    result.catch(() => undefined);
    fail('invalid-schema', `This ${standard.vendor} schema is asynchronous. Remove its async checks.`);
  }
  if (!result.issues) return { ok: true, value: result.value };
  const { path = [], message = 'invalid' } = result.issues[0] ?? {};
  return {
    ok: false,
    path: path.map((step) => String(typeof step === 'object' ? step.key : step)).join('.'),
    message,
  };
}
