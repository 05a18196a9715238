/** Migrations and schemas, which see stored state as the values that the application wrote. */
import {
  ABSENT,
  Capabilities,
  Containers,
  diff,
  fail,
  isPlainObject,
  isThenable,
  type NetworkState,
  shapeOf,
  thaw,
} from '@annette/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkState } from '../../members.ts';
import { type Image, setState, stateOf } from '../log/image.ts';
import type { Migration, StoredStructure } from '../options.ts';
import { bareId, type Defaults } from './defaults.ts';

/** Marks an atom that has the name of an agent's id. */
const ATOM = 'atom:';
/** Repairing one fault can uncover another. */
const ROUNDS = 20;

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

/** Runs the migrations after the image's version. Returns whether there were any. */
export function migrate(image: Image, migrations: Record<number, Migration>, defaults: Defaults): boolean {
  const steps = Object.keys(migrations)
    .map(Number)
    .filter((step) => step > image.version);
  if (!steps.length) return false;
  // By the release that stored it, so that a migration gets the same data however the application grows.
  const bare =
    (image.bare ?? !!(defaults.bare ?? bareId(image.agents))) ? Capabilities.wholeStateId : undefined;
  const state = stateOf(image);
  const structure = { agents: state.agents.map(({ value, ...agent }) => agent), wires: state.wires };
  let values = valuesOf(state);
  for (const step of steps.sort((a, b) => a - b)) {
    try {
      const data = bare ? values[bare] : values;
      const returned = migrations[step]!(data, structure);
      const next = returned === undefined ? data : returned;
      if (isThenable(next)) throw new Error('it must not be async');
      if (bare) values[bare] = next;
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
    const known = [...defaults.first.agents, ...defaults.late]
      .filter(([id]) => !ids.has(id))
      .map(([id, agent]) => ({ id, ...agent }));
    const { atoms } = image;
    setState(
      image,
      checkState(withValues({ agents: [...structure.agents, ...known], wires: structure.wires }, values)),
    );
    image.unclaimed.push(...[...image.atoms.keys()].filter((name) => !atoms.has(name)));
  } catch (cause) {
    fail('migration-failed', `The migrations left a wrong structure. ${(cause as Error).message}`, { cause });
  }
  return true;
}

function childAt(value: unknown, key: unknown): unknown {
  return shapeOf(value) ? Containers.get(value as object, key) : ABSENT;
}

/** The innermost list item that holds a fault goes. Outside lists, a field gets its default, or goes if it has none. */
function repair(values: object, blank: object, path: unknown[], doomed: Map<unknown[], Set<number>>): void {
  const holders = path.map((_, depth) => path.slice(0, depth).reduce(childAt, values));
  const last = holders.findLastIndex(Array.isArray);
  const list = holders[last] as unknown[] | undefined;
  if (list) return void doomed.set(list, (doomed.get(list) ?? new Set()).add(path[last] as number));
  let [holder, fallback]: [unknown, unknown] = [values, blank];
  for (const [depth, key] of path.entries()) {
    const [child, standard] = [childAt(holder, key), childAt(fallback, key)];
    const isLast = depth === path.length - 1 || !shapeOf(child);
    if (isLast || (standard === ABSENT && depth > 0))
      return Containers.put(holder as object, key, standard === ABSENT ? ABSENT : thaw(standard));
    [holder, fallback] = [child, standard];
  }
}

/**
 * If a schema has only added fields to the items of a list, or left out those that it does not mention, gives the items
 * the added ones and returns their number.
 */
function addFields(list: unknown[], output: unknown): number | undefined {
  const changes = [...diff(list, output)];
  const holderOf = (path: readonly unknown[]): unknown => path.slice(0, -1).reduce(childAt, list);
  if (changes.some(({ op, path }) => op === 'replace' || !isPlainObject(holderOf(path)))) return undefined;
  const added = changes.flatMap((change) => (change.op === 'add' ? change : []));
  for (const { path, value } of added) Containers.put(holderOf(path) as object, path.at(-1), value);
  return added.length;
}

export interface Verdict {
  changed: boolean;
  /** The first fault, if there was one. */
  fault?: string | undefined;
  /** Whether the image has lost something, so that the stored data must be set aside. */
  lossy: boolean;
}

/**
 * Puts right only what fails the schema, and then takes the schema's output. A field that the schema does not mention
 * stays, unless a migration has just left it behind.
 */
export function validate(
  image: Image,
  schema: StandardSchemaV1,
  defaults: Defaults,
  migrated: boolean,
  omitted: string[][],
): Verdict {
  const { bare } = defaults;
  const state = stateOf(image);
  const values = valuesOf(state);
  const blank = Object.fromEntries(
    [...defaults.first.agents, ...defaults.late].map(([id, { value }]) => [id, value]),
  );
  const verdict: Verdict = { changed: false, lossy: false };
  const pathOf = (steps: readonly unknown[]): unknown[] => (bare ? [bare, ...steps] : [...steps]);
  const nameOf = (path: unknown[]): string => `${path.map(String).join('.')}.`;
  if (migrated) image.transformed = [];
  for (let round = 0; round < ROUNDS; round++) {
    const input = bare ? values[bare] : values;
    const result = schema['~standard'].validate(input);
    if (isThenable(result)) fail('invalid-schema', 'This schema is asynchronous. Remove its async checks.');
    const { issues, value } = result as { issues?: readonly StandardSchemaV1.Issue[]; value?: unknown };
    if (!issues) {
      for (const change of diff(input, value, (shape) => shape === 'object')) {
        const path = pathOf(change.path);
        const standard = path.reduce(childAt, blank);
        if (!path.length || (change.op === 'remove' && (!migrated || path.length < 2 || standard !== ABSENT)))
          continue;
        if (change.op === 'replace' && !migrated && Array.isArray(change.previous)) {
          const gained = addFields(change.previous, change.value);
          verdict.changed ||= !!gained;
          if (gained !== undefined) continue;
        }
        Containers.put(
          path.slice(0, -1).reduce(childAt, values) as object,
          path.at(-1),
          change.op === 'remove' ? ABSENT : change.value,
        );
        if (change.op === 'replace' && !image.transformed.includes(nameOf(path)))
          image.transformed.push(nameOf(path));
        verdict.changed = true;
        verdict.lossy ||= change.op === 'remove';
      }
      break;
    }
    const faults = issues
      .map(({ path = [], message }) => ({
        message,
        path: pathOf(path.map((step) => (typeof step === 'object' ? step.key : step))),
      }))
      // An atom that was never written has no value to check, and a schema need not accept its own output.
      .filter(
        ({ path }) =>
          (!path.length || Object.hasOwn(values, path[0] as string)) &&
          ![...image.transformed, ...omitted.map(nameOf)].some((name) => nameOf(path).startsWith(name)),
      );
    if (!faults.length) break;
    const where = faults[0]!.path.slice(bare ? 1 : 0).join('.');
    verdict.fault ??= `It fails its schema${where && ` at ${where}`}: ${faults[0]!.message}.`;
    if (faults.some(({ path }) => !path.length) || round === ROUNDS - 1)
      fail('invalid-stored-value', verdict.fault);
    const doomed = new Map<unknown[], Set<number>>();
    // A fault that its repair did not cure is repaired further out.
    for (const { path } of faults)
      repair(values, blank, path.slice(0, Math.max(1, path.length - (round >> 1))), doomed);
    for (const [list, indexes] of doomed)
      for (const at of [...indexes].sort((a, b) => b - a)) list.splice(at, 1);
    verdict.changed = verdict.lossy = true;
  }
  if (verdict.changed) setState(image, withValues(state, values));
  return verdict;
}
