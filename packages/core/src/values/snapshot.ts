import { trackTicks } from '../signals/cells.ts';
import { observer } from '../signals/graph.ts';
import { outsider } from '../signals/outsider.ts';
import { mapChildren, shallowCopy } from './container.ts';
import { type Kind, kindOf, Mark, markOf, stamp } from './node.ts';

export function takeSnapshot<T>(value: T, tracked?: boolean): T {
  if (typeof value !== 'object' || value === null) return value;
  const pending: [object, Kind, boolean][] = [];
  // For containers that no agent holds: nothing would tell their node that a kept snapshot is out of date.
  let loose: Map<object, object> | undefined;
  let covered = false;
  const visit = (child: object): object => {
    const node = markOf(child);
    if (typeof node === 'number') return child;
    const raw = node?.raw ?? child;
    const kind = node ? node.kind : Object.isExtensible(child) ? kindOf(child) : undefined;
    if (kind === undefined) return child;
    if (tracked && node && !covered) node.deepCell = trackTicks(node.deepCell);
    let copy = node?.snapshot ?? loose?.get(raw);
    if (!copy) {
      copy = stamp(shallowCopy(raw, kind), Mark.Snapshot);
      if (node?.edges) node.snapshot = copy;
      else (loose ??= new Map()).set(raw, copy);
      pending.push([copy, kind, !!node?.edges]);
    }
    return copy;
  };
  const result = visit(value);
  for (let next; (next = pending.pop());) {
    covered = next[2];
    mapChildren(next[0], next[1], visit);
    Object.freeze(next[0]);
  }
  return result as T;
}

/**
 * A plain, frozen copy of a tracked value. Parts that have not changed since the last snapshot are the same
 * objects. A computed or an effect that takes one depends on the whole value.
 */
export function snapshot<T>(value: T): T {
  return takeSnapshot(value, !!observer || outsider?.isListening());
}
