/* global $derived, $effect, $state */
import { flushSync } from 'svelte';
import { onTestFinished } from 'vitest';

/** Runs `read` in an `$effect`, and returns what each run gave. */
export function watch(read) {
  const seen = [];
  let end = $effect.root(() => {
    $effect(() => void seen.push(read()));
  });
  const stop = () => {
    end?.();
    end = read = undefined;
  };
  onTestFinished(stop);
  flushSync();
  return Object.defineProperty(seen, 'stop', { value: stop });
}

export function derive(read) {
  const value = $derived.by(read);
  return () => value;
}

export function proxy(value) {
  const state = $state(value);
  return state;
}
