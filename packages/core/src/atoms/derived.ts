import { type Outcome, outcomes } from '../common/outcomes.ts';
import { isThenable } from '../common/thenable.ts';
import { onRollback } from '../journal/transaction.ts';
import { tick } from '../signals/cells.ts';
import { ComputedNode } from '../signals/computed.ts';
import { batch } from '../signals/effect.ts';
import { Glance, type Growing } from '../signals/glance.ts';
import { link, observer, refresh, schedule, track } from '../signals/graph.ts';
import { watch } from '../signals/walks.ts';
import { endLeases } from '../signals/leases.ts';
import { Flag, type Link, type Observer, type Source } from '../signals/node.ts';
import { own, untrack } from '../signals/owner.ts';
import { isOverflow } from '../signals/stack.ts';
import type { AtomNode, Get } from './node.ts';
import type { Store } from './store.ts';

/** How many times one read may start again on an empty stack. It bounds a chain that never ends. */
const RESUME_LIMIT = 100;

/** What outlives a run that gave a promise. Apart from `Run`, so that it does not keep the previous result. */
interface Flight {
  pending?: boolean;
  aborted?: boolean;
  /** Its observers left, and it has no request to abort, so running it again would serve nobody. */
  abandoned?: boolean;
  controller?: AbortController;
}

/** One call of a read function, and its second argument. */
class Run {
  declare flight?: Flight;

  constructor(
    private readonly node: DerivedNode,
    readonly previous: unknown,
  ) {}

  get ctx(): unknown {
    return this.node.store.ctx;
  }

  get signal(): AbortSignal {
    const flight = (this.flight ??= {});
    flight.controller ??= new AbortController();
    if (flight.aborted) flight.controller.abort();
    return flight.controller.signal;
  }

  get setSelf(): (...args: unknown[]) => unknown {
    const { node } = this;
    return (...args) => node.store.set(node.atom, args);
  }
}

function dependsOn(top: Source, wanted: Source): boolean {
  const nodes = new Set([top]);
  for (const node of nodes) {
    for (let dep = (node as Observer).firstDep; dep; dep = dep.nextDep) nodes.add(dep.source);
  }
  return nodes.has(wanted);
}

/** The value of an atom with a read function, in one context. */
export class DerivedNode extends ComputedNode<unknown> implements Growing {
  growth: Source | undefined = undefined;
  /** Of the latest run, if it gave a promise. */
  private flight: Flight | undefined = undefined;
  /** What has been read since the latest run returned. */
  private late: Set<Source> | undefined = undefined;
  private result: unknown = undefined;
  /** Restarts a pending run when no observer would. */
  declare private glance?: Glance;

  constructor(
    readonly store: Store,
    readonly atom: AtomNode,
  ) {
    super(DerivedNode.derive);
  }

  /** Static, and with no call between it and the read function, since a chain of atoms nests each frame. */
  private static derive(): unknown {
    const node = observer as DerivedNode;
    const { store, atom } = node;
    const held = node.flight && node.late;
    const run = new Run(node, node.flags & Flag.Failed ? node.result : node.current);
    node.flight = node.late = undefined;
    if (atom.changeHooks && !atom.stores && node.flags & Flag.Watched) node.warn(run.previous);
    let flight: Flight | undefined;
    let returned = false;
    const get: Get = (other) => {
      if (observer !== node && returned) return node.readLate(other, flight);
      // Most runs read what the last run read, in the same order, which spares looking it up.
      const next = (node.lastDep !== undefined ? node.lastDep.nextDep : node.firstDep)?.source;
      if (next instanceof DerivedNode && next.atom === other && next.store === store) return next.value;
      if (other === atom && 'init' in atom) return node.readOwn();
      const source = store.nodeOf(other);
      if (source instanceof DerivedNode) return source.value;
      track(source);
      return source.current;
    };
    const result = (node.result = atom.read(get, run));
    returned = true;
    if (isThenable(result)) node.follow(result, (flight = run.flight ??= {}), held);
    return result;
  }

  override describe(): string {
    return String(this.atom);
  }

  /** `value`, for a reader that is no atom. A chain too long for the stack is worked out from its far end. */
  read(): unknown {
    try {
      return this.value;
    } catch (error) {
      if (observer instanceof DerivedNode || !isOverflow(error)) throw error;
      untrack(() => this.resume());
      // A reader that has seen the failure would take the result for a change.
      if (observer?.lastDep?.source === this) observer.lastDep.seen = this.current;
      return this.value;
    }
  }

  /** Called when it gains its first observer or loses its last. */
  rewatched(): void {
    if (!this.flight?.pending) return;
    this.flight.abandoned = !this.firstSub && !this.flight.controller;
    if (!this.firstSub || this.glance) this.recheck();
  }

  private recheck(): void {
    if (this.flight?.pending) this.glance ??= new Glance(() => this.whilePending());
    if (this.glance) schedule(this.glance);
  }

  private whilePending(): this | undefined {
    if (!this.flight?.pending || this.flight.abandoned || this.flags & Flag.Watched) return undefined;
    refresh(this);
    return this.flight?.pending ? this : undefined;
  }

  private resume(): void {
    const waiting: DerivedNode[] = [this];
    for (let tries = 0, top; tries < RESUME_LIMIT && (top = waiting.at(-1)); tries++) {
      refresh(top);
      // An overflow leaves each run that it cut short dirty, and linked to the next.
      const cut = new Set<DerivedNode>();
      for (
        let node: unknown = top;
        node instanceof DerivedNode && node.flags & Flag.Dirty && !cut.has(node);
      ) {
        cut.add(node);
        node = node.lastDep?.source;
      }
      if (cut.size === 1) return;
      if (cut.size) waiting.push([...cut].at(-1)!);
      else waiting.pop();
    }
  }

  private warn(previous: unknown): void {
    untrack(() => this.atom.changeHooks!.forEach((hook) => hook(this.store.ctx as never, previous)));
  }

  /** What an atom with an `init` gets for itself: its stored value, or else its last result. */
  private readOwn(): unknown {
    const { atom } = this;
    if (atom.stores) return this.store.readOwn(atom);
    if (this.flags & Flag.Failed) return this.result === undefined ? atom.init : this.result;
    return this.flags & Flag.Dirty ? atom.init : this.current;
  }

  private follow(promise: PromiseLike<unknown>, flight: Flight, held: Set<Source> | undefined): void {
    this.flight = flight;
    flight.pending = true;
    // What the last run read late stays a source until this one settles, or it would unmount on every reload.
    const kept = new Set<Link>();
    for (const source of held ?? []) {
      try {
        if (source instanceof ComputedNode) source.peek();
      } catch {
        // The run will meet this error itself, if it still reads that atom.
      }
      link(source, this, source.current);
      kept.add(this.lastDep!);
    }
    const settle = (outcome: Outcome): void => {
      flight.pending = false;
      outcomes.set(promise, outcome);
      if (this.flight !== flight) return;
      batch(() => {
        if (kept.size) this.drop((dep) => kept.has(dep) && !this.late?.has(dep.source));
        this.recheck();
      });
    };
    promise.then(
      (value) => settle({ value }),
      (error: unknown) => settle({ error }),
    );
    own(this, () => {
      flight.aborted = flight.pending;
      if (flight.pending) flight.controller?.abort();
    });
    if (!(this.flags & Flag.Watched)) this.recheck();
  }

  /** A `get` after the read function has returned: past an `await`, or in a function that it returned. */
  private readLate(other: object, flight: Flight | undefined): unknown {
    const { store } = this;
    if (flight && flight !== this.flight) return store.get(other);
    const source = store.nodeOf(other);
    try {
      // Whoever calls a returned function depends on what it reads, too.
      return flight ? untrack(() => store.get(other)) : store.get(other);
    } finally {
      // A returned function may well read what derives from its own atom.
      if (source !== this && !this.late?.has(source) && (flight || !dependsOn(source, this)))
        this.gain(source);
    }
  }

  private gain(source: Source): void {
    (this.late ??= new Set()).add(source);
    onRollback(() => this.late?.delete(source));
    // A lease covers only the sources that were there when it was taken.
    endLeases();
    batch(() => link(source, this, source.current));
    const { growth } = this;
    this.growth = undefined;
    // Later, so that many reads in a row cost those who glance at this one walk.
    if (growth) queueMicrotask(() => tick(growth));
  }

  private drop(unwanted: (dep: Link) => boolean): void {
    let last: Link | undefined;
    for (let dep = this.firstDep; dep; dep = dep.nextDep) {
      if (!unwanted(dep)) last = dep;
      else {
        if (last) last.nextDep = dep.nextDep;
        else this.firstDep = dep.nextDep;
        if (this.flags & Flag.Watched) watch(dep, false);
      }
    }
    this.lastDep = last;
  }
}
