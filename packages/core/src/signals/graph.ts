/**
 * The dependency graph. A write pushes "check yourself" to watched observers; a read pulls, by comparing
 * each source with the value that was seen there. Comparing values and not versions means that a write
 * which is taken back, by hand or by a rollback, disturbs nobody.
 *
 * A source points only at observers that lead to an effect, so any other computed can be collected.
 *
 * Any call may overflow the stack, a call in a `finally` too. So state is restored by assignments alone.
 */
import { AnnetteError } from '../errors.ts';
import { lease } from './leases.ts';
import {
  type Failure,
  Flag,
  type Link,
  type LooseSource,
  type Observer,
  type Owner,
  type Source,
} from './node.ts';
import { outsider } from './outsider.ts';
import { needRoom } from './stack.ts';
import { mend, queue, walks, warn, watch } from './walks.ts';

const ROUND_LIMIT = 100;

/** Who is reading now. */
export let observer: Observer | undefined;
/** The owner while nothing is tracking. Otherwise the observer is the owner, which saves a write on each run. */
let untrackedOwner: Owner | undefined;
/** Told of each node before it changes, while a transaction is open. */
export let recorder: ((node: Source) => void) | undefined;
/** The current run of `observer`. */
export let run = 0;
let runs = 0;
let version = 0;
let batchDepth = 0;
/** For the journal: whether effects are being run, and what it committed last in the batch that has woken them. */
export const waking: { isUnderWay: boolean; cause: unknown } = { isUnderWay: false, cause: undefined };
let previewed = 0;

export function setRecorder(next: typeof recorder): void {
  recorder = next;
}

/** Offers the error of an effect to its owners, and returns it if none takes it. Unset until one asks. */
let rescue: ((node: Observer, error: unknown) => Failure | undefined) | undefined;

export function setRescue(next: typeof rescue): void {
  rescue = next;
}

/** The owner of the running code, if it has one. */
export function getOwner(): Owner | undefined {
  return observer ?? untrackedOwner;
}

/** Calls `fn` untracked, under `owner`. Use it to go on under an owner after an `await`. */
export function runWithOwner<T>(owner: Owner | undefined, fn: () => T): T {
  const outerOwner = untrackedOwner;
  const outer = observer;
  observer = undefined;
  untrackedOwner = owner;
  try {
    return outsider ? outsider.hide(fn) : fn();
  } finally {
    untrackedOwner = outerOwner;
    observer = outer;
  }
}

export function cycleError(node: Observer): AnnetteError {
  return new AnnetteError(
    'cycle',
    `${node.describe()} depends on its own result. Break the loop with untrack().`,
  );
}

/** Makes the current observer, if any, depend on `source`. */
export function track(source: Source): void {
  if (observer !== undefined && source.readIn !== run) {
    source.readIn = run;
    link(source, observer, source.current);
  }
  if (outsider !== undefined) outsider.offer(track, source);
}

export function link(source: Source, node: Observer, seen: unknown): void {
  const last = node.lastDep;
  const nextDep = last !== undefined ? last.nextDep : node.firstDep;
  // Most runs read what the last run read, in the same order.
  if (nextDep !== undefined && nextDep.source === source) {
    nextDep.seen = seen;
    node.lastDep = nextDep;
    return;
  }
  if (walks.isTorn) mend();
  const made: Link = { source, observer: node, seen, nextDep, prevSub: undefined, nextSub: undefined };
  // First, since a link that is kept is taken to be watched.
  if (node.flags & Flag.Watched) watch(made, true);
  node.lastDep = made;
  if (last !== undefined) last.nextDep = made;
  else node.firstDep = made;
}

/** Sets a source, and leaves the effects that this wakes in the queue. */
export function mark<T>(source: Source<T>, value: T): void {
  if (recorder !== undefined) recorder(source);
  if (outsider !== undefined) outsider.rewrote?.(source);
  // First, so that what a broken walk has marked is checked again.
  version++;
  warn(source);
  source.current = value;
}

/** Says that a loose source may have changed. */
export function markLoose(): void {
  version++;
}

/** Runs the effects in the queue, unless a batch is open. */
export function settle(): void {
  if (batchDepth) return;
  if (walks.queued) flush();
  waking.cause = undefined;
}

export function write<T>(source: Source<T>, value: T): void {
  mark(source, value);
  settle();
}

/** Queues an effect that has no source to wake it. */
export function schedule(node: Observer): void {
  if (!(node.flags & Flag.Notified)) queue[walks.queued++] = node;
  node.flags |= Flag.Notified | Flag.Dirty;
}

/** Shows `visit` the effects that wait in the queue, each once in a flush. */
export function preview(visit: (node: Observer) => void): void {
  while (previewed < walks.queued) {
    const node = queue[previewed++];
    if (node !== undefined && node.flags & Flag.Notified) visit(node);
  }
}

/** Calls `fn`, and makes what it reads the sources of `node`. */
export function collect<T>(node: Observer, fn: () => T): T {
  const outer = observer;
  const outerRun = run;
  observer = node;
  run = ++runs;
  node.lastDep = undefined;
  try {
    return outsider === undefined ? fn() : outsider.hide(fn);
  } finally {
    observer = outer;
    run = outerRun;
    trim(node);
  }
}

/** Drops the links that follow `lastDep`. */
export function trim(node: Observer): void {
  const last = node.lastDep;
  let stale = last !== undefined ? last.nextDep : node.firstDep;
  if (stale === undefined) return;
  if (walks.isTorn) mend();
  if (last) last.nextDep = undefined;
  else node.firstDep = undefined;
  if (node.flags & Flag.Watched) for (; stale; stale = stale.nextDep) watch(stale, false);
}

function enter(node: Observer): void {
  const flags = node.flags;
  node.checkedAt = version;
  node.flags = (flags & ~(flags & Flag.Watched ? Flag.Notified | Flag.Check : Flag.Notified)) | Flag.Running;
}

function leave(node: Observer, dirty: boolean): void {
  const first = node.flags & Flag.Dirty;
  if (dirty || first) node.update();
  if (walks.isTorn) mend();
  // A first run is often about to be watched.
  if (!((node.flags &= ~Flag.Running) & Flag.Watched || first)) lease(node, version);
}

/** Whether a source of `root` has changed. Brings computed sources up to date, in reading order, to find out. */
export function changed(root: Observer): boolean {
  if (walks.isTorn) mend();
  let node = root;
  let edge = root.firstDep;
  try {
    for (;;) {
      let dirty = false;
      while (edge !== undefined) {
        let source = edge.source as Observer;
        const flags = source.flags;
        if (flags & (Flag.Check | Flag.Running)) {
          // A running source is a cycle, which the run that follows reports.
          if ((dirty = !!(flags & Flag.Running))) break;
          if (flags & Flag.Loose)
            edge.source = source = (edge.source as LooseSource).catchUp(false) as Observer;
          else if (source.checkedAt !== version) {
            enter(source);
            source.via = edge;
            edge = (node = source).firstDep;
            continue;
          }
        }
        if ((dirty = !Object.is(source.current, edge.seen))) break;
        edge = edge.nextDep;
      }
      do {
        if (node === root) return dirty;
        leave(node, dirty);
        edge = node.via!;
        node.via = undefined;
        dirty = !Object.is(node.current, edge.seen);
        node = edge.observer;
      } while (dirty);
      edge = edge.nextDep;
    }
  } catch (error) {
    // A run that was broken off has already noted what it read.
    for (; node !== root; node = node.via!.observer) {
      node.flags = (node.flags & ~Flag.Running) | Flag.Check | Flag.Dirty;
      node.checkedAt = -1;
    }
    throw error;
  }
}

/** Brings a computed up to date. */
export function refresh(node: Observer): void {
  if (node.checkedAt === version) return;
  if (walks.isTorn) mend();
  enter(node);
  batchDepth++;
  try {
    leave(node, !(node.flags & Flag.Dirty) && changed(node));
  } catch (error) {
    node.flags = (node.flags & ~Flag.Running) | Flag.Check | Flag.Dirty;
    node.checkedAt = -1;
    throw error;
  } finally {
    batchDepth--;
  }
  settle();
}

/** `batch` for a function of one argument, which spares the caller a closure. */
export function batched<A, T>(fn: (argument: A) => T, argument: A): T {
  batchDepth++;
  try {
    return fn(argument);
  } finally {
    batchDepth--;
    settle();
  }
}

function flush(): void {
  let failure: Failure | undefined;
  let late: Set<Observer> | undefined;
  const outer = observer;
  observer = undefined;
  batchDepth++;
  waking.isUnderWay = true;
  try {
    // Effects that effects wake form the next round.
    for (let at = 0, roundEnd = walks.queued, rounds = 0; at < walks.queued; queue[at++] = undefined) {
      if (at === roundEnd) {
        roundEnd = walks.queued;
        rounds++;
      }
      const effect = queue[at];
      while (effect !== undefined && effect.flags & Flag.Notified) {
        // An owner goes first, since its run may dispose of this effect.
        let node = effect;
        for (let up = effect.parent; up !== undefined; up = up.parent) {
          if (up.flags & Flag.Notified && up.flags & Flag.Effect) node = up;
        }
        const flags = node.flags;
        node.flags = flags & ~(Flag.Notified | Flag.Check | Flag.Dirty);
        try {
          const due = flags & Flag.Dirty || changed(node);
          // A long chain wakes each effect once; a loop comes back to one, if only to check it.
          if (rounds > ROUND_LIMIT) {
            if ((late ??= new Set()).has(node) && (due || rounds > ROUND_LIMIT * 1000))
              throw cycleError(node);
            late.add(node);
          }
          if (due) node.update();
        } catch (error) {
          // If the writer left no stack, the effect is not at fault, and waits with the rest for the next flush.
          const after = node.flags;
          if (!(after & Flag.Disposed)) node.flags |= Flag.Notified | Flag.Dirty;
          needRoom();
          node.flags = after;
          const left = rescue ? rescue(node, error) : { error };
          failure ??= left;
        }
        if (node === effect) break;
      }
    }
    walks.queued = previewed = 0;
  } finally {
    batchDepth--;
    observer = outer;
    waking.isUnderWay = false;
  }
  if (failure) waking.cause = undefined;
  if (failure) throw failure.error;
}
