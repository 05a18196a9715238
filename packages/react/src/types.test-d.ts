import { action, Agent, atom, type Ctx, type Network, signal } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import {
  createAtomStore,
  edit,
  reactiveComponent,
  useAction,
  useAgent,
  useAtom,
  useAtomValue,
  useHydrateAtoms,
  useNetwork,
  useSetAtom,
  useTextBinding,
  useUpdate,
  useValue,
} from './index.ts';

const count = atom(0);
const label = atom(async (get) => `${get(count)}`);

test('reading', () => {
  expectTypeOf(useValue(signal(1))).toEqualTypeOf<number>();
  expectTypeOf(useValue(label)).toEqualTypeOf<string>();
  expectTypeOf(useValue({ n: 1 })).toEqualTypeOf<{ n: number }>();
  expectTypeOf(useAtomValue(label)).toEqualTypeOf<string>();
  expectTypeOf(useAgent(Agent('A', { n: 1 }), (value) => value.n)).toEqualTypeOf<number>();
  expectTypeOf(useNetwork()).toEqualTypeOf<Network>();
  reactiveComponent<{ id: number }>(({ ctx, id }) => ctx.spy(label).length + id);
});

test('useAtom', () => {
  const [value, set, , ctx] = useAtom(count);
  expectTypeOf(value).toEqualTypeOf<number>();
  expectTypeOf(ctx).toEqualTypeOf<Ctx>();
  set((n) => n + 1);
  // @ts-expect-error The atom holds a number.
  set('1');
  expectTypeOf(useAtom((get) => get(count) > 0, [])[0]).toEqualTypeOf<boolean>();
  expectTypeOf(useAtom(label)[1]).toBeNever();
  useAtom('')[1]('any text');
  // @ts-expect-error The atom is read-only.
  useSetAtom(label);
});

test('actions', () => {
  expectTypeOf(useAction(action((get, _, by: number) => get(count) + by))).toEqualTypeOf<
    (by: number) => number
  >();
  expectTypeOf(useAction((get, _, by: number) => get(count) + by)).toEqualTypeOf<(by: number) => number>();
  useUpdate((_get, _set, n, text) => n.toFixed() + text.trim(), [count, 'text']);
  useUpdate(count, [1]);
  // @ts-expect-error The atom holds a number.
  useUpdate(count, ['1']);
  useHydrateAtoms([
    [count, 1],
    [atom('a'), 'b'],
  ]);
  useHydrateAtoms(new Map([[count, 1]]));
  // @ts-expect-error The atom holds a number.
  useHydrateAtoms([[count, '1']]);
});

test('createAtomStore', () => {
  const store = createAtomStore(
    { name: 'Ada', count, onSave: (_name: string): void => {} },
    { name: 'user', extend: (atoms) => ({ size: atom((get) => get(atoms.name).length) }) },
  );
  const { get, set } = store.useUserStore();
  expectTypeOf(get.size()).toEqualTypeOf<number>();
  expectTypeOf(get.atom(label)).toEqualTypeOf<string>();
  expectTypeOf(store.useAtom('count')[0]).toEqualTypeOf<number>();
  expectTypeOf(store.userStore.atom.count).toEqualTypeOf(count);
  set.name()((name) => name.trim());
  store.UserProvider({ name: 'Grace', onSave: (name) => void name.trim(), initialValues: { count: 1 } });
  // @ts-expect-error A derived atom has no setter.
  set.size();
  // @ts-expect-error A function would be taken for an updater.
  set.onSave()((_name: string): void => {});
  // @ts-expect-error There is no such key.
  store.useAtomValue('age');
});

test('a generic look-up of atoms gives the value of each', () => {
  const form = { title: atom(''), pages: atom(0) };
  const useEntry = <K extends keyof typeof form>(key: K) =>
    [useAtom(form[key]), useAtomValue(form[key])] as const;
  expectTypeOf(useEntry('title')[0][0]).toEqualTypeOf<string>();
  expectTypeOf(useEntry('pages')[1]).toEqualTypeOf<number>();
});

test('edit and useTextBinding know their target', () => {
  const card = Agent('Card', { title: '', likes: 0 });
  edit(card, (value) => value.likes++);
  edit(card.value, (value) => value.likes++);
  edit(Agent('Count', 0), (count) => count + 1);
  // @ts-expect-error A value that is not tracked must be returned.
  edit(Agent('Count', 0), () => {});
  for (const holder of [card, card.value, () => card.value]) useTextBinding(holder, 'title');
  useTextBinding(atom(''));
  // @ts-expect-error It is no text.
  useTextBinding(card, 'likes');
});
