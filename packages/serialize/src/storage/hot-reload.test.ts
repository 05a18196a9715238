import { Agent, keepOnReload, Network } from '@annette/core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { persist } from './index.ts';

test.each([1, 2])(
  '%i hot reloads over an asynchronous storage neither repeat nor lose an edit',
  async (times) => {
    const [hot, map] = [{ data: {} }, new Map()];
    const later = (fn) => (key, text) => new Promise((resolve) => setTimeout(() => resolve(fn(key, text))));
    const storage = {
      getItem: later((key) => map.get(key) ?? null),
      setItem: later((key, text) => void map.set(key, text)),
      removeItem: later((key) => void map.delete(key)),
    };
    const evaluate = (context) =>
      keepOnReload(context, () => {
        const list = Agent('List', { items: [], draft: '' }, undefined, { id: 'list' });
        const network = Network('app', [list]);
        onTestFinished(() => network.dispose());
        const kept = network.registerPlugin(persist({ key: 'app', storage, omit: { list: ['draft'] } }));
        return { list, network, kept };
      });

    let model = evaluate(hot);
    await model.kept.ready;
    model.list.value.items.push('stored');
    await model.kept.flush();
    model.list.value.items.push('unsaved');
    model.list.value.draft = 'omitted';
    for (let left = times; left; left--) model = evaluate(hot);
    await vi.waitFor(() => expect(model.list.value.draft).toBe('omitted'));
    await model.kept.flush();
    const reopened = evaluate(undefined);
    await reopened.kept.ready;
    expect(model.list.value.items).toEqual(['stored', 'unsaved']);
    expect(reopened.list.value.items).toEqual(['stored', 'unsaved']);
  },
);
