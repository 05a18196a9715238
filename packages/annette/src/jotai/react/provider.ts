import type { Ctx } from '@annette/core';
import { Outsiders } from '@annette/core/internal';
import {
  type Context,
  createContext,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useState,
} from 'react';
import { createStore, getDefaultStore } from '../vanilla.ts';

/** A store, or a wrapper of one, which need not pass its `network` on. */
export type Store = Pick<Ctx, 'get' | 'set' | 'sub'>;

export interface StoreOptions {
  store?: Store;
}

const Stores = /* @__PURE__ */ Outsiders.storeContext<Context<{ ctx: Store } | undefined>>(createContext);

/** Gives the hooks below it a store: `store`, or else a new one. */
export function Provider({ store, children }: StoreOptions & { children?: ReactNode }): ReactElement {
  const [own] = useState<StoreOptions>({});
  const ctx = store ?? (own.store ??= createStore());
  return createElement(Stores.Provider, { value: useMemo(() => ({ ctx }), [ctx]) }, children);
}

/** The store of the nearest `Provider`, or else the default store. */
export function useStore(options?: StoreOptions): Ctx {
  const provided = useContext(Stores);
  return (options?.store ?? provided?.ctx ?? getDefaultStore()) as Ctx;
}
