/** Migrations and schemas, which see stored state as the values that the application wrote. */
import {
  ABSENT,
  Capabilities,
  Containers,
  diff,
  fail,
  isPlainObject,
  isThenable,
  type Migrator,
  shapeOf,
  States,
  thaw,
} from '@annette/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { checkState } from '../../members.ts';
import { type Image, setState, stateOf } from '../log/image.ts';
import type { PersistOptions } from '../options.ts';
import { bareId, type Defaults } from './defaults.ts';

/** Repairing one fault can uncover another. */
const ROUNDS = 20;

/** `wasBare` is what the release that stored the data said, so that a migration gets the same however the application grows. */
export function migratorFor(options: PersistOptions, defaults: Defaults, wasBare?: boolean): Migrator {
  return States.migratorOf(options, ({ agents }) => ({
    bare:
      (wasBare ?? !!(defaults.bare ?? bareId(new Map(agents.map(({ id }) => [id, id])))))
        ? Capabilities.wholeStateId
        : undefined,
    known: [...defaults.first.agents, ...defaults.late].map(([id, agent]) => ({ id, ...agent })),
  }));
}

/** Runs the migrations after the image's version. Returns whether there were any. */
export function migrate(image: Image, options: PersistOptions, defaults: Defaults): boolean {
  const migrator = migratorFor(options, defaults, image.bare);
  if (!migrator.steps.some((step) => step > image.version)) return false;
  const state = migrator.migrate(stateOf(image), image.version, migrator.version);
  try {
    const { atoms } = image;
    setState(image, checkState(state));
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

/** A schema cannot say which member of a Set is at fault, so this tries them by halves. Returns whether any went. */
function sift(set: Set<unknown>, countFaults: () => number): boolean {
  const faultsWith = (members: unknown[]): number => {
    set.clear();
    for (const member of members) set.add(member);
    return countFaults();
  };
  const all = [...set];
  const fewest = faultsWith([]);
  const sound = (members: unknown[]): unknown[] => {
    if (faultsWith(members) <= fewest) return members;
    const half = members.length >> 1;
    return half ? [...sound(members.slice(0, half)), ...sound(members.slice(half))] : [];
  };
  const kept = sound(all);
  faultsWith(kept);
  return kept.length < all.length;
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
  const values = States.valuesOf(state);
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
    verdict.changed = verdict.lossy = true;
    const count = (): number =>
      (schema['~standard'].validate(bare ? values[bare] : values) as typeof result).issues?.length ?? 0;
    const sets = new Set(
      faults.map(({ path }) => path.reduce(childAt, values)).filter((each) => each instanceof Set),
    );
    if ([...sets].filter((set) => sift(set, count)).length) continue;
    const doomed = new Map<unknown[], Set<number>>();
    // A fault that its repair did not cure is repaired further out.
    for (const { path } of faults)
      repair(values, blank, path.slice(0, Math.max(1, path.length - (round >> 1))), doomed);
    for (const [list, indexes] of doomed)
      for (const at of [...indexes].sort((a, b) => b - a)) list.splice(at, 1);
  }
  if (verdict.changed) setState(image, States.withValues(state, values));
  return verdict;
}
