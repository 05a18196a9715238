import { Agent, createCtx, Network } from '@annette/core';
import { deserializeValue } from '@annette/serialize';
import { atomWithStorage, createJSONStorage, indexedDBStorage, persist } from '@annette/serialize/storage';

const query = new URLSearchParams(location.search);
const storage = query.get('storage') ?? undefined;
const agent = Agent('State', { theme: 'light', tags: new Set() });
const saved = Network('page', [agent]).registerPlugin(
  persist({ key: 'app', storage, debounce: Number(query.get('debounce')), onError() {} }),
);
const ctx = createCtx();
const count = atomWithStorage(
  'count',
  0,
  storage === 'indexedDB' ? createJSONStorage(indexedDBStorage) : undefined,
);
ctx.sub(count, () => {});

Object.assign(window, { state: agent.value, first: agent.value.theme, saved, ctx, count, deserializeValue });
