/** A packing list with undo, storage and a route. The React and the Svelte example both use this file as it is. */
import { Agent, atom, computed, createCtx, Network } from '@annette/core';
import { undoRedo } from '@annette/core/history';
import { createMemoryHistory, route, startRouter } from '@annette/router';
import { persist } from '@annette/serialize/storage';

export interface Item {
  id: string;
  text: string;
  packed: boolean;
}

const only = route('only/:state');

/** Which items the address asks for. */
export const view = atom((get) => get(only)?.state ?? 'all');

export const tabs = [
  { view: 'all', label: 'All', href: '/' },
  { view: 'left', label: 'To pack', href: only.path({ state: 'left' }) },
  { view: 'packed', label: 'Packed', href: only.path({ state: 'packed' }) },
];

/** A server makes one for each request, and gives its URL. In a page the address bar is followed. */
export function createModel(url?: string) {
  const first = ['Passport', 'Charger', 'Rain jacket'].map((text) => ({ id: text, text, packed: false }));
  const list = Agent('List', { items: first as Item[] }, undefined, { id: 'list' });
  const network = Network('packing', [list]);
  const ctx = createCtx(network);
  const history = network.registerPlugin(undoRedo());
  network.registerPlugin({
    initialize: () => void startRouter({ ctx, history: url ? createMemoryHistory(url) : undefined }),
  });

  return {
    network,
    history,
    visible: computed(() => {
      const wanted = ctx.get(view);
      return list.value.items.filter((item) => wanted === 'all' || item.packed === (wanted === 'packed'));
    }),
    left: computed(() => list.value.items.filter((item) => !item.packed).length),

    add(text: string): void {
      if (text.trim()) list.value.items.push({ id: crypto.randomUUID(), text: text.trim(), packed: false });
    },
    toggle(id: string): void {
      const item = list.value.items.find((each) => each.id === id);
      if (item) item.packed = !item.packed;
    },
    remove(id: string): void {
      const index = list.value.items.findIndex((each) => each.id === id);
      if (index >= 0) list.value.items.splice(index, 1);
    },

    /** Loads the saved list and saves changes. A server cannot see it, so a hydrating page calls this afterwards. */
    keep(): void {
      if (!network.getPlugin('persist:packing')) network.registerPlugin(persist({ key: 'packing' }));
    },
  };
}

export type Model = ReturnType<typeof createModel>;
