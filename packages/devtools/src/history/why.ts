import {
  type Agent,
  type Atom,
  type ChangeRef,
  type Interaction,
  isAgent,
  isAtom,
  type NetworkLike,
  type Patch,
  type Path,
} from '@annette/core';
import { Atoms, AtomValues, fail, isEqual, type Moment, Wiring } from '@annette/core/internal';
import { labelOf } from '../text/show.ts';
import { allRecordings, interactionsOf, patchesOf, type Recording, recordingOf } from './recording.ts';

/** One link in a chain of causes. Of a change that was not recorded, only the id, name and origin are known. */
export interface ChangeCause extends ChangeRef {
  readonly timestamp: number | undefined;
  readonly patches: readonly Patch[];
  readonly interactions: readonly Interaction[];
}

type Subject = Patch['target'];

const MISSING = /* @__PURE__ */ Symbol();

/** Atoms with one name hold one value. */
export function isSameSubject(a: Subject, b: Subject): boolean {
  const [one, other] = [a, b].map((each) => (isAtom(each) ? Atoms.describe(each).name : undefined));
  return a === b || (one !== undefined && one === other);
}

/** A dotted path spells an index as a string. */
function isSameKey(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || ((typeof a === 'number' || typeof b === 'number') && String(a) === String(b));
}

function valueAt(root: unknown, path: Path): unknown {
  return path.reduce<unknown>((value, key) => {
    if (value instanceof Map || value instanceof Set) {
      const found = value.has(key)
        ? key
        : ([...value.keys()].find((each) => isSameKey(each, key)) ?? MISSING);
      return value instanceof Map && found !== MISSING ? value.get(found) : found;
    }
    const has = typeof value === 'object' && value !== null && (key as string) in value;
    return has ? (value as Record<string, unknown>)[key as string] : MISSING;
  }, root);
}

/** Where the value at `path` was before a patch, or nothing if the patch produced it. */
function pathBefore(patch: Patch, path: Path): Path | undefined {
  const depth = patch.path.length;
  if (patch.path.some((key, at) => at < path.length && !isSameKey(key, path[at]))) return path;
  if (path.length <= depth) return undefined;
  const rest = path.slice(depth);
  if (patch.op !== 'splice') {
    const before = patch.op === 'add' ? MISSING : valueAt(patch.previous, rest);
    return isEqual(before, patch.op === 'remove' ? MISSING : valueAt(patch.value, rest)) ? path : undefined;
  }
  const { index, removed, inserted } = patch;
  if (rest[0] === 'length') return removed.length === inserted.length ? path : undefined;
  const at = Number(rest[0]);
  const from = (old: number): Path => path.with(depth, old);
  if (!(at >= index)) return path;
  if (at >= index + inserted.length) return from(at - inserted.length + removed.length);
  // An object that was both removed and inserted has only moved, as in a sort.
  const item = inserted[at - index];
  const moved = typeof item === 'object' && item !== null ? removed.indexOf(item) : -1;
  return moved < 0 ? undefined : from(index + moved);
}

/** The latest moment, up to `from`, that wrote the value at a path of any of the subjects. */
export function lastWrite(from: Moment, subjects: readonly Subject[], start: Path = []): Moment | undefined {
  let path: Path | undefined = start;
  for (let moment: Moment | undefined = from; moment; moment = moment.parent) {
    for (const patch of patchesOf(moment).reverse()) {
      if (!subjects.some((subject) => isSameSubject(subject, patch.target))) continue;
      if (!(path = pathBefore(patch, path))) return moment;
    }
  }
  return undefined;
}

/** A moment and its causes, which may lie in other networks. One commit can make several moments with one id. */
export function chainFrom(start: Moment, recordings: readonly Recording[]): ChangeCause[] {
  const byId = new Map<number | undefined, Moment[]>();
  for (const moment of recordings.flatMap((recording) => recording.moments)) {
    byId.set(moment.change?.id, [...(byId.get(moment.change?.id) ?? []), moment]);
  }
  const chain: ChangeCause[] = [];
  for (let ref: ChangeRef | undefined = start.change; ref;) {
    const moments: Moment[] = byId.get(ref.id) ?? [];
    chain.push({
      id: ref.id,
      name: ref.name,
      origin: ref.origin,
      timestamp: moments[0]?.timestamp,
      patches: moments.flatMap(patchesOf),
      interactions: moments.flatMap(interactionsOf),
    });
    ref = moments[0]?.change?.cause;
  }
  return chain;
}

/**
 * The change that produced a value, then its cause, and so on back. It is empty if no recorded change did.
 * `path` is dotted text or an array of keys. Name a `target` if several recorded contexts hold the atom.
 */
export function why(
  subject: Agent | Atom<unknown>,
  path: string | Path = [],
  target?: NetworkLike,
): ChangeCause[] {
  if (!isAgent(subject) && !isAtom(subject)) fail('invalid-argument', 'why() needs an agent or an atom.');
  const keys = typeof path === 'string' ? path.split('.').filter(Boolean) : path;
  const home = target ?? (isAgent(subject) ? Wiring.networkOfAgent(subject) : undefined);
  const everywhere = allRecordings();
  const candidates = home ? [recordingOf(home) ?? []].flat() : everywhere;
  if (!candidates.length) {
    fail(
      'not-recording',
      `Nothing records the changes to ${labelOf(subject)}. Call createDevTools() on its network or context first.`,
    );
  }
  const writes = candidates.flatMap(({ network, now }) => {
    const sources = isAtom(subject)
      ? AtomValues.storedSources(network, subject, candidates.length === 1)
      : [subject];
    // A path into a derived value says nothing about the values that it was derived from.
    const own = sources.some((source) => isSameSubject(source, subject)) || !sources.length;
    return (own && sources.length < 2 ? lastWrite(now, [subject], keys) : lastWrite(now, sources)) ?? [];
  });
  const latest = writes.sort((a, b) => b.change!.id - a.change!.id)[0];
  return latest ? chainFrom(latest, everywhere) : [];
}
