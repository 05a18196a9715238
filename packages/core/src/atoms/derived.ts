import { isThenable } from '../common/thenable.ts';
import { ComputedNode } from '../signals/computed.ts';
import { batch } from '../signals/effect.ts';
import { link, observer, watch } from '../signals/graph.ts';
import { endLeases } from '../signals/leases.ts';
import { Flag, type Link, type Source } from '../signals/node.ts';
import { own, untrack } from '../signals/owner.ts';
import type { AtomNode, Get } from './node.ts';
import type { Store } from './store.ts';

/** One call of a read function, and its second argument. */
class Run {
  declare controller?: AbortController;
  declare aborted?: boolean;
  /** What it read after an `await`. */
  declare late?: Set<Source>;

  constructor(
    private readonly node: DerivedNode,
    readonly previous: unknown,
  ) {}

  get ctx(): unknown {
    return this.node.store.ctx;
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.aborted) this.controller.abort();
    return this.controller.signal;
  }

  get setSelf(): (...args: unknown[]) => unknown {
    return (...args) => this.node.store.set(this.node.atom, args);
  }
}

function derive(): unknown {
  return (observer as DerivedNode).derive();
}

/** The value of an atom with a read function, in one context. */
export class DerivedNode extends ComputedNode<unknown> {
  /** The latest run, if it gave a promise. */
  private asyncRun: Run | undefined = undefined;
  private result: unknown = undefined;

  constructor(
    readonly store: Store,
    readonly atom: AtomNode,
  ) {
    super(derive);
  }

  override describe(): string {
    return String(this.atom);
  }

  derive(): unknown {
    const { store, atom } = this;
    const held = this.asyncRun?.late;
    const run = new Run(this, this.flags & Flag.Failed ? this.result : this.current);
    this.asyncRun = undefined;
    if (atom.changeHooks && !atom.stores && this.flags & Flag.Watched)
      untrack(() => atom.changeHooks!.forEach((hook) => hook(store.ctx as never, run.previous)));
    const get: Get = (other) => {
      if (observer !== this && this.asyncRun === run) return this.readLate(run, other);
      // Most runs read what the last run read, in the same order, which spares looking it up.
      const next = (this.lastDep !== undefined ? this.lastDep.nextDep : this.firstDep)?.source;
      if (next instanceof DerivedNode && next.atom === other && next.store === store) return next.value;
      return other === atom && atom.stores ? store.readOwn(atom) : store.get(other);
    };
    const result = (this.result = atom.read(get, run));
    if (isThenable(result)) {
      this.follow(result, run, held);
    }
    return result;
  }

  private follow(promise: PromiseLike<unknown>, run: Run, held: Set<Source> | undefined): void {
    this.asyncRun = run;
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
    let pending = true;
    const settle = (): void => {
      pending = false;
      if (this.asyncRun === run && kept.size)
        batch(() => this.drop((dep) => kept.has(dep) && !run.late?.has(dep.source)));
    };
    promise.then(settle, settle);
    own(this, () => {
      run.aborted = pending;
      if (pending) run.controller?.abort();
    });
  }

  private readLate(run: Run, other: object): unknown {
    const source = this.store.nodeOf(other);
    try {
      return untrack(() => this.store.get(other));
    } finally {
      if (source !== this && !(run.late ??= new Set()).has(source)) {
        run.late.add(source);
        // A lease covers only the sources that were there when it was taken.
        endLeases();
        batch(() => link(source, this, source.current));
      }
    }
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
