export {
  batch,
  computed,
  effect as createEffect,
  root as createRoot,
  onCleanup,
  RESET,
  untrack,
} from '@annette/core';
export { type AtomFamily, atomFamily, type AtomFamilyEvent } from './atoms/atom-family.ts';
export { type AtomTree, atomTree, type AtomTreeNode } from './atoms/atom-tree.ts';
export { atomWithCompare } from './atoms/atom-with-compare.ts';
export { atomWithDefault } from './atoms/atom-with-default.ts';
export { atomWithLazy } from './atoms/atom-with-lazy.ts';
export { atomWithObservable, type ObservableAtomOptions } from './atoms/atom-with-observable.ts';
export { atomWithReducer } from './atoms/atom-with-reducer.ts';
export { atomWithRefresh } from './atoms/atom-with-refresh.ts';
export { atomWithReset, type ResettableAction } from './atoms/atom-with-reset.ts';
export { atomWithToggle } from './atoms/atom-with-toggle.ts';
export { freezeAtom, freezeAtomCreator } from './atoms/freeze-atom.ts';
export { type Loadable, loadable } from './atoms/loadable.ts';
export type { ObservableLike } from './atoms/observable.ts';
export { selectAtom } from './atoms/select-atom.ts';
export { splitAtom, type SplitAtomAction } from './atoms/split-atom.ts';
export { type SourceObservable, toObservable } from './atoms/to-observable.ts';
export { unwrap } from './atoms/unwrap.ts';
export { atomWithActions, type OnAction } from './hooks/atom-with-actions.ts';
export { type AtomShape, type AtomShapeValues, combine } from './hooks/combine.ts';
export { debounce } from './hooks/debounce.ts';
export { isInit } from './hooks/is-init.ts';
export { map } from './hooks/map.ts';
export { onCall, onChange } from './hooks/on-change.ts';
export { type ConnectedCtx, onConnect, onDisconnect } from './hooks/on-connect.ts';
export { onUpdate } from './hooks/on-update.ts';
export { withToggle } from './hooks/with-toggle.ts';
export { createSelector } from './signals/create-selector.ts';
export {
  type Accessor,
  type AccessorOptions,
  createComputed,
  createMemo,
  createReactive,
  createSignal,
  type Reactive,
  type SignalSetter,
} from './signals/create-signal.ts';
export { createReactiveStore, type ReactiveStore } from './stores/create-reactive-store.ts';
export { createStore, type StoreOptions } from './stores/create-store.ts';
export { produce } from './stores/produce.ts';
export { ReactiveProxy } from './stores/reactive-proxy.ts';
export { ReactivityPlugin } from './stores/reactivity-plugin.ts';
export { reconcile, type ReconcileOptions } from './stores/reconcile.ts';
export type { StoreRange, StoreSetter, StoreUpdate } from './stores/store-setter.ts';
export type { ValueListener } from './stores/watch.ts';
export { dynamicUndo } from './undo/dynamic-undo.ts';
export type { AtomUndo, AtomUndoOptions } from './undo/undo-controls.ts';
export { combineUndo, withUndo } from './undo/with-undo.ts';
