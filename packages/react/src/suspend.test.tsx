import { Agent, atom, createCtx, signal } from '@annette/core';
import { Suspense } from 'react';
import { describe, expect, test } from 'vitest';
import { Boundary, deferred, logMounts, render, settle } from '../test/render.jsx';
import { Provider, reactiveComponent, useAtomValue } from './index.ts';

describe.each([
  ['useAtomValue', ({ of }) => useAtomValue(of)],
  ['spy', reactiveComponent(({ ctx, of }) => ctx.spy(of))],
])('%s', (_, Show) => {
  async function show(target) {
    const ctx = createCtx();
    const view = render(null);
    await settle(() =>
      view.root.render(
        <Provider store={ctx}>
          <Boundary>
            <Suspense fallback="loading">
              <Show of={target} />
            </Suspense>
          </Boundary>
        </Provider>,
      ),
    );
    return { ...view, ctx };
  }

  test('suspends until the value comes, and wakes from a refetch that gives an equal one', async () => {
    const round = atom(0);
    const replies = [deferred(), deferred()];
    const { ctx, text } = await show(atom((get) => replies[get(round)].promise));
    expect(text()).toBe('loading');
    await settle(() => replies[0].resolve('same'));
    expect(text()).toBe('same');
    await settle(() => ctx.set(round, 1));
    expect(text()).toContain('loading');
    await settle(() => replies[1].resolve('same'));
    expect(text()).toBe('same');
  });

  test('a rejection, and a later throw, reach the error boundary', async () => {
    expect((await show(atom(() => Promise.reject(new Error('expected'))))).text()).toBe('caught expected');
    const input = atom('{}');
    const view = await show(
      atom((get) => {
        if (get(input) === '{') throw new Error('expected');
        return 'fine';
      }),
    );
    await settle(() => view.ctx.set(input, '{'));
    expect(view.text()).toBe('caught expected');
  });

  test('a request that is replaced before the first commit is aborted, and is no error', async () => {
    const page = atom(1);
    const signals = [];
    const data = atom((get, { signal }) => {
      signals.push(signal);
      const wanted = get(page);
      return new Promise((resolve, reject) => {
        signal.onabort = () => reject(signal.reason);
        if (wanted === 3) resolve('page 3');
      });
    });
    const { ctx, text } = await show(data);
    await settle(() => ctx.set(page, 2));
    await settle(() => ctx.set(page, 3));
    expect([text(), signals.map(({ aborted }) => aborted)]).toEqual(['page 3', [true, true, false]]);
  });

  test('a promise that never settles can be replaced by a value', async () => {
    const user = atom(new Promise(() => {}));
    const { ctx, text } = await show(user);
    await settle(() => ctx.set(user, 'Ada'));
    expect(text()).toBe('Ada');
  });

  test.each([
    ['a signal', () => signal(0)],
    ['an agent of no network', () => Agent('Input', 0)],
  ])('a first render wakes for %s', async (_, make) => {
    const input = make();
    const { text } = await show(atom(() => (input.value ? 'ready' : new Promise(() => {}))));
    await settle(() => (input.value = 1));
    expect(text()).toBe('ready');
  });

  test('a first render wakes for what an atom further up read after an await', async () => {
    const input = atom(0);
    const inner = atom(async (get) => (await null, get(input) || new Promise(() => {})));
    const { ctx, text } = await show(atom(async (get) => `got ${await get(inner)}`));
    await settle(() => ctx.set(input, 1));
    expect(text()).toBe('got 1');
  });

  test('suspending before the first commit mounts nothing, and lets go when the promise settles', async () => {
    const input = atom(0);
    const log = logMounts(input);
    const reply = deferred();
    let runs = 0;
    const { ctx, unmount } = await show(atom(async (get) => (get(input), runs++, reply.promise)));
    unmount();
    await settle(() => reply.resolve());
    await settle(() => ctx.set(input, 1));
    expect([log, runs]).toEqual([[], 1]);
  });
});
