/**
 * The two walks of the graph: upstream to subscribe, and downstream to wake. The stack can run out at any call and at
 * any turn of a loop, so each leaves what it has yet to do where the next walk finds it.
 */
import { endLeases, expire } from './leases.ts';
import { Flag, type Link, type LooseSource, type Observer, type Source } from './node.ts';

/** The effects that have been woken, and how many they are. */
export const queue: (Observer | undefined)[] = [];
export const walks = { queued: 0, isTorn: false };

/** Links that are still to be watched or let go, and links whose observers are still to be woken. */
const upstream: Link[] = [];
const downstream: Link[] = [];
/** Where each walk was when it ran out of stack, with a `base` of -1 if it has not. Even making an object takes stack. */
const unwatched: { edge: Link | undefined; dep: Link | undefined; on: boolean; base: number } = {
  edge: undefined,
  dep: undefined,
  on: false,
  base: -1,
};
const unwoken: { edge: Link | undefined; base: number } = { edge: undefined, base: -1 };

/** Finishes the walks that ran out of stack. Nothing may be linked, unlinked or leased until then. */
export function mend(): void {
  if (unwoken.base >= 0) {
    endLeases();
    wake(unwoken.edge, undefined, unwoken.base);
  }
  unwoken.base = -1;
  if (unwatched.base >= 0) climb(unwatched.edge, unwatched.dep, unwatched.on, unwatched.base);
  unwatched.edge = unwatched.dep = unwoken.edge = undefined;
  walks.isTorn = false;
}

/** Adds a link to its source's observers or takes it out, and so on upstream for a first or last one. */
export function watch(first: Link, on: boolean): void {
  if (walks.isTorn) mend();
  climb(first, undefined, on, upstream.length);
}

/** Tells all that depends on a source that it is about to change. */
export function warn(source: Source): void {
  if (walks.isTorn) mend();
  wake(source.firstSub, source.firstReader && source, downstream.length);
}

function climb(edge: Link | undefined, dep: Link | undefined, on: boolean, base: number): void {
  unwatched.base = -1;
  try {
    for (; dep; dep = dep.nextDep) upstream.push(dep);
    while ((edge ??= upstream.length > base ? upstream.pop() : undefined)) {
      if (edge.source.flags & Flag.Loose) edge.source = (edge.source as LooseSource).catchUp(true);
      const link: Link = edge;
      const { source } = link;
      if (source.firstReader !== undefined) wake(undefined, source, downstream.length);
      const prevSub = on ? source.lastSub : link.prevSub;
      const nextSub = link.nextSub;
      if (prevSub) prevSub.nextSub = on ? link : nextSub;
      else source.firstSub = on ? link : nextSub;
      if (nextSub) nextSub.prevSub = prevSub;
      else source.lastSub = on ? link : prevSub;
      link.prevSub = on ? prevSub : undefined;
      link.nextSub = edge = undefined;
      if (!prevSub && !nextSub) {
        if (source.flags & Flag.Computed) {
          source.flags =
            (source.flags & ~(Flag.Watched | Flag.Notified)) | Flag.Check | (on ? Flag.Watched : 0);
          for (dep = (source as Observer).firstDep; dep; dep = dep.nextDep) upstream.push(dep);
        }
        source.onWatch?.();
      } else if (on && source.flags & Flag.Notified) wake(link, undefined, downstream.length);
      else if (source.flags & Flag.Passive && !(link.observer.flags & Flag.Passive)) source.onWatch?.();
    }
  } catch (error) {
    walks.isTorn = true;
    unwatched.edge = edge;
    unwatched.dep = dep;
    unwatched.on = on;
    unwatched.base = base;
    throw error;
  }
}

/** Ends the leases on `lent`, then marks the observers from `edge` on, and all that depends on them. */
function wake(edge: Link | undefined, lent: Source | undefined, base: number): void {
  try {
    if (lent !== undefined) expire(lent);
    while (edge !== undefined || (downstream.length > base && (edge = downstream.pop()))) {
      const node: Observer = edge.observer;
      const flags = node.flags;
      let next: Link | undefined = edge.nextSub;
      if (!(flags & Flag.Notified)) {
        if (flags & Flag.Effect) queue[walks.queued++] = node;
        else {
          if (flags & Flag.Lent) expire(node);
          if (node.firstSub !== undefined) {
            if (next !== undefined) downstream.push(next);
            next = node.firstSub;
          }
        }
        // Last, since a walk goes no further at a node that is marked.
        node.flags |= Flag.Notified | Flag.Check;
      }
      edge = next;
    }
  } catch (error) {
    walks.isTorn = true;
    unwoken.edge = edge;
    unwoken.base = base;
    throw error;
  }
}
