/* global $derived, $effect, $state */
import { undoRedo } from '@annette/core/history';
import { createReactor } from '@annette/svelte';
import { flushSync } from 'svelte';

const initial = () => ({
  items: Array.from({ length: 1000 }, (_, id) => ({ id, text: `Item ${id}`, count: 0 })),
});

/** Gives each item an effect, as a template would, if `rendered`. */
function show(rendered, getState, write) {
  if (!rendered) return { write, counts: () => getState().items.map((item) => item.count) };
  const shown = [];
  $effect.root(() => {
    for (const item of getState().items) $effect(() => void (shown[item.id] = item.count));
  });
  flushSync();
  return { counts: () => shown, write: (at) => flushSync(() => write(at)) };
}

export function reactor(rendered) {
  const list = createReactor(initial(), { plugins: [undoRedo({ limit: 50 })] });
  return show(
    rendered,
    () => list.state,
    (at) => list.update((state) => state.items[at].count++),
  );
}

export function runes(rendered) {
  const state = $state(initial());
  const history = [];
  return show(
    rendered,
    () => state,
    (at) => {
      if (history.push($state.snapshot(state)) > 50) history.shift();
      state.items[at].count++;
    },
  );
}

/** A `$derived` that reads a field of every item. */
function sum(state) {
  const total = $derived(state.items.reduce((all, item) => all + item.count, 0));
  const shown = [];
  $effect.root(() => {
    $effect(() => void (shown[0] = total));
  });
  flushSync();
  return { counts: () => shown, write: (at) => flushSync(() => state.items[at].count++) };
}

export const reactorSum = () => sum(createReactor(initial()).state);

export function runesSum() {
  const state = $state(initial());
  return sum(state);
}
