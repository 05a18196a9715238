import { snapshot, untrack } from '@annette/core';
import { isTracked, shapeOf } from '@annette/core/internal';
import { detach } from './clone.ts';
import { Reads } from './reads.ts';

type Fields = Record<PropertyKey, unknown>;

/** Only a list built from the present one can hold all of its tracked items, so storing it loses nothing. */
function extendsList(next: unknown, present: unknown): boolean {
  if (!Array.isArray(next) || !Array.isArray(present) || !present.length) return false;
  const kept = new Set(next);
  return present.every((item) => isTracked(item) && kept.has(item));
}

function sharesItems(next: unknown, present: unknown): boolean {
  if (!Array.isArray(next) || !Array.isArray(present)) return false;
  const items = new Set(present);
  return next.some((item) => isTracked(item) && items.has(item));
}

/** Runs `change`. Gives the fields that it changed at any depth, and those that it set to what they were. */
function fieldsSetBy(change: (state: Fields) => void, peek: () => Fields): string[] {
  const state = peek();
  const assigned: string[] = [];
  const before: Fields = snapshot(state);
  change(
    new Proxy(state, {
      set: (_, key, value) => (assigned.push(String(key)), Reflect.set(state, key, value)),
    }),
  );
  const after: Fields = snapshot(peek());
  return assigned.concat(
    Object.keys({ ...before, ...after }).filter((key) => !Object.is(before[key], after[key])),
  );
}

/** Which call of one action last stored what, so that calls which overlap end as if they had run in order. */
export class Results {
  private readonly open = new Set<number>();
  private readonly storedBy = new Map<string, number>();
  /** Only while a call that has been overtaken is pending. */
  private reads: Reads | undefined;

  begin(id: number): void {
    this.open.add(id);
  }

  /** The change that a call's result asks for. It leaves out a field that would blindly overwrite a newer call's. */
  changeFor(id: number, result: unknown, peek: () => Fields): () => void {
    const state = peek();
    if (typeof result === 'function')
      return () => {
        const change = result as (state: Fields) => void;
        if (!this.overtakes(id)) return change(state);
        for (const key of fieldsSetBy(change, peek)) this.note(key, id);
      };
    const fields = Object.entries(shapeOf(result) === 'object' ? (result as Fields) : {}).filter(
      ([key, value]) => {
        if (id > (this.storedBy.get(key) ?? 0)) return true;
        const read = this.reads?.of(state, key);
        return (
          read === 'just' ||
          untrack(() => (read && sharesItems(value, state[key])) || extendsList(value, state[key]))
        );
      },
    );
    return () => {
      for (const [key, value] of fields) {
        state[key] = detach(value);
        this.note(key, id);
      }
    };
  }

  end(id: number): void {
    this.open.delete(id);
    if (this.overtakes(id)) this.reads ??= new Reads();
    if (this.open.size) return;
    this.reads?.stop();
    this.reads = undefined;
    this.storedBy.clear();
  }

  private overtakes(id: number): boolean {
    return [...this.open].some((other) => other < id);
  }

  private note(key: string, id: number): void {
    this.storedBy.set(key, Math.max(id, this.storedBy.get(key) ?? 0));
  }
}
