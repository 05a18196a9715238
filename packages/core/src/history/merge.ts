/** Takes back an assignment that others have built on since: their part of the value stays, and the assignment's goes. */
import { ABSENT } from '../absent.ts';
import { adopt } from '../values/adopt.ts';
import { getItem, hasSameParts, keysOf, putItem, shallowCopy } from '../values/container.ts';
import { isEqual } from '../values/equal.ts';
import { idOf, matchItems } from '../values/match-items.ts';
import { isObject, Kind, kindOf, nodeOf, toRaw, type ValueNode } from '../values/node.ts';
import { writeItems } from '../values/reconcile.ts';
import { shapeOf } from '../values/shape.ts';
import { writeKey } from '../values/write.ts';
import { bequeath } from './heirs.ts';
import { inherit, isPlacedSince, isWrittenSince } from './others.ts';
import { beganInList, type Images } from './provenance.ts';
import { tidy } from './tidy.ts';

/** How a place merges, for a layer that knows better than "the later write stands". */
export interface Merger {
  /** Whether the place is one value, whatever is inside it. */
  readonly whole: boolean;
  /** The place under a key of what is there now. */
  child(key: unknown, current: unknown): Merger | undefined;
  /** What is left of a value that is no container, and that has been overwritten. */
  leaf(before: unknown, after: unknown, current: unknown): unknown;
}

export interface MergeTerms {
  /** For tracked values, which change in place. Without it, each value is its own image. */
  readonly images?: Images | undefined;
  /** What others have written since this change keeps alive what it was written in. */
  readonly since: number;
  /** What the assignment made goes, whoever has written in it. */
  readonly force?: boolean | undefined;
  /** Whether an item is still somewhere in the state, and so was not replaced by a copy. */
  readonly isKept?: (item: unknown) => boolean;
  /** The assigned items that later changes have left in the state, and so did not copy either. */
  readonly uncopied?: ReadonlySet<unknown> | undefined;
}

/** How deep a merge goes. Below that a value is one piece. */
const DEPTH_LIMIT = 100;

const emptyOf = (kind: Kind): object => [{}, [], new Map(), new Set()][kind]!;

/** The same for an item and its copy in another list. Only a string is taken for an id when it stands alone. */
function keyOf(item: unknown): unknown {
  const id = idOf(item);
  if (id !== undefined) return JSON.stringify([String(id), Object.keys(item as object).sort()]);
  return isObject(item) ? toRaw(item) : typeof item === 'string' ? item : Symbol();
}

function haveFieldInCommon(a: unknown, b: unknown): boolean {
  const kind = kindOf(a);
  return (
    kind !== undefined &&
    keysOf(a as object, kind).some((key) =>
      isEqual(getItem(a as object, kind, key), getItem(b as object, kind, key)),
    )
  );
}

/** Gives a tracked container the parts of `merged`. */
export function fillNode(node: ValueNode, merged: object): void {
  const { raw, kind } = node;
  const store = (part: unknown): unknown => nodeOf(part)?.raw ?? adopt(part);
  if (kind === Kind.Array) {
    const items = (merged as unknown[]).map(store);
    writeItems(
      node,
      items,
      matchItems(raw as unknown[], items, () => false),
    );
  } else {
    for (const key of new Set([raw, merged].flatMap((each) => keysOf(each, kind))))
      writeKey(node, key, store(getItem(merged, kind, key)));
  }
}

export class Merge {
  private depth = 0;
  /** A container that sits in two places, or in itself, is merged once. */
  private readonly merged = new Map<unknown, unknown>();
  /** What the assignment took out of a list and put in one. A first pass finds these, since both together are a move. */
  private readonly removed = new Set<unknown>();
  private readonly added = new Map<unknown, [made: unknown, now: unknown]>();
  private isSurvey = true;

  constructor(private readonly terms: MergeTerms) {}

  /** What is left of `current` once the change from `before` to `after` is taken back. Call it once. */
  run(before: unknown, after: unknown, current: unknown, merger?: Merger): unknown {
    if (shapeOf(after)) this.value(before, after, current, merger);
    this.isSurvey = false;
    this.merged.clear();
    return this.value(before, after, current, merger);
  }

  private value(before: unknown, after: unknown, current: unknown, merger?: Merger): unknown {
    if (Object.is(before, after)) return current;
    const { images } = this.terms;
    const shape = shapeOf(after);
    const untouched = Object.is(current, after) || ((!images || !shape) && isEqual(current, after));
    const was = images ? images.get(after as object) : (after as object);
    // Nothing says what a copy of an item began as, so what others have written in it cannot be told from the rest.
    const isTheirCopy = (): boolean =>
      idOf(after) !== undefined &&
      idOf(after) === idOf(before) &&
      isWrittenSince(nodeOf(after), this.terms.since, before);
    if (untouched && !(images && was)) return images && this.depth && isTheirCopy() ? current : before;
    if (!shape) return merger && !merger.whole ? merger.leaf(before, after, current) : current;
    const merges = was && !merger?.whole && shapeOf(current) === shape && this.depth < DEPTH_LIMIT;
    if (!merges || !Object.is(idOf(was), idOf(current))) return untouched ? before : current;
    if (this.merged.has(current)) return this.merged.get(current);
    this.merged.set(current, current);
    this.depth++;
    const result =
      shapeOf(before) === shape && Object.is(idOf(before), idOf(was))
        ? this.replaced(before as object, was, current as object, untouched, merger)
        : this.created(before, was, current as object, untouched, merger);
    this.depth--;
    this.merged.set(current, result);
    return result;
  }

  /** Older steps refer to the container that was there before, so that one comes back, with the merged content. */
  private replaced(before: object, was: object, current: object, same: boolean, merger?: Merger): object {
    const merged = this.contents(toRaw(before), was, toRaw(current), merger);
    const [old, now] = [before, current].map(nodeOf);
    if (same && old && now && this.terms.force && !this.isSurvey) bequeath(now, old);
    if (hasSameParts(toRaw(before), merged))
      return same || !this.terms.images ? before : this.fill(current, merged);
    if (!same) return this.fill(current, merged);
    // One that sits elsewhere too must not change there.
    const holder = nodeOf(before)?.edges?.parent;
    if (holder?.edges || holder?.root) return merged;
    if (this.isSurvey || !this.terms.images || !nodeOf(before)) return this.fill(before, merged);
    // It only takes over others' work, which redo must not take from it again.
    tidy(() => this.fill(before, merged));
    inherit(before, current);
    return before;
  }

  /** The container was new. It goes, unless others have put something in it. */
  private created(before: unknown, was: object, current: object, same: boolean, merger?: Merger): unknown {
    const { images, since, force } = this.terms;
    if (same && (force || !isWrittenSince(nodeOf(current), since))) return before;
    const kind = kindOf(was)!;
    const [empty, keys] = [emptyOf(kind), keysOf(was, kind)];
    const isAsLeft = (key: unknown): boolean => {
      const now = getItem(current, kind, key);
      return isEqual(now, getItem(was, kind, key)) && !isWrittenSince(nodeOf(now), since);
    };
    if (kind !== Kind.Object || (idOf(was) === undefined && keys.every(isAsLeft))) {
      if (images && !same) return current;
      const merged = this.contents(empty, was, toRaw(current), merger);
      return keysOf(merged, kind).length ? this.fill(current, merged) : before;
    }
    // A record that others have edited keeps its shape, and loses only what its collections began with.
    const merged = shallowCopy(toRaw(current), kind);
    for (const key of keys) {
      const [made, now] = [getItem(was, kind, key), getItem(current, kind, key)];
      const left = shapeOf(made) ? this.value(ABSENT, made, now, merger?.child(key, now)) : ABSENT;
      if (left !== ABSENT) putItem(merged, kind, key, left);
    }
    return this.fill(current, merged);
  }

  private contents(before: object, was: object, current: object, merger?: Merger): object {
    const kind = kindOf(was)!;
    if (kind === Kind.Array)
      return this.items(before as unknown[], was as unknown[], current as unknown[], merger);
    const merged = Object.setPrototypeOf(emptyOf(kind), Object.getPrototypeOf(before) as object) as object;
    for (const key of new Set([before, current].flatMap((each) => keysOf(each, kind)))) {
      const [old, made, now] = [before, was, current].map((each) => getItem(each, kind, key));
      putItem(merged, kind, key, this.value(old, made, now, merger?.child(key, now)));
    }
    return merged;
  }

  private items(before: unknown[], was: unknown[], current: unknown[], merger?: Merger): unknown[] {
    const fromBefore = matchItems(before, was, (old) => !this.terms.isKept?.(old));
    const fromWas = matchItems(
      was,
      current,
      (a, b) => isObject(a) && !this.terms.uncopied?.has(a) && !(this.terms.images && nodeOf(b)?.homes),
    );
    const origins = fromWas.map((at) => fromBefore[at] ?? -1);
    const isCommon = new Set(origins);
    const assigned = new Set(fromBefore);

    // What the assignment removed goes back behind its old neighbour, unless it is back already.
    const removed = [...before.keys()].filter((at) => !assigned.has(at));
    const foreign = [...current.keys()].filter((at) => fromWas[at] === -1);
    const sources = matchItems(
      removed.map((at) => before[at]),
      foreign.map((at) => current[at]),
      (a, b) => idOf(a) !== undefined || isEqual(a, b),
    );
    const returns = new Map(foreign.map((index, at) => [index, removed[sources[at]!]]));
    const returned = new Set(returns.values());
    const following = new Map<number, unknown[]>();
    let left = -1;
    for (const at of before.keys()) {
      if (isCommon.has(at) || returned.has(at)) left = at;
      const item = assigned.has(at) || returned.has(at) ? ABSENT : this.returning(before[at]);
      if (item !== ABSENT && !following.get(left)?.push(item)) following.set(left, [item]);
    }
    const currents = new Map(fromWas.map((at, index) => [at, current[index]]));
    was.forEach((item, at) => {
      if (fromBefore[at] === -1)
        this.added.set(keyOf(item), [item, currents.has(at) ? currents.get(at) : ABSENT]);
    });

    const order = fromBefore.filter((at) => at >= 0 && isCommon.has(at));
    const oldOrder = order.toSorted((a, b) => a - b);
    const reordered = order.some((at, turn) => at !== oldOrder[turn]);
    const indexes = new Map(origins.map((origin, at) => [origin, at]));
    const merged = [...(following.get(-1) ?? [])];
    let turn = 0;
    current.forEach((item, index) => {
      if (origins[index] === -1) {
        if (fromWas[index] === -1 || this.isTheirs(was, was[fromWas[index]!], item)) merged.push(item);
        for (const next of following.get(returns.get(index)!) ?? []) merged.push(next);
        return;
      }
      const origin = reordered ? oldOrder[turn++]! : origins[index]!;
      const at = indexes.get(origin)!;
      merged.push(this.value(before[origin], was[fromWas[at]!], current[at], merger?.child(at, current[at])));
      for (const next of following.get(origin) ?? []) merged.push(next);
    });
    return merged;
  }

  /** What goes back for an item that the assignment removed. Nothing if it moved, and others have taken it from there. */
  private returning(item: unknown): unknown {
    const key = keyOf(item);
    const move = this.added.get(key);
    this.removed.add(key);
    if (this.isSurvey || isPlacedSince(item, this.terms.since)) return ABSENT;
    return !move ? item : move[1] === ABSENT ? ABSENT : this.value(item, ...move);
  }

  /** Whether an item that the assignment added has since become another's work. */
  private isTheirs(list: unknown[], added: unknown, current: unknown): boolean {
    const { since, force } = this.terms;
    if (this.removed.has(keyOf(added))) return false;
    if (Object.is(added, current))
      return (
        !force &&
        (beganInList(added, list) ? isWrittenSince(nodeOf(current), since) : isPlacedSince(added, since))
      );
    // It was only moved here. Another has deleted it since, and this is what they brought back.
    if (this.terms.isKept?.(added) && isPlacedSince(added, since)) return true;
    if (isEqual(added, current)) return false;
    return !force || (idOf(added) === undefined && !haveFieldInCommon(added, current));
  }

  /** Returns `container` with the content of `merged`, or `merged` if it cannot be changed. */
  private fill(container: object, merged: object): object {
    const node = this.terms.images && nodeOf(container);
    if (hasSameParts(toRaw(container), merged)) return container;
    if (!node || this.isSurvey) return merged;
    fillNode(node, merged);
    return container;
  }
}
