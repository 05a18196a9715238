/** Schemas over what a URL holds. Anyone can type a URL, so no input may throw. */
import { AnnetteError } from '@annette/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Values } from './pattern.ts';

export type Schema = StandardSchemaV1<unknown, Values>;

// Not core's `checkSchema`, which throws on a promise: zod also answers with one when a transform throws.
function run(schema: Schema, input: Values, pattern: string): StandardSchemaV1.Result<Values> {
  try {
    const result = schema['~standard'].validate(input);
    if (!(result instanceof Promise)) return result;
    const message = `A schema of route "${pattern}" is asynchronous, so it never matches. Move that check to the loader.`;
    result.then(
      () => console.error(new AnnetteError('invalid-schema', message)),
      () => undefined,
    );
  } catch {
    // A transform that throws has refused its input.
  }
  return { issues: [] };
}

export function validateParams(schema: Schema, params: Values, pattern: string): Values | undefined {
  const result = run(schema, params, pattern);
  return result.issues ? undefined : result.value;
}

export function validateSearch(schema: Schema, search: string, pattern: string): Values | undefined {
  const lists = new Map<string, string[]>();
  for (const [key, value] of new URLSearchParams(search)) {
    if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  const input = (listed: Set<unknown>): Values =>
    Object.fromEntries(
      [...lists].map(([key, all]) => [key, all.length > 1 || listed.has(key) ? all : all[0]]),
    );
  const result = run(schema, input(new Set()), pattern);
  if (!result.issues) return result.value;
  // A list of one looks like a plain value, so a key that was refused gets a second try as a list.
  const refused = result.issues.map(({ path }) => (typeof path?.[0] === 'object' ? path[0].key : path?.[0]));
  return validateParams(schema, input(new Set(refused)), pattern);
}
