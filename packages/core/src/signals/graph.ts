/**
 * The dependency graph. A write pushes "check yourself" to watched observers; a read pulls, by comparing
 * each source with the value that was seen there. Comparing values and not versions means that a write
 * which is taken back, by hand or by a rollback, disturbs nobody.
 *
 * A source points only at observers that lead to an effect, so any other computed can be collected.
 */
import { AnnetteError } from '../errors.ts';
import { outsider } from './outsider.ts';

export const enum Flag {
  /** A source may have changed. Always set on an unwatched computed, which gets no pushes. */
  Check = 1,
  /** Its observers know that already, or it is in the queue. */
  Notified = 2,
  /** Must run, whatever its sources say. */
  Dirty = 4,
  Running = 8,
  Watched = 16,
  /** `current` is a `Failure`. */
  Failed = 32,
  Effect = 64,
  Disposed = 128,
  Computed = 256,
}

export interface Link {
  source: Source;
  observer: Observer;
  seen: unknown;
  nextDep: Link | undefined;
  prevSub: Link | undefined;
  nextSub: Link | undefined;
}

export class Source<T = unknown> {
  flags = 0;
  firstSub: Link | undefined = undefined;
  lastSub: Link | undefined = undefined;
  /** The run that last read this, so that a repeated read makes no second link. */
  readIn = 0;
  /** Called on gaining the first observer and on losing the last. Must run no user code. */
  onWatch: (() => void) | undefined = undefined;

  constructor(public current: T) {}
}

/** A computed, an effect or a root. Each owns the effects and cleanups made while it ran. */
export abstract class Observer implements Source {
  // Repeated from `Source`, in its order: each level of inheritance makes creation measurably slower.
  current: unknown = undefined;
  flags = 0;
  firstSub: Link | undefined = undefined;
  lastSub: Link | undefined = undefined;
  readIn = 0;
  onWatch: (() => void) | undefined = undefined;

  firstDep: Link | undefined = undefined;
  lastDep: Link | undefined = undefined;
  checkedAt = -1;
  /** The way back up during a check, in place of a call stack. */
  via: Link | undefined = undefined;
  parent: Observer | undefined = undefined;
  owned: Set<Observer | (() => void)> | undefined = undefined;

  constructor(
    flags: number,
    readonly fn: () => unknown,
  ) {
    this.flags = flags;
  }

  /** Responds to a source that really changed. */
  abstract update(): void;

  /** What an error calls it. */
  describe(): string {
    return this.fn.name || String(this.fn).slice(0, 80);
  }
}

export interface Failure {
  error: unknown;
}

const ROUND_LIMIT = 100;

/** Who is reading now. */
export let observer: Observer | undefined;
/** Told of each node before it changes, while a transaction is open. */
export let recorder: ((node: Source) => void) | undefined;
/** The current run of `observer`. */
export let run = 0;
let runs = 0;
let version = 0;
let batchDepth = 0;
let queued = 0;
const queue: (Observer | undefined)[] = [];
const branches: Link[] = [];

export function setRecorder(next: typeof recorder): void {
  recorder = next;
}

/** Offers the error of an effect to its owners, and returns it if none takes it. Unset until one asks. */
let rescue: ((node: Observer, error: unknown) => Failure | undefined) | undefined;

export function setRescue(next: typeof rescue): void {
  rescue = next;
}

export function setObserver(next: Observer | undefined): Observer | undefined {
  const previous = observer;
  observer = next;
  return previous;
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
  const made: Link = { source, observer: node, seen, nextDep, prevSub: undefined, nextSub: undefined };
  node.lastDep = made;
  if (last !== undefined) last.nextDep = made;
  else node.firstDep = made;
  if (node.flags & Flag.Watched) watch(made, true);
}

/** Adds a link to its source's observers or takes it out, and so on upstream for a first or last one. */
export function watch(first: Link, on: boolean): void {
  const base = branches.length;
  for (let edge: Link | undefined = first; edge; edge = branches.length > base ? branches.pop() : undefined) {
    const source: Source = edge.source;
    const prevSub: Link | undefined = on ? source.lastSub : edge.prevSub;
    const nextSub = edge.nextSub;
    if (prevSub) prevSub.nextSub = on ? edge : nextSub;
    else source.firstSub = on ? edge : nextSub;
    if (nextSub) nextSub.prevSub = prevSub;
    else source.lastSub = on ? edge : prevSub;
    edge.prevSub = on ? prevSub : undefined;
    edge.nextSub = undefined;
    if (!prevSub && !nextSub) {
      source.onWatch?.();
      if (source.flags & Flag.Computed) {
        source.flags =
          (source.flags & ~(Flag.Watched | Flag.Notified)) | Flag.Check | (on ? Flag.Watched : 0);
        for (let dep = (source as Observer).firstDep; dep; dep = dep.nextDep) branches.push(dep);
      }
    } else if (on && source.flags & Flag.Notified) notify(edge);
  }
}

function notify(first: Link): void {
  const base = branches.length;
  let edge: Link | undefined = first;
  do {
    const node: Observer = edge.observer;
    const flags = node.flags;
    edge = edge.nextSub;
    if (!(flags & Flag.Notified)) {
      node.flags = flags | Flag.Notified | Flag.Check;
      if (flags & Flag.Effect) queue[queued++] = node;
      else if (node.firstSub !== undefined) {
        if (edge !== undefined) branches.push(edge);
        edge = node.firstSub;
      }
    }
    if (edge === undefined && branches.length > base) edge = branches.pop();
  } while (edge !== undefined);
}

export function write<T>(source: Source<T>, value: T): void {
  if (recorder !== undefined) recorder(source);
  source.current = value;
  version++;
  if (source.firstSub !== undefined) {
    notify(source.firstSub);
    if (!batchDepth) flush();
  }
}

/** Queues an effect that has no source to wake it. */
export function schedule(node: Observer): void {
  if (!(node.flags & Flag.Notified)) queue[queued++] = node;
  node.flags |= Flag.Notified | Flag.Dirty;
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
  if (last) last.nextDep = undefined;
  else node.firstDep = undefined;
  if (node.flags & Flag.Watched) for (; stale; stale = stale.nextDep) watch(stale, false);
}

function enter(node: Observer): void {
  const flags = node.flags;
  node.checkedAt = version;
  node.flags = (flags & ~(flags & Flag.Watched ? Flag.Notified | Flag.Check : Flag.Notified)) | Flag.Running;
}

/** Whether a source of `root` has changed. Brings computed sources up to date, in reading order, to find out. */
export function changed(root: Observer): boolean {
  let node = root;
  let edge = root.firstDep;
  for (;;) {
    let dirty = false;
    while (edge !== undefined) {
      const source = edge.source as Observer;
      const flags = source.flags;
      if (flags & Flag.Check && !(flags & Flag.Running) && source.checkedAt !== version) {
        enter(source);
        source.via = edge;
        node = source;
        edge = source.firstDep;
      } else if (flags & Flag.Running || !Object.is(source.current, edge.seen)) {
        // A running source is a cycle, which the run that follows reports.
        dirty = true;
        break;
      } else edge = edge.nextDep;
    }
    do {
      if (node === root) return dirty;
      if (dirty) node.update();
      node.flags &= ~Flag.Running;
      edge = node.via!;
      node.via = undefined;
      dirty = !Object.is(node.current, edge.seen);
      node = edge.observer;
    } while (dirty);
    edge = edge.nextDep;
  }
}

/** Brings a computed up to date. */
export function refresh(node: Observer): void {
  if (node.checkedAt === version) return;
  enter(node);
  batchDepth++;
  try {
    if (node.flags & Flag.Dirty || changed(node)) node.update();
  } finally {
    node.flags &= ~Flag.Running;
    endBatch();
  }
}

export function startBatch(): void {
  batchDepth++;
}

export function endBatch(): void {
  if (!--batchDepth && queued) flush();
}

function flush(): void {
  let failure: Failure | undefined;
  let late: Set<Observer> | undefined;
  const outer = setObserver(undefined);
  batchDepth++;
  // Effects that effects wake form the next round.
  for (let i = 0, roundEnd = queued, rounds = 0; i < queued; i++) {
    if (i === roundEnd) {
      roundEnd = queued;
      rounds++;
    }
    const effect = queue[i]!;
    queue[i] = undefined;
    while (effect.flags & Flag.Notified) {
      // An owner goes first, since its run may dispose of this effect.
      let node = effect;
      for (let up = effect.parent; up !== undefined; up = up.parent) {
        if (up.flags & Flag.Notified && up.flags & Flag.Effect) node = up;
      }
      const flags = node.flags;
      node.flags = flags & ~(Flag.Notified | Flag.Check | Flag.Dirty);
      try {
        if (flags & Flag.Dirty || changed(node)) {
          if (rounds > ROUND_LIMIT) {
            // A long chain wakes each effect once; a loop comes back to one.
            if ((late ??= new Set()).has(node)) throw cycleError(node);
            late.add(node);
          }
          node.update();
        }
      } catch (error) {
        const left = rescue ? rescue(node, error) : { error };
        failure ??= left;
      }
      if (node === effect) break;
    }
  }
  queued = 0;
  batchDepth--;
  observer = outer;
  if (failure) throw failure.error;
}
