/** Listening in on reads and writes for the length of one call, with no part in the graph. */
import { getOwner } from './graph.ts';
import { Observer, type Source } from './node.ts';
import { type Outsider, outsider, setOutsider } from './outsider.ts';
import { Tracker } from './tracker.ts';

/** Calls `fn` with `probe` as the outsider. It stands in front of a framework's, which hears all the same. */
function through<T>(probe: Partial<Outsider>, fn: () => T): T {
  const next = outsider;
  const joined: Outsider = {
    isListening: () => !!(probe.isListening?.() || next?.isListening()),
    offer: (track, source) => (probe.offer?.(track, source), next?.offer(track, source)),
    rewrote: (source) => (probe.rewrote?.(source), next?.rewrote?.(source)),
    hide(hidden) {
      const inner = next ? () => next.hide(hidden) : hidden;
      return probe.hide ? probe.hide(inner) : inner();
    },
  };
  setOutsider(joined);
  try {
    return fn();
  } finally {
    if (outsider === joined) setOutsider(next);
  }
}

/** Calls `fn`, and `hear` for each source that it reads outside any effect, computed or `untrack`. */
export function overhearReads<T>(fn: () => T, hear: (source: object) => void): T {
  let depth = 0;
  const owner = getOwner();
  const isListening = (): boolean => !depth && getOwner() === owner;
  const hide = <R>(hidden: () => R): R => {
    depth++;
    try {
      return hidden();
    } finally {
      depth--;
    }
  };
  return through({ isListening, hide, offer: (_track, source) => isListening() && hear(source) }, fn);
}

/**
 * Calls `fn`, and gives the values of the state that `read` depends on: that which `fn` wrote to, if only with the value
 * that was there, and the rest.
 */
export function writesTo(read: () => unknown, fn: () => void): { written: unknown[]; rest: unknown[] } {
  const tracker = new Tracker(() => undefined);
  tracker.track(read);
  const seen = new Map<Source, unknown>([[tracker, undefined]]);
  for (const [node] of seen) {
    if (node instanceof Observer)
      for (let dep = node.firstDep; dep; dep = dep.nextDep) seen.set(dep.source, dep.source.current);
  }
  const rewritten = new Set<object>();
  through({ rewrote: (source) => rewritten.add(source) }, fn);
  const [written, rest]: [unknown[], unknown[]] = [[], []];
  for (const [source, value] of seen) {
    if (rewritten.has(source) || !Object.is(source.current, value)) written.push(source.current);
    else if (!(source instanceof Observer)) rest.push(value);
  }
  return { written, rest };
}
