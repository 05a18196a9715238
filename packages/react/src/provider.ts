import { createCtx, type Ctx, getDefaultCtx, type NetworkLike } from '@annette/core';
import { Outsiders, type StoreHooks } from '@annette/core/internal';
import {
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

export const hooks: StoreHooks<NetworkLike, ReactElement> = /* @__PURE__ */ Outsiders.storeHooks(
  { createContext, createElement, useContext, useMemo, useState },
  { create: createCtx, fallback: getDefaultCtx, resolve: Outsiders.ctxOf },
);

export const { useCtxOrOwn, useStores } = hooks;

/** Gives the hooks below it a context: that of `store`, or else a new one. */
export function Provider(props: ProviderProps): ReactElement {
  return hooks.Provider(props);
}

/** The context of the nearest `Provider`, or else the default context. */
export function useStore(options?: StoreOptions): Ctx {
  return hooks.useStore(options);
}
