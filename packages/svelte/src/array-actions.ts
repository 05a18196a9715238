import { fail, isTracked, shapeOf, Transactions } from '@annette/core/internal';
import { detach } from './clone.ts';
import type { Reactor } from './reactor.ts';

type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never;
type KeysOf<T, Wanted> = { [K in keyof T]-?: T[K] extends Wanted ? K : never }[keyof T];

/** Operations on one array of a reactor. Each write is one change, named `field:operation`. An unknown id changes nothing. */
export interface ArrayActions<Item, Id> {
  add(item: Item): void;
  update(id: Id, fields: Partial<Item>): void;
  /** Calls `updater` to change the item in place or to return a changed copy. */
  updateBy(id: Id, updater: (item: Item) => void): void;
  remove(id: Id): void;
  removeWhere(test: (item: Item) => unknown): void;
  /** Removes the items that fail the test. */
  filter(test: (item: Item) => unknown): void;
  toggle(id: Id, field: KeysOf<Item, boolean | undefined>): void;
  set(items: readonly Item[]): void;
  clear(): void;
  find(id: Id): Item | undefined;
  has(id: Id): boolean;
  count(): number;
}

/** Runs `updater`. If it writes nothing and returns a copy of the item, the item takes that copy's fields. */
function updateItem(item: object, updater: (item: object) => unknown): unknown {
  const before = Transactions.progress();
  const result = updater(item);
  if (
    Transactions.progress() !== before ||
    !isTracked(item) ||
    shapeOf(result) !== 'object' ||
    isTracked(result)
  )
    return result;
  const isCopy = Object.keys(item).every((key) => Object.hasOwn(result as object, key));
  return isCopy ? Object.assign(item, detach(result)) : result;
}

/** Makes the usual operations for the array at `field`. Items are found by `idKey`, which is `id` unless given. */
export function arrayActions<
  T extends object,
  Field extends KeysOf<T, readonly unknown[]>,
  IdKey extends keyof ItemOf<T[Field]> = 'id' & keyof ItemOf<T[Field]>,
>(
  reactor: Reactor<T>,
  field: Field,
  options: { idKey?: IdKey; actionPrefix?: string } = {},
): ArrayActions<ItemOf<T[Field]>, ItemOf<T[Field]>[IdKey]> {
  type Item = ItemOf<T[Field]>;
  const { idKey = 'id' as IdKey, actionPrefix = String(field) } = options;

  function list(): Item[] {
    const items = reactor.state[field];
    return Array.isArray(items)
      ? (items as Item[])
      : fail('invalid-argument', `"${String(field)}" of reactor "${reactor.network.name}" is not an array.`);
  }

  const is = (id: unknown) => (item: Item) => item?.[idKey] === id;
  const find = (id: unknown): Item | undefined => list().find(is(id));
  const change = (name: string, fn: (items: Item[]) => unknown): void =>
    void reactor.batch(() => fn(list()), `${actionPrefix}:${name}`);
  const changeItem = (name: string, id: unknown, fn: (item: Item) => unknown): void =>
    change(name, (items) => {
      const item = items.find(is(id));
      return item === undefined ? undefined : fn(item);
    });

  // A splice for each run of items, so that undo and replication keep the rest as they are.
  const removeWhere = (name: string, test: (item: Item) => unknown): void =>
    change(name, (items) => {
      const doomed = items.map((item) => !!test(item));
      for (let end = doomed.length; (end = doomed.lastIndexOf(true, end - 1) + 1);) {
        const start = doomed.lastIndexOf(false, end - 1) + 1;
        items.splice(start, end - start);
        if (!(end = start)) break;
      }
    });

  return {
    add: (item) => change('add', (items) => items.push(detach(item))),
    update: (id, fields) =>
      changeItem('update', id, (item) => void Object.assign(item as object, detach(fields))),
    updateBy: (id, updater) =>
      changeItem('updateBy', id, (item) => updateItem(item as object, updater as (item: object) => unknown)),
    remove: (id) => removeWhere('remove', is(id)),
    removeWhere: (test) => removeWhere('removeWhere', test),
    filter: (test) => removeWhere('filter', (item) => !test(item)),
    toggle: (id, key) => changeItem('toggle', id, (item) => (item[key] = !item[key] as never)),
    set: (items) => change('set', () => (reactor.state[field] = detach([...items]) as never)),
    clear: () => change('clear', (items) => items.splice(0)),
    find,
    has: (id) => list().some(is(id)),
    count: () => list().length,
  };
}
