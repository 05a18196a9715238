import { Agent, atom, createCtx } from '@annette/core';
import { atomWithStorage, createJSONStorage, memoryStorage } from '@annette/serialize/storage';
import { act, startTransition, Suspense, useLayoutEffect, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { deferred, forbidWarnings, render, settle, write } from '../test/render.jsx';
import { Provider, reactiveComponent, useAtomValue, useHydrateAtoms, useValue } from './index.ts';

/** Renders on the "server", then hydrates, and fails the test on any mismatch. */
async function hydrate(server, client, between) {
  forbidWarnings();
  const container = document.createElement('div');
  container.innerHTML = renderToString(server);
  const before = container.textContent;
  between?.();
  const onRecoverableError = vi.fn();
  const root = await act(async () => hydrateRoot(container, client, { onRecoverableError }));
  onTestFinished(() => {
    act(() => root.unmount());
    expect(onRecoverableError.mock.calls).toEqual([]);
  });
  return { before, text: () => container.textContent };
}

describe.each([
  ['hooks', ({ of }) => useValue(of)],
  ['reactiveComponent', reactiveComponent(({ ctx, of }) => ctx.spy(of))],
])('%s', (_, Show) => {
  test('a write between two slices of a transition does not tear', async () => {
    const count = Agent('Count', 0);
    const commits = [];
    let written = false;
    function Slow() {
      if (!written) queueMicrotask(() => (count.value = 1));
      written = true;
      // Longer than React's slice, so it yields, and the write lands between the two readers.
      for (const end = performance.now() + 20; performance.now() < end;);
    }
    const view = render(null);
    let early;
    const Peek = () => void (early ??= count.peek());
    function App() {
      useLayoutEffect(() => void commits.push(view.text()));
      return [<Show key="1" of={count} />, <Slow key="2" />, <Peek key="3" />, <Show key="4" of={count} />];
    }
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
    onTestFinished(() => void vi.unstubAllGlobals());
    startTransition(() => view.root.render(<App />));
    await vi.waitFor(() => expect(view.text()).toBe('11'), 10_000);
    expect([early, commits]).toEqual([1, ['11']]);
  });

  test('while a transition is suspended, the screen follows what it shows', async () => {
    const [shown, next] = [Agent('A', 'a'), Agent('B', 'b')];
    const never = atom(new Promise(() => {}));
    let go;
    function App() {
      const [moved, setMoved] = useState(false);
      go = () => startTransition(() => setMoved(true));
      return (
        <Suspense fallback="loading">
          <Show of={moved ? next : shown} />
          {moved && <Show of={never} />}
        </Suspense>
      );
    }
    const view = render(<App />);
    await settle(go);
    await settle(() => (shown.value = 'A'));
    expect(view.text()).toBe('A');
  });

  test('two server requests do not see each other, and each hydrates', async () => {
    const user = atom('nobody');
    const Page = ({ name }) => (useHydrateAtoms([[user, name]]), (<Show of={user} />));
    const app = (name, store) => (
      <Provider store={store}>
        <Page name={name} />
      </Provider>
    );
    expect(renderToString(app('Grace'))).toBe('Grace');
    const ctx = createCtx();
    const { before, text } = await hydrate(app('Ada'), app('Ada', ctx));
    write(() => ctx.set(user, 'Edith'));
    expect([before, text()]).toEqual(['Ada', 'Edith']);
  });

  test("with serverStore, a boundary that hydrates late still gets the server's value first", async () => {
    const theme = atom('light');
    const code = deferred();
    let loaded = true;
    function Late() {
      if (!loaded) throw code.promise;
      return <Show of={theme} />;
    }
    const page = (
      <p>
        <Show of={theme} />
        <Suspense>
          <Late />
        </Suspense>
      </p>
    );
    const ctx = createCtx();
    ctx.set(theme, 'dark');
    const { before, text } = await hydrate(
      <Provider>{page}</Provider>,
      <Provider store={ctx} serverStore={createCtx()}>
        {page}
      </Provider>,
      () => (loaded = false),
    );
    expect([before, text()]).toEqual(['lightlight', 'darklight']);
    await settle(() => ((loaded = true), code.resolve()));
    expect(text()).toBe('darkdark');
  });
});

test('serverValue is rendered until hydration is over, and never in a client-only app', async () => {
  const theme = atom('dark');
  const seen = [];
  const App = () => (seen.push(useAtomValue(theme, { serverValue: 'light' })), seen.at(-1));
  await hydrate(<App />, <App />);
  expect(seen.splice(0)).toEqual(['light', 'light', 'dark']);
  render(<App />);
  expect(seen).toEqual(['dark']);
});

test.each([
  ['getOnInit: false', { getOnInit: false }, undefined],
  ['serverValue', undefined, { serverValue: 'light' }],
])(
  'a stored atom hydrates as the server rendered it, then switches, given %s',
  async (_, storing, reading) => {
    const storage = memoryStorage();
    const theme = atomWithStorage(
      'theme',
      'light',
      createJSONStorage(() => storage),
      storing,
    );
    const Theme = () => useAtomValue(theme, reading);
    const app = (
      <Provider>
        <Theme />
      </Provider>
    );
    const { before, text } = await hydrate(app, app, () => storage.setItem('theme', '"dark"'));
    expect([before, text()]).toEqual(['light', 'dark']);
  },
);
