import { Agent, atom, computed, signal } from '@annette/core';
import type { Readable, Writable } from 'svelte/store';
import { expectTypeOf, test } from 'vitest';
import {
  arrayActions,
  asyncActions,
  createReactor,
  fromSource,
  type ReadableSource,
  type WritableSource,
} from './index.ts';

test('a source is writable only if it can be written', () => {
  expectTypeOf(fromSource(atom(0))).toEqualTypeOf<WritableSource<number>>();
  expectTypeOf(fromSource(signal(0))).toEqualTypeOf<WritableSource<number>>();
  expectTypeOf(fromSource(Agent('A', 0))).toEqualTypeOf<WritableSource<number>>();
  expectTypeOf(fromSource(atom(() => 0))).toEqualTypeOf<ReadableSource<number>>();
  expectTypeOf(fromSource(computed(() => 0))).toEqualTypeOf<ReadableSource<number>>();
  expectTypeOf(fromSource(() => 0)).toEqualTypeOf<ReadableSource<number>>();
  expectTypeOf(fromSource(atom(0))).toExtend<Writable<number>>();
  expectTypeOf(createReactor({ n: 0 })).toExtend<Readable<{ n: number }>>();
});

test('helpers know the state', () => {
  const reactor = createReactor(
    { items: [] as { id: string; done: boolean }[], loading: false },
    { middlewares: [{ onAfterUpdate: (_, next) => void next.items.length }] },
  );
  const items = arrayActions(reactor, 'items');
  items.toggle('a', 'done');
  // @ts-expect-error Ids are text.
  items.remove(1);
  // @ts-expect-error It is not a boolean.
  items.toggle('a', 'id');
  // @ts-expect-error It is not an array.
  arrayActions(reactor, 'loading');
  const api = asyncActions(reactor, {
    load: async (id: string) => ({ items: [{ id, done: false }] }),
    clear: async () => (state) => void state.items.splice(0),
  });
  expectTypeOf(api.load).parameters.toEqualTypeOf<[string]>();
  // @ts-expect-error The result does not fit the state.
  asyncActions(reactor, { load: async () => ({ items: 1 }) });
});
