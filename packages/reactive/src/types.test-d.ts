import { type Atom, action, atom, createCtx, type PrimitiveAtom } from '@annette/core';
import { atomWithStorage } from '@annette/serialize/storage';
import { from, interval, type Observable, Subject } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import * as r from './index.ts';

const ctx = createCtx();

test("a store's setter checks its path", () => {
  type Row = { id: number; tags: string[]; at?: { x: number } };
  const [, set] = r.createStore({ rows: [] as Row[], users: new Map<string, Row>(), name: '' });
  set('rows', 0, 'tags', (tags) => [...tags, 'x']);
  set(
    'rows',
    (row) => row.id > 1,
    'at',
    'x',
    (x) => x + 1,
  );
  set('rows', { from: 1 }, { id: 2 });
  set('users', 'a', 'id', 1);
  set('rows', r.reconcile([{ id: 1, tags: [] }]));
  set(
    'rows',
    r.produce((rows) => void rows[0]?.tags.pop()),
  );
  set(r.produce((state) => void (state.name = 'a')));
  // @ts-expect-error There is no such key.
  set('row', []);
  // @ts-expect-error An id is a number.
  set('rows', 0, 'id', 'one');
});

test('signals infer their values', () => {
  const count = r.createReactive(0);
  expectTypeOf(count()).toEqualTypeOf<number>();
  expectTypeOf(r.createMemo(() => `${count()}`)).toEqualTypeOf<() => string>();
  expectTypeOf(r.createMemo((sum) => sum + count(), 0)).toEqualTypeOf<() => number>();
  // @ts-expect-error It holds a number.
  count('1');
});

test('atom utilities infer their values', () => {
  const later = atom(async () => 1);
  expectTypeOf(ctx.get(r.unwrap(later))).toEqualTypeOf<number | undefined>();
  expectTypeOf(ctx.get(r.unwrap(later, (last) => last ?? 0))).toEqualTypeOf<number>();
  expectTypeOf(ctx.get(r.splitAtom(atom([1])))).toEqualTypeOf<PrimitiveAtom<number>[]>();
  expectTypeOf(ctx.get(r.atomWithDefault(() => 1))).toEqualTypeOf<number>();
  expectTypeOf(r.atomWithObservable(() => interval(1))).toEqualTypeOf<Atom<number | Promise<number>>>();
  ctx.set(
    r.atomWithObservable(() => new Subject<string>(), { initialValue: '' }),
    'next',
  );
  expectTypeOf(from(r.toObservable(atom('')))).toEqualTypeOf<Observable<string>>();
});

test('operators infer through a pipe', () => {
  const text = atom('').pipe(r.withUndo({ shouldReplace: (_ctx, state) => state.endsWith(' ') }));
  ctx.set(text, 'still writable');
  expectTypeOf(ctx.get(text.historyAtom)).toEqualTypeOf<readonly string[]>();
  expectTypeOf(
    text.pipe(
      r.debounce(1),
      r.map((value) => value.length),
    ),
  ).toEqualTypeOf<Atom<number>>();
  expectTypeOf(ctx.get(r.combine([text, atom(1)]))).toEqualTypeOf<[string, number]>();
  r.onUpdate(text, (_ctx, value) => expectTypeOf(value).toEqualTypeOf<string>());
  r.onUpdate(
    action(() => 1),
    (_ctx, value) => expectTypeOf(value).toEqualTypeOf<number>(),
  );
});

test('hooks and reducers are typed from their actions', () => {
  const add = action((_get, _set, by: number) => String(by));
  r.onCall(add, (_ctx, result, args) =>
    expectTypeOf([result, args] as const).toEqualTypeOf<readonly [string, [by: number]]>(),
  );
  const total = r.atomWithActions(0, (on) => on(add, (sum, _text, [by]) => sum + by));
  r.onChange(total, (_ctx, value) => expectTypeOf(value).toBeNumber());
  const open = atomWithStorage('open', false).pipe(r.withToggle());
  expectTypeOf(ctx.get(open)).toBeBoolean();
  ctx.set(open);
  ctx.set(atom(true).pipe(r.withToggle()), false);
  // @ts-expect-error It is no boolean.
  total.pipe(r.withToggle());
});
