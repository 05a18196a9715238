/** An atom's value is replaced whole, so what changed in it can only be found by comparing. */
import { ABSENT, Containers, diff, isEqual, shapeOf } from '@annette/core/internal';

/** The keys that lead to a place, and what to do there. In a list, `add` inserts and `remove` closes the gap. */
type Difference = [op: 'add' | 'append' | 'replace' | 'remove', path: readonly unknown[], value?: unknown];

/** Whether the keys of two equal values are in one order too, which a difference cannot say. */
function inOneOrder(left: unknown, right: unknown): boolean {
  const pairs = new Map([[left, right]]);
  for (const [a, b] of pairs) {
    if (a === b || !shapeOf(a) || shapeOf(a) !== shapeOf(b)) continue;
    const keys = Array.isArray(a) ? [...a.keys()] : Containers.keys(a as object);
    if (!Array.isArray(a) && !isEqual(keys, Containers.keys(b as object))) return false;
    for (const key of keys) {
      const child = Containers.get(a as object, key);
      if (typeof child === 'object' && !pairs.has(child)) pairs.set(child, Containers.get(b as object, key));
    }
  }
  return true;
}

export function differencesOf(before: unknown, after: unknown): Difference[] {
  const differences: Difference[] = [];
  const lengthAt = (path: readonly unknown[]): unknown =>
    (path.slice(0, -1).reduce((part, key) => Containers.get(part as object, key), before) as unknown[])
      .length;
  for (const change of diff(before, after)) {
    const { op, path } = change;
    if (path.some((key) => typeof key === 'object')) return [['replace', [], after]];
    const last = path.at(-1);
    const appends = op === 'add' && typeof last === 'number' && last >= (lengthAt(path) as number);
    differences.push(op === 'remove' ? [op, path] : [appends ? 'append' : op, path, change.value]);
  }
  return inOneOrder(patchAtom(before, differences), after) ? differences : [['replace', [], after]];
}

/** Returns a new value. A difference whose place has gone is passed over. */
export function patchAtom(value: unknown, differences: unknown): unknown {
  const top = [value];
  const copies = new Set<unknown>();
  for (const [op, path, next] of differences as Difference[]) {
    let parent: object | undefined = top;
    let key: unknown = 0;
    for (const step of path) {
      const child: unknown = parent && Containers.get(parent, key);
      const copy: object | undefined = !shapeOf(child)
        ? undefined
        : copies.has(child)
          ? (child as object)
          : Containers.copy(child as object);
      if (copy) Containers.put(parent!, key, copy);
      copies.add(copy);
      [parent, key] = [copy, step];
    }
    if (!Array.isArray(parent)) {
      if (parent) Containers.put(parent, key, op === 'remove' ? ABSENT : next);
    } else if (op === 'append') parent.push(next);
    else if (op === 'remove') parent.splice(key as number, 1);
    else parent.splice(key as number, op === 'add' ? 0 : 1, next);
  }
  return top[0];
}
