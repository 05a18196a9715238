import { type Codec, createCtx, Network } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import { codec, deepClone, deserializeValue, registerClass, registerIsomorphicReference } from './index.ts';
import {
  atomWithStorage,
  createJSONStorage,
  indexedDBStorage,
  memoryStorage,
  persist,
  RESET,
  type StorageStatus,
  withStorageValidator,
} from './storage/index.ts';

const ctx = createCtx();
const isNumber = (value: unknown): value is number => typeof value === 'number';

test('the codec keeps types', () => {
  class Money {
    constructor(readonly cents: number) {}
  }
  expectTypeOf(codec).toEqualTypeOf<Codec>();
  expectTypeOf(deserializeValue('')).toBeUnknown();
  expectTypeOf(deepClone({ at: new Date() })).toEqualTypeOf<{ at: Date }>();
  expectTypeOf(registerIsomorphicReference('f', (n: number) => n)).toEqualTypeOf<(n: number) => number>();
  registerClass('Money', Money, { save: (money) => money.cents, load: (cents) => new Money(cents) });
  // @ts-expect-error load must make a Money
  registerClass('Money', Money, { save: (money) => money.cents, load: (cents) => cents });
});

test('an atom is a promise only with an asynchronous storage', () => {
  const plain = atomWithStorage('k', 0);
  expectTypeOf(ctx.get(plain)).toBeNumber();
  expectTypeOf(ctx.get(plain.status)).toEqualTypeOf<StorageStatus>();
  ctx.set(plain, (n) => (n ? RESET : 1));
  // @ts-expect-error not a number
  ctx.set(plain, 'one');
  const session = atomWithStorage(
    'k',
    0,
    createJSONStorage(() => sessionStorage),
  );
  expectTypeOf(ctx.get(session)).toBeNumber();
  const later = atomWithStorage(
    'k',
    0,
    createJSONStorage<number>(() => indexedDBStorage()),
  );
  expectTypeOf(ctx.get(later)).toEqualTypeOf<number | Promise<number>>();
  expectTypeOf(ctx.set(later, async (n) => (await n) + 1)).toEqualTypeOf<Promise<void>>();
  const checked = withStorageValidator(isNumber);
  expectTypeOf(ctx.get(atomWithStorage('k', 0, checked(createJSONStorage())))).toBeNumber();
  const slow = checked(createJSONStorage(() => indexedDBStorage()));
  expectTypeOf(ctx.get(atomWithStorage('k', 0, slow))).toEqualTypeOf<number | Promise<number>>();
});

test('persist takes any storage of text, and typed migrations', () => {
  for (const storage of [localStorage, memoryStorage(), indexedDBStorage(), 'sessionStorage'] as const) {
    const migrations = { 1: (old: { n: number }) => ({ count: old.n }) };
    const saved = Network('n').registerPlugin(
      persist({ key: 'k', storage, migrations, schema: z.object({}) }),
    );
    expectTypeOf(saved.status.value).toEqualTypeOf<StorageStatus>();
  }
  // @ts-expect-error no such storage
  persist({ key: 'k', storage: 'cookies' });
});
