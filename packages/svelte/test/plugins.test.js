// @vitest-environment happy-dom
import { undoRedo } from '@annette/core/history';
import { createDevTools, logger } from '@annette/devtools';
import { memoryStorage, persist } from '@annette/serialize/storage';
import { flushSync } from 'svelte';
import { expect, onTestFinished, test, vi } from 'vitest';
import { createReactor } from '../src/index.ts';
import { proxy, watch } from './runes.svelte.js';

test('persist saves a reactor, $state proxies included, and loading it is no undo step', async () => {
  const storage = memoryStorage();
  const open = () => {
    const saving = persist({ key: 'todos', storage });
    const reactor = createReactor({ items: [] }, { plugins: [undoRedo(), saving] });
    onTestFinished(reactor.destroy);
    return { reactor, saving };
  };
  const first = open();
  first.reactor.update((state) => state.items.push(proxy({ tags: ['a'], due: new Date(5) })));
  await first.saving.flush();
  const { reactor } = open();
  expect([reactor.inspect().state, reactor.canUndo()]).toEqual([
    { items: [{ tags: ['a'], due: new Date(5) }] },
    false,
  ]);
});

test('the logger names its changes, and devtools move it through time and between reactors', () => {
  const group = vi.spyOn(console, 'groupCollapsed').mockImplementation(() => {});
  vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => void vi.restoreAllMocks());
  const reactor = createReactor({ n: 0 }, { plugins: [logger({ collapsed: true })] });
  const tools = createDevTools(reactor);
  const seen = watch(() => reactor.state.n);
  flushSync(() => reactor.update((state) => state.n++, 'increment'));
  const saved = tools.exportState();
  flushSync(() => tools.timeTravel(0));
  expect(seen).toEqual([0, 1, 0]);
  expect(String(group.mock.calls[0])).toContain('increment');

  const other = createReactor({ n: 7 });
  createDevTools(other).importState(saved);
  other.update((state) => state.n++);
  expect([other.state.n, other.network.getAgent('state').value.n]).toEqual([2, 2]);
});
