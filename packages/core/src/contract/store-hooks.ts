/** The provider and the writing hooks of every entry for React. Core is given React, and does not import it. */
import { atom, type Getter, RESET, type Setter, type WritableAtom } from '../contexts/atom.ts';
import type { Ctx } from '../contexts/ctx.ts';

interface React<Element> {
  createContext(initial: undefined): { Provider: unknown };
  createElement(type: never, props: never, children: never): Element;
  useContext(context: never): unknown;
  useMemo<T>(make: () => T, deps: unknown[]): T;
  useState<T>(initial: T): [T, unknown];
}

/** What a provider hands down. */
export interface Stores {
  readonly ctx: Ctx;
  /** Where atoms are read during hydration. */
  readonly serverCtx?: Ctx | undefined;
}

/** Where one entry's contexts come from. */
interface Supply<Given> {
  create(): Ctx;
  fallback(): Ctx;
  resolve(store: Given): Ctx;
}

type Options<Given> = { store?: Given } | undefined;

/** Functions that need no `this`. */
export interface StoreHooks<Given, Element> {
  Provider: (props: { store?: Given; serverStore?: Given; children?: unknown }) => Element;
  /** The context of `store`, or else one that lasts as long as the component. */
  useCtxOrOwn: (store: Given | undefined) => Ctx;
  useStores: (options?: Options<Given>) => Stores;
  useStore: (options?: Options<Given>) => Ctx;
  useSetAtom: <Args extends unknown[], Result>(
    target: WritableAtom<unknown, Args, Result>,
    options?: Options<Given>,
  ) => (...args: Args) => Result;
  useResetAtom: <Result>(
    target: WritableAtom<unknown, [typeof RESET], Result>,
    options?: Options<Given>,
  ) => () => Result;
  useAtomCallback: <Result, Args extends unknown[]>(
    callback: (get: Getter, set: Setter, ...args: Args) => Result,
    options?: Options<Given>,
  ) => (...args: Args) => Result;
}

/** One for each React, so that the `Provider` of either entry serves the hooks of both. */
const contexts = /* @__PURE__ */ new WeakMap<object, { Provider: unknown }>();

export function storeHooks<Given, Element>(
  { createContext, createElement, useContext, useMemo, useState }: React<Element>,
  { create, fallback, resolve }: Supply<Given>,
): StoreHooks<Given, Element> {
  type Hooks = StoreHooks<Given, Element>;
  const context = contexts.get(createContext) ?? createContext(undefined);
  contexts.set(createContext, context);

  const useCtxOrOwn: Hooks['useCtxOrOwn'] = (store) => {
    const [own] = useState<{ ctx?: Ctx }>({});
    return store ? resolve(store) : (own.ctx ??= create());
  };
  const useStores: Hooks['useStores'] = (options) => {
    const provided = useContext(context as never) as Stores | undefined;
    const ctx = options?.store ? resolve(options.store) : (provided?.ctx ?? fallback());
    return ctx === provided?.ctx ? provided : { ctx };
  };
  const useStore: Hooks['useStore'] = (options) => useStores(options).ctx;
  const useSetAtom: Hooks['useSetAtom'] = (target, options) => {
    const ctx = useStore(options);
    return useMemo(
      () =>
        (...args) =>
          ctx.set(target, ...args),
      [ctx, target],
    );
  };
  return {
    useCtxOrOwn,
    useStores,
    useStore,
    useSetAtom,
    Provider({ store, serverStore, children }) {
      const ctx = useCtxOrOwn(store);
      const serverCtx = serverStore && resolve(serverStore);
      const value = useMemo(() => ({ ctx, serverCtx }), [ctx, serverCtx]);
      return createElement(context.Provider as never, { value } as never, children as never);
    },
    useResetAtom(target, options) {
      const set = useSetAtom(target, options);
      return useMemo(() => () => set(RESET), [set]);
    },
    useAtomCallback: (callback, options) =>
      useSetAtom(
        useMemo(() => atom(null, callback), [callback]),
        options,
      ),
  };
}
