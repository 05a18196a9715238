import { withName } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import {
  type Atom,
  atom,
  createStore,
  type ExtractAtomValue,
  type PrimitiveAtom,
  type SetStateAction,
  useAtom,
  useSetAtom,
  type WritableAtom,
} from './index.ts';
import {
  atomFamily,
  atomWithDefault,
  atomWithReset,
  atomWithStorage,
  createJSONStorage,
  RESET,
  selectAtom,
  splitAtom,
  useHydrateAtoms,
} from './utils.ts';

const count = atom(0);

test('useAtom gives a pair', () => {
  expectTypeOf(useAtom(count)).toEqualTypeOf<[number, (next: SetStateAction<number>) => void]>();
  expectTypeOf(useAtom(atom(async () => ''))).toEqualTypeOf<[string, never]>();
  const form = { title: atom(''), pages: count };
  const useEntry = <K extends keyof typeof form>(key: K) => useAtom(form[key]);
  expectTypeOf(useEntry('title')[0]).toEqualTypeOf<string>();
  // @ts-expect-error A derived atom cannot be set.
  useSetAtom(atom(() => 1));
});

test("the utilities give Jotai's types, and Annette takes them", () => {
  const list: PrimitiveAtom<string[]> = atom(['a']);
  const items: Atom<PrimitiveAtom<string>[]> = splitAtom(list);
  const member: PrimitiveAtom<number> = atomFamily((id: number) => atom(id))(1);
  const reset: WritableAtom<number, [typeof RESET], void> = atomWithReset(0);
  const fallback: WritableAtom<number, [number], void> = atomWithDefault((get) => get(member));
  expectTypeOf([reset, fallback].map(createStore().get)).toEqualTypeOf<ExtractAtomValue<typeof count>[]>();
  expectTypeOf(createStore().get(selectAtom(items, (all) => all.length))).toEqualTypeOf<number>();
  expectTypeOf(withName('count')(count)).toEqualTypeOf(count);
  const stored = atomWithStorage(
    'k',
    0,
    createJSONStorage<number>(() => localStorage),
  );
  expectTypeOf(createStore().set(stored, RESET)).toEqualTypeOf<void>();
});

test('useHydrateAtoms takes pairs and Maps', () => {
  useHydrateAtoms([
    [count, 1],
    [atom(''), 'a'],
  ]);
  useHydrateAtoms([[count, 1]] as const);
  useHydrateAtoms(new Map([[count, 1]]));
  // @ts-expect-error The value does not fit.
  useHydrateAtoms([[count, 'a']] as const);
});
