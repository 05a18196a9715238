export {
  type AtomStoreApi,
  type AtomStoreHooks,
  type AtomStoreOptions,
  type AtomStoreProviderProps,
} from './atom-store-types.ts';
export { createAtomStore } from './create-atom-store.ts';
export { edit } from './edit.ts';
export { Provider, type ProviderProps, type StoreOptions, useStore } from './provider.ts';
export { type ComponentCtx, reactiveComponent } from './reactive-component.ts';
export { useAction, useAtomCallback } from './use-action.ts';
export { useAtom, useAtomValue, useReducerAtom, useResetAtom, useSetAtom } from './use-atom.ts';
export { useHydrateAtoms } from './use-hydrate-atoms.ts';
export { useCreateCtx, useNetwork } from './use-network.ts';
export { usePlugin } from './use-plugin.ts';
export { type TextBindingProps, useTextBinding } from './use-text-binding.ts';
export { useUpdate } from './use-update.ts';
export { useAgent, useValue, type ValueOptions } from './use-value.ts';
