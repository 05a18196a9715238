import { fileURLToPath } from 'node:url';
import { bundleSize } from './bundle-size.js';

/** What people usually import from each package, and the most bytes that it may cost. */
export const usualImports = [
  ['@annette/core', 'Agent, Network, ActionRule', 25_000],
  ['@annette/core', 'signal, computed, effect', 2950],
  ['@annette/core', 'atom, createCtx', 9700],
  ['@annette/scoped', 'createNetwork', 6800],
  ['@annette/zero', 'createNetwork', 2000],
  ['@annette/reactive', 'createSignal, createMemo, createStore', 3000],
  ['@annette/effects', 'asyncAction, resource, withAbort, withRetry', 4300],
  ['@annette/serialize', 'serializeValue, deserializeValue', 7100],
  ['@annette/serialize/storage', 'persist', 53_400],
  ['@annette/sync', 'replicate, createPresence', 41_200],
  ['@annette/dom', 'mount, createElement, For, Show', 13_700],
  ['@annette/router', 'route, startRouter', 8800],
  ['@annette/react', 'Provider, useAgent, useAtom, useValue', 2400],
  ['@annette/svelte', 'createReactor, fromSource', 4000],
  ['@annette/compile', 'compile, inet', 36_500],
  ['@annette/devtools', 'createDevTools, logger, why', 6400],
  ['annette', 'Agent, Network, ActionRule', 25_000],
  ['annette', 'Network, effect, undoRedo, persist, collaborate', 153_500],
].map(([from, names, budget]) => ({ from, names, budget }));

/** Minified and gzipped. A package's peers, core among them, are left out; those of `annette` are not, but for Yjs and its provider. */
export function sizeOf({ from, names }) {
  const peers =
    from === 'annette' || from === '@annette/core'
      ? ['yjs', 'ws', '@hocuspocus/provider']
      : ['ws', '@annette/core', 'yjs', 'react', 'svelte'];
  return bundleSize(
    `export { ${names} } from '${from}'`,
    fileURLToPath(new URL('../test', import.meta.url)),
    peers,
  );
}
