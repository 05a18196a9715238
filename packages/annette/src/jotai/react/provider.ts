import type { Ctx } from '@annette/core';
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
import { createStore, getDefaultStore } from '../vanilla.ts';

/** A store, or a wrapper of one, which need not pass its `network` on. */
export type Store = Pick<Ctx, 'get' | 'set' | 'sub'>;

export interface StoreOptions {
  store?: Store;
}

export const hooks: StoreHooks<Store, ReactElement> = /* @__PURE__ */ Outsiders.storeHooks(
  { createContext, createElement, useContext, useMemo, useState },
  { create: createStore, fallback: getDefaultStore, resolve: (store) => store as Ctx },
);

/** Gives the hooks below it a store: `store`, or else a new one. */
export const Provider: (props: StoreOptions & { children?: ReactNode }) => ReactElement = hooks.Provider;

/** The store of the nearest `Provider`, or else the default store. */
export const useStore: (options?: StoreOptions) => Ctx = hooks.useStore;
