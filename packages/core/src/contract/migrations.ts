/** An application's migrations, which storage and replication both run. They see state as the values that it wrote. */
import { isThenable } from '../common/thenable.ts';
import { fail } from '../errors.ts';
import type { PortType } from '../net/port.ts';
import { isPlainObject } from '../values/shape.ts';
import type { NetworkState } from './state.ts';

/** The stored agents and wires. A migration may change these lists, and what is in them. */
export interface StoredStructure {
  agents: { id: string; name: string; ports: Record<string, PortType> }[];
  wires: {
    source: [id: string, port: string];
    destination: [id: string, port: string];
    spent: boolean;
    name?: string;
  }[];
}

/**
 * Returns the next version's data, or changes `data` in place. For a reactor, `data` is its state. Otherwise it has
 * each agent's value under its id, and each atom's under its name.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Old data has whatever type the user says it had.
export type Migration = (data: any, structure: StoredStructure) => unknown;

export interface Migrator {
  readonly version: number;
  /** The versions that a migration leads to. */
  readonly steps: readonly number[];
  /** The version of a document that does not say which it is, if anything tells. */
  readonly legacyVersion: number | undefined;
  /** It may change `state` in place. */
  readonly migrate: (state: NetworkState, from: number, to: number) => NetworkState;
}

interface Versioned {
  readonly version?: number | undefined;
  readonly migrations?: Record<number, Migration> | undefined;
}

interface Setting {
  /** The agent whose value is all that a migration sees, if there is one. */
  readonly bare: string | undefined;
  /** The application's own agents, which a migration may give their first values. */
  readonly known: StoredStructure['agents'];
}

/** Marks an atom that has the name of an agent's id. */
const ATOM = 'atom:';

export function valuesOf({ agents, atoms }: NetworkState): Record<string, unknown> {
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
export function withValues(
  { agents, wires }: StoredStructure,
  values: Record<string, unknown>,
): NetworkState {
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

function run(
  migration: Migration,
  values: Record<string, unknown>,
  structure: StoredStructure,
  bare?: string,
): typeof values {
  const data = bare ? values[bare] : values;
  const returned = migration(data, structure);
  const next = returned === undefined ? data : returned;
  if (isThenable(next)) throw new Error('it must not be async');
  if (bare) return { ...values, [bare]: next };
  if (!isPlainObject(next)) throw new Error('it must return an object of values');
  return next;
}

/** Checks the options. `settingOf` is asked each time that there is something to migrate. */
export function migratorOf(options: Versioned, settingOf: (state: NetworkState) => Setting): Migrator {
  const { migrations = {} } = options;
  const steps = Object.keys(migrations)
    .map(Number)
    .sort((a, b) => a - b);
  const { version = Math.max(0, ...steps) } = options;
  if (
    steps.some(
      (step) =>
        !Number.isInteger(step) || step < 1 || step > version || typeof migrations[step] !== 'function',
    )
  )
    fail(
      'invalid-argument',
      'Each migration must be a function, under a whole number from 1 to the version.',
    );
  if (!Number.isInteger(version) || version < 0 || version >= 1e15)
    fail('invalid-argument', `A version is a whole number, not ${version}.`);

  const migrate: Migrator['migrate'] = (state, from, to) => {
    const { bare, known } = settingOf(state);
    const structure = { agents: state.agents.map(({ value, ...agent }) => agent), wires: state.wires };
    let values = valuesOf(state);
    for (const step of steps.filter((each) => each > from && each <= to)) {
      try {
        values = run(migrations[step]!, values, structure, bare);
      } catch (cause) {
        fail('migration-failed', `The migration to version ${step} failed: ${(cause as Error)?.message}.`, {
          cause,
        });
      }
    }
    try {
      const ids = new Set(structure.agents.map(({ id }) => id));
      const agents = [...structure.agents, ...known.filter(({ id }) => !ids.has(id))];
      return withValues({ agents, wires: structure.wires }, values);
    } catch (cause) {
      return fail('migration-failed', `The migrations left a wrong structure. ${(cause as Error).message}`, {
        cause,
      });
    }
  };
  return { version, steps, legacyVersion: 0, migrate };
}
