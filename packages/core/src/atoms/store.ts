import { fail } from '../errors.ts';
import type { Journal } from '../journal/journal.ts';
import { frame, onRollback, transact } from '../journal/transaction.ts';
import { root } from '../signals/effect.ts';
import { observer, track } from '../signals/graph.ts';
import type { Source } from '../signals/node.ts';
import { Lifecycle } from '../signals/observed.ts';
import { outsider } from '../signals/outsider.ts';
import { onCleanup, untrack } from '../signals/owner.ts';
import { warnOnce } from '../warn.ts';
import { AtomCell, type Home, writeCell } from './cell.ts';
import { DerivedNode } from './derived.ts';
import { asAtom, assignedName, type AtomNode, type Get, type Put, readSelf, writeSelf } from './node.ts';
import { subscribe } from './subscription.ts';

/** Whether the running write function is its atom's first in the context. Unset outside one. */
export let firstWrite: boolean | undefined;

/** The innermost transaction, if it and all around it are those of plain write functions. */
let plainFrame: typeof frame;

/** Whether what is written now stays even if the writer then throws, as it does outside actions and transactions. */
export function isPlainWrite(): boolean {
  return !frame || frame === plainFrame;
}

/** The atom values of one network. */
export class Store<Ctx = unknown> implements Home {
  readonly named = new Map<string, AtomCell>();
  /** What a reader of each atom depends on: its cell if it is plain, and otherwise a computed. */
  private readonly nodes = new WeakMap<object, AtomCell | DerivedNode>();
  /** The cells that sit behind a computed. */
  private readonly hidden = new WeakMap<object, AtomCell>();
  private readonly called = new WeakSet<AtomNode>();
  private readonly peek: Get = (atom) => (observer ? untrack(() => this.get(atom)) : this.get(atom));

  /** `ctx` is what read functions and hooks are given. */
  constructor(
    readonly journal: Journal,
    readonly ctx: Ctx,
  ) {}

  nodeOf(atom: object): AtomCell | DerivedNode {
    return this.nodes.get(atom) ?? this.createNode(asAtom(atom));
  }

  get(atom: object): unknown {
    const node = this.nodeOf(atom);
    if (node instanceof DerivedNode) return node.read();
    track(node);
    return node.current;
  }

  /** The stored value of an atom, whatever its read function makes of it. */
  readOwn(atom: AtomNode): unknown {
    const cell = this.cellOf(atom);
    track(cell);
    return cell.current;
  }

  set(target: object, args: unknown[]): unknown {
    if (observer) return untrack(() => this.set(target, args));
    const atom = asAtom(target);
    if (!atom.write) fail('read-only-atom', `${atom} is read-only. Give it a write function to set it.`);
    // Its write function may ask what it is stored as.
    if (atom.name) this.nodeOf(atom);
    const name = atom.debugLabel ?? 'set';
    if (atom.write === writeSelf && typeof args[0] !== 'function') return this.setOwn(atom, args[0]);
    const set: Put = (other, ...values) =>
      other === atom ? this.setOwn(atom, values[0]) : this.set(other, values);
    if (atom.atomic) return transact(() => this.call(atom, set, args), name);
    // One change, but what was written before a throw stays.
    let thrown: [unknown] | undefined;
    const outer = plainFrame;
    const plain = isPlainWrite();
    const result = transact(() => {
      if (plain) plainFrame = frame;
      try {
        return this.call(atom, set, args);
      } catch (error) {
        thrown = [error];
      } finally {
        plainFrame = outer;
      }
    }, name);
    if (thrown) throw thrown[0];
    return result;
  }

  /** The cell of a name, which may get a value before any atom claims it. */
  cellNamed(name: string): AtomCell {
    if (!this.named.has(name)) this.named.set(name, new AtomCell(this, [], undefined, name));
    return this.named.get(name)!;
  }

  private call(atom: AtomNode, set: Put, args: unknown[]): unknown {
    if (atom.write === writeSelf) return atom.write(this.peek, set, args[0]);
    const outer = firstWrite;
    if ((firstWrite = !this.called.has(atom))) {
      this.called.add(atom);
      onRollback(() => this.called.delete(atom));
    }
    try {
      const result = atom.write!(this.peek, set, ...args);
      atom.callHooks?.forEach((hook) => hook(this.ctx as never, result, args));
      return result;
    } finally {
      firstWrite = outer;
    }
  }

  private setOwn(atom: AtomNode, value: unknown): void {
    if (!atom.stores)
      fail('read-only-atom', `${atom} is derived and has no value of its own. Set one of its sources.`);
    const cell = this.cellOf(atom);
    if (Object.is(cell.current, value)) return outsider?.rewrote?.(cell);
    transact(() => writeCell(cell, value), atom.debugLabel ?? 'set');
  }

  sub(atom: object, listener: () => void): () => void {
    this.nodeOf(atom);
    return subscribe(atom, () => this.get(atom), listener);
  }

  cellOf(atom: AtomNode): AtomCell {
    const node = this.nodeOf(atom);
    return node instanceof AtomCell ? node : this.hidden.get(atom)!;
  }

  private createNode(atom: AtomNode): AtomCell | DerivedNode {
    if ('INTERNAL_onInit' in atom || 'unstable_onInit' in atom)
      fail(
        'invalid-atom',
        `${atom} needs Jotai's internals, as jotai-effect's atoms do. Use effect() instead.`,
      );
    const name = atom.stores && this.nameFor(atom);
    const cell = name ? this.cellNamed(name).claim(atom) : atom.stores && new AtomCell(this, atom, atom.init);
    const node = cell && !name && atom.read === readSelf ? cell : new DerivedNode(this, atom);
    if (cell && node !== cell) this.hidden.set(atom, cell);
    this.nodes.set(atom, node);
    let lifecycle: Lifecycle | undefined;
    node.onWatch = () => {
      if (node instanceof DerivedNode) node.rewatched();
      if (lifecycle || atom.onMount || atom.mountHooks) (lifecycle ??= this.lifecycle(atom, node)).queue();
    };
    return node;
  }

  /** An assigned name stores an atom, but joins it to no other: two form fields may well be called the same. */
  private nameFor(atom: AtomNode): string | undefined {
    const name = assignedName(atom);
    if (!name) return atom.storedAs;
    if (!this.named.get(name)?.claimed) return name;
    atom.displaced = true;
    if (this.journal.active)
      warnOnce(
        'atom name',
        `Two atoms have the name "${name}", so only the first can be stored. Use withName.`,
      );
    return atom.storedAs;
  }

  private lifecycle(atom: AtomNode, node: Source): Lifecycle {
    return new Lifecycle(node, () =>
      root((stop) => {
        const start = (hook: () => unknown): void => {
          const cleanup = hook();
          if (typeof cleanup === 'function') onCleanup(cleanup as () => void);
        };
        start(() => atom.onMount?.((...args) => this.set(atom, args)));
        for (const hook of atom.mountHooks ?? []) start(() => hook(this.ctx as never));
        return stop;
      }),
    );
  }
}
