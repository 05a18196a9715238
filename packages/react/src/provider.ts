import { createCtx, type Ctx, getDefaultCtx, type NetworkLike } from '@annette/core';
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

/** Options of every hook that reads or writes atoms. */
export interface StoreOptions {
  /** A context, or a network whose context to use, in place of the nearest `Provider`'s. */
  store?: NetworkLike;
}

/** Props of `Provider`. */
export interface ProviderProps extends StoreOptions {
  /** Where atoms are read during hydration: a context in the state that the server rendered. */
  serverStore?: NetworkLike;
  children?: ReactNode;
}

export interface Stores {
  readonly ctx: Ctx;
  readonly serverCtx?: Ctx;
}

const StoresContext = /* @__PURE__ */ Outsiders.storeContext<Context<Stores | undefined>>(createContext);

/** The context of `store`, or else one that lasts as long as the component. */
export function useCtxOrOwn(store: NetworkLike | undefined): Ctx {
  const [own] = useState<{ ctx?: Ctx }>({});
  return store ? Outsiders.ctxOf(store) : (own.ctx ??= createCtx());
}

/** Gives the hooks below it a context: that of `store`, or else a new one. */
export function Provider({ store, serverStore, children }: ProviderProps): ReactElement {
  const ctx = useCtxOrOwn(store);
  const serverCtx = serverStore && Outsiders.ctxOf(serverStore);
  const value = useMemo(() => ({ ctx, serverCtx }), [ctx, serverCtx]);
  return createElement(StoresContext.Provider, { value }, children);
}

export function useStores(options?: StoreOptions): Stores {
  const provided = useContext(StoresContext);
  const ctx = options?.store ? Outsiders.ctxOf(options.store) : (provided?.ctx ?? getDefaultCtx());
  return ctx === provided?.ctx ? provided : { ctx };
}

/** The context of the nearest `Provider`, or else the default context. */
export function useStore(options?: StoreOptions): Ctx {
  return useStores(options).ctx;
}
