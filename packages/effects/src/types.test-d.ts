import { atom, createCtx, Network } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import * as e from './index.ts';

const ctx = createCtx();

test('an async action keeps its types through its operators', () => {
  const find = e
    .asyncAction(async (_call, query: string) => [query], { initial: null })
    .pipe(
      e.withAbort(),
      e.withRetry(),
      e.withCache({ key: (_get, query) => query.toLowerCase() }),
      e.withOptimistic((_get, _set, query) => expectTypeOf(query).toEqualTypeOf<string>()),
    );
  expectTypeOf(ctx.set(find, 'a')).toEqualTypeOf<Promise<string[]>>();
  expectTypeOf(ctx.get(find.data)).toEqualTypeOf<string[] | null>();
  ctx.set(find.invalidate);
  // @ts-expect-error The query is text.
  ctx.set(find, 1);
  // @ts-expect-error An operator needs an async action or a resource.
  atom(0).pipe(e.withRetry());
});

test('a resource is an atom of a promise', () => {
  const count = e.resource(async () => 1);
  expectTypeOf(ctx.get(count)).toEqualTypeOf<Promise<number>>();
  expectTypeOf(ctx.get(count.data)).toEqualTypeOf<number | undefined>();
});

test('handlers and events are typed by their annotations', () => {
  e.HandlerAgent({
    typed: (effect: { url: string }, { signal }) => fetch(effect.url, { signal }),
    plain: (effect) => expectTypeOf(effect.type).toEqualTypeOf<string>(),
  });
  const events = e.createEventSystem(Network('n'));
  const login = events.createEvent<{ name: string }>('login');
  events.listen(login, (data) => expectTypeOf(data).toEqualTypeOf<{ name: string }>());
  events.emit(events.createEvent('tick'));
  // @ts-expect-error A login has data.
  events.emit(login);
});
