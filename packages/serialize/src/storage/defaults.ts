/**
 * What the application makes at start-up is its defaults. One that is missing from storage is either new in this
 * release or was removed by the user, so each save lists the removed ones.
 */
import { Containers, shapeOf } from '@annette/core/internal';
import type { State } from './state.ts';

/** `['agents', id]`, `['agents', id, ...fields]`, `['wires', key]` or `['atoms', name]`. */
export type Removed = string[];

type Fields = Record<string, unknown>;

const LISTS = ['agents', 'wires', 'atoms'] as const;
/** Deeper than this is data, and not the outline of a state. */
const DEPTH = 32;

/** Calls `visit` for each field of the defaults that `value` lacks. */
function forMissing(
  defaults: unknown,
  value: unknown,
  path: string[],
  visit: (path: string[], holder: Fields, field: unknown) => void,
  seen = new Set<unknown>(),
): void {
  if (defaults === value || path.length > DEPTH || seen.has(value)) return;
  if (shapeOf(defaults) !== 'object' || shapeOf(value) !== 'object') return;
  seen.add(value);
  for (const [key, field] of Object.entries(defaults as Fields)) {
    if (!Object.hasOwn(value as Fields, key)) visit([...path, key], value as Fields, field);
    else if (typeof field === 'object')
      forMissing(field, (value as Fields)[key], [...path, key], visit, seen);
  }
}

export function removedFields(id: string, defaults: unknown, value: unknown): Removed[] {
  const removed: Removed[] = [];
  forMissing(defaults, value, ['agents', id], (path) => removed.push(path));
  return removed;
}

export function removedFrom(defaults: State, state: State): Removed[] {
  const gone = LISTS.flatMap((list) =>
    [...defaults[list].keys()].filter((key) => !state[list].has(key)).map((key) => [list, key]),
  );
  const fields = [...defaults.agents].flatMap(([id, { value }]) =>
    removedFields(id, value, state.agents.get(id)?.value),
  );
  return [...gone, ...fields];
}

function lookUp(removed: readonly Removed[]): (path: string[]) => boolean {
  const paths = new Set(removed.map((path) => JSON.stringify(path)));
  return (path) => paths.has(JSON.stringify(path));
}

/** Gives a freshly read value the fields that are new in the defaults. */
export function addNewFields(
  id: string,
  defaults: unknown,
  value: unknown,
  removed: readonly Removed[],
): void {
  const isRemoved = lookUp(removed.filter((path) => path[1] === id));
  forMissing(defaults, value, ['agents', id], (path, holder, field) => {
    if (!isRemoved(path) && Object.isExtensible(holder)) Containers.put(holder, path.at(-1), field);
  });
}

/** Gives a freshly read state the agents, fields, wires and atoms that are new in the defaults. */
export function addNewDefaults(defaults: State, state: State, removed: readonly Removed[]): void {
  const isRemoved = lookUp(removed);
  for (const [id, { value }] of defaults.agents)
    addNewFields(id, value, state.agents.get(id)?.value, removed);
  for (const list of LISTS) {
    const items: Map<string, unknown> = state[list];
    for (const [key, item] of defaults[list])
      if (!items.has(key) && !isRemoved([list, key])) items.set(key, item);
  }
}
