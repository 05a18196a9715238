import { action, atom, createCtx, type PrimitiveAtom } from '@annette/core';
import { expectTypeOf, test } from 'vitest';
import { z } from 'zod';
import {
  type PathParams,
  route,
  type RouteAtom,
  type RouteLoader,
  type RouteLoaderControls,
  searchParamsAtom,
  withSearchParams,
} from './index.ts';

const { get, set } = createCtx();

test('parameters are typed from the path', () => {
  expectTypeOf<PathParams<'a/:b/:c?/*d'>>().toEqualTypeOf<{ b: string; c?: string; d: string[] }>();
  const post = route('/users/:id/').route('posts/:slug?');
  expectTypeOf(post.pattern).toEqualTypeOf<'/users/:id/posts/:slug?'>();
  expectTypeOf(get(post)).toEqualTypeOf<{ id: string; slug?: string } | null>();
  set(post.go, { id: 1 }, true);
  set(route('').go);
  // @ts-expect-error id is missing
  set(post.go);
  // @ts-expect-error there is no such parameter
  post.path({ id: '1', other: '2' });
  // @ts-expect-error a longer path needs the optional parameter
  post.route('edit').path({ id: '1' });
});

test('schemas type the value, the input and the loader', () => {
  const user = route({
    path: 'users/:id',
    params: z.object({ id: z.string().transform(Number) }),
    search: z.object({ tab: z.enum(['a', 'b']).optional() }),
    loader: async ({ id }) => [id],
    render: ({ params }) => params().id.toFixed(),
  });
  expectTypeOf(get(user)).toEqualTypeOf<{ id: number; tab?: 'a' | 'b' } | null>();
  expectTypeOf(get(user.loader.data)).toEqualTypeOf<number[] | undefined>();
  expectTypeOf(get(user.route('edit'))).toEqualTypeOf<{ id: number } | null>();
  // @ts-expect-error there is no such tab
  user.path({ id: '1', tab: 'c' });
  set(user.route({ search: z.object({ by: z.string().optional() }) }).go, { by: 'age' });
});

test('search parameters keep their types', () => {
  expectTypeOf(searchParamsAtom.lens('page', (text = '1') => +text)).toEqualTypeOf<PrimitiveAtom<number>>();
  expectTypeOf(searchParamsAtom.lens('q')).toEqualTypeOf<PrimitiveAtom<string>>();
  expectTypeOf(get(atom(1).pipe(withSearchParams('page', Number)))).toEqualTypeOf<number>();
  expectTypeOf(get(atom('').pipe(withSearchParams('q')))).toEqualTypeOf<string>();
  // @ts-expect-error a number needs a parser
  atom(1).pipe(withSearchParams('page'));
});

test('a loader can be stubbed with four members', () => {
  const members = {
    data: atom(() => 1),
    error: atom(() => null),
    ready: atom(true),
    retry: action(() => {}),
  };
  const stub = Object.assign(
    atom(async () => 1),
    members,
  );
  const declared: RouteLoader<number> = stub;
  const page = route({ path: 'a', loader: () => 1 });
  expectTypeOf(page.loader).toExtend<RouteLoader<number>>();
  [page.loader].push(stub, declared);
  [page].push({ ...page, loader: stub }, { ...page, loader: declared });
  expectTypeOf(stub).toExtend<RouteAtom['loader']>();
  // @ts-expect-error a member that is given must fit
  [page.loader].push({ ...declared, pending: atom('many') });
});

test("a route's loader has its other members with no check", () => {
  const { loader } = route({ path: 'a', loader: () => 1 });
  const controls: RouteLoaderControls<number> = loader;
  expectTypeOf(get(loader.pending)).toEqualTypeOf<number>();
  expectTypeOf(get(controls.pending)).toEqualTypeOf<number>();
  expectTypeOf(set(loader.abort)).toEqualTypeOf<void>();
  expectTypeOf(loader.onFulfill((_ctx, data) => data.toFixed())).toEqualTypeOf<() => void>();
  loader.onReject((_ctx, error) => expectTypeOf(error).toBeUnknown());
  // @ts-expect-error it takes no argument
  set(loader.abort, 1);
});

test('loaders of the same data are one type, and their hooks know the parameters', () => {
  const [user, post] = [
    route({ path: 'u/:id', loader: () => 1 }),
    route({ path: 'p/:slug', loader: () => 2 }),
  ];
  [user.loader].push(post.loader);
  // @ts-expect-error the data differ
  [user.loader].push(route({ path: 'u/:id', loader: () => 'text' }).loader);
  user.loader.onFulfill((_ctx, _data, [params]) => expectTypeOf(params).toEqualTypeOf<{ id: string }>());
  post.loader.onSettle((_ctx, [params]) => expectTypeOf(params).toEqualTypeOf<{ slug: string }>());
});
