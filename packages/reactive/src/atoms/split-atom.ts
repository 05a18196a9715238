import {
  type Atom,
  atom,
  type Getter,
  type PrimitiveAtom,
  type SetStateAction,
  type Setter,
  type WritableAtom,
} from '@annette/core';
import { fail } from '@annette/core/internal';
import { checkAtom, isWritable, type Memo, memo, resolve } from './support.ts';

/** What a split atom is set with. Without `before`, an item goes to the end. */
export type SplitAtomAction<Item> =
  | { type: 'remove'; atom: PrimitiveAtom<Item> }
  | { type: 'insert'; value: Item; before?: PrimitiveAtom<Item> }
  | { type: 'move'; atom: PrimitiveAtom<Item>; before?: PrimitiveAtom<Item> };

type KeyOf = (item: unknown, index: number) => unknown;

/** One array, and the atoms of its items. */
interface Layout {
  readonly items: readonly unknown[];
  readonly atoms: Atom<unknown>[];
  /** The indexes of each key. Items that share a key are told apart by their order. */
  readonly places: Map<unknown, number[]>;
}

const cache: Memo = /* @__PURE__ */ new WeakMap();
const byIndex: KeyOf = (_item, index) => index;

function split(source: Atom<unknown[]>, keyOf: KeyOf): Atom<Atom<unknown>[]> {
  const layouts = new WeakMap<unknown[], Layout>();

  const store = (set: Setter, items: readonly unknown[]): void =>
    void (isWritable(source) && set(source, items));

  const itemAtom = (key: unknown, nth: number, first: unknown): Atom<unknown> => {
    const read = (get: Getter, { previous }: { previous: unknown }): unknown => {
      const { items, places } = get(layout);
      const index = places.get(key)?.[nth];
      // A removed item keeps its value, so whatever still derives from it does not run on another's, or on none.
      return index !== undefined ? items[index] : previous === undefined ? first : previous;
    };
    const write = (get: Getter, set: Setter, update: SetStateAction<unknown>): void => {
      const { items, places } = get(layout);
      const index =
        places.get(key)?.[nth] ??
        fail(
          'removed-item',
          `Item "${String(key)}" is no longer in ${source}. Insert it again to change it.`,
        );
      const next = resolve(update, () => items[index]);
      if (!Object.is(next, items[index])) store(set, items.with(index, next));
    };
    return isWritable(source) ? atom(read, write) : atom(read);
  };

  const layout: Atom<Layout> = atom((get, { previous }) => {
    const items = get(source);
    if (!Array.isArray(items))
      fail('invalid-argument', `splitAtom needs an array, but ${source} holds none.`);
    const known = layouts.get(items);
    if (known) return known;
    const last = previous as Layout | undefined;
    const places = new Map<unknown, number[]>();
    const atoms = Array.from(items, (item, index) => {
      const key = keyOf(item, index);
      const indexes = places.get(key) ?? [];
      places.set(key, indexes);
      const nth = indexes.push(index) - 1;
      const was = last?.places.get(key)?.[nth];
      return was === undefined ? itemAtom(key, nth, item) : last!.atoms[was]!;
    });
    const same = last?.atoms.length === atoms.length && atoms.every((each, at) => each === last.atoms[at]);
    const made = { items, places, atoms: same ? last.atoms : atoms };
    layouts.set(items, made);
    return made;
  });

  const edit = (get: Getter, set: Setter, action: SplitAtomAction<unknown>): void => {
    if (!['remove', 'insert', 'move'].includes(action?.type))
      fail('invalid-argument', 'A split atom is set with an action of type remove, insert or move.');
    const { items, atoms } = get(layout);
    const from = action.type === 'insert' ? items.length : atoms.indexOf(action.atom);
    const to = action.type !== 'remove' && action.before ? atoms.indexOf(action.before) : items.length;
    if (from < 0 || to < 0) return;
    const next = [...items];
    const moved = action.type === 'insert' ? action.value : next.splice(from, 1)[0];
    if (action.type !== 'remove') next.splice(from < to ? to - 1 : to, 0, moved);
    store(set, next);
  };

  const list = (get: Getter): Atom<unknown>[] => get(layout).atoms;
  return isWritable(source) ? atom(list, edit) : atom(list);
}

/** Turns an atom of an array into an atom of one atom for each item. An item keeps its atom while it keeps its key. */
export function splitAtom<Item, Key>(
  source: WritableAtom<Item[], [Item[]], void>,
  keyOf?: (item: Item) => Key,
): WritableAtom<PrimitiveAtom<Item>[], [SplitAtomAction<Item>], void>;
export function splitAtom<Item, Key>(source: Atom<Item[]>, keyOf?: (item: Item) => Key): Atom<Atom<Item>[]>;
export function splitAtom(source: Atom<unknown[]>, keyOf: KeyOf = byIndex): Atom<Atom<unknown>[]> {
  checkAtom(source, 'splitAtom');
  return memo(cache, [source, keyOf], () => split(source, keyOf));
}
