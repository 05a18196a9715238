/** Undo takes away the collection that its user made only for as long as no other writer has put anything in it. */
import { ABSENT, Containers, shapeOf, wrap } from '@annette/core/internal';
import { keyIn } from '../merge.ts';
import { type Identities, type Known, slotsOf } from './identities.ts';

/** The other writer's edit may be stored later, so this many are remembered. */
const MEMORY = 32;

export const isVacant = (value: unknown): boolean =>
  value === ABSENT || value === undefined || value === null;

export function noteWithdrawal(
  { withdrawn }: Identities,
  { id, raw }: Known,
  holder: number,
  key: unknown,
): void {
  if (typeof key !== 'string' && !Number.isFinite(key)) return;
  withdrawn.delete(id);
  if (withdrawn.set(id, [holder, key as string | number, shapeOf(raw)!]).size > MEMORY)
    withdrawn.delete(withdrawn.keys().next().value!);
}

/** Takes `members`, which are slots or keys, out of a collection if it has any other. Returns whether it has. */
export function withdraw(known: Known, members: unknown[]): boolean {
  const { raw } = known;
  const isList = Array.isArray(raw);
  const own = new Set(isList ? members : members.map((key) => keyIn(raw, key)));
  const all: unknown[] = isList ? slotsOf(known) : Containers.keys(raw);
  if (all.every((member) => own.has(member))) return false;
  for (let at = all.length; at--;) {
    if (!own.has(all[at])) continue;
    if (isList) for (const list of [all, wrap(raw) as unknown[]]) list.splice(at, 1);
    else Containers.put(wrap(raw) as object, all[at], ABSENT);
  }
  return true;
}

/** Call it before something is put in a container. Returns the id of the one that it is to go in. */
export function reinstate(identities: Identities, id: number): number {
  const [place, key, shape] = identities.withdrawn.get(id) ?? [];
  if (place === undefined) return id;
  identities.withdrawn.delete(id);
  const holder = identities.byId.get(reinstate(identities, place))?.raw;
  const present = holder && Containers.get(holder, key);
  if (!holder || !isVacant(present)) return (shapeOf(present) === shape && identities.of(present)?.id) || id;
  const empty = shape === 'array' ? [] : shape === 'map' ? new Map() : shape === 'set' ? new Set() : {};
  Containers.put(wrap(holder) as object, key, identities.bind(id, empty).raw);
  return id;
}
