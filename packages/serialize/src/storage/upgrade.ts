/** Migrations and schemas, which see stored state as the values that the application wrote. */
import { checkSchema, fail, isPlainObject, isThenable, type NetworkState } from '@annette/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkState } from '../members.ts';
import type { Migration, StoredStructure } from './options.ts';

/** The id of a reactor's one agent. */
export const REACTOR = 'state';
/** Marks an atom that has the name of an agent's id. */
const ATOM = 'atom:';

function valuesOf({ agents, atoms }: NetworkState): Record<string, unknown> {
  const ids = new Set(agents.map(({ id }) => id));
  return Object.fromEntries([
    ...agents.map(({ id, value }): [string, unknown] => [id, value]),
    ...atoms.map(([name, value]): [string, unknown] => [
      ids.has(name) || name.startsWith(ATOM) ? ATOM + name : name,
      value,
    ]),
  ]);
}

/** A key that is no agent's id is an atom's name. */
function withValues({ agents, wires }: StoredStructure, values: Record<string, unknown>): NetworkState {
  const ids = new Set(agents.map(({ id }) => id));
  return {
    agents: agents
      .filter(({ id }) => Object.hasOwn(values, id))
      .map((agent) => ({ ...agent, value: values[agent.id] })),
    wires,
    atoms: Object.entries(values)
      .filter(([key]) => !ids.has(key))
      .map(([key, value]) => [key.startsWith(ATOM) ? key.slice(ATOM.length) : key, value]),
  };
}

/** Runs the migrations after `from`. `known` are the application's agents, to which a migration may give a value. */
export function migrate(
  state: NetworkState,
  from: number,
  migrations: Record<number, Migration>,
  known: StoredStructure['agents'],
  isReactor: boolean,
): NetworkState {
  const steps = Object.keys(migrations)
    .map(Number)
    .filter((step) => step > from);
  if (!steps.length) return state;
  const structure = { agents: state.agents.map(({ value, ...agent }) => agent), wires: state.wires };
  let values = valuesOf(state);
  for (const step of steps.sort((a, b) => a - b)) {
    try {
      const data = isReactor ? values[REACTOR] : values;
      const returned = migrations[step]!(data, structure);
      const next = returned === undefined ? data : returned;
      if (isThenable(next)) throw new Error('it must not be async');
      if (isReactor) values[REACTOR] = next;
      else if (isPlainObject(next)) values = next;
      else throw new Error('it must return an object of values');
    } catch (cause) {
      fail('migration-failed', `The migration to version ${step} failed: ${(cause as Error)?.message}.`, {
        cause,
      });
    }
  }
  try {
    const ids = new Set(structure.agents.map(({ id }) => id));
    const agents = [...structure.agents, ...known.filter(({ id }) => !ids.has(id))];
    return checkState(withValues({ agents, wires: structure.wires }, values));
  } catch (cause) {
    return fail('migration-failed', `The migrations left a wrong structure. ${(cause as Error).message}`, {
      cause,
    });
  }
}

/** Returns the state with the schema's output. Agents and atoms that the schema does not mention stay. */
export function validate(state: NetworkState, schema: StandardSchemaV1, isReactor: boolean): NetworkState {
  const values = valuesOf(state);
  const result = checkSchema(schema, isReactor ? values[REACTOR] : values);
  if (!result.ok)
    fail(
      'invalid-stored-value',
      `It fails its schema${result.path && ` at ${result.path}`}: ${result.message}.`,
    );
  return withValues(state, {
    ...values,
    ...(isReactor ? { [REACTOR]: result.value } : (result.value as object)),
  });
}
