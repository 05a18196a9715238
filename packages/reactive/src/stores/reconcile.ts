import { snapshot, untrack } from '@annette/core';
import { isAdopted, isEqual, isTracked, shapeOf, toRaw, transact } from '@annette/core/internal';
import { childOf, deleteChild, hasChild, keysIn, setChild, setItems } from './paths.ts';

/** Options of `reconcile`. */
export interface ReconcileOptions {
  /** The field that identifies an object. The default is `id`; with `null`, array items are matched by position. */
  key?: string | null;
}

/** Brings tracked containers into line with plain ones. It keeps a list of work, so depth is no limit. */
class Reconciler {
  private readonly pending: [target: object, source: object][] = [];
  /** An object that sits in two places can follow one source only. */
  private readonly sources = new Map<object, object>();

  constructor(private readonly key: string | null) {}

  run(target: object, source: object): void {
    this.claim(target, source);
    for (let pair; (pair = this.pending.pop());) {
      if (Array.isArray(pair[0])) this.patchArray(pair[0], pair[1] as unknown[]);
      else if (pair[0] instanceof Set) this.patchSet(pair[0], pair[1] as Set<unknown>);
      else this.patchFields(...pair);
    }
  }

  private idOf(value: unknown): unknown {
    return this.key !== null && shapeOf(value) === 'object' ? childOf(toRaw(value), this.key) : undefined;
  }

  private claim(target: object, source: object): boolean {
    const known = this.sources.get(target);
    if (known) return known === source;
    this.sources.set(target, source);
    this.pending.push([target, source]);
    return true;
  }

  /** What belongs in a place: what is there, if that can be patched, or else a copy, which spares the source. */
  private choose(current: unknown, next: unknown): unknown {
    if (typeof next !== 'object' || next === null || isAdopted(next)) return next;
    if (next instanceof Date) return isEqual(current, next) ? current : next;
    const fits =
      isTracked(current) &&
      shapeOf(current) === shapeOf(next) &&
      Object.is(this.idOf(current), this.idOf(next));
    return fits && this.claim(current as object, next) ? current : snapshot(next);
  }

  private patchFields(target: object, source: object): void {
    const raw = toRaw(target);
    for (const key of keysIn(raw)) if (!hasChild(source, key)) deleteChild(target, key);
    for (const key of keysIn(source)) {
      const next = childOf(source, key);
      if (hasChild(raw, key) && Object.is(childOf(raw, key), next)) continue;
      const current = childOf(target, key);
      const chosen = this.choose(current, next);
      if (chosen !== current || !hasChild(raw, key)) setChild(target, key, chosen);
    }
  }

  private patchArray(target: unknown[], source: readonly unknown[]): void {
    const old = [...target];
    const byId = new Map<unknown, unknown>();
    for (const item of old) byId.set(this.idOf(item), item);
    const items = Array.from(source, (next, index) => {
      const id = this.idOf(next);
      return this.choose(id === undefined || id === this.idOf(old[index]) ? old[index] : byId.get(id), next);
    });
    setItems(target, items);
  }

  private patchSet(target: Set<unknown>, source: Set<unknown>): void {
    const wanted = new Set([...source].map(toRaw));
    for (const member of [...toRaw(target)]) if (!wanted.has(member)) target.delete(member);
    for (const member of wanted) target.add(member);
  }
}

/**
 * Makes an updater that turns the present value into `next` with few writes. An object whose key is still there
 * stays the same object, so only readers of what differs run again.
 */
export function reconcile<T>(next: NoInfer<T>, { key = 'id' }: ReconcileOptions = {}): (current: T) => T {
  return (current) => {
    if (!isTracked(current) || shapeOf(current) !== shapeOf(next)) return untrack(() => snapshot(next));
    if (toRaw(current) !== toRaw(next))
      untrack(() => transact(() => new Reconciler(key).run(current as object, next as object), 'reconcile'));
    return current;
  };
}
